import {
  BaseFunction,
  BaseReferenceObject,
  type BaseValueObject,
  type FunctionVariantType,
} from "@univerjs/engine-formula";
import { type Definition, Fault, type Input, type Value, attempt } from "../../src/core";
import type { Stored } from "../../src/sheets/workbook";
import {
  blockOf,
  checkArraySize,
  grid,
  isSingle,
  sizeAsArray,
  toArray,
  toValueObject,
} from "./native/values";

export type CallListener = (definition: Definition, args: Input[]) => void;

/**
 * One of our functions in Univer's engine. Its `registerFunction` would be shorter, but that
 * turns blanks into 0 and reads returned text such as "12%" as a number.
 */
export class EmissionFunction extends BaseFunction {
  override needsReferenceObject = true;

  constructor(
    private readonly definition: Definition,
    private readonly onCall: CallListener,
  ) {
    super(definition.name);
  }

  override calculate(...values: FunctionVariantType[]): BaseValueObject {
    const args = values.map(toInput);
    this.onCall(this.definition, args);
    const result = attempt(this.definition, args);
    if (typeof result !== "object" || result instanceof Fault) return toValueObject(toCell(result));
    return toArray(result.length, result[0].length, (row, column) => toCell(result[row][column]));
  }
}

function toInput(value: FunctionVariantType): Input {
  const isList = value instanceof BaseReferenceObject && value.isMultiArea();
  const block = blockOf(isList ? value.toArrayValueObject() : value);
  if (isSingle(block)) return block.at(0, 0);
  const [height, width] = sizeAsArray(block);
  checkArraySize(height, width);
  if (width > 1) return grid(height, width, (row, column) => block.at(row, column));
  // Rows that are made whole take a fraction of the time of those that are filled in.
  const rows = new Array<Stored[]>(height);
  for (let row = 0; row < height; row++) rows[row] = [block.at(row, 0)];
  return rows;
}

function toCell(value: Value | Fault): Stored {
  return value instanceof Fault ? { error: value.code } : value;
}
