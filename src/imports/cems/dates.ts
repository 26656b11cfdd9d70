/** The day of each row: from its own cell, a date column, the lines above it, or the user. */
import {
  FIRST_SERIAL,
  type Moment,
  SECONDS_PER_DAY,
  type Seconds,
  type Text,
  parseTime,
  startOfDay,
  t,
  time,
} from "../../core";
import { parseWritten, possibleOrders } from "./clock";
import { type Column, KIND } from "./column";
import type { Context } from "./context";
import { choicesOf } from "../interview";
import { askDateOrder } from "../notation";
import type { Stamps } from "./stamps";

const WHICH_DATES = t(
  "The time cells hold other dates than the file states beside or above them. Which dates hold?",
  "时间单元格中的日期与其旁边或上方注明的日期不一致，以哪个为准？",
  "時刻のセルの日付が、隣または上に記載された日付と異なります。どちらを採用しますか。",
);
const DATES = choicesOf({
  stated: t("Those stated", "注明的日期", "記載された日付"),
  cells: t("Those in the time cells", "时间单元格中的日期", "時刻のセルの日付"),
});

/** For each row, what the lines above it give, or else the user. */
export function anchors(
  context: Context,
  question: Text,
  fact: "day" | "month",
): { at: Float64Array; dated: boolean } {
  const { blocks, rowNumbers } = context.sheet;
  const stated = blocks.every((block) => block[fact] !== undefined);
  const isAsked =
    !stated || (blocks.length === 1 && context.interview.given("start") !== undefined);
  const given = isAsked ? context.interview.ask("start", question, time) : undefined;
  const at = new Float64Array(rowNumbers.length);
  blocks.forEach((block, index) =>
    at.fill(
      (stated ? given : undefined) ?? block[fact] ?? given ?? 0,
      block.from,
      blocks[index + 1]?.from,
    ),
  );
  return { at, dated: stated || given !== undefined };
}

export function isNumber(column: Column, row: number): boolean {
  return column.kinds[row] === KIND.number || column.kinds[row] === KIND.dotted;
}

/** Reads the cells of a column that have a date. `sure` is false while their order is open. */
export function datedCells(
  { interview, sheet }: Context,
  column: Column,
): { at: (row: number) => Moment | undefined; sure: boolean } {
  const orders = possibleOrders(column.texts);
  const only = orders?.length === 1 ? orders[0] : undefined;
  const order = orders ? askDateOrder(interview, only) : "dmy";
  const { kinds, values, texts } = column;
  function at(row: number): Moment | undefined {
    const [kind, value] = [kinds[row], values[row]];
    if (kind === KIND.point) return { seconds: value, form: "point" };
    if (kind === KIND.span) return { seconds: value, form: "span" };
    if (kind === KIND.midnight) return { seconds: value, form: "midnight" };
    if (kind === KIND.text) return parseWritten(texts[value], order ?? "dmy");
    const isSerial = value >= FIRST_SERIAL && value < 100_000;
    return isNumber(column, row)
      ? parseTime(value + (isSerial ? sheet.serialShift : 0))
      : undefined;
  }
  return { at, sure: order !== undefined };
}

export function startOfItsDay(seconds: Seconds): Seconds {
  return Math.floor(seconds / SECONDS_PER_DAY) * SECONDS_PER_DAY;
}

/** The day of each row, from a date column whose blanks continue the date above. */
export function daysIn(context: Context, column: Column): { at: Float64Array; dated: boolean } {
  const cells = datedCells(context, column);
  let day = NaN;
  const at = Float64Array.from(context.sheet.rowNumbers, (_, row) => {
    if (column.kinds[row] !== KIND.blank) day = cells.at(row)?.seconds ?? NaN;
    return day;
  });
  return { at, dated: cells.sure };
}

/** A cell that shows only its time may hide any date. Then no row falls on the day stated for it. */
export function hidesDates(
  context: Context,
  { seconds, source = 0 }: Stamps,
  dateColumn?: number,
): boolean {
  const { blocks, columns } = context.sheet;
  const isStated =
    dateColumn !== undefined ||
    (columns[source].hasFigures && blocks.every(({ day }) => day !== undefined));
  if (seconds.every((stamp) => !(stamp >= startOfDay(1971, 1, 1)))) return true;
  if (!isStated) return false;
  const days = new Float64Array(seconds.length);
  if (dateColumn !== undefined) days.set(daysIn(context, columns[dateColumn]).at);
  else blocks.forEach(({ day = NaN, from }) => days.fill(day, from));
  const [near, far] = [true, false].map((isNear) =>
    seconds.filter((stamp, row) => {
      const since = stamp - startOfItsDay(days[row]);
      return !Number.isNaN(since) && (since >= 0 && since <= SECONDS_PER_DAY) === isNear;
    }),
  );
  const differ = dateColumn === undefined ? near.length === 0 : far.length > near.length / 50;
  return (
    differ && far.length > 0 && context.interview.choose("dates", WHICH_DATES, DATES) === "stated"
  );
}
