/** The four reports: one layout over the table of statistics. */
import {
  type Block,
  type CellSpec,
  type Column,
  type Field,
  type FixedRow,
  type FormSheet,
  type Label,
  byId,
  copyOf,
  mapEach,
  note,
  warning,
  words,
} from "../../../../sheets/form";
import { REPORTS, type Report } from "./periods";
import {
  CONDITIONS,
  CORRECTED,
  EMITTED,
  FLOW,
  MEASURED,
  POLLUTANTS,
  type Quantity,
  TIME,
  corrected,
  quantityColumn,
} from "./quantities";
import { FOOT, HEAD, LIMITS } from "./settings";

/** A column of figures in a report. */
interface Figure {
  id: string;
  column: Column;
  /** Its column in the statistics, if that has another id. */
  from?: string;
  /** Only a mean is rounded. */
  rounding?: string;
  /** The channel whose total stands under it. */
  totalOf?: string;
}

const EXCEEDING_LOOK = { color: "#FFFFFF", fill: "#C4432B", bold: true };

function meanFigure(quantity: Quantity, look: Partial<Column> = {}): Figure {
  const { id, rounding } = quantity;
  return { id, rounding, column: { ...quantityColumn(quantity), ...look } };
}

function figuresOf({ id: report, part, units }: Report): Figure[] {
  const isDaily = report === "daily";
  const pollutants = POLLUTANTS.flatMap((pollutant): Figure[] => {
    const { id, name: group } = pollutant;
    const column = {
      group,
      label: EMITTED,
      unit: units.mass,
      format: isDaily ? "0.000" : "0.0000",
    };
    const mass = { id: `${id}Amount`, column, totalOf: id, ...(isDaily && { from: `${id}Rate` }) };
    if (part === "月") return [mass];
    const shade = { when: `ISNUMBER(FIND("${group[0]}超标",[@remark]))`, style: EXCEEDING_LOOK };
    return [
      meanFigure(pollutant, { group, label: MEASURED }),
      meanFigure(corrected(pollutant), { group, label: CORRECTED, ...(isDaily && { shade }) }),
      mass,
    ];
  });
  const volume = { label: FLOW.name, unit: units.volume, format: "0.000" };
  const flow = units.volume ? { id: "flowAmount", column: volume } : meanFigure(FLOW);
  const conditions = CONDITIONS.map((each) => meanFigure(each));
  return [...pollutants, { ...flow, totalOf: FLOW.id }, ...conditions];
}

function printed(values: string, rounding?: string): string {
  return `HJ.REPORT_VALUE(${values}${rounding ? `,"${rounding}"` : ""})`;
}

function shortfall({ id: report }: Report): CellSpec {
  const invalid = POLLUTANTS.map(({ id }) => `[stats.${id}Invalid:${report}]`);
  const said = warning("有无效小时，总量偏低 Too low: invalid hours");
  return { words: true, formula: `IF(IFERROR(SUM(${invalid.join(",")}),0),${said},"")` };
}

function summaryRows(report: Report, figures: readonly Figure[]): FixedRow[] {
  const { id: table, times } = report;
  const whole = (column: string): string => `[stats.${column}:${table}]`;
  const row = (key: string, time: Label, cell: (figure: Figure) => CellSpec | ""): FixedRow => ({
    key,
    strong: key === "mean" || key === "total",
    cells: { ...byId(figures, cell), time, remark: key === "total" ? shortfall(report) : "" },
  });
  // A column without a number repeats the sign that says why.
  const over = (name: string, { id }: Figure, none = `[${table}.${id}:mean]`): CellSpec => {
    const cells = `[${table}.${id}:1]:[${table}.${id}:${times.length}]`;
    return { formula: `IF(COUNT(${cells}),${name}(${cells}),${none})` };
  };
  const mean = (figure: Figure): CellSpec => {
    const { id, from = id, rounding } = figure;
    const formula = printed(whole(from), rounding);
    return rounding ? { formula } : over("AVERAGE", figure, formula);
  };
  const total = ({ totalOf }: Figure): CellSpec | "" => {
    if (!totalOf) return "";
    const amount = whole(`${totalOf}Amount`);
    const formula = `IF(ISERROR(${amount}),[!incomplete],${printed(amount)})`;
    return { formula, format: totalOf === FLOW.id ? "0.000" : "0.0000", headline: true };
  };
  const beside =
    (column: string, format: string) =>
    ({ totalOf }: Figure): CellSpec | "" =>
      totalOf ? { formula: printed(whole(totalOf + column)), format } : "";
  return [
    row("mean", "平均值 Mean", mean),
    row("max", "最大值 Max.", (figure) => over("MAX", figure)),
    row("min", "最小值 Min.", (figure) => over("MIN", figure)),
    row("count", "样本数 Count", (figure) => ({ ...over("COUNT", figure), format: "0" })),
    row("total", `${report.total[0]} Total\n(t; ×10⁴ m³)`, total),
    row("invalid", "无效小时 Invalid", beside("Invalid", "0")),
    row("capture", "捕集率 Capture", beside("Capture", "0.0%")),
  ];
}

