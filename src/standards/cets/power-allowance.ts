import {
  type Text,
  type Unread,
  decimal,
  define,
  invalid,
  number,
  optional,
  round,
  single,
  step,
  t,
  unread,
} from "../../core";
import { items } from "../items";
import { loadFactor, megawattHours, unit_class, verifiedEmissions, year } from "./arguments";
import { benchmarkOf } from "./defaults";
import { PLAN_2026 } from "./tables";
import { asReported, roundedDown } from "./whole-tonnes";

const PEAK_EQUATION = [
  "F = round(load_factor × 100, 2)",
  "peak = IF(F ≥ 50, 1, round(7.254 − 0.633 × (1 − exp(−F / 29.822)) − 5.643 × (1 − exp(−F / 6.871)), 6))",
];

function peakFactorAt(load: number): number {
  const F = step("F", round(decimal(load).times(100), 2, "half_up"));
  if (F >= 50) return step("peak", 1);
  const curve = 7.254 - 0.633 * (1 - Math.exp(-F / 29.822)) - 5.643 * (1 - Math.exp(-F / 6.871));
  return step("peak", round(curve, 6, "half_up"));
}

export const peakFactor = define({
  name: "CETS.PEAK_FACTOR",
  source: { standard: PLAN_2026, clause: "table 2", check: "read" },
  equation: PEAK_EQUATION,
  args: {
    load_factor: single(loadFactor),
    year,
  },
  compute: ({ load_factor }) => peakFactorAt(load_factor),
});

const { item, give } = items("Allowance", "Electricity", "Heat", "Peak factor", "Top-up");

const LOAD_NEEDED = t(
  "Classes I and II need the year's load factor.",
  "I 类和 II 类机组须填写全年的负荷（出力）系数。",
  "区分 I と II では年間の負荷率が必要です。",
);
const EMISSIONS_NEEDED = t(
  "A gas unit needs its verified emissions, because its allowance is topped up to them.",
  "燃气机组须填写经核查排放量，因为其配额会补足至排放量。",
  "ガス火力は割当が排出量まで補填されるため、検証済み排出量が必要です。",
);

function needed(cell: Unread<number | undefined>, argument: string, advice: Text): number {
  const value = cell.read();
  if (value === undefined) throw invalid(advice, { argument, got: cell.cell });
  return value;
}

export const powerAllowance = define({
  name: "CETS.POWER_ALLOWANCE",
  source: { standard: PLAN_2026, clause: "section 3 and the notes to annex 2", check: "read" },
  equation: [
    ...PEAK_EQUATION,
    "Electricity = floor(generation × per_MWh × peak) or floor(generation × per_MWh)",
    "Heat = floor(heat × per_GJ)",
    "Top_up = max(0, round(emissions, 0) − Electricity − Heat)",
    "Allowance = Electricity + Heat + Top_up or Electricity + Heat",
  ],
  args: {
    unit_class,
    year,
    generation: single(megawattHours),
    heat: single(optional(number({ min: 0, unit: "GJ" }), 0)),
    load_factor: unread(optional(loadFactor)),
    emissions: unread(optional(verifiedEmissions)),
    item,
  },
  returns: "items",
  compute({ unit_class, year, generation, heat, load_factor, emissions, item }) {
    const gets = (rule: string): boolean => unit_class.text(rule) === "yes";
    const peak = gets("peak_factor")
      ? peakFactorAt(needed(load_factor, "load_factor", LOAD_NEEDED))
      : 1;
    const perMwh = step("per_MWh", benchmarkOf(unit_class, year, "electricity"));
    const perGj = step("per_GJ", benchmarkOf(unit_class, year, "heat"));
    const forPower = step(
      "Electricity",
      roundedDown(decimal(generation).times(perMwh).times(peak)),
    );
    const forHeat = step("Heat", roundedDown(decimal(heat).times(perGj)));
    const topUp = gets("top_up")
      ? step(
          "Top_up",
          Math.max(
            0,
            asReported(needed(emissions, "emissions", EMISSIONS_NEEDED)) - forPower - forHeat,
          ),
        )
      : 0;
    return give(item, {
      Allowance: step("Allowance", forPower + forHeat + topUp),
      Electricity: forPower,
      Heat: forHeat,
      "Peak factor": peak,
      "Top-up": topUp,
    });
  },
});
