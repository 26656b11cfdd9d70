/** Formulas that join the report's tables. Rows refer to each other by ID, as names may repeat. */
import {
  type Column,
  type Finding,
  type FormContext,
  type Label,
  findingsColumn,
  firstOf,
  ifReady,
  startedRows,
  warning,
} from "../../../../sheets/form";
import { LABELS } from "./columns";

export type Say = FormContext<never>["say"];

/** Stands for a figure that is given for information only, where its inputs are not. */
export const NOT_GIVEN = '"n/a"';

export const PROCESS_IDS = "[results.id]";
export const PRECURSOR_IDS = "[averages.id]";

/** The IDs of a table's started rows. */
export function idsOf(table: string): string {
  return `IF([${table}!started],[${table}.id]&"","")`;
}

export function lookUp(keys: string, ids: string, values: string): string {
  return `XLOOKUP(${keys}&"",${ids},${values},[!incomplete])`;
}

/** A column of Summary_Processes, for each of `keys`. */
export function ofProcess(keys: string, column: string): string {
  return lookUp(keys, PROCESS_IDS, `[results.${column}]`);
}

/** Empty beside an empty key, and `otherwise` where the formula fails, as it does on a mark. */
export function beside(keys: string, formula: string, otherwise = "[!incomplete]"): string {
  return `IF(${keys}="","",IFERROR(${formula},${otherwise}))`;
}

export function nameOf(processes: string): string {
  return beside(processes, ofProcess(processes, "name"));
}

/** An input column as figures, or an error where a cell is blank or below 0. */
export function unsigned(column: string): string {
  return `IF((${column}="")+(${column}<0),NA(),${column})`;
}

const WRONG_COUNT = { any: "", some: "+(found=0)", one: "+(found<>1)" };

/**
 * For each of `ids`, the sum of `figure` over the rows whose column `key` names it. It is
 * incomplete if such a row has no number, if there are not as many as it `needs`, or if any
 * row of the table names no ID or a repeated one, as that row might belong here.
 */
export function sumBy(
  ids: string,
  key: `${string}.${string}`,
  figure: string,
  needs: keyof typeof WRONG_COUNT = "any",
): string {
  const [table] = key.split(".");
  const stray = `(SUM(mine)<>${startedRows(table)})`;
  const lacking = "(MMULT(mine,1-ISNUMBER(figure))>0)";
  const found = needs === "any" ? "" : "found,MMULT(mine,1*ISNUMBER(figure)),";
  const total = "MMULT(mine,IF(ISNUMBER(figure),figure,0))";
  const sum = `IF(${stray}+${lacking}${WRONG_COUNT[needs]},[!incomplete],${total})`;
  return `LET(mine,${rowsOf(ids, key)},figure,${figure},${found}IF(${ids}="","",${sum}))`;
}

/** A matrix with a row for each of `ids` and a 1 for each row of `key` that names it. */
export function rowsOf(ids: string, key: string): string {
  return `(${ids}<>"")*(${ids}=TRANSPOSE([${key}]&""))`;
}

export function firstFinding(say: Say, findings: readonly Finding[]): string {
  return firstOf(
    findings.map(([when, message]) => [when, warning(say(message))]),
    '"✓"',
  );
}

/** A row's check, in the rows that `within` picks. Chinese beside the English takes a second line. */
export function verdictColumn(
  say: Say,
  findings: readonly Finding[],
  within: (formula: string) => string,
  width: number,
): Column {
  const lines = say(LABELS.check) === LABELS.check[0] ? 1 : 2;
  return { ...findingsColumn(LABELS.check, say, findings, within), width, lines };
}

export function checkColumn(
  say: Say,
  table: string,
  findings: readonly Finding[],
  width = 26,
): Column {
  return verdictColumn(
    say,
    findings,
    (verdict) => ifReady(table, `IFERROR(${verdict},[!incomplete])`),
    width,
  );
}

export function isRepeated(values: string): string {
  return `LET(keys,${values},XMATCH(keys,keys)<>XMATCH(keys,keys,0,-1))`;
}

export function repeatedId(table: string): Finding {
  return [isRepeated(idsOf(table)), ["ID used twice", "编号重复"]];
}

export function unknownId(keys: string, ids: string): Finding {
  return [`ISNA(XMATCH(${keys}&"",${ids}))`, ["No such ID", "无此编号"]];
}

export function lacksNumber(values: string, message: Label): Finding {
  return [`1-ISNUMBER(${values})`, message];
}

export function unbalanced(controls: string): Finding {
  return [`${controls}+0<>0`, ["Control is not 0", "校核值不为 0"]];
}

/** A CN code as its digits, however it was spaced. */
export function digitsOf(codes: string): string {
  return `SUBSTITUTE(SUBSTITUTE(${codes}&""," ",""),".","")`;
}
