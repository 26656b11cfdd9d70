import { t } from "../../../../core";
import { type FormSheet, defineTemplate, ifFilled } from "../../../../sheets/form";
import type { Inputs } from "../../../../sheets/template";
import { FIRST_YEAR, PRICE_UNIT, prices, years } from "../tables";
import { importsSheet } from "./imports";
import { headed } from "./shared";
import { chartsSheet, summarySheet } from "./summary";

function settingsSheet(): FormSheet {
  const latest = prices.rows()[prices.rows().length - 1];
  const price = {
    input: "number",
    min: 0.01,
    max: 1000,
    unit: PRICE_UNIT,
    format: "0.00",
  } as const;
  const ofYear = (item: string): string =>
    ifFilled(["[year]"], `CBAM.YEAR_FACTORS([year],"${item}")`);
  const reference = (item: string): string =>
    `IFERROR(CBAM.PRICE([year]&" reference","${item}"),"")`;
  return {
    name: "Settings",
    title: headed("Settings", "设置"),
    blocks: [
      {
        note: [
          `Tables as of November 2026. The latest price is that of ${latest.id}, published on ${latest.text("published")}.`,
          `数据表截至 2026 年 11 月。最新价格为 ${latest.id} 的价格，公布于 ${latest.text("published")}。`,
        ],
      },
      {
        fields: {
          importer: { label: ["Importer", "进口商"], input: "text" },
          eori: { label: ["EORI number", "EORI 号码"], input: "text" },
          year: {
            label: ["Year of import", "进口年度"],
            input: "whole",
            min: FIRST_YEAR,
            max: Math.max(...years.numbersOf("year")),
            initial: FIRST_YEAR,
          },
          assumedPrice: {
            ...price,
            label: ["Assumed price for unpublished periods", "未公布期间的假设价格"],
          },
          assumedReference: {
            ...price,
            label: ["Assumed reference price", "假设的参考价格"],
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
          status: {
            label: ["Status of the rules", "法规状态"],
            formula: ofYear("Status"),
            note: [
              "law; provisional from 2027; projection from 2031",
              "law（现行）；2027 年起 provisional（暂定）；2031 年起 projection（推算）",
            ],
          },
          factor: {
            label: ["CBAM factor", "CBAM 系数"],
            formula: ofYear("CBAM factor"),
            format: "0.0%",
            note: ["The share of the benchmark that is still free", "基准值中仍然免费的比例"],
          },
          referenceBasis: {
            label: ["Basis of the reference price", "参考价格的依据"],
            formula: `LET(status,${reference("Status")},IF(status="law","published",IF([assumedReference]="",status,"assumed")))`,
            note: [
              "provisional: the mean of the quarters published so far",
              "provisional：已公布各季度的平均值",
            ],
          },
          referencePrice: {
            label: ["Reference price used", "采用的参考价格"],
            unit: PRICE_UNIT,
            formula: `IF([referenceBasis]="assumed",[assumedReference],${reference("Value")})`,
          },
        },
      },
    ],
  };
}

function example(): Inputs {
  const coil = {
    code: "7208 39 00",
    origin: "Türkiye",
    supplier: "Steel mill A",
    see: 1.92,
    sefa: 1.31,
    verified: "yes",
  };
  const screws = {
    code: "7318 15 88",
    origin: "China",
    supplier: "Screw works B",
    see: 2.4,
    sefa: 1.38,
    verified: "yes",
    paid: 1.5,
  };
  const profiles = {
    code: "7604 21 00",
    origin: "India",
    supplier: "Extruder C",
    see: 2.1,
    sefa: 1.45,
    verified: "no",
  };
  const lines = [
    { ...coil, date: "2026-01-20", mass: 1200 },
    { ...screws, date: "2026-02-11", mass: 85 },
    { ...profiles, date: "2026-04-08", mass: 140 },
    {
      code: "2523 29 00",
      origin: "Türkiye",
      supplier: "Cement works D",
      date: "2026-05-19",
      mass: 900,
    },
    { ...coil, date: "2026-07-14", mass: 800 },
    { code: "7601 10 00", origin: "Norway", supplier: "Smelter E", date: "2026-08-03", mass: 250 },
    { code: "7204 49 10", origin: "United Kingdom", date: "2026-09-22", mass: 400 },
    { ...screws, date: "2026-11-05", mass: 120 },
  ];
  return {
    importer: "Example importer (made up)",
    assumedPrice: 80,
    imports: lines.map((line, at) => ({ ...line, reference: `IMP-00${at + 1}` })),
  };
}

export const importCost = defineTemplate({
  id: "cbam-import-cost",
  title: t("CBAM import cost estimate", "CBAM 进口成本估算", "CBAM 輸入コストの試算"),
  summary: t(
    "Certificates and cost of a year's imports, actual against default, by quarter, sector and supplier.",
    "一个年度进口的证书数量和费用，按季度、行业和供应商对比实际值与默认值。",
    "1 年分の輸入に必要な証書と費用を、四半期・部門・供給者別に実績値とデフォルト値で比較します。",
  ),
  language: "en",
  guide: {
    steps: [
      [
        "Choose the year in Settings. In Imports, type or paste a row for each customs line of that year: date, CN code, origin and net mass in tonnes. Summary adds them up. One workbook is for one importer and one calendar year.",
        "在 Settings 中选择年度。在 Imports 中按该年度的报关行逐行填写或粘贴日期、CN 编码、原产地和净重（吨），Summary 会自动汇总。一个工作簿对应一个进口商的一个日历年。",
      ],
      [
        "SEE is the specific embedded emissions and SEFA the specific embedded free allocation, both per tonne of good. Type both from the supplier's report to compare them with the defaults. They enter the result only if marked as verified.",
        "SEE 为单位隐含排放，SEFA 为单位隐含免费配额，均按每吨商品计。填写供应商报告中的这两个数值即可与默认值对比；只有标为已核查时才计入结果。",
      ],
      [
        "The carbon price paid is in EUR per tonne of good, net of rebates and free allowances. It reduces the actual figures only: with default values just a Commission default carbon price may be claimed, and none is built in.",
        "已付碳价按每吨商品的欧元数填写，并扣除退税和免费配额。它只抵扣实际值：使用默认值时只能按欧盟委员会的默认碳价抵扣，本产品未内置该价格。",
      ],
      [
        "Lines out of scope or of exempt origin cost nothing; nor does any good but hydrogen and electricity while the year stays within 50 t. For electricity type MWh as the mass, its emission factor as SEE and 0 as SEFA.",
        "不在范围内或原产地豁免的行没有费用；全年不超过 50 吨时，除氢和电力外的商品也没有费用。电力请在净重中填 MWh，SEE 填排放因子，SEFA 填 0。",
      ],
      [
        "Shading marks the OTHER table, an assumed price and rules that are not final. Only the first six digits of a Chinese, Japanese or US tariff code mean the same in the EU. The declaration and surrender for 2026 are due on 30 September 2027.",
        "底色标出 OTHER 表、假设价格和尚未确定的规则。中国、日本或美国的税则号列只有前 6 位与欧盟的含义相同。2026 年度的申报和清缴截止日为 2027 年 9 月 30 日。",
      ],
    ],
    edition: [
      "Our own layout. Regulation (EU) 2023/956 as amended by 2025/2083; 2025/2548 (price); 2025/2620 (free allocation); 2025/2621 as corrected by 2026/1740 (default values); 2026/2498 (carbon price paid); all as of late November 2026. The year of import is taken as the reporting period.",
      "版式为本产品自拟。依据条例 (EU) 2023/956（经 2025/2083 修订）、2025/2548（价格）、2025/2620（免费配额）、2025/2621（经 2026/1740 更正，默认值）和 2026/2498（已付碳价），均截至 2026 年 11 月下旬。以进口年度为报告期。",
    ],
    unconfirmed: [
      [
        "The correction of the default values was checked in samples only, and some routes are inferred from it. Where a default value has two routes we take the higher benchmark of those two.",
        "默认值的更正仅经抽样核对，部分路线系据此推断。默认值对应两条路线时，取这两条路线中较高的基准值。",
      ],
      [
        "Our readings: exempt origins do not count towards the 50 t; the reference price is the plain mean of the quarters; nothing is rounded. The deduction of a carbon price follows the variables listed in 2026/2498, whose formulas we have not seen.",
        "本产品的理解：豁免原产地不计入 50 吨；参考价格为各季度的算术平均值；不作修约。碳价抵扣依据 2026/2498 所列的变量，未见其公式。",
      ],
    ],
    example: [
      "The importer, the suppliers, their figures and the assumed price are made up. Default values, benchmarks and published prices are real.",
      "进口商、供应商及其数据和假设价格均为虚构；默认值、基准值和已公布的价格是真实的。",
    ],
  },
  sizes: {
    imports: {
      label: t("Import lines", "进口明细行数", "輸入明細の行数"),
      default: 40,
      max: 10_000,
    },
    suppliers: {
      label: t("Suppliers in the summary", "汇总中的供应商数", "集計に示す供給者の数"),
      default: 8,
      max: 100,
    },
  },
  sheets: ({ sizes, say }) => [
    settingsSheet(),
    importsSheet(say, sizes.imports),
    summarySheet(sizes.suppliers),
    chartsSheet,
  ],
  example,
});
