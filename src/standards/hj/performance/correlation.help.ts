import { type HelpOf, t } from "../../../core";
import type * as topic from "./correlation";
import { STANDARD_HELP } from "./tiers.help";

export const help: HelpOf<typeof topic> = {
  "HJ.PM_CORRELATION": {
    summary: t(
      "A table of a particulate CEMS's calibration line, correlation, confidence and tolerance intervals, and verdict.",
      "颗粒物 CEMS 相关校准表：回归直线、相关系数、置信区间半宽、允许区间半宽和判定结果。",
      "ばいじん CEMS の相関校正の表：回帰直線、相関係数、信頼区間、許容区間、合否。",
    ),
    args: {
      reference: t(
        "At least 15 reference results, at the conditions the CEMS measures in.",
        "至少 15 个参比方法测量值，状态与 CEMS 的测量条件一致。",
        "基準法の測定値（15 個以上、CEMS の測定条件での値）。",
      ),
      cems: t(
        "The CEMS's raw signal for each.",
        "对应的 CEMS 原始显示值。",
        "対応する CEMS の生の指示値。",
      ),
      emission_limit: t(
        "On the reference's basis. The ratios divide by the larger of it and the reference mean.",
        "排放限值，状态与参比值一致。两个比值以它与参比方法均值中的较大者为分母。",
        "基準法と同じ状態での排出基準値。これと基準法の平均の大きい方を比の分母にします。",
      ),
      full_scale: t(
        "Omitted, it counts as above 50.",
        "满量程。省略时按大于 50 处理。",
        "フルスケール。省略時は 50 超とみなします。",
      ),
      standard: STANDARD_HELP,
    },
    notes: [
      t(
        "The equations reproduce Annex C, but the clause itself was not seen. Also unconfirmed: the 15 pairs, the limits, and the use of emission_limit.",
        "各公式可复现附录 C，但未见条文原文。15 个数据对、各限值及 emission_limit 的用法也未经确认。",
        "式は附属書 C を再現しますが、条文は未見です。15 組という数、限度値、emission_limit の扱いも未確認です。",
      ),
      t(
        "It passes with a rising line, r at or above its limit, and both ratios within theirs. r is never above Pearson's r. Its limit goes by full_scale under HJ 76, by the reference mean under HJ 75.",
        "斜率为正、r 不低于限值且两个比值均不超限时合格。r 不会高于 Pearson r。r 的限值在 HJ 76 中按 full_scale、在 HJ 75 中按参比方法均值确定。",
        "傾きが正、r が限度値以上、2 つの比が限度値以内なら合格です。r は Pearson の r を超えません。r の限度値は HJ 76 では full_scale、HJ 75 では基準法の平均で決まります。",
      ),
    ],
    keywords: ["dust", "regression", "烟尘", "一元线性方程"],
    example: {
      args: [
        [[7, 8, 10, 14, 15, 20, 23, 26, 38, 40, 46, 48, 57, 66, 77]],
        [[12, 15, 19, 24, 27, 35, 38, 45, 62, 66, 74, 80, 92, 108, 123]],
      ],
      result: [
        ["Pairs", 15],
        ["CEMS mean", 820 / 15],
        ["Reference mean", 33],
      ],
    },
  },
};
