/** Nested IFs, written as lists of cases. */
import type { Column, Label } from "./blocks";
import { textWidth } from "./fit";
import { warning } from "./formulas";

/** The first of the `[test, result]` cases that holds, row by row. */
export function firstOf(cases: readonly (readonly [string, string])[], otherwise = '""'): string {
  return cases.reduceRight((rest, [test, result]) => `IF(${test},${result},${rest})`, otherwise);
}

/** For each started row of `table`, a warning in the words of the first test that holds. */
export function checksOf(
  table: string,
  say: (label: Label) => string,
  checks: readonly (readonly [test: string, words: Label])[],
): string {
  const warnings = checks.map(([test, words]) => [test, warning(say(words))] as const);
  return `IF([${table}!started],${firstOf(warnings)},"")`;
}

/** What a row's check looks for, as a test over whole columns, and what it then says. */
export type Finding = readonly [test: string, advice: Label];

/** A column that ticks each row or names its first finding. `within` says which rows it checks. */
export function findingsColumn(
  label: Label,
  say: (label: Label) => string,
  findings: readonly Finding[],
  within: (formula: string) => string,
): Column {
  const cases = findings.map(([test, advice]) => [test, warning(say(advice))] as const);
  const width = Math.max(14, ...cases.map(([, words]) => Math.ceil(textWidth(words))));
  return { label, words: true, width, spill: within(firstOf(cases, '"✓"')) };
}
