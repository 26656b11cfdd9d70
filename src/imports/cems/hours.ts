/** One row for each hour, as the reports take them. Shorter records are averaged here. */
import {
  Fault,
  SECONDS_PER_DAY,
  type Seconds,
  type Text,
  asShown,
  showTime,
  t,
  translate,
} from "../../core";
import { averages, hours } from "../../standards/hj/series/averaging";
import { FLAG_CLASSES, VALID, rankOf } from "../../standards/hj/series/flags";
import type { HourInputs } from "../../standards/hj/templates/emission-reports/inputs";
import { type FlagLetter, letterOf } from "./flag-words";
import { type FlagColumn, flagRanker } from "./flags";
import type { Derivation } from "./flow";
import type { Notes } from "../notes";
import { type Pause, eachRow } from "../pace";
import { type Quantity, channelOf } from "./quantities";
import type { Reading } from "./readings";

/** The records of one stack, at most one in a slot, with every question answered. */
export interface Series {
  starts: Float64Array;
  step: number;
  readings: ReadonlyMap<Quantity, Reading>;
  flags: readonly FlagColumn[];
  derivation?: Derivation;
}

interface Mean {
  /** An hourly record keeps its figure beside any flag. */
  value?: number;
  flag: FlagLetter;
}
type Hour = Map<Quantity, Mean>;

const HOUR = 3600;
const ABSENT: Mean = { flag: "Md" };
/** The reports have no column for these. */
const ONLY_FOR_FLOW: readonly Quantity[] = ["velocity", "pressure"];

const DERIVED = t(
  "The dry standard flow of each hour is worked out from that hour's means, by HJ 76 equations B12 to B14.",
  "各小时的标干流量按 HJ 76 式 B12～B14 由该小时的均值算得。",
  "各時間の乾き標準流量は、その時間の平均値から HJ 76 の式 B12～B14 で求めました。",
);

async function meansOf(
  { starts, step, flags }: Series,
  reading: Reading,
  pause: Pause,
): Promise<[Seconds, Mean][]> {
  const rankAt = flagRanker(flags, reading.column);
  const [ranks, values] = [new Uint8Array(starts.length), new Float64Array(starts.length)];
  const kept: [Seconds, Mean][] = [];
  await eachRow(starts.length, pause, (row) => {
    if (Number.isNaN(starts[row])) return;
    const flagged = rankAt(row);
    ranks[row] = flagged === VALID ? reading.gapAt(row) : flagged;
    values[row] = reading.valueAt(row);
    if (step < 60) return;
    const value = Number.isNaN(values[row]) ? undefined : values[row];
    kept.push([starts[row], { value, flag: letterOf(FLAG_CLASSES[ranks[row]]) }]);
  });
  if (step === 60) return kept;
  const means = averages({ times: starts, ranks, values: [values] }, hours(step));
  return means.map(({ start, mean, flag }) => [start, { value: mean, flag }]);
}

/** It is valid only when all that it comes from is. */
function derivedFlow(hour: Hour, { from, flowOf }: Derivation): Mean | Fault {
  const invalid = from
    .map((each) => (hour.get(each) ?? ABSENT).flag)
    .filter((flag) => flag !== "N");
  if (invalid.length > 0) return { flag: invalid.sort((a, b) => rankOf(a) - rankOf(b))[0] };
  const value = flowOf((quantity) => hour.get(quantity)?.value ?? NaN);
  return value instanceof Fault ? value : { value, flag: "N" };
}

function noFlow(start: Seconds, fault: Fault): Text {
  const hour = showTime(start).slice(0, 16);
  const lead = t(
    `No flow for the hour from ${hour}: `,
    `${hour} 起的小时无法计算流量：`,
    `${hour} からの 1 時間は流量を計算できません：`,
  );
  return translate((language) => lead[language] + fault.message(language));
}

function inputsOf(start: Seconds, hour: Hour): HourInputs {
  const cells: Record<string, number | string> = {};
  const flags = new Map<Quantity, FlagLetter>();
  for (const [quantity, { value, flag }] of hour) {
    const channel = channelOf(quantity);
    if (ONLY_FOR_FLOW.includes(quantity)) continue;
    if (quantity === channel || !hour.has(channel)) flags.set(channel, flag);
    // A corrected value has no flag of its own in the reports.
    const isShown =
      quantity === channel || flag === "N" || flag === (hour.get(channel)?.flag ?? flag);
    if (value !== undefined && isShown) cells[quantity.replace("_c", "C")] = asShown(value);
  }
  const [common, ...others] = new Set(flags.values());
  if (others.length === 0) cells.flag = common;
  else for (const [channel, flag] of flags) if (flag !== "N") cells[`${channel}Flag`] = flag;
  return { time: start / SECONDS_PER_DAY, ...cells };
}

function missingHours(count: number): Text {
  return t(
    `Hours without any record, between the first and the last: ${count}. They count as missing.`,
    `首末记录之间有 ${count} 个小时没有任何记录，按缺失处理。`,
    `最初と最後の記録の間に、記録のない時間が ${count} あります。欠測として扱います。`,
  );
}

export async function hoursOf(series: Series, notes: Notes, pause: Pause): Promise<HourInputs[]> {
  const { starts, readings, derivation } = series;
  if (derivation) notes.add(DERIVED);
  const recorded = new Set<Seconds>();
  let last: Seconds | undefined;
  await eachRow(starts.length, pause, (row) => {
    const hour = Math.floor(starts[row] / HOUR) * HOUR;
    if (hour !== last) recorded.add((last = hour));
  });
  recorded.delete(NaN);
  const ordered = [...recorded].sort((a, b) => a - b);
  const byStart = new Map(ordered.map((start): [Seconds, Hour] => [start, new Map()]));
  for (const [at, [quantity, reading]] of [...readings].entries()) {
    for (const [start, mean] of await meansOf(series, reading, pause))
      byStart.get(start)?.set(quantity, mean);
    await pause((at + 1) / readings.size);
  }
  const missing = (ordered[ordered.length - 1] - ordered[0]) / HOUR + 1 - ordered.length;
  if (missing > 0) notes.add(missingHours(missing));
  return [...byStart].map(([start, hour]) => {
    const flow = derivation && derivedFlow(hour, derivation);
    if (flow instanceof Fault) notes.add(noFlow(start, flow));
    if (flow) hour.set("flow", flow instanceof Fault ? ABSENT : flow);
    return inputsOf(start, hour);
  });
}
