import {
  type Kind,
  type Rows,
  activeTrace,
  define,
  inRow,
  number,
  optional,
  range,
  refuse,
  single,
  step,
  t,
} from "../../../core";
import { positive } from "../arguments";
import { HJ76 } from "../tables";
import { flags, label, times } from "./arguments";
import {
  type Average,
  type Level,
  DAYS,
  MONTHS,
  STEP_MINUTES,
  YEARS,
  averages,
  hours,
} from "./averaging";
import { seriesValue } from "./flags";
import { type Records, readRecords } from "./records";
import type { Tally } from "./tally";
import { showAverage } from "./working";

export const COLUMNS = ["Mean", "Min", "Max", "Valid", "Flag"];

const EQUATION = [
  "Enough = Valid ≥ needed",
  "Mean = Σ valid_values / records_valid",
  "Min = min(valid_values)",
  "Max = max(valid_values)",
];

const values = range(seriesValue);

function report(heading: string, records: Records, level: Level): Rows {
  const look = (tally: Tally, average: Average, nth: number): void =>
    inRow(nth + 1, () => showAverage(heading, tally, average, level));
  const periods = averages(records, level, activeTrace() && look);
  step("periods", periods.length);
  step("periods_with_mean", periods.filter(({ flag }) => flag === "N").length);
  const rows = periods.map(({ label, mean = "", min = "", max = "", valid, flag }) => [
    label,
    mean,
    min,
    max,
    valid,
    flag,
  ]);
  return [[heading, ...COLUMNS], ...rows];
}

const STEPS = STEP_MINUTES.join(", ");
const A_STEP = t(`one of ${STEPS}`, ` ${STEPS} 之一`, `${STEPS} のいずれか`);
const wholeNumber = number({ whole: true });
const stepLength: Kind<number> = {
  accepts: A_STEP,
  unit: "min",
  read(cell) {
    const minutes = wholeNumber.read(cell);
    if (!STEP_MINUTES.includes(minutes)) throw refuse(cell, A_STEP);
    return minutes;
  },
};

export const hourly = define({
  name: "HJ.HOURLY",
  source: { standard: HJ76, clause: "eq. B7, B.3", check: "read" },
  equation: ["Valid = step_minutes × records_valid", ...EQUATION],
  args: {
    times,
    values,
    flags,
    label,
    step_minutes: single(optional(stepLength, 1)),
    full_scale: single(optional(positive)),
  },
  returns: "table",
  compute: ({ times, values, flags, label, step_minutes, full_scale }) =>
    report("Hour", readRecords(times, [values], flags, label), hours(step_minutes, full_scale)),
});

export const daily = define({
  name: "HJ.DAILY",
  source: { standard: HJ76, clause: "eq. B8", check: "read" },
  equation: ["Valid = records_valid", ...EQUATION],
  args: { times, values, flags, label },
  returns: "table",
  compute: ({ times, values, flags, label }) =>
    report("Day", readRecords(times, [values], flags, label), DAYS),
});

export const monthly = define({
  name: "HJ.MONTHLY",
  source: { standard: HJ76, clause: "B.1.5", check: "read" },
  equation: ["Valid = records_valid", ...EQUATION],
  args: { times, values, flags },
  returns: "table",
  compute: ({ times, values, flags }) =>
    report("Month", readRecords(times, [values], flags, "start"), MONTHS),
});

export const annual = define({
  name: "HJ.ANNUAL",
  source: { standard: HJ76, clause: "Annex B", check: "ours" },
  equation: ["Valid = records_valid", ...EQUATION],
  args: { times, values, flags },
  returns: "table",
  compute: ({ times, values, flags }) =>
    report("Year", readRecords(times, [values], flags, "start"), YEARS),
});
