import { contains } from "../../audit/cells";
import type { CellAddress } from "../../sheets/address";
import { DAYS_TO_1904, isDateFormat } from "../../sheets/dates";
import type { Stored } from "../../sheets/workbook";
import type { BookFile } from "../read-book";

/** A workbook that counts days from 1904 is read with its dates counted from 1900. */
export class DateSystem {
  readonly from1904: boolean;

  constructor(private readonly file: BookFile) {
    this.from1904 = file.losses.includes("dates1904");
  }

  /** A value as the file stores it in that cell. */
  toFile(cell: CellAddress, value: Stored): Stored {
    if (!this.from1904 || typeof value !== "number") return value;
    const { styles = [] } = this.file.book.sheets.find(({ name }) => name === cell.sheet) ?? {};
    const isDate = styles.some(
      ({ area, style }) => contains(area, cell) && isDateFormat(style.numberFormat),
    );
    return isDate ? value - DAYS_TO_1904 : value;
  }

  /** Whether two numbers are one day in the two systems, as where a date is not shown as one. */
  isSameDay(a: Stored, b: Stored): boolean {
    if (!this.from1904 || typeof a !== "number" || typeof b !== "number") return false;
    return Math.abs(Math.abs(a - b) - DAYS_TO_1904) < 1e-6;
  }
}
