import {
  type Field,
  type FormSheet,
  type Label,
  ifFilled,
  say,
  text,
} from "../../../../sheets/form";
import { FIRST_YEAR, PRICE_UNIT, prices, years } from "../tables";
import { headed, price } from "./shared";

/** What CBAM.IMPORT_LINES can find in a line, and what the form says for it. */
const FAULTS: readonly (readonly [check: string, zh: string])[] = [
  ["input missing", "缺少输入"],
  ["no date in the year", "日期不在本年度"],
  ["check the mass", "请检查净重"],
  ["check code and origin", "请检查编码和原产地"],
  ["code needs more digits", "编码位数不足"],
  ["type its factor as SEE", "请填写排放因子"],
  ["no default for this code", "该编码无默认值"],
  ["check the actual figures", "请检查实际值"],
  ["assume a price", "请填写假设价格"],
];

function ofYear(label: Label, call: string, format?: string): Field {
  return { label, format, formula: ifFilled(["[year]"], call) };
}

export function settingsSheet(): FormSheet {
  const latest = prices.rows()[prices.rows().length - 1];
  const reference = (item: string): string => `IFNA(CBAM.PRICE([year]&" reference","${item}"),"")`;
  return {
    name: "Settings",
    title: headed("Settings", "设置"),
    step: ["Name one importer and one calendar year.", "填写一个进口商及一个日历年。"],
    blocks: [
      {
        note: [
          `Tables as of November 2026. The latest price is that of ${latest.id}, published on ${latest.text("published")}.`,
          `数据表截至 2026 年 11 月。最新价格为 ${latest.id} 的价格，公布于 ${latest.text("published")}。`,
        ],
      },
      {
        fields: {
          importer: text(["Importer", "进口商"]),
          eori: text(["EORI number", "EORI 号码"]),
          year: {
            label: ["Year of import", "进口年度"],
            input: "whole",
            min: FIRST_YEAR,
            max: Math.max(...years.numbersOf("year")),
            initial: FIRST_YEAR,
            required: true,
            nextYear: "advance",
          },
          assumedPrice: price(["Assumed price for unpublished periods", "未公布期间的假设价格"]),
          assumedReference: {
            ...price(["Assumed reference price", "假设的参考价格"]),
            note: [
              "Only for a carbon price paid. Used until the year's is final.",
              "仅用于抵扣已付碳价，在当年参考价格确定之前使用。",
            ],
          },
        },
      },
      { heading: ["What applies in that year", "该年度适用的数值"] },
      {
        fields: {
          rules: {
            ...ofYear(["Status of the rules", "法规状态"], 'CBAM.YEAR_FACTORS([year],"Status")'),
            note: [
              "law; provisional from 2027; projection from 2031",
              "law（现行）；2027 年起 provisional（暂定）；2031 年起 projection（推算）",
            ],
          },
          factor: {
            ...ofYear(
              ["CBAM factor", "CBAM 系数"],
              'CBAM.YEAR_FACTORS([year],"CBAM factor")',
              "0.0%",
            ),
            note: ["The share of the benchmark that is still free", "基准值中仍然免费的比例"],
          },
          published: {
            ...ofYear(["Published reference price", "已公布的参考价格"], reference("Value")),
            unit: PRICE_UNIT,
          },
          publishedStatus: {
            ...ofYear(["Its status", "其状态"], reference("Status")),
            note: [
              "provisional: the mean of the quarters published so far",
              "provisional：已公布各季度的平均值",
            ],
          },
          referencePrice: {
            label: ["Reference price used", "采用的参考价格"],
            unit: PRICE_UNIT,
            formula:
              'IF(OR([publishedStatus]="law",[assumedReference]=""),[published],[assumedReference])',
          },
        },
      },
      {
        table: "faults",
        working: true,
        columns: {
          found: { label: ["Check of a line", "明细行的检查结果"], width: 44 },
          order: { label: ["Order of testing", "检查顺序"], width: 30, format: "0" },
          shown: { label: ["Shown as", "显示为"], width: 42 },
        },
        rows: FAULTS.map((fault, at) => ({
          cells: { found: fault[0], order: at + 1, shown: say(fault) },
        })),
      },
    ],
  };
}
