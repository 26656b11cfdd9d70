import {
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { type Cell, type Definition, Fault, type Input, type Value, attempt } from "../../src/core";

export type CallListener = (definition: Definition, args: Input[]) => void;

/**
 * One of our functions in Univer's engine. Its `registerFunction` would be shorter, but that
 * turns blanks into 0 and reads returned text such as "12%" as a number.
 */
export class EmissionFunction extends BaseFunction {
  constructor(
    private readonly definition: Definition,
    private readonly onCall: CallListener,
  ) {
    super(definition.name);
  }

  override calculate(...values: BaseValueObject[]): BaseValueObject {
    const args = values.map(toInput);
    this.onCall(this.definition, args);
    const result = attempt(this.definition, args);
    if (typeof result !== "object" || result instanceof Fault) return toValueObject(result);
    return toArrayValue(result.map((row) => row.map(toValueObject)));
  }
}

export function toArrayValue(rows: BaseValueObject[][]): ArrayValueObject {
  return ArrayValueObject.create({
    calculateValueList: rows,
    rowCount: rows.length,
    columnCount: rows[0].length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

function toInput(value: BaseValueObject): Input {
  if (!value.isArray()) return toCell(value);
  const array = value as ArrayValueObject;
  const [height, width] = [array.getRowCount(), array.getColumnCount()];
  if (height * width === 1) return toCell(array.get(0, 0));
  const rows: Cell[][] = [];
  for (let row = 0; row < height; row++) {
    const cells = new Array<Cell>(width);
    for (let column = 0; column < width; column++) cells[column] = toCell(array.get(row, column));
    rows.push(cells);
  }
  return rows;
}

function toCell(value: ReturnType<ArrayValueObject["get"]>): Cell {
  if (!value || value.isNull()) return null;
  if (value.isError()) return { error: String(value.getValue()) };
  return value.isLambda() ? { error: "#CALC!" } : value.getValue();
}

function toValueObject(value: Value | Fault): BaseValueObject {
  if (typeof value === "number") return NumberValueObject.create(value);
  if (typeof value === "string") return StringValueObject.create(value);
  if (typeof value === "boolean") return BooleanValueObject.create(value);
  return ErrorValueObject.create(value.code as ErrorType);
}
