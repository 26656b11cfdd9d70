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
import { HJ76 } from "../tables";
import { factorAt } from "./factors";
import { readingRange } from "./readings";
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
  source: { standard: HJ76, clause: "7.2.3.2.2, Annex C", check: "recalled" },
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
  args: {
    reference: range(number({ min: 0, unit: "mg/m³" })),
    cems: readingRange,
    emission_limit: single(concentration),
    full_scale: single(concentration),
    standard,
  },
  returns: "table",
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
