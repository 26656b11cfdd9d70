/** A file's styles, sizes and print set-up, in the sheet model's terms. */
import type { Color } from "hucre";
import { type CellStyle, type Sheet as FileSheet, resolveThemeColor } from "hucre/xlsx";
import { parseReference } from "../sheets/address";
import type { Sheet, Style } from "../sheets/model";
import { StyleRuns } from "../sheets/style-runs";
import type { Loss } from "./losses";
import type { FileCell } from "./read-cells";
import { FONT } from "./write-look";

/** What reading any part of a file needs. */
export interface Reading {
  themeColors: string[];
  losses: Set<Loss>;
}

const BLACK = "#000000";
/** Excel's default, in characters. */
const USUAL_WIDTH = 8.43;
/** For the built-in date formats of Chinese and Japanese Excel, whose codes no file holds. */
const ANY_DATE = "yyyy-mm-dd";

function toColor(color: Color | undefined, { themeColors }: Reading): string | undefined {
  if (color?.rgb) return `#${color.rgb.slice(-6)}`;
  if (color?.theme === undefined || themeColors.length === 0) return undefined;
  // Styles count the theme's first two pairs of colours light first; the theme lists dark first.
  const index = color.theme < 4 ? color.theme ^ 1 : color.theme;
  return `#${resolveThemeColor(themeColors, index, color.tint)}`;
}

function toStyle(
  { font = {}, fill, border, alignment = {}, numFmt }: CellStyle,
  reading: Reading,
): Style {
  const { horizontal, vertical, wrapText } = alignment;
  const sides = [border?.top, border?.right, border?.bottom, border?.left].filter((side) => !!side);
  const plain = !(
    font.underline ||
    font.strikethrough ||
    alignment.indent ||
    alignment.textRotation
  );
  const evenBorder = sides.length % 4 === 0 && sides.every(({ style }) => style === "thin");
  if (!plain || !evenBorder || (font.name ?? FONT.name) !== FONT.name)
    reading.losses.add("formatting");
  const solid = fill?.type === "pattern" && fill.pattern === "solid";
  return {
    bold: font.bold,
    italic: font.italic,
    fontSize: font.size,
    color: toColor(font.color, reading),
    fill: solid ? toColor(fill.fgColor, reading) : undefined,
    border: sides.length === 4 ? (toColor(sides[0].color, reading) ?? BLACK) : undefined,
    align: (["left", "center", "right"] as const).find((each) => each === horizontal),
    verticalAlign: (["top", "center"] as const).find((each) => each === vertical),
    wrap: wrapText,
    numberFormat: numFmt === "General" ? undefined : numFmt,
  };
}

/** A conditional format's solid fill is its background colour. */
export function toHighlight(style: CellStyle = {}, reading: Reading): Style {
  const { bold, color } = toStyle(style, reading);
  const fill =
    style.fill?.type === "pattern" ? (style.fill.bgColor ?? style.fill.fgColor) : undefined;
  return { bold, color, fill: toColor(fill, reading) };
}

export function readLook(
  sheet: FileSheet,
  cells: readonly FileCell[],
  reading: Reading,
): Partial<Sheet> {
  const { columns = [], freezePane, pageSetup } = sheet;
  const heights = [...(sheet.rowDefs ?? [])].flatMap(([row, { height }]) =>
    height ? [[row, height]] : [],
  );
  const titleRows = parseReference(pageSetup?.printTitlesRow ?? "", sheet.name);
  return {
    styles: readStyles(cells, reading),
    columnWidths: Array.from(columns, (column) => column?.width || USUAL_WIDTH),
    rowHeights: Object.fromEntries(heights),
    merges: sheet.merges?.map(({ startRow, startCol, endRow, endCol }) => ({
      row: startRow,
      column: startCol,
      height: endRow - startRow + 1,
      width: endCol - startCol + 1,
    })),
    frozen: freezePane && { rows: freezePane.rows ?? 0, columns: freezePane.columns ?? 0 },
    hideGridlines: sheet.view?.showGridLines === false,
    print: pageSetup?.orientation && {
      landscape: pageSetup.orientation === "landscape",
      titleRows: titleRows && { row: titleRows.row, height: titleRows.height },
    },
  };
}

function readStyles(cells: readonly FileCell[], reading: Reading): Sheet["styles"] {
  const known = new Map<string, Style>();
  const runs = new StyleRuns();
  for (const { row, column, cell } of cells) {
    if (cell.richText && cell.richText.length > 1) reading.losses.add("formatting");
    if (!cell.style) continue;
    const given = cell.value instanceof Date ? { numFmt: ANY_DATE, ...cell.style } : cell.style;
    const key = JSON.stringify(given);
    const style = known.get(key) ?? toStyle(given, reading);
    known.set(key, style);
    runs.add(row, column, style);
  }
  return runs.runs;
}
