import { define, figureOf, fraction, number, orKey, range, step, sumRows, t } from "../../core";
import { tonnes } from "./quantities";
import { GUIDELINE, carbonateKey } from "./tables";

export const carbonateCo2 = define({
  name: "CN.CARBONATE_CO2",
  summary: t(
    "CO2 from using carbonates, in tCO2.",
    "碳酸盐使用过程的 CO2 排放量（tCO2）。",
    "炭酸塩の使用による CO2 排出量（tCO2）。",
  ),
  source: { standard: GUIDELINE, clause: "eq. 5", check: "report" },
  equation: ["CO2 = Σ amount × factor × purity"],
  unit: "tCO2",
  notes: [
    t(
      "A stone that holds two carbonates takes two rows with the same amount.",
      "含两种碳酸盐的矿石应分两行填写，消耗量相同。",
      "2 種類の炭酸塩を含む石は、同じ使用量で 2 行に分けます。",
    ),
  ],
  keywords: ["limestone", "dolomite", "soda ash", "石灰石", "白云石", "纯碱"],
  args: {
    amount: range(
      tonnes,
      t(
        "Used as raw material, flux, desulphuriser and the like.",
        "用作原料、助熔剂、脱硫剂等的消耗量。",
        "原料、融剤、脱硫剤などとしての使用量。",
      ),
    ),
    factor: range(
      orKey(number({ above: 0, max: 1, unit: "tCO2/t" }), carbonateKey),
      t(
        'Emission factor, or a carbonate such as "CaCO3".',
        '排放因子，或碳酸盐名称（如 "CaCO3"）。',
        '排出係数、または炭酸塩の名前（例："CaCO3"）。',
      ),
    ),
    purity: range(
      fraction(),
      t(
        "Share of the carbonate by mass. The guideline has no default.",
        "碳酸盐的质量百分比纯度，指南无缺省值。",
        "炭酸塩の純度（質量比）。指針に既定値はありません。",
      ),
    ),
  },
  example: { args: [2500, "CaCO3", 0.92], result: 1011.31 },
  compute(ranges) {
    const CO2 = sumRows(
      ranges,
      ({ amount, factor, purity }) =>
        amount * step("factor", figureOf(factor, "co2_t_per_t")) * purity,
    );
    return step("CO2", CO2);
  },
});
