import { writeBook } from "../src/files/write-book";
import type { Book } from "../src/sheets/model";
import { openHeadless } from "./univer/headless";

/** Calculates a book and gives it as an .xlsx file with true cached values. */
export async function calculatedFile(book: Book): Promise<Uint8Array> {
  const workbook = await openHeadless(book);
  try {
    const cells = await workbook.read(await workbook.usedAreas());
    return await writeBook(book, { cells, spills: await workbook.spills() });
  } finally {
    workbook.dispose();
  }
}
