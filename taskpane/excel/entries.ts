import { t } from "../../src/core";
import type { CellAddress, SheetArea } from "../../src/sheets/address";
import { type Content, isFormula } from "../../src/sheets/model";
import { ACTION_BYTES, MOST_BYTES, type Step, inGroups, rangeOf } from "./requests";
import { failed } from "./troubles";

/** What `range.formulas` is given. Excel reads it as if typed; "" clears a cell, null leaves it. */
export type Entry = string | number | boolean | null;

const NUMBER_BYTES = 25;
const NOT_A_NUMBER = t(
  "A cell cannot hold an infinite or undefined number. Nothing was changed.",
  "单元格不能存放无穷大或未定义的数值。未做任何更改。",
  "セルに無限大や未定義の数値は入力できません。変更は行われていません。",
);

export function toEntry(content: Content): Entry {
  if (isFormula(content)) return content.formula;
  if (content === null || content === "") return "";
  // Without the apostrophe "=A1" would become a formula, "0101" a number and "1-2" a date.
  if (typeof content === "string") return `'${content}`;
  // It would travel as null and leave the old value standing.
  if (typeof content === "number" && !Number.isFinite(content)) throw failed(NOT_A_NUMBER);
  return content;
}

/** The rectangle that rows cover. They may differ in length. */
export function areaOfRows(at: CellAddress, rows: readonly (readonly unknown[])[]): SheetArea {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  return { ...at, height: rows.length, width };
}

/** A character takes at most three bytes in UTF-8, and an escaped quote four. */
function bytesOf(entry: Entry): number {
  return typeof entry === "string" ? 3 * entry.length + 8 : entry === null ? 5 : NUMBER_BYTES;
}

/** The steps that enter rows from a cell on, each small enough for one request. */
export function entrySteps(at: CellAddress, entries: readonly (readonly Entry[])[]): Step[] {
  const { width } = areaOfRows(at, entries);
  if (width === 0) return [];
  const lines = entries.map((row) => {
    const cells = Array.from({ length: width }, (_, column) => row[column] ?? null);
    return { cells, bytes: cells.reduce<number>((sum, entry) => sum + bytesOf(entry), 3) };
  });
  let row = at.row;
  return inGroups(lines, MOST_BYTES).map((group) => {
    const area = { ...at, row, height: group.length, width };
    row += group.length;
    return {
      bytes: group.reduce((sum, { bytes }) => sum + bytes, 3 * ACTION_BYTES),
      queue(context) {
        rangeOf(context, area).formulas = group.map(({ cells }) => cells);
      },
    };
  });
}
