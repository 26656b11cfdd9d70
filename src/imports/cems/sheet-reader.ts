/** Sorts one table's rows into header, records and the lines around them. */
import { type Text, isBlank, parseTime, t } from "../../core";
import { FileError } from "../../files/file-error";
import type { Batch, Table, TableCell } from "../../files/tables/table";
import { columnName } from "../../sheets/address";
import { isCaption } from "../../standards/hj/series/records";
import type { Column } from "./column";
import { type Facts, factsIn } from "./facts";
import { headingOf } from "./headers";
import { FOOTER, type Header, findHeader, isFigure, lineOf, opensTable } from "./layout";
import { Notes } from "../notes";
import { type Doubt, type ExportSheet, type Line, columnFor } from "./sheet";

/** A year of minutes for five stacks has 2.6 million rows. */
const MOST_ROWS = 3_000_000;
export const MOST_CELLS = 60_000_000;
const MOST_COLUMNS = 512;
/** The header must stand within this many rows that are not blank. */
const HEAD_ROWS = 60;
const MOST_LINES = 500;
const UNNAMED = headingOf([]);

export const CAPTION = t(
  "Skipped: a footer, a title or a repeated header.",
  "已跳过：表尾、标题或重复的表头。",
  "読み飛ばしました：集計行、表題、または見出しの繰り返しです。",
);
const OTHER_TABLE = t(
  "Skipped: a further table with other columns. Import it from a file of its own.",
  "已跳过：列不相同的另一张表。请另存为单独的文件后导入。",
  "読み飛ばしました：列の異なる別の表です。別のファイルにして取り込んでください。",
);
const SHORT_ROW = t(
  "Has fewer fields than the header. Check that none is missing in the middle.",
  "字段数少于表头。请检查中间是否缺少字段。",
  "見出しより項目が少ない行です。途中の項目が抜けていないか確認してください。",
);
export function tooLarge(): Text {
  const [rows, cells] = [MOST_ROWS, MOST_CELLS].map((count) => count.toLocaleString("en"));
  return t(
    `The file is past the limit of ${rows} rows or ${cells} cells. Split it, by stack or by period.`,
    `文件超过 ${rows} 行或 ${cells} 个单元格的上限。请按排放口或时段拆分。`,
    `ファイルが上限（${rows} 行または ${cells} セル）を超えています。排出口または期間で分割してください。`,
  );
}

function tooManyFields(row: number): Text {
  return t(
    `Row ${row} has more fields than the header, so its figures may have shifted. Look for a decimal comma or a thousands separator outside quotes.`,
    `第 ${row} 行的字段数多于表头，数值可能已错位。请检查是否有未加引号的小数逗号或千位分隔符。`,
    `${row} 行目は見出しより項目が多く、値がずれているおそれがあります。引用符のない小数点のカンマや桁区切りがないか確認してください。`,
  );
}

function cutShort(row: number): Text {
  return t(
    `The file is cut short in row ${row}. Save or download it again.`,
    `文件在第 ${row} 行被截断，请重新保存或下载。`,
    `ファイルが ${row} 行目で切れています。保存またはダウンロードし直してください。`,
  );
}

function otherRecords(row: number): Doubt {
  const what = t(
    `From row ${row} on, records stand under another header, and are left out. To include them, save them as a file of their own and import both.`,
    `自第 ${row} 行起的记录位于另一个表头之下，未予导入。如需纳入，请将其另存为单独的文件并一并导入。`,
    `${row} 行目以降の記録は別の見出しの下にあり、取り込んでいません。含めるには、別のファイルに保存して両方を取り込んでください。`,
  );
  return { key: String(row), what };
}

export function isRecord(cells: readonly TableCell[]): boolean {
  return cells.filter(isFigure).length > 1 && cells.slice(0, 3).some((cell) => parseTime(cell));
}

/** Words alone, or a label such as 倍率 where the time would stand. */
function isRemark(cells: readonly TableCell[], key: number): boolean {
  if (cells.some(isFigure)) return isCaption(cells[key] ?? null);
  const filled = new Set(cells.filter((cell) => !isBlank(cell)));
  return (
    filled.size === 1 || !(hasLeadingDigit(cells[key]) || cells.some((cell) => parseTime(cell)))
  );
}

function hasLeadingDigit(cell: TableCell | undefined): boolean {
  return typeof cell === "number" || /^\s*\d/.test(cell ?? "");
}

/** Takes a table's rows one by one. */
export class SheetReader {
  header?: Header;
  /** Its first row that is not blank. */
  opening?: TableCell[];
  private head: { cells: TableCell[]; number: number }[] | undefined = [];
  private headerLines = new Set<string>();
  private columns: Column[] = [];
  /** The columns that time or count the rows. */
  private keys: number[] = [];
  private readonly rowNumbers: number[] = [];
  private readonly blocks: (Facts & { from: number })[] = [{ from: 0 }];
  private readonly notes = new Notes();
  private readonly lines = new Map<string, Line>();
  private readonly doubts: Doubt[] = [];
  private count = 0;
  /** The columns with a header, or before one. */
  private named = 0;
  /** The first of the rows with too few fields that stand together at the end. */
  private firstShortRow?: number;
  private otherTable?: { from: number; isDoubted: boolean };

  constructor(readonly table: Table) {}

  /** Whether its first rows have shown that it holds no flue gas data. */
  get isOther(): boolean {
    return !this.head && !this.header;
  }

  get cellCount(): number {
    return this.rowNumbers.length * this.columns.length;
  }

  /** The lines of a text file are much alike, so its start tells if it is well past the limit. */
  willOverflow(done: number): boolean {
    const isTelling = this.table.delimited === true && this.count > MOST_ROWS / 20;
    return isTelling && this.count / done > MOST_ROWS * 1.2;
  }

