/** The figures of the chosen columns, in our units. */
import { Sum, type Text, number, showCell, t } from "../../core";
import { VALID, classOfGap, rankOf } from "../../standards/hj/series/flags";
import { type Column, KIND } from "./column";
import { type Context, aboutColumn } from "./context";
import { isField } from "./headers";
import { choicesOf, plainChoice } from "../interview";
import { askDecimalMark } from "../notation";
import { eachRow } from "../pace";
import { type Quantity, isPollutant } from "./quantities";
import type { Records } from "./records";
import { meterRises } from "./meter";
import { standInsOf } from "./stand-ins";
import { factorOf, showUnit, unitsOf, zeroOf } from "./units";

export interface Reading {
  column: number;
  /** The unit in the file. */
  unit: string;
  /** How its figures were changed, beyond their unit. */
  conversion?: Text;
  /** In our unit; NaN for a gap. */
  valueAt: (row: number) => number;
  /** The class of a gap, as `rankOf` gives it. */
  gapAt: (row: number) => number;
  /** Of all figures, flagged or not, for each stack. */
  sums: number[];
}

const MISSING = rankOf("Md");
/** Above these no figure is a fraction: 21% O2, 45% moisture and 120% load. */
const HIGHEST_FRACTION: Partial<Record<Quantity, number>> = { o2: 0.25, moisture: 0.5, load: 1.2 };
const HIGHEST_LOAD = 150;

