import { t } from "../../core";

export const POWER_READ = t(
  "Read in fragments of methodology P003-3 and a filed P002 plan. The other power methodologies are taken to have the same form; the current edition was not seen.",
  "核对自方法学 P003-3 的残页和一份已提交的 P002 计划书。其他电力方法学按相同形式处理；未见现行版本。",
  "方法論 P003-3 の断片と、提出済みの P002 の計画書で確認しました。他の電力の方法論も同じ形とみなしています。現行版は未確認です。",
);

export const HEAT_RECALLED = t(
  "Unconfirmed: the heat methodologies' variables and units were read, but their equation is recalled. The scheme's default efficiency and power conversion were not seen, so neither is built in.",
  "未经确认：热力方法学的变量和单位已核对，但其公式凭记忆。未见该制度的缺省效率和电力换算系数，故均未内置。",
  "未確認：熱の方法論の変数と単位は確認済みですが、算定式は記憶によるものです。制度の既定の効率と電力の換算係数は確認できていないため、組み込んでいません。",
);

export const J_CREDIT_TABLES = t(
  "The table is J-Credit's, the sister scheme with the same transition method. This scheme's own defaults were not seen and may differ, also in which year's value applies.",
  "表中数值取自采用相同过渡方法的姊妹制度 J-Credit。未见本制度自身的缺省值，其数值及适用年度可能不同。",
  "表の値は、同じ移行方式をとる J-クレジット制度のものです。本制度の既定値は未確認で、値や適用年度が異なる可能性があります。",
);
