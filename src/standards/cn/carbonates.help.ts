import { type HelpOf, t } from "../../core";
import type * as topic from "./carbonates";

export const help: HelpOf<typeof topic> = {
  "CN.CARBONATE_CO2": {
    summary: t(
      "CO2 from using carbonates, in tCO2.",
      "碳酸盐使用过程的 CO2 排放量（tCO2）。",
      "炭酸塩の使用による CO2 排出量（tCO2）。",
    ),
    args: {
      amount: t(
        "Used as raw material, flux, desulphuriser and the like.",
        "用作原料、助熔剂、脱硫剂等的消耗量。",
        "原料、融剤、脱硫剤などとしての使用量。",
      ),
      factor: t(
        'Emission factor, or a carbonate such as "CaCO3".',
        '排放因子，或碳酸盐名称（如 "CaCO3"）。',
        '排出係数、または炭酸塩の名前（例："CaCO3"）。',
      ),
      purity: t(
        "Share of the carbonate by mass. The guideline has no default.",
        "碳酸盐的质量百分比纯度，指南无缺省值。",
        "炭酸塩の純度（質量比）。指針に既定値はありません。",
      ),
    },
    notes: [
      t(
        "A stone that holds two carbonates takes two rows with the same amount.",
        "含两种碳酸盐的矿石应分两行填写，消耗量相同。",
        "2 種類の炭酸塩を含む石は、同じ使用量で 2 行に分けます。",
      ),
    ],
    keywords: ["limestone", "dolomite", "soda ash", "石灰石", "白云石", "纯碱"],
    example: { args: [2500, "CaCO3", 0.92], result: 1011.31 },
  },
};
