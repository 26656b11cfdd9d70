/** A file's validation, conditional formats and charts, as far as the sheet model has them. */
import type { ConditionalRule, DataValidation, Sheet as FileSheet } from "hucre/xlsx";
import { type Area, areaName, parseReference } from "../sheets/address";
import type { Chart, ConditionalFormat, Series, Validation } from "../sheets/model";
import { toRule } from "../sheets/rules";
import { type Names, shiftFormula } from "./read-formulas";
import { type Reading, toHighlight } from "./read-look";
import { fromStored } from "./stored-formula";

type FileChart = NonNullable<FileSheet["charts"]>[number];

const COMPARISONS: Record<string, string | undefined> = {
  equal: "=",
  notEqual: "<>",
  greaterThan: ">",
  greaterThanOrEqual: ">=",
  lessThan: "<",
  lessThanOrEqual: "<=",
};
const CHART_TYPES = ["line", "scatter", "bar"] as const;
const SERIES_COLOR = "1F6FB2";

/** "A1:A9 C1:C9" */
function areasOf(list: string): Area[] {
  return list.split(" ").flatMap((text) => {
    const found = parseReference(text, "");
    return found
      ? { row: found.row, column: found.column, height: found.height, width: found.width }
      : [];
  });
}

export function readValidations(sheet: FileSheet, names: Names, { losses }: Reading): Validation[] {
  return (sheet.dataValidations ?? []).flatMap((given: DataValidation) => {
    const rule = toRule(
      given,
      (text) =>
        names.areas.find(({ name }) => name === text)?.area ?? parseReference(text, sheet.name),
    );
    if (!rule) losses.add("validations");
    const message = given.errorMessage ?? "";
    return rule ? areasOf(given.range).map((area) => ({ area, rule, message })) : [];
  });
}

export function readConditionalFormats(
  sheet: FileSheet,
  names: Names,
  reading: Reading,
): ConditionalFormat[] {
  const rules = [...(sheet.conditionalRules ?? [])].sort((a, b) => a.priority - b.priority);
  return rules.flatMap((rule) => {
    const areas = areasOf(rule.range);
    const [first] = areas;
    const test = first && conditionOf(rule, areaName({ ...first, height: 1, width: 1 }));
    if (!test) {
      reading.losses.add("conditionalFormats");
      return [];
    }
    const style = toHighlight(rule.style, reading);
    return areas.map((area) => {
      const moved = shiftFormula(
        fromStored(test),
        area.row - first.row,
        area.column - first.column,
      );
      return { area, style, formula: names.spellOut(moved, sheet.name, area.row, area.column) };
    });
  });
}

function conditionOf(
  { type, operator = "between", formula }: ConditionalRule,
  cell: string,
): string | undefined {
  const [first] = [formula].flat();
  if (type === "expression") return first;
  const comparison = type === "cellIs" && COMPARISONS[operator];
  return comparison && first ? `${cell}${comparison}(${first})` : undefined;
}

/** `isHorizontal` tells bars from columns by a series' values, since hucre does not. */
export function readCharts(
  sheet: FileSheet,
  isHorizontal: (values: string) => boolean,
  { losses }: Reading,
): Chart[] {
  return (sheet.charts ?? []).flatMap((chart) => {
    const kind = CHART_TYPES.find((each) => chart.kinds.join() === each);
    const series = readSeries(chart, sheet.name);
    const { from, to } = chart.anchor ?? {};
    if (!kind || !from || !to || series.length === 0 || series.length < chart.seriesCount) {
      losses.add("charts");
      return [];
    }
    const upright = kind === "bar" && !isHorizontal(areaName(series[0].y, true));
    return {
      type: upright ? "column" : kind,
      title: chart.title ?? "",
      xTitle: chart.axes?.x?.title,
      yTitle: chart.axes?.y?.title,
      area: {
        row: from.row,
        column: from.col,
        height: to.row - from.row,
        width: to.col - from.col,
      },
      series,
    };
  });
}

function readSeries(chart: FileChart, sheet: string): Series[] {
  return (chart.series ?? []).flatMap(
    ({ name = "", categoriesRef, valuesRef, color, marker, stroke }) => {
      const [x, y] = [categoriesRef, valuesRef].map((text) => parseReference(text ?? "", sheet));
      const line = stroke?.dash && stroke.dash !== "solid" ? "dashed" : "line";
      const mark = marker?.symbol && marker.symbol !== "none" ? "points" : line;
      return x && y
        ? { name, x, y, mark, color: `#${typeof color === "string" ? color : SERIES_COLOR}` }
        : [];
    },
  );
}
