import { XMLParser } from "fast-xml-parser";
import { type Sheet as FileSheet, readXlsx } from "hucre/xlsx";
import { t } from "../core/text";
import type { Book, Sheet } from "../sheets/model";
import type { Cells } from "../sheets/workbook";
import { FileError, asFileError } from "./file-error";
import type { Loss } from "./losses";
import { type Package, openPackage } from "./open-package";
import { type FileCell, detailedCells, readCells } from "./read-cells";
import { Names } from "./read-formulas";
import { type Reading, readLook } from "./read-look";
import { readCharts, readConditionalFormats, readValidations } from "./read-rules";

export interface BookFile {
  book: Book;
  /** What the file says each sheet shows, from A1, spilled cells included. */
  stored: Cells[];
  /** What the file has and `book` has not, so that writing `book` would drop it. */
  losses: Loss[];
}

/** The parts of a package that nothing here reads. */
const LOST_PARTS: [RegExp, Loss][] = [
  [/^xl\/(comments|threadedComments)/, "comments"],
  [/^xl\/(media|ctrlProps|activeX|embeddings)\//, "pictures"],
  [/^xl\/(tables|pivotTables)\//, "tables"],
  [/^xl\/externalLinks\//, "otherWorkbooks"],
  [/^xl\/(vbaProject|macrosheets)/, "macros"],
  [/^xl\/(chartsheets\/|charts\/(style|chartEx))/, "charts"],
];
const NO_SHEET = t(
  "The workbook has no sheet of cells.",
  "工作簿中没有工作表。",
  "ブックにワークシートがありません。",
);

/** Reads an .xlsx file. Rejects with a FileError. */
export async function readBook(bytes: Uint8Array): Promise<BookFile> {
  try {
    return await read(bytes, openPackage(bytes));
  } catch (thrown) {
    throw asFileError(thrown);
  }
}

async function read(bytes: Uint8Array, parts: Package): Promise<BookFile> {
  const { worksheets, from1904 } = readOutline(parts);
  if (worksheets.length === 0) throw new FileError(NO_SHEET);
  // hucre throws on a chart sheet, and would move 1904's times of day along with its dates.
  const file = await readXlsx(bytes, { sheets: worksheets, readStyles: true, dateSystem: "1900" });
  const names = new Names(
    file.namedRanges ?? [],
    file.sheets.map(({ name }) => name),
  );
  const reading: Reading = { themeColors: file.themeColors ?? [], losses: new Set() };
  const barCharts = parts.paths
    .filter((path) => /^xl\/charts\/chart[^/]*\.xml$/.test(path))
    .map((path) => parts.text(path) ?? "")
    .filter((xml) => xml.includes('barDir val="bar"'));
  const isHorizontal = (values: string): boolean => barCharts.some((xml) => xml.includes(values));

  const stored: Cells[] = [];
  const sheets = file.sheets.map((sheet): Sheet => {
    const detailed = detailedCells(sheet);
    const cells = readCells(sheet, detailed, names, from1904);
    stored.push(cells.stored);
    for (const loss of lossesOf(sheet, detailed)) reading.losses.add(loss);
    return {
      name: sheet.name,
      rows: cells.rows,
      ...readLook(sheet, detailed, reading),
      validations: readValidations(sheet, names, reading),
      conditionalFormats: readConditionalFormats(sheet, names, reading),
      charts: readCharts(sheet, isHorizontal, reading),
    };
  });

  for (const [pattern, loss] of LOST_PARTS) {
    if (parts.paths.some((path) => pattern.test(path))) reading.losses.add(loss);
  }
  if (!names.allKept) reading.losses.add("names");
  if (from1904) reading.losses.add("dates1904");
  if (file.workbookProtection?.lockStructure) reading.losses.add("protection");
  return { book: { sheets, names: names.areas }, stored, losses: [...reading.losses] };
}

/** Which sheets, by position, hold cells; and which date system the workbook uses. */
function readOutline(parts: Package): { worksheets: number[]; from1904: boolean } {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    removeNSPrefix: true,
    processEntities: false,
    isArray: (tag) => tag === "sheet" || tag === "Relationship",
  });
  const { workbook } = parser.parse(parts.text("xl/workbook.xml") ?? "");
  const links: { Id: string; Type: string }[] = parser.parse(
    parts.text("xl/_rels/workbook.xml.rels") ?? "",
  ).Relationships.Relationship;
  const ids = new Set(links.filter(({ Type }) => Type.endsWith("/worksheet")).map(({ Id }) => Id));
  const sheets: { id: string }[] = workbook.sheets.sheet ?? [];
  return {
    worksheets: sheets.flatMap(({ id }, at) => (ids.has(id) ? at : [])),
    from1904: ["1", "true"].includes(workbook.workbookPr?.date1904),
  };
}

function lossesOf(sheet: FileSheet, cells: readonly FileCell[]): Loss[] {
  const lines = [...(sheet.columns ?? []), ...(sheet.rowDefs?.values() ?? [])];
  const found: [Loss, unknown][] = [
    ["hidden", sheet.hidden || sheet.veryHidden || lines.some((line) => line?.hidden)],
    ["links", cells.some(({ cell }) => cell.hyperlink)],
    ["pictures", sheet.textBoxes?.length],
    ["charts", sheet.sparklines?.length],
    ["tables", sheet.autoFilter],
    ["protection", sheet.protection],
    ["printing", sheet.pageSetup?.printArea || sheet.rowBreaks?.length || sheet.colBreaks?.length],
  ];
  return found.filter(([, present]) => present).map(([loss]) => loss);
}
