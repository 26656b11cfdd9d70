import { type HelpOf, t } from "../../core";
import { BIOMASS_HELP } from "./arguments.help";
import type * as topic from "./cems";

const SAMPLE_NOTE = t(
  'The regulation asks for the "best estimate" of the standard deviation; we take the sample one (n − 1).',
  "法规要求取标准差的“最佳估计”，本产品采用样本标准差（n − 1）。",
  "規則は標準偏差の「最良推定値」を求めています。本製品は標本標準偏差（n − 1）を使います。",
);

export const help: HelpOf<typeof topic> = {
  "CBAM.CEMS": {
    summary: t(
      "Emissions by continuous measurement, with data gaps filled, in tonnes of the measured gas.",
      "按连续监测数据计算排放量并填补缺失数据（吨所测气体）。",
      "連続測定による排出量。欠測は補完します（測定ガスのトン数）。",
    ),
    args: {
      concentrations: t(
        "Each period's mean; blank for a gap.",
        "各时段的平均浓度，缺失时留空。",
        "各期間の平均濃度。欠測は空白。",
      ),
      volumes: t(
        "Flue gas in each period, on the same dry basis; one for every concentration.",
        "各时段的烟气量，与浓度同为干基，并与浓度逐行对应。",
        "各期間の排ガス量。濃度と同じ乾きベースで、濃度ごとに 1 つ指定します。",
      ),
      availability: t(
        "Share of the period's concentration data points that are valid.",
        "该时段浓度数据点的有效率。",
        "その期間の濃度データのうち有効なものの割合。",
      ),
      substitute: t(
        "Concentration for gaps, from another period (after a major change, six months or more). Defaults to CBAM.CEMS_SUBSTITUTE of the valid rows.",
        "由其他时段得出的替代浓度（重大变更后尽量取六个月以上）。默认对有效行取 CBAM.CEMS_SUBSTITUTE。",
        "別の期間（大きな変更後は 6 か月以上）から求めた代替濃度。省略すると有効な行の CBAM.CEMS_SUBSTITUTE です。",
      ),
      biomass: BIOMASS_HELP,
      output: t(
        "fossil or biomass in t; hours counts operating rows, substituted counts gaps.",
        "fossil、biomass 返回吨数；hours 返回运行行数，substituted 返回缺失行数。",
        "fossil と biomass はトン数、hours は稼働行数、substituted は欠測行数。",
      ),
    },
    notes: [
      t(
        "One row is an hour or less. A row with volume 0 is ignored. A blank concentration, or availability below 80%, is a gap and takes the substitute value.",
        "每行为一小时或更短的时段。烟气量为 0 的行不计。浓度为空或数据有效率低于 80% 视为缺失，采用替代值。",
        "1 行は 1 時間以下の期間です。排ガス量 0 の行は無視します。濃度が空白か有効率が 80% 未満の行は欠測として代替値を使います。",
      ),
      t(
        "Analysers often show N2O in mg/Nm³ and CO2 in % by volume, which no limit can catch. 1% CO2 is 19.635 g/Nm³ (ideal gas, our choice).",
        "分析仪常以 mg/Nm³ 显示 N2O、以体积百分数显示 CO2，这无法靠限值识别。1% CO2 为 19.635 g/Nm³（按理想气体，本产品的约定）。",
        "分析計は N2O を mg/Nm³、CO2 を体積 % で示すことが多く、範囲チェックでは検出できません。CO2 1% は 19.635 g/Nm³ です（理想気体。本製品の取り決め）。",
      ),
      t(
        "Add emitted CO to the concentration as the same moles of CO2. For N2O, pass the result to CBAM.N2O_CO2E.",
        "排放的 CO 应按等摩尔 CO2 计入浓度。N2O 的结果请再代入 CBAM.N2O_CO2E。",
        "排出された CO は同じモル数の CO2 として濃度に加えます。N2O は結果を CBAM.N2O_CO2E に渡します。",
      ),
      SAMPLE_NOTE,
    ],
    example: {
      args: [
        [[200], [210], [""], [190]],
        [[100000], [110000], [105000], [95000]],
      ],
      result: 84.25,
    },
  },

  "CBAM.CEMS_SUBSTITUTE": {
    summary: t(
      "Substitute value for a lost concentration: the mean plus two standard deviations, in the unit given.",
      "缺失浓度的替代值：平均值加两倍标准差，单位与输入相同。",
      "欠測した濃度の代替値。平均値に標準偏差の 2 倍を加えます（入力と同じ単位）。",
    ),
    args: {
      concentrations: t(
        "Valid concentrations; blanks are skipped.",
        "有效浓度，空白不计。",
        "有効な濃度。空白は無視します。",
      ),
    },
    notes: [SAMPLE_NOTE],
    example: { args: [[[190], [200], [210]]], result: 220 },
  },
};
