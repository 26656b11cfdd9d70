import {
  type Row,
  asShown,
  define,
  memoise,
  number,
  once,
  optional,
  single,
  step,
  unread,
} from "../../core";
import { ABSOLUTE_PRESSURE, isSuperheated } from "../ghg/saturation";
import { GUIDELINE, saturatedSteam, superheatedSteam } from "./tables";

const ENTHALPY = "enthalpy_kj_per_kg";

/** A point of a curve. `y` is read, and so cited, only if the point is used. */
interface Point {
  x: number;
  y: () => number;
}

/** The points on either side of `x`, or the one at it. They ascend, and span `x`. */
function around<P extends { x: number }>(points: readonly P[], x: number): P[] {
  const at = points.findIndex((point) => point.x >= x);
  return points[at].x === x ? [points[at]] : [points[at - 1], points[at]];
}

function interpolate(points: readonly Point[], x: number): number {
  const [low, high] = around(points, x);
  const start = low.y();
  return high ? start + ((x - low.x) / (high.x - low.x)) * (high.y() - start) : start;
}

function byPressure(row: Row, column: string): Point {
  return { x: Number(row.text("pressure_mpa")), y: () => row.figure(column) };
}

const saturationCurve = memoise((column: string) =>
  saturatedSteam.rows().map((row) => byPressure(row, column)),
);

/** Table 2.5 as its columns: for each pressure, the cells by temperature. */
const isobars = once(() => {
  const columns = new Map<number, Map<number, Point>>();
  for (const row of superheatedSteam.rows()) {
    const point = byPressure(row, ENTHALPY);
    const cells = columns.get(point.x) ?? new Map<number, Point>();
    columns.set(point.x, cells.set(Number(row.text("temperature_c")), point));
  }
  return Array.from(columns, ([x, cells]) => ({ x, cells })).sort((a, b) => a.x - b.x);
});

/** Enthalpy by temperature at this pressure, where both neighbouring columns hold steam. */
function superheatedCurve(pressure: number): Point[] {
  const sides = around(isobars(), pressure);
  return [...sides[0].cells.keys()].flatMap((temperature) => {
    const cells = sides.flatMap((side) => side.cells.get(temperature) ?? []);
    if (cells.length < sides.length) return [];
    return { x: temperature, y: () => interpolate(cells, pressure) };
  });
}

const saturatedPressure = number({ min: 0.001, max: 22, unit: "MPa", hint: ABSOLUTE_PRESSURE });
const superheatedPressure = number({ min: 0.01, max: 20, hint: ABSOLUTE_PRESSURE });

export const steamTable = define({
  name: "CN.STEAM_TABLE",
  source: { standard: GUIDELINE, clause: "appendix 2, tables 2.4 and 2.5", check: "secondary" },
  equation: [
    "Ts = table_2_4(pressure)",
    "h_saturated = table_2_4(pressure)",
    "h_superheated = table_2_5(pressure, temperature)",
  ],
  unit: "kJ/kg",
  args: {
    pressure: unread(saturatedPressure),
    temperature: single(optional(number({ max: 600, unit: "°C" }))),
  },
  compute({ pressure: cell, temperature }) {
    // Taken in decimal, since a hair above a column of table 2.5 selects other cells.
    const pressure = asShown(
      temperature === undefined ? cell.read() : cell.readAs(superheatedPressure),
    );
    const Ts = step("Ts", interpolate(saturationCurve("temperature_c"), pressure));
    const hs = (): number => step("h_saturated", interpolate(saturationCurve(ENTHALPY), pressure));
    if (temperature === undefined || !isSuperheated(temperature, Ts)) return hs();
    const curve = [{ x: Ts, y: hs }, ...superheatedCurve(pressure)];
    return step("h_superheated", interpolate(curve, temperature));
  },
});
