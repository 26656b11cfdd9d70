import {
  type Argument,
  type Decimal,
  type Range,
  type Subject,
  type Text,
  asShown,
  invalid,
  number,
  range,
  t,
} from "../../../core";
import { isBlankRow, requireColumn, requireSameRows } from "../shapes";
import { positive } from "../shared";
import { average } from "./statistics";

/** An instrument may read anything, below zero too. */
export const reading = number();

export function readingsOf(help: Text): Argument<Range<number>> {
  return range(reading, help);
}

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
  nominal: range(
    positive,
    t(
      "A column of the gases' certified values. Equal values are one gas.",
      "标准气体标称值（一列）。标称值相同的行视为同一气体。",
      "標準ガスの表示値の列。同じ値の行は 1 つのガスとして扱います。",
    ),
  ),
  readings: readingsOf(
    t(
      "The readings of each gas, in its row.",
      "各气体的读数，与标称值同行，可多列。",
      "各ガスの指示値（表示値と同じ行、複数列可）。",
    ),
  ),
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

/** The note that names the tests by which HJ.CHECK judges a result. */
export function judgedAs(...tests: readonly string[]): Text {
  const list = tests.map((test) => `"${test}"`).join(", ");
  return t(
    `Judge it with HJ.CHECK and the test ${list}.`,
    `可用 HJ.CHECK 判定，检测项目为 ${list}。`,
    `HJ.CHECK の試験項目 ${list} で判定できます。`,
  );
}
