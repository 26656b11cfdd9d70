import type { ReactNode } from "react";
import { t } from "../../../src/core";
import { readExport } from "../../../src/imports/cems/read";
import { tablesOfFiles } from "../../../src/imports/cems/tables";
import { ExportSource } from "../source";
import { ExportReview } from "./review";

const FORMATS = t(
  "CSV, text, .xlsx, .xls or an HJ 212 log, with minute or hourly records. Several files make one report.",
  "支持 CSV、文本、.xlsx、.xls 和 HJ 212 报文日志中的分钟或小时数据。可多选，合并为一份报表。",
  "分または 1 時間ごとの記録（CSV、テキスト、.xlsx、.xls、HJ 212 のログ）。複数のファイルを 1 つの報告書にできます。",
);

export default function CemsJob(): ReactNode {
  return (
    <ExportSource
      accept=".csv,.tsv,.txt,.dat,.log,.xml,.xlsx,.xlsm,.xls,.htm,.html"
      formats={FORMATS}
      tablesOfFiles={tablesOfFiles}
      readExport={readExport}
    >
      {(sheets, fileName) => <ExportReview fileName={fileName} sheets={sheets} />}
    </ExportSource>
  );
}
