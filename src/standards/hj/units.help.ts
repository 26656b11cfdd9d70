import { type HelpOf, t } from "../../core";
import type * as topic from "./units";

const GAS_HELP = t(
  'A gas such as "SO2", or its molar mass.',
  '气体名称（如 "SO2"）或其摩尔质量。',
  'ガス名（例："SO2"）またはモル質量。',
);

const OUR_MOLAR_MASSES = t(
  "The standard prints no molar masses; ours reproduce its pairs (250 μmol/mol of SO2 is 715 mg/m³). To match a logger that uses 64 or 46, give that number.",
  "标准未给出摩尔质量；本产品的取值与标准中的对应值一致（SO2 250 μmol/mol 即 715 mg/m³）。如数采仪采用 64 或 46，可直接输入该数值。",
  "規格にモル質量の記載はありません。本製品の値は規格の対応値（SO2 250 μmol/mol = 715 mg/m³）と一致します。64 や 46 を使うロガーに合わせるには、その数値を指定します。",
);

export const help: HelpOf<typeof topic> = {
  "HJ.PPM_TO_MG": {
    summary: t(
      "Converts ppm (μmol/mol) to mg/m³ at standard state.",
      "将体积浓度 ppm（μmol/mol）换算为标况质量浓度（mg/m³）。",
      "ppm（μmol/mol）を標準状態の mg/m³ に換算します。",
    ),
    args: {
      ppm: t("Concentration by volume.", "体积浓度。", "体積濃度。"),
      gas: GAS_HELP,
    },
    notes: [OUR_MOLAR_MASSES],
    example: { args: [250, "SO2"], result: 715 },
  },

  "HJ.MG_TO_PPM": {
    summary: t(
      "Converts mg/m³ at standard state to ppm (μmol/mol).",
      "将标况质量浓度（mg/m³）换算为体积浓度 ppm（μmol/mol）。",
      "標準状態の mg/m³ を ppm（μmol/mol）に換算します。",
    ),
    args: {
      concentration: t(
        "Concentration at standard state.",
        "标况质量浓度。",
        "標準状態の質量濃度。",
      ),
      gas: GAS_HELP,
    },
    notes: [OUR_MOLAR_MASSES],
    example: { args: [715, "SO2"], result: 250 },
  },

  "HJ.NOX_AS_NO2": {
    summary: t(
      "NOx as NO2 from NO and NO2, always in mg/m³.",
      "由 NO 和 NO2 计算氮氧化物浓度（以 NO2 计），结果均为 mg/m³。",
      "NO と NO2 から求める NOx 濃度（NO2 換算）。結果は常に mg/m³ です。",
    ),
    args: {
      no: t("Nitric oxide.", "一氧化氮浓度。", "一酸化窒素の濃度。"),
      no2: t("Nitrogen dioxide.", "二氧化氮浓度。", "二酸化窒素の濃度。"),
      unit: t("The unit of both inputs.", "两个输入值的单位。", "2 つの入力値の単位。"),
    },
    example: { args: [92, 6, "ppm"], result: 201.27625 },
  },

  "HJ.EQUIVALENT_CONC": {
    summary: t(
      "What a calibration cell stands for in a cross-stack analyser, in the gas's unit.",
      "对穿式分析仪校准池的等效浓度，单位与标准气体相同。",
      "煙道横断型分析計の校正セルが表す等価濃度（単位は標準ガスと同じ）。",
    ),
    args: {
      concentration: t(
        "Concentration of the gas in the cell.",
        "校准池内标准气体浓度。",
        "セル内の標準ガス濃度。",
      ),
      cell_length_cm: t("Length of the cell.", "校准池长度。", "校正セルの長さ。"),
      path_length_m: t("Optical path in the stack.", "烟道内的测量光程。", "煙道内の光路長。"),
    },
    example: { args: [500, 30, 1], result: 150 },
  },

  "HJ.ROUND": {
    summary: t(
      "Rounds a value to the decimals that reports use, half to even.",
      "按报表规定的小数位数修约（四舍六入五成双）。",
      "報告用の小数桁数に丸めます（偶数丸め）。",
    ),
    args: {
      value: t(
        "In the quantity's unit; percentages in points.",
        "采用该参数的单位；百分数按 6.5 这样的数值输入。",
        "項目の単位での値。百分率は 6.5 のような数値で指定します。",
      ),
      quantity: t(
        'What it is, such as "gas_mg", "o2" or "flow".',
        '参数名称，如 "gas_mg"、"烟气含氧量"。',
        '項目名（例："gas_mg"、"o2"、"flow"）。',
      ),
    },
    notes: [
      t(
        "Half goes to even on the digits as typed, as in GB/T 8170 (our choice): 12.25 gives 12.2, unlike Excel's ROUND. Round for display only.",
        "按 GB/T 8170 对输入的十进制数字修约（本产品的约定）：12.25 得 12.2，与 Excel 的 ROUND 不同。仅用于显示。",
        "GB/T 8170 に従い、入力どおりの十進数で偶数丸めします（本製品の取り決め）。12.25 は 12.2 となり、Excel の ROUND とは異なります。表示用に限ってください。",
      ),
      t(
        "The three thresholds above which gases and particulate lose their decimal are unconfirmed.",
        "气态污染物和颗粒物改取整数的三个分界值未经确认。",
        "ガスとばいじんを整数表示に切り替える 3 つのしきい値は未確認です。",
      ),
    ],
    keywords: ["数值修约", "banker's rounding"],
    example: { args: [12.25, "gas_mg"], result: 12.2 },
  },
};
