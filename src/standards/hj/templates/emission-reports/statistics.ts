/**
 * The unrounded figures behind the reports: the hours of the day shown, and every day and month
 * of the year shown. Each table has a fixed size and the same ids, so one layout reports them all.
 */
import type { Block, Column, FormSheet, Label } from "../../../../sheets/form";
import { byId } from "../shared";
import { ROWS_LOST } from "./checks";
import { FLOW, POLLUTANTS, QUANTITIES, type Quantity, formatOf } from "./quantities";

interface Level {
  table: "days" | "months" | "years";
  period: "day" | "month" | "year";
  heading: Label;
  rows: number;
  /** Each row's label, as our functions write it. */
  keys: string;
  /** Each row's length in days. */
  days: string;
  /** The call that averages the level below. */
  means: (id: string) => string;
}

const LEVELS: readonly Level[] = [
  {
    table: "years",
    period: "year",
    heading: ["全年", "The year"],
    rows: 1,
    days: "(EDATE([yearShown],12)-[yearShown])",
    keys: 'IF(ISNUMBER([yearShown]),YEAR([yearShown])&"","")',
    means: (id) => `HJ.ANNUAL([months.key],[months.${id}])`,
  },
  {
    table: "months",
    period: "month",
    heading: ["各月", "Its months"],
    rows: 12,
    days: "DAY(DATE(YEAR([yearShown]),SEQUENCE(12)+1,0))",
    keys: 'IFERROR((YEAR([yearShown])*100+SEQUENCE(12))&"","")',
    means: (id) => `HJ.MONTHLY([days.key],[days.${id}])`,
  },
  {
    table: "days",
    period: "day",
    heading: ["各日", "Its days"],
    rows: 366,
    days: "1",
    keys: `IFERROR(LET(dates,[yearShown]+SEQUENCE(366)-1,IF(YEAR(dates)=YEAR([yearShown]),${dayKey("dates")},"")),"")`,
    means: (id) => `HJ.DAILY([valid.time],[valid.${id}])`,
  },
];

/** "20260301". TEXT's date codes would depend on Excel's language. */
export function dayKey(date: string): string {
  return `(YEAR(${date})*10000+MONTH(${date})*100+DAY(${date}))&""`;
}

/** Columns of the averaging functions' results, and of HJ.TOTALS'. */
const [MEAN, FLAG] = [2, 6];
const TOTALS = { mass: 2, volume: 3, valid: 4, invalid: 6 };

const FIGURE = { width: 12, format: "0" };
const AMOUNT = { ...FIGURE, format: "0.0000" };
const RECORDS: Label = ["有记录的小时", "Hours on record"];
const EXCEEDING: Label = ["超标小时", "Hours over"];

function quantityColumn(quantity: Quantity): Column {
  return { ...FIGURE, label: quantity.name, unit: quantity.unit, format: formatOf(quantity) };
}

function exceeds(values: string, id: string): string {
  return `ISNUMBER(${values})*ISNUMBER([${id}Limit])*(${values}>[${id}Limit])`;
}

