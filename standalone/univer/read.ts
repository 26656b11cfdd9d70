import type { Worksheet } from "@univerjs/core";
import type { Area, SheetArea } from "../../src/sheets/address";
import { clip } from "../../src/sheets/clip";
import type { Cells } from "../../src/sheets/workbook";
import { contains, hasFormula, toStored } from "./cells";
import type { Grid } from "./grid";
import { spillsOf, valueReader } from "./spills";

/** In cells. It is past what any function of ours takes. */
const MOST_IN_FULL = 10_000_000;

export function usedAreas(grid: Grid): SheetArea[] {
  return grid.book.getSheets().flatMap((sheet) => usedArea(grid, sheet) ?? []);
}

export function spillAreas(grid: Grid): SheetArea[] {
  return grid.book.getSheets().flatMap((sheet) =>
    spillsOf(grid.formulas, sheet)
      .filter(({ blocked }) => !blocked)
      .map(({ area }) => ({ sheet: sheet.getName(), ...area })),
  );
}

/** The smallest area that holds every value, formula and spill; formatting does not count. */
function usedArea(grid: Grid, sheet: Worksheet): SheetArea | undefined {
  let [top, left, bottom, right] = [Infinity, Infinity, 0, 0];
  function include(row: number, column: number, height: number, width: number): void {
    top = Math.min(top, row);
    left = Math.min(left, column);
    bottom = Math.max(bottom, row + height);
    right = Math.max(right, column + width);
  }
  sheet.getCellMatrix().forValue((row, column, cell) => {
    if (hasFormula(cell) || (toStored(cell) ?? "") !== "") include(row, column, 1, 1);
  });
  for (const { area, blocked } of spillsOf(grid.formulas, sheet)) {
    if (!blocked) include(area.row, area.column, area.height, area.width);
  }
  if (bottom === 0) return undefined;
  return {
    sheet: sheet.getName(),
    row: top,
    column: left,
    height: bottom - top,
    width: right - left,
  };
}

export function readAreas(grid: Grid, areas: readonly SheetArea[]): Cells[] {
  const used = new Map<Worksheet, Area | undefined>();
  return areas.map((wanted) => {
    const sheet = grid.sheet(wanted.sheet);
    if (!used.has(sheet)) used.set(sheet, usedArea(grid, sheet));
    const area = clip(wanted, used.get(sheet));
    if (area.height * area.width > MOST_IN_FULL) return readFilled(grid, sheet, area);
    return {
      area,
      values: mapArea(area, valueReader(grid.formulas, sheet)),
      formulas: mapArea(area, (row, column) => grid.formulaAt(sheet, row, column)),
    };
  });
}

/** With holes for the empty cells, so that one stray cell far away costs nothing. */
function readFilled(grid: Grid, sheet: Worksheet, area: SheetArea): Cells {
  const cells: Cells = { area, values: [], formulas: [] };
  const valueAt = valueReader(grid.formulas, sheet);
  function take(row: number, column: number): void {
    if (!contains(area, row, column)) return;
    const [down, across] = [row - area.row, column - area.column];
    (cells.values[down] ??= [])[across] = valueAt(row, column);
    (cells.formulas[down] ??= [])[across] = grid.formulaAt(sheet, row, column);
  }
  sheet.getCellMatrix().forValue(take);
  for (const spill of spillsOf(grid.formulas, sheet)) {
    if (!spill.blocked) mapArea(spill.area, take);
  }
  return cells;
}

function mapArea<T>(area: Area, read: (row: number, column: number) => T): T[][] {
  return Array.from({ length: area.height }, (_, down) =>
    Array.from({ length: area.width }, (_, across) => read(area.row + down, area.column + across)),
  );
}
