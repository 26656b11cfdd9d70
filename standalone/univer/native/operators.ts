/** Univer's operators compare 12 digits, read `*` in text as a wildcard, and divide by multiplying. */
import type { Value } from "../../../src/core/cells";
import type { Stored } from "../../../src/sheets/workbook";
import { DIV0, NUM, numberOf, order, shown, textOf, valueOf } from "./coercion";
import { type Native, NativeFunction, type Natives, native } from "./define";

export const RELATIONS: Record<string, (order: number) => boolean> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** Whether a sum is no more than the rounding error of one of its terms. */
export function cancelsOut(sum: number, term: number): boolean {
  return Math.abs(sum) < Math.abs(term) * 2 ** -50;
}

function arithmetic(compute: (a: number, b: number) => Stored): Native {
  return native("vv", 2, (a?: Stored, b?: Stored) => compute(numberOf(a), numberOf(b)));
}

function power(base: number, exponent: number): Stored {
  if (base === 0 && exponent <= 0) return exponent === 0 ? NUM : DIV0;
  const isOddRoot = base < 0 && Math.abs(1 / exponent) % 2 === 1 && Math.abs(exponent) < 1;
  return isOddRoot ? -((-base) ** exponent) : base ** exponent;
}

export const OPERATORS: Natives = {
  PLUS: arithmetic((a, b) => a + b),
  MINUS: arithmetic((a, b) => a - b),
  MULTIPLY: arithmetic((a, b) => a * b),
  DIVIDED: arithmetic((a, b) => (b === 0 ? DIV0 : a / b)),
  POWER: arithmetic(power),
  CONCATENATE: native("(v)", 1, (...cells: Stored[]) => cells.map(textOf).join("")),
};

/** Beside another value, a blank is the nothing of that value's type. */
function beside(value: Value | null, other: Value | null): Value {
  if (value !== null) return typeof value === "number" ? shown(value) : value;
  return typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
}

export function holds(left: Stored, operator: string, right: Stored): boolean {
  const [a, b] = [valueOf(left), valueOf(right)];
  if ((operator === "=" || operator === "<>") && typeof a === "string" && typeof b === "string") {
    return (a.toLowerCase() === b.toLowerCase()) === (operator === "=");
  }
  // Rounding to 15 digits is slow, and cannot join or swap numbers that are this far apart.
  if (typeof a === "number" && typeof b === "number" && Math.abs(a - b) > Math.abs(a) * 1e-13) {
    return RELATIONS[operator](a - b);
  }
  if (typeof a === "number" && typeof b === "string") return RELATIONS[operator](order(a, b));
  return RELATIONS[operator](order(beside(a, b), beside(b, a)));
}

function comparison(operator: string): Native {
  return native("vv", 2, (left: Stored, right: Stored) => holds(left, operator, right));
}

export class Comparison extends NativeFunction {
  constructor() {
    super("COMPARE", comparison("="));
  }

  /** The engine calls it before each `calculate`. */
  setCompareType(operator: string): void {
    this.native = comparison(operator);
  }
}
