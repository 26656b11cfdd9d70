import { parseReference } from "../../src/sheets/address";
import type { Content } from "../../src/sheets/model";
import { openHeadless } from "../../standalone/univer/headless";

export const f = (formula: string) => ({ formula });
export const area = (address: string, sheet = "Data") => parseReference(address, sheet);

export function cell(address: string, sheet = "Data") {
  const { row, column } = area(address, sheet);
  return { sheet, row, column };
}

/** Gives the function that opens rows as the sheet "Data". Each workbook is closed after its test. */
export function workbooks() {
  const opened = [];
  afterEach(() => opened.splice(0).forEach((workbook) => workbook.dispose()));
  return async (rows: Content[][], names = []) => {
    const workbook = await openHeadless({ sheets: [{ name: "Data", rows }], names });
    opened.push(workbook);
    return workbook;
  };
}
