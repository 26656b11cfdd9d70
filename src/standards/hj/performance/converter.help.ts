import { type HelpOf, t } from "../../../core";
import type * as topic from "./converter";
import { judgedAs } from "./readings.help";

const notes = [judgedAs("converter_efficiency")];

export const help: HelpOf<typeof topic> = {
  "HJ.CONVERTER_EFFICIENCY": {
    summary: t(
      "Efficiency of an NO2 converter from a certified gas, as a fraction. It may exceed 1.",
      "用标准气体测定的二氧化氮转换效率（小数），可大于 1。",
      "標準ガスによる NO2 コンバーター効率（小数）。1 を超えることもあります。",
    ),
    args: {
      readings: t("Readings of the NO2 gas.", "NO2 标准气体的读数。", "NO2 標準ガスの指示値。"),
      no2_standard: t("Its certified value.", "标准气体的标称值。", "標準ガスの表示値。"),
    },
    notes,
    example: { args: [[[47.4], [47.5], [47.6]], 50], result: 0.95 },
  },

  "HJ.CONVERTER_OZONE": {
    summary: t(
      "Efficiency of an NO2 converter by the ozone generator method, as a fraction.",
      "用臭氧发生器测定的二氧化氮转换效率（小数）。",
      "オゾン発生器による NO2 コンバーター効率（小数）。",
    ),
    args: {
      no_before: t(
        "NO readings before the ozone.",
        "启动臭氧发生器前的 NO 读数。",
        "オゾン発生前の NO 指示値。",
      ),
      nox_before: t(
        "NOx readings before the ozone.",
        "启动臭氧发生器前的 NOx 读数。",
        "オゾン発生前の NOx 指示値。",
      ),
      no_after: t(
        "NO readings with the ozone.",
        "启动臭氧发生器后的 NO 读数。",
        "オゾン発生後の NO 指示値。",
      ),
      nox_after: t(
        "NOx readings with the ozone.",
        "启动臭氧发生器后的 NOx 读数。",
        "オゾン発生後の NOx 指示値。",
      ),
    },
    notes,
    example: { args: [160, 161, 60, 158], result: 0.97 },
  },
};
