import type { Column, FormContext, Label } from "../../../sheets/form";

export type Say = FormContext<never>["say"];

export const DATA_SOURCES = {
  measured: ["检测值", "measured"],
  calculated: ["计算值", "calculated"],
  default: ["缺省值", "default"],
} as const satisfies Record<string, Label>;

/** Where the figure to its left comes from. */
export function dataSource(say: Say): Column {
  return { label: ["数据来源", "Source"], input: Object.values(DATA_SOURCES).map(say), width: 18 };
}

export const CO2: Column = { label: ["排放量", "Emissions"], unit: "tCO2", width: 16 };

export const USED: Label = ["采用值", "Values used"];

export const BLANK_IS_DEFAULT: Label = [
  "有缺省值的参数留空即采用指南缺省值。",
  "A parameter that has a default in the guideline takes it when left blank.",
];

/** A column of a table's parameter as used: what was typed, else the default where there is one. */
export function usedValue(table: string, typed: string, fallback: string): string {
  const cells = `[${table}.${typed}]`;
  return `IF([${table}!started],IF(${cells}<>"",${cells},IFERROR(${fallback},"")),"")`;
}
