import { CellValueType, type ICellData, type IRange, type Nullable } from "@univerjs/core";
import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/engine-formula";
import type { Area } from "../../src/sheets/address";
import { type Content, isFormula } from "../../src/sheets/model";
import type { Stored } from "../../src/sheets/workbook";

/** Text that the grid would read as a formula, an error, a number or a boolean when edited. */
const AMBIGUOUS = /^(?:[='#]|\s*(?:[+-]?[\d.,]+(?:e[+-]?\d+)?%?|true|false)\s*$)/i;

export function toRange({ row, column, height, width }: Area): IRange {
  return {
    startRow: row,
    startColumn: column,
    endRow: row + height - 1,
    endColumn: column + width - 1,
  };
}

export function toArea({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return {
    row: startRow,
    column: startColumn,
    height: endRow - startRow + 1,
    width: endColumn - startColumn + 1,
  };
}

export function contains(area: Area, row: number, column: number): boolean {
  const [down, across] = [row - area.row, column - area.column];
  return down >= 0 && down < area.height && across >= 0 && across < area.width;
}

/** The type is always stated: left to guess, Univer stores the text "007" as 7. */
export function toCellData(content: Content | undefined): ICellData {
  if (isFormula(content)) return { f: content.formula };
  if (typeof content === "number") return { v: content, t: CellValueType.NUMBER };
  if (typeof content === "boolean") return { v: Number(content), t: CellValueType.BOOLEAN };
  if (!content) return {};
  const t = AMBIGUOUS.test(content) ? CellValueType.FORCE_STRING : CellValueType.STRING;
  return { v: content, t };
}

export function hasFormula(cell: Nullable<ICellData>): boolean {
  return Boolean(cell && (cell.f || cell.si));
}

export function toStored(cell: Nullable<ICellData>): Stored {
  if (!cell) return null;
  // Text with line breaks or mixed fonts is a small document.
  const value = cell.p?.body?.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n") ?? cell.v;
  if (value === undefined || value === null) return null;
  if (cell.t === CellValueType.BOOLEAN) return Boolean(Number(value));
  if (cell.t === CellValueType.NUMBER) return Number(value);
  const isError = cell.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(value as ErrorType);
  return isError ? { error: String(value) } : value;
}
