import { Zip, ZipDeflate, strFromU8, strToU8, unzipSync } from "fflate";
import { type Cell, type WriteSheet, writeXlsx } from "hucre/xlsx";
import { areaName, columnName, quoteSheet, reference } from "../sheets/address";
import type { Book, Sheet } from "../sheets/model";
import { type Calculated, SharedTexts, SheetCells } from "./write-cells";
import {
  FONT,
  type Font,
  cellStyle,
  conditionalRule,
  dataValidation,
  hideJoiningLines,
  orderFonts,
  sheetChart,
} from "./write-look";
import { element, elements } from "./xlsx/xml";

const MARGINS = { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.3 };
const TEXTS = "xl/sharedStrings.xml";
/** A sheet is packed in pieces of this many characters, and so is never held whole. */
const PIECE = 50_000;

/** An .xlsx file in the form that Excel saves, with true cached values. */
export async function writeBook(book: Book, calculated: Calculated): Promise<Uint8Array> {
  const { font = FONT } = book;
  const names = (book.names ?? []).map(({ name, area }) => ({
    name,
    range: reference(area, true),
  }));
  const cells = book.sheets.map((sheet) => new SheetCells(sheet, calculated));
  // hucre writes all but the cells.
  const frame = await writeXlsx({
    sheets: book.sheets.map((sheet, at) => writeSheet(sheet, cells[at], font)),
    namedRanges: [...names, ...book.sheets.flatMap(printTitles)],
    defaultFont: font,
    properties: { creator: "Emission Formulas" },
  });
  const { [TEXTS]: textPart, ...parts } = unzipSync(frame);
  const texts = new SharedTexts();
  const packed: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    packed.push(piece);
  });
  for (const [path, part] of Object.entries(parts)) {
    const [xml, sheet] = [strFromU8(part), /^xl\/worksheets\/sheet(\d+)\.xml$/.exec(path)];
    if (sheet) pack(zip, path, withCells(xml, cells[Number(sheet[1]) - 1], texts));
    else pack(zip, path, [mender(path)?.(xml) ?? xml]);
  }
  pack(zip, TEXTS, [texts.writeInto(strFromU8(textPart))]);
  zip.end();
  return new Uint8Array(await new Blob(packed).arrayBuffer());
}

function pack(zip: Zip, path: string, pieces: Iterable<string>): void {
  const file = new ZipDeflate(path, { level: 3, mem: 4 });
  // fflate says that the sizes follow the data (bit 3) in a part's header, but not in the directory.
  // LibreOffice refuses a file in which the two differ. `flag` is written one bit to the left.
  Object.assign(file, { flag: file.flag | 0b100 });
  zip.add(file);
  let text = "";
  for (const piece of pieces) {
    text += piece;
    if (text.length < PIECE) continue;
    file.push(strToU8(text));
    text = "";
  }
  file.push(strToU8(text), true);
}

/** A cell for each style, from which its number is read, and what makes hucre add the parts that cells need. */
function samples(cells: SheetCells, font: Font): Map<string, Partial<Cell>> {
  const all: Partial<Cell>[] = [
    ...cells.styles.map((style) => ({ value: 0, style: cellStyle(style, font) })),
    { value: "text" },
    ...(cells.holdsArrays ? [{ formula: "0", formulaDynamic: true }] : []),
  ];
  return new Map(all.map((cell, row) => [`${row},0`, cell]));
}

/** A sheet's part with its own cells in place of the samples. */
function* withCells(xml: string, cells: SheetCells, texts: SharedTexts): Generator<string> {
  const [before, sampled, after] = xml.split(/<\/?sheetData>/);
  const numbers = elements(sampled, "c").map(({ attributes }) => attributes.s);
  const marks = new Map(
    cells.styles.map((style, at) => [style, numbers[at] ? ` s="${numbers[at]}"` : ""]),
  );
  yield before.replace(/<dimension [^>]*>/, element("dimension", { ref: areaName(cells.extent) }));
  yield "<sheetData>";
  yield* cells.rows(marks, texts);
  yield `</sheetData>${after}`;
}

function mender(path: string): ((xml: string) => string) | undefined {
  // Recalculating on opening would lose the cached values where the add-in is missing.
  if (path === "xl/workbook.xml")
    return (xml) => xml.replace(/<calcPr [^>]*>/, '<calcPr calcId="191029"/>');
  if (path === "xl/styles.xml") return orderFonts;
  return /^xl\/charts\/[^/]+\.xml$/.test(path) ? hideJoiningLines : undefined;
}

/** hucre's own option leaves the sheet's name unquoted. */
function printTitles({
  name,
  print,
  frozen,
}: Sheet): { name: string; range: string; scope: string }[] {
  const { titleRows, pagesAcross = 1 } = print ?? {};
  const titles = [
    pagesAcross > 1 && frozen?.columns && `$A:$${columnName(frozen.columns - 1)}`,
    titleRows && `$${titleRows.row + 1}:$${titleRows.row + titleRows.height}`,
  ].filter(Boolean);
  const range = titles.map((title) => `${quoteSheet(name)}!${title}`).join(",");
  return range ? [{ name: "_xlnm.Print_Titles", range, scope: name }] : [];
}

function writeSheet(sheet: Sheet, cells: SheetCells, font: Font): WriteSheet {
  return {
    name: sheet.name,
    rows: [],
    cells: samples(cells, font),
    columns: sheet.columnWidths?.map((width) => ({ width })),
    merges: sheet.merges?.map(({ row, column, height, width }) => ({
      startRow: row,
      startCol: column,
      endRow: row + height - 1,
      endCol: column + width - 1,
    })),
    freezePane: sheet.frozen,
    view: { showGridLines: !sheet.hideGridlines },
    dataValidations: sheet.validations?.map(dataValidation),
    conditionalRules: sheet.conditionalFormats?.map(conditionalRule),
    charts: sheet.charts?.map(sheetChart),
    ...(sheet.print && {
      rowBreaks: sheet.print.breaks?.map((row) => row - 1),
      headerFooter: { oddFooter: "&L&A&R&P / &N" },
      pageSetup: {
        paperSize: "a4",
        orientation: sheet.print.landscape ? "landscape" : "portrait",
        fitToPage: true,
        fitToWidth: sheet.print.pagesAcross ?? 1,
        fitToHeight: 0,
        margins: MARGINS,
      },
    }),
  };
}
