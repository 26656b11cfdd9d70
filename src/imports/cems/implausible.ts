/** Rows and figures that carry no flag, but cannot be what was measured. */
import { type Text, asShown, t } from "../../core";
import { VALID, rankOf } from "../../standards/hj/series/flags";
import { eachRow } from "../pace";
import { type Context, aboutColumn } from "./context";
import { MOST_OXYGEN } from "./doubts";
import { type FlagColumn, flagRanker } from "./flags";
import { choicesOf } from "../interview";
import { type Quantity, channelOf, isPollutant } from "./quantities";
import type { Reading } from "./readings";
import type { Records } from "./records";
import { aboutRows } from "./sheet";

type Readings = ReadonlyMap<Quantity, Reading>;

const MISSING = rankOf("Md");
const SAMPLED_ROWS = 2000;
/** A spike is this many times the upper quartile of its column. */
const SPIKE = 100;
/** A day's volume in an hour's place is 24 times the flow around it. */
const LONE_FLOW = 12;
/** In mg/m³: a clean stack reads near 0, so a figure below this must stand out five times as far. */
const LEAST_SPIKE = 100;
/** Above these, in mg/m³ and m³/h, it is enough that a tenth of the figures is far lower. */
const [HIGH_CONCENTRATION, HIGH_FLOW] = [1000, 1e7];
/** Analysers drift below zero, but not by more. */
const DRIFT = 10;
const POSSIBLE: Partial<Record<Quantity, [number, number]>> = {
  o2: [-0.9, MOST_OXYGEN],
  moisture: [-0.9, 100],
  temperature: [-60, 1500],
};

const DEAD = t(
  "Every channel is 0, or the same figure below it: nothing was measured, so the row is a gap.",
  "所有通道均为 0 或同一负值：未测得数据，该行按缺失处理。",
  "すべての項目が 0 または同じ負の値です。測定されていないため、欠測としました。",
);
const ZEROS = t(
  "the gases all read 0, and no flag says why. What was it?",
  "各气体读数均为 0，且没有标记说明原因。当时是什么情况？",
  "ガスの値がすべて 0 で、理由を示すフラグがありません。どの状態でしたか。",
);
const ZERO_NOTE = t("The gases all read 0.", "各气体读数均为 0。", "ガスの値がすべて 0 です。");
const ZERO_CHOICES = choicesOf({
  gap: t("Nothing was measured", "未测得数据，按缺失处理", "測定されていない（欠測）"),
  stopped: t("The source was stopped", "停运", "発生源が停止していた"),
  valid: t("They are readings", "数据有效", "有効な測定値"),
});
const OUTLIER = t(
  "the figure is far from the others, or is not possible.",
  "该数值与其他数值相差悬殊，或不可能出现。",
  "ほかの値から大きく外れているか、あり得ない値です。",
);
const OUTLIER_CHOICES = choicesOf({
  gap: t("No, take them as gaps", "否，按缺失处理", "いいえ（欠測とする）"),
  valid: t("Yes, they are readings", "是，数据有效", "はい（有効とする）"),
});

function areReadings(value: number): Text {
  const shown = Number(asShown(value).toPrecision(6));
  return t(
    `a spike or an impossible figure, such as ${shown}. Are such figures true readings?`,
    `有突变值或不可能的数值，如 ${shown}。这类数值是真实读数吗？`,
    `${shown} など、突出した値またはあり得ない値があります。実際の測定値ですか。`,
  );
}

function flagFor(length: number, rows: readonly number[], rank: number): FlagColumn {
  const ranks = new Uint8Array(length).fill(VALID);
  for (const row of rows) ranks[row] = rank;
  return { columns: [], ranks };
}

