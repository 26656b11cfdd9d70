import { type HelpOf, t } from "../../core";
import type * as topic from "./purchased";

const MAY_BE_NEGATIVE = t(
  "A net exporter gets a negative result.",
  "净外供时结果为负。",
  "正味で供給超過の場合、結果は負になります。",
);

export const help: HelpOf<typeof topic> = {
  "CN.ELECTRICITY_CO2": {
    summary: t(
      "CO2 of net purchased electricity, in tCO2.",
      "净购入电力隐含的 CO2 排放量（tCO2）。",
      "正味購入電力に伴う CO2 排出量（tCO2）。",
    ),
    args: {
      purchased: t("Electricity bought.", "购入电量。", "購入電力量。"),
      factor: t(
        "Emission factor, usually CN.GRID_FACTOR.",
        "排放因子，通常取 CN.GRID_FACTOR。",
        "排出係数。通常は CN.GRID_FACTOR を使います。",
      ),
      exported: t("Electricity supplied to others.", "外供电量。", "外部への供給電力量。"),
    },
    notes: [
      t("1 万kWh is 10 MWh.", "1 万kWh 等于 10 MWh。", "1 万kWh は 10 MWh です。"),
      MAY_BE_NEGATIVE,
    ],
    keywords: ["scope 2", "外购电"],
    example: { args: [5557.6, 0.7035], result: 3909.7716 },
  },

  "CN.HEAT_CO2": {
    summary: t(
      "CO2 of net purchased heat, in tCO2.",
      "净购入热力隐含的 CO2 排放量（tCO2）。",
      "正味購入熱に伴う CO2 排出量（tCO2）。",
    ),
    args: {
      purchased: t(
        "Heat bought; see CN.STEAM_GJ and CN.HOT_WATER_GJ.",
        "购入热量，参见 CN.STEAM_GJ 和 CN.HOT_WATER_GJ。",
        "購入熱量。CN.STEAM_GJ と CN.HOT_WATER_GJ を参照。",
      ),
      factor: t("Emission factor of the heat.", "热力的排放因子。", "熱の排出係数。"),
      exported: t("Heat supplied to others.", "外供热量。", "外部への供給熱量。"),
    },
    notes: [MAY_BE_NEGATIVE],
    example: { args: [16938.7035], result: 1863.257385 },
  },

  "CN.HOT_WATER_GJ": {
    summary: t(
      "Heat in hot water metered by mass, in GJ.",
      "将以质量计量的热水换算为热量（GJ）。",
      "質量で計量した温水の熱量（GJ）。",
    ),
    args: {
      mass: t("Hot water.", "热水的质量。", "温水の質量。"),
      temperature: t("Its temperature.", "热水温度。", "温水の温度。"),
    },
    example: { args: [500, 80], result: 125.604 },
  },

  "CN.STEAM_GJ": {
    summary: t(
      "Heat in steam metered by mass, in GJ.",
      "将以质量计量的蒸汽换算为热量（GJ）。",
      "質量で計量した蒸気の熱量（GJ）。",
    ),
    args: {
      mass: t("Steam.", "蒸汽的质量。", "蒸気の質量。"),
      enthalpy: t(
        "From CN.STEAM_TABLE, GHG.STEAM_ENTHALPY or the supplier.",
        "蒸汽热焓，取自 CN.STEAM_TABLE、GHG.STEAM_ENTHALPY 或供应商。",
        "比エンタルピー。CN.STEAM_TABLE、GHG.STEAM_ENTHALPY または供給者の値。",
      ),
    },
    notes: [
      t(
        "Reports often round GJ/t first: 6285 t × 2.6951 is 16938.7035 GJ, against 16938.628 unrounded.",
        "报告常先对 GJ/t 修约：6285 t × 2.6951 为 16938.7035 GJ，不修约则为 16938.628。",
        "報告書では GJ/t を先に丸めることがあります。6285 t × 2.6951 は 16938.7035 GJ、丸めなければ 16938.628 です。",
      ),
    ],
    example: { args: [6285, 2778.828], result: 16938.62808 },
  },
};
