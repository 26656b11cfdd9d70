import { type Decimal, type Range, decimal, define, invalid, single, step, t } from "../../../core";
import { positive } from "../arguments";
import { HJ76 } from "../tables";
import { readingRange } from "./readings";
import { KEPT_DIGITS, average, named } from "./statistics";

export const converterEfficiency = define({
  name: "HJ.CONVERTER_EFFICIENCY",
  source: { standard: HJ76, clause: "7.1.3, eq. 13", check: "read" },
  equation: ["η = average(readings) / no2_standard"],
  args: {
    readings: readingRange,
    no2_standard: single(positive),
  },
  compute: ({ readings, no2_standard }) =>
    step("η", average(readings.values()).div(decimal(no2_standard)).toNumber()),
});

const NO_MUST_FALL = t(
  "Its mean must be below that of no_before: the ozone turns NO into NO2.",
  "其平均值应小于 no_before 的平均值：臭氧会把 NO 氧化为 NO2。",
  "平均は no_before の平均より小さい必要があります。オゾンが NO を NO2 に変えるためです。",
);

function meanOf(readings: Range<number>): Decimal {
  return named(readings.name, average(readings.values()));
}

export const converterOzone = define({
  name: "HJ.CONVERTER_OZONE",
  source: { standard: HJ76, clause: "7.1.3, eq. 14", check: "read" },
  equation: ["η = ((nox_after − no_after) − (nox_before − no_before)) / (no_before − no_after)"],
  args: {
    no_before: readingRange,
    nox_before: readingRange,
    no_after: readingRange,
    nox_after: readingRange,
  },
  compute({ no_before, nox_before, no_after, nox_after }) {
    const made = meanOf(no_before).minus(meanOf(no_after));
    if (!made.gt(0)) throw invalid(NO_MUST_FALL, { argument: "no_after" });
    const lost = meanOf(nox_before).minus(meanOf(nox_after));
    return step("η", made.minus(lost).div(made).toDecimalPlaces(KEPT_DIGITS).toNumber());
  },
});
