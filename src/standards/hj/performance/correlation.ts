import {
  type Decimal,
  decimal,
  define,
  invalid,
  mapRows,
  number,
  optional,
  range,
  single,
  step,
  t,
} from "../../../core";
import { clause } from "../shared";
import { factorAt } from "./factors";
import { readingsOf } from "./readings";
import { PAIRS, average, tooFew, total } from "./statistics";
import { limitOf, meets, soleLimit, standard, tierAt, tiersOf } from "./tiers";

const FEWEST_PAIRS = 15;

const NO_SPREAD = t(
  "All its values are equal, so no line can be fitted.",
  "所有数值都相同，无法拟合直线。",
  "値がすべて同じため、直線を当てはめられません。",
);

/** n times the sum of products of deviations from the means. It needs no division, so is exact. */
function comoment(a: readonly Decimal[], b: readonly Decimal[]): Decimal {
  const products = total(a.map((value, at) => value.times(b[at])));
  return products.times(a.length).minus(total(a).times(total(b)));
}

type Fit = Record<"Sxx" | "Sxy" | "Syy" | "slope" | "intercept" | "SE" | "r" | "pearson", number>;

function rootOrZero(square: Decimal): number {
  return square.gt(0) ? square.sqrt().toNumber() : 0;
}

/** The least-squares line of y on x. */
function fitLine(x: readonly Decimal[], y: readonly Decimal[]): Fit {
  const n = x.length;
  const [xx, xy, yy] = [comoment(x, x), comoment(x, y), comoment(y, y)];
  if (!xx.gt(0)) throw invalid(NO_SPREAD, { argument: "cems" });
  if (!yy.gt(0)) throw invalid(NO_SPREAD, { argument: "reference" });
  const residualVariance = yy
    .times(xx)
    .minus(xy.pow(2))
    .div(xx.times(n * (n - 2)));
  const unexplained = residualVariance.times(n * (n - 1)).div(yy);
  return {
    Sxx: xx.div(n).toNumber(),
    Sxy: xy.div(n).toNumber(),
    Syy: yy.div(n).toNumber(),
    slope: xy.div(xx).toNumber(),
    intercept: total(y).times(xx).minus(total(x).times(xy)).div(xx.times(n)).toNumber(),
    SE: rootOrZero(residualVariance),
    r: rootOrZero(decimal(1).minus(unexplained)),
    pearson: xy.div(xx.times(yy).sqrt()).toNumber(),
  };
}

const concentration = optional(number({ above: 0, unit: "mg/m³" }));

export const pmCorrelation = define({
  name: "HJ.PM_CORRELATION",
  summary: t(
    "A table of a particulate CEMS's calibration line, correlation, confidence and tolerance intervals, and verdict.",
    "颗粒物 CEMS 相关校准表：回归直线、相关系数、置信区间半宽、允许区间半宽和判定结果。",
    "ばいじん CEMS の相関校正の表：回帰直線、相関係数、信頼区間、許容区間、合否。",
  ),
  source: clause("7.2.3.2.2, Annex C", "recalled"),
  equation: [
    "slope = Sxy / Sxx",
    "intercept = y_mean − slope × x_mean",
    "SE = √((Syy − slope × Sxy) / (n − 2))",
    "CI = t × SE / √n",
    "TI = u × v × SE",
    "CI_ratio = CI / B",
    "TI_ratio = TI / B",
    "r = √(1 − SE × SE / (Syy / (n − 1)))",
  ],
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
  args: {
    reference: range(
      number({ min: 0, unit: "mg/m³" }),
      t(
        "At least 15 reference results, at the conditions the CEMS measures in.",
        "至少 15 个参比方法测量值，状态与 CEMS 的测量条件一致。",
        "基準法の測定値（15 個以上、CEMS の測定条件での値）。",
      ),
    ),
    cems: readingsOf(
      t(
        "The CEMS's raw signal for each.",
        "对应的 CEMS 原始显示值。",
        "対応する CEMS の生の指示値。",
      ),
    ),
    emission_limit: single(
      concentration,
      t(
        "On the reference's basis. The ratios divide by the larger of it and the reference mean.",
        "排放限值，状态与参比值一致。两个比值以它与参比方法均值中的较大者为分母。",
        "基準法と同じ状態での排出基準値。これと基準法の平均の大きい方を比の分母にします。",
      ),
    ),
    full_scale: single(
      concentration,
      t(
        "Omitted, it counts as above 50.",
        "满量程。省略时按大于 50 处理。",
        "フルスケール。省略時は 50 超とみなします。",
      ),
    ),
    standard,
  },
  returns: "table",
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
  compute({ reference, cems, emission_limit = 0, full_scale = Infinity, standard }) {
    const pairs = mapRows({ reference, cems }, (row) => row);
    const n = step("n", pairs.length);
    if (n < FEWEST_PAIRS) throw tooFew("reference", n, FEWEST_PAIRS, PAIRS);
    const x = pairs.map((pair) => decimal(pair.cems));
    const y = pairs.map((pair) => decimal(pair.reference));
    const xMean = step("x_mean", average(x).toNumber());
    const yMean = step("y_mean", average(y).toNumber());
    const fit = fitLine(x, y);
    for (const [symbol, value] of Object.entries(fit)) step(symbol, value);

    const student = step("t", factorAt("t", n - 2));
    const k = decimal(step("u", factorAt("u", n)))
      .times(step("v", factorAt("v", n - 2)))
      .toNumber();
    const CI = step("CI", (student * fit.SE) / Math.sqrt(n));
    const TI = step("TI", k * fit.SE);
    const B = step("B", Math.max(yMean, emission_limit));
    const tiers = tiersOf("correlation", undefined, standard);
    const tier = tierAt(tiers, tiers.levelIs === "full_scale" ? full_scale : yMean);
    const checks = [
      fit.slope > 0,
      meets(fit.r, tier),
      meets(step("CI_ratio", CI / B), soleLimit("confidence_interval")),
      meets(step("TI_ratio", TI / B), soleLimit("tolerance_interval")),
    ];
    return [
      ["Pairs", n],
      ["CEMS mean", xMean],
      ["Reference mean", yMean],
      ["Sxx", fit.Sxx],
      ["Sxy", fit.Sxy],
      ["Syy", fit.Syy],
      ["Slope", fit.slope],
      ["Intercept", fit.intercept],
      ["SE", fit.SE],
      ["t", student],
      ["k", k],
      ["CI", CI],
      ["CI ratio", CI / B],
      ["TI", TI],
      ["TI ratio", TI / B],
      ["r", fit.r],
      ["Pearson r", fit.pearson],
      ["r limit", limitOf(tier)],
      ["Pass", checks.every(Boolean)],
    ];
  },
});
