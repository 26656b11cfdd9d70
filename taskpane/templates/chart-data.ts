import { wholeGrid } from "../../src/audit/cells";
import { type Cell, fromSerial, showTime } from "../../src/core";
import type { Workbook } from "../../src/sheets/workbook";
import type { ChartData, PlotSeries } from "../ui/chart-plot";

/** 1955 to 2119. A read loses the cell's format, so a category in this span is taken for a date. */
const [FIRST_DATE, LAST_DATE] = [20_000, 80_000];

function category(cell: Cell): string | number | null {
  if (typeof cell !== "number") return typeof cell === "string" ? cell : null;
  const moment = cell >= FIRST_DATE && cell <= LAST_DATE ? fromSerial(cell) : undefined;
  return moment === undefined ? cell : showTime(moment).slice(0, "2026-03-01".length);
}

function figure(cell: Cell): number | null {
  return typeof cell === "number" ? cell : null;
}

/** A form has room for more rows than are filled. */
function withoutEmptyEnd(series: PlotSeries[]): PlotSeries[] {
  const ends = series.map(({ y }) => y.map((value) => value !== null).lastIndexOf(true) + 1);
  const end = Math.max(0, ...ends);
  return series.map((each) => ({ ...each, x: each.x.slice(0, end), y: each.y.slice(0, end) }));
}

/** The charts of the selected sheet that its host cannot draw, with the values now in their cells. */
export async function readCharts(workbook: Workbook): Promise<ChartData[]> {
  const all = await workbook.undrawnCharts();
  if (all.length === 0) return [];
  const { sheet } = await workbook.selection();
  const charts = all.filter((chart) => chart.sheet === sheet);
  const areas = charts.flatMap(({ series }) => series.flatMap(({ x, y }) => [x, y]));
  const cells = await workbook.read(areas);
  const lines = new Map(areas.map((area, at) => [area, wholeGrid(area, cells[at]).flat()]));
  return charts.map((chart) => ({
    ...chart,
    series: withoutEmptyEnd(
      chart.series.map((each) => ({
        ...each,
        x: (lines.get(each.x) ?? []).map(chart.type === "scatter" ? figure : category),
        y: (lines.get(each.y) ?? []).map(figure),
      })),
    ),
  }));
}
