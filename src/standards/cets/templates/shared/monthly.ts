/**
 * The guidelines' monthly table: a row for each item, a column for each month and one for the year.
 * An item's formulas (items.ts) name other items in braces:
 *
 *   {amount}            that item, in the same column
 *   {kiln.co2}          an item of another monthly table
 *   {first..last}       neighbouring items
 *   {amount@name}       its cell in another column: name, unit, year, aside, status, or m1..m12
 */
import {
  type Block,
  type CellSpec,
  type Column,
  type FixedRow,
  type FormSheet,
  type Label,
  type TableBlock,
  choice,
  hint,
  say,
  text,
} from "../../../../sheets/form";

export type Cell = Label | CellSpec;

export interface Item extends Omit<FixedRow, "key" | "cells"> {
  label: Label;
  /** What stands in each of the twelve months. */
  month: Cell;
  /** By column. Any other is empty. */
  cells: Readonly<Record<string, Cell | undefined>>;
}

export type Items = Readonly<Record<string, Item>>;

export const MONTHS = Array.from({ length: 12 }, (_, at) => `m${at + 1}`);
const MONTH_NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

export const METHODS = {
  measured: ["实测值", "measured"],
  default: ["缺省值", "default"],
  calculated: ["计算值", "calculated"],
} as const satisfies Record<string, Label>;

const PLACEHOLDER = /\{(?:(\w+)\.)?(\w+)(?:\.\.(\w+))?(?:@([\w.]+))?\}/g;

export function monthColumns(column: Omit<Column, "label">): Record<string, Column> {
  return Object.fromEntries(
    MONTHS.map((id, at) => [id, { ...column, label: [`${at + 1}月`, MONTH_NAMES[at]] }]),
  );
}

/** A copy of plain data with every placeholder in it rewritten. */
function rewritten<T>(data: T, to: (...parts: string[]) => string): T {
  return JSON.parse(JSON.stringify(data).replace(PLACEHOLDER, to));
}

function halves(label: Label): readonly [string, string] {
  return typeof label === "string" ? [label, label] : label;
}

/** 1, 2, … up to `count`. */
export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, at) => at + 1);
}

/** "燃料 2", "Fuel 2". */
export function nth(label: Label, number: number): Label {
  const [zh, en] = halves(label);
  return [`${zh}${number}`, `${en} ${number}`];
}

/** Items as one block among others: "amount" becomes "fuel1_amount", also in their own formulas. */
export function within(id: string, label: Label, items: Items): Items {
  const own = (key: string): string => (key in items ? `${id}_${key}` : key);
  const renamed = rewritten(items, (whole, table, first, last, column) =>
    table ? whole : `{${own(first)}${last ? `..${own(last)}` : ""}${column ? `@${column}` : ""}}`,
  );
  const [zh, en] = halves(label);
  return Object.fromEntries(
    Object.entries(renamed).map(([key, item]) => {
      const [itemZh, itemEn] = halves(item.label);
      return [own(key), { ...item, label: [`${zh} ${itemZh}`, `${en}: ${itemEn}`] }];
    }),
  );
}

/** A block for each line, unit or fuel, `within` "line1", "line2" and so on. */
export function blocks(
  id: string,
  label: Label,
  count: number,
  items: (key: string, number: number) => Items,
): Items {
  const each = upTo(count).map((at) => within(id + at, nth(label, at), items(id + at, at)));
  return Object.assign({}, ...each);
}

/** The keys that `blocks` gives an item: "line1_co2", "line2_co2". */
export function keysOf(id: string, count: number, item: string): string[] {
  return upTo(count).map((at) => `${id}${at}_${item}`);
}

export interface MonthlyOptions {
  /** False for power, whose tables do not say how a figure was obtained. */
  sources?: boolean;
  /** Further columns, which the items that are typed take inputs in. */
  extra?: Readonly<Record<string, Column>>;
  /** False where the sheet has other long tables, which a frozen header would not suit. */
  freeze?: boolean;
}

export function monthly(
  table: string,
  items: Items,
  { sources = true, extra = {}, freeze = true }: MonthlyOptions = {},
): TableBlock {
  const uses = (id: string): boolean => Object.values(items).some(({ cells }) => cells[id]);
  const isTyped = ({ month }: Item): boolean => typeof month === "object" && "input" in month;
  const input = Object.values(items).some(isTyped) ? ("number" as const) : undefined;
  const origins: Record<string, Column> = {
    method: choice(["获取方式", "Obtained"], Object.values(METHODS).map(say), 17),
    source: text(["数据来源", "Source"], 16),
    evidence: text(["支撑材料", "Evidence"], 16),
  };
  const typed = input ? { ...extra, ...(sources && origins) } : {};
  const columns: Record<string, Column> = {
    item: { label: ["信息项", "Item"], width: 38 },
    ...(uses("name") && { name: { label: ["品种或名称", "Kind or name"], width: 17 } }),
    unit: { label: ["单位", "Unit"], width: 10 },
    ...monthColumns({ input, min: 0, width: 12 }),
    year: { label: ["全年", "Year"], width: 14 },
    ...(uses("aside") && {
      aside: { label: ["缺省值或项数", "Default, or parts"], width: 10, working: true },
    }),
    ...typed,
    ...(input && {
      status: { label: ["状态", "Status"], words: true, working: true, width: 34 },
    }),
    ...((input ?? uses("check")) && {
      check: { label: ["检查", "Check"], words: true, working: true, width: 40 },
    }),
  };

  function placed<T>(data: T, here: string): T {
    return rewritten(data, (_, other, first, last, column = here) => {
      return `[${other ? `=${other}` : table}.${column}:${first}${last ? `..${last}` : ""}]`;
    });
  }
  const rows = Object.entries(items).map(([key, item]): FixedRow => {
    const { label, month, cells: own, ...rest } = item;
    const cells = Object.keys(columns).flatMap((id) => {
      const cell = id === "item" ? label : MONTHS.includes(id) ? month : own[id];
      const isColumns = id === "status" || (isTyped(item) && (id in typed || id === "check"));
      return cell === undefined && isColumns ? [] : [[id, placed(cell ?? "", id)]];
    });
    return { ...placed(rest, "year"), key, cells: Object.fromEntries(cells) };
  });
  const frozen = uses("name") ? 2 : 1;
  return {
    table,
    columns,
    rows,
    slots: true,
    gaps: input && "m1..m12",
    freeze: freeze ? frozen : undefined,
  };
}

/** An annex, by its number ("E.3") and its title. */
export function annex(
  number: string,
  [zh, en]: readonly [string, string],
  parts: { step?: Label; advice?: Label; blocks: readonly Block[] },
): FormSheet {
  return {
    name: `附表${number}`,
    title: [`附表${number} ${zh}`, `Annex ${number}. ${en}`],
    step: parts.step,
    blocks: [...(parts.advice ? [hint(parts.advice)] : []), ...parts.blocks],
  };
}
