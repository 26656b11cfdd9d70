import { type HelpOf, t } from "../../../core";
import type * as topic from "./limits";
import { STANDARD_HELP } from "./tiers.help";

const SELECTION_HELP = {
  test: t(
    'The test, such as "field_drift".',
    '检测项目，如 "示值误差"。',
    '試験項目（例："field_drift"）。',
  ),
  parameter: t(
    'What is measured, such as "SO2 ppm" or "PM". Needed where the test covers several.',
    '监测参数，如 "SO2 ppm"、"颗粒物"。检测项目涉及多个参数时必填。',
    '測定項目（例："SO2 ppm"、"PM"）。試験が複数の項目にわたる場合は必須です。',
  ),
  level: t(
    "For a limit in tiers: the full scale, reference mean or inlet value that selects one.",
    "分档限值所依据的满量程、参比方法均值或入口值。",
    "区分のある限度値で、区分を決めるフルスケール・基準法の平均・入口値。",
  ),
  standard: STANDARD_HELP,
};

const NOTES = [
  t(
    "Many limits are unconfirmed, among them most laboratory limits and all taken from HJ 75. Explain shows the status of the one used.",
    "许多限值未经确认，包括多数实验室检测限值和取自 HJ 75 的全部限值。“解释”会显示所用限值的确认情况。",
    "試験室の限度値の大半や HJ 75 由来の値など、多くは未確認です。使われた値の確認状況は「説明」に表示されます。",
  ),
  t(
    "For a cooler, dehydration and relative so2_loss are (inlet − outlet)/inlet (unconfirmed), absolute loss is inlet − outlet, and level is the inlet value.",
    "冷凝器的脱水率和 SO2 相对丢失率为 (入口 − 出口)/入口（未经确认），绝对丢失量为入口 − 出口，level 取入口值。",
    "除湿器の脱水率と SO2 の相対損失は (入口 − 出口)/入口（未確認）、絶対損失は入口 − 出口で、level は入口値です。",
  ),
];

export const help: HelpOf<typeof topic> = {
  "HJ.LIMIT": {
    summary: t(
      "A performance test's limit, unsigned: a fraction for % and % of full scale, else in its own unit (O2 and moisture in points).",
      "性能指标的限值（不带正负号）：% 和满量程百分比以小数返回，其余按原单位（氧含量和湿度为百分点）。",
      "性能試験の限度値（符号なし）。% とフルスケール比は小数、その他は元の単位（酸素と水分はポイント）で返します。",
    ),
    args: SELECTION_HELP,
    notes: NOTES,
    keywords: ["acceptance", "技术要求", "评价依据"],
    example: { args: ["field_drift", "SO2"], result: 0.025 },
  },

  "HJ.CHECK": {
    summary: t(
      "TRUE if a test result meets its limit. A value on the limit passes.",
      "检测结果符合限值时返回 TRUE。等于限值为合格。",
      "試験結果が限度値を満たせば TRUE。限度値ちょうどは合格です。",
    ),
    args: {
      value: t(
        "The result, on the scale of HJ.LIMIT: 1.5% as 0.015.",
        "检测结果，与 HJ.LIMIT 的表示方式一致：1.5% 即 0.015。",
        "試験結果。HJ.LIMIT と同じ表し方（1.5% は 0.015）で指定します。",
      ),
      ...SELECTION_HELP,
    },
    notes: NOTES,
    keywords: ["pass", "fail", "verdict", "结果评定", "合否"],
    example: { args: [-0.025, "field_drift", "NOx"], result: true },
  },
};
