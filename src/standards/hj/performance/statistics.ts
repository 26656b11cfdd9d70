/**
 * Performance tests are worked out in decimal throughout. They have few readings, and their
 * results go on to HJ.CHECK, where 185.3 − 180.3 must be 5 and not a hair more.
 */
import { type Decimal, type Fault, type Text, decimal, notAvailable, step, t } from "../../../core";

type Reading = number | Decimal;

/** Far beyond a double's digits, yet short of the noise in a mean that does not terminate. */
export const KEPT_DIGITS = 60;

function exact(value: Reading): Decimal {
  return typeof value === "number" ? decimal(value) : value;
}

export function total(values: readonly Reading[]): Decimal {
  return values.reduce<Decimal>((sum, value) => sum.plus(exact(value)), decimal(0));
}

export function average(values: readonly Reading[]): Decimal {
  return total(values).div(values.length);
}

/** The sample standard deviation, n − 1. */
export function deviation(values: readonly Reading[]): Decimal {
  // Offsets from one reading are as short as the readings; those from the mean have 100 digits.
  const origin = exact(values[0]);
  let [sum, squares] = [decimal(0), decimal(0)];
  for (const value of values) {
    const offset = exact(value).minus(origin);
    sum = sum.plus(offset);
    squares = squares.plus(offset.times(offset));
  }
  const n = values.length;
  return squares
    .times(n)
    .minus(sum.times(sum))
    .div(n * (n - 1))
    .sqrt();
}

/** Names a decimal for Explain, as `step` does a number. */
export function named(symbol: string, value: Decimal): Decimal {
  step(symbol, value.toNumber());
  return value;
}

/** The item whose value has the largest magnitude; the first on a tie. */
export function worst<T>(items: readonly T[], valueOf: (item: T) => Decimal): T {
  const sizes = items.map((item) => valueOf(item).abs().toNumber());
  return items[sizes.reduce((best, size, at) => (size > sizes[best] ? at : best), 0)];
}

export const READINGS = t("readings", "个读数", "個の指示値");
export const PAIRS = t("pairs", "个数据对", "組のデータ");

export function tooFew(argument: string, has: number, fewest: number, things: Text): Fault {
  return notAvailable(
    t(
      `At least ${fewest} ${things.en} are needed; it has ${has}.`,
      `至少需要 ${fewest} ${things.zh}，实际只有 ${has} 个。`,
      `${fewest} ${things.ja}が必要ですが、${has} しかありません。`,
    ),
    { argument },
  );
}