  addBatch({ rows, numbers, skipped = [] }: Batch): void {
    for (const [why, number] of skipped) this.notes.add(why, number);
    rows.forEach((cells, at) => this.add(cells, numbers?.[at] ?? this.count + 1));
  }

  /** The sheet with the lines around its table; undefined if it has no figures. */
  finish(): [ExportSheet, Line[]] | undefined {
    this.endHead();
    const { header, columns, rowNumbers, blocks, count, doubts } = this;
    const hasFigures = (column: Column, at: number): boolean =>
      at < this.named && column.hasFigures && !this.keys.includes(at);
    if (!header || !columns.some(hasFigures)) return;
    // A line end would have added a blank row.
    if (this.firstShortRow === count) throw new FileError(cutShort(count));
    const { name, file, serialShift = 0 } = this.table;
    const headings = columns.map((_, at) => header.headings[at] ?? UNNAMED);
    const [letters, notes] = [columns.map((_, at) => columnName(at)), this.notes.all];
    return [
      { name, file, headings, columns, letters, rowNumbers, blocks, serialShift, notes, doubts },
      [...this.lines.values()],
    ];
  }

  private add(cells: TableCell[], number: number): void {
    if (++this.count > MOST_ROWS) throw new FileError(tooLarge());
    if (this.isOther || cells.every(isBlank)) return;
    this.opening ??= cells;
    if (!this.head) this.addBody(cells, number);
    else if (this.head.push({ cells: cells.slice(0, MOST_COLUMNS), number }) === HEAD_ROWS) {
      this.endHead();
    }
  }

  private endHead(): void {
    const { head } = this;
    if (!head) return;
    this.head = undefined;
    this.header = findHeader(head.map(({ cells }) => cells));
    if (!this.header) return;
    const { from, to, headings } = this.header;
    this.named = headings.map(({ parts }) => parts.length > 0).lastIndexOf(true) + 1;
    this.columns = headings.slice(0, this.named).map(columnFor);
    this.keys = headings.flatMap(({ role }, at) => (/^(time|date|counter)$/.test(role) ? at : []));
    this.headerLines = new Set(head.slice(from, to).map(({ cells }) => lineOf(cells)));
    for (const { cells, number } of head.slice(0, from)) {
      this.addFacts(lineOf(cells));
      this.addLine({ text: lineOf(cells), row: number, isAbove: true });
    }
    head.slice(to).forEach(({ cells, number }) => this.addBody(cells, number));
  }

  private addLine(line: Line): void {
    if (this.lines.size < MOST_LINES && !this.lines.has(line.text)) this.lines.set(line.text, line);
  }

  private addFacts(line: string): boolean {
    const facts = factsIn(line);
    if (Object.keys(facts).length === 0) return false;
    const from = this.rowNumbers.length;
    const last = this.blocks[this.blocks.length - 1];
    if (last.from === from) Object.assign(last, facts);
    else this.blocks.push({ ...last, ...facts, from });
    return true;
  }

  /** Whether a row is no record but a line about them. Nearly every record shows by its first cell. */
  private passOver(cells: TableCell[], number: number): boolean {
    const looksTimed = hasLeadingDigit(cells[this.keys[0] ?? 0]);
    if (looksTimed && !this.otherTable && !FOOTER.test(String(cells[0]))) {
      if (!isBlank(cells[1]) && cells[0] !== cells[1]) return false;
      if (cells.some(isFigure) || !/\p{L}{2}/u.test(lineOf(cells).replace(/[AP]M|UTC|GMT/i, "")))
        return false;
    }
    const line = lineOf(cells);
    const [isHeader, isWords] = [this.headerLines.has(line), !cells.some(isFigure)];
    if (isHeader) this.otherTable = undefined;
    else if (isWords && opensTable(cells)) this.otherTable ??= { from: number, isDoubted: false };
    else if (isRemark(cells, this.keys[0] ?? 0))
      this.addLine({ text: line, row: number, isAbove: false });
    const isRow = !isWords && isRecord(cells);
    const isAbout = (!isRow && this.addFacts(line)) || isHeader || FOOTER.test(line);
    const { otherTable } = this;
    if (otherTable?.isDoubted === false && !isAbout && looksTimed && !isWords) {
      otherTable.isDoubted = true;
      this.doubts.push(otherRecords(otherTable.from));
    }
    if (isAbout || otherTable) this.notes.add(isAbout ? CAPTION : OTHER_TABLE, number);
    return isAbout || otherTable !== undefined;
  }

  /** Cells to the right of the header get columns too, so that a status among them is seen. */
  private widen(cells: readonly TableCell[]): void {
    let width = Math.min(cells.length, MOST_COLUMNS);
    while (width > this.columns.length && isBlank(cells[width - 1])) width--;
    while (this.columns.length < width) {
      const column = columnFor(UNNAMED);
      this.rowNumbers.forEach(() => column.add());
      this.columns.push(column);
    }
  }

  private addBody(cells: TableCell[], number: number): void {
    if (this.passOver(cells, number)) return;
    const { columns } = this;
    const width = this.header?.headings.length ?? 0;
    const isShort =
      this.table.delimited && cells.length < this.named && cells.some(hasLeadingDigit);
    this.firstShortRow = isShort ? (this.firstShortRow ?? number) : undefined;
    if (isShort) this.notes.add(SHORT_ROW, number);
    if (this.table.delimited && cells.length > width && isFigure(cells[width])) {
      throw new FileError(tooManyFields(number));
    }
    if (cells.every((cell, at) => at >= this.named || isBlank(cell))) return;
    if (cells.length > columns.length) this.widen(cells);
    for (let at = 0; at < columns.length; at++) columns[at].add(cells[at]);
    this.rowNumbers.push(number);
  }
}
