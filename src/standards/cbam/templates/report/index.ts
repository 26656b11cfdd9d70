import { t } from "../../../../core";
import { defineTemplate, size } from "../../../../sheets/form";
import { bridges } from "../../../cets/templates/bridge";
import { reportFromPlan } from "../starts";
import { balanceSheet } from "./balances";
import { bridgeSheet, unlessNeeding } from "./bridge";
import { chainSheet } from "./chain";
import { communicationSheet, leadingBlocks } from "./communication";
import { compositionSheet } from "./compositions";
import { CEMENT_PLANT } from "./example";
import { GUIDE } from "./guide";
import { installationSheet } from "./installation";
import { precursorSheet } from "./precursors";
import { processSheet } from "./processes";
import { productSheet } from "./products";
import { resultSheet } from "./results";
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
  probe: ["CBAM.COMBUSTION(1000,48,56.1,[!blank])", 2692.8],
  sizes: {
    streams: size(t("Source streams", "源流数", "ソースストリームの数"), 10, 200),
    processes: size(t("Production processes", "生产工序数", "生産工程の数"), 4, 30),
    flows: size(t("Flows between processes", "工序间物料流数", "工程間のフローの数"), 4, 200, 0),
    precursors: size(t("Purchased precursors", "外购前体数", "購入する前駆体の数"), 3, 50, 0),
    lots: size(t("Lots of precursors", "前体批次数", "前駆体のロット数"), 5, 300),
    compositions: size(
      t("Compositions (cement, fertilisers)", "成分区间数", "組成の数"),
      0,
      100,
      0,
    ),
    products: size(t("Products", "产品数", "製品の数"), 4, 300),
    tools: size(
      t(
        "CHP and co-product tools (0 or 1)",
        "热电联产和联产品工具（0 或 1）",
        "コージェネ・連産品のツール（0 か 1）",
      ),
      0,
      1,
      0,
    ),
  },
  results: ({ sizes }) => leadingBlocks(sizes.products),
  sheets({ sizes: chosen, inputs }) {
    const bridge = bridges.find(({ table }) => inputs[table] !== undefined);
    const ifAnswered = bridge ? unlessNeeding : (formula: string) => formula;
    const sizes = { ...chosen, flows: chosen.processes > 1 ? chosen.flows : 0 };
    return [
      bridge !== undefined && bridgeSheet(bridge),
      installationSheet(sizes),
      streamSheet(sizes.streams),
      balanceSheet(ifAnswered),
      processSheet(sizes),
      sizes.precursors > 0 && precursorSheet(sizes),
      sizes.compositions > 0 && compositionSheet(sizes.compositions),
      sizes.tools > 0 && toolSheet(),
      resultSheet(sizes, ifAnswered),
      productSheet(sizes),
      communicationSheet(sizes.products),
      sizes.flows > 0 && chainSheet(sizes.processes),
    ].filter((sheet) => sheet !== false);
  },
  startsFrom: {
    "cbam-monitoring-plan": reportFromPlan,
    ...Object.fromEntries(bridges.map(({ from, start }) => [from, start])),
  },
  example: () => CEMENT_PLANT,
});
