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
  t,
  unread,
} from "../../core";
import { ABSOLUTE_PRESSURE, STEAM_TEMPERATURE_HELP, isSuperheated } from "../ghg/saturation";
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
  summary: t(
    "Enthalpy of saturated or superheated steam from the guideline's tables, in kJ/kg.",
    "按指南的热焓表查饱和或过热蒸汽的热焓（kJ/kg）。",
    "指針の蒸気表による飽和蒸気・過熱蒸気の比エンタルピー（kJ/kg）。",
  ),
  source: { standard: GUIDELINE, clause: "appendix 2, tables 2.4 and 2.5", check: "secondary" },
  equation: [
    "Ts = table_2_4(pressure)",
    "h_saturated = table_2_4(pressure)",
    "h_superheated = table_2_5(pressure, temperature)",
  ],
  unit: "kJ/kg",
  notes: [
    t(
      "The linear interpolation is ours. It uses steam cells only: across the printed table's water cells, 0.8 MPa and 175 °C would give 2471.5. Up to 5 °C below saturation counts as saturated steam.",
      "线性插值方法由本产品确定，只使用蒸汽数据：若连同原表中水的数据一起插值，0.8 MPa、175 °C 会得到 2471.5。低于饱和温度 5 °C 以内按饱和蒸汽处理。",
      "線形補間は本製品の取り決めで、蒸気の値だけを使います。原表の水の値をまたぐと 0.8 MPa・175 °C が 2471.5 になってしまいます。飽和温度より 5 °C 低い値までは飽和蒸気とみなします。",
    ),
    t(
      "It is within about 0.2% of IAPWS-IF97 up to 5 MPa, 0.6% up to 14 MPa and 3% up to 20 MPa. Three misprints are corrected; the one at 0.5 MPa and 400 °C is unconfirmed.",
      "与 IAPWS-IF97 的偏差：5 MPa 以下约 0.2%，14 MPa 以下 0.6%，20 MPa 以下 3%。已更正三处印刷错误，其中 0.5 MPa、400 °C 一处未经确认。",
      "IAPWS-IF97 との差は 5 MPa まで約 0.2%、14 MPa まで 0.6%、20 MPa まで 3% です。誤植 3 か所を訂正しています（0.5 MPa・400 °C の訂正は未確認）。",
    ),
    t(
      "Some reports use the older IFC-67 (2778.828 at 0.8 MPa and 175 °C, against 2779.310 here). Type such a figure into CN.STEAM_GJ.",
      "有些报告采用较早的 IFC-67（0.8 MPa、175 °C 时为 2778.828，本表为 2779.310），此类数值请直接填入 CN.STEAM_GJ。",
      "旧式の IFC-67 を使う報告書もあります（0.8 MPa・175 °C で 2778.828、本表は 2779.310）。その値は CN.STEAM_GJ に直接入力してください。",
    ),
    ABSOLUTE_PRESSURE,
  ],
  args: {
    pressure: unread(
      saturatedPressure,
      t(
        "Absolute pressure; from 0.01 to 20 if a temperature is given.",
        "绝对压力；给出温度时应为 0.01 至 20。",
        "絶対圧。温度を指定する場合は 0.01～20。",
      ),
    ),
    temperature: single(optional(number({ max: 600, unit: "°C" })), STEAM_TEMPERATURE_HELP),
  },
  example: { args: [0.8, 175], result: 2779.3097704 },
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
