import { t } from "../../../../core";
import { type FormSheet, defineTemplate, size, tableSheet } from "../../../../sheets/form";
import { PROBE } from "../shared";
import { chartDataSheet, chartSheet } from "./charts";
import { checksSheet } from "./checks";
import { example } from "./example";
import { guide } from "./guide";
import { hoursSheet, validHoursSheet } from "./hours";
import { lookupSheet } from "./lookups";
import { reportSheets, results } from "./reports";
import { settingsSheet } from "./settings";
import { statisticsSheet } from "./statistics";

const importNotesSheet: FormSheet = tableSheet({
  name: "导入说明",
  title: ["导入时跳过或存疑的内容", "What the import skipped or doubted"],
  working: true,

  table: "importNotes",
  columns: {
    where: { label: ["位置", "Where"], input: "text", width: 26 },
    what: { label: ["说明", "What"], input: "text", width: 80 },
  },
  rows: 2,
  freeze: 0,
});

export const emissionReports = defineTemplate({
  id: "hj-emission-reports",
  title: t(
    "Flue gas emission reports (HJ 76)",
    "烟气排放连续监测报表（HJ 76）",
    "排ガス連続監視の報告書（HJ 76）",
  ),
  summary: t(
    "Daily, monthly, quarterly and annual reports from up to a year of hourly data, with exceedances and charts.",
    "由最多一年的小时数据生成日报表、月报表、季报表和年报表，标出超标并绘图。",
    "最大 1 年分の 1 時間値から日報・月報・四半期報・年報を作り、基準超過とグラフを示します。",
  ),
  language: "zh",
  guide,
  probe: PROBE,
  results,
  sizes: {
    hours: size(t("Hours of data", "小时数据行数", "1 時間値の行数"), 744, 8784),
  },
  sheets: ({ sizes, inputs }) => [
    settingsSheet(),
    hoursSheet(sizes.hours),
    ...(Array.isArray(inputs.importNotes) && inputs.importNotes.length > 0
      ? [importNotesSheet]
      : []),
    ...reportSheets(),
    chartSheet,
    checksSheet(),
    validHoursSheet(sizes.hours),
    statisticsSheet(),
    chartDataSheet,
    lookupSheet(),
  ],
  example,
});
