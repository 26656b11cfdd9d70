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
import { items } from "../cbam/definitive/items";
import { loadFactor, megawattHours, unit_class, verifiedEmissions, year } from "./arguments";
import { benchmarkOf } from "./defaults";
import { SPECIAL_CASES } from "./notes";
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
  summary: t(
    "The factor that raises the allowance of a conventional coal unit running below half load.",
    "常规燃煤机组的调峰修正系数，负荷（出力）系数低于 50% 时大于 1。",
    "負荷率が 50% 未満の通常の石炭火力の割当を増やす補正係数。",
  ),
  source: { standard: PLAN_2026, clause: "table 2", check: "read" },
  equation: PEAK_EQUATION,
  notes: [
    t(
      "As printed, the factor jumps from 1.10 at 49.99% to 1 at 50%. Rounding the load factor first to two decimals in points, as it is reported, is our choice.",
      "按原文，系数从 49.99% 时的 1.10 跳变为 50% 时的 1。先将负荷（出力）系数按报告要求保留两位小数（百分数）是本产品的约定。",
      "原文どおりでは、係数は 49.99% の 1.10 から 50% の 1 へ不連続に変わります。負荷率を報告時と同じく % の小数 2 桁に先に丸めるのは本製品の取り決めです。",
    ),
  ],
  args: {
    load_factor: single(
      loadFactor,
      t(
        "The year's, from CETS.LOAD_FACTOR.",
        "全年的负荷（出力）系数，见 CETS.LOAD_FACTOR。",
        "年間の負荷率（CETS.LOAD_FACTOR）。",
      ),
    ),
    year,
  },
  example: { args: [0.4235, 2025], result: 1.142868 },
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
  summary: t(
    "The free allowance of one power unit for a year, in tCO2.",
    "一台发电机组的年度配额量（tCO2）。",
    "発電ユニット 1 基の年間の無償割当量（tCO2）。",
  ),
  source: { standard: PLAN_2026, clause: "section 3 and the notes to annex 2", check: "read" },
  equation: [
    ...PEAK_EQUATION,
    "Electricity = floor(generation × per_MWh × peak) or floor(generation × per_MWh)",
    "Heat = floor(heat × per_GJ)",
    "Top_up = max(0, round(emissions, 0) − Electricity − Heat)",
    "Allowance = Electricity + Heat + Top_up or Electricity + Heat",
  ],
  notes: [SPECIAL_CASES],
  keywords: ["quota", "配额", "排出枠"],
  args: {
    unit_class,
    year,
    generation: single(
      megawattHours,
      t(
        "Electricity generated, not supplied.",
        "发电量（不是供电量）。",
        "発電量（送電端ではなく発電端）。",
      ),
    ),
    heat: single(
      optional(number({ min: 0, unit: "GJ" }), 0),
      t("Heat supplied.", "供热量。", "供給熱量。"),
    ),
    load_factor: unread(
      optional(loadFactor),
      t(
        "The year's. Needed for classes I and II, else not read.",
        "全年的负荷（出力）系数。I、II 类机组必须填写，其他类别不读取。",
        "年間の負荷率。区分 I と II では必須、他では読みません。",
      ),
    ),
    emissions: unread(
      optional(verifiedEmissions),
      t(
        "Verified emissions. Needed for gas, else not read.",
        "经核查排放量。燃气机组必须填写，其他类别不读取。",
        "検証済み排出量。ガス火力では必須、他では読みません。",
      ),
    ),
    item,
  },
  returns: "items",
  example: {
    args: ["I", 2026, 2850000, 1250000, 0.5997],
    result: [
      ["Allowance", 2377415],
      ["Electricity", 2249790],
      ["Heat", 127625],
    ],
  },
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
