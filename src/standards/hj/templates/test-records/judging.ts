/** A result, its limit and its verdict, as every record ends. */
import type { Row } from "../../../../core";
import {
  type Block,
  type Field,
  type FormSheet,
  type Label,
  firstOf,
  warning,
} from "../../../../sheets/form";
import { isPercentLimit, limits } from "../../tables";
import { confirmation } from "../shared";

export const PASS = '"合格"';
export const FAIL = '"不合格"';
export const LIMIT: Label = ["评价依据", "Limit"];
export const VERDICT: Label = ["结果评定", "Verdict"];

/** One judged result. Its fields are `id`, `idLimit` and `idVerdict`. */
export interface Finding {
  id: string;
  label: readonly [zh: string, en: string];
  fields: Readonly<Record<string, Field>>;
  /** The cells with the means of the reference method and of the CEMS, for a comparison. */
  means?: readonly [reference: string, cems: string];
  /** The rows of the table of limits that may apply. */
  limits: readonly Row[];
}

/** A record sheet, and what it gives to the summary under the name of its subject. */
export interface TestRecord {
  sheet: FormSheet;
  findings: readonly (Finding & { subject: readonly [zh: string, en: string] })[];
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

export function verdictOf(passes: string): string {
  return `IF(${passes},${PASS},${FAIL})`;
}

/** `formula` once the result is a number; until then whatever stands in the result's place. */
function onceKnown(id: string, formula: string): string {
  return `IF(ISNUMBER([${id}]),IFERROR(IFNA(${formula},${warning("无限值 no limit")}),[!incomplete]),[${id}])`;
}

/** `scope` is what HJ.LIMIT takes after the test: parameter, level and standard. */
export function judged(
  id: string,
  label: Finding["label"],
  formula: string,
  rows: readonly Row[],
  scope: string,
): Finding {
  const test = `"${rows[0].text("test")}",${scope}`;
  const formats = formatsOf(rows[0]);
  return {
    id,
    label,
    limits: rows,
    fields: {
      [id]: { label, formula, format: formats.result },
      [`${id}Limit`]: {
        label: LIMIT,
        format: formats.limit,
        formula: onceKnown(id, `HJ.LIMIT(${test})`),
      },
      [`${id}Verdict`]: {
        label: VERDICT,
        formula: onceKnown(id, verdictOf(`HJ.CHECK([${id}],${test})`)),
      },
    },
  };
}

/** Where the limits come from, and how well each source is confirmed. */
export function basis(rows: readonly Row[]): Block {
  const line = (language: 0 | 1): string => {
    const checks = [...new Set(rows.map((row) => confirmation(row)[language]))];
    const sources = (check: string): string[] => [
      ...new Set(
        rows
          .filter((row) => confirmation(row)[language] === check)
          .map((row) => row.text("source")),
      ),
    ];
    return checks.map((check) => `${sources(check).join(", ")} (${check})`).join("; ");
  };
  return { note: [`限值出处：${line(0)}`, `Limits: ${line(1)}`] };
}

/** One line for each finding, and under them the sources of their limits. */
export function conclusions(findings: readonly Finding[]): Block[] {
  const fields = Object.fromEntries(findings.flatMap((finding) => Object.entries(finding.fields)));
  return [{ fields, across: 3 }, basis(findings.flatMap((finding) => finding.limits))];
}

/** A figure from cells that must hold `count` numbers: empty with none, incomplete with fewer. */
export function fromAll(cells: string, count: number, formula: string): string {
  return `IF(COUNTA(${cells})=0,"",IF(COUNT(${cells})<${count},[!incomplete],IFERROR(${formula},[!incomplete])))`;
}

/** One verdict over a column of them. It passes only when `due` of them do, and none is in doubt. */
export function overall(verdicts: string, due: string, words = { pass: PASS, fail: FAIL }): string {
  const count = (test: string): string => `SUMPRODUCT(--(${verdicts}${test}))`;
  const passed = count(`=${words.pass}`);
  return firstOf(
    [
      [`${count('<>""')}=0`, '""'],
      [`${count(`=${words.fail}`)}>0`, words.fail],
      [`${passed}<${due}`, "[!incomplete]"],
    ],
    words.pass,
  );
}
