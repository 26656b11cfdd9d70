import {
  type Value,
  activeTrace,
  choice,
  compare,
  define,
  inRow,
  invalid,
  isBlank,
  number,
  optional,
  range,
  single,
  step,
  t,
} from "../../../core";
import { requireColumn, requireSameRows } from "../shapes";
import { HJ76 } from "../tables";
import { flags, times } from "./arguments";
import { type Level, DAYS, MONTHS, QUARTERS, YEARS, averages } from "./averaging";
import { FLAG_CLASSES, VALID, rankOf, seriesValue } from "./flags";
import { PERIODS } from "./periods";
import { type Records, isCaption, readRecords, startTime } from "./records";
import { type Tally, mapPeriods } from "./tally";
import { TOTALS_EQUATION, totalsOf } from "./totals";
import { showAverage, showTotals } from "./working";

type Length = keyof typeof PERIODS;

/** Each level averages the one before it. */
const LEVELS: Readonly<Record<Length, readonly Level[]>> = {
  hour: [],
  day: [DAYS],
  month: [DAYS, MONTHS],
  quarter: [DAYS, MONTHS, QUARTERS],
  year: [DAYS, MONTHS, YEARS],
};

/** The totals that each statistic rests on, in the order of `totalsOf`. */
const COUNTS = ["", "", "Valid", "Stopped", "Invalid"];
const SHOWN: Readonly<Record<string, readonly string[]>> = {
  emission: ["Emission"],
  rate: ["Emission", "", "Valid"],
  volume: ["", "Volume"],
  valid: ["", "", "Valid"],
  invalid: COUNTS,
  capture: [...COUNTS, "Capture"],
  above: [],
};

/** Runs the working of the period with this number, in each row that lists it. */
type Show = (index: number, work: () => void) => void;

function averaged(records: Records, level: Level, show?: Show): Records {
  const found = averages(
    records,
    level,
    show &&
      ((tally, average) =>
        show(level.period.indexOf(tally.start), () =>
          showAverage("Period", tally, average, level),
        )),
  );
  return {
    times: found.map(({ start }) => start),
    ranks: found.map(({ flag }) => (flag === "N" ? VALID : rankOf(flag))),
    values: [found.map(({ mean = NaN }) => mean)],
  };
}

/** Why a period has no figure: the class that all its slots share, else Md. */
function classOf({ slots, count }: Tally): Value {
  return FLAG_CLASSES.find((each) => count(each) === slots) ?? "Md";
}

function figuresOf(tally: Tally, limit: number | undefined): Record<string, Value> {
  const [own, flows = own] = tally.values;
  const [emission, volume, valid, , invalid, capture] = totalsOf({
    ...tally,
    values: [own, flows],
  });
  const orClass = (figure: Value): Value => (figure === "" ? classOf(tally) : figure);
  return {
    mean: orClass(own[0] ?? ""),
    emission: orClass(emission),
    rate: orClass(valid === 0 ? "" : (1000 * Number(emission)) / own.length),
    volume: orClass(volume),
    valid,
    invalid,
    capture: orClass(capture),
    above: limit === undefined ? "" : own.filter((value) => compare(value, limit) > 0).length,
  };
}

function showFigure(tally: Tally, label: string, statistic: string, figure: Value): void {
  const [own, flows = own] = tally.values;
  step("Period", label);
  showTotals(tally, totalsOf({ ...tally, values: [own, flows] }), SHOWN[statistic] ?? []);
  step("valid_values", [...own]);
  const symbol = { mean: "Mean", rate: "Rate", above: "Above" }[statistic];
  if (symbol && typeof figure === "number") step(symbol, figure);
}

