/** Pieces that keep a form free of false zeros and of totals that look whole. */
import { literal } from "../formula";
import type { Finding, Label } from "./blocks";
import { WARNING, say } from "./wording";

/** A label as text in a formula. */
export function quoted(label: Label): string {
  return literal(say(label));
}

/** Text for a formula that shades its cell as a warning. */
export function warning(label: Label): string {
  return literal(`${WARNING} ${say(label)}`);
}

/** The result of the first `[test, result]` that holds. */
export function firstOf(cases: readonly (readonly [string, string])[], otherwise = '""'): string {
  return cases.reduceRight((rest, [test, result]) => `IF(${test},${result},${rest})`, otherwise);
}

/** The warning of the first finding that holds. */
export function firstWarning(findings: readonly Finding[], otherwise = '""'): string {
  return firstOf(
    findings.map(([test, words]) => [test, warning(words)]),
    otherwise,
  );
}

/** Empty until every one of `cells` is filled. */
export function ifFilled(cells: readonly string[], formula: string): string {
  const tests = cells.map((cell) => `${cell}=""`);
  return `IF(${tests.length > 1 ? `OR(${tests.join(",")})` : tests[0]},"",${formula})`;
}

/** Another cell as it is: a blank stays blank, where a bare reference would show 0. */
export function copyOf(cell: string): string {
  return ifFilled([cell], cell);
}

/** A step from figures that may be blank or marked. */
export function ifNumbers(
  cells: string | readonly string[],
  formula: string,
  otherwise = "[!incomplete]",
): string {
  const count = [cells].flat().length;
  return `IF(${count > 1 ? `COUNT(${cells})=${count}` : `ISNUMBER(${cells})`},${formula},${otherwise})`;
}

/** A step from `cell`, which passes on its blank or its warning. */
export function after(cell: string, formula: string): string {
  return ifNumbers(cell, formula, cell);
}

/** For native arithmetic on figures that may be marks, never around a call of ours. */
export function orMark(formula: string, mark = "[!incomplete]"): string {
  return `IFERROR(${formula},${mark})`;
}

/** A row's result: empty until its status is ready. `table` is for a table that repeats another. */
export function ifReady(formula: string, table?: string): string {
  return `IF([@${table ? `${table}.` : ""}status]=[!ready],${formula},"")`;
}

/** Withheld during an alert, as every `headline` is without asking. */
export function unlessAlert(formula: string): string {
  return `IF([!alert]="",${formula},[!incomplete])`;
}

/** A figure from a table's inputs: empty with no lines, incomplete while one is unfinished. */
export function totalOf(table: string, formula: string): string {
  return `IF([${table}!lines]=0,"",IF([${table}!unfinished]>0,[!incomplete],${formula}))`;
}

/** The sum of a column of results: incomplete unless every line of `table` has a number there. */
export function sumOf(table: string, column: string): string {
  return `IF([${table}!lines]=0,"",IF(COUNT(${column})<[${table}!lines],[!incomplete],SUM(${column})))`;
}

/**
 * A figure from other single figures. It is empty while they all are, and incomplete if one
 * is, or if one of `required` is empty. SUM alone would skip the mark and look whole.
 */
export function combine(
  { required = [], optional = [] }: { required?: readonly string[]; optional?: readonly string[] },
  formula: string,
): string {
  const all = [...required, ...optional];
  // LibreOffice's COUNTBLANK skips the "" that a verifier's copy stores in place of our call.
  const usable = [`COUNT(${all.join(",")})`, ...optional.map((cell) => `IFERROR(${cell}="",0)`)];
  return `IF(IFERROR(${all.join("&")},0)="","",IF(${usable.join("+")}<${all.length},[!incomplete],${formula}))`;
}

/**
 * The results of some printed rows, summed: empty while none is started, and incomplete unless
 * each that is has a number. The cell alone is empty in an unfinished row, as in an unused one.
 */
export function ofRows(column: `${string}.${string}`, ...keys: string[]): string {
  const states = keys.map((key) => `[${column.split(".")[0]}.status:${key}]`);
  const cells = keys.map((key) => `[${column}:${key}]`).join(",");
  if (keys.length === 1) return ifFilled(states, ifNumbers(cells, cells));
  const started = states.map((state) => `(${state}<>"")`).join("+");
  return `IF(${states.join("&")}="","",IF(COUNT(${cells})<${started},[!incomplete],SUM(${cells})))`;
}
