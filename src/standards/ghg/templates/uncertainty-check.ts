import { t } from "../../../core";
import {
  type FixedRow,
  type FormContext,
  type FormSheet,
  defineTemplate,
  firstOf,
  startedRows,
  unlisted,
  warning,
} from "../../../sheets/form";
import type { Inputs } from "../../../sheets/template";
import { CLAUSES_UNCONFIRMED } from "../relative";
import { tiers } from "../tables";
import { instrumentSheet, quantitySheet, streamSheet } from "./activity-sheets";
import { PERCENT } from "./columns";
import { emissionSheet, monteCarloSheet } from "./emission-sheets";

const RANKED = 6;

function rankedRow(rank: number): FixedRow {
  const known = "ISNUMBER([emissions.share])";
  const ranked = (values: string): { formula: string } => ({
    formula: `IF(COUNT([emissions.share])<${rank},"",INDEX(SORTBY(${values},IF(${known},[emissions.share],-1),-1),${rank}))`,
  });
  return {
    cells: {
      source: { ...ranked('TRIM([emissions.stream]&" "&[emissions.gas])'), words: true },
      tonnes: ranked("[emissions.tonnes]"),
      absolute: ranked("[emissions.absolute]"),
      share: ranked("[emissions.share]"),
    },
  };
}

function summarySheet({ say }: Pick<FormContext<string>, "say">): FormSheet {
  const tonnes = { unit: "tCO2e", format: "#,##0.0" };
  const asked = 'SUMPRODUCT(--([streams.required]<>""))';
  const leftOut = `SUMPRODUCT([streams!started]*${unlisted("[streams.name]", "[emissions.stream]")})`;
  const ofD = (column: string): string =>
    `IF(${leftOut}*${startedRows("emissions")}>0,[!incomplete],[emissions.${column}:total])`;
  return {
    name: "Summary",
    title: ["Uncertainty assessment", "不确定度评估"],
    blocks: [
      {
        fields: {
          installation: { label: ["Installation", "设施名称"], input: "text" },
          year: { label: ["Year", "年度"], input: "whole", min: 2000, max: 2100 },
          preparedBy: { label: ["Prepared by", "编制人"], input: "text" },
          date: { label: ["Date", "日期"], input: "date" },
        },
      },
      { heading: ["Results, at 95% confidence", "结果（95% 置信水平）"] },
      {
        fields: {
          total: { label: ["Total emissions", "排放总量"], ...tonnes, formula: ofD("tonnes") },
          absolute: {
            label: ["Absolute uncertainty", "绝对不确定度"],
            ...tonnes,
            unit: "± tCO2e",
            formula: ofD("absolute"),
          },
          propagated: {
            label: ["Uncertainty, propagated (D)", "不确定度：误差传递（D 表）"],
            format: PERCENT.format,
            headline: true,
            formula: ofD("combined"),
          },
          simulated: {
            label: ["Uncertainty, Monte Carlo (E)", "不确定度：蒙特卡洛模拟（E 表）"],
            format: PERCENT.format,
            headline: true,
            formula:
              "IF(ISNUMBER([propagated]),IFERROR([simulation.simulated:uncertainty],[!incomplete]),[propagated])",
          },
          covered: {
            label: ["Every stream of C is in D", "C 表的源流均已列入 D 表"],
            words: true,
            formula: `IF(${startedRows("streams")}=0,"",IF(${leftOut}=0,"✓",${warning(say(["some are missing", "有遗漏"]))}))`,
          },
          tiersMet: {
            label: ["Required tiers are met (C)", "满足要求的层级（C 表）"],
            words: true,
            formula: firstOf(
              [
                [`${asked}=0`, '""'],
                ["SUMPRODUCT(--([streams.met]=[!incomplete]))>0", "[!incomplete]"],
                [`SUMPRODUCT(--([streams.met]="✓"))=${asked}`, '"✓"'],
              ],
              warning(say(["not all", "未全部满足"])),
            ),
          },
        },
      },
      { heading: ["Largest contributors", "主要不确定度来源"] },
      {
        table: "ranking",
        rows: Array.from({ length: RANKED }, (_, at) => rankedRow(at + 1)),
        columns: {
          source: { label: ["Source stream and gas", "源流及气体"], width: 44 },
          tonnes: { label: ["Emissions", "排放量"], ...tonnes, width: 24 },
          absolute: { label: ["Uncertainty", "不确定度"], ...tonnes, unit: "± tCO2e", width: 24 },
          share: { label: ["Share of variance", "方差贡献率"], format: "0.0%", width: 24 },
        },
      },
      {
        chart: ["Who contributes to the uncertainty", "各源流对不确定度的贡献"],
        type: "column",
        series: [
          { name: ["Share of variance", "方差贡献率"], x: "ranking.source", y: "ranking.share" },
        ],
      },
    ],
  };
}

