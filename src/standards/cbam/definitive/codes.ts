import {
  type Cell,
  type Kind,
  type Row,
  asShown,
  invalid,
  memoise,
  normalise,
  notAvailable,
  refuse,
  t,
} from "../../../core";
import { decidingRow, scopeRowsUnder } from "./tables";

/** A code that is wholly in scope, with the row that says so. */
export interface Good {
  digits: string;
  verdict: "yes";
  row: Row;
  sector: string;
}

export type Code = Good | { digits: string; verdict: "no" | "partly"; row?: Row };

const A_CODE = t(
  'a CN code of 4, 6, 8 or 10 digits, such as "7208 51 20"',
  ' 4、6、8 或 10 位的 CN 编码（如 "7208 51 20"）',
  '4、6、8、10 桁の CN コード（例："7208 51 20"）',
);
const OUT_OF_SCOPE = t(
  "CBAM does not cover this code. CBAM.IN_SCOPE tests a code without an error.",
  "该编码不在 CBAM 范围内。可用 CBAM.IN_SCOPE 判断而不产生错误。",
  "このコードは CBAM の対象外です。CBAM.IN_SCOPE ならエラーなしで判定できます。",
);
const PARTLY_IN_SCOPE = t(
  "CBAM covers only some goods under this code. Give more digits, up to ten; zeros that fill it up do not count.",
  "该编码下只有部分商品在 CBAM 范围内。请给出更多位数（最多 10 位）；补位的 0 不算。",
  "このコードは一部の品目だけが CBAM の対象です。桁数を増やしてください（最大 10 桁）。桁埋めの 0 は数えません。",
);
const ELECTRICITY = t(
  "Electricity has no figures per tonne. Give its MWh and factor to CBAM.CERTIFICATES.",
  "电力没有按吨计的数值。请将电量（MWh）和排放因子代入 CBAM.CERTIFICATES。",
  "電力にはトンあたりの値がありません。MWh と排出係数を CBAM.CERTIFICATES に指定してください。",
);

function digitsOfText(text: string): string {
  return normalise(text)
    .replace(/[\s.\p{Pd}]/gu, "")
    .replace(/^'?((cn|kn|hs|taric)(code)?:?)?(ex)?/i, "");
}

/** Typed into a cell, 7208.10 becomes the number 7208.1. */
function digitsOfNumber(value: number): string {
  const [heading, decimals] = String(asShown(value)).split(".");
  if (decimals === undefined) return heading;
  return heading.length === 4 ? heading + decimals + "0".repeat(decimals.length % 2) : "";
}

/** A code without its spaces, dots and prefix. It may still be malformed. */
export function digitsOf(cell: string | number): string {
  return typeof cell === "string" ? digitsOfText(cell) : digitsOfNumber(cell);
}

function isCovered(row: Row | undefined): row is Row {
  return row?.text("in_scope") === "TRUE";
}

function isMixed(digits: string): boolean {
  const covered = isCovered(decidingRow(digits));
  return scopeRowsUnder(digits).some((longer) => isCovered(longer) !== covered);
}

/** Zeros that fill up a short code do not choose among the goods under it: 2507 00 80 00, 7202 00. */
function withoutPadding(digits: string): string {
  const short = digits.replace(/^((?:\d\d){2,}?)(?:00)+$/, "$1");
  return short !== digits && isMixed(short) ? short : digits;
}

const parse = memoise((cell: string | number): Code | undefined => {
  const typed = digitsOf(cell);
  // There is no chapter 00: filled up from the left, a covered code would pass as out of scope.
  if (!/^(?!00)((\d\d){2,5}|\d{11})$/.test(typed)) return undefined;
  // An eleventh digit is national, as on German declarations.
  const digits = withoutPadding(typed.slice(0, 10));
  const row = decidingRow(digits);
  if (isMixed(digits)) return { digits, verdict: "partly", row };
  return isCovered(row)
    ? { digits, verdict: "yes", row, sector: row.text("sector") }
    : { digits, verdict: "no", row };
});

function readCode(cell: Cell): Code {
  const code = typeof cell === "string" || typeof cell === "number" ? parse(cell) : undefined;
  if (!code) throw refuse(cell, A_CODE);
  return code;
}

/** Refuses a code that is partly in scope, as nothing can be said of all its goods. */
export function refusePartly({ digits, verdict }: Code, argument?: string): void {
  if (verdict === "partly") throw invalid(PARTLY_IN_SCOPE, { argument, got: digits });
}

function readCovered(cell: Cell): Good {
  const code = readCode(cell);
  if (code.verdict === "yes") return code;
  refusePartly(code);
  throw notAvailable(OUT_OF_SCOPE, { got: cell });
}

function readWeighed(cell: Cell): Good {
  const good = readCovered(cell);
  if (good.sector === "electricity") throw notAvailable(ELECTRICITY, { got: cell });
  return good;
}

function codeKind<T extends Code>(read: (cell: Cell) => T): Kind<T> {
  return { accepts: A_CODE, read, show: ({ digits }) => digits };
}

/** Any well-formed code. */
export const anyCode = codeKind(readCode);
/** A code in scope. */
export const coveredCode = codeKind(readCovered);
/** A code in scope that is counted by mass: all but electricity. */
export const weighedCode = codeKind(readWeighed);
