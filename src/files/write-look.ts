/** Styles, rules and charts of the sheet model, in hucre's terms. */
import type { CellStyle, ConditionalRule, DataValidation, SheetChart } from "hucre/xlsx";
import { FIRST_SERIAL } from "../core/time";
import { areaName, reference } from "../sheets/address";
import type { Book, Chart, ConditionalFormat, Style, Validation } from "../sheets/model";
import { UNBOUNDED } from "../sheets/rules";
import { toStored } from "./stored-formula";

export type Font = NonNullable<Book["font"]>;
export const FONT: Font = { name: "Calibri", size: 11 };

function colour(hex: string | undefined): { rgb: string } | undefined {
  return hex ? { rgb: hex.slice(1) } : undefined;
}

export function cellStyle(style: Style, font: Font): CellStyle {
  const {
    bold,
    italic,
    fontSize = font.size,
    color,
    fill,
    border,
    align,
    verticalAlign,
    wrap,
  } = style;
  const side = { style: "thin", color: colour(border) } as const;
  return {
    font: { name: font.name, size: fontSize, bold, italic, color: colour(color) },
    fill: fill ? { type: "pattern", pattern: "solid", fgColor: colour(fill) } : undefined,
    border: border ? { top: side, right: side, bottom: side, left: side } : undefined,
    alignment: { horizontal: align, vertical: verticalAlign, wrapText: wrap },
    numFmt: style.numberFormat,
  };
}

export function dataValidation({ area, rule, message }: Validation): DataValidation {
  const common = {
    range: areaName(area),
    allowBlank: true,
    showErrorMessage: true,
    errorStyle: "warning",
    errorMessage: message,
  } as const;
  if (rule.type === "list")
    return { ...common, type: "list", formula1: reference(rule.source, true) };
  if (rule.type === "date") {
    return {
      ...common,
      type: "date",
      operator: "greaterThanOrEqual",
      formula1: String(FIRST_SERIAL),
    };
  }
  const [formula1, formula2] = [rule.min ?? -UNBOUNDED, rule.max ?? UNBOUNDED].map(String);
  const type = rule.type === "whole" ? "whole" : "decimal";
  return { ...common, type, operator: "between", formula1, formula2 };
}

export function conditionalRule(
  { area, formula, style }: ConditionalFormat,
  at: number,
): ConditionalRule {
  const fill = colour(style.fill);
  return {
    type: "expression",
    priority: at + 1,
    range: areaName(area),
    formula: toStored(formula),
    style: {
      font: { bold: style.bold, color: colour(style.color) },
      // In a conditional format, a solid fill takes the background colour.
      fill: fill && { type: "pattern", pattern: "solid", fgColor: fill, bgColor: fill },
    },
  };
}

/** The width, in points, of a line that `hideJoiningLines` removes: hucre cannot leave one out. */
const NO_LINE = 13.25;
const EMU_PER_POINT = 12_700;

export function sheetChart({ type, title, xTitle, yTitle, area, series }: Chart): SheetChart {
  return {
    type,
    title,
    titleFontSize: 11,
    legend: series.length > 1 ? "bottom" : false,
    anchor: {
      from: { row: area.row, col: area.column },
      to: { row: area.row + area.height, col: area.column + area.width },
    },
    axes: { x: { title: xTitle }, y: { title: yTitle } },
    series: series.map(({ name, x, y, color, mark = type === "scatter" ? "points" : "line" }) => ({
      name,
      color,
      categories: reference(x, true),
      values: reference(y, true),
      smooth: false,
      stroke:
        mark === "points"
          ? { width: NO_LINE }
          : { width: 1.5, dash: mark === "dashed" ? "dash" : "solid" },
      marker:
        mark === "points"
          ? { symbol: "circle", size: 5, fill: color, line: color }
          : { symbol: "none" },
    })),
  };
}

export function hideJoiningLines(chartXml: string): string {
  const line = new RegExp(`<a:ln w="${NO_LINE * EMU_PER_POINT}".*?</a:ln>`, "g");
  return chartXml.replace(line, "<a:ln><a:noFill/></a:ln>");
}

/** hucre puts a font's colour before its size, which Microsoft's validator refuses. */
export function orderFonts(stylesXml: string): string {
  return stylesXml.replace(/(<color [^>]*\/>)(<sz [^>]*\/>)/g, "$2$1");
}
