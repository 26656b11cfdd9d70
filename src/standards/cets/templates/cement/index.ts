import { t } from "../../../../core";
import { size } from "../../../../sheets/form";
import { ENTERPRISE, defineReport, headline } from "../shared";
import { enterpriseSheet } from "./enterprise";
import { cementExample } from "./example";
import {
  INTENSITY,
  auxiliarySheet,
  kilnSheet,
  lineSheet,
  processSheet,
  summarySheet,
} from "./lines";
import { cementPosition } from "./position";

export const cementReport = defineReport({
  sector: "cement",
  title: t(
    "China carbon market: cement",
    "全国碳市场排放报告：水泥",
    "中国 排出量取引の報告書：セメント",
  ),
  summary: t(
    "The monthly annexes E.1 to E.7 of the cement guideline, and the allowance position.",
    "水泥行业指南的月度附表E.1至E.7，以及配额盈缺估算。",
    "セメント業の指針の月次附表 E.1～E.7 と、排出枠の過不足の試算。",
  ),
  guideline: { name: ["水泥行业", "cement"], number: "CETS-AG-02.01-V01-2024" },
  identity: "E.1",
  sizes: {
    lines: size(t("Clinker lines", "熟料生产线数", "クリンカ製造ラインの数"), 1, 10),
    fuels: size(t("Fuels of a line", "每条生产线的燃料种数", "ラインごとの燃料の数"), 2, 6),
    materials: size(
      t(
        "Substitute raw materials of a line",
        "每条生产线的替代原料种数",
        "ラインごとの代替原料の数",
      ),
      3,
      12,
      0,
    ),
    otherFuels: size(t("Other fuels", "其他燃料种数", "その他の燃料の数"), 2, 12, 0),
    products: size(t("Products", "产品种数", "製品の数"), 2, 10),
  },
  results: {
    clinker: headline(["熟料产量", "Clinker made"], "t", "[summary.year:all_clinker]", "#,##0.00"),
    lineCo2: headline(
      ["全部生产线排放量", "Emissions of all lines"],
      "tCO2",
      "[summary.year:all_co2]",
    ),
    intensity: headline(INTENSITY.label, "tCO2/t", "[summary.year:all_intensity]", "0.0000"),
    total: ENTERPRISE.total,
  },
  subtotals: {
    lineCo2: {
      label: ["全部生产线", "All lines"],
      item: "summary.all_co2",
      from: ["kiln", "process"],
    },
    total: { ...ENTERPRISE.subtotal, from: ["kiln", "process", "works"] },
  },
  sheets: (sizes) =>
    [
      lineSheet,
      kilnSheet,
      processSheet,
      summarySheet,
      auxiliarySheet,
      enterpriseSheet,
      cementPosition,
    ].map((sheet) => sheet(sizes)),
  unconfirmed: [
    [
      "每条生产线只按一种熟料类别核算。硫（铁）铝酸盐和铝酸盐熟料生产线没有配额，本表也不计其清缴义务，这是本产品对分配方案的理解。",
      "A line is taken to make one type of clinker. Lines for sulphoaluminate or aluminate clinker get no allowances; that they surrender none is our reading of the plans.",
    ],
  ],
  example: cementExample,
});
