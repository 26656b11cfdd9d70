/** How Excel turns one kind of value into another, and how it orders values. */
import { StringValueObject } from "@univerjs/engine-formula";
import { type ErrorCell, type Value, isErrorCell } from "../../../src/core/cells";
import { t } from "../../../src/core/text";
import type { Stored } from "../../../src/sheets/workbook";
import { reader } from "../reading";

/** Within these functions an error is thrown, and `attempt` makes it the result. */
export const [VALUE, NA, REF, NUM, DIV0] = ["#VALUE!", "#N/A", "#REF!", "#NUM!", "#DIV/0!"].map(
  (error): ErrorCell => ({ error }),
);

const PLAIN_NUMBER = /^ *([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?) *(%?) *$/i;
const ISO_DATE = /^\d{4}([-/])\d\d?\1\d\d?( \d\d?:\d\d(:\d\d)?)?$|^\d\d?:\d\d(:\d\d)?$/;
/** A number or a date as some region writes it. */
const LOOKS_REGIONAL =
  /^[\s(+\-$€£¥]*(\d+|\d{1,3}([\s.,']\d{3})+)([.,]\d+)?[\s)%$€£¥]*$|^\s*\d{1,4}([./年月-]\d{1,4}){1,2}[月日]?(\s|$)|^[０-９．]+$/;
const REGIONAL = t(
  "It reads text as a number or a date, which depends on regional settings.",
  "公式把文本当作数字或日期，结果取决于区域设置。",
  "文字列を数値または日付として読むため、結果は地域の設定に左右されます。",
);
const TEXT_ORDER = new Intl.Collator("en", { sensitivity: "accent" });
const SORTED_TEXT = t(
  "It puts text in order, which depends on regional settings.",
  "公式比较文本的先后，结果取决于区域设置。",
  "文字列の順序を比べるため、結果は地域の設定に左右されます。",
);
const TYPE_ORDER = ["number", "string", "boolean"];
/** Excel writes a number out in full up to this many characters. */
const LONGEST_NUMBER = 20;

export function attempt<T>(work: () => T): T | ErrorCell {
  try {
    return work();
  } catch (thrown) {
    if (typeof (thrown as ErrorCell)?.error === "string") return thrown as ErrorCell;
    throw thrown;
  }
}

export function valueOf(cell: Stored | undefined): Value | null {
  if (cell === undefined) return null;
  if (isErrorCell(cell)) throw cell;
  return cell;
}

/** The number that text spells in the same way everywhere. */
export function plainNumber(text: string): number | undefined {
  const found = PLAIN_NUMBER.exec(text);
  return found ? Number(found[1]) / (found[2] ? 100 : 1) : undefined;
}

/** The number, date or time that text spells. */
export function spelledNumber(text: string): number | undefined {
  const plain = plainNumber(text);
  if (plain !== undefined || !/[\d０-９]/.test(text)) return plain;
  const parsed = StringValueObject.create(text).convertToNumberObjectValue();
  // JavaScript reads 0x10, and Excel does not.
  const isNumber = parsed.isNumber() && !/^\s*0[box]/i.test(text);
  if (isNumber ? !ISO_DATE.test(text) : LOOKS_REGIONAL.test(text)) reader()?.doubt(REGIONAL);
  return isNumber ? Number(parsed.getValue()) : undefined;
}

export function numberOf(cell: Stored | undefined): number {
  if (typeof cell === "number") return cell;
  const value = valueOf(cell);
  const number = typeof value === "string" ? spelledNumber(value) : Number(value);
  if (number === undefined) throw VALUE;
  return number;
}

export function wholeOf(cell: Stored | undefined): number {
  return Math.trunc(numberOf(cell));
}

export function truthOf(cell: Stored | undefined): boolean {
  const value = valueOf(cell);
  if (typeof value !== "string") return Boolean(value);
  if (!/^(true|false)$/i.test(value)) throw VALUE;
  return value.length === "true".length;
}

export function textOf(cell: Stored | undefined): string {
  const value = valueOf(cell) ?? "";
  if (typeof value === "string") return value;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (Number.isInteger(value) && Math.abs(value) < 1e15) return String(value);
  // Most numbers need no exponent, and a column of them should not take long.
  if (Math.abs(value) >= 0.01 && Math.abs(value) < 1e13)
    return value.toPrecision(15).replace(/\.?0+$/, "");
  const [mantissa, power] = Math.abs(value).toExponential(14).split("e");
  const [digits, point] = [mantissa.replace(".", "").replace(/0+$/, ""), Number(power) + 1];
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  const fraction = "0".repeat(Math.max(0, -point)) + digits.slice(Math.max(0, point));
  const full = fraction ? `${whole}.${fraction}` : whole;
  const short = `${Number(mantissa)}E${power[0]}${power.slice(1).padStart(2, "0")}`;
  return (value < 0 ? "-" : "") + (full.length > LONGEST_NUMBER ? short : full);
}

/** Excel's 15 digits. */
export function shown(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(15));
}

/** Below 0 if `a` comes first. Numbers come before text, and that before FALSE and TRUE. */
export function order(a: Value, b: Value): number {
  if (typeof a !== typeof b) return TYPE_ORDER.indexOf(typeof a) - TYPE_ORDER.indexOf(typeof b);
  if (typeof a !== "string") return Number(a) - Number(b);
  const [first, second] = [a.toLowerCase(), String(b).toLowerCase()];
  if (first === second) return 0;
  if (first && second && /[^a-z\d .]/.test(first + second)) reader()?.doubt(SORTED_TEXT);
  return TEXT_ORDER.compare(first, second) || 1;
}

export function hasWildcards(text: string): boolean {
  return /[*?~]/.test(text);
}

/** Finds where text with `*` and `?` first fits, or -1. With `whole`, it must fit from end to end. */
export function wildcards(pattern: string, whole: boolean): (text: string) => number {
  const pieces = [""];
  for (const [part] of pattern.replace(/(?<!~)((?:~~)*)~$/, "$1").matchAll(/~?[^]/g)) {
    const code = part.charCodeAt(part.length - 1).toString(16);
    if (part === "*") pieces.push("");
    else pieces[pieces.length - 1] += part === "?" ? "[^]" : `\\u${code.padStart(4, "0")}`;
  }
  if (whole) pieces[0] = `^${pieces[0]}`;
  if (whole) pieces[pieces.length - 1] += "$";
  // Piece by piece, since one expression with many `.*` can take for ever.
  const parts = pieces.map((piece) => new RegExp(piece, "gi"));
  return (text) => {
    let [start, end] = [-1, 0];
    for (const part of parts) {
      part.lastIndex = end;
      const found = part.exec(text);
      if (!found) return -1;
      if (start < 0) start = found.index;
      end = part.lastIndex;
    }
    return start;
  };
}
