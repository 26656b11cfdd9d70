import type { Area, SheetArea } from "./address";

/** The part of `area` within `bounds`. Where there is none, it has no rows and no columns. */
export function clip(area: SheetArea, bounds: Area | undefined): SheetArea {
  const nothing = { ...area, height: 0, width: 0 };
  if (!bounds) return nothing;
  const [row, column] = [Math.max(area.row, bounds.row), Math.max(area.column, bounds.column)];
  const height = Math.min(area.row + area.height, bounds.row + bounds.height) - row;
  const width = Math.min(area.column + area.width, bounds.column + bounds.width) - column;
  return height > 0 && width > 0 ? { sheet: area.sheet, row, column, height, width } : nothing;
}
