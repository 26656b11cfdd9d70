import { t } from "../../../../core";
import { size } from "../../../../sheets/form";
import { defineReport, headline } from "../shared";
import { INTENSITY, balanceSheet, summarySheet } from "./enterprise";
import { steelExample } from "./example";
import { steelPosition } from "./position";
import { auxiliarySheet, plantDataSheet, processSheet } from "./processes";

export const steelReport = defineReport({
  sector: "steel",
  title: t(
    "China carbon market: steel",
    "全国碳市场排放报告：钢铁",
    "中国 排出量取引の報告書：鉄鋼",
  ),
  summary: t(
    "The monthly annexes C.1 to C.6 of the steel guideline, and the allowance position.",
    "钢铁行业指南的月度附表C.1至C.6，以及配额盈缺估算。",
    "鉄鋼業の指針の月次附表 C.1～C.6 と、排出枠の過不足の試算。",
  ),
  guideline: { name: ["钢铁行业", "iron and steel"], number: "CETS-AG-03.01-V01-2024" },
  identity: "C.1",
  sizes: {
    fuels: size(t("Fuels bought", "外购燃料种数", "購入する燃料の数"), 3, 14),
    fuelsOut: size(t("Fuels sold or passed on", "输出燃料种数", "外部へ出す燃料の数"), 1, 8, 0),
    materials: size(
      t(
        "Fluxes, electrodes and other materials",
        "碳酸盐、电极和含碳原料种数",
        "副原料・電極などの数",
      ),
      3,
      14,
      0,
    ),
    materialsOut: size(
      t(
        "Products with carbon, besides steel",
        "粗钢之外的含碳产品种数",
        "粗鋼以外の炭素を含む製品の数",
      ),
      1,
      3,
      0,
    ),
    processes: size(t("Processes", "工序数", "工程の数"), 2, 12),
    inputs: size(
      t("Fuels into a process", "每道工序的输入燃料种数", "工程ごとの投入燃料の数"),
      2,
      8,
    ),
    outputs: size(
      t("Fuels out of a process", "每道工序的输出燃料种数", "工程ごとの産出燃料の数"),
      1,
      4,
      0,
    ),
    units: {
      ...size(
        t("Power units on own gas", "掺烧自产二次能源的发电机组数", "自家発生ガスの発電設備の数"),
        0,
        6,
        0,
      ),
      forExample: 1,
    },
    unitFuels: size(
      t("Fuels of a power unit", "每台机组的燃料种数", "発電設備ごとの燃料の数"),
      2,
      5,
    ),
  },
  results: {
    steel: headline(["粗钢产量", "Crude steel made"], "t", "[works.year:steel]", "#,##0.00"),
    total: headline(
      ["企业层级排放量", "Emissions of the enterprise"],
      "tCO2",
      "[summary.year:co2]",
    ),
    intensity: headline(INTENSITY.label, "tCO2/t", "[works.year:intensity]", "0.0000"),
    processCo2: headline(
      ["主要工序排放量", "Emissions of the main processes"],
      "tCO2",
      "[summary.year:main]",
    ),
  },
  subtotals: {
    total: { label: ["企业层级", "The enterprise"], item: "summary.co2", from: ["works"] },
    processCo2: { label: ["主要工序", "Main processes"], item: "summary.main", from: ["plant"] },
  },
  sheets: (sizes) =>
    [processSheet, balanceSheet, plantDataSheet, summarySheet, auxiliarySheet, steelPosition].map(
      (sheet) => sheet(sizes),
    ),
  unconfirmed: [
    [
      "配额按炼铁和烧结工序的强度估算，该强度取四位小数为本产品的约定。对没有炼铁工序的企业，分配方案未作规定，本表不作估算。",
      "The allowance goes by the intensity of ironmaking and sintering; rounding that to four decimals is our choice. The plans give no rule for a works without ironmaking, so it gets no estimate.",
    ],
  ],
  example: steelExample,
});
