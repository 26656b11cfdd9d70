/** An .xlsx file in the sheet model: its contents, its look, and what the model has no place for. */
import type { Book, Sheet } from "../sheets/model";
import type { Cells } from "../sheets/workbook";
import { asFileError } from "./file-error";
import type { Loss } from "./losses";
import { openPackage } from "./open-package";
import { readCells } from "./read-cells";
import { readCharts } from "./read-charts";
import { type Contents, type SheetContents, readContents } from "./read-contents";
import { Names } from "./read-formulas";
import { type Reading, RowLooks, readLook } from "./read-look";
import { readConditionalFormats, readValidations } from "./read-rules";
import { Styles } from "./xlsx/styles";
import { elements, first, isOn } from "./xlsx/xml";

export interface BookFile {
  book: Book;
  /** What the file says each sheet shows, from A1, spilled cells included. */
  stored: Cells[];
  /** What the file has and `book` has not, so that writing `book` would drop it. */
  losses: Loss[];
  contents: Contents;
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
const LOST_ELEMENTS: [string, Loss][] = [
  ["hyperlink", "links"],
  ["sparkline", "charts"],
  ["autoFilter", "tables"],
  ["sheetProtection", "protection"],
  ["brk", "printing"],
];
/** A sheet with more empty cells than this within its bounds has holes for them, and not null. */
const MOST_PADDING = 500_000;

/** Reads an .xlsx file. Rejects with a FileError. */
export async function readBook(bytes: Uint8Array): Promise<BookFile> {
  try {
    return read(bytes);
  } catch (thrown) {
    throw asFileError(thrown);
  }
}

function read(bytes: Uint8Array): BookFile {
  const styles = new Styles(openPackage(bytes));
  const looks = new Map<string, RowLooks>();
  const contents = readContents(bytes, (sheet, row, cells) => {
    const look = looks.get(sheet) ?? new RowLooks(styles);
    looks.set(sheet, look);
    look.add(row, cells);
  });
  const names = new Names(contents);
  const reading: Reading = { contents, styles, names, losses: lossesOf(contents) };
  if (!names.allKept) reading.losses.add("names");
  if ([...looks.values()].some(({ reduced }) => reduced)) reading.losses.add("formatting");

  const stored = contents.sheets.map((sheet) => storedOf(sheet, names));
  const sheets = contents.sheets.map((sheet, at): Sheet => ({
    ...readCells(
      { ...sheet, values: stored[at].values },
      ({ cell }) => stored[at].formulas[cell.row]?.[cell.column],
    ),
    ...readLook(sheet, looks.get(sheet.name), reading),
    validations: readValidations(sheet, reading),
    conditionalFormats: readConditionalFormats(sheet, reading),
    charts: readCharts(sheet, reading),
  }));
  return { book: { sheets, names: names.areas }, stored, losses: [...reading.losses], contents };
}

/** A sheet's values and formulas, from A1. */
export function storedOf(
  { name, values: given, formulas: all }: SheetContents,
  names: Names,
): Cells {
  let [height, width, filled] = [given.length, 0, all.length];
  for (const line of Object.values(given)) {
    width = Math.max(width, line.length);
    filled += Object.keys(line).length;
  }
  const written: (string | null)[][] = [];
  for (const formula of all) {
    const { cell } = formula;
    [height, width] = [Math.max(height, cell.row + 1), Math.max(width, cell.column + 1)];
    (written[cell.row] ??= [])[cell.column] = names.wording(formula);
  }
  const pad = <T>(rows: (T | null)[][]): (T | null)[][] =>
    height * width - filled > MOST_PADDING
      ? rows
      : Array.from({ length: height }, (_, row) =>
          Array.from({ length: width }, (_, column) => rows[row]?.[column] ?? null),
        );
  const area = { sheet: name, row: 0, column: 0, height, width };
  return { area, values: pad(given), formulas: pad(written) };
}

function lossesOf({ opened, sheets, tabs, names, from1904, locked }: Contents): Set<Loss> {
  const hides = ({ hiddenRows, frame }: SheetContents): boolean =>
    hiddenRows.size > 0 || elements(frame, "col").some(({ attributes }) => isOn(attributes.hidden));
  const found: [Loss, boolean][] = [
    ...LOST_PARTS.map(([pattern, loss]): [Loss, boolean] => [
      loss,
      opened.paths.some((path) => pattern.test(path)),
    ]),
    ...LOST_ELEMENTS.map(([name, loss]): [Loss, boolean] => [
      loss,
      sheets.some(({ frame }) => first(frame, name)),
    ]),
    ["hidden", tabs.some(({ hidden }) => hidden) || sheets.some(hides)],
    ["printing", names.some(({ name }) => name === "_xlnm.Print_Area")],
    ["dates1904", from1904],
    ["protection", locked],
  ];
  return new Set(found.filter(([, present]) => present).map(([loss]) => loss));
}
