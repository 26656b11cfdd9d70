import { type HelpOf, t } from "../../core";
import { EF_FUEL_HELP } from "./arguments.help";
import type * as topic from "./factors";
import { EFFICIENCIES } from "./notes.help";

const MARGIN_WORDS = ["OM", "BM", "CM", "电网排放因子", "系統排出係数"];

const W_OM_HELP = t(
  "Weight of the operating margin: 1 gives OM alone, 0 gives BM alone.",
  "电量边际的权重：1 只取 OM，0 只取 BM。",
  "オペレーティングマージンの重み。1 なら OM のみ、0 なら BM のみ。",
);

const WEIGHTS = t(
  "w_om is 0.25 in a second or third crediting period (recalled, unconfirmed). 0.75 is for wind and solar only.",
  "第二、第三计入期的 w_om 为 0.25（凭记忆，未经确认）；0.75 仅适用于风电和太阳能。",
  "第 2・第 3 クレジット期間の w_om は 0.25 です（記憶によるもので未確認）。0.75 は風力と太陽光に限ります。",
);

export const help: HelpOf<typeof topic> = {
  "CCER.GRID_EF": {
    summary: t(
      "Combined margin of a Chinese regional grid, in tCO2/MWh.",
      "中国区域电网的组合边际排放因子（tCO2/MWh）。",
      "中国の地域電力網のコンバインドマージン排出係数（tCO2/MWh）。",
    ),
    args: {
      grid: t(
        'Regional grid, such as "north" or "华北".',
        '区域电网，如 "华北"。',
        '地域電力網（例："north"、"华北"）。',
      ),
      edition: t(
        "The year in the publication's title, not the data year.",
        "发布文件标题中的年份，而非数据年份。",
        "公表資料の表題にある年。データの年ではありません。",
      ),
      w_om: W_OM_HELP,
    },
    notes: [
      t(
        "The margins are all at second hand, most from one source. No other year stands in for an edition that is not held.",
        "OM 和 BM 均来自二手资料，多数仅有一个来源。未收录的版本不会用其他年份代替。",
        "OM と BM はすべて二次資料によるもので、多くは出典が 1 件です。未収録の年版を別の年で代用することはありません。",
      ),
      t(
        "These are not the average factors for purchased power (CN.GRID_FACTOR). A registered project normally keeps the factor fixed in its design document.",
        "这不是核算购入电力所用的平均排放因子（CN.GRID_FACTOR）。已备案项目通常沿用项目设计文件中确定的因子。",
        "購入電力に使う平均排出係数（CN.GRID_FACTOR）とは別物です。登録済みの案件は通常、プロジェクト設計書で固定した係数を使い続けます。",
      ),
      t(
        "Inner Mongolia is split between North and Northeast. Sichuan and Chongqing are in Central in 2019, and in Southwest in 2023 (recalled).",
        "内蒙古分属华北和东北电网。四川、重庆在 2019 版中属华中电网，在 2023 版中属西南电网（凭记忆）。",
        "内モンゴルは華北と東北に分かれます。四川と重慶は 2019 年版では華中、2023 年版では西南に属します（記憶による）。",
      ),
      WEIGHTS,
    ],
    keywords: MARGIN_WORDS,
    example: { args: ["华北", 2019], result: 0.7119 },
  },

  "CCER.GRID_CM": {
    summary: t(
      "Combined margin from your own operating and build margins, in tCO2/MWh.",
      "由自行给出的电量边际和容量边际计算组合边际排放因子（tCO2/MWh）。",
      "指定した OM と BM から求めるコンバインドマージン排出係数（tCO2/MWh）。",
    ),
    args: {
      om: t("Operating margin.", "电量边际排放因子。", "オペレーティングマージン。"),
      bm: t("Build margin.", "容量边际排放因子。", "ビルドマージン。"),
      w_om: W_OM_HELP,
    },
    notes: [WEIGHTS],
    keywords: MARGIN_WORDS,
    example: { args: [0.7279, 0.3541], result: 0.541 },
  },

  "CCER.EF_CAPTIVE": {
    summary: t(
      "Emission factor of a displaced captive power plant, in tCO2/MWh.",
      "被替代的自备电厂的排放因子（tCO2/MWh）。",
      "代替される自家発電所の排出係数（tCO2/MWh）。",
    ),
    args: {
      ef_fuel: EF_FUEL_HELP,
      efficiency: t("Efficiency of the plant.", "自备电厂的效率。", "自家発電所の効率。"),
    },
    notes: [
      t(
        "Unconfirmed: the equation is recalled and was not checked against a copy. Its variables and the default efficiency were read.",
        "未经确认：公式凭记忆，未与原文核对；其变量和缺省效率已核对。",
        "未確認：式は記憶によるもので、原典と照合していません。変数と既定の効率は確認済みです。",
      ),
      EFFICIENCIES,
    ],
    example: { args: [94.6], result: 0.5676 },
  },

  "CCER.EF_HEAT": {
    summary: t(
      "Emission factor of displaced heat, from one or more baseline heat sources, in tCO2/TJ.",
      "由一个或多个基准线热源计算被替代热量的排放因子（tCO2/TJ）。",
      "ベースラインの熱源（複数可）から求める、代替される熱の排出係数（tCO2/TJ）。",
    ),
    args: {
      ef_fuel: EF_FUEL_HELP,
      efficiency: t("Efficiency of each heat source.", "各热源的效率。", "各熱源の効率。"),
      share: t(
        "Each source's share of the recipient's heat. They must add up to 1 ± 0.001 and are not rescaled.",
        "各热源占用热方热量的比例。其和须为 1 ± 0.001，不会重新归一。",
        "受け手の熱に占める各熱源の割合。合計は 1 ± 0.001 とし、正規化はしません。",
      ),
    },
    notes: [EFFICIENCIES],
    keywords: ["boiler", "锅炉", "ボイラー"],
    example: {
      args: [
        [[94.6], [56.1]],
        [[0.82], [0.92]],
        [[0.7], [0.3]],
      ],
      result: 99.049575821845,
    },
  },
};
