import { t } from "../../../../core";
import { type FormSheet, size } from "../../../../sheets/form";
import { ENTERPRISE, defineReport, headline, intensityPosition, nth, upTo } from "../shared";
import { enterpriseSheets } from "./enterprise";
import { aluminiumExample } from "./example";
import {
  INTENSITY,
  POTLINE,
  type Sizes,
  anodeSheet,
  effectSheet,
  potlineSheet,
  summarySheet,
} from "./potlines";

function position({ potlines }: Sizes): FormSheet {
  const holders = upTo(potlines).map((at) => {
    const year = (item: string): string => `[=summary.year:line${at}_${item}]`;
    const cells = { output: year("metal"), emissions: year("co2"), intensity: year("intensity") };
    return { key: `line${at}`, label: nth(POTLINE, at), cells };
  });
  return intensityPosition("aluminium", holders);
}

export const aluminiumReport = defineReport({
  sector: "aluminium",
  title: t(
    "China carbon market: aluminium",
    "全国碳市场排放报告：铝冶炼",
    "中国 排出量取引の報告書：アルミニウム製錬",
  ),
  summary: t(
    "The monthly annexes C.1 to C.13 of the aluminium guideline, and the allowance position.",
    "铝冶炼行业指南的月度附表C.1至C.13，以及配额盈缺估算。",
    "アルミニウム製錬業の指針の月次附表 C.1～C.13 と、排出枠の過不足の試算。",
  ),
  guideline: { name: ["铝冶炼行业", "aluminium smelting"], number: "CETS-AG-04.01-V01-2024" },
  identity: "C.1",
  sizes: {
    potlines: { ...size(t("Potlines", "铝电解工序数", "電解ラインの数"), 1, 10), forExample: 2 },
    fuels: size(t("Fuels", "燃料种数", "燃料の数"), 2, 12, 0),
    carbonates: size(t("Carbonates", "碳酸盐种数", "炭酸塩の数"), 1, 4, 0),
    products: size(t("Products", "产品种数", "製品の数"), 2, 10),
  },
  results: {
    metal: headline(["铝液产量", "Liquid aluminium"], "t", "[summary.year:all_metal]", "#,##0.00"),
    lineCo2: headline(
      ["全部电解工序排放量", "Emissions of all potlines"],
      "tCO2e",
      "[summary.year:all_co2]",
    ),
    intensity: headline(INTENSITY.label, "tCO2e/t", "[summary.year:all_intensity]", "0.0000"),
    total: ENTERPRISE.total,
  },
  subtotals: {
    lineCo2: {
      label: ["全部电解工序", "All potlines"],
      item: "summary.all_co2",
      from: ["anodes", "effects"],
    },
    total: { ...ENTERPRISE.subtotal, from: ["anodes", "effects", "burnt", "carbonates"] },
  },
  sheets: (sizes) => [
    ...[potlineSheet, anodeSheet, effectSheet, summarySheet].map((sheet) => sheet(sizes)),
    ...enterpriseSheets(sizes),
    position(sizes),
  ],
  unconfirmed: [
    [
      "附表C.6至C.13的表名为本产品所拟，报送前请与指南核对。",
      "The titles of annexes C.6 to C.13 are ours: compare them with the guideline before you file.",
    ],
  ],
  example: aluminiumExample,
});
