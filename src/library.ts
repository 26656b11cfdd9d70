import { findFunction } from "./catalogue";
import { type Cell, type ErrorCell, type Input, type Value, isGrid } from "./core/cells";
import { type Result, evaluate } from "./core/evaluate";
import { type ErrorCode, Fault, notAvailable } from "./core/fault";
import { type Language, type Text, t, translate } from "./core/text";

export type { Cell, ErrorCell, ErrorCode, Input, Language, Text, Value };
export { VERSION as version } from "./version";

/** What `call` throws for bad input. `message` is English. */
export class FormulaError extends Error {
  override readonly name = "FormulaError";

  constructor(
    readonly code: ErrorCode,
    /** The message in each language. */
    readonly messages: Text,
    readonly argument?: string,
    /** Position within the range, from 1. */
    readonly row?: number,
  ) {
    super(messages.en);
  }
}

/**
 * Calculates a worksheet function. A range is a list of rows, an omitted argument is null,
 * a blank cell is "" or null, and an error cell is `{ error: "#N/A" }`.
 */
export function call(name: string, ...args: Input[]): Value | (Value | ErrorCell)[][] {
  let result: Result;
  try {
    const definition = findFunction(name);
    if (!definition) throw unknownFunction(name);
    result = evaluate(definition, args);
  } catch (thrown) {
    throw thrown instanceof Fault ? toError(thrown) : thrown;
  }
  // Only a spill over ranges can hold a fault.
  if (typeof result !== "object" || !args.some(isGrid)) return result as Value | Value[][];
  return result.map((row) =>
    row.map((cell) => (cell instanceof Fault ? { error: cell.code } : cell)),
  );
}

function toError(fault: Fault): FormulaError {
  const messages = translate((language) => fault.message(language));
  return new FormulaError(fault.code, messages, fault.subject.argument, fault.subject.row);
}

function unknownFunction(name: string): Fault {
  return notAvailable(
    t(
      `There is no function ${name}.`,
      `没有名为 ${name} 的函数。`,
      `${name} という関数はありません。`,
    ),
  );
}
