import { areaName } from "../../src/sheets/address";
import type { Chart, Series, Sheet } from "../../src/sheets/model";
import { type Context, rangeOf } from "./requests";

const TYPES = {
  line: "Line",
  column: "ColumnClustered",
  bar: "BarClustered",
  scatter: "XYScatter",
} as const;

/** Draws the charts of new sheets, in two requests. */
export async function addCharts(context: Context, sheets: readonly Sheet[]): Promise<void> {
  const drawn = sheets.flatMap(({ name, charts = [] }) =>
    charts
      .filter(({ series }) => series.length > 0)
      .map((chart) => {
        const { charts: targets } = context.workbook.worksheets.getItem(name);
        const target = targets.add(
          TYPES[chart.type],
          rangeOf(context, chart.series[0].y),
          "Columns",
        );
        return { chart, target, guessed: target.series.getCount() };
      }),
  );
  if (drawn.length === 0) return;
  await context.sync();
  for (const { chart, target, guessed } of drawn) {
    // Excel makes series of its own from what the cells hold just now; a spill may not be there yet.
    for (let at = guessed.value - 1; at >= 0; at--) target.series.getItemAt(at).delete();
    for (const series of chart.series) addSeries(context, target, chart.type, series);
    label(target, chart);
  }
  await context.sync();
}

function addSeries(
  context: Context,
  target: Excel.Chart,
  type: Chart["type"],
  series: Series,
): void {
  const { name, x, y, color, mark = type === "scatter" ? "points" : "line" } = series;
  const added = target.series.add(name);
  added.setValues(rangeOf(context, y));
  added.setXAxisValues(rangeOf(context, x));
  if (type === "column" || type === "bar") return added.format.fill.setSolidColor(color);
  if (mark === "points") {
    added.set({
      markerStyle: "Circle",
      markerSize: 5,
      markerBackgroundColor: color,
      markerForegroundColor: color,
    });
    if (type === "line") added.format.line.lineStyle = "None";
    return;
  }
  if (type === "scatter") added.chartType = "XYScatterLinesNoMarkers";
  added.format.line.set({ color, lineStyle: mark === "dashed" ? "Dash" : "Continuous" });
}

function label(target: Excel.Chart, { title, xTitle, yTitle, area, series }: Chart): void {
  target.title.text = title;
  target.title.format.font.size = 11;
  if (xTitle) target.axes.categoryAxis.title.text = xTitle;
  if (yTitle) target.axes.valueAxis.title.text = yTitle;
  target.legend.visible = series.length > 1;
  if (series.length > 1) target.legend.position = "Bottom";
  const [first, last] = areaName(area).split(":");
  target.setPosition(first, last);
}
