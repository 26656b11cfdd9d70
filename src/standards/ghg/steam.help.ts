import { type HelpOf, t } from "../../core";
import { ABSOLUTE_PRESSURE } from "./saturation";
import { STEAM_TEMPERATURE_HELP } from "./saturation.help";
import type * as topic from "./steam";

const PRESSURE_HELP = t("Absolute pressure.", "绝对压力。", "絶対圧。");

export const help: HelpOf<typeof topic> = {
  "GHG.STEAM_ENTHALPY": {
    summary: t(
      "Enthalpy of dry saturated or superheated steam by IAPWS-IF97, in kJ/kg.",
      "按 IAPWS-IF97 计算干饱和蒸汽或过热蒸汽的比焓（kJ/kg）。",
      "IAPWS-IF97 による乾き飽和蒸気・過熱蒸気の比エンタルピー（kJ/kg）。",
    ),
    args: {
      pressure: PRESSURE_HELP,
      temperature: STEAM_TEMPERATURE_HELP,
    },
    notes: [
      t(
        "By our rule, up to 5 °C below saturation counts as saturated steam: a logged 0.8 MPa and 170 °C is strictly water. Anything colder is refused, as is the region near the critical point.",
        "本产品约定：低于饱和温度 5 °C 以内按饱和蒸汽处理（记录的 0.8 MPa、170 °C 严格说是水）。温度更低或接近临界点时不予计算。",
        "本製品では飽和温度より 5 °C 低い値までを飽和蒸気とみなします（記録値の 0.8 MPa・170 °C は厳密には水です）。それより低温と臨界点付近は計算しません。",
      ),
      ABSOLUTE_PRESSURE,
      t(
        "0.8 MPa and 175 °C is likely saturated steam at 0.8 MPa gauge (2773.1), not superheated steam (2780.0).",
        "“0.8 MPa、175 °C”多半是表压 0.8 MPa 的饱和蒸汽（2773.1），而非过热蒸汽（2780.0）。",
        "「0.8 MPa・175 °C」は過熱蒸気（2780.0）ではなく、ゲージ圧 0.8 MPa の飽和蒸気（2773.1）の可能性があります。",
      ),
    ],
    keywords: ["steam table", "热焓", "焓值", "蒸気表"],
    example: { args: [1.2, 250], result: 2935.684871 },
  },

  "GHG.WATER_ENTHALPY": {
    summary: t(
      "Enthalpy of liquid water by IAPWS-IF97, in kJ/kg.",
      "按 IAPWS-IF97 计算液态水的比焓（kJ/kg）。",
      "IAPWS-IF97 による水（液体）の比エンタルピー（kJ/kg）。",
    ),
    args: {
      temperature: t("Temperature of the water.", "水温。", "水温。"),
      pressure: t(
        "Absolute pressure; leave it out for saturated water.",
        "绝对压力；饱和水可省略。",
        "絶対圧。飽和水では省略します。",
      ),
    },
    notes: [
      t(
        "By our rule, up to 5 °C above boiling counts as saturated water; anything hotter is refused. Water at 20 °C is 83.92 here; CN.STEAM_GJ keeps its guideline's 83.74.",
        "本产品约定：高于饱和温度 5 °C 以内按饱和水处理，温度更高时不予计算。20 °C 的水此处为 83.92；CN.STEAM_GJ 仍用指南的 83.74。",
        "本製品では飽和温度より 5 °C 高い値までを飽和水とみなし、それより高温は計算しません。20 °C の水はここでは 83.92、CN.STEAM_GJ は指針の 83.74 を使います。",
      ),
      ABSOLUTE_PRESSURE,
    ],
    keywords: ["feedwater", "condensate", "给水", "凝结水", "給水"],
    example: { args: [105, 1.2], result: 441.01122401 },
  },

  "GHG.SATURATION_TEMP": {
    summary: t(
      "The temperature at which water boils at a pressure, by IAPWS-IF97, in °C.",
      "按 IAPWS-IF97 计算给定压力下水的饱和温度（°C）。",
      "IAPWS-IF97 による、指定圧力での水の飽和温度（°C）。",
    ),
    args: {
      pressure: PRESSURE_HELP,
    },
    notes: [ABSOLUTE_PRESSURE],
    keywords: ["boiling point", "沸点"],
    example: { args: [1], result: 179.88563239 },
  },
};
