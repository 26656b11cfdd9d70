/** Short ways to declare a column or a field. Spread one to add to it. */
import type { Value } from "../../core/cells";
import type { Text } from "../../core/text";
import type { Size } from "../template";
import type {
  Block,
  Column,
  Columns,
  Field,
  FixedRow,
  FormSheet,
  InputType,
  Label,
  TableBlock,
} from "./blocks";

export function text(label: Label, width?: number): Column {
  return { label, width, input: "text" };
}

/** A field of free text, with room for so many lines. */
export function prose(label: Label, lines?: number): Field {
  return { ...text(label), lines };
}

export function choice(
  label: Label,
  entries: Extract<InputType, readonly Value[] | { from: string }>,
  width?: number,
): Column {
  return { label, width, input: entries };
}

export function date(label: Label, width = 12): Column {
  return { label, width, input: "date" };
}

/** A quantity that is not negative. */
export function amount(label: Label, unit?: string, width?: number): Column {
  return { label, unit, width, input: "number", min: 0, format: "#,##0.0###" };
}

export function factor(label: Label, unit?: string, width = 12): Column {
  return { ...amount(label, unit, width), format: "0.0#####" };
}

export function whole(label: Label, min?: number, max?: number): Column {
  return { label, input: "whole", min, max };
}

export function share(label: Label, width = 11): Column {
  return { label, width, input: "percent" };
}

export function required(column: Column): Column {
  return { ...column, required: true };
}

export function result(
  label: Label,
  unit: string | undefined,
  formula: string,
  format?: string,
  width?: number,
): Column {
  return { label, unit, formula, format, width };
}

/** A formula that gives words. */
export function words(label: Label, formula: string, width?: number): Column {
  return { label, formula, width, words: true };
}

/** Each entry changed, under its id or the one that `rename` makes of it. */
export function mapEach<From, To>(
  entries: Readonly<Record<string, From>>,
  change: (entry: From, id: string) => To,
  rename = (id: string): string => id,
): Record<string, To> {
  const changed = Object.entries(entries).map(([id, own]) => [rename(id), change(own, id)]);
  return Object.fromEntries(changed);
}

/** Puts every formula among the columns under one test, such as `ifReady`. */
export function guarded(guard: (formula: string) => string, columns: Columns): Columns {
  return mapEach(columns, (own) => (own.formula ? { ...own, formula: guard(own.formula) } : own));
}

export function grouped(group: Label, columns: Columns): Columns {
  return mapEach(columns, (own) => ({ ...own, group }));
}

/** Columns that are not handed in. */
export function working(columns: Columns): Columns {
  return mapEach(columns, (own) => ({ ...own, working: true }));
}

/** Advice on filling in, which is not handed in. */
export function hint(note: Label): Block {
  return { note, working: true };
}

/** Words that are handed in with the form. */
export function note(words: Label): Block {
  return { note: words };
}

/** A sheet that holds one table, under its advice if it has any. */
export function tableSheet(
  sheet: Omit<FormSheet, "blocks"> & TableBlock & { advice?: Label },
): FormSheet {
  const { name, title, step, working, advice, ...table } = sheet;
  return { name, title, step, working, blocks: advice ? [hint(advice), table] : [table] };
}

/** Rows that start with IDs. These are typed, not counted, so an inserted row renumbers nothing. */
export function numbered(prefix: string, count: number): FixedRow[] {
  return Array.from({ length: Math.max(count, 2) }, (_, at) => ({
    cells: { id: { input: "text", initial: `${prefix}${at + 1}` } },
  }));
}

/** One entry for each item, as columns, cells and fields are declared. */
export function byId<Item extends { id: string }, Entry>(
  items: readonly Item[],
  entry: (item: Item) => Entry,
): Record<string, Entry> {
  return Object.fromEntries(items.map((item) => [item.id, entry(item)]));
}

/** A count that the user chooses. With a `min` of 0, the form leaves out what it is for. */
export function size(label: Text, usual: number, max: number, min = 1): Size {
  return { label, default: usual, min, max };
}
