/** Reads the tables of customs exports and finds their headers, before any question is answered. */
import { t } from "../../core";
import { FileError } from "../../files/file-error";
import { containerOf } from "../../files/open-package";
import { tablesIn } from "../../files/tables";
import { unicodeOf } from "../../files/tables/decode";
import type { Table, TableCell } from "../../files/tables/table";
import { type Watcher, pacer } from "../pace";
import { type NamedFile, readingFault, tablesOfEach } from "../sources";
import { type Heading, NEEDED, headingOf, neededAmong } from "./headers";

export const MOST_ROWS = 200_000;
const MOST_CELLS = 10_000_000;
/** The header must stand within this many rows that are not blank. */
const HEAD_ROWS = 200;

const [ROWS, CELLS] = [MOST_ROWS, MOST_CELLS].map((count) => count.toLocaleString("en"));
const TOO_LARGE = t(
  `The export is past the limit of ${ROWS} rows or ${CELLS} cells. Export one importer and year, or only chapters 25 to 31, 72, 73 and 76.`,
  `导出数据超过 ${ROWS} 行或 ${CELLS} 个单元格的上限。请只导出一个进口商一个年度的数据，或只导出第 25 至 31、72、73 和 76 章。`,
  `データが上限（${ROWS} 行または ${CELLS} セル）を超えています。1 輸入者の 1 年分、または第 25～31、72、73、76 類だけを出力してください。`,
);

/** A row that is not blank. */
export interface Row {
  /** As the user counts it. */
  number: number;
  cells: readonly TableCell[];
}

/** A header and its rows. Exports pasted one below another make several of one sheet. */
export interface Sheet extends Omit<Table, "batches"> {
  headings: readonly Heading[];
  /** Titles, and last the header. */
  head: readonly Row[];
  rows: readonly Row[];
  /** The number of the table's last row, blank or not. */
  end: number;
}

export function isFilled(cell: TableCell | undefined): boolean {
  return typeof cell === "string" ? cell.trim() !== "" : typeof cell === "number";
}

function headingsOf({ cells }: Row): Heading[] {
  return Array.from(cells, (cell) => headingOf(cell ?? null));
}

function hasFigure(cell: TableCell): boolean {
  return typeof cell === "number" || /^[\d .,/-]{4}/.test(cell ?? "");
}

function isFullHeader(row: Row): boolean {
  if (row.cells.some(hasFigure)) return false;
  return neededAmong(headingsOf(row).map(({ field }) => field)) === NEEDED.length;
}

function knownIn(row: Row): number {
  return new Set(headingsOf(row).flatMap(({ field }) => field ?? [])).size;
}

/** The first complete header; else the row with the most names that we know, or the most words. */
function headerAt(rows: readonly Row[]): number {
  const head = rows.slice(0, HEAD_ROWS);
  const full = head.findIndex(isFullHeader);
  if (full >= 0) return full;
  const scores = head.map((row) => {
    const words = new Set(row.cells.filter((cell) => isFilled(cell) && !hasFigure(cell)));
    // One name says little: "CN" is also China.
    return Math.max(0, knownIn(row) - 1) * 1e5 + words.size;
  });
  return scores.indexOf(Math.max(...scores));
}

function sheetsOf(table: Table, rows: readonly Row[], end: number): Sheet[] {
  if (rows.length === 0) return [];
  const { name, file, delimited, serialShift } = table;
  const names = (row: Row): string =>
    headingsOf(row)
      .map(({ text }) => text)
      .join("\n")
      .trimEnd();
  const headers = [headerAt(rows)];
  for (let at = headers[0] + 1; at < rows.length; at++) {
    if (isFullHeader(rows[at]) && names(rows[at]) !== names(rows[headers[headers.length - 1]]))
      headers.push(at);
  }
  return headers.map((at, part) => ({
    ...{ name, file, delimited, serialShift, end },
    headings: headingsOf(rows[at]),
    head: rows.slice(part === 0 ? 0 : at, at + 1),
    rows: rows.slice(at + 1, headers[part + 1]),
  }));
}

async function namesKnown(tables: readonly Table[]): Promise<number> {
  let most = 0;
  for (const table of tables) {
    for await (const { rows } of table.batches()) {
      for (const cells of rows.slice(0, HEAD_ROWS))
        most = Math.max(most, knownIn({ number: 0, cells }));
      break;
    }
  }
  return most;
}

/** Text that is not Unicode is Western European, unless Central European shows more headers. */
async function europeanTables(bytes: Uint8Array): Promise<Table[]> {
  if (containerOf(bytes) !== "other" || unicodeOf(bytes)) return tablesIn(bytes, "windows-1252");
  const western = await namesKnown(await tablesIn(bytes, "windows-1252"));
  const central = await namesKnown(await tablesIn(bytes, "windows-1250"));
  return tablesIn(bytes, central > western ? "windows-1250" : "windows-1252");
}

export function tablesOfFiles(files: readonly NamedFile[]): Promise<Table[]> {
  return tablesOfEach(files, europeanTables);
}

const EMPTY = t("The file has no rows.", "文件中没有任何行。", "ファイルに行がありません。");

/** At least one sheet of each file, or it throws a FileError. */
export async function readExport(
  tables: readonly Table[],
  watcher: Watcher = {},
): Promise<Sheet[]> {
  const pause = pacer(watcher);
  const sheets: Sheet[] = [];
  let [rowCount, cellCount] = [0, 0];
  let file: string | undefined;
  try {
    for (const [at, table] of tables.entries()) {
      file = table.file;
      const rows: Row[] = [];
      let number = 0;
      for await (const batch of table.batches()) {
        for (const cells of batch.rows) {
          number++;
          if (!cells.some(isFilled)) continue;
          rows.push({ number, cells });
          cellCount += cells.length;
        }
        // Titles and headers are allowed for.
        if (rowCount + rows.length > MOST_ROWS + HEAD_ROWS || cellCount > MOST_CELLS)
          throw new FileError(TOO_LARGE);
        await pause((at + batch.done) / tables.length);
      }
      rowCount += rows.length;
      sheets.push(...sheetsOf(table, rows, number));
    }
    for (file of new Set(tables.length > 0 ? tables.map((table) => table.file) : [undefined])) {
      if (!sheets.some((sheet) => sheet.file === file)) throw new FileError(EMPTY);
    }
  } catch (thrown) {
    throw readingFault(thrown, file, watcher);
  }
  return sheets;
}
