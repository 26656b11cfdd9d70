import { type Text, translate } from "../../core";
import type { Interview } from "../interview";
import type { Notes } from "../notes";
import type { Pause } from "../pace";
import type { Field } from "./headers";
import type { Row, Sheet } from "./read";

/** What every step of a review works with. */
export interface Context {
  interview: Interview;
  notes: Notes;
  pause: Pause;
}

/** A sheet that is read, and where its columns are. */
export interface Source {
  sheet: Sheet;
  columns: Partial<Record<Field, number>>;
  /** Its file and sheet, where several are read. */
  origin?: string;
  /** "2." before the letters of its columns, where the sheets have different headers. */
  prefix: string;
  /** How its figures and dates were read, in the words of the answers that it settles. */
  notation: Partial<Record<Field, Text[]>>;
}

export interface Place {
  source: Source;
  row: Row;
}

/** Rows join one note when they are given with the same `what` object. */
export function noteRow({ notes }: Context, what: Text, { source, row }: Place): void {
  notes.add(what, row.number, source.origin);
}

/** Words about one of several sheets. */
export function about(origin: string | undefined, what: Text): Text {
  return origin ? translate((language) => `${origin} › ${what[language]}`) : what;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
