import { type HelpOf, t } from "../../../core";
import type * as topic from "./accuracy";
import { judgedAs } from "./readings.help";
import { STANDARD_HELP } from "./tiers.help";

const PAIRS_HELP = {
  reference: t(
    "The reference method's results, not corrected for O2.",
    "参比方法测量值（非折算值）。",
    "基準法の測定値（酸素換算前）。",
  ),
  cems: t(
    "The CEMS's results for the same times, in the same unit and basis.",
    "同时段的 CEMS 测量值，单位和状态与参比方法一致。",
    "同じ時間帯の CEMS 測定値（単位・基準は同じ）。",
  ),
};

const EXAMPLE = [
  [[301, 296, 310, 288, 305, 299, 315, 292, 303]],
  [[295, 299, 301, 280, 300, 290, 309, 294, 296]],
];

export const help: HelpOf<typeof topic> = {
  "HJ.RELATIVE_ACCURACY": {
    summary: t(
      "Relative accuracy of a CEMS against the reference method, as a fraction.",
      "CEMS 相对于参比方法的相对准确度（小数）。",
      "基準法に対する CEMS の相対正確度（小数）。",
    ),
    args: {
      ...PAIRS_HELP,
      min_pairs: t("Fewest pairs to accept.", "最少数据对个数。", "必要な最小の組数。"),
    },
    notes: [
      t(
        "No pair is dropped and no mean is rounded. At low levels another criterion applies: HJ.ACCURACY chooses it.",
        "不剔除任何数据对，均值不修约。低浓度时适用其他判据，可由 HJ.ACCURACY 自动选择。",
        "データの除外や平均の丸めは行いません。低濃度では別の判定基準になり、HJ.ACCURACY がそれを選びます。",
      ),
      judgedAs("accuracy"),
    ],
    keywords: ["RATA", "比对监测"],
    example: { args: EXAMPLE, result: 0.02803183334688 },
  },

  "HJ.ACCURACY": {
    summary: t(
      "A table of a CEMS's errors against the reference method, with the criterion for its level and the verdict.",
      "CEMS 与参比方法比对的准确度统计表，含按水平分档的判据和判定结果。",
      "基準法に対する CEMS の誤差の表。水準に応じた判定基準と合否を含みます。",
    ),
    args: {
      ...PAIRS_HELP,
      parameter: t(
        'Such as "SO2 mg/m3", "NOx ppm", "O2", "PM" (mg/m³), "velocity" (m/s), "temperature" (°C) or "moisture".',
        '如 "SO2 mg/m3"、"NOx ppm"、"O2"、"颗粒物"（mg/m³）、"流速"（m/s）、"温度"（°C）、"湿度"。',
        '例："SO2 mg/m3"、"NOx ppm"、"O2"、"PM"（mg/m³）、"velocity"（m/s）、"temperature"（°C）、"moisture"。',
      ),
      standard: STANDARD_HELP,
      in_points: t(
        "TRUE if O2 or moisture is in points throughout, so that 0.3 is 0.3%.",
        "氧含量或湿度均以百分数给出时为 TRUE，此时 0.3 即 0.3%。",
        "酸素や水分がすべて % の数値なら TRUE。0.3 は 0.3% になります。",
      ),
    },
    notes: [
      t(
        "The reference mean selects the tier. Gas tiers include their lower bound, all others their upper. The mg/m³ tiers are rounded, so at a bound ppm and mg/m³ can disagree. Only HJ 75 has an easier limit for low O2.",
        "按参比方法均值分档。气态污染物各档含下限，其余各档含上限。mg/m³ 的分档经过修约，在分界处可能与 ppm 不一致。仅 HJ 75 对低氧含量另有较宽的限值。",
        "区分は基準法の平均で決まります。ガスの区分は下限を、その他は上限を含みます。mg/m³ の区分は丸めた値のため、境界では ppm と食い違うことがあります。低酸素の緩和は HJ 75 のみです。",
      ),
      t(
        "Errors are CEMS minus reference, as on record sheets. O2 and moisture may be fractions or points, not both in one range; they come back in points.",
        "误差为 CEMS 减参比方法，与记录表一致。氧含量和湿度可用小数或百分数，但同一区域内不得混用；结果以百分数表示。",
        "誤差は記録様式と同じく CEMS − 基準法です。酸素と水分は小数でも % の数値でも構いませんが、1 つの範囲で混在はできません。結果は % の数値です。",
      ),
      t(
        "HJ 76 needs 9 pairs for gases and O2, else 5; HJ 75 needs 6 and 3 for a routine comparison (9 and 5 for acceptance). All but HJ 76's 9 are unconfirmed, as are many limits.",
        "HJ 76 要求气态污染物和氧含量 9 对，其余 5 对；HJ 75 日常比对为 6 对和 3 对（验收为 9 对和 5 对）。除 HJ 76 的 9 对外均未经确认，许多限值亦然。",
        "必要な組数は、HJ 76 ではガスと酸素が 9、その他が 5、HJ 75 の定期比較では 6 と 3（検収では 9 と 5）です。HJ 76 の 9 以外は未確認で、多くの限度値も同様です。",
      ),
    ],
    keywords: ["RATA", "比对监测", "验收"],
    example: {
      args: [...EXAMPLE, "SO2 ppm"],
      result: [
        ["Pairs", 9],
        ["Reference mean", 301],
        ["CEMS mean", 296],
        ["Absolute error", -5],
      ],
    },
  },
};