/** A stopped source still has O2 and a temperature. Without those channels, only the user knows. */
export async function deadRows(
  { sheet, notes, interview, pause }: Context,
  { starts }: Records,
  readings: Readings,
  flags: readonly FlagColumn[],
): Promise<FlagColumn[]> {
  const pollutants = [...readings].filter(([id]) => isPollutant(id)).map(([, reading]) => reading);
  const [oxygen, flow, temperature] = (["o2", "flow", "temperature"] as const).map((id) =>
    readings.get(id),
  );
  const witness = oxygen ?? flow;
  const gases = [...pollutants, witness ?? []].flat();
  if (pollutants.length === 0 || gases.length < 2) return [];
  const rankers = pollutants.map(({ column }) => flagRanker(flags, column));
  const writtenAt = ({ column }: Reading, row: number): number => sheet.columns[column].values[row];
  const [dead, unsure]: number[][] = [[], []];
  await eachRow(starts.length, pause, (row) => {
    if (Number.isNaN(starts[row]) || (witness ?? gases[0]).valueAt(row) > 0) return;
    const present = (all: Reading[]): Reading[] => all.filter((each) => each.gapAt(row) === VALID);
    const isFlat = (all: Reading[]): boolean =>
      all.every(
        (each) => writtenAt(each, row) === writtenAt(all[0], row) && writtenAt(each, row) <= 0,
      );
    const read = present(gases);
    if (read.length < 2 || !isFlat(read) || !rankers.some((rank) => rank(row) === VALID)) return;
    const all = present([...readings.values()]);
    const isTelling = all.some((each) => each === oxygen || each === temperature);
    if (isFlat(all) && isTelling) dead.push(row);
    else unsure.push(row);
  });
  for (const row of dead) notes.add(DEAD, sheet.rowNumbers[row]);
  for (const row of unsure) notes.add(ZERO_NOTE, sheet.rowNumbers[row]);
  const found = dead.length > 0 ? [flagFor(starts.length, dead, MISSING)] : [];
  if (unsure.length === 0) return found;
  const answer = interview.choose("zeros", aboutRows(sheet, unsure, ZEROS), ZERO_CHOICES);
  const rank = answer === "stopped" ? rankOf("F") : MISSING;
  return answer === "valid" ? found : [...found, flagFor(starts.length, unsure, rank)];
}

/** The lowest and the highest figure that raise no doubt, given a column's usual ones in order. */
function boundsOf(quantity: Quantity, usual: Float64Array): [number, number] {
  const [tenth, quartile] = [0.1, 0.75].map(
    (share) => usual[Math.floor((usual.length - 1) * share)],
  );
  if (POSSIBLE[quantity] || usual.length < 3) return POSSIBLE[quantity] ?? [-Infinity, Infinity];
  const isFlow = !isPollutant(quantity);
  const high = Math.max(isFlow ? HIGH_FLOW : HIGH_CONCENTRATION, tenth * SPIKE);
  const spike = Math.max(
    isFlow ? 0 : Math.min(LEAST_SPIKE, quartile * SPIKE * 5),
    quartile * SPIKE,
  );
  return [-Math.max(DRIFT, quartile), Math.min(spike, high)];
}

async function outliersIn(
  { pause }: Context,
  { starts }: Records,
  [quantity, { valueAt }]: [Quantity, Reading],
  rankAt: (row: number) => number,
): Promise<number[]> {
  const counts = (row: number): boolean => !Number.isNaN(starts[row]) && rankAt(row) === VALID;
  const sample: number[] = [];
  // An odd stride does not fall in step with hours or stacks.
  const stride = Math.floor(starts.length / SAMPLED_ROWS / 30) * 30 + 1;
  for (let row = 0; row < starts.length; row += stride)
    if (counts(row) && valueAt(row) > 0) sample.push(valueAt(row));
  const usual = Float64Array.from(sample).sort();
  const [low, high] = boundsOf(quantity, usual);
  const lone =
    quantity === "flow" && usual.length > 2
      ? usual[Math.floor((usual.length - 1) * 0.75)] * LONE_FLOW
      : NaN;
  const rows: number[] = [];
  await eachRow(starts.length, pause, (row) => {
    const value = valueAt(row);
    const standsAlone =
      value > lone && [row - 1, row + 1].every((near) => !(valueAt(near) > value / 4));
    if ((value < low || value > high || standsAlone) && counts(row)) rows.push(row);
  });
  return rows;
}

/** Corrected figures are not judged: they enter no total, and soar when O2 is high. */
export async function outliers(
  context: Context,
  records: Records,
  readings: Readings,
  flags: readonly FlagColumn[],
): Promise<FlagColumn[]> {
  const { sheet, notes, interview } = context;
  const found: FlagColumn[] = [];
  // Stacks differ in size, and the report waits for one to be chosen anyway.
  if (records.stacks.length > 1) return found;
  for (const [quantity, reading] of readings) {
    const { column } = reading;
    if (channelOf(quantity) !== quantity || quantity === "pressure" || quantity === "load")
      continue;
    const rows = await outliersIn(context, records, [quantity, reading], flagRanker(flags, column));
    if (rows.length === 0) continue;
    const note = aboutColumn(sheet, column, OUTLIER);
    for (const row of rows) notes.add(note, sheet.rowNumbers[row]);
    const text = aboutColumn(sheet, column, areReadings(reading.valueAt(rows[0])));
    const id = `spikes:${sheet.letters[column]}`;
    if (interview.choose(id, aboutRows(sheet, rows, text), OUTLIER_CHOICES) === "valid") continue;
    const covers = [...readings].filter(([other]) => channelOf(other) === quantity);
    found.push({
      ...flagFor(records.starts.length, rows, MISSING),
      covers: covers.map(([, each]) => each.column),
    });
  }
  return found;
}
