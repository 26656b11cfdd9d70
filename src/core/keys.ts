import { distance } from "fastest-levenshtein";
import { type Cell, isBlank } from "./cells";
import { type Fault, notAvailable } from "./fault";
import { type Choice, type Kind, mustBe, refuse, showValue } from "./kind";
import { memoise, once } from "./memo";
import { looksNumeric } from "./number-text";
import { type Text, sentences, t } from "./text";

/** What of a name is compared: its letters and digits, ignoring case. */
export function foldKey(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export interface KeyEntry<T> extends Choice {
  value: T;
  /** Every further name that finds it. */
  names: readonly string[];
}

/** A kind that reads keys, and can also be asked without an error. */
export interface KeyKind<T> extends Kind<T> {
  readonly find: (name: string) => T | undefined;
  readonly entries: () => readonly KeyEntry<T>[];
}

const MOST_LISTED = 8;
const MOST_SUGGESTED = 3;
const LONGEST_COMPARED = 80;
const SHORT_CODE = /^[a-z]{1,3}$/;

/** The names most like `typed`, one for each entry. */
function nearest<T>(typed: string, entries: readonly KeyEntry<T>[]): string[] {
  const key = foldKey(typed).slice(0, LONGEST_COMPARED);
  const gap = (name: string): number => {
    const other = foldKey(name);
    const edits = distance(key, other) / Math.max(key.length, other.length);
    // Almost any word holds a short code such as "CH" by chance.
    const contained = other.includes(key) || (key.includes(other) && !SHORT_CODE.test(other));
    return contained ? edits / 2 : edits + (SHORT_CODE.test(other) && key.length > 3 ? 1 : 0);
  };
  const byGap = (a: { gap: number }, b: { gap: number }): number => a.gap - b.gap;
  return entries
    .map(({ id, names }) => [...names, id].map((name) => ({ name, gap: gap(name) })).sort(byGap)[0])
    .sort(byGap)
    .slice(0, MOST_SUGGESTED)
    .map(({ name }) => name);
}

function suggest<T>(typed: string, entries: readonly KeyEntry<T>[]): Text {
  const few = entries.length <= MOST_LISTED;
  const names = few ? entries.map(({ id }) => id) : nearest(typed, entries);
  const list = names.map((name) => `"${name}"`).join(", ");
  return few
    ? t(`Choose from ${list}.`, `可选：${list}。`, `選択肢：${list}。`)
    : t(`The nearest are ${list}.`, `最接近的是：${list}。`, `近い候補：${list}。`);
}

/** Reads a key of `list`, which is indexed on first use. An unknown key is `#N/A`. */
export function keys<T>(
  accepts: Text,
  list: () => readonly KeyEntry<T>[],
  hint?: Text,
): KeyKind<T> {
  const entries = once(list);
  const index = once(() => indexByName(entries()));
  const find = memoise((name: string) => index().get(foldKey(name))?.value);
  const advise = memoise((name: string) =>
    sentences(mustBe(accepts), suggest(name, entries()), hint),
  );

  function unknown(cell: Cell): Fault {
    const typed = (typeof cell === "string" || typeof cell === "number") && !isBlank(cell);
    return typed ? notAvailable(advise(String(cell)), { got: cell }) : refuse(cell, accepts);
  }

  function read(cell: Cell): T {
    const name = typeof cell === "number" ? String(cell) : cell;
    const value = typeof name === "string" ? find(name) : undefined;
    if (value === undefined) throw unknown(cell);
    return value;
  }

  const show = (value: T): string => entries().find((entry) => entry.value === value)?.id ?? "";
  return { accepts, read, find, entries, choices: entries, show };
}

function indexByName<T>(entries: readonly KeyEntry<T>[]): Map<string, KeyEntry<T>> {
  const index = new Map<string, KeyEntry<T>>();
  for (const entry of entries) {
    for (const name of [entry.id, ...entry.names]) {
      const key = foldKey(name);
      const taken = index.get(key);
      // A table that lets one name mean two rows is our mistake; guessing would hide it.
      if (taken && taken !== entry) throw new Error(`"${name}" names ${taken.id} and ${entry.id}`);
      if (key) index.set(key, entry);
    }
  }
  return index;
}

/** One of a few fixed words, each with its aliases: `choice({ fossil: [], average: ["平均"] })`. */
export function choice<const K extends string>(
  options: Readonly<Record<K, readonly string[]>>,
): KeyKind<K> {
  const ids = Object.keys(options) as K[];
  const list = ids.map((id) => `"${id}"`).join(", ");
  const accepts = t(`one of ${list}`, ` ${list} 之一`, `${list} のいずれか`);
  const kind = keys(accepts, () =>
    ids.map((id) => ({ id, value: id, label: t(id, id, id), names: options[id] })),
  );
  // The list is in `accepts` already, so the refusal does not repeat it.
  const read = (cell: Cell): K => {
    const id = typeof cell === "string" ? kind.find(cell) : undefined;
    if (id !== undefined) return id;
    if (typeof cell !== "string" || isBlank(cell)) return kind.read(cell);
    throw notAvailable(mustBe(accepts), { got: cell });
  };
  return { ...kind, read };
}

/** A number, or a key that stands for one. Text written like a number is never a key. */
export function orKey<K>(numeric: Kind<number>, key: Kind<K>): Kind<number | K> {
  const [a, b] = [numeric.accepts, key.accepts];
  const accepts = t(`${a.en}, or ${b.en}`, `${a.zh}，或${b.zh}`, `${a.ja}、または${b.ja}`);
  const readerOf = memoise((text: string) => {
    if (isBlank(text)) return undefined;
    return looksNumeric(text) ? numeric.read : key.read;
  });
  return {
    accepts,
    unit: numeric.unit,
    choices: key.choices,
    read(cell) {
      if (typeof cell === "number") return numeric.read(cell);
      const read = typeof cell === "string" ? readerOf(cell) : undefined;
      if (!read) throw refuse(cell, accepts);
      return read(cell);
    },
    show: (value) =>
      typeof value === "number" ? showValue(numeric, value) : showValue(key, value),
  };
}
