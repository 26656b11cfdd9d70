import { type ComponentType, lazy } from "react";
import { type Text, t } from "../../src/core";

export interface Job {
  id: string;
  title: Text;
  /** One sentence: what goes in and what comes out. */
  summary: Text;
  /** Shown under the title and summary. */
  Content: ComponentType;
}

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
];
