import {
  type ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  NullValueObject,
  NumberValueObject,
  compareToken,
} from "@univerjs/engine-formula";
import { toArrayValue } from "./functions";

export const TEXT_ORDER = new Intl.Collator("en", { sensitivity: "accent" });

/**
 * The operators =, <>, <, <=, > and >=. Univer's own read * and ? in text as wildcards,
 * so that `flag = "*"` holds for every flag.
 */
export class Comparison extends BaseFunction {
  private operator = compareToken.EQUALS;

  constructor() {
    super("COMPARE");
  }

  /** The engine calls it before each `calculate`. */
  setCompareType(operator: compareToken): void {
    this.operator = operator;
  }

  override calculate(left: BaseValueObject, right: BaseValueObject): BaseValueObject {
    if (!left.isArray() && !right.isArray()) return this.compare(left, right);
    const [a, b] = [spread(left), spread(right)];
    const [height, width] = [Math.max(a.height, b.height), Math.max(a.width, b.width)];
    return toArrayValue(
      Array.from({ length: height }, (_, row) =>
        Array.from({ length: width }, (_, column) =>
          this.compare(a.at(row, column), b.at(row, column)),
        ),
      ),
    );
  }

  private compare(left: BaseValueObject, right: BaseValueObject): BaseValueObject {
    if (left.isError()) return left;
    if (right.isError()) return right;
    const [a, b] = [textOf(left), textOf(right)];
    if (a === undefined || b === undefined) return left.compare(right, this.operator);
    const same = a.toLowerCase() === b.toLowerCase();
    if (this.operator === compareToken.EQUALS) return BooleanValueObject.create(same);
    const order = same ? 0 : TEXT_ORDER.compare(a, b) || 1;
    return NumberValueObject.create(order).compare(NumberValueObject.create(0), this.operator);
  }
}

/** Beside text, a blank is "". */
function textOf(value: BaseValueObject): string | undefined {
  if (value.isNull()) return "";
  return value.isString() ? String(value.getValue()) : undefined;
}

interface Spread {
  height: number;
  width: number;
  at(row: number, column: number): BaseValueObject;
}

/** One value stands for every cell, and one row or column for every row or column. */
function spread(value: BaseValueObject): Spread {
  if (!value.isArray()) return { height: 1, width: 1, at: () => value };
  const array = value as ArrayValueObject;
  const [height, width] = [array.getRowCount(), array.getColumnCount()];
  function at(row: number, column: number): BaseValueObject {
    const [down, across] = [height === 1 ? 0 : row, width === 1 ? 0 : column];
    if (down >= height || across >= width) return ErrorValueObject.create(ErrorType.NA);
    return array.get(down, across) || NullValueObject.create();
  }
  return { height, width, at };
}
