import {
  type ErrorCode,
  Fault,
  type Input,
  type Language,
  type Result,
  type Value,
} from "../src/core";

/** An error cell comes as a CustomFunctions.Error. */
type ExcelCell = Value | CustomFunctions.Error | null;
export type ExcelArgument = ExcelCell | ExcelCell[][];
export type ExcelResult = readonly (readonly ExcelCell[])[];

/** In one spill, later errors go without a message: a result may not pass 5 MB on the web. */
const MOST_MESSAGES = 1000;

/** An argument as the core reads it. A range is changed in place, as it may be a whole column. */
export function fromExcel(argument: ExcelArgument): Input {
  if (!Array.isArray(argument)) return isError(argument) ? { error: argument.code } : argument;
  for (const row of argument as unknown[][]) {
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (isError(cell)) row[column] = { error: cell.code };
    }
  }
  return argument as Input;
}

function isError(cell: unknown): cell is CustomFunctions.Error {
  return typeof cell === "object" && cell !== null;
}

/** Every result is declared a matrix, so one value leaves as `[[value]]`. */
export function toExcel(result: Result, language: Language): ExcelResult {
  if (typeof result !== "object") return [[result]];
  let messages = 0;
  return result.map((row) =>
    row.map((cell) => {
      if (!(cell instanceof Fault)) return cell;
      return excelError(cell.code, messages++ < MOST_MESSAGES ? cell.message(language) : undefined);
    }),
  );
}

/** Call it only while calculating: office.js defines CustomFunctions.Error after our script ran. */
export function excelError(code: ErrorCode, message?: string): CustomFunctions.Error {
  return new CustomFunctions.Error(code as CustomFunctions.ErrorCode, message);
}
