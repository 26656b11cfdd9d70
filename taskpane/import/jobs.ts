import { lazy } from "react";
import { t } from "../../src/core";
import type { Job } from "../ui/jobs";

/** What the Import tab offers, in order. Each loads when it is opened. */
export const JOBS: readonly Job[] = [
  {
    id: "cems",
    title: t(
      "Reports from a monitoring export",
      "由监测数据生成报表",
      "監視データから報告書を作成",
    ),
    summary: t(
      "Fills the HJ 76 daily, monthly and annual reports from a CEMS export.",
      "根据 CEMS 导出的数据填写 HJ 76 日报表、月报表和年报表。",
      "CEMS の出力データから HJ 76 の日報・月報・年報を作成します。",
    ),
    Content: lazy(() => import("./cems/job")),
  },
  {
    id: "customs",
    title: t(
      "CBAM cost from a customs export",
      "由报关数据估算 CBAM 费用",
      "通関データから CBAM 費用を試算",
    ),
    summary: t(
      "Finds the CBAM lines in a broker's export, and fills the import cost estimate.",
      "从报关行导出的数据中找出 CBAM 明细，并填写进口成本估算。",
      "通関業者の出力データから CBAM の明細を抽出し、輸入コストの試算に入力します。",
    ),
    Content: lazy(() => import("./customs/job")),
  },
  {
    id: "cbam",
    title: t(
      "Check a supplier's CBAM workbook",
      "核对供应商的 CBAM 工作簿",
      "供給者の CBAM ブックを照合",
    ),
    summary: t(
      "Recomputes the Commission's communication template, and loads it into the 2026 report.",
      "复算欧盟委员会的信息沟通模板，并可载入 2026 年排放报告。",
      "欧州委員会のコミュニケーションテンプレートを再計算し、2026 年の報告書に転記します。",
    ),
    Content: lazy(() => import("./cbam/job")),
  },
  {
    id: "suppliers",
    title: t(
      "Suppliers' figures into the import lines",
      "将供应商数据填入进口明细",
      "供給者の値を輸入明細に入力",
    ),
    summary: t(
      "Matches suppliers' CBAM workbooks to the lines of the import cost estimate, and fills in their actual SEE.",
      "把供应商的 CBAM 工作簿与进口成本估算的明细行相匹配，并填入实际单位隐含排放（SEE）。",
      "供給者の CBAM ブックを輸入コスト試算の明細と突き合わせ、実績の単位体化排出量（SEE）を入力します。",
    ),
    Content: lazy(() => import("./suppliers/job")),
  },
];
