import { FROM_1904 } from "../../src/core";
import { isDateFormat } from "../../src/sheets/dates";
import type { Book, Sheet } from "../../src/sheets/model";
import { WorkbookError } from "../../src/sheets/workbook";
import type { Context } from "./requests";

/** 1 January 2000 in the usual date system. */
const MILLENNIUM = 36_526;

/** No property tells the date system, but DATE gives it away. */
export async function countsFrom1904(context: Context): Promise<boolean> {
  const date = context.workbook.functions.date(2000, 1, 1).load("value");
  await context.sync();
  return date.value < MILLENNIUM;
}

function holdsDates({ styles = [], validations = [] }: Sheet): boolean {
  return (
    styles.some(({ style }) => isDateFormat(style.numberFormat)) ||
    validations.some(({ rule }) => rule.type === "date")
  );
}

export async function refuseDatesFrom1904(context: Context, book: Book): Promise<void> {
  if (book.sheets.some(holdsDates) && (await countsFrom1904(context))) {
    throw new WorkbookError("unsupported", FROM_1904);
  }
}
