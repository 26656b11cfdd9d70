/** A rectangle of cells. Rows and columns count from 0. */
export interface Area {
  row: number;
  column: number;
  height: number;
  width: number;
}

export interface SheetArea extends Area {
  sheet: string;
}

export interface CellAddress {
  sheet: string;
  row: number;
  column: number;
}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** 0 is "A", 26 is "AA". */
export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

export function columnIndex(name: string): number {
  return (
    [...name.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1
  );
}

/** "B2" or "B2:C9"; with `fixed`, "$B$2:$C$9". */
export function areaName({ row, column, height, width }: Area, fixed = false): string {
  const mark = fixed ? "$" : "";
  const cell = (down: number, across: number): string =>
    `${mark}${columnName(column + across)}${mark}${row + down + 1}`;
  return height * width === 1 ? cell(0, 0) : `${cell(0, 0)}:${cell(height - 1, width - 1)}`;
}

/** Always quoted: whether a name needs it depends on rules that differ between hosts. */
export function quoteSheet(name: string): string {
  return `'${name.replaceAll("'", "''")}'`;
}

/** "'Data'!B2:C9" */
export function reference(area: SheetArea, fixed = false): string {
  return `${quoteSheet(area.sheet)}!${areaName(area, fixed)}`;
}

export function cellArea({ sheet, row, column }: CellAddress): SheetArea {
  return { sheet, row, column, height: 1, width: 1 };
}

const REFERENCE = /^(?:(?:'((?:[^']|'')+)'|([^'!]+))!)?([$\w]+)(?::([$\w]+))?$/;
const CORNER = /^(?:\$?([A-Z]{1,3}))?(?:\$?([1-9]\d{0,6}))?$/i;

/** Reads "B2", "$B$2:C9", "A:A", "2:3" or "'My data'!B2". `sheet` stands in where none is named. */
export function parseReference(text: string, sheet: string): SheetArea | undefined {
  const match = REFERENCE.exec(text.trim());
  if (!match) return undefined;
  const [, quoted, bare, from, to] = match;
  const [first, last] = [CORNER.exec(from), CORNER.exec(to ?? from)];
  if (!first || !last || !first[1] !== !last[1] || !first[2] !== !last[2]) return undefined;
  if (!to && !(first[1] && first[2])) return undefined;
  const rows = first[2] ? [Number(first[2]) - 1, Number(last[2]) - 1] : [0, SHEET_ROWS - 1];
  const columns = first[1] ? [columnIndex(first[1]), columnIndex(last[1])] : [0, SHEET_COLUMNS - 1];
  if (Math.max(...rows) >= SHEET_ROWS || Math.max(...columns) >= SHEET_COLUMNS) return undefined;
  return {
    sheet: quoted?.replaceAll("''", "'") ?? bare ?? sheet,
    row: Math.min(...rows),
    column: Math.min(...columns),
    height: Math.abs(rows[1] - rows[0]) + 1,
    width: Math.abs(columns[1] - columns[0]) + 1,
  };
}
