/** A result, its limit and its verdict, as every record ends. */
import type { Row } from "../../../../core";
import {
  type Block,
  type Field,
  type FormSheet,
  type Label,
  after,
  firstOf,
  warning,
} from "../../../../sheets/form";
import { isPercentLimit, limits } from "../../tables";
import { confirmation } from "../shared";
import { figure } from "./readings";

export type Words = readonly [zh: string, en: string];

export const PASS = '"合格"';
export const FAIL = '"不合格"';
export const LIMIT: Label = ["评价依据", "Limit"];
export const VERDICT: Label = ["结果评定", "Verdict"];
export const CONCLUSION: Label = ["结论", "Conclusion"];

/** One judged result. Its fields are `id`, `idLimit` and `idVerdict`. */
export interface Judged {
  id: string;
  label: Words;
  fields: Readonly<Record<string, Field>>;
  /** The cells with the means of the reference method and of the CEMS, for a comparison. */
  means?: readonly [reference: string, cems: string];
  /** The rows of the table of limits that may apply. */
  limits: readonly Row[];
}

/** A record sheet, and what it gives to the summary under the name of its subject. */
export interface TestRecord extends FormSheet {
  subject: Words;
  results: readonly Judged[];
}

/** A failure always stands. A pass waits while one of the table's readings is in doubt. */
function verdictOf(table: string, passes: string): string {
  return `IF(${passes},IF([${table}!check_found]="",${PASS},[!incomplete]),${FAIL})`;
}

export function verdict(table: string, passes: string): Field {
  return figure(table, VERDICT, verdictOf(table, passes));
}

/** A test's limits for the parameters whose ids start with one of `parameters`, or for all. */
export function limitsOf(test: string, ...parameters: readonly string[]): Row[] {
  const applies = (id: string): boolean =>
    parameters.length === 0 || parameters.some((each) => id.startsWith(each));
  return limits.rows().filter((row) => row.text("test") === test && applies(row.text("parameter")));
}

const SIGNS: Readonly<Record<string, string>> = { within: "±", at_most: "≤", at_least: "≥" };

/** Number formats for a result and for its limit, in the unit that the limit is printed in. */
export function formatsOf(row: Row): { result: string; limit: string } {
  const unit = row.text("limit_unit");
  const result = isPercentLimit(row) ? "0.00%" : unit === "1" ? "0.000" : `0.0#" ${unit}"`;
  return { result, limit: `"${SIGNS[row.text("rule")]}"${result}` };
}

/**
 * Judges results of one table. `scope` is what HJ.LIMIT takes after the test: parameter, level and
 * standard. Where the user chooses the parameter, the test `mayLackLimit` for it.
 */
export function judged(table: string, scope: string, mayLackLimit = false) {
  return (id: string, label: Words, formula: string, limits: readonly Row[]): Judged => {
    const test = `"${limits[0].text("test")}",${scope}`;
    const formats = formatsOf(limits[0]);
    const call = `HJ.LIMIT(${test})`;
    const limit = mayLackLimit ? `IFNA(${call},${warning("无限值 no limit")})` : call;
    const passes = verdictOf(table, `HJ.CHECK([${id}],${test})`);
    const fields = {
      [id]: figure(table, label, formula, formats.result),
      [`${id}Limit`]: { label: LIMIT, format: formats.limit, formula: after(`[${id}]`, limit) },
      [`${id}Verdict`]: { label: VERDICT, formula: after(`[${id}Limit]`, passes) },
    };
    return { id, label, limits, fields };
  };
}

/** Where the limits come from, and how well each source is confirmed. */
export function basis(rows: readonly Row[]): Block {
  const line = (language: 0 | 1): string => {
    const sources = new Map<string, Set<string>>();
    for (const row of rows) {
      const check = confirmation(row)[language];
      sources.set(check, (sources.get(check) ?? new Set<string>()).add(row.text("source")));
    }
    return Array.from(sources, ([check, all]) => `${[...all].join(", ")} (${check})`).join("; ");
  };
  return { note: [`限值出处：${line(0)}`, `Limits: ${line(1)}`] };
}

/** One line for each result, and under them the sources of their limits. */
export function conclusions(results: readonly Judged[], across = 3): Block[] {
  const fields = Object.fromEntries(results.flatMap((each) => Object.entries(each.fields)));
  return [{ fields, across }, basis(results.flatMap((each) => each.limits))];
}

/** One verdict over a column of them. It passes only when the table's checks find nothing. */
export function overall(
  column: `${string}.${string}`,
  { isEmpty = `[${column.split(".")[0]}!lines]=0`, pass = PASS, fail = FAIL } = {},
): Field {
  const [table] = column.split(".");
  const open = `OR([${table}!unfinished]>0,[${table}!check_found]<>"",COUNTIF([${column}],${pass})=0)`;
  const cases = [
    [isEmpty, '""'],
    [`COUNTIF([${column}],${fail})`, fail],
    [open, "[!incomplete]"],
  ] as const;
  return { label: CONCLUSION, formula: firstOf(cases, pass) };
}
