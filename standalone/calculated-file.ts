import { writeBook } from "../src/files/write-book";
import type { Book, Sheet } from "../src/sheets/model";
import { openHeadless } from "./univer/headless";
import { sizeOf } from "./univer/sheet-data";

/** The engine would keep an object for every styled cell, and no result depends on a style. */
function withoutLook(sheet: Sheet): Sheet {
  const { rowCount: height, columnCount: width } = sizeOf(sheet);
  return { name: sheet.name, rows: sheet.rows, merges: sheet.merges, size: { height, width } };
}

/** Calculates a book and gives it as an .xlsx file with true cached values. */
export async function calculatedFile(book: Book): Promise<Uint8Array> {
  const workbook = await openHeadless({ ...book, sheets: book.sheets.map(withoutLook) });
  try {
    const cells = await workbook.read(await workbook.usedAreas());
    return await writeBook(book, { cells, spills: await workbook.spills() });
  } finally {
    workbook.dispose();
  }
}
