import { type HelpOf, t } from "../../../core";
import { FULL_SCALE_HELP } from "../arguments.help";
import { HEADER } from "./indication";
import type * as topic from "./indication";
import { GAS_HELP } from "./readings.help";

export const help: HelpOf<typeof topic> = {
  "HJ.INDICATION_ERROR": {
    summary: t(
      "A table of each certified gas's indication error, as a fraction, with its limit and verdict.",
      "各标准气体的示值误差（小数）、限值和判定结果表。",
      "標準ガスごとの指示誤差（小数）、限度値、合否の表。",
    ),
    args: {
      ...GAS_HELP,
      full_scale: FULL_SCALE_HELP,
      parameter: t(
        '"SO2 ppm", "SO2 mg/m3", "NOx ppm", "NOx mg/m3", or "O2" (plain numbers on one scale).',
        '"SO2 ppm"、"SO2 mg/m3"、"NOx ppm"、"NOx mg/m3" 或 "O2"（各数值写法须一致）。',
        '"SO2 ppm"、"SO2 mg/m3"、"NOx ppm"、"NOx mg/m3"、または "O2"（数値の表し方を統一）。',
      ),
    },
    notes: [
      t(
        "The full scale decides whether the error is a share of the nominal value or of full scale. The bounds in mg/m³ are unconfirmed.",
        "误差相对于标称值还是满量程，由满量程的大小决定。mg/m³ 的分界值未经确认。",
        "誤差を表示値とフルスケールのどちらで割るかは、フルスケールで決まります。mg/m³ の境界値は未確認です。",
      ),
    ],
    keywords: ["calibration error"],
    example: {
      args: [[[25], [55]], [[27.5], [54]], 100, "NOx ppm"],
      result: [
        HEADER,
        [25, 27.5, 0.025, "of_full_scale", 0.025, true],
        [55, 54, -0.01, "of_full_scale", 0.025, true],
      ],
    },
  },
};
