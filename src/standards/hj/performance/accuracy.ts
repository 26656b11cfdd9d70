import {
  type Decimal,
  type Range,
  type Row,
  type Value,
  boolean,
  decimal,
  define,
  invalid,
  mapRows,
  number,
  optional,
  single,
  step,
  t,
} from "../../../core";
import { HJ76 } from "../tables";
import { factorAt } from "./factors";
import { IN_POINTS, plainPoints, requireOneScale } from "./points";
import { positiveMean, readingRange } from "./readings";
import { PAIRS, average, deviation, named, tooFew, total } from "./statistics";
import { limitOf, parameterOf, standard, tierAt, tiersOf, verdict } from "./tiers";

const pairs = {
  reference: readingRange,
  cems: readingRange,
};

const COMPARISON = [
  "reference_mean = mean(reference)",
  "cems_mean = mean(cems)",
  "error = cems_mean − reference_mean",
  "s = stdev(reference − cems)",
  "cc = t × s / √n",
  "RA = (|error| + cc) / reference_mean",
];

interface Comparison {
  references: number[];
  cemsMean: Decimal;
  /** CEMS mean − reference mean. */
  error: Decimal;
  s: Decimal;
  cc: Decimal;
}

function comparePairs(reference: Range<number>, cems: Range<number>, fewest: number): Comparison {
  const rows = mapRows({ reference, cems }, (row) => row);
  const n = step("n", rows.length);
  if (n < fewest) throw tooFew("reference", n, fewest, PAIRS);
  // In the unit of the limit, which may not be the unit typed.
  const references = step(
    "reference",
    rows.map((row) => row.reference),
  );
  const readings = step(
    "cems",
    rows.map((row) => row.cems),
  );
  const differences = rows.map((row) => total([row.cems, -row.reference]));
  const s = named("s", deviation(differences));
  return {
    references,
    cemsMean: named("cems_mean", average(readings)),
    error: named("error", average(differences)),
    s,
    cc: named("cc", s.times(step("t", factorAt("t", n - 1))).div(decimal(n).sqrt())),
  };
}

function relativeAccuracyOf({ error, cc }: Comparison, referenceMean: Decimal): number {
  return step("RA", error.abs().plus(cc).div(referenceMean).toNumber());
}

export const relativeAccuracy = define({
  name: "HJ.RELATIVE_ACCURACY",
  source: { standard: HJ76, clause: "7.2.3, eq. 17 to 22", check: "read" },
  equation: COMPARISON,
  args: {
    ...pairs,
    min_pairs: single(optional(number({ whole: true, min: 2 }), 9)),
  },
  compute({ reference, cems, min_pairs }) {
    const comparison = comparePairs(reference, cems, min_pairs);
    const mean = positiveMean(comparison.references, { argument: "reference" });
    return relativeAccuracyOf(comparison, named("reference_mean", mean));
  },
});

const FEWEST_PAIRS = { HJ76: { gas: 9, other: 5 }, HJ75: { gas: 6, other: 3 } };

const NEGATIVE_MEAN = t(
  "The mean must not be negative.",
  "平均值不得为负。",
  "平均が負であってはなりません。",
);
const ZERO_MEAN = t(
  "The mean is 0, so the relative criterion for this parameter cannot be worked out.",
  "平均值为 0，无法计算该参数适用的相对判据。",
  "平均が 0 のため、この項目の相対的な判定基準を計算できません。",
);

/** O2 and moisture are read as percentages, in points; the rest as they are. */
function inUnitOf(parameter: Row, range: Range<number>, isPoints: boolean): Range<number> {
  const kind = IN_POINTS[parameter.id];
  if (!kind) return range;
  if (isPoints) return range.as(plainPoints(parameter.id));
  const inPoints = range.as(kind);
  requireOneScale(inPoints);
  return inPoints;
}

export const accuracy = define({
  name: "HJ.ACCURACY",
  source: {
    standard: HJ76,
    clause: "6.2.1.4, 6.2.2.3, 6.2.3 to 6.2.5, eq. 17 to 22",
    check: "read",
  },
  equation: [
    ...COMPARISON,
    "Limit = table(parameter, reference_mean, standard)",
    "Pass = rule(criterion: judged, Limit)",
  ],
  args: {
    ...pairs,
    parameter: single(parameterOf("accuracy")),
    standard,
    in_points: single(optional(boolean, false)),
  },
  returns: "table",
  compute({ reference, cems, parameter, standard, in_points }) {
    const tiers = tiersOf("accuracy", parameter, standard);
    const fewest =
      FEWEST_PAIRS[step("standard", tiers.standard)][
        parameter.text("group") === "gas" ? "gas" : "other"
      ];
    const comparison = comparePairs(
      inUnitOf(parameter, reference, in_points),
      inUnitOf(parameter, cems, in_points),
      fewest,
    );
    const { references, cemsMean, error, s, cc } = comparison;
    const mean = named("reference_mean", average(references));
    // Degrees Celsius have no true zero, so a temperature has no relative figures.
    const isTemperature = parameter.id === "temperature";
    if (mean.lt(0) && !isTemperature) throw invalid(NEGATIVE_MEAN, { argument: "reference" });
    const hasRelative = !isTemperature && !mean.isZero();
    const statistics: Record<string, Value> = {
      absolute_error: error.toNumber(),
      relative_error: hasRelative ? error.div(mean).toNumber() : "",
      relative_accuracy: hasRelative ? relativeAccuracyOf(comparison, mean) : "",
    };
    const tier = tierAt(tiers, mean.toNumber());
    const criterion = step("criterion", tier.text("statistic"));
    const judged = statistics[criterion];
    if (typeof judged !== "number") throw invalid(ZERO_MEAN, { argument: "reference" });
    return [
      ["Pairs", references.length],
      ["Reference mean", mean.toNumber()],
      ["CEMS mean", cemsMean.toNumber()],
      ["Absolute error", statistics.absolute_error],
      ["Relative error", statistics.relative_error],
      ["SD of differences", s.toNumber()],
      ["Confidence coefficient", cc.toNumber()],
      ["Relative accuracy", statistics.relative_accuracy],
      ["Criterion", criterion],
      ["Limit", limitOf(tier)],
      ["Pass", verdict(step("judged", judged), tier)],
    ];
  },
});
