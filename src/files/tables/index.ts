/** The tables in a user's file, found by its content whatever its name says. */
import { type CellValue, type Workbook, readXls } from "hucre/xlsx";
import { t } from "../../core/text";
import { FileError, asFileError } from "../file-error";
import { containerOf } from "../open-package";
import { type Legacy, decode } from "./decode";
import { delimitedTable } from "./delimited";
import { htmlTable } from "./html";
import { type Table, type TableCell, spreadMerges, tableOf } from "./table";
import { xlsxTables } from "./xlsx";
import { xmlSpreadsheetTables } from "./xml-spreadsheet";

const MS_PER_DAY = 86_400_000;
const UNIX_EPOCH_SERIAL = 25_569;
/** Serials below this come before Excel's 29 February 1900, a day that never was. */
const MARCH_1900 = 61;

const WEB_ARCHIVE = t(
  "The file is a web archive. Open it in a spreadsheet program and save it as .xlsx or CSV.",
  "该文件是单个文件网页。请用电子表格程序打开并另存为 .xlsx 或 CSV。",
  "このファイルは Web アーカイブです。表計算ソフトで開き、.xlsx か CSV で保存してください。",
);
const UNREADABLE_XLS = t(
  "The file is not an Excel 97–2003 workbook, or it is damaged, cut short or protected by a password. Save it again as .xlsx.",
  "该文件不是 Excel 97–2003 工作簿，或已损坏、不完整、带有密码。请另存为 .xlsx。",
  "Excel 97–2003 ブックではないか、破損・途中切れ・パスワード保護のいずれかです。.xlsx で保存し直してください。",
);

function cellOf(value: CellValue | undefined): TableCell {
  if (!(value instanceof Date)) return typeof value === "boolean" ? String(value) : (value ?? null);
  const serial = value.getTime() / MS_PER_DAY + UNIX_EPOCH_SERIAL;
  return serial < MARCH_1900 ? serial - 1 : serial;
}

function sheetTables({ sheets }: Workbook): Table[] {
  return sheets.map(({ name, rows: values, merges = [] }) => {
    const rows = Array.from(values, (cells = []) => Array.from(cells, cellOf));
    const areas = merges.map(({ startRow, startCol, endRow, endCol }) => ({
      row: startRow,
      column: startCol,
      height: endRow - startRow + 1,
      width: endCol - startCol + 1,
    }));
    spreadMerges(rows, areas);
    return tableOf(name, rows);
  });
}

async function xlsTables(bytes: Uint8Array): Promise<Table[]> {
  try {
    return sheetTables(await readXls(bytes));
  } catch (cause) {
    throw new FileError(UNREADABLE_XLS, { cause });
  }
}

function textTables(bytes: Uint8Array, legacy?: Legacy): Table[] {
  const [{ text }] = decode(bytes, legacy);
  if (/^MIME-Version:/.test(text)) throw new FileError(WEB_ARCHIVE);
  if (/<(\w+:)?Workbook[\s>]/.test(text)) return xmlSpreadsheetTables(bytes, legacy);
  return [
    /<(html|table|tr)[\s>]/i.test(text) ? htmlTable(bytes, legacy) : delimitedTable(bytes, legacy),
  ];
}

/** Whatever goes wrong here is a FileError. Pass what a table's batches throw through `asFileError`. */
export async function tablesIn(bytes: Uint8Array, legacy?: Legacy): Promise<Table[]> {
  try {
    const container = containerOf(bytes);
    if (container === "other") return textTables(bytes, legacy);
    return container === "zip" ? xlsxTables(bytes) : await xlsTables(bytes);
  } catch (thrown) {
    throw asFileError(thrown);
  }
}
