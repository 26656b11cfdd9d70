/** The daily, monthly and annual reports: one layout over three tables of statistics. */
import {
  type CellSpec,
  type Column,
  type Field,
  type FixedRow,
  type FormSheet,
  type Label,
  ifFilled,
  warning,
} from "../../../../sheets/form";
import { byId } from "../shared";
import { WARNINGS, isUnmeasured } from "./checks";
import { REPORTS, type Report } from "./periods";
import {
  CHANNELS,
  CONDITIONS,
  CORRECTED,
  FLOW,
  MEASURED,
  POLLUTANTS,
  type Quantity,
  TIME,
  corrected,
  formatOf,
  limitLabel,
} from "./quantities";
import { FOOT, HEAD, REPORT_DATE } from "./settings";

/** A column of figures in a report. */
interface Figure {
  /** Also its column in the statistics. */
  id: string;
  column: Column;
  unmeasured: string;
  /** Only a mean is rounded. */
  rounding?: string;
  /** The channel whose total stands under it. */
  totalOf?: string;
}

function meanFigure(quantity: Quantity, look: Partial<Column> = {}): Figure {
  const { id, name: label, unit, rounding } = quantity;
  const column = { label, unit, format: formatOf(quantity), ...look };
  return { id, column, rounding, unmeasured: isUnmeasured(quantity) };
}

function figuresOf({ id: report, units }: Report): Figure[] {
  const pollutants = POLLUTANTS.flatMap((pollutant): Figure[] => {
    const { id, name: group } = pollutant;
    const format = report === "daily" ? "0.000" : "0.0000";
    const mass = {
      id: `${id}Amount`,
      column: {
        group,
        label: ["排放量", "Emitted"] as const,
        unit: units.mass,
        format,
      },
      unmeasured: `OR(${isUnmeasured(pollutant)},${isUnmeasured(FLOW)})`,
      totalOf: id,
    };
    if (report === "annual") return [mass];
    const shade = { when: `ISNUMBER(FIND("${group[0]}超标",[@remark]))`, style: EXCEEDING_LOOK };
    return [
      meanFigure(pollutant, { group, label: MEASURED }),
      meanFigure(corrected(pollutant), {
        group,
        label: CORRECTED,
        ...(report === "daily" && { shade }),
      }),
      mass,
    ];
  });
  const volume = { label: FLOW.name, unit: units.volume, format: "0.000" };
  const flow = units.volume
    ? { id: "flowAmount", column: volume, unmeasured: isUnmeasured(FLOW) }
    : meanFigure(FLOW);
  return [
    ...pollutants,
    { ...flow, totalOf: FLOW.id },
    ...CONDITIONS.map((each) => meanFigure(each)),
  ];
}

const EXCEEDING_LOOK = { color: "#FFFFFF", fill: "#C4432B", bold: true };

/** A figure as a report prints it: rounded, or the sign for why there is none. */
function printed(values: string, { unmeasured, rounding }: Omit<Figure, "id" | "column">): string {
  const number = rounding ? `HJ.ROUND(IF(ISNUMBER(figure),figure,""),"${rounding}")` : "figure";
  const sign = `IF(figure="F","—",IF(LEFT(figure,1)="⚠",[!incomplete],"×"))`;
  return `LET(figure,${values},IF(${unmeasured},"/",IF(ISNUMBER(figure),${number},${sign})))`;
}

function ifShown({ date }: Report, formula: string): string {
  return `IF(ISNUMBER(${date.cell}),${formula},"")`;
}

/** Exceedances first, since a warning is known by its first sign, and then the flags. */
function remarks(report: Report): string {
  const { rows } = report;
  const hourly = report.id === "daily";
  const over = POLLUTANTS.map(({ id, name: [name] }) => {
    const hours = rows(`${id}Over`);
    return `IF(ISNUMBER(${hours})*(${hours}>0)>0,"${name}超标${hourly ? "" : `"&${hours}&"h`} ","")`;
  });
  const gaps = CHANNELS.map((channel) => {
    const cells = rows(channel.id);
    return `IF(ISNUMBER(${cells})+(${isUnmeasured(channel)})>0,""," "&IF(${cells}="","Md",${cells}))`;
  });
  const classes = [
    "F 停运",
    "D 故障",
    "M 维护",
    "C 校准",
    "T 超量程",
    hourly ? "Md 缺失" : "Md 有效数据不足",
  ];
  const named = classes.map(
    (words) => `IF(ISNUMBER(FIND(" ${words.split(" ")[0]} ",gaps)),"${words} ","")`,
  );
  const text = `TRIM(IF(over="","",${warning("")}&over)&IF(gaps=" ",IF(over="","N",""),${named.join("&")}))`;
  return `LET(over,${over.join("&")},gaps,${gaps.join("&")}&" ",IF(${rows("records")}=0,"无记录",${text}))`;
}

