import { normalise } from "../../core/cells";
import type { Text } from "../../core/text";
import type { Area } from "../../sheets/address";

/** A date is its serial, an error its text, and an empty cell null or "". */
export type TableCell = number | string | null;

/** Consecutive rows. Handling one batch takes a few milliseconds. */
export interface Batch {
  rows: TableCell[][];
  /** How much of the table has been read, from 0 to 1. */
  done: number;
  /** The user's number for each row, where the rows are not the file's own lines. */
  numbers?: number[];
  /** Lines that gave no row: why, and their numbers. */
  skipped?: [Text, number][];
}

/** A sheet, or a whole text or HTML file. */
export interface Table {
  /** Empty unless it is a sheet. */
  name: string;
  /** Its file's name, where several files are read together. */
  file?: string;
  /** Where one separator too many or too few shifts the rest of a row. */
  delimited?: boolean;
  /** The days to add to a serial that was not marked as a date, in a workbook that counts from 1904. */
  serialShift?: number;
  /** Every row from the first, blank ones too, so that their count is the user's row number. */
  batches(): Iterable<Batch> | AsyncIterable<Batch>;
}

export const BATCH_ROWS = 2000;

/** Ways to keep Excel from reformatting a field: '2026-01-13 and ="2026-01-13". */
const GUARDED = /^'(.*)$|^="(.*)"$/;

/** A cell's text as it was meant. */
export function cleaned(cell: string): string {
  return normalise(cell.trim().replace(GUARDED, "$1$2"));
}

/** Repeats a merged cell over its area. A number only goes down: across, it would be another quantity. */
export function spreadMerges(rows: TableCell[][], merges: readonly Area[]): void {
  const widest = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  for (const { row, column, height, width } of merges) {
    const value = rows[row]?.[column] ?? null;
    if (value === null) continue;
    const end = Math.min(column + (typeof value === "string" ? width : 1), widest);
    for (const cells of rows.slice(row, row + height)) {
      while (cells.length < end) cells.push(null);
      cells.fill(value, column, end);
    }
  }
}

export function tableOf(name: string, rows: TableCell[][]): Table {
  return {
    name,
    *batches() {
      for (let at = 0; at < rows.length; at += BATCH_ROWS) {
        yield { rows: rows.slice(at, at + BATCH_ROWS), done: at / rows.length };
      }
    },
  };
}
