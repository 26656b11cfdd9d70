import type { IRange } from "@univerjs/core";

/** A range with more columns is not noted for each of them. */
const MOST_COLUMNS = 100;

/** The cells of a sheet that formulas have read, roughly: for each column, the first row and the last. */
export class ReadCells {
  private readonly firsts: number[] = [];
  private readonly lasts: number[] = [];
  private hasWide = false;

  add({ startRow, endRow, startColumn, endColumn }: IRange): void {
    if (endColumn - startColumn >= MOST_COLUMNS) return void (this.hasWide = true);
    for (let column = startColumn; column <= endColumn; column++) {
      this.firsts[column] = Math.min(this.firsts[column] ?? startRow, startRow);
      this.lasts[column] = Math.max(this.lasts[column] ?? endRow, endRow);
    }
  }

  /** False only if none of these cells has been read. */
  mayHold({ startRow, endRow, startColumn, endColumn }: IRange): boolean {
    for (let column = startColumn; column <= endColumn; column++) {
      if (this.firsts[column] <= endRow && this.lasts[column] >= startRow) return true;
    }
    return this.hasWide;
  }
}
