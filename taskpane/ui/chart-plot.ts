import type { Chart, Series } from "../../src/sheets/model";
import { linearScale, showTick } from "./chart-scale";

export interface PlotSeries extends Pick<Series, "name" | "color" | "mark"> {
  /** Categories, or for a scatter chart the x values. */
  x: readonly (string | number | null)[];
  /** null is a gap, never 0. */
  y: readonly (number | null)[];
}

export interface ChartData extends Pick<Chart, "type" | "title" | "xTitle" | "yTitle"> {
  series: readonly PlotSeries[];
  /** Words the value axis, where plain numbers will not do. */
  showValue?: (value: number) => string;
}

interface Label {
  x: number;
  y: number;
  text: string;
  anchor: "start" | "middle" | "end";
}

/** A chart as SVG geometry. Each series is one path, so a year of hours stays light. */
export interface Plot {
  height: number;
  gridlines: string;
  labels: Label[];
  paths: { d: string; mark: NonNullable<Series["mark"]> | "bars" }[];
}

export const WIDTH = 296;
const [TOP, RIGHT, AXIS] = [8, WIDTH - 14, 18];
const BAR_HEIGHT = 20;
const MOST_BARS = 40;

const point = (x: number, y: number): string => `${x.toFixed(2)} ${y.toFixed(2)}`;

/** Cuts a label to about `width` Latin letters; a Chinese or Japanese character takes two. */
function cut(label: string | number | null, width: number): string {
  let used = 0;
  const characters = [...String(label ?? "")];
  const kept = characters.filter((each) => (used += each > "\u2e7f" ? 2 : 1) <= width);
  return kept.join("") + (kept.length < characters.length ? "…" : "");
}

export function plot({ type, series, showValue = showTick }: ChartData): Plot {
  const count = series.reduce((most, { y }) => Math.max(most, y.length), 1);
  const sideways = type === "bar" && count <= MOST_BARS;
  const left = sideways ? 96 : 42;
  const bottom = TOP + (sideways ? count * BAR_HEIGHT : 130);
  const figures = series.flatMap(({ y }) => y.filter((each) => each !== null));
  if (type !== "scatter") figures.push(0);
  const values = sideways ? linearScale(figures, left, RIGHT) : linearScale(figures, bottom, TOP);
  const xs = series.flatMap(({ x }) => x.filter((each) => typeof each === "number"));
  const across = type === "scatter" ? linearScale(xs, left, RIGHT) : undefined;
  const band = (sideways ? bottom - TOP : RIGHT - left) / count;
  const centre = (index: number): number => (sideways ? TOP : left) + (index + 0.5) * band;
  const at = (along: number, value: number): string =>
    sideways ? point(values.place(value), along) : point(along, values.place(value));
  const below = (x: number, text: string): Label => ({ x, y: bottom + 11, text, anchor: "middle" });
  const beside = (y: number, text: string): Label => ({ x: left - 5, y, text, anchor: "end" });
  const bars = series.filter(({ mark }) => (type === "bar" || type === "column") && !mark);

  function barPath(each: PlotSeries): string {
    const width = (band * 0.8) / bars.length;
    const offset = bars.indexOf(each) * width - band * 0.4;
    const rectangles = each.y.map((value, index) => {
      if (value === null) return "";
      const [from, to] = [centre(index) + offset, centre(index) + offset + width];
      return `M${at(from, 0)}L${at(from, value)}L${at(to, value)}L${at(to, 0)}Z`;
    });
    return rectangles.join("");
  }

  function linePath({ x, y }: PlotSeries, joined: boolean): string {
    let drawing = false;
    const steps = y.map((value, index) => {
      const given = x[index];
      const along = across ? typeof given === "number" && across.place(given) : centre(index);
      const continues = drawing && joined;
      drawing = value !== null && along !== false;
      if (value === null || along === false) return "";
      // With round caps, "h0" makes a lone point visible.
      return continues ? `L${at(along, value)}` : `M${at(along, value)}h0`;
    });
    return steps.join("");
  }

  function categoryLabels(): Label[] {
    if (across) return across.ticks.map((tick) => below(across.place(tick), showTick(tick)));
    const names = series[0]?.x ?? [];
    if (sideways) return names.map((name, index) => beside(centre(index), cut(name, 15)));
    const longest = names.reduce<number>((most, name) => Math.max(most, cut(name, 10).length), 1);
    const every = Math.ceil((longest * 6 + 16) / band);
    return names.flatMap((name, index) =>
      index % every === Math.floor(every / 2) ? [below(centre(index), cut(name, 10))] : [],
    );
  }

  const [from, to] = sideways ? [TOP, bottom] : [left, RIGHT];
  return {
    height: bottom + AXIS,
    gridlines: values.ticks.map((tick) => `M${at(from, tick)}L${at(to, tick)}`).join(""),
    labels: [
      ...values.ticks.map((tick) =>
        (sideways ? below : beside)(values.place(tick), showValue(tick)),
      ),
      ...categoryLabels(),
    ],
    paths: series.map((each) => {
      if (bars.includes(each)) return { d: barPath(each), mark: "bars" };
      const mark = each.mark ?? (across ? "points" : "line");
      return { d: linePath(each, mark !== "points"), mark };
    }),
  };
}
