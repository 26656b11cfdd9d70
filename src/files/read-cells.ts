import type { Cell, CellValue, Sheet as FileSheet } from "hucre/xlsx";
import { isErrorCell } from "../core/cells";
import { type Area, parseReference } from "../sheets/address";
import { DAYS_TO_1904, isDateFormat } from "../sheets/dates";
import type { Content } from "../sheets/model";
import type { Cells, Stored } from "../sheets/workbook";
import { type Names, shiftFormula } from "./read-formulas";
import { fromStored } from "./stored-formula";

const MS_PER_DAY = 86_400_000;
/** The serial of 1 January 1970. */
const UNIX_EPOCH = 25_569;
/** Serials count a 29 February 1900, which never was. */
const MARCH_1900 = 61;

export interface FileCell {
  row: number;
  column: number;
  cell: Cell;
}

/** The cells that hucre knows more about than their value, row by row. */
export function detailedCells({ cells }: FileSheet): FileCell[] {
  return Array.from(cells ?? [], ([key, cell]) => {
    const [row, column] = key.split(",").map(Number);
    return { row, column, cell };
  });
}

/** What a sheet's cells were given, and what the file says they show. */
export function readCells(
  sheet: FileSheet,
  detailed: readonly FileCell[],
  names: Names,
  from1904: boolean,
): { rows: Content[][]; stored: Cells } {
  const width = sheet.rows.reduce((most, line) => Math.max(most, line.length), 0);
  const values = sheet.rows.map((line) =>
    Array.from({ length: width }, (_, at) => toValue(line[at])),
  );
  const formulas = values.map((line) => line.map((): string | null => null));
  const filled = detailed.filter(({ row, column }) => row < values.length && column < width);
  for (const { row, column, cell } of filled) {
    const value = values[row][column];
    if (cell.type === "error") values[row][column] = { error: String(value) };
    else if (from1904 && typeof value === "number" && showsDate(cell)) {
      values[row][column] = value + DAYS_TO_1904;
    }
  }

  // The model has no error constants, but a formula can be one.
  const rows = values.map((line) =>
    line.map((value): Content => (isErrorCell(value) ? { formula: `=${value.error}` } : value)),
  );
  const shared = new Map<number | undefined, FileCell>();
  for (const each of filled) {
    const { formula, formulaType, formulaSharedIndex, formulaRef } = each.cell;
    if (formula && formulaType === "shared") shared.set(formulaSharedIndex, each);
    if (formulaType === "array") empty(rows, parseReference(formulaRef ?? "", sheet.name));
  }
  for (const { row, column, cell } of filled) {
    const first = cell.formula === "" ? shared.get(cell.formulaSharedIndex) : undefined;
    const text = first?.cell.formula ?? cell.formula;
    if (!text) continue;
    let formula = fromStored(text);
    if (first) formula = shiftFormula(formula, row - first.row, column - first.column);
    formula = names.spellOut(formula, sheet.name, row, column);
    if (cell.formulaType !== "array") formula = names.intersect(formula);
    formulas[row][column] = formula;
    rows[row][column] = { formula };
  }
  const area = { sheet: sheet.name, row: 0, column: 0, height: values.length, width };
  return { rows, stored: { area, values, formulas } };
}

/** hucre turns a number that is shown as a date or time into a Date. */
function toValue(value: CellValue | undefined): Stored {
  if (!(value instanceof Date)) return value ?? null;
  const serial = (value.getTime() + UNIX_EPOCH * MS_PER_DAY) / MS_PER_DAY;
  if (Number.isNaN(serial)) return { error: "#NUM!" };
  return serial < MARCH_1900
    ? (value.getTime() + (UNIX_EPOCH - 1) * MS_PER_DAY) / MS_PER_DAY
    : serial;
}

/** A time of day or a duration is the same number in both date systems. */
function showsDate({ value, style }: Cell): boolean {
  return value instanceof Date && isDateFormat(style?.numFmt ?? "d");
}

/** Clears the stored results of an array formula, which would block its spill. */
function empty(rows: Content[][], area: Area | undefined): void {
  if (!area) return;
  for (const line of rows.slice(area.row, area.row + area.height)) {
    line.fill(null, area.column, area.column + area.width);
  }
}
