import {
  type Column,
  type Finding,
  type Label,
  choice,
  ifReady,
  result,
  say,
} from "../../../sheets/form";

export const DATA_SOURCES = {
  measured: ["检测值", "measured"],
  calculated: ["计算值", "calculated"],
  default: ["缺省值", "default"],
} as const satisfies Record<string, Label>;

/** Where the figure to its left comes from. */
export const SOURCE = choice(["数据来源", "Source"], Object.values(DATA_SOURCES).map(say), 17);

export const USED: Label = ["采用值", "Values used"];

export const BLANK_IS_DEFAULT: Label = [
  "有缺省值的参数留空即采用指南缺省值。",
  "A parameter that has a default in the guideline takes it when left blank.",
];

/** Few enterprises under this guideline emit as much from one source; m3, kg or kWh would. */
export const TOO_MUCH: Finding = [
  "[@co2]>200000",
  ["超过 20 万吨，请核对单位", "over 200 kt: check the unit"],
];

export function emissions(call: string, unit = "tCO2"): Column {
  return { ...result(["排放量", "Emissions"], unit, ifReady(call)), total: true };
}

/** A parameter as used: what was typed in the column `typed`, or else its default. */
export function used(label: Label, typed: string, byDefault: string, format: string): Column {
  const formula = ifReady(`IF([@${typed}]="",${byDefault},[@${typed}])`);
  return { label, group: USED, formula, format, width: 11 };
}
