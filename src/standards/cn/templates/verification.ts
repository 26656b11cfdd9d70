import { t } from "../../../core";
import { type FormSheet, defineTemplate, ifReady } from "../../../sheets/form";
import type { Say } from "./annex-columns";
import { CATEGORIES, EDITION, GUIDELINE_UNSEEN, NOT_APPLICABLE } from "./shared";
import { verificationExample } from "./verification-example";
import {
  CONCLUSION,
  DEVIATION,
  REPORTED,
  VERIFIED,
  figureList,
  figureSheet,
} from "./verification-figures";
import { fuelCalculation, purchasedCalculation, totalSheet } from "./verification-totals";

function overviewSheet(say: Say): FormSheet {
  const group = ["未计入的排放源", "Sources left out"] as const;
  return {
    name: "概况",
    title: [
      "温室气体排放核查：数据交叉核对",
      "Verification of greenhouse gas emissions: cross-check",
    ],
    blocks: [
      {
        fields: {
          entity: { label: ["受核查方", "Entity verified"], input: "text" },
          year: { label: ["报告年度", "Reporting year"], input: "whole", min: 2000, max: 2100 },
          verifier: { label: ["核查机构", "Verifier"], input: "text" },
          date: { label: ["核查日期", "Date"], input: "date" },
        },
      },
      {
        table: "overview",
        rows: Object.entries(CATEGORIES).map(([key, category]) => ({ key, cells: { category } })),
        columns: {
          category: { label: ["排放类型", "Source category"], width: 36 },
          activity: { label: ["活动水平数据", "Activity data"], input: "text", width: 21 },
          factor: { label: ["排放因子", "Emission factors"], input: "text", width: 21 },
          leftOut: {
            label: ["情形", "Why"],
            group,
            input: [say(NOT_APPLICABLE), say(["排放量很小", "very small"])],
            width: 23,
          },
          reason: {
            label: ["忽略的理由", "Reason, if very small"],
            group,
            input: "text",
            width: 20,
          },
          lastYear: {
            label: ["上年度是否同样处理", "The same last year?"],
            group,
            input: [say(["是", "yes"]), say(["否", "no"])],
            width: 13,
          },
        },
      },
    ],
  };
}

function listSheet(say: Say, count: number): FormSheet {
  return {
    name: "活动数据",
    title: ["活动水平数据一览", "Activity figures"],
    blocks: [
      {
        note: [
          "各行依次对应其后的交叉核对表。核查数据取该表的月度合计；直接填写时以所填数值为准。偏差 =（填报 − 核查）÷ 核查。",
          "Each row has a cross-check sheet, in this order. The verified figure is that sheet's total, unless you type one here. Deviation = (reported − verified) ÷ verified.",
        ],
      },
      figureList(say, count),
    ],
  };
}

function factorSheet(rows: number): FormSheet {
  const value = { group: ["数值", "Value"], input: "number", required: true, width: 12 } as const;
  const deviation = "([factors.reported]-[factors.verified])/ABS([factors.verified])";
  return {
    name: "排放因子",
    title: ["排放因子的核查", "Verification of emission factors"],
    blocks: [
      {
        table: "factors",
        freeze: 1,
        rows,
        columns: {
          name: { label: ["参数名称", "Parameter"], input: "text", required: true, width: 24 },
          unit: { label: ["单位", "Unit"], input: "text", width: 12 },
          reported: { label: REPORTED, ...value },
          verified: { label: VERIFIED, ...value },
          deviation: { ...DEVIATION, spill: ifReady("factors", `IFERROR(${deviation},"")`) },
          source: { label: ["数据来源", "Source"], input: "text", width: 32 },
          conclusion: { label: CONCLUSION, input: "text", width: 34 },
        },
      },
    ],
  };
}

export const verification = defineTemplate({
  id: "cn-verification",
  title: t("China verifier's cross-check", "排放核查交叉核对表", "中国 検証用クロスチェック表"),
  summary: t(
    "Checks each activity figure month by month against a second source, and recalculates annex 1.",
    "逐月交叉核对各项活动水平数据，并重新核算附表1。",
    "活動量を月ごとに別の資料と照合し、附表 1 を再計算します。",
  ),
  language: "zh",
  guide: {
    steps: [
      [
        "在“概况”中标明未计入的源类别。在“活动数据”中列出各项数据（电力和热力填净购入量），再逐表核对。",
        'In "概况", mark the categories left out. List the activity figures in "活动数据" (electricity and heat net of exports), then cross-check each on its own sheet.',
      ],
      [
        "在两张“核算”表中选择活动数据，并填写非缺省的因子。在“汇总”中填写填报值及其余类别的核查值。",
        'In the two "核算" sheets, choose the figures and type any factor that is not a default. In "汇总", type the reported emissions, and the verified ones of the other categories.',
      ],
    ],
    edition: EDITION,
    unconfirmed: [
      GUIDELINE_UNSEEN,
      [
        "本表版式参照一份第三方核查报告，采用通行叫法，并非规定格式。",
        "The layout follows one third-party verification report, with the customary labels. It is not a prescribed form.",
      ],
    ],
    example: [
      "蒸汽的逐月数据、各项核查值和因子取自某企业 2020 年度的第三方核查报告。名称、日期、文字说明和 5% 的允许偏差为虚构；电力、天然气、因子和排放量的填报值按与核查值相同虚构。",
      "The monthly steam, the verified figures and the factors are a real plant's for 2020, from its third-party verification report. Names, dates, descriptions and the 5% tolerance are made up. So are the reported electricity, gas, factors and emissions, which are set to the verified ones.",
    ],
  },
  sizes: {
    figures: {
      label: t("Activity figures", "活动水平数据项数", "活動量の数"),
      default: 3,
      max: 30,
    },
    factors: { label: t("Emission factors", "排放因子个数", "排出係数の数"), default: 8, max: 100 },
    fuels: { label: t("Fuels", "燃料品种数", "燃料の数"), default: 4, max: 30 },
    supplies: {
      label: t("Supplies of electricity or heat", "电力或热力的来源数", "電力・熱の購入先の数"),
      default: 2,
      max: 20,
    },
  },
  sheets: ({ sizes, say }) => [
    overviewSheet(say),
    listSheet(say, sizes.figures),
    ...Array.from({ length: sizes.figures }, (_, at) => figureSheet(say, at + 1)),
    factorSheet(sizes.factors),
    fuelCalculation(say, sizes.fuels),
    purchasedCalculation(say, sizes.supplies),
    totalSheet(say),
  ],
  example: verificationExample,
});
