import { t } from "../../../core";
import {
  type FormSheet,
  date,
  defineTemplate,
  note,
  prose,
  required,
  say,
  size,
  text,
} from "../../../sheets/form";
import { DATA_SOURCES } from "./annex-columns";
import { carbonateSheet, fuelSheet, wastewaterSheet } from "./annex-emissions";
import { purchasedSheet } from "./annex-purchased";
import { co2RecoverySheet, flareSheet, methaneSheet } from "./annex-recovery";
import { summarySheet, totals } from "./annex-summary";
import { EDITION, GUIDELINE_UNSEEN, NOT_APPLICABLE, PROBE, YEAR } from "./shared";

const SOURCES = ["说明（数据见附表2至附表7）", "Notes (figures in annexes 2 to 7)"] as const;

const cover: FormSheet = {
  name: "封面",
  cover: true,
  step: ["填写报告主体、年度和文字说明。", "Name the entity and the year, and write the notes."],
  title: [
    "工业其他行业企业温室气体排放报告",
    "Greenhouse gas emissions report of an enterprise in other industries",
  ],
  blocks: [
    {
      fields: {
        entity: { ...required(text(["报告主体（盖章）", "Reporting entity (seal)"])), lines: 2 },
        year: YEAR,
        prepared: date(["编制日期", "Date prepared"]),
      },
    },
    { heading: ["一、企业基本情况", "1. The enterprise"] },
    {
      fields: {
        about: prose(
          ["名称、行业、地址、核算边界、联系人", "Name, industry, address, boundary, contact"],
          4,
        ),
      },
    },
    { heading: ["二、温室气体排放情况", "2. Emissions"] },
    { fields: { direct: totals.direct, all: totals.all } },
    { heading: ["三、活动水平数据及来源说明", "3. Activity data and their sources"] },
    { fields: { activitySources: prose(SOURCES, 4) } },
    { heading: ["四、排放因子数据及来源说明", "4. Emission factors and their sources"] },
    { fields: { factorSources: prose(SOURCES, 4) } },
    { heading: ["五、其它希望说明的情况", "5. Other remarks"] },
    { fields: { remarks: prose(["说明", "Remarks"], 4) } },
    { heading: ["声明", "Declaration"] },
    note([
      "本报告真实、可靠。如报告中的信息与实际情况不符，本企业将承担相应的法律责任。",
      "This report is true and reliable. The enterprise bears legal responsibility for any information that does not match the facts.",
    ]),
    {
      fields: {
        signatory: text(["法人（签字）", "Legal representative (signature)"]),
        signed: date(["日期", "Date"]),
      },
    },
  ],
};

export const annualReport = defineTemplate({
  id: "cn-annual-report",
  title: t(
    "China annual emissions report",
    "企业温室气体排放年度报告",
    "中国 温室効果ガス年次報告書",
  ),
  summary: t(
    "Cover and annexes 1 to 7 of the guideline for other industries.",
    "工业其他行业企业核算指南的封面及附表1至附表7。",
    "「その他の工業」向け算定指針の表紙と附表 1～7。",
  ),
  language: "zh",
  probe: PROBE,
  guide: {
    advice: [
      [
        "万Nm3 指 0 °C、101.325 kPa 下的 10,000 m3。燃气账单通常按 20 °C 计量，可用 GHG.CONVERT 换算。",
        "万Nm3 is 10,000 m3 at 0 °C and 101.325 kPa. Gas bills are commonly at 20 °C: GHG.CONVERT converts them.",
      ],
    ],
    edition: EDITION,
    unconfirmed: [GUIDELINE_UNSEEN],
    example: [
      "数据取自某企业 2020 年度的第三方核查报告；企业名称和日期为虚构。",
      "The figures are a real plant's for 2020, from its third-party verification report. The name and dates are made up.",
    ],
  },
  sizes: {
    otherFuels: size(t("Other fuels", "其它能源品种数", "その他の燃料の数"), 3, 50),
    carbonates: size(t("Carbonates", "碳酸盐种数", "炭酸塩の数"), 5, 100, 0),
    wastewater: size(t("Wastewater systems", "废水处理系统数", "排水処理設備の数"), 3, 50, 0),
    flare: size(t("Flare records", "火炬记录行数", "フレアの記録行数"), 24, 8784, 0),
    co2Recovery: size(
      t(
        "CO2 is recovered (1) or not (0)",
        "有 CO2 回收（1）或无（0）",
        "CO2 回収あり（1）・なし（0）",
      ),
      1,
      1,
      0,
    ),
  },
  results: () => [{ fields: { directResult: totals.direct, allResult: totals.all } }],
  sheets({ sizes, inputs }) {
    const hasMethane = sizes.wastewater + sizes.flare > 0 || inputs.methane !== undefined;
    const annexes = [
      fuelSheet(sizes.otherFuels),
      sizes.carbonates > 0 && carbonateSheet(sizes.carbonates),
      sizes.wastewater > 0 && wastewaterSheet(sizes.wastewater),
      hasMethane && methaneSheet(sizes.flare > 0),
      sizes.flare > 0 && flareSheet(sizes.flare),
      (sizes.co2Recovery > 0 || inputs.recovery !== undefined) && co2RecoverySheet,
      purchasedSheet,
    ].filter((sheet) => sheet !== false);
    return [cover, summarySheet(annexes), ...annexes];
  },
  example() {
    const source = say(DATA_SOURCES.default);
    const absent = ["carbonate", "wastewater", "selfUse", "supplied", "flared", "co2Recovered"];
    return {
      entity: say(["示例企业（虚构名称）", "Example plant (made-up name)"]),
      year: 2020,
      prepared: "2021-03-15",
      summary: absent.map((key) => ({ key, excluded: say(NOT_APPLICABLE) })),
      fuels: [{ key: "natural_gas", amount: 1.186, ncvSource: source, oxidationSource: source }],
      bought: [
        { key: "electricity", purchased: 5557.6, source },
        { key: "steam", purchased: 16938.7035, source },
      ],
      region: "华东",
      factorYear: 2012,
    };
  },
});
