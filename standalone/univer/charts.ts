import type { IRange } from "@univerjs/core";
import {
  InsertColMutation,
  InsertRowMutation,
  RemoveColMutation,
  RemoveRowMutation,
  SetWorksheetNameMutation,
} from "@univerjs/sheets";
import type { SheetArea } from "../../src/sheets/address";
import type { Chart } from "../../src/sheets/model";
import { toArea } from "./cells";
import type { Grid } from "./grid";
import { keptOf } from "./sheet-data";

type Move = (area: SheetArea) => SheetArea;

const ROWS = { start: "row", size: "height" } as const;
const COLUMNS = { start: "column", size: "width" } as const;
const SHIFTS = new Map([
  [InsertRowMutation.id, { ...ROWS, inserts: true }],
  [RemoveRowMutation.id, { ...ROWS, inserts: false }],
  [InsertColMutation.id, { ...COLUMNS, inserts: true }],
  [RemoveColMutation.id, { ...COLUMNS, inserts: false }],
]);

/** The charts whose cells still exist. */
export function chartsOf(grid: Grid, charts: readonly Chart[] = []): Chart[] {
  const exists = ({ sheet, height, width }: SheetArea): boolean =>
    height * width > 0 && grid.findSheet(sheet) !== undefined;
  return charts.filter(({ series }) => series.every(({ x, y }) => exists(x) && exists(y)));
}

/** Univer knows nothing of our charts, so we move them with their cells as Excel would. */
export function keepChartsInStep(grid: Grid): void {
  // Before the command, while a renamed sheet still has the name that the charts know.
  grid.commands.beforeCommandExecuted(({ id, params }) => {
    const shift = SHIFTS.get(id);
    if (!shift && id !== SetWorksheetNameMutation.id) return;
    const { subUnitId, range, name } = params as { subUnitId: string; range: IRange; name: string };
    const changed = grid.book.getSheetBySheetId(subUnitId)?.getName();
    moveCharts(grid, (area) => {
      if (area.sheet !== changed) return area;
      if (!shift) return { ...area, sheet: name };
      const { start, size, inserts } = shift;
      const { [start]: at, [size]: count } = toArea(range);
      const moved = (line: number): number =>
        line < at ? line : inserts ? line + count : Math.max(at, line - count);
      const last = area[start] + area[size] - 1;
      const end = inserts ? moved(last) + 1 : moved(last + 1);
      return { ...area, [start]: moved(area[start]), [size]: end - moved(area[start]) };
    });
  });
}

function moveCharts(grid: Grid, move: Move): void {
  for (const sheet of grid.book.getSheets()) {
    const kept = keptOf(sheet);
    const charts = kept.charts?.map((chart): Chart => {
      const { row, column, height, width } = move({ ...chart.area, sheet: sheet.getName() });
      const series = chart.series.map((each) => ({ ...each, x: move(each.x), y: move(each.y) }));
      return { ...chart, area: { row, column, height, width }, series };
    });
    if (charts) sheet.setCustomMetadata({ ...kept, charts });
  }
}
