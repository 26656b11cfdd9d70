import { compare, invalid, t } from "../../core";

/**
 * Plants log rounded readings, so one this many kelvins on the wrong side of
 * saturation is taken as saturated.
 */
export const READING_BAND = 5;

export const ABSOLUTE_PRESSURE = t(
  'Pressure is MPa absolute. For a gauge reading use GHG.CONVERT(p, "MPa(g)", "MPa").',
  '压力为绝对压力（MPa）。表压请用 GHG.CONVERT(p, "MPa(g)", "MPa") 换算。',
  '圧力は絶対圧（MPa）です。ゲージ圧は GHG.CONVERT(p, "MPa(g)", "MPa") で換算してください。',
);

/** Whether steam is above its boiling point rather than saturated, both in °C. Water is refused. */
export function isSuperheated(temperature: number, boilingPoint: number): boolean {
  if (compare(temperature, boilingPoint - READING_BAND) >= 0) {
    return compare(temperature, boilingPoint) > 0;
  }
  const Ts = boilingPoint.toFixed(2);
  throw invalid(
    t(
      `At this pressure water boils at ${Ts} °C, so this is water, not steam. Leave the temperature out for saturated steam, or use GHG.WATER_ENTHALPY.`,
      `该压力下的饱和温度为 ${Ts} °C，此状态是水而非蒸汽。饱和蒸汽请省略温度，水请用 GHG.WATER_ENTHALPY。`,
      `この圧力の飽和温度は ${Ts} °C なので、蒸気ではなく水です。飽和蒸気なら温度を省略し、水なら GHG.WATER_ENTHALPY を使ってください。`,
    ),
    { argument: "temperature", got: temperature },
  );
}
