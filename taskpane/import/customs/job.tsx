import type { ReactNode } from "react";
import { t } from "../../../src/core";
import { readExport, tablesOfFiles } from "../../../src/imports/customs/read";
import { ExportSource } from "../source";
import { CustomsReview } from "./review";

const FORMATS = t(
  "CSV, text, .xlsx or .xls, with CN code, origin, net mass and date for each item. Choose the files of all your brokers together.",
  "支持 CSV、文本、.xlsx 和 .xls，每项须有 CN 编码、原产地、净重和日期。请同时选择各报关行的文件。",
  "品目ごとに CN コード、原産地、正味重量、日付のある CSV、テキスト、.xlsx、.xls。すべての通関業者のファイルをまとめて選択してください。",
);

export default function CustomsJob(): ReactNode {
  return (
    <ExportSource
      accept=".csv,.tsv,.txt,.xml,.xlsx,.xlsm,.xls,.htm,.html"
      formats={FORMATS}
      tablesOfFiles={tablesOfFiles}
      readExport={readExport}
    >
      {(sheets, fileName) => <CustomsReview fileName={fileName} sheets={sheets} />}
    </ExportSource>
  );
}
