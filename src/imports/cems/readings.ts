/** The figures of the chosen columns, in our units. */
import { Sum, type Text, number, showCell, t } from "../../core";
import { columnName } from "../../sheets/address";
import { VALID, classOfGap, isSentinel, rankOf } from "../../standards/hj/series/flags";
import { type Column, KIND } from "./column";
import { type Context, aboutColumn } from "./context";
import { choicesOf, plainChoice } from "./interview";
import { eachRow } from "../pace";
import type { Quantity } from "./quantities";
import type { Records } from "./records";
import { NO_FIGURES } from "./roles";
import { factorOf, showUnit, unitsOf } from "./units";

export interface Reading {
  column: number;
  /** The unit in the file. */
  unit: string;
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
  "1e4m3": t("×10⁴ m³ in each record", "每条记录的万 m³", "記録ごとの ×10⁴ m³"),
};
const RATED = t(
  "The load is not in %. What is the rated output, in the load's unit?",
  "负荷的单位不是 %。额定出力是多少（与负荷同单位）？",
  "負荷の単位が % ではありません。定格出力はいくつですか（負荷と同じ単位）。",
);
const WHICH_MARK = t(
  "Figures such as 1,234 or 1.234 can be read in two ways. Which is the decimal mark?",
  "1,234 或 1.234 这样的数值有两种读法。小数点用的是哪个符号？",
  "1,234 や 1.234 は 2 通りに読めます。小数点はどちらの記号ですか。",
);
const MARKS = choicesOf({
  point: t("The point: 1,234.5", "句点：1,234.5", "ピリオド：1,234.5"),
  comma: t("The comma: 1.234,5", "逗号：1.234,5", "カンマ：1.234,5"),
});
const SENTINEL = t(
  "−9999 or 9999.99 stands for no reading, and is taken as a gap.",
  "−9999 或 9999.99 表示无读数，按缺失处理。",
  "−9999 と 9999.99 は欠測を表すため、欠測として扱いました。",
);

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
  return interview.choose("decimal", WHICH_MARK, MARKS, shown);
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
  const [id, text] = [`unit:${columnName(at)}`, aboutColumn(sheet, at, WHICH_UNIT)];
  return interview.choose(id, text, choices, likeFraction ? undefined : unit) ?? unit;
}

async function readColumn(
  context: Context,
  { starts, step, stacks, stackOf }: Records,
  [quantity, at]: [Quantity, number],
  mark: string | undefined,
): Promise<Reading | undefined> {
  const { sheet, notes, interview, pause } = context;
  const column = sheet.columns[at];
  const { kinds, values } = column;
  const scale = scales(quantity, mark);
  const figureAt = (row: number): number => {
    const figure = values[row] * scale[kinds[row]];
    return isSentinel(figure) ? NaN : figure;
  };
  const gapRanks = column.texts
    .map((text) => classOfGap(text))
    .map((found) => found && rankOf(found));
  const sentinel = aboutColumn(sheet, at, SENTINEL);
  let unreadable: Text | undefined;
  function noteGap(row: number): void {
    const kind = kinds[row];
    if (kind === KIND.blank || (kind === KIND.text && gapRanks[values[row]] !== undefined)) return;
    if (isSentinel(values[row])) return notes.add(sentinel, sheet.rowNumbers[row]);
    if (!mark && (kind === KIND.dotted || kind === KIND.commaed)) return;
    unreadable ??= aboutColumn(sheet, at, notAFigure(column.textAt(row)));
    notes.add(unreadable, sheet.rowNumbers[row]);
  }

  const sums = Array.from({ length: stacks.length || 1 }, () => new Sum());
  let highest = -Infinity;
  await eachRow(starts.length, pause, (row) => {
    if (Number.isNaN(starts[row])) return;
    const figure = figureAt(row);
    if (Number.isNaN(figure)) return noteGap(row);
    sums[stackOf[row]].add(figure);
    if (figure > highest) highest = figure;
  });
  if (highest === -Infinity) {
    if (mark) notes.add(aboutColumn(sheet, at, NO_FIGURES));
    return undefined;
  }
  const unit = chooseUnit(context, quantity, at, highest);
  const rated =
    unit === "output" ? interview.ask("rated-output", RATED, number({ above: 0 })) : undefined;
  const factor = unit === undefined ? NaN : factorOf(quantity, unit, { step, rated });
  if (unit === undefined || Number.isNaN(factor) || !mark) return undefined;
  return {
    column: at,
    unit,
    sums: sums.map(({ total }) => total * factor),
    valueAt: (row) => figureAt(row) * (kinds[row] === KIND.points ? 1 : factor),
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
  for (const entry of chosen) {
    const reading = await readColumn(context, records, entry, mark);
    if (reading) readings.set(entry[0], reading);
  }
  return readings;
}
