import { type HelpOf, t } from "../../core";
import type * as topic from "./oxygen";

const MEASURED_O2 = t(
  'Measured O2, dry: 9 or 9%. Pass an export\'s points as x&"%".',
  '实测氧含量（干基）：9 或 9%。导出数据请写作 x&"%"。',
  '実測酸素濃度（乾き）：9 または 9%。出力データは x&"%" の形で渡します。',
);

const CONCENTRATION_HELP = t(
  "Measured concentration, dry, at standard state.",
  "实测标干浓度。",
  "実測濃度（乾き・標準状態）。",
);

const FOR_THE_LIMIT_ONLY = t(
  "Compare the corrected value with the emission limit; take mass from the uncorrected one. Where the emission standard fixes neither O2 nor α, nothing is corrected.",
  "折算浓度用于与排放限值比较，排放量应按实测浓度计算。排放标准未规定基准氧含量或过量空气系数时不折算。",
  "換算値は排出基準との比較に使い、排出量は換算前の濃度から求めます。排出基準に基準酸素濃度も空気比も定めがなければ換算しません。",
);

export const help: HelpOf<typeof topic> = {
  "HJ.EXCESS_AIR": {
    summary: t(
      "Excess air coefficient α from measured O2, a plain number.",
      "由实测氧含量计算过量空气系数 α（无量纲）。",
      "実測酸素濃度から求める空気比 α（無次元）。",
    ),
    args: {
      measured_o2: MEASURED_O2,
    },
    keywords: ["过剩空气系数", "空気過剰率"],
    example: { args: [6], result: 1.4 },
  },

  "HJ.AIR_CORRECT": {
    summary: t(
      "Concentration corrected to a reference excess air coefficient, in mg/m³.",
      "按标准过量空气系数折算的浓度（mg/m³）。",
      "基準空気比に換算した濃度（mg/m³）。",
    ),
    args: {
      concentration: CONCENTRATION_HELP,
      measured_o2: MEASURED_O2,
      reference_alpha: t(
        "The emission standard's excess air coefficient.",
        "排放标准规定的过量空气系数。",
        "排出基準が定める空気比。",
      ),
    },
    notes: [FOR_THE_LIMIT_ONLY],
    keywords: ["折算浓度"],
    example: { args: [100, 9, 1.4], result: 125 },
  },

  "HJ.O2_CORRECT": {
    summary: t(
      "Concentration corrected to a reference O2, in the concentration's unit.",
      "按基准氧含量折算的浓度，单位与实测浓度相同。",
      "基準酸素濃度に換算した濃度（単位は実測濃度と同じ）。",
    ),
    args: {
      concentration: CONCENTRATION_HELP,
      measured_o2: MEASURED_O2,
      reference_o2: t(
        'Reference O2, or a kind of source such as "GB 13223 coal".',
        '基准氧含量，或污染源类型（如 "火电厂燃煤锅炉"）。',
        '基準酸素濃度、または発生源の種類（例："GB 13223 coal"）。',
      ),
    },
    notes: [
      FOR_THE_LIMIT_ONLY,
      t(
        "A permit or a local standard overrides the table of reference O2.",
        "排污许可证或地方标准的规定优先于基准氧含量表。",
        "許可証や地方基準の定めは、基準酸素濃度の表より優先します。",
      ),
      t(
        "There is no cap near 21%, and below the reference O2 the result is lower than measured.",
        "氧含量接近 21% 时不设上限；低于基准氧含量时，折算值小于实测值。",
        "21% 付近でも上限は設けません。基準酸素濃度を下回ると、換算値は実測値より小さくなります。",
      ),
      t(
        "0.15 beside a reference of 6 is refused, as it may be 0.15% or 15%. Beside a key, a fraction or text with %, it is 15%.",
        "基准值为 6 时，0.15 可能是 0.15% 或 15%，故不接受。基准值为名称、小数或带 % 的文本时，按 15% 处理。",
        "基準値が 6 のとき、0.15 は 0.15% とも 15% とも読めるため受け付けません。基準値が名称・小数・% 付き文字列なら 15% とみなします。",
      ),
    ],
    keywords: ["oxygen correction", "折算浓度", "氧折算", "酸素換算", "O2換算"],
    example: { args: [30, 9, 6], result: 37.5 },
  },

  "HJ.CO2_FROM_O2": {
    summary: t(
      "CO2 by volume estimated from O2, in points: 13.2 means 13.2%.",
      "由氧含量推算 CO2 体积分数，以百分数表示：13.2 即 13.2%。",
      "酸素濃度から推定する CO2 濃度。13.2 は 13.2% を表します。",
    ),
    args: {
      measured_o2: MEASURED_O2,
      co2_max: t(
        'Highest CO2 the fuel can give, or a fuel such as "bituminous".',
        '燃料燃烧的最大 CO2 体积分数，或燃料名称（如 "烟煤"）。',
        '燃料の最大 CO2 濃度、または燃料名（例："bituminous"）。',
      ),
    },
    notes: [
      t(
        "A fuel gives the middle of the printed range (our choice). The table's figures were read, but its fuel names are unconfirmed.",
        "按燃料取表中范围的中值（本产品的约定）。表中数值已核对，燃料名称未经确认。",
        "燃料名では表の範囲の中央値を使います（本製品の取り決め）。表の数値は確認済みですが、燃料名は未確認です。",
      ),
    ],
    example: { args: [6, 18.5], result: 13.18899521531 },
  },
};
