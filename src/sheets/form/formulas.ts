/** Pieces that keep a form free of error cells, false zeros and totals that look whole. */
import { literal } from "../formula";
import { WARNING } from "./wording";

/** Empty until every one of `cells` is filled. */
export function ifFilled(cells: readonly string[], formula: string): string {
  const tests = cells.map((cell) => `${cell}=""`);
  return `IF(${tests.length > 1 ? `OR(${tests.join(",")})` : tests[0]},"",${formula})`;
}

/** For a row of `table`, or with "@" this row: empty until started, then marked until ready. */
export function ifReady(table: string, formula: string): string {
  return `IF([${table}!ready],${formula},IF([${table}!started],[!incomplete],""))`;
}

/** How many rows of a table are started. */
export function startedRows(table: string): string {
  return `SUMPRODUCT(--[${table}!started])`;
}

/** A figure from a table's inputs: empty with no rows, incomplete while a row lacks an input or fails. */
export function totalOf(table: string, formula: string): string {
  const lacking = `SUMPRODUCT(--[${table}!ready])<${startedRows(table)}`;
  return `IF(${startedRows(table)}=0,"",IF(${lacking},[!incomplete],IFERROR(${formula},[!incomplete])))`;
}

/** The sum of a column of results: incomplete unless every started row of `table` has a number. */
export function sumOf(table: string, column: string): string {
  const started = startedRows(table);
  return `IF(${started}=0,"",IF(COUNT(${column})<${started},[!incomplete],SUM(${column})))`;
}

/**
 * A figure from other single figures. It is empty while they all are, and incomplete if one
 * is, or if one of `required` is empty. SUM alone would skip the mark and look whole.
 */
export function combine(
  parts: { required?: readonly string[]; optional?: readonly string[] },
  formula: string,
): string {
  const { required = [], optional = [] } = parts;
  const empty = [...required, ...optional].map((cell) => `IFERROR(${cell}="",FALSE)`);
  const usable = [
    ...required.map((cell) => `ISNUMBER(${cell})`),
    ...optional.map((cell) => `IFERROR(OR(ISNUMBER(${cell}),${cell}=""),FALSE)`),
  ];
  return `IF(AND(${empty.join(",")}),"",IF(AND(${usable.join(",")}),${formula},[!incomplete]))`;
}

/** Text for a formula that shades its cell as a warning. */
export function warning(words: string): string {
  return literal(`${WARNING} ${words}`);
}

/** Cells typed in points, passed so that 0.3 cannot be read as 30%. */
export function inPoints(cells: string): string {
  return `IF(${cells}="","",${cells}&"%")`;
}
