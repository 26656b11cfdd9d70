import { t } from "../../src/core";
import type { Book, Sheet } from "../../src/sheets/model";
import { WorkbookError } from "../../src/sheets/workbook";
import type { Context } from "./requests";

export const DATES_FROM_1904 = t(
  'This workbook uses the 1904 date system, so our functions and templates would be four years off on every date. Use a new workbook, or turn off "Use 1904 date system" in Excel\'s options and re-enter the dates.',
  "此工作簿使用 1904 日期系统，本加载项的函数和模板中的日期都会相差四年。请使用新工作簿，或在 Excel 选项中关闭“使用 1904 日期系统”并重新输入日期。",
  "このブックは 1904 年日付システムを使用しているため、関数やテンプレートの日付がすべて 4 年ずれます。新しいブックを使うか、Excel のオプションで［1904 年から計算する］をオフにして日付を入力し直してください。",
);

/** 1 January 2000 in the usual date system. */
const MILLENNIUM = 36_526;

/** No property tells the date system, but DATE gives it away. */
export async function countsFrom1904(context: Context): Promise<boolean> {
  const date = context.workbook.functions.date(2000, 1, 1).load("value");
  await context.sync();
  return date.value < MILLENNIUM;
}

function holdsDates({ styles = [], validations = [] }: Sheet): boolean {
  const showsDate = (format = ""): boolean =>
    /[yd]/i.test(format.replace(/"[^"]*"|\[[^\]]*\]/g, ""));
  return (
    styles.some(({ style }) => showsDate(style.numberFormat)) ||
    validations.some(({ rule }) => rule.type === "date")
  );
}

export async function refuseDatesFrom1904(context: Context, book: Book): Promise<void> {
  if (book.sheets.some(holdsDates) && (await countsFrom1904(context))) {
    throw new WorkbookError("unsupported", DATES_FROM_1904);
  }
}
