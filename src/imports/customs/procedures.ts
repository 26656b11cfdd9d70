/** Customs procedures, by the Union's codes. docs/import-customs.md says which are unconfirmed. */

const RELEASED = /^(01|07|4[02-68]|6[138])$/;
/** Inward processing, temporary admission, warehousing, a free zone, exports and transit. */
const NOT_RELEASED = /^(5[13]|7[18]|[1-3]\d|T[12])$/;
const RETURNED = /^F0[1235]$/;
const AFTER_EXPORT = ["10", "23"];

/** Four digits, or two; either may have lost a zero. Additional codes may follow at once. */
const JOINED = /^(?:(\d{3,4})|(\d\d?|T[12])(?=$|[A-Z]))((?:[A-Z\d]{3})*)$/;

/** A spreadsheet may show 4000 as 4.000. */
const THOUSANDS = /^(\d)[., '](\d{3})$/;

export const BLANK = "blank";

export interface Procedure {
  /** What an answer names it by: "6110", or the cell's text if that is no code. */
  key: string;
  /** "asked" if it is blank or unknown, or if the goods may be returning. */
  verdict: "released" | "not released" | "asked";
  returned: boolean;
  mayBeReturning: boolean;
  inward: boolean;
  outward: boolean;
}

function wordsIn(text: string): string[] {
  return text.toUpperCase().match(/[\p{L}\d]+/gu) ?? [];
}

function twoDigits(word: string | undefined): string | undefined {
  return word && /^\d\d?$/.test(word) ? word.padStart(2, "0") : undefined;
}

export function procedureOf(main: string, previousCell: string, additionalCell: string): Procedure {
  const [first = "", ...more] = wordsIn(main.replace(THOUSANDS, "$1$2"));
  const [, four, two, joined = ""] = JOINED.exec(first) ?? [];
  const digits = four?.padStart(4, "0");
  const requested = digits?.slice(0, 2) ?? two?.padStart(2, "0");
  const stated = [digits?.slice(2) ?? twoDigits(more[0]), twoDigits(wordsIn(previousCell)[0])];
  const previous = stated.find((code) => code && code !== "00") ?? "00";
  const additional = [joined, ...more, ...wordsIn(additionalCell)].flatMap(
    (word) => word.match(/.{3}/g) ?? [],
  );

  const returned = additional.some((code) => RETURNED.test(code));
  const isReleased = RELEASED.test(requested ?? "");
  const mayBeReturning = isReleased && AFTER_EXPORT.includes(previous) && !returned;
  const known = isReleased
    ? "released"
    : NOT_RELEASED.test(requested ?? "")
      ? "not released"
      : "asked";
  return {
    key: main === "" ? BLANK : requested ? requested + previous : main,
    verdict: mayBeReturning ? "asked" : known,
    returned,
    mayBeReturning,
    inward: ["51", "54"].includes(previous),
    outward: ["21", "22"].includes(previous) || ["46", "48"].includes(requested ?? ""),
  };
}

/** The key that the user means by "99", "700" or "61 10". */
export function procedureKey(typed: string): string {
  return typed.toLowerCase() === BLANK ? BLANK : procedureOf(typed, "", "").key.toUpperCase();
}
