import {
  type Input,
  Range,
  Unread,
  choice,
  define,
  invalid,
  label,
  mean,
  number,
  optional,
  range,
  settledSum,
  single,
  standardDeviation,
  step,
  t,
} from "../../core";
import { IPCC_GUIDELINES, relativeUncertainty } from "./relative";
import { type Model, readModel, runTrials } from "./sampling";

const anyNumber = number();
const distribution = optional(
  choice({ normal: [], lognormal: [], uniform: ["rectangular"], triangular: [] }),
  "normal",
);
const trialCount = optional(number({ whole: true, min: 1000, max: 1_000_000 }), 10_000);
const seedNumber = optional(number({ whole: true, min: 0, max: 2 ** 32 - 1 }), 1);
const link = optional(label);

/**
 * The totals that GHG.MONTE_CARLO summarises for these arguments, in the order drawn,
 * for a histogram. Throws a Fault for bad input.
 */
export function simulate(
  values: Input,
  uncertainties: Input,
  trials?: number,
  seed?: number,
): Float64Array {
  const count = new Unread(trials, trialCount, { argument: "trials" }).read();
  const start = new Unread(seed, seedNumber, { argument: "seed" }).read();
  const blocks = {
    values: Range.of("values", anyNumber, values),
    uncertainties: Range.of("uncertainties", relativeUncertainty, uncertainties),
    distributions: Range.of("distributions", distribution, null),
    links: Range.of("links", link, null),
  };
  return runTrials(readModel(blocks, count), count, start);
}

function estimateOf({ quantities, terms }: Model): number {
  const productOf = (factors: number[]): number =>
    factors.reduce((product, at) => product * quantities[at].value, 1);
  return settledSum(terms.map(productOf));
}

/** As Excel's PERCENTILE.INC, for a share below 1. */
function percentile(sorted: Float64Array, share: number): number {
  const position = share * (sorted.length - 1);
  const below = Math.floor(position);
  return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
}

function nonZero(total: number): number {
  if (total !== 0) return total;
  throw invalid(
    t(
      "The rows add up to 0, which has no relative uncertainty.",
      "各行合计为 0，无法计算相对不确定度。",
      "各行の合計が 0 のため、相対不確かさを求められません。",
    ),
    { argument: "values" },
  );
}

export const monteCarlo = define({
  name: "GHG.MONTE_CARLO",
  source: { standard: IPCC_GUIDELINES, clause: "approach 2", check: "recalled" },
  equation: [
    "estimate = Σ_rows Π_cells values",
    "mean = average(Σ_rows Π_cells draw(values, uncertainties, distributions), trials, seed)",
    "uncertainty = (p97_5 − p2_5) / 2 / |mean|",
  ],
  returns: "table",
  args: {
    values: range(anyNumber),
    uncertainties: range(relativeUncertainty),
    distributions: range(distribution),
    trials: single(trialCount),
    seed: single(seedNumber),
    links: range(link),
  },
  compute({ trials, seed, ...blocks }) {
    const model = readModel(blocks, trials);
    const estimate = step("estimate", nonZero(estimateOf(model)));
    const sorted = runTrials(model, trials, seed).sort();
    // Measured from the median, trials that are all alike have a spread of exactly 0.
    const median = percentile(sorted, 0.5);
    const offsets = sorted.map((total) => total - median);
    const centre = step("mean", nonZero(median + mean(offsets)));
    const low = step("p2_5", percentile(sorted, 0.025));
    const high = step("p97_5", percentile(sorted, 0.975));
    const size = Math.abs(centre);
    return [
      ["estimate", estimate],
      ["mean", centre],
      ["sd", standardDeviation(offsets)],
      ["p2.5", low],
      ["p97.5", high],
      ["lower", (low - centre) / size],
      ["upper", (high - centre) / size],
      ["uncertainty", step("uncertainty", (high - low) / 2 / size)],
    ];
  },
});
