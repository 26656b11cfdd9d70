import {
  type Cell,
  type Kind,
  isBlank,
  memoise,
  normalise,
  number,
  parseNumber,
  refuse,
  t,
} from "../../../core";
import { flags } from "../tables";

/** What a flag says about a record. Of several, the first in this order wins. */
export const FLAG_CLASSES = ["F", "D", "M", "C", "T", "Md", "valid"] as const;
export type FlagClass = (typeof FLAG_CLASSES)[number];

/** A class as its place in that order, which fits a byte and lets `Math.min` pick the winner. */
export function rankOf(flagClass: FlagClass): number {
  return FLAG_CLASSES.indexOf(flagClass);
}

export const VALID = rankOf("valid");

const PLACEHOLDERS = new Set("- -- --- — —— / n/a na null nan 无".split(" "));
/** B.4.6 prints this for a value lost to a fault. It is no flag. */
const LOST = "×";

/** Whether text is blank, or one of the signs that exports print for "nothing". */
export function isPlaceholder(text: string): boolean {
  return isBlank(text) || PLACEHOLDERS.has(normalise(text).toLowerCase());
}

/** Whether a number is one that loggers write in place of a reading. */
export function isSentinel(value: number): boolean {
  return value === -9999 || value === 9999.99;
}

const flagKey = flags.key(t("a status flag", "数据状态标记", "状態フラグ"));

/** The class of a flag's letter or name; undefined if it is unknown. A placeholder is valid. */
export const classOfFlag = memoise((text: string): FlagClass | undefined =>
  isPlaceholder(text) ? "valid" : (flagKey.find(text)?.text("class") as FlagClass | undefined),
);

/** The class of a value cell that holds a word or sign; undefined if it is unknown. */
export const classOfGap = memoise((text: string): FlagClass | undefined => {
  const found = normalise(text) === LOST ? "Md" : classOfFlag(text);
  return found === "valid" ? "Md" : found;
});

/** A cell of a flag column. Blank is valid. */
export const flag: Kind<FlagClass> = {
  accepts: flagKey.accepts,
  choices: flagKey.choices,
  optional: true,
  read(cell) {
    if (cell === null || cell === undefined) return "valid";
    const found = typeof cell === "string" ? classOfFlag(cell) : undefined;
    return found ?? (flagKey.read(cell).text("class") as FlagClass);
  },
};

/** Notes in the trace which row of the table a flag cell names. */
export function citeFlag(cell: Cell): void {
  if (typeof cell === "string" && !isPlaceholder(cell)) flagKey.find(cell)?.cite("class");
}

const A_VALUE = t(
  'a number, a blank, a placeholder such as "-", or a flag such as "F"',
  '数值、空白、占位符（如 "-"）或状态标记（如 "停运"）',
  '数値、空白、"-" などの記号、または "F" などのフラグ',
);
const SENTINEL = t(
  "Loggers write this in place of a reading: clear the cell, or flag the row.",
  "数采仪用该数值表示无读数：请清空单元格或为该行加标记。",
  "ロガーが欠測の代わりに書く値です。セルを空にするか、行にフラグを付けてください。",
);
const anyNumber = number();

/** A cell of a value column: its number, or the class of the gap it stands for. */
export const seriesValue: Kind<number | FlagClass> = {
  accepts: A_VALUE,
  read(cell) {
    if (cell === null || cell === undefined || cell === "") return "Md";
    const given = typeof cell === "string" ? readText(cell) : cell;
    if (typeof given === "string") return given;
    if (typeof given !== "number" || !Number.isFinite(given)) throw refuse(cell, A_VALUE);
    if (isSentinel(given)) throw refuse(cell, A_VALUE, SENTINEL);
    return given;
  },
};

function readText(text: string): number | FlagClass | undefined {
  const spelled = parseNumber(text);
  if (spelled === undefined) return classOfGap(text);
  // The number kind explains what is wrong with "1,186" or "5%".
  return spelled === "ambiguous" || spelled.percent ? anyNumber.read(text) : spelled.value;
}
