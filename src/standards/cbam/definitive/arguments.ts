import {
  type Kind,
  type Row,
  SECONDS_PER_DAY,
  memoise,
  number,
  optional,
  range,
  single,
  startOfDay,
  step,
  t,
} from "../../../core";
import { weighedCode } from "./codes";
import { FIRST_YEAR, PER_TONNE, originKey, routeKey, years } from "./tables";

const LAST_YEAR = 2034;

const yearNumber = number({ min: FIRST_YEAR, max: LAST_YEAR, whole: true });
const rowOfYear = memoise((year: number) => years.row(year));
const yearRow: Kind<Row> = {
  accepts: yearNumber.accepts,
  read: (cell) => rowOfYear(yearNumber.read(cell)),
  show: (row) => row.id,
};

export const cn_code = single(weighedCode);
export const origin = single(originKey);
export const origins = range(optional(originKey));
export const year = single(yearRow);
export const route = single(optional(routeKey));

export const tonnes = number({ min: 0, unit: "t" });
export const specific = number({
  min: 0,
  max: 100,
  unit: PER_TONNE,
  hint: t(
    "It is in tonnes of CO2e per tonne of good, not kilograms or a total.",
    "单位是每吨商品的 CO2e 吨数，不是千克或总量。",
    "製品 1 トンあたりの CO2e トン数です。kg や総量ではありません。",
  ),
});

/** A day as Excel counts it. Day 0 is the last of the month before. */
export function serialOf(year: number, month: number, day: number): number {
  return startOfDay(year, month, day) / SECONDS_PER_DAY;
}

export function isExempt(country: Row | undefined): boolean {
  if (country?.text("status") !== "exempt") return false;
  country.cite("status");
  return true;
}

export const STATUS_EQUATION = "Status = table(year)";

export function statusIn(period: Row): string {
  return step("Status", period.text("status"));
}
