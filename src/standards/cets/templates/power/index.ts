import { t } from "../../../../core";
import { size } from "../../../../sheets/form";
import { defineReport, headline } from "../shared";
import { auxiliarySheet } from "./auxiliary";
import { burningSheet } from "./burning";
import { powerExample } from "./example";
import { powerPosition } from "./position";
import { productionSheet } from "./production";
import { unitSheet } from "./units";

export const powerReport = defineReport({
  sector: "power",
  title: t(
    "China carbon market: power",
    "全国碳市场排放报告：发电",
    "中国 排出量取引の報告書：発電",
  ),
  summary: t(
    "The monthly annexes of the guideline for power plants, and the allowance position.",
    "发电设施指南的月度附表，以及配额盈缺估算。",
    "発電施設の指針の月次附表と、排出枠の過不足の試算。",
  ),
  guideline: { name: ["发电设施", "power plants"], number: "CETS-AG-01.01-V04-2026" },
  identity: "C.1",
  sizes: {
    units: size(t("Units", "机组数", "ユニットの数"), 1, 12),
    fuels: size(
      t("Fossil fuels of a unit", "每台机组的化石燃料种数", "ユニットごとの化石燃料の数"),
      2,
      5,
    ),
    coals: size(t("Kinds of coal bought", "购入的煤种数", "購入した炭種の数"), 1, 10, 0),
  },
  results: {
    generation: headline(
      ["发电量", "Electricity generated"],
      "MWh",
      "[summary.year:generation]",
      "#,##0.000",
    ),
    total: headline(
      ["全部机组二氧化碳排放总量", "CO2 emissions of all units"],
      "tCO2",
      "[summary.year:co2]",
    ),
  },
  subtotals: {
    total: { label: ["全部机组", "All units"], item: "summary.co2", from: ["burning"] },
  },
  sheets: (sizes) =>
    [unitSheet, burningSheet, productionSheet, auxiliarySheet, powerPosition].map((sheet) =>
      sheet(sizes),
    ),
  advice: [
    [
      "掺烧生物质超过 20%、自产二次能源超过 10% 的机组，以及燃煤锅炉改燃气的机组等属于特殊情形，请在“配额盈缺”表中注明。",
      "A unit that fires over 20% biomass or over 10% of the works' own gases, or a coal boiler converted to gas, is among the special cases: say so on the sheet 配额盈缺.",
    ],
  ],
  unconfirmed: [
    [
      "2026 年度起燃煤碳氧化率取自国家温室气体排放因子数据库，本产品未能获得其数值；该数据库也可能取代燃油、燃气的缺省值。",
      "From 2026 coal's oxidation comes from the national emission factor database, whose figures were not available to us. It may also replace the defaults for oil and gas.",
    ],
    [
      "本表采用 2026 年版指南的格式，不计购入电力的排放。此前年度的报告计入该项，可用 CN.ELECTRICITY_CO2 另行计算。",
      "This is the form of the 2026 guideline, which counts no purchased electricity. Earlier reports did: CN.ELECTRICITY_CO2 gives that figure.",
    ],
  ],
  example: powerExample,
});
