import { t } from "../../../../core";
import { defineTemplate } from "../../../../sheets/form";
import { allocationSheet } from "./allocation";
import { averageSheet } from "./averages";
import { balanceSheet } from "./balances";
import { categorySheet } from "./categories";
import { chainSheet, resultSheet } from "./chain";
import { communicationSheet } from "./communication";
import { compositionSheet } from "./compositions";
import { electricitySheet } from "./electricity";
import { CEMENT_PLANT } from "./example";
import { GUIDE } from "./guide";
import { installationSheet } from "./installation";
import { parameterSheet } from "./parameters";
import { precursorSheet } from "./precursors";
import { processSheet } from "./processes";
import { productSheet } from "./products";
import { streamSheet } from "./streams";
import { toolSheet } from "./tools";

export type { ReportInputs } from "./inputs";

export const emissionsReport = defineTemplate({
  id: "cbam-emissions-report",
  title: t("CBAM operator's emissions report", "CBAM 运营者排放报告", "CBAM 事業者の排出量報告書"),
  summary: t(
    "From fuels and precursors to each product's embedded emissions and free allocation, by the rules from 2026.",
    "按 2026 年起的规则，由燃料和前体算出各产品的隐含排放和免费配额。",
    "2026 年以降の規則で、燃料と前駆体から製品ごとの体化排出量と無償割当量を求めます。",
  ),
  language: "en",
  guide: GUIDE,
  sizes: {
    streams: {
      label: t("Source streams", "源流数", "ソースストリームの数"),
      default: 10,
      max: 200,
    },
    processes: {
      label: t("Production processes", "生产工序数", "生産工程の数"),
      default: 4,
      max: 30,
    },
    flows: {
      label: t("Flows between processes", "工序间物料流数", "工程間のフローの数"),
      default: 4,
      max: 200,
    },
    precursors: {
      label: t("Purchased precursors", "外购前体数", "購入する前駆体の数"),
      default: 3,
      max: 50,
    },
    lots: {
      label: t("Lots of precursors", "前体批次数", "前駆体のロット数"),
      default: 5,
      max: 300,
    },
    compositions: { label: t("Compositions", "成分区间数", "組成の数"), default: 4, max: 100 },
    products: { label: t("Products", "产品数", "製品の数"), default: 4, max: 300 },
  },
  sheets: ({ say, sizes }) => [
    installationSheet(say, sizes),
    streamSheet(say, sizes.streams),
    balanceSheet(say),
    processSheet(say, sizes),
    electricitySheet(say, sizes.processes + 2),
    precursorSheet(say, sizes.lots),
    compositionSheet(say, sizes.compositions),
    allocationSheet(sizes),
    toolSheet(),
    resultSheet(sizes.processes),
    averageSheet(say, sizes.precursors),
    productSheet(say, sizes.products),
    parameterSheet(say, sizes.products),
    communicationSheet(say, sizes.products),
    chainSheet(sizes.processes),
    categorySheet(),
  ],
  example: () => CEMENT_PLANT,
});
