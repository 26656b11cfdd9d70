/** Short ways to declare the report's many columns. */
import type { Column, FixedRow, InputType, Label } from "../../../../sheets/form";

export const AMOUNT = "#,##0.0";
export const SPECIFIC = "0.000000";
export const SHARE = "0.0%";
export const TONNES_CO2E = "tCO2e";
export const SEE_UNIT = "tCO2e/t";

/** A table that repeats another has this many more rows, for those that the user inserts there. */
export const SPARE_ROWS = 2;

export const LABELS = {
  id: ["ID", "编号"],
  name: ["Name", "名称"],
  process: ["Production process", "生产工序"],
  precursor: ["Precursor", "前体"],
  product: ["Product", "产品"],
  category: ["Aggregated goods category", "综合商品类别"],
  cn: ["CN code", "CN 编码"],
  route: ["Route", "生产路线"],
  benchmarkRoute: ["Route for the benchmark", "基准值对应的路线"],
  country: ["Country", "国家（地区）"],
  mass: ["Mass", "质量"],
  factor: ["Emission factor", "排放因子"],
  level: ["Activity level", "活动水平"],
  content: ["Clinker or nitrogen content", "熟料或氮含量"],
  functionalUnit: ["Functional unit", "功能单位"],
  perUnit: ["Per functional unit", "每功能单位"],
  direct: ["SEE (direct)", "单位隐含排放（直接）"],
  indirect: ["SEE (indirect)", "单位隐含排放（间接）"],
  total: ["SEE (total)", "单位隐含排放（合计）"],
  allIndirect: ["SEE (indirect), all electricity", "间接（含全部用电）"],
  electricity: ["Embedded electricity", "隐含电量"],
  defaultPart: ["Part by default value", "默认值部分"],
  sefa: ["SEFA", "单位隐含免费配额"],
  counted: ["Indirect emissions count", "是否计入间接排放"],
  source: ["Source for electricity EF", "电力排放因子来源"],
  check: ["Check", "检查"],
} as const satisfies Record<string, Label>;

export function typed(label: Label, width: number, input: InputType = "text"): Column {
  return { label, width, input };
}

export function amount(label: Label, unit?: string, width = 12): Column {
  return { label, unit, width, input: "number", min: 0, format: "#,##0.0##" };
}

export function factor(label: Label, unit?: string, width = 10): Column {
  return { ...amount(label, unit, width), format: "0.0#####" };
}

export function share(label: Label, width = 10): Column {
  return { label, width, input: "percent" };
}

export function signed(column: Column): Column {
  return { ...column, min: undefined };
}

export function required(column: Column): Column {
  return { ...column, required: true };
}

/** The ID of a row of another table. */
export function pick(label: Label, table: string, width = 11): Column {
  return required(typed(label, width, { from: `${table}.id` }));
}

export function result(label: Label, unit: string | undefined, spill: string, width = 13): Column {
  return { label, unit, spill, width, format: AMOUNT };
}

export function specific(label: Label, spill: string, unit = SEE_UNIT): Column {
  return { label, unit, spill, width: 12, format: SPECIFIC };
}

export function words(label: Label, width: number, spill: string): Column {
  return { label, width, spill, words: true };
}

export function grouped(group: Label, columns: Record<string, Column>): Record<string, Column> {
  return Object.fromEntries(Object.entries(columns).map(([id, each]) => [id, { ...each, group }]));
}

export const ID = required(typed(LABELS.id, 7));

/** Rows that start with IDs. These are typed, not counted, so an inserted row renumbers nothing. */
export function numbered(prefix: string, count: number): FixedRow[] {
  return Array.from({ length: Math.max(count, 2) }, (_, at) => ({
    cells: { id: { input: "text", initial: `${prefix}${at + 1}` } },
  }));
}