function summaryRows(report: Report, figures: readonly Figure[]): FixedRow[] {
  const { id: table, whole } = report;
  const row = (
    key: string,
    time: Label,
    cell: (figure: Figure) => CellSpec | undefined,
    strong = false,
  ): FixedRow => {
    const cells = byId(figures, (figure) => {
      const spec = cell(figure);
      return spec
        ? { ...spec, formula: ifShown(report, `IF(${figure.unmeasured},"/",${spec.formula})`) }
        : "";
    });
    return {
      key,
      strong,
      cells: { ...cells, time, remark: key === "total" ? shortfall(report) : "" },
    };
  };
  const over = (name: string, { id }: Figure, none = '"×"'): string => {
    const cells = `[${table}.${id}]`;
    return `IF(SUMPRODUCT(--(${cells}=[!incomplete]))>0,[!incomplete],IF(COUNT(${cells})=0,${none},${name}(${cells})))`;
  };
  const ofTotals =
    (cell: (channel: string) => CellSpec) =>
    ({ totalOf }: Figure) =>
      totalOf ? cell(totalOf) : undefined;
  const total = (channel: string): CellSpec => ({
    formula: `LET(total,${whole(`${channel}Amount`)},IF(total="","×",total))`,
    format: channel === FLOW.id ? "0.000" : "0.0000",
    headline: true,
  });
  const capture = (channel: string): CellSpec => ({
    formula: `LET(valid,${whole(`${channel}Valid`)},IF(ISNUMBER(valid),IFERROR(valid/(valid+${whole(`${channel}Invalid`)}),"—"),valid))`,
    format: "0.0%",
  });
  const mean = (figure: Figure): string =>
    figure.rounding
      ? printed(whole(figure.id), { ...figure, unmeasured: "FALSE" })
      : over("AVERAGE", figure);
  return [
    row("mean", "平均值 Mean", (figure) => ({ formula: mean(figure) }), true),
    row("max", "最大值 Maximum", (figure) => ({ formula: over("MAX", figure) })),
    row("min", "最小值 Minimum", (figure) => ({ formula: over("MIN", figure) })),
    row("count", "样本数 Count", (figure) => ({
      formula: over("COUNT", figure, "0"),
      format: "0",
    })),
    row("total", `${report.total[0]} ${report.total[1]}\n(t; ×10⁴ m³)`, ofTotals(total), true),
    row(
      "invalid",
      "无效小时 Invalid hours",
      ofTotals((channel) => ({ formula: whole(`${channel}Invalid`), format: "0" })),
    ),
    row("capture", "捕集率 Capture rate", ofTotals(capture)),
  ];
}

function shortfall(report: Report): CellSpec {
  const short = POLLUTANTS.map(
    (each) =>
      `IF(OR(${isUnmeasured(each)},${isUnmeasured(FLOW)}),0,N(${report.whole(`${each.id}Invalid`)}))`,
  );
  const words = warning("无效小时未补遗，总量偏低 Too low: invalid hours add nothing");
  return { words: true, formula: ifShown(report, `IF(${short.join("+")}>0,${words},"")`) };
}

/** The settings that a report repeats. */
function repeated(report: Report, labels: Readonly<Record<string, Label>>): Record<string, Field> {
  const field = (id: string, label: Label): Field => ({
    label,
    words: true,
    formula: ifFilled([`[${id}]`], `[${id}]`),
  });
  return Object.fromEntries(
    Object.entries(labels).map(([id, label]) => [`${report.id}_${id}`, field(id, label)]),
  );
}

function limitFields(): Record<string, Field> {
  const fields = POLLUTANTS.map((pollutant): [string, Field] => {
    const limit = `[${pollutant.id}Limit]`;
    const formula = ifFilled([limit], limit);
    return [
      `daily_${pollutant.id}Limit`,
      { label: limitLabel(pollutant), unit: pollutant.unit, words: true, formula },
    ];
  });
  return Object.fromEntries(fields);
}

const SIGNS: Label = [
  "均为干基、标准状态，NOx 以 NO2 计。“/”未测量，“×”无效或有效数据不足，“—”停运。",
  "Dry, at standard state, NOx as NO2. / not measured; × invalid or too few valid data; — stopped. 超标: over the limit; 无记录: no record.",
];

function reportSheet(report: Report): FormSheet {
  const { id, name, title, times, date, rows, widths } = report;
  const figures = figuresOf(report);
  const columns: Record<string, Column> = {
    time: { label: TIME, width: widths.time },
    ...byId(figures, (figure) => ({
      ...figure.column,
      width: widths.figure + (figure.totalOf === FLOW.id ? 3 : 0),
      spill: ifShown(report, `IF(${rows("records")}=0,"",${printed(rows(figure.id), figure)})`),
    })),
    remark: {
      label: ["备注", "Remarks"],
      words: true,
      width: widths.remark,
      spill: ifShown(report, remarks(report)),
    },
  };
  const dated = {
    label: ["监测日期", "Period"] as const,
    words: true,
    format: date.format,
    formula: date.cell,
  };
  const signed = {
    label: REPORT_DATE,
    words: true,
    format: "yyyy-mm-dd",
    formula: ifFilled(["[reportDate]"], "[reportDate]"),
  };
  return {
    name,
    title,
    blocks: [
      {
        fields: {
          ...repeated(report, HEAD),
          [`${id}_date`]: dated,
          ...(id === "daily" && limitFields()),
        },
        across: 3,
      },
      {
        table: id,
        columns,
        rows: [...times.map((time) => ({ cells: { time } })), ...summaryRows(report, figures)],
      },
      { note: SIGNS },
      {
        fields: {
          [`${id}_warnings`]: {
            label: ["数据检查提示", "Warnings on the data"],
            words: true,
            lines: id === "annual" ? 4 : 2,
            formula: WARNINGS,
          },
        },
        across: 1,
      },
      { fields: { ...repeated(report, FOOT), [`${id}_signed`]: signed }, across: 4 },
    ],
  };
}

export function reportSheets(): FormSheet[] {
  return REPORTS.map(reportSheet);
}
