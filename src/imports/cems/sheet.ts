/** A table of flue gas data, as it was read or after reshaping. */
import { type Text, t, translate } from "../../core";
import { Column } from "./column";
import type { Heading } from "./headers";
import type { Facts } from "./facts";
import type { Note } from "../notes";
import { isQuantity } from "./quantities";

/** A row that is neither header nor record. */
export interface Line {
  text: string;
  row: number;
  isAbove: boolean;
}

/** Something left unread that could change a total. The report waits until the user lets it pass. */
export interface Doubt {
  /** What the answer names it by: a row's number, a column's letter or a sheet's name. */
  key: string;
  what: Text;
}

export interface ExportSheet {
  name: string;
  /** Only where several files are read together. */
  file?: string;
  /** Where stacks stand side by side, the one whose columns these are. */
  stack?: string;
  headings: readonly Heading[];
  /** The rows under the header that are neither blank nor captions. */
  columns: readonly Column[];
  /** What the user knows each column by. Those made from column D are D.1, D.2 and so on. */
  letters: readonly string[];
  /** For each row, its number in the file, plus ROWS_OF_ORIGIN for each origin before its own. */
  rowNumbers: readonly number[];
  /** The sheets or files that were joined into this one. */
  origins?: readonly string[];
  /** What the lines above say, from a row on. A file may hold one daily form after another. */
  blocks: readonly (Facts & { from: number })[];
  serialShift: number;
  notes: readonly Note[];
  doubts: readonly Doubt[];
}

export const ROWS_OF_ORIGIN = 10_000_000;

/** Figures and times are too many to keep as they are written. */
export function columnFor({ role, doubted }: Heading): Column {
  return new Column(doubted || !(isQuantity(role) || role === "time" || role === "date"));
}

/** A note for each sheet or file that its rows are in, with the numbers they have there. */
export function byOrigin({ origins }: ExportSheet, note: Note): Note[] {
  if (!origins || note.runs.length === 0) return [note];
  return origins.flatMap((origin, at) => {
    const runs = note.runs
      .filter(([from]) => Math.floor(from / ROWS_OF_ORIGIN) === at)
      .map(([from, to]): [number, number] => [from % ROWS_OF_ORIGIN, to % ROWS_OF_ORIGIN]);
    return runs.length > 0 ? { ...note, runs, origin } : [];
  });
}

/** "5", or "5 (March)" among joined sheets. */
export function rowName({ origins, rowNumbers }: ExportSheet, row: number): string {
  const origin = origins?.[Math.floor(rowNumbers[row] / ROWS_OF_ORIGIN)];
  return `${rowNumbers[row] % ROWS_OF_ORIGIN}${origin ? ` (${origin})` : ""}`;
}

const ROWS_NAMED = 5;

/** A remark about some rows, of which it names the first few. */
export function aboutRows(sheet: ExportSheet, rows: readonly number[], what: Text): Text {
  const list = rows.slice(0, ROWS_NAMED).map((row) => rowName(sheet, row));
  const named = list.join(", ") + (rows.length > ROWS_NAMED ? ` … (${rows.length})` : "");
  const lead = t(
    `${rows.length > 1 ? "Rows" : "Row"} ${named}: `,
    `第 ${named} 行：`,
    `${named} 行目：`,
  );
  return translate((language) => lead[language] + what[language]);
}