/** The statistic of those periods of one length that are wanted and have a record, by their number. */
function byPeriod(
  records: Records,
  length: Length,
  wanted: ReadonlySet<number>,
  { statistic, limit }: { statistic: string; limit?: number },
  show?: Show,
): Map<number, Value> {
  const period = PERIODS[length];
  const [from, to] = [Math.min(...wanted), Math.max(...wanted) + 1].map(period.startOf);
  // Rows keep their places, so that a refusal names the right ones.
  const times = Float64Array.from(records.times).map((time) =>
    time >= from && time < to ? time : NaN,
  );
  if (times.every(Number.isNaN)) return new Map();
  const levels = statistic === "mean" ? LEVELS[length] : [];
  const slots = levels.reduce<Records>(
    (below, level) => averaged(below, level, level.period === period ? show : undefined),
    { ...records, times },
  );
  const figures = mapPeriods(slots, levels.length > 0 ? period : PERIODS.hour, period, (tally) => {
    const index = period.indexOf(tally.start);
    const end = period.startOf(index + 1);
    const isKept = wanted.has(index) && times.some((time) => time >= tally.start && time < end);
    const figure = isKept ? figuresOf(tally, limit)[statistic] : "";
    if (isKept && levels.length === 0)
      show?.(index, () => showFigure(tally, period.label(tally.start), statistic, figure));
    return [index, figure] as const;
  });
  return new Map(figures);
}

const NEEDS_FLOW = t(
  "A mass needs the flow.",
  "计算排放量需要流量。",
  "排出量には流量が必要です。",
);

export const periodStat = define({
  name: "HJ.PERIOD_STAT",
  source: { standard: HJ76, clause: "eq. B8, B15 to B21, B.1.5", check: "read" },
  equation: [
    "Enough = Valid ≥ needed",
    "Mean = Σ valid_values / records_valid",
    ...TOTALS_EQUATION,
    "Rate = 1000 × Emission / Valid",
    "Above = count_above(valid_values, limit)",
  ],
  args: {
    statistic: single(
      choice({
        mean: ["平均值"],
        emission: ["排放量"],
        rate: ["排放速率"],
        volume: ["烟气量"],
        valid: ["有效小时"],
        invalid: ["无效小时"],
        capture: ["捕集率"],
        above: ["超标小时"],
      }),
    ),
    starts: range(startTime),
    lengths: range(
      choice({
        hour: ["小时", "時間"],
        day: ["日"],
        month: ["月"],
        quarter: ["季", "季度", "四半期"],
        year: ["年"],
      }),
    ),
    times,
    values: range(seriesValue),
    flow: range({ ...seriesValue, unit: "m³/h", optional: true }),
    limit: single(optional(number({ min: 0 }))),
    flags,
  },
  returns: "table",
  compute({ statistic, starts, lengths, times, values, flow, limit, flags }) {
    [starts, lengths].forEach(requireColumn);
    if (lengths.height > 1) requireSameRows(starts, lengths);
    if (flow.omitted && (statistic === "emission" || statistic === "rate"))
      throw invalid(NEEDS_FLOW, { argument: "flow" });
    const records = readRecords(times, flow.omitted ? [values] : [values, flow], flags, "start");
    const rows = Array.from({ length: step("periods", starts.height) }, (_, row) => {
      if (isBlank(starts.cell(row)) || isCaption(starts.cell(row))) return undefined;
      const length = lengths.at(row);
      return { length, index: PERIODS[length].indexOf(starts.at(row)) };
    });
    const found = new Map<Length, Map<number, Value>>();
    for (const length of new Set(rows.flatMap((row) => row?.length ?? []))) {
      const wanted = new Set(rows.flatMap((row) => (row?.length === length ? row.index : [])));
      const show: Show = (index, work) =>
        rows.forEach((row, at) => row?.length === length && row.index === index && inRow(at, work));
      found.set(
        length,
        byPeriod(records, length, wanted, { statistic, limit }, activeTrace() && show),
      );
    }
    const trace = activeTrace();
    if (trace?.only !== undefined) {
      const own = rows.at(trace.only);
      const isOwn = (time: number): boolean =>
        !!own && PERIODS[own.length].indexOf(time) === own.index;
      // A month's mean is of daily means, but rests on the hourly records all the same.
      const taken = Array.from(records.times).flatMap((time, at) => (isOwn(time) ? at : []));
      trace.taken.set("", taken).set("starts", [trace.only]).set("lengths", [trace.only]);
    }
    return rows.map((row) => [(row && found.get(row.length)?.get(row.index)) ?? ""]);
  },
});
