import type { Area } from "./address";
import type { Style } from "./model";

/** Gathers the styles of single cells, given row by row, into runs down each column. */
export class StyleRuns {
  readonly runs: { area: Area; style: Style }[] = [];
  private readonly open = new Map<number, { area: Area; style: Style }>();

  /** Cells that look alike must be given the same object. */
  add(row: number, column: number, style: Style): void {
    const above = this.open.get(column);
    if (above?.style === style && above.area.row + above.area.height === row) above.area.height++;
    else {
      const run = { area: { row, column, height: 1, width: 1 }, style };
      this.open.set(column, run);
      this.runs.push(run);
    }
  }
}
