import type { Value } from "../core/cells";
import type { Language, Text } from "../core/text";
import type { Book, Formula } from "./model";

/** A count that the user chooses on insertion: streams, processes, lines. */
export interface Size {
  label: Text;
  default: number;
  /** 0 where the form then leaves a sheet out. Default: 1. */
  min?: number;
  max: number;
  /** The least that the example needs, where its inputs do not show that. */
  forExample?: number;
}

export function allows({ min = 1, max }: Size, count: number): boolean {
  return Number.isInteger(count) && count >= min && count <= max;
}

/** Inputs by id: a field's value, or a table's rows, each by column id. */
export type Inputs<Cell = Value> = Readonly<
  Record<string, Cell | undefined | readonly InputRow<Cell>[]>
>;

export type InputRow<Cell = Value> = Readonly<Record<string, Cell | undefined>>;

/** What stands in an input cell: a value, or the user's own formula with what it last gave. */
export type Entry = Value | (Formula & { value: Value });

export function isFilled(cell: unknown): boolean {
  return cell !== undefined && cell !== "";
}

export function isRows<Cell>(input: Inputs<Cell>[string]): input is readonly InputRow<Cell>[] {
  return Array.isArray(input);
}

/** Whether two inputs name the same thing, as a sheet compares them. */
export function isSame(a: unknown, b: unknown): boolean {
  return String(a ?? "").toLowerCase() === String(b ?? "").toLowerCase();
}

/** The inputs with every cell changed. A `key` is no cell. Undefined leaves a cell out. */
export function mapInputs<From, To>(
  inputs: Inputs<From>,
  change: (cell: From, id: string, line?: number, column?: string) => To | undefined,
): Inputs<To> {
  function each<T>(
    cells: Readonly<Record<string, T | undefined>>,
    to: (cell: T, id: string) => unknown,
  ): object {
    const changed = Object.entries(cells).map(([id, cell]) => [
      id,
      cell === undefined ? cell : to(cell, id),
    ]);
    return Object.fromEntries(changed.filter(([, cell]) => cell !== undefined));
  }
  return each(inputs, (input, id) =>
    isRows<From>(input)
      ? input.map((row, line) =>
          each(row, (cell, column) => (column === "key" ? cell : change(cell, id, line, column))),
        )
      : change(input, id),
  ) as Inputs<To>;
}

/** Every cell of the inputs. */
export function entriesIn<Cell>(inputs: Inputs<Cell>): Cell[] {
  const cells: Cell[] = [];
  mapInputs(inputs, (cell) => void cells.push(cell));
  return cells;
}

export function valueOf(entry: Entry): Value {
  return typeof entry === "object" ? entry.value : entry;
}

/** With each formula's value in its place. */
export function valuesOf(inputs: Inputs<Entry>): Inputs {
  return mapInputs(inputs, valueOf);
}

export interface BuildOptions {
  /** Fills in the worked example. */
  example?: boolean;
  /** Fills in the user's own data, as an import does. Tables grow to hold it. */
  inputs?: Inputs<Entry>;
  /** Told of inputs that the form has no cell for. Without it, they are an error. */
  onUnplaced?: (inputs: Inputs<Entry>) => void;
  /** Where the inputs came from: said on the first sheet. `replaces` is a `FoundForm`'s `copy`. */
  origin?: { words: Text; replaces?: string };
  /** "zh" puts Chinese beside the labels of an English form. */
  language?: Language;
  sizes?: Readonly<Record<string, number>>;
  /** For an Excel that hands an empty cell to a function as 0. */
  guardBlanks?: boolean;
  /** Names already in the workbook. The book gets others, and its formulas point at itself. */
  taken?: { sheets: readonly string[]; ranges: readonly string[] };
}

/** What a form must know of the workbook that it goes into. */
export type Destination = Pick<BuildOptions, "taken" | "guardBlanks">;

export interface Template {
  id: string;
  title: Text;
  summary: Text;
  /** The language of the official form. */
  language: Language;
  sizes: Readonly<Record<string, Size>>;
  build(options?: BuildOptions): Book;
}