const WHICH_UNIT = t("which unit is it in?", "单位是什么？", "単位は何ですか。");
const UNIT_NAMES: Readonly<Record<string, Text | undefined>> = {
  fraction: t("A fraction: 0.06 is 6%", "小数：0.06 即 6%", "小数：0.06 は 6%"),
  output: t("Output, such as MW or t/h", "出力，如 MW、t/h", "出力（MW、t/h など）"),
  m3: t("m³ in each record", "每条记录的 m³", "記録ごとの m³"),
  "1e3m3": t("×10³ m³ in each record", "每条记录的千 m³", "記録ごとの ×10³ m³"),
  "1e4m3": t("×10⁴ m³ in each record", "每条记录的万 m³", "記録ごとの ×10⁴ m³"),
};
const RATED = t(
  "The load is not in %. What is the rated output, in the load's unit?",
  "负荷的单位不是 %。额定出力是多少（与负荷同单位）？",
  "負荷の単位が % ではありません。定格出力はいくつですか（負荷と同じ単位）。",
);
const METER = t("rises of a meter", "累计值的增量", "積算値の増分");
const GAP_THEN = choicesOf({ yes: t("Take them as gaps", "按缺失处理", "欠測として扱う") });
/** "<3" is below the limit of detection, and "#DIV/0!" an error: both are plainly gaps. */
const HIDES_FIGURE = /^[^<≤#]*\d/;

function noReading(values: readonly number[]): Text {
  const list = values.map((value) => String(value).replace("-", "−")).join(", ");
  return t(
    `${list}: no reading, taken as a gap.`,
    `${list} 表示无读数，按缺失处理。`,
    `${list} は欠測を表すため、欠測として扱いました。`,
  );
}

function hiddenFigures(example: string): Text {
  const came = showCell(example);
  return t(
    `cells such as ${came} hold more than a figure. If they are readings, leave only the figure in the file.`,
    `${came} 等单元格除数值外还有其他内容。如果是有效读数，请在文件中只保留数值。`,
    `${came} などのセルには数値以外も含まれます。測定値であれば、ファイルで数値だけにしてください。`,
  );
}

/** A figure with the letter of an invalid state, "12.3(C)", is rightly a gap. */
function hidesFigure(text: string): boolean {
  const flagged = /^-?[\d.]+ ?\(?([^\d()]+)\)?$/.exec(text)?.[1];
  return HIDES_FIGURE.test(text) && !(flagged && classOfGap(flagged));
}

function notAFigure(example: string): Text {
  const came = showCell(example);
  return t(
    `a value such as ${came} is not a figure, and is taken as a gap.`,
    `${came} 等内容不是数值，按缺失处理。`,
    `${came} などは数値ではないため、欠測として扱いました。`,
  );
}

/** The file's other figures usually show its decimal mark. */
function decimalMark({ interview }: Context, columns: readonly Column[]): string | undefined {
  const has = (kind: number): boolean => columns.some(({ counts }) => counts[kind] > 0);
  const [point, comma] = (["point", "comma"] as const).map((mark) =>
    columns.some(({ marks }) => marks[mark]),
  );
  if (!has(KIND.commaed) && !(has(KIND.dotted) && comma)) return "point";
  const shown = point === comma ? undefined : point ? "point" : "comma";
  return askDecimalMark(interview, shown);
}

/** What a cell of each kind is multiplied by; NaN for a kind that is no figure. */
function scales(quantity: Quantity, mark: string | undefined): Float64Array {
  const byKind = new Float64Array(KIND.text + 1).fill(NaN);
  byKind[KIND.number] = 1;
  if (quantity in HIGHEST_FRACTION) byKind[KIND.points] = 1;
  if (mark) [byKind[KIND.dotted], byKind[KIND.commaed]] = mark === "point" ? [1, 1000] : [1000, 1];
  return byKind;
}

/** A unit that the figures make doubtful is used until the user answers; an unknown one is not. */
function chooseUnit(
  context: Context,
  quantity: Quantity,
  at: number,
  highest: number,
): string | undefined {
  const { sheet, interview } = context;
  const units = unitsOf(quantity);
  const { unit: stated } = sheet.headings[at];
  const mayDefault =
    !["pressure", "flow"].includes(quantity) && !(quantity === "load" && highest > HIGHEST_LOAD);
  const unit = units.find((each) => each === (stated ?? (mayDefault ? units[0] : undefined)));
  const likeFraction =
    highest > 0 &&
    highest <= (HIGHEST_FRACTION[quantity] ?? 0) &&
    sheet.columns[at].counts[KIND.points] === 0;
  const choices = units.map((id) => ({
    id,
    label: UNIT_NAMES[id] ?? plainChoice(showUnit(id)).label,
  }));
  const [id, text] = [`unit:${sheet.letters[at]}`, aboutColumn(sheet, at, WHICH_UNIT)];
  return interview.choose(id, text, choices, likeFraction ? undefined : unit) ?? unit;
}

/** The sum for each stack of what is not NaN, and the highest figure. */
export async function sumsOf(
  { pause }: Context,
  { starts, stacks, stackOf }: Records,
  figureAt: (row: number) => number,
  onGap?: (row: number) => void,
): Promise<{ sums: number[]; counts: Uint32Array; highest: number }> {
  const sums = Array.from({ length: stacks.length || 1 }, () => new Sum());
  const counts = new Uint32Array(sums.length);
  let highest = -Infinity;
  await eachRow(starts.length, pause, (row) => {
    if (Number.isNaN(starts[row])) return;
    const figure = figureAt(row);
    if (Number.isNaN(figure)) return onGap?.(row);
    sums[stackOf[row]].add(figure);
    counts[stackOf[row]]++;
    if (figure > highest) highest = figure;
  });
  return { sums: sums.map(({ total }) => total), counts, highest };
}

async function readColumn(
  context: Context,
  records: Records,
  [quantity, at]: [Quantity, number],
  mark: string | undefined,
): Promise<Reading | undefined> {
  const { sheet, notes, interview } = context;
  const column = sheet.columns[at];
  const { kinds, values } = column;
  const scale = scales(quantity, mark);
  const writtenAt = (row: number): number => values[row] * scale[kinds[row]];
  const standIns = standInsOf(quantity, records.starts, writtenAt);
  const readAt =
    standIns.length === 0
      ? writtenAt
      : (row: number): number => (standIns.includes(writtenAt(row)) ? NaN : writtenAt(row));
  const gapRanks = column.texts
    .map((text) => classOfGap(text))
    .map((found) => found && rankOf(found));
  const standIn = aboutColumn(sheet, at, noReading(standIns));
  let unreadable: Text | undefined;
  let hidden: string | undefined;
  function noteGap(row: number): void {
    const kind = kinds[row];
    if (kind === KIND.blank || (kind === KIND.text && gapRanks[values[row]] !== undefined)) return;
    if (standIns.includes(writtenAt(row))) return notes.add(standIn, sheet.rowNumbers[row]);
    if (!mark && (kind === KIND.dotted || kind === KIND.commaed)) return;
    unreadable ??= aboutColumn(sheet, at, notAFigure(column.textAt(row)));
    if (kind === KIND.text && !hidden && hidesFigure(column.textAt(row)))
      hidden = column.textAt(row);
    notes.add(unreadable, sheet.rowNumbers[row]);
  }

  const read = await sumsOf(context, records, readAt, noteGap);
  if (hidden && (isPollutant(quantity) || quantity === "flow")) {
    const text = aboutColumn(sheet, at, hiddenFigures(hidden));
    interview.choose(`ignore:${sheet.letters[at]}`, text, GAP_THEN);
  }
  if (read.highest === -Infinity) return undefined;
  const unit = chooseUnit(context, quantity, at, read.highest);
  const rated =
    unit === "output" ? interview.ask("rated-output", RATED, number({ above: 0 })) : undefined;
  if (unit === undefined || !mark) return undefined;
  const rises =
    quantity === "flow" ? meterRises(context, records, { at, unit, readAt }) : undefined;
  const figureAt = rises ? (row: number): number => rises.volumes[row] : readAt;
  const factor = factorOf(quantity, rises?.unit ?? unit, { step: records.step, rated });
  if (Number.isNaN(factor)) return undefined;
  const zero = zeroOf(unit);
  const { sums, counts } = rises ? await sumsOf(context, records, figureAt) : read;
  return {
    column: at,
    unit: rises?.unit ?? unit,
    conversion: rises && METER,
    sums: sums.map((total, stack) => (total - zero * counts[stack]) * factor),
    valueAt: (row) => (figureAt(row) - zero) * (kinds[row] === KIND.points ? 1 : factor),
    gapAt(row) {
      if (!Number.isNaN(figureAt(row))) return VALID;
      return (kinds[row] === KIND.text ? gapRanks[values[row]] : undefined) ?? MISSING;
    },
  };
}

/** A column is left out while its unit is not known. */
export async function takeReadings(
  context: Context,
  records: Records,
  chosen: ReadonlyMap<Quantity, number>,
): Promise<Map<Quantity, Reading>> {
  const mark = decimalMark(
    context,
    [...chosen.values()].map((at) => context.sheet.columns[at]),
  );
  const readings = new Map<Quantity, Reading>();
  const { sheet, interview } = context;
  const needsPressure = !chosen.has("flow") || interview.given("flow") === "actual";
  for (const entry of chosen) {
    const [quantity, at] = entry;
    // A log's pressure has no unit, which is only worth a question if the flow rests on it.
    const isIdle = quantity === "pressure" && !needsPressure && isField(sheet.headings[at]);
    if (isIdle && interview.given(`unit:${sheet.letters[at]}`) === undefined) continue;
    const reading = await readColumn(context, records, entry, mark);
    if (reading) readings.set(entry[0], reading);
  }
  return readings;
}
