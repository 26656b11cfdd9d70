/** Nested IFs, written as lists of cases. */
import type { Label } from "./blocks";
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
