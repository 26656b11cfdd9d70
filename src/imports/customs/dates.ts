/** The day of import: that of release, or else of acceptance. */
import {
  type DateOrder,
  SECONDS_PER_DAY,
  daysInMonth,
  dateReadings,
  fromSerial,
  memoise,
  t,
} from "../../core";
import { serialOf } from "../../standards/cbam/definitive/arguments";
import { ORDERS, askDateOrder } from "../notation";
import { type Context, type Place, type Source, noteRow } from "./context";
import { example } from "./places";
import { valueAt } from "./rows";

const SHORT_YEAR = t(
  "The year has two digits, and is taken to stand last in the date.",
  "年份只有两位，按位于日期末尾处理。",
  "年が 2 桁のため、日付の末尾を年とみなしました。",
);
const ACCEPTED = t(
  "There is no date of release, so the date of acceptance is used.",
  "没有放行日期，采用受理日期。",
  "輸入許可日がないため、申告受理日を使いました。",
);

/** Whatever follows a date is its time. */
const END = String.raw`\.?(?:$|[ T,_]|Z$|[+-]\d\d:\d\d$)`;
const YEAR_FIRST = new RegExp(String.raw`^(\d{4}) ?([-/.]) ?(\d\d?) ?\2 ?(\d\d?)${END}`);
const YEAR_LAST = new RegExp(String.raw`^(\d\d?) ?([-/.]) ?(\d\d?) ?\2 ?(\d{4}|\d\d)${END}`);
const PACKED = /^(\d{4})(\d\d)(\d\d)(?:$|[ T]|(?:\d\d){2,3}$|\.0$)/;
const SERIAL = /^\d{5}([.,]\d+)?$/;
const MONTH_THEN_SHORT_YEAR = /^(\d\d?[-. ]+\p{L}{3,}[-. ]+)(\d\d)(?=$| \d\d?:)/u;

/** A date cell as serials of days, one for each order. Only a date with the year last has two. */
interface Readings {
  dmy?: number;
  mdy?: number;
  followsOrder?: boolean;
  shortYear?: boolean;
}

function dayOf(...parts: string[]): number | undefined {
  const [year, month, day] = parts.map(Number);
  const exists =
    year >= 1900 &&
    year < 2200 &&
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    day <= daysInMonth(year, month);
  return exists ? serialOf(year, month, day) : undefined;
}

function only(day: number | undefined, shortYear = false): Readings {
  return { dmy: day, mdy: day, shortYear };
}

const readText = memoise((text: string): Readings => {
  const [, year, , month, day] = YEAR_FIRST.exec(text) ?? [];
  if (year) return only(dayOf(year, month, day));
  const packed = PACKED.exec(text);
  if (packed) return only(dayOf(...packed.slice(1)));
  const [, first, mark, second, last] = YEAR_LAST.exec(text) ?? [];
  if (last) {
    const shortYear = last.length === 2;
    // "26-01-31" has its year first at least as often.
    if (shortYear && mark === "-") return {};
    const full = shortYear ? `20${last}` : last;
    const dmy = dayOf(full, second, first);
    if (mark === ".") return only(dmy, shortYear);
    return { dmy, mdy: dayOf(full, first, second), followsOrder: true, shortYear };
  }
  const inFull = text.replace(MONTH_THEN_SHORT_YEAR, (_, lead, short) => `${lead}20${short}`);
  const [reading = ""] = dateReadings(inFull);
  return only(dayOf(...reading.split(/[- ]/, 3)), inFull !== text);
});

export function readDate(cell: string | number, serialShift = 0): Readings {
  const number =
    typeof cell === "string" && SERIAL.test(cell) ? Number(cell.replace(",", ".")) : cell;
  const seconds = typeof number === "number" ? fromSerial(number) : undefined;
  if (seconds === undefined) return readText(String(cell));
  return only(Math.floor(seconds / SECONDS_PER_DAY) + serialShift);
}

/** The orders that a column's cells show by a part above 12. */
function ordersShown(cells: readonly Readings[]): DateOrder[] {
  const shows = (order: DateOrder, other: DateOrder): boolean =>
    cells.some((cell) => cell.followsOrder && cell[order] && !cell[other]);
  return [
    ...(shows("dmy", "mdy") ? ["dmy" as const] : []),
    ...(shows("mdy", "dmy") ? ["mdy" as const] : []),
  ];
}

/** For each line its day as a serial; undefined if it cannot be read. An open order leaves the year right. */
export function readDays(
  context: Context,
  source: Source,
  places: readonly Place[],
): (number | undefined)[] {
  const days = Array<number | undefined>(places.length).fill(undefined);
  const fieldOf = places.map((place) =>
    valueAt(place, "released") === "" ? "accepted" : "released",
  );
  for (const field of ["released", "accepted"] as const) {
    if (source.columns[field] === undefined || !fieldOf.includes(field)) continue;
    const cells = places.map((place) => readDate(valueAt(place, field), source.sheet.serialShift));
    const shown = ordersShown(cells);
    const twoWays = places.find(
      (_, at) => fieldOf[at] === field && cells[at].dmy !== cells[at].mdy,
    );
    const settled = shown.length === 1 ? shown[0] : undefined;
    const order =
      settled ?? (twoWays && askDateOrder(context.interview, undefined, example(twoWays, field)));
    source.notation[field] = settled ? [ORDERS[settled]] : [];
    cells.forEach((cell, at) => {
      if (fieldOf[at] !== field) return;
      days[at] = order ? cell[order] : (cell.dmy ?? cell.mdy);
      if (days[at] && cell.shortYear) noteRow(context, SHORT_YEAR, places[at]);
      if (days[at] && field === "accepted") noteRow(context, ACCEPTED, places[at]);
    });
  }
  return days;
}
