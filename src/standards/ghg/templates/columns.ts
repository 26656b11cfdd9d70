import { type Column, type Label, unknown } from "../../../sheets/form";

export const PERCENT = { format: "0.00%", width: 13 } as const;
export const TONNES = { unit: "tCO2e", format: "#,##0.0" } as const;
export const KEPT = { nextYear: "keep" } as const;
export const UNCERTAINTY: Label = ["Uncertainty", "不确定度"];
export const ABSOLUTE: Label = ["Absolute uncertainty", "绝对不确定度"];
export const SPREAD_IN_TONNES = { label: ABSOLUTE, ...TONNES, unit: "± tCO2e" } as const;
export const SHARE = { label: ["Share of variance", "方差贡献率"], format: "0.0%" } as const;
export const EMISSIONS = { label: ["Emissions", "排放量"], ...TONNES } as const;

const SOURCE: Label = ["Source stream", "源流"];
export const STREAM: Column = { label: SOURCE, input: { from: "streams.name" }, required: true };
export const NOT_IN_C = unknown("[@stream]", "streams.name", ["not in C", "C 表无此源流"]);

export function percent(label: Label, formula: string, width = 13): Column {
  return { label, formula, ...PERCENT, width };
}
