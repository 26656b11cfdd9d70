import { findFunction } from "../catalogue";
import type { Definition, Grid } from "../core";
import { type Area, type CellAddress, areaName, cellArea } from "../sheets/address";
import { type CallSite, callSites, fromSavedName } from "../sheets/formula";
import type { Cells, Stored } from "../sheets/workbook";

export function contains(area: Area, { row, column }: Omit<CellAddress, "sheet">): boolean {
  const [down, across] = [row - area.row, column - area.column];
  return down >= 0 && down < area.height && across >= 0 && across < area.width;
}

export function firstCell({ sheet, row, column }: CellAddress): CellAddress {
  return { sheet, row, column };
}

/** "Data!B2", for people and as a key. It is no reference: the sheet is never quoted. */
export function cellName(cell: CellAddress): string {
  return `${cell.sheet}!${areaName(cellArea(cell))}`;
}

/** A cell by its place on the sheet; outside what was read, it is empty. */
export function valueAt({ area, values }: Cells, row: number, column: number): Stored {
  return values[row - area.row]?.[column - area.column] ?? null;
}

export function formulaAt({ area, formulas }: Cells, row: number, column: number): string | null {
  return formulas[row - area.row]?.[column - area.column] ?? null;
}

/** All of `area`, as a function would be handed it. A read leaves out the unused part. */
export function wholeGrid(area: Area, cells: Cells): Grid {
  const blank = new Array<Stored>(area.width).fill(null);
  return Array.from({ length: area.height }, (_, down) => {
    const row = area.row + down;
    if (!cells.values[row - cells.area.row]) return blank;
    return blank.map((_, across) => valueAt(cells, row, area.column + across));
  });
}

export interface OurSite extends CallSite {
  definition: Definition;
}

/** The function of ours behind a name in a formula, dotted or as Excel saves it. */
export function functionNamed(name: string): Definition | undefined {
  return findFunction(fromSavedName(name) ?? name);
}

/** The calls of our functions in a formula. */
export function ourSites(formula: string): OurSite[] {
  return callSites(formula).flatMap((site) => {
    const definition = functionNamed(site.name);
    return definition ? [{ ...site, definition }] : [];
  });
}
