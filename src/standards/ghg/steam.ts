import { type Kind, compare, define, invalid, number, optional, single, step, t } from "../../core";
import {
  liquidEnthalpy,
  region3Boundary,
  saturationPressure,
  saturationTemperature,
  vapourEnthalpy,
} from "./if97";
import { ABSOLUTE_PRESSURE, READING_BAND, isSuperheated } from "./saturation";
import { IF97 } from "./tables";

const ZERO_CELSIUS = 273.15;
/** Where region 3 meets the saturation line: MPa and °C. */
const REGION_3 = { pressure: 16.529, temperature: 350 };

/** From the triple point up. */
function pressureUpTo(max: number): Kind<number> {
  return number({ min: 0.000612, max, unit: "MPa", hint: ABSOLUTE_PRESSURE });
}

function boilingPoint(pressure: number): number {
  return step("Ts", saturationTemperature(pressure) - ZERO_CELSIUS);
}

const NOT_COVERED = t(
  "Above 16.529 MPa only clearly superheated steam is covered. This is water, or near the critical point.",
  "高于 16.529 MPa 时仅支持明显过热的蒸汽；此状态是水或接近临界点。",
  "16.529 MPa 超では十分に過熱された蒸気のみ計算できます。この状態は水か、臨界点付近です。",
);

/** The temperature, in °C, at which the steam is taken to be. */
function steamTemperature(pressure: number, given: number | undefined): number {
  if (compare(pressure, REGION_3.pressure) <= 0) {
    const Ts = boilingPoint(pressure);
    return given !== undefined && isSuperheated(given, Ts) ? given : Ts;
  }
  const isHot = given !== undefined && compare(given, REGION_3.temperature) > 0;
  if (isHot && pressure <= region3Boundary(given + ZERO_CELSIUS)) return given;
  throw invalid(NOT_COVERED, { argument: "temperature", got: given });
}

export const steamEnthalpy = define({
  name: "GHG.STEAM_ENTHALPY",
  source: { standard: IF97, clause: "regions 2 and 4", check: "secondary" },
  equation: [
    "Ts = saturation(pressure)",
    "T = max(temperature, Ts) or temperature or Ts",
    "h = region_2(pressure, T)",
  ],
  unit: "kJ/kg",
  args: {
    pressure: single(pressureUpTo(100)),
    temperature: single(optional(number({ min: 0, max: 800, unit: "°C" }))),
  },
  compute({ pressure, temperature }) {
    const T = step("T", steamTemperature(pressure, temperature));
    return step("h", vapourEnthalpy(pressure, T + ZERO_CELSIUS));
  },
});

function refuseSteam(temperature: number, pressure: number): void {
  const boils = boilingPoint(pressure);
  if (temperature <= boils + READING_BAND) return;
  const Ts = boils.toFixed(2);
  throw invalid(
    t(
      `At this pressure water boils at ${Ts} °C, so this is steam. Use GHG.STEAM_ENTHALPY, or check that the pressure is absolute.`,
      `该压力下的饱和温度为 ${Ts} °C，此状态是蒸汽。请用 GHG.STEAM_ENTHALPY，或确认压力为绝对压力。`,
      `この圧力の飽和温度は ${Ts} °C なので、これは蒸気です。GHG.STEAM_ENTHALPY を使うか、絶対圧かどうか確認してください。`,
    ),
    { argument: "temperature", got: temperature },
  );
}

export const waterEnthalpy = define({
  name: "GHG.WATER_ENTHALPY",
  source: { standard: IF97, clause: "regions 1 and 4", check: "secondary" },
  equation: [
    "ps = saturation(temperature)",
    "p = max(pressure, ps) or ps",
    "h = region_1(p, temperature)",
  ],
  unit: "kJ/kg",
  args: {
    temperature: single(number({ min: 0, max: REGION_3.temperature, unit: "°C" })),
    pressure: single(optional(pressureUpTo(100))),
  },
  compute({ temperature, pressure }) {
    const T = temperature + ZERO_CELSIUS;
    const ps = step("ps", saturationPressure(T));
    if (pressure !== undefined && pressure < ps) refuseSteam(temperature, pressure);
    return step("h", liquidEnthalpy(step("p", Math.max(pressure ?? ps, ps)), T));
  },
});

export const saturationTemp = define({
  name: "GHG.SATURATION_TEMP",
  source: { standard: IF97, clause: "region 4", check: "secondary" },
  equation: ["Ts = saturation(pressure)"],
  unit: "°C",
  args: { pressure: single(pressureUpTo(22.064)) },
  compute: ({ pressure }) => boilingPoint(pressure),
});
