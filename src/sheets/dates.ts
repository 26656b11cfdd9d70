/** How much smaller a date's serial is in a workbook that counts days from 1904. */
export const DAYS_TO_1904 = 1462;

/** Whether a number format shows a date, rather than a number, a time of day or a duration. */
export function isDateFormat(format: string | undefined): boolean {
  return /[yd]/i.test(format?.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "") ?? "");
}
