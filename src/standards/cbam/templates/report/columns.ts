/** What the report's tables share. Rows refer to each other by ID, as names may repeat. */
import {
  type Column,
  type Finding,
  type Label,
  choice,
  countFor,
  ifFilled,
  lookUp,
  result,
  totalFor,
  unknown,
  words,
} from "../../../../sheets/form";

export const SHARE = "0.0%";
export const TONNES_CO2E = "tCO2e";
/** Stands for a figure that is given for information only, where its inputs are not. */
export const NOT_GIVEN = '"n/a"';

/** A copy has no tables for a size of 0. */
export type Sizes = Record<
  "streams" | "processes" | "flows" | "precursors" | "lots" | "compositions" | "products",
  number
>;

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
  benchmark: ["Benchmark (column A)", "基准值（A 栏）"],
  allocation: ["Free allocation", "免费配额"],
  country: ["Country", "国家（地区）"],
  mass: ["Mass", "质量"],
  factor: ["Emission factor", "排放因子"],
  emissions: ["Emissions", "排放量"],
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
  used: ["Used", "采用值"],
  byDefault: ["By default", "缺省项"],
  check: ["Check", "检查"],
  status: ["Status", "状态"],
  bought: ["Purchased precursors", "外购前体"],
  intermediates: ["Intermediate goods", "中间产品"],
  contained: ["Clinker or nitrogen", "熟料或氮的质量"],
  perTonne: ["Per tonne", "每吨"],
  defaultShare: ["Share of emissions by default value", "默认值所占比例"],
  noSuchId: ["No such ID", "无此编号"],
  tooMuch: ["Too much: check the unit", "数量过大，请核对单位"],
  noFactor: ["Factor missing", "缺少因子"],
} as const satisfies Record<string, Label>;

export function figure(label: Label, formula: string, unit = "t", format = "#,##0.0"): Column {
  return result(label, unit, formula, format, 13);
}

export function co2e(label: Label, formula: string): Column {
  return figure(label, formula, TONNES_CO2E);
}

export function specific(label: Label, formula: string, unit = "tCO2e/t"): Column {
  return figure(label, formula, unit, "0.000000");
}

/** A check that a table words itself, to say where a gap is mended. */
export function verdict(formula: string, label: Label = LABELS.check): Column {
  return { ...words(label, formula, 30), lines: 2, working: true };
}

/** In a table that repeats another: empty beside no ID. */
export function ifId(formula: string): string {
  return ifFilled(["[@id]"], formula);
}

/** Puts the builder's status before a check of the table's own. */
export const STATUS: Column = { label: LABELS.status, words: true, working: true };

/** A CN code as its digits, however it was spaced. */
export function digitsOf(code: string): string {
  return `SUBSTITUTE(SUBSTITUTE(${code}," ",""),".","")`;
}

/** A column of Summary_Processes. */
export function ofProcess(column: string, process = "[@owner]"): string {
  return lookUp(process, "results.id", column);
}

/** The total of the lines that belong to this row's ID. */
export function ownTotal(table: string, column: string): string {
  return totalFor("[@id]", `${table}.owner`, column);
}

/** A mark among the results in `column` spoils only the figure of the ID that it belongs to. */
export function unlessMarked(
  table: string,
  column: string,
  mark = "[!incomplete]",
  formula = ownTotal(table, column),
): string {
  return `IF(SUMPRODUCT(([${table}.owner]=[@id])*ISTEXT([${table}.${column}])),${mark},${formula})`;
}

export function badId(table: string): Finding {
  const test = `OR([@id]="",${countFor("[@id]", `${table}.id`)}>1)`;
  return [test, ["ID missing or used twice", "编号缺失或重复"]];
}

type Ownership = { pick: Column; owner: Column; fault: Finding };

/** A row names its process or precursor in `pick`, or has the only one. `owner` shows which. */
function ownership(input: "process" | "precursor", table: string, ids: `${string}.id`): Ownership {
  const named = `IF([@${input}]="",[only_${input}],[@${input}]&"")`;
  const [en, zh] = LABELS[input];
  const pick = choice([`${en}, if several`, `${zh}（多个时填）`], { from: `${table}.id` }, 11);
  return {
    pick: { ...pick, working: true },
    owner: words(LABELS[input], named, 11),
    fault: unknown(named, ids, [`Name a listed ${input}`, `请注明已列出的${zh}`]),
  };
}

export const PROCESS = ownership("process", "processes", "results.id");
export const PRECURSOR = ownership("precursor", "precursors", "averages.id");
