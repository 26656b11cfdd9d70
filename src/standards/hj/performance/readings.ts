import {
  type Decimal,
  type Range,
  type Subject,
  asShown,
  invalid,
  number,
  range,
  t,
} from "../../../core";
import { positive } from "../arguments";
import { isBlankRow, requireColumn, requireSameRows } from "../shapes";
import { average } from "./statistics";

/** An instrument may read anything, below zero too. */
export const reading = number();

export const readingRange = range(reading);

/** The filled cells of one row of repeated readings. */
export function repeatsIn(readings: Range<number>, row: number): number[] {
  const values: number[] = [];
  for (let at = row * readings.width; at < (row + 1) * readings.width; at++) {
    if (!readings.isBlank(at)) values.push(readings.at(at));
  }
  return values;
}

/** The rows, counted from 0, that are filled in any of the ranges. None is `#VALUE!`. */
export function filledRows(first: Range<unknown>, ...others: readonly Range<unknown>[]): number[] {
  const ranges = [first, ...others];
  const rows: number[] = [];
  for (let row = 0; row < first.height; row++) {
    if (!ranges.every((each) => isBlankRow(each, row))) rows.push(row);
  }
  if (rows.length === 0) throw first.emptyFault();
  return rows;
}

/** The mean of readings that a result is divided by. */
export function positiveMean(values: readonly number[], subject: Subject): Decimal {
  const mean = average(values);
  if (mean.gt(0)) return mean;
  const shown = asShown(mean.toNumber());
  throw invalid(
    t(
      `The mean is ${shown}; it must be above 0.`,
      `平均值为 ${shown}，应大于 0。`,
      `平均が ${shown} です。0 より大きい必要があります。`,
    ),
    subject,
  );
}

/** The arguments of a test with certified gases. */
export const gasArguments = {
  nominal: range(positive),
  readings: readingRange,
};

export interface Gas {
  nominal: number;
  mean: Decimal;
}

const NO_READING = t(
  "This gas has no reading.",
  "该气体没有读数。",
  "このガスの指示値がありません。",
);

/** Each certified gas with its mean reading, in input order. */
export function gasesOf(nominal: Range<number>, readings: Range<number>): Gas[] {
  if (nominal.length === 1) return [{ nominal: nominal.at(0), mean: average(readings.values()) }];
  requireColumn(nominal);
  requireSameRows(nominal, readings);
  const pools = new Map<number, number[][]>();
  for (const row of filledRows(nominal, readings)) {
    const certified = asShown(nominal.at(row));
    const repeats = repeatsIn(readings, row);
    if (repeats.length === 0) throw invalid(NO_READING, { argument: readings.name, row: row + 1 });
    const pool = pools.get(certified) ?? [];
    pool.push(repeats);
    pools.set(certified, pool);
  }
  return Array.from(pools, ([certified, pool]) => ({
    nominal: certified,
    mean: average(pool.flat()),
  }));
}
