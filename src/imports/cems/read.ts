/** Reads the tables of an export into columns, before any question is answered. */
import { type Text, isBlank, t } from "../../core";
import { FileError, asFileError } from "../../files/file-error";
import type { Table, TableCell } from "../../files/tables/table";
import { Column } from "./column";
import type { Heading } from "./headers";
import { type Facts, type Header, factsIn, findHeader, lineOf, opensTable } from "./layout";
import { type Note, Notes } from "./notes";
import { type Watcher, pacer } from "../pace";

/** A year of minutes for five stacks has 2.6 million rows. */
const MOST_ROWS = 3_000_000;
const MOST_CELLS = 60_000_000;
const MOST_COLUMNS = 512;
/** The header must stand within this many rows that are not blank. */
const HEAD_ROWS = 60;

/** One sheet of flue gas data. */
export interface ExportSheet {
  name: string;
  headings: readonly Heading[];
  /** The rows under the header that are neither blank nor captions. */
  columns: readonly Column[];
  /** For each of those rows, its number in the file. */
  rowNumbers: readonly number[];
  /** What the lines above say, from a row on. A file may hold one daily form after another. */
  blocks: readonly (Facts & { from: number })[];
  serialShift: number;
  notes: readonly Note[];
}

const FOOTER = /^(平均|最大|最小|样本数|[日月年]?排放总量|合计|总计|小计|[日月年]均值|上报单位)/;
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
const NO_GAS = t(
  "No table of flue gas data was found. It needs a header such as 监测时间, 颗粒物, SO2, NOx or 氧含量 above rows of figures, in UTF-8, UTF-16 or GBK, split by commas, semicolons or tabs.",
  "未找到烟气数据表。数据行上方须有“监测时间”“颗粒物”“SO2”“NOx”“氧含量”等表头；文本须为 UTF-8、UTF-16 或 GBK 编码，以逗号、分号或制表符分隔。",
  "排ガスデータの表が見つかりません。数値の行の上に「监测时间」「颗粒物」「SO2」「NOx」「氧含量」などの見出しが必要です。テキストは UTF-8、UTF-16、GBK のいずれかで、カンマ、セミコロン、タブ区切りにしてください。",
);
const NO_FIGURES = t(
  "The table has a header but no rows of figures under it.",
  "表格只有表头，下方没有数据行。",
  "表に見出しはありますが、その下に数値の行がありません。",
);

function tooLarge(): Text {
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

function hasLeadingDigit(cell: TableCell | undefined): boolean {
  return typeof cell === "number" || /^\s*\d/.test(cell ?? "");
}

function isFigure(cell: TableCell): boolean {
  return typeof cell === "number" || /^\s*-?\d[\d.,]*\s*$/.test(cell ?? "");
}

/** Takes a table's rows one by one. */
class SheetReader {
  header?: Header;
  private head: { cells: TableCell[]; number: number }[] | undefined = [];
  private headerLines = new Set<string>();
  private columns: Column[] = [];
  /** The columns that time or count the rows. */
  private keys: number[] = [];
  private readonly rowNumbers: number[] = [];
  private readonly blocks: (Facts & { from: number })[] = [{ from: 0 }];
  private readonly notes = new Notes();
  private count = 0;
  /** The first of the rows with too few fields that stand together at the end. */
  private firstShortRow?: number;
  private inOtherTable = false;

  constructor(private readonly table: Table) {}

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

  add(cells: TableCell[]): void {
    if (++this.count > MOST_ROWS) throw new FileError(tooLarge());
    if (this.isOther || cells.every(isBlank)) return;
    if (!this.head) this.addBody(cells, this.count);
    else if (
      this.head.push({ cells: cells.slice(0, MOST_COLUMNS), number: this.count }) === HEAD_ROWS
    ) {
      this.endHead();
    }
  }

  finish(): ExportSheet | undefined {
    this.endHead();
    const { header, columns, rowNumbers, blocks, count } = this;
    if (!header || !columns.some((each, at) => each.hasFigures && !this.keys.includes(at))) return;
    // A line end would have added a blank row.
    if (this.firstShortRow === count) throw new FileError(cutShort(count));
    const { name, serialShift = 0 } = this.table;
    const [{ headings }, notes] = [header, this.notes.all];
    return { name, headings, columns, rowNumbers, blocks, serialShift, notes };
  }

  private endHead(): void {
    const { head } = this;
    if (!head) return;
    this.head = undefined;
    this.header = findHeader(head.map(({ cells }) => cells));
    if (!this.header) return;
    const { from, to, headings } = this.header;
    const named = headings.map(({ parts }) => parts.length > 0).lastIndexOf(true) + 1;
    this.columns = Array.from({ length: named }, () => new Column());
    this.keys = headings.flatMap(({ role }, at) => (/^(time|date|counter)$/.test(role) ? at : []));
    this.headerLines = new Set(head.slice(from, to).map(({ cells }) => lineOf(cells)));
    head.slice(0, from).forEach(({ cells }) => this.addFacts(lineOf(cells)));
    head.slice(to).forEach(({ cells, number }) => this.addBody(cells, number));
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
    if (looksTimed && !this.inOtherTable && !FOOTER.test(String(cells[0]))) return false;
    const line = lineOf(cells);
    if (this.headerLines.has(line)) this.inOtherTable = false;
    else if (!cells.some(isFigure) && opensTable(cells)) this.inOtherTable = true;
    const isCaption = this.addFacts(line) || this.headerLines.has(line) || FOOTER.test(line);
    if (isCaption || this.inOtherTable) this.notes.add(isCaption ? CAPTION : OTHER_TABLE, number);
    return isCaption || this.inOtherTable;
  }

  private addBody(cells: TableCell[], number: number): void {
    if (this.passOver(cells, number)) return;
    const { columns } = this;
    const width = this.header?.headings.length ?? 0;
    const isShort =
      this.table.delimited && cells.length < columns.length && cells.some(hasLeadingDigit);
    this.firstShortRow = isShort ? (this.firstShortRow ?? number) : undefined;
    if (isShort) this.notes.add(SHORT_ROW, number);
    if (this.table.delimited && cells.length > width && isFigure(cells[width])) {
      throw new FileError(tooManyFields(number));
    }
    if (columns.every((_, at) => isBlank(cells[at]))) return;
    for (let at = 0; at < columns.length; at++) columns[at].add(cells[at]);
    this.rowNumbers.push(number);
  }
}

/** The sheets that hold flue gas data: at least one, or it throws a FileError. */
export async function readExport(
  tables: readonly Table[],
  watcher: Watcher = {},
): Promise<ExportSheet[]> {
  const pause = pacer(watcher);
  const readers = tables.map((table) => new SheetReader(table));
  try {
    for (const [at, reader] of readers.entries()) {
      for await (const { rows, done } of tables[at].batches()) {
        for (const cells of rows) reader.add(cells);
        if (reader.isOther) break;
        const cells = readers.reduce((total, { cellCount }) => total + cellCount, 0);
        if (cells > MOST_CELLS || reader.willOverflow(done)) throw new FileError(tooLarge());
        await pause((at + done) / tables.length);
      }
    }
  } catch (thrown) {
    // A cancellation, and a host's own error, go on as they are.
    const isOurs = watcher.signal?.aborted || (thrown instanceof Error && "text" in thrown);
    throw isOurs ? thrown : asFileError(thrown);
  }
  const sheets = readers.flatMap((reader) => reader.finish() ?? []);
  if (sheets.length > 0) return sheets;
  throw new FileError(readers.some(({ header }) => header) ? NO_FIGURES : NO_GAS);
}