/** The settings that a report repeats. */
function repeated(report: Report, fields: Readonly<Record<string, Field>>): Record<string, Field> {
  const copy = ({ label, unit, format }: Field, id: string): Field => ({
    ...words(label, copyOf(`[${id}]`)),
    unit,
    format,
  });
  return mapEach(fields, copy, (id) => `${report.id}_${id}`);
}

const SIGNS: Label = [
  "均为干基、标准状态，NOx 以 NO2 计。“/”未测量，“×”无效或有效数据不足，“—”停运。无效小时不计入，补遗之前总量偏低。",
  "Dry, at standard state, NOx as NO2. / not measured; × invalid or too few valid data; — stopped. 超标: over the limit; 无记录: no record. Invalid hours add nothing, so a total is too low until they are filled.",
];

function reportSheet(report: Report): FormSheet {
  const { id, name, title, times, date, format } = report;
  const figures = figuresOf(report);
  const lines = (column: string): string => `FILTER([stats.${column}],[stats.report]="${name}")`;
  // The widths fill a landscape page.
  const width = figures.length > 8 ? 9 : 13;
  const columns: Record<string, Column> = {
    time: { label: TIME, width: 17 },
    ...byId(figures, ({ id, from = id, column, rounding, totalOf }) => ({
      ...column,
      width: width + (totalOf === FLOW.id ? 2 : 0),
      spill: printed(lines(from), rounding),
    })),
    remark: { label: ["备注", "Remarks"], words: true, width: width * 2.5, spill: lines("remark") },
  };
  const dated = { ...words(["监测日期", "Period"], date), format };
  const head = { ...repeated(report, HEAD), [`${id}_date`]: dated };
  const warnings = words(["待办事项", "To do"], 'TEXTJOIN("; ",TRUE,[todo.message])');
  return {
    name,
    title,
    blocks: [
      { fields: { ...head, ...(id === "daily" && repeated(report, LIMITS)) }, across: 3 },
      {
        table: id,
        columns,
        rows: [...times.map((time) => ({ cells: { time } })), ...summaryRows(report, figures)],
      },
      note(SIGNS),
      { fields: repeated(report, FOOT), across: 4 },
      { fields: { [`${id}_warnings`]: { ...warnings, lines: 2 } }, across: 1, working: true },
    ],
  };
}

export function reportSheets(): FormSheet[] {
  return REPORTS.map(reportSheet);
}

/** Each report's totals, for the first sheet. */
export function results(): Block[] {
  const rows = REPORTS.map(({ id, total, date, format }) => ({
    key: id,
    cells: {
      total,
      period: { formula: date, format },
      ...byId(POLLUTANTS, (each) => ({ formula: `[${id}.${each.id}Amount:total]` })),
      remark: { words: true, formula: `TRIM([${id}.remark:total]&" "&[stats.over:${id}])` },
    },
  }));
  const columns = {
    total: { label: ["报表", "Report"] as const, width: 16 },
    period: { label: TIME, width: 12 },
    ...byId(POLLUTANTS, ({ name }) => ({ label: name, unit: "t", format: "0.0000", width: 12 })),
    remark: { label: ["备注", "Remarks"] as const, width: 48 },
  };
  return [{ table: "emitted", columns, rows }];
}