function levelColumns({ table, period, rows, keys, days, means }: Level): Record<string, Column> {
  const key = `[${table}.key]`;
  const computed = (formula: string): Partial<Column> =>
    rows > 1 ? { spill: formula } : { formula };
  const found = (column: number, otherwise: string): string =>
    `XLOOKUP(${key},INDEX(result,0,1),INDEX(result,0,${column}),${otherwise})`;
  const from = (call: string, figure: string): Partial<Column> =>
    computed(
      `IF(${key}="","",IF(${ROWS_LOST},[!incomplete],LET(result,${call},IF(ISERROR(INDEX(result,1,1)),[!incomplete],${figure}))))`,
    );
  const totals = (values: string, flow: string): string =>
    `HJ.TOTALS([valid.time],${values},${flow},,"${period}")`;
  // HJ.TOTALS counts the hours that have a number, each once however often it is listed.
  const hoursWhere = (test: string): Partial<Column> =>
    from(`LET(marks,IF(${test}>0,1,""),${totals("marks", "marks")})`, found(TOTALS.valid, "0"));

  function amounts({ id, name: group }: Quantity): [string, Column][] {
    const call = totals(`[valid.${id}]`, "[valid.flow]");
    const [unit, amount] = id === FLOW.id ? ["×10⁴ m³", TOTALS.volume] : ["t", TOTALS.mass];
    return [
      [
        `${id}Amount`,
        {
          ...AMOUNT,
          group,
          label: ["排放量", "Emitted"],
          unit,
          ...from(call, found(amount, '""')),
        },
      ],
      [
        `${id}Valid`,
        {
          ...FIGURE,
          group,
          label: ["有效小时", "Valid hours"],
          ...from(call, found(TOTALS.valid, "0")),
        },
      ],
      [
        `${id}Invalid`,
        {
          ...FIGURE,
          group,
          label: ["无效小时", "Invalid hours"],
          ...from(call, `IFNA(${found(TOTALS.invalid, "NA()")},24*${days})`),
        },
      ],
    ];
  }

  function exceeding({ id, name: group }: Quantity): [string, Column] {
    return [
      `${id}Over`,
      { ...FIGURE, group, label: EXCEEDING, ...hoursWhere(exceeds(`[valid.${id}Corrected]`, id)) },
    ];
  }

  const meanOrFlag = `IF(${found(FLAG, '"Md"')}="N",${found(MEAN, '""')},${found(FLAG, '"Md"')})`;
  return {
    key: { ...FIGURE, label: ["时段", "Period"], width: 18, ...computed(keys) },
    records: { ...FIGURE, label: RECORDS, ...hoursWhere("ISNUMBER([valid.time])*1") },
    ...byId(QUANTITIES, (each) => ({
      ...quantityColumn(each),
      ...from(means(each.id), meanOrFlag),
    })),
    ...Object.fromEntries([
      ...POLLUTANTS.flatMap((each) => [...amounts(each), exceeding(each)]),
      ...amounts(FLOW),
    ]),
  };
}

function hourColumns(): Record<string, Column> {
  const cells = (id: string): string => `[dayHours.${id}]`;
  const ifShown = (formula: string): string => `IF(${cells("key")}="","",${formula})`;
  const picked = (id: string): string =>
    ifShown(`XLOOKUP(${cells("key")},[valid.time],[valid.${id}],"")`);

  function rate({ id, name: group }: Quantity): [string, Column][] {
    const [values, flow] = [cells(id), cells("flow")];
    const usable = (each: string): string => `IF(both,IF(${each}<0,0,${each}),"")`;
    const gap = `IF(ISNUMBER(${values})+(${flow}="F")>0,${flow},${values})`;
    const spill = `LET(both,ISNUMBER(${values})*ISNUMBER(${flow})>0,IF(both,HJ.EMISSION_RATE(${usable(values)},${usable(flow)}),${gap}))`;
    return [
      [`${id}Amount`, { ...AMOUNT, group, label: ["排放速率", "Rate"], unit: "kg/h", spill }],
      [
        `${id}Over`,
        {
          ...FIGURE,
          group,
          label: EXCEEDING,
          spill: ifShown(exceeds(cells(`${id}Corrected`), id)),
        },
      ],
    ];
  }

  return {
    key: {
      label: ["小时起点", "Start of the hour"],
      format: "yyyy-mm-dd hh:mm",
      spill: 'IFERROR(([dayShown]*24+SEQUENCE(24)-1)/24,"")',
    },
    records: {
      ...FIGURE,
      label: RECORDS,
      spill: ifShown(`ISNUMBER(XMATCH(${cells("key")},[valid.time]))*1`),
    },
    ...byId(QUANTITIES, (each) => ({ ...quantityColumn(each), spill: picked(each.id) })),
    ...Object.fromEntries(POLLUTANTS.flatMap(rate)),
  };
}

export function statisticsSheet(): FormSheet {
  const levels = LEVELS.flatMap((level): Block[] => [
    { heading: level.heading },
    {
      table: level.table,
      columns: levelColumns(level),
      rows: level.rows > 1 ? level.rows : [{ cells: {} }],
    },
  ]);
  return {
    name: "统计",
    title: ["计算过程：未修约的平均值与排放量", "Working: means and emissions, not rounded"],
    blocks: [
      { heading: ["日报表的各小时", "The hours of the daily report"] },
      { table: "dayHours", columns: hourColumns(), rows: 24 },
      ...levels,
    ],
  };
}
