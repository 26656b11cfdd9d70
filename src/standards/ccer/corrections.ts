import {
  compare,
  define,
  invalid,
  mean,
  number,
  optional,
  range,
  single,
  step,
  sum,
  t,
} from "../../core";
import { quantity, yearsOf } from "./arguments";
import { METHODOLOGY } from "./tables";

const NO_ENERGY = t(
  "Both waste and other add up to 0, so there is no share. One must be above 0.",
  "waste 与 other 之和均为 0，无法计算比例。至少一项应大于 0。",
  "waste と other の合計がどちらも 0 のため、割合を求められません。どちらかを 0 より大きくしてください。",
);

export const fwcm = define({
  name: "CCER.FWCM",
  source: { standard: METHODOLOGY, clause: "eq. 32 to 35", check: "read" },
  equation: ["Q_waste = Σ waste", "Q_other = Σ other", "f_wcm = Q_waste / (Q_waste + Q_other)"],
  args: {
    waste: range(quantity),
    other: range(quantity),
  },
  compute({ waste, other }) {
    const fromWaste = step("Q_waste", sum(waste.values()));
    const total = sum([fromWaste, step("Q_other", sum(other.values()))]);
    if (total === 0) throw invalid(NO_ENERGY, { argument: "waste" });
    return step("f_wcm", fromWaste / total);
  },
});

const CAP = "f_cap = IF(actual ≤ baseline, 1, baseline / actual)";

function cap(baseline: number, actual: number): number {
  return step("f_cap", compare(actual, baseline) <= 0 ? 1 : baseline / actual);
}

export const fcap = define({
  name: "CCER.FCAP",
  source: { standard: METHODOLOGY, clause: "eq. 36 and 37", check: "read" },
  equation: [CAP],
  args: {
    baseline: single(quantity),
    actual: single(quantity),
  },
  compute: ({ baseline, actual }) => cap(baseline, actual),
});

export const fcapProduct = define({
  name: "CCER.FCAP_PRODUCT",
  source: { standard: METHODOLOGY, clause: "f_cap, method 2", check: "recalled" },
  equation: [
    "P = min(mean(production), design) or mean(production)",
    "baseline = P × specific",
    CAP,
  ],
  args: {
    production: range(quantity),
    specific: single(number({ above: 0 })),
    actual: single(quantity),
    design: single(optional(number({ above: 0 }))),
  },
  compute({ production, specific, actual, design = Infinity }) {
    const P = step("P", Math.min(mean(yearsOf(production)), design));
    return cap(step("baseline", P * specific), actual);
  },
});
