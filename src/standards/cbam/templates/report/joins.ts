/** Formulas that join the report's tables. Rows refer to each other by ID, as names may repeat. */
import {
  type Column,
  type FormContext,
  type Label,
  firstOf,
  ifReady,
  startedRows,
  warning,
} from "../../../../sheets/form";
import { LABELS, words } from "./columns";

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

/** A condition, and what to tell the user where it holds. */
export type Fault = readonly [when: string, message: Label];

export function firstFault(say: Say, faults: readonly Fault[]): string {
  return firstOf(
    faults.map(([when, message]) => [when, warning(say(message))]),
    '"✓"',
  );
}

export function checkColumn(say: Say, table: string, faults: readonly Fault[], width = 26): Column {
  const verdict = `IFERROR(${firstFault(say, faults)},[!incomplete])`;
  return words(LABELS.check, width, ifReady(table, verdict));
}

export function isRepeated(values: string): string {
  return `LET(keys,${values},XMATCH(keys,keys)<>XMATCH(keys,keys,0,-1))`;
}

export function repeatedId(table: string): Fault {
  return [isRepeated(idsOf(table)), ["ID used twice", "编号重复"]];
}

export function unknownId(keys: string, ids: string): Fault {
  return [`ISNA(XMATCH(${keys}&"",${ids}))`, ["No such ID", "无此编号"]];
}

export function lacksNumber(values: string, message: Label): Fault {
  return [`1-ISNUMBER(${values})`, message];
}

export function unbalanced(controls: string): Fault {
  return [`${controls}+0<>0`, ["Control is not 0", "校核值不为 0"]];
}

/** A CN code as its digits, however it was spaced. */
export function digitsOf(codes: string): string {
  return `SUBSTITUTE(SUBSTITUTE(${codes}&""," ",""),".","")`;
}
