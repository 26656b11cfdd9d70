import { type HelpOf, t } from "../../core";
import { AUXILIARY_HELP, BIOMASS_RATIO_HELP } from "./arguments.help";
import { POWER_READ } from "./notes";
import type * as topic from "./power";

const SOLD_HELP = t(
  "Electricity sold to the grid; 0 if none.",
  "向电网的售电量，没有则填 0。",
  "系統への販売電力量。なければ 0。",
);

const FEED_IN_TARIFF = t(
  "Power sold under the feed-in tariff has given up its environmental value: deduct it in JP.SELF_CONSUMED, but leave it out of sold in JP.POWER_REDUCTION.",
  "按固定电价收购制度（FIT）售出的电力已转让环境价值：在 JP.SELF_CONSUMED 中仍须扣除，但不计入 JP.POWER_REDUCTION 的 sold。",
  "FIT で売電した電力は環境価値を手放しています。JP.SELF_CONSUMED では差し引きますが、JP.POWER_REDUCTION の sold には含めません。",
);

export const help: HelpOf<typeof topic> = {
  "JP.SELF_CONSUMED": {
    summary: t(
      "Green electricity consumed on site, in kWh.",
      "绿色电力的自发自用电量（kWh）。",
      "グリーン電力の自家消費電力量（kWh）。",
    ),
    args: {
      generated: t("Electricity generated.", "发电量。", "発電電力量。"),
      sold: SOLD_HELP,
      auxiliary: AUXILIARY_HELP,
    },
    notes: [
      POWER_READ,
      t(
        "Auxiliary power can make an idle month negative. It is returned as it is, so that it nets off.",
        "停机月份可能因辅机耗电而为负，照实返回以便抵扣。",
        "停止中の月は補機の消費で負になることがあります。相殺できるよう、そのまま返します。",
      ),
      FEED_IN_TARIFF,
    ],
    example: { args: [120000, 45000, 3000], result: 72000 },
  },

  "JP.POWER_REDUCTION": {
    summary: t(
      "Emission reduction from green electricity, in kgCO2.",
      "绿色电力的减排量（kgCO2）。",
      "グリーン電力による排出削減量（kgCO2）。",
    ),
    args: {
      sold: SOLD_HELP,
      self_consumed: t(
        "Electricity consumed on site, from JP.SELF_CONSUMED.",
        "自发自用电量，见 JP.SELF_CONSUMED。",
        "自家消費電力量（JP.SELF_CONSUMED）。",
      ),
      cef: t(
        "CO2 factor of the displaced power, from JP.CEF.",
        "被替代电力的 CO2 排放因子，见 JP.CEF。",
        "電力の二酸化炭素排出係数（JP.CEF）。",
      ),
      biomass_ratio: BIOMASS_RATIO_HELP,
    },
    notes: [POWER_READ, FEED_IN_TARIFF],
    keywords: [
      "solar",
      "wind",
      "hydro",
      "geothermal",
      "光伏",
      "风电",
      "太陽光",
      "風力",
      "水力",
      "地熱",
      "グリーン電力証書",
    ],
    example: { args: [200000, 1500000, 0.423, 0.95], result: 683145 },
  },
};
