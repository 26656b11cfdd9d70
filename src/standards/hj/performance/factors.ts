import { choice, define, memoise, number, round, single, step } from "../../../core";
import { HJ76, statFactors } from "../tables";
import { coverageFactor, spreadFactor, studentFactor } from "./distributions";

const FACTORS = {
  t: { column: "t_at_f", compute: memoise(studentFactor), decimals: 3 },
  v: { column: "v_at_f", compute: memoise(spreadFactor), decimals: 4 },
  u: { column: "u_at_n", compute: memoise(coverageFactor), decimals: 3 },
};

/** A factor of table 2: as printed where it is, because inspectors check against the print. */
export function factorAt(factor: keyof typeof FACTORS, n: number): number {
  const { column, compute, decimals } = FACTORS[factor];
  return statFactors.find(n)?.figure(column) ?? round(compute(n), decimals, "half_even");
}

export const statFactor = define({
  name: "HJ.STAT_FACTOR",
  source: { standard: HJ76, clause: "table 2", check: "read" },
  equation: ["value = table(factor, n)"],
  args: {
    factor: single(choice({ t: [], v: [], u: [] })),
    n: single(number({ whole: true, min: 1, max: 10_000 })),
  },
  compute: ({ factor, n }) => step("value", factorAt(factor, n)),
});
