import DecimalJs from "decimal.js";
import { asShown } from "./cells";
import { sum } from "./sum";

/** A private constructor, so that no other user of decimal.js changes our settings. */
const Exact = DecimalJs.clone({ precision: 100 });
export type Decimal = DecimalJs;

/** Doubles this close, relative to their size, cannot be trusted to decide. */
const NEAR = 1e-11;

const ROUNDING = {
  half_even: DecimalJs.ROUND_HALF_EVEN,
  half_up: DecimalJs.ROUND_HALF_UP,
  floor: DecimalJs.ROUND_FLOOR,
} as const;
export type Rounding = keyof typeof ROUNDING;

/** A number "in decimal": taken to 15 significant digits, as Excel shows it. */
export function decimal(value: number): Decimal {
  return new Exact(value.toPrecision(15));
}

export function decimalSum(values: Iterable<number>): Decimal {
  let total = new Exact(0);
  for (const value of values) total = total.plus(value.toPrecision(15));
  return total;
}

/** Whether rounding error in doubles of about `scale` could explain the gap. */
export function isNear(a: number, b: number, scale = Math.abs(b)): boolean {
  return Math.abs(a - b) <= NEAR * scale;
}

/** Negative, 0 or positive as `a` is below, on or above `b` at 15 significant digits. */
export function compare(a: number, b: number): number {
  return a !== b && isNear(a, b) ? asShown(a) - asShown(b) : a - b;
}

/**
 * A computed value that is safe to compare with `limit`: the double itself, or the
 * decimal result where the double is too near to decide. `scale` is the size of the
 * largest figures that went in; give it wherever they can cancel.
 */
export function settle(value: number, limit: number, exact: () => Decimal, scale?: number): number {
  return isNear(value, limit, scale) ? exact().toNumber() : value;
}

/** A sum that is safe to compare with `limit`: 0.1 + 0.2 − 0.3 is exactly 0. */
export function settledSum(values: readonly number[], limit = 0): number {
  const scale = values.reduce((total, value) => total + Math.abs(value), 0);
  if (!Number.isFinite(scale)) return sum(values);
  return settle(sum(values), limit, () => decimalSum(values), scale);
}

/** Rounds once, in decimal. Negative `digits` round to tens, hundreds and so on. */
export function round(value: number | Decimal, digits: number, mode: Rounding): number {
  const exact = typeof value === "number" ? decimal(value) : value;
  return exact.toNearest(`1e${-digits}`, ROUNDING[mode]).toNumber() + 0;
}
