/** Which months a report has figures for, and which of them are finished. */
import {
  type Field,
  type FixedRow,
  type FormSheet,
  type Label,
  type TableBlock,
  hint,
  mapEach,
  warning,
} from "../../../../sheets/form";
import { MONTH_FAULTS, TYPED_OVER } from "./items";
import { MONTHS, monthColumns, nth, upTo } from "./monthly";
import { TONNES } from "./position";

export interface Subtotal {
  label: Label;
  /** The row of emissions, in whole tonnes: "summary.co2". */
  item: `${string}.${string}`;
  /** The tables that its figures are typed in. */
  from: readonly string[];
}

/** More cells than this make one formula too long to read. */
const MOST_CELLS = 12;

function isMonthly(block: FormSheet["blocks"][number]): block is TableBlock {
  return "table" in block && MONTHS[0] in block.columns;
}

function flagRow(key: string, item: Label, test: (month: string) => string): FixedRow {
  const flags = MONTHS.map((month) => [month, { formula: `IF(${test(month)},1,"")`, format: "0" }]);
  return { key, cells: { item, ...Object.fromEntries(flags) } };
}

/** The last row, "flag", marks the months in use. Every typed row is held to them. */
function flagRows(tables: readonly TableBlock[]): FixedRow[] {
  const main = tables.flatMap(({ table, rows }) =>
    (typeof rows === "number" ? [] : rows).flatMap(({ key, required }) =>
      required ? [{ table, key }] : [],
    ),
  );
  const anyOf = (rows: typeof main) => (month: string) =>
    `COUNTA(${rows.map(({ table, key }) => `[=${table}.${month}:${key}]`)})`;
  const label: Label = ["有数据", "Has figures"];
  const count = Math.ceil(main.length / MOST_CELLS);
  if (count === 1) return [flagRow("flag", label, anyOf(main))];
  return [
    ...upTo(count).map((at) =>
      flagRow(
        `part${at}`,
        nth(["行组", "Group of rows"], at),
        anyOf(main.slice((at - 1) * MOST_CELLS, at * MOST_CELLS)),
      ),
    ),
    flagRow("flag", label, (month) => `COUNT([inUse.${month}:part1..part${count}])`),
  ];
}

/** A row with a wrong name or sign may still give figures, and then no month can be called finished. */
function faultTable(
  tables: readonly TableBlock[],
  of: Readonly<Record<string, Subtotal>>,
): TableBlock {
  const rows = Object.entries(of).map(([key, { label, from }]) => {
    const own = tables.map(({ table }) => table).filter((table) => from.includes(table));
    const sum = (term: (table: string) => string): string => own.map(term).join("+");
    const counts = {
      unfinished: sum((table) => `[${table}!unfinished]`),
      ...mapEach(MONTH_FAULTS, (words) =>
        sum((table) => `COUNTIF([${table}.status],${warning(words)})`),
      ),
    };
    const cells = mapEach(counts, (count) => ({ formula: `IF([months]="","",${count})` }));
    return { key, cells: { label, ...cells } };
  });
  return {
    table: "rowsLacking",
    columns: {
      label: { label: ["排放量", "Emissions of"] },
      unfinished: { label: ["未填完的行", "Rows unfinished"], format: "0", width: 10 },
      missing: { label: ["其中缺月份", "Lack a month"], format: "0", width: 10 },
      stray: { label: ["其中多月份", "Have one too many"], format: "0", width: 10 },
    },
    rows,
  };
}

/** A row pasted down a column covers the results under it too, and those cannot tell. */
function typedOver(tables: readonly TableBlock[]): Field {
  const counts = tables
    .filter(({ columns }) => "check" in columns)
    .map(({ table }) => `COUNTIF([${table}.check],"*${TYPED_OVER}*")`);
  const cure = warning(["请撤销，或用任务窗格的“重建”", "undo, or press Rebuild in the pane"]);
  return {
    label: ["被覆盖的公式", "Formulas typed over"],
    formula: `IF(${counts.join("+")},${cure},"")`,
    words: true,
  };
}

/** Holds a figure back while a formula is known to be lost. */
export function unlessTypedOver(formula: string): string {
  return `IF([typedOver]="",${formula},[!incomplete])`;
}

/** For the first sheet: how far each headline has got. */
export function subtotals(of: Readonly<Record<string, Subtotal>>): TableBlock {
  const rows = Object.entries(of).map(([key, { label, item }]) => {
    const [table, row] = item.split(".");
    const [months, year] = ["m1..m12", "year"].map((column) => `[=${table}.${column}:${row}]`);
    const isSpoilt = `OR([typedOver]<>"",[=rowsLacking.unfinished:${key}]>SUM([=rowsLacking.missing..stray:${key}]))`;
    const seeList = warning(["见待办事项", "see To do"]);
    const lacking = `TEXTJOIN(", ",TRUE,IF(ISNUMBER(${months}),"",{${upTo(12)}}))`;
    const formulas = {
      finished: `IF([months]="","",IF(${isSpoilt},"",COUNT(${months})))`,
      lacking: `IF([months]="","",IF([@finished]="",${seeList},${lacking}))`,
      subtotal: `IF(AND(N([@finished])>0,ISTEXT(${year})),SUM(${months}),"")`,
    };
    const cells = mapEach(formulas, (formula, id) => ({ formula, words: id === "lacking" }));
    return { key, cells: { label, ...cells } };
  });
  return {
    table: "subtotals",
    working: true,
    columns: {
      label: { label: ["排放量", "Emissions of"], width: 36 },
      lacking: { label: ["缺数据的月份", "Months that lack figures"], words: true, width: 28 },
      finished: { label: ["已填完的月数", "Months finished"], format: "0", width: 16 },
      subtotal: {
        label: ["小计：仅已填完的月份，并非全年", "Subtotal: finished months only, not the year"],
        unit: "tCO2e",
        format: TONNES,
        width: 32,
      },
    },
    rows,
  };
}

/** `sheets` are the report's others. */
export function monthSheet(
  sheets: readonly FormSheet[],
  of: Readonly<Record<string, Subtotal>>,
): FormSheet {
  const tables = sheets.flatMap(({ blocks }) => blocks.filter(isMonthly));
  const count = "COUNT([inUse.m1..m12:flag])";
  // These words make the copy to hand in say that it is incomplete.
  const lacking = warning(["尚未填写", "not filled in"]);
  return {
    name: "月份",
    title: ["已填报的月份", "The months in use"],
    working: true,
    blocks: [
      hint([
        "本表无需填写。某月一旦填有产量或主要燃料，所有已使用的行都须填该月的数据。“全年”只合计这些月份。",
        "Nothing is typed here. Once a month has an output or a main fuel, every row in use needs a figure for it. The year covers these months only.",
      ]),
      {
        table: "inUse",
        columns: { item: { label: ["信息项", "Item"], width: 34 }, ...monthColumns({ width: 10 }) },
        rows: flagRows(tables),
      },
      {
        fields: {
          months: { label: ["月数", "Months"], formula: `IF(${count},${count},"")`, format: "0" },
          otherMonths: {
            label: ["其余月份（停产月份请填 0）", "The other months (type 0 for a shutdown)"],
            formula: `IF(MOD(${count},12),${lacking},"")`,
            words: true,
          },
          typedOver: typedOver(tables),
        },
      },
      faultTable(tables, of),
    ],
  };
}
