import type { Value } from "../../core/cells";
import type { Chart, ConditionalFormat, Series } from "../model";

/**
 * Words on a form: in its official language, then the one shown beside it (English, or for
 * an English form Chinese). A plain string is the same in any language.
 */
export type Label = string | readonly [official: string, beside: string];

/** A drop-down holds fixed entries, or what the user typed in a column: `{ from: "streams.name" }`. */
export type InputType =
  "text" | "number" | "whole" | "percent" | "date" | "time" | readonly Value[] | { from: string };

/**
 * What a cell is: an input, a formula, or with neither, fixed text. Formulas have no "="
 * and name cells in brackets; references.ts lists the forms.
 */
export interface CellSpec {
  input?: InputType;
  min?: number;
  max?: number;
  /** A row that is started but lacks this input is incomplete. */
  required?: boolean;
  /** Stands in the empty form too. It does not make a row count as started. */
  initial?: Value;
  /** In a table it is repeated in every row. */
  formula?: string;
  format?: string;
  /** The formula gives words, so it is aligned left and wraps. */
  words?: boolean;
  /** A headline figure: bold, and with a defined name for the user's own formulas. */
  headline?: boolean;
}

export interface Field extends CellSpec {
  label: Label;
  unit?: string;
  note?: Label;
  /** Lines of room for free text. */
  lines?: number;
}

export interface Column extends CellSpec {
  label: Label;
  unit?: string;
  /** In characters. */
  width?: number;
  /** Lines of room in every row. No host raises a row for the words that a formula gives. */
  lines?: number;
  /** A heading over neighbouring columns that share it. */
  group?: Label;
  /** One formula in the first row that fills the column, and so covers added rows too. */
  spill?: string;
  /** Filled by the spill to its left. */
  spilled?: boolean;
  /** The formula in the total row, named `[table.column:total]`. */
  total?: string;
  /** Shades the cells where `when` holds; it uses `[@column]` and native functions only. */
  shade?: { when: string; style: ConditionalFormat["style"] };
}

/** A row that the form prints itself. Its cells override their columns. */
export interface FixedRow {
  /** For references, `[table.column:key]`, and for inputs, `{ key, … }`. */
  key?: string;
  cells: Readonly<Record<string, Label | number | CellSpec>>;
  /** Looks like a total. */
  strong?: boolean;
}

export interface TableBlock {
  table: string;
  columns: Readonly<Record<string, Column>>;
  /** A count of free rows, or the rows that the form prints. */
  rows: number | readonly FixedRow[];
  /** Free rows after the printed ones. */
  extraRows?: number;
  /** Keeps the header, and this many columns, in view and on every printed page. */
  freeze?: number;
}

export interface ChartBlock extends Pick<Chart, "type"> {
  chart: Label;
  xTitle?: Label;
  yTitle?: Label;
  /** `x` and `y` name columns: "hours.time". */
  series: readonly (Pick<Series, "mark"> & { name: Label; x: string; y: string; color?: string })[];
}

export type Block =
  | { heading: Label }
  | { note: Label }
  /** With `across`, that many stand side by side over the sheet's width, without their notes. */
  | { fields: Readonly<Record<string, Field>>; across?: number }
  | TableBlock
  | ChartBlock;

/** Blocks stand one below another, so tables on one sheet share their column widths. */
export interface FormSheet {
  name: string;
  title: Label;
  blocks: readonly Block[];
}
