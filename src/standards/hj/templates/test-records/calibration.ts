/** The calibration of a particulate CEMS against the reference method (Annex C). */
import {
  type ChartBlock,
  type Column,
  type Field,
  type Label,
  type TableBlock,
  ifFilled,
  totalOf,
} from "../../../../sheets/form";
import { DATE, PM, READING, TIME, instrumentHead, scaleOf, siteHead } from "./head";
import {
  type Finding,
  type TestRecord,
  VERDICT,
  conclusions,
  judged,
  limitsOf,
  verdictOf,
} from "./judging";

const CALL = `HJ.PM_CORRELATION([calibration.reference],[calibration.cems],[emissionLimit],${scaleOf(PM)},[standard])`;

/** A figure of HJ.PM_CORRELATION, by the label in its result. */
function figure(label: string, use = (value: string): string => value): string {
  return totalOf(
    "calibration",
    `LET(result,${CALL},${use(`XLOOKUP("${label}",INDEX(result,0,1),INDEX(result,0,2))`)})`,
  );
}

function samples(rows: number): TableBlock {
  const amount = { input: "number", min: 0, width: 13 } as const;
  const [weight, volume] = ["[calibration.weight]", "[calibration.volume]"];
  return {
    table: "calibration",
    columns: {
      date: DATE,
      time: TIME,
      number: { label: ["序号", "No."], input: "whole", width: 13 },
      filter: { label: ["滤筒/滤膜编号", "Filter no."], input: "text", width: 15 },
      weight: { label: ["颗粒物重", "Mass"], unit: "mg", ...amount },
      volume: { label: ["标况体积", "Volume"], unit: "NL", ...amount },
      dry: {
        label: ["标干浓度", "Dry, standard"],
        unit: "mg/m³",
        format: "0.0",
        spill: `IF(${weight}&${volume}="","",IF(${weight}="",[!incomplete],IFERROR(1000*${weight}/${volume},[!incomplete])))`,
      },
      reference: { label: ["工况浓度", "In the stack"], unit: "mg/m³", ...READING, min: 0 },
      cems: { label: ["CEMS测定值", "CEMS reading"], ...READING },
    },
    rows,
  };
}

const STATISTICS: Record<string, Field> = {
  pairs: { label: ["数据对数", "Pairs"], format: "0", formula: figure("Pairs") },
  referenceMean: { label: ["参比方法平均值", "Reference mean"], formula: figure("Reference mean") },
  cemsMean: { label: ["CEMS平均值", "CEMS mean"], formula: figure("CEMS mean") },
  slope: { label: ["斜率", "Slope"], format: "0.0000", headline: true, formula: figure("Slope") },
  intercept: {
    label: ["截距", "Intercept"],
    format: "0.0000",
    headline: true,
    formula: figure("Intercept"),
  },
  equation: {
    label: ["一元线性方程", "Line"],
    formula:
      'IF(ISNUMBER([slope]),"y = "&TEXT([slope],"0.000")&"x "&IF([intercept]<0,"− ","+ ")&TEXT(ABS([intercept]),"0.00"),[slope])',
  },
  standardError: { label: ["回归标准误差", "Standard error"], formula: figure("SE") },
  ci: { label: ["置信区间半宽", "CI"], unit: "mg/m³", formula: figure("CI") },
  ti: { label: ["允许区间半宽", "TI"], unit: "mg/m³", formula: figure("TI") },
};

const LINES = [
  { id: "line", name: ["校准曲线", "Line"], offset: "", color: "#1F3A4D", mark: "line" },
  { id: "upperCi", name: "+CI", offset: "+[ci]", color: "#2E8B57", mark: "dashed" },
  { id: "lowerCi", name: "−CI", offset: "-[ci]", color: "#2E8B57", mark: "dashed" },
  { id: "upperTi", name: "+TI", offset: "+[ti]", color: "#C4432B", mark: "dashed" },
  { id: "lowerTi", name: "−TI", offset: "-[ti]", color: "#C4432B", mark: "dashed" },
] as const;

