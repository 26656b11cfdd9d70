import { type Decimal, type Range, decimal, define, invalid, single, step, t } from "../../../core";
import { clause, positive } from "../shared";
import { judgedAs, readingsOf } from "./readings";
import { KEPT_DIGITS, average, named } from "./statistics";

const notes = [judgedAs("converter_efficiency")];

export const converterEfficiency = define({
  name: "HJ.CONVERTER_EFFICIENCY",
  summary: t(
    "Efficiency of an NO2 converter from a certified gas, as a fraction. It may exceed 1.",
    "用标准气体测定的二氧化氮转换效率（小数），可大于 1。",
    "標準ガスによる NO2 コンバーター効率（小数）。1 を超えることもあります。",
  ),
  source: clause("7.1.3, eq. 13"),
  equation: ["η = average(readings) / no2_standard"],
  notes,
  args: {
    readings: readingsOf(
      t("Readings of the NO2 gas.", "NO2 标准气体的读数。", "NO2 標準ガスの指示値。"),
    ),
    no2_standard: single(
      positive,
      t("Its certified value.", "标准气体的标称值。", "標準ガスの表示値。"),
    ),
  },
  example: { args: [[[47.4], [47.5], [47.6]], 50], result: 0.95 },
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
  summary: t(
    "Efficiency of an NO2 converter by the ozone generator method, as a fraction.",
    "用臭氧发生器测定的二氧化氮转换效率（小数）。",
    "オゾン発生器による NO2 コンバーター効率（小数）。",
  ),
  source: clause("7.1.3, eq. 14"),
  equation: ["η = ((nox_after − no_after) − (nox_before − no_before)) / (no_before − no_after)"],
  notes,
  args: {
    no_before: readingsOf(
      t(
        "NO readings before the ozone.",
        "启动臭氧发生器前的 NO 读数。",
        "オゾン発生前の NO 指示値。",
      ),
    ),
    nox_before: readingsOf(
      t(
        "NOx readings before the ozone.",
        "启动臭氧发生器前的 NOx 读数。",
        "オゾン発生前の NOx 指示値。",
      ),
    ),
    no_after: readingsOf(
      t(
        "NO readings with the ozone.",
        "启动臭氧发生器后的 NO 读数。",
        "オゾン発生後の NO 指示値。",
      ),
    ),
    nox_after: readingsOf(
      t(
        "NOx readings with the ozone.",
        "启动臭氧发生器后的 NOx 读数。",
        "オゾン発生後の NOx 指示値。",
      ),
    ),
  },
  example: { args: [160, 161, 60, 158], result: 0.97 },
  compute({ no_before, nox_before, no_after, nox_after }) {
    const made = meanOf(no_before).minus(meanOf(no_after));
    if (!made.gt(0)) throw invalid(NO_MUST_FALL, { argument: "no_after" });
    const lost = meanOf(nox_before).minus(meanOf(nox_after));
    return step("η", made.minus(lost).div(made).toDecimalPlaces(KEPT_DIGITS).toNumber());
  },
});
