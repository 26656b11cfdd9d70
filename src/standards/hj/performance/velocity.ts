import {
  type Decimal,
  type Kind,
  FIRST_SERIAL,
  decimal,
  define,
  eachRow,
  isBlank,
  number,
  optional,
  range,
  refuse,
  showTime,
  single,
  step,
  t,
  time,
} from "../../../core";
import { bareNumber, positive } from "../arguments";
import { HJ76 } from "../tables";
import { KEPT_DIGITS, average, deviation, named, tooFew } from "./statistics";
import { limitOf, soleLimit, verdict } from "./tiers";

const FEWEST_DAYS = 3;
const DAYS = t("days", "个测试日", "日分のデータ");

const A_DAY = t("a day number or a date", "天数序号或日期", "日の番号または日付");

/** The day that a cell names: "2" or "2026-03-01". */
const day: Kind<string> = {
  accepts: A_DAY,
  read(cell) {
    const given = bareNumber(cell) ?? FIRST_SERIAL;
    if (given < 0 || isBlank(cell)) throw refuse(cell, A_DAY);
    if (given < FIRST_SERIAL) return String(Math.floor(given));
    return showTime(time.read(cell)).split(" ")[0];
  },
};

const speed = number({ above: 0, unit: "m/s" });

export const velocityCoefficient = define({
  name: "HJ.VELOCITY_COEFFICIENT",
  source: { standard: HJ76, clause: "7.2.3.3", check: "recalled" },
  equation: [
    "daily = average_by_day(area_ratio × reference / cems)",
    "Kv = mean(daily)",
    "SD = stdev(daily)",
    "Precision = SD / Kv",
    "Pass = rule(Precision, Limit)",
  ],
  args: {
    reference: range(speed),
    cems: range(speed),
    days: range(optional(day)),
    area_ratio: single(optional(positive, 1)),
  },
  returns: "table",
  compute({ reference, cems, days, area_ratio }) {
    const byDay = new Map<string | number, Decimal[]>();
    eachRow({ reference, cems, day: days.omitted ? days : days.as(day) }, (pair, index) => {
      const key = pair.day ?? index;
      const coefficients = byDay.get(key) ?? [];
      coefficients.push(decimal(area_ratio).times(decimal(pair.reference)).div(decimal(pair.cems)));
      byDay.set(key, coefficients);
    });
    if (byDay.size < FEWEST_DAYS)
      throw tooFew(days.omitted ? "reference" : "days", byDay.size, FEWEST_DAYS, DAYS);
    const dailyMeans = Array.from(byDay.values(), (each) =>
      average(each).toSignificantDigits(KEPT_DIGITS),
    );
    step(
      "daily",
      dailyMeans.map((each) => each.toNumber()),
    );
    const Kv = named("Kv", average(dailyMeans));
    const SD = named("SD", deviation(dailyMeans));
    const precision = step("Precision", SD.div(Kv).toNumber());
    const limit = soleLimit("velocity_precision");
    return [
      ["Days", byDay.size],
      ["Kv", Kv.toNumber()],
      ["SD", SD.toNumber()],
      ["Precision", precision],
      ["Limit", limitOf(limit)],
      ["Pass", verdict(precision, limit)],
    ];
  },
});
