import {
  type Value,
  Sum,
  choice,
  define,
  inRow,
  optional,
  range,
  single,
  step,
} from "../../../core";
import { HJ76 } from "../tables";
import { flags, label, times } from "./arguments";
import { seriesValue } from "./flags";
import { PERIODS } from "./periods";
import { readRecords } from "./records";
import { type Tally, mapPeriods } from "./tally";
import { showTotals } from "./working";

export const HEADER = [
  "Period",
  "Emission (t)",
  "Volume (10^4 m3)",
  "Valid hours",
  "Stopped hours",
  "Invalid hours",
  "Capture rate",
  "Negative hours",
];

export const TOTALS_EQUATION = [
  "Emission = Σ valid_concentration × valid_flow × 10⁻⁹",
  "Volume = Σ valid_flow × 10⁻⁴",
  "Invalid = hours − Valid − Stopped",
  "Capture = Valid / (Valid + Invalid)",
];
const SYMBOLS = ["Emission", "Volume", "Valid", "Stopped", "Invalid", "Capture"];

/** The cells of one period's row, after its label. */
export function totalsOf({ slots, count, values: [concentrations, flows] }: Tally): Value[] {
  const [milligrams, cubicMetres] = [new Sum(), new Sum()];
  let negative = 0;
  flows.forEach((flow, hour) => {
    if (flow < 0 || concentrations[hour] < 0) negative++;
    milligrams.add(Math.max(0, concentrations[hour]) * Math.max(0, flow));
    cubicMetres.add(Math.max(0, flow));
  });
  const [valid, stopped] = [count("valid"), count("F")];
  const running = slots - stopped;
  // Only a source that stood still all the time is known to have emitted nothing.
  const sums =
    valid === 0 && running > 0 ? ["", ""] : [milligrams.total / 1e9, cubicMetres.total / 1e4];
  return [...sums, valid, stopped, running - valid, running > 0 ? valid / running : "", negative];
}

export const totals = define({
  name: "HJ.TOTALS",
  source: { standard: HJ76, clause: "eq. B15 to B21", check: "read" },
  equation: TOTALS_EQUATION,
  args: {
    times,
    concentration: range({ ...seriesValue, unit: "mg/m³" }),
    flow: range({ ...seriesValue, unit: "m³/h" }),
    flags,
    period: single(
      optional(
        choice({
          day: ["days", "daily", "日"],
          month: ["monthly", "月"],
          quarter: ["quarterly", "季", "季度", "四半期"],
          year: ["yearly", "annual", "年"],
        }),
        "month",
      ),
    ),
    label,
  },
  returns: "table",
  compute({ times, concentration, flow, flags, period, label }) {
    const records = readRecords(times, [concentration, flow], flags, label);
    const rows = mapPeriods(records, PERIODS.hour, PERIODS[period], (tally, nth) =>
      inRow(nth + 1, () => {
        const cells = totalsOf(tally);
        showTotals(tally, cells, SYMBOLS);
        return [step("Period", PERIODS[period].label(tally.start)), ...cells];
      }),
    );
    step("periods", rows.length);
    return [HEADER, ...rows];
  },
});