const CEMS_READING: Label = ["CEMS测定值", "CEMS reading"];

const chart: ChartBlock = {
  chart: ["校准曲线及其置信区间和允许区间", "Calibration line, CI and TI"],
  type: "scatter",
  xTitle: CEMS_READING,
  yTitle: ["参比方法", "Reference (mg/m³)"],
  series: [
    { name: ["数据对", "Pairs"], x: "calibration.cems", y: "calibration.reference" },
    ...LINES.map(({ id, name, color, mark }) => ({
      name,
      color,
      mark,
      x: "ends.x",
      y: `ends.${id}`,
    })),
  ],
};

function lineEnds(): TableBlock {
  const lines = LINES.map(({ id, name, offset }): [string, Column] => [
    id,
    { label: name, width: 13, formula: ifFilled(["[@x]"], `[intercept]+[slope]*[@x]${offset}`) },
  ]);
  return {
    table: "ends",
    columns: { x: { label: CEMS_READING, width: 14 }, ...Object.fromEntries(lines) },
    rows: ["MIN", "MAX"].map((end) => ({
      cells: { x: { formula: `IF(ISNUMBER([slope]),${end}([calibration.cems]),"")` } },
    })),
  };
}

function findings(): Finding[] {
  const ratio = (id: string, label: Finding["label"], test: string): Finding =>
    judged(
      `${id}Ratio`,
      label,
      figure(`${id.toUpperCase()} ratio`),
      limitsOf(test),
      '"pm",,[standard]',
    );
  const r = judged(
    "correlation",
    ["相关系数", "Correlation"],
    figure("r"),
    limitsOf("correlation"),
    '"pm"',
  );
  // The tier depends on the standard, and a falling line fails however close its points lie.
  const own = {
    correlationLimit: { ...r.fields.correlationLimit, formula: figure("r limit") },
    correlationVerdict: {
      label: VERDICT,
      formula: `IF(ISNUMBER([correlation]),${verdictOf("AND([slope]>0,[correlation]>=[correlationLimit])")},[correlation])`,
    },
  };
  return [
    { ...r, fields: { ...r.fields, ...own }, means: ["[referenceMean]", "[cemsMean]"] },
    ratio("ci", ["置信区间半宽", "CI ratio"], "confidence_interval"),
    ratio("ti", ["允许区间半宽", "TI ratio"], "tolerance_interval"),
  ];
}

export function calibrationRecord(rows: number): TestRecord {
  const found = findings();
  const inputs = {
    emissionLimit: {
      label: ["排放限值", "Limit, if any"],
      unit: "mg/m³",
      input: "number",
      min: 0,
    },
  } as const;
  const conclusion = {
    label: ["结论", "Conclusion"] as const,
    headline: true,
    formula: figure("Pass", verdictOf),
  };
  return {
    findings: found.map((finding) => ({ ...finding, subject: PM.name })),
    sheet: {
      name: "颗粒物校准",
      title: [
        "参比方法校准颗粒物CEMS",
        "Calibration of a particulate CEMS by the reference method",
      ],
      blocks: [
        siteHead("calibration"),
        instrumentHead("calibration", PM, true),
        samples(rows),
        {
          note: [
            "至少 15 对（未经确认）。工况浓度 = 标干浓度 ÷ HJ.STANDARD_CONC(1, 大气压, 静压, 温度, 湿度)。区间半宽相对于参比方法平均值；填写排放限值（工况）时，相对于二者中的较大者。",
            "At least 15 pairs (unconfirmed). In the stack = dry ÷ HJ.STANDARD_CONC(1, barometric, static, temperature, moisture). The ratios are of the reference mean, or of the emission limit (at stack conditions) if that is larger.",
          ],
        },
        { fields: { ...STATISTICS, ...inputs }, across: 3 },
        ...conclusions(found),
        { fields: { calibrationVerdict: conclusion }, across: 3 },
        chart,
        { note: ["图中各直线的端点", "The ends of the chart's lines"] },
        lineEnds(),
      ],
    },
  };
}