function example({ say }: Pick<FormContext<string>, "say">): Inputs {
  const [gas, coal, oil] = [
    say(["Natural gas", "天然气"]),
    say(["Coal", "煤"]),
    say(["Fuel oil", "燃料油"]),
  ];
  const type = tiers.row("fuel").label.en;
  const certified = { evidence: "Certificate", calibrated: "2025-03-10" };
  const gasInlet = { place: "Gas inlet", ...certified };
  const tank = { place: "Oil tank", evidence: "Data sheet" };
  const expanded = { distribution: "expanded" };
  return {
    installation: say(["Example works (made up)", "示例工厂（虚构）"]),
    year: 2025,
    preparedBy: say(["Energy department", "能源部"]),
    date: "2026-02-16",
    instruments: [
      { id: "G1", type: "Turbine meter", error: 0.01, corrector: "V1", ...gasInlet },
      { id: "V1", type: "Volume corrector", error: 0.005, ...expanded, ...gasInlet },
      {
        id: "W1",
        type: "Weighbridge",
        place: "Main gate",
        error: 0.005,
        factor: 2,
        ...expanded,
        ...certified,
      },
      {
        id: "B1",
        type: "Belt weigher",
        place: "Coal dispatch",
        error: 0.01,
        load: 0.6,
        ...certified,
      },
      { id: "F1", type: "Oil flow meter", error: 0.02, density: "D1", ...tank },
      { id: "D1", type: "Density", error: 0.015, ...expanded, ...tank },
    ],
    quantities: [
      { stream: gas, instrument: "G1", quantity: 9000 },
      { stream: coal, instrument: "W1", quantity: 12_000 },
      { stream: coal, instrument: "B1", quantity: -500 },
      { stream: oil, instrument: "F1", quantity: 3000 },
    ],
    streams: [
      { name: gas, type, unit: "1000 Nm3", required: 4 },
      { name: coal, type, unit: "t", opening: 800, closing: 600, ofStock: 0.1, required: 3 },
      { name: oil, type, unit: "t", required: 3 },
    ],
    emissions: [
      { stream: gas, gas: "CO2", tonnes: 18_000, factor: 0.01 },
      { stream: coal, gas: "CO2", tonnes: 28_000, factor: 0.02 },
      { stream: oil, gas: "CO2", tonnes: 9400, factor: 0.02 },
    ],
  };
}

export const uncertaintyCheck = defineTemplate({
  id: "uncertainty-check",
  title: t("Uncertainty check", "不确定度核查", "不確かさの確認"),
  summary: t(
    "From instruments and stocks to tiers and the uncertainty of the total, with Monte Carlo.",
    "由计量器具和库存求层级及排放总量的不确定度，含蒙特卡洛模拟。",
    "計器と在庫からティアと総排出量の不確かさを求めます。モンテカルロ法付き。",
  ),
  language: "en",
  guide: {
    steps: [
      [
        "List the instruments in A and the source streams in C. Then give each stream's metered quantities in B and its emissions in D. E and the summary follow.",
        "先在 A 表列出计量器具、在 C 表列出源流，再在 B 表填写各源流的计量数据、在 D 表填写排放量。E 表和汇总随之得出。",
      ],
      [
        "Every uncertainty is relative and expanded: half the 95% interval over the value. Type it with its % sign.",
        "不确定度均为相对扩展不确定度，即 95% 区间的半宽除以量值，请带 % 输入。",
      ],
    ],
    edition: [
      "No form is prescribed; the layout is our own. Tier limits are those of Regulation (EU) 2018/2066, annexes II and VIII. Propagation and simulation follow approaches 1 and 2 of the 2006 IPCC Guidelines.",
      "没有规定格式，本表版式为自行设计。层级限值取自欧盟条例 2018/2066 附件 II 和 VIII；误差传递和模拟采用《2006 年 IPCC 指南》的方法 1 和方法 2。",
    ],
    unconfirmed: [
      [CLAUSES_UNCONFIRMED.en, CLAUSES_UNCONFIRMED.zh],
      [
        "An in-service factor of 2 for a calibration result, where nothing better is known, is recalled from that guidance and unconfirmed.",
        "无更好依据时校准结果的使用条件系数取 2，此值凭记忆引自该指导文件，未经确认。",
      ],
    ],
    example: [
      "The plant and all its figures are made up. Its fuel oil misses the tier required, to show the warning.",
      "工厂及全部数据均为虚构。其中燃料油未达到要求的层级，用以展示警告。",
    ],
  },
  sizes: {
    instruments: { label: t("Instruments", "计量器具数", "計器の数"), default: 10, max: 200 },
    quantities: {
      label: t("Metered quantities", "计量数据行数", "計量値の行数"),
      default: 10,
      max: 300,
    },
    streams: { label: t("Source streams", "源流数", "ソースストリームの数"), default: 6, max: 100 },
    emissions: {
      label: t("Rows of emissions", "排放量行数", "排出量の行数"),
      default: 8,
      max: 200,
    },
  },
  sheets: (context) => [
    summarySheet(context),
    instrumentSheet(context),
    quantitySheet(context),
    streamSheet(context),
    emissionSheet(context),
    monteCarloSheet(),
  ],
  example,
});
