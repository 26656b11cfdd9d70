// Every figure of a release by name, and how today's differ from them. See docs/testing.md.
import { gunzipSync, gzipSync } from "node:zlib";
import type { Definition, Table } from "../../src/core";
import { constantsUnder } from "./constants";

export const FIGURES_FILE = "figures.json.gz";
/** Stands for the value of a figure that is no longer there. */
export const GONE = "(gone)";

/** By table, and within it by the row's key. */
export type Figures = Record<string, { columns: string[]; rows: Record<string, string[]> }>;

export interface Change {
  table: string;
  row: string;
  column: string;
  was: string;
  now: string;
}

/** Columns that name or document a row. Any other may decide a result, be it a unit or a flag. */
const WORDS = /^(aliases|(name|note|source|check)(_.+)?|.+_(zh|ja))$/;

/** 0.440 and 0.44 are one figure; the code 0123 is not 123. */
function plain(cell: string): string {
  return /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(cell) ? String(Number(cell)) : cell;
}

function ofTable(table: Table): Figures[string] {
  const { keyColumns = ["id"], figures } = table.declaration;
  const counts = (name: string): boolean => name in figures || !WORDS.test(name);
  const columns = table.columns.filter((name) => counts(name) && !keyColumns.includes(name));
  const rows = table.rows().map((row) => [row.id, columns.map((name) => plain(row.text(name)))]);
  return { columns, rows: Object.fromEntries(rows) };
}

function ofValues(values: Iterable<[string, string]>): Figures[string] {
  const rows = Array.from(values, ([name, value]) => [name, [value]]);
  return { columns: ["value"], rows: Object.fromEntries(rows) };
}

/** What an omitted argument stands for: a number, a switch or a key. */
function defaultsOf({ name, parameters }: Definition): [string, string][] {
  return parameters.flatMap(({ name: argument, kind }): [string, string][] => {
    if (!kind.showDefault) return [];
    const value = kind.read("");
    return [
      [`${name} ${argument}`, typeof value === "object" ? kind.showDefault() : String(value)],
    ];
  });
}

/** `source` is the folder src/ that the catalogue came from. */
export function figuresOf(
  { tables, functions }: { tables: readonly Table[]; functions: readonly Definition[] },
  source: string,
): Figures {
  return Object.fromEntries([
    ...tables.map((table) => [table.id, ofTable(table)]),
    ...Array.from(constantsUnder(source), ([owner, all]) => [`code/${owner}`, ofValues(all)]),
    ["code/defaults", ofValues(functions.flatMap(defaultsOf))],
  ]);
}

export function packFigures(figures: Figures): Uint8Array {
  return gzipSync(JSON.stringify(figures), { level: 9 });
}

export function unpackFigures(bytes: Uint8Array): Figures {
  return JSON.parse(gunzipSync(bytes).toString());
}

type Place = Pick<Change, "table" | "row" | "column">;

export function figureAt(figures: Figures, { table, row, column }: Place): string {
  const found = figures[table];
  return found?.rows[row]?.[found.columns.indexOf(column)] ?? GONE;
}

/** Each figure of a release that is not today what the corrections, in their order, make of it. */
export function unlistedChanges(
  released: Figures,
  today: Figures,
  corrections: readonly Change[],
): Change[] {
  const nameOf = ({ table, row, column }: Place): string => `${table}\t${row}\t${column}`;
  const listed = new Map<string, Change[]>();
  for (const each of corrections) {
    listed.set(nameOf(each), [...(listed.get(nameOf(each)) ?? []), each]);
  }
  return Object.entries(released).flatMap(([table, { columns, rows }]) =>
    Object.entries(rows).flatMap(([row, values]) =>
      columns.flatMap((column, at) => {
        const place = { table, row, column };
        const was = (listed.get(nameOf(place)) ?? []).reduce(
          (value, correction) => (correction.was === value ? correction.now : value),
          values[at],
        );
        const now = figureAt(today, place);
        return was === now ? [] : { ...place, was, now };
      }),
    ),
  );
}
