/** The calibration of a particulate CEMS against the reference method (Annex C). */
import {
  type ChartBlock,
  type Column,
  type Field,
  type Label,
  type TableBlock,
  byId,
  hint,
  ifFilled,
  note,
  result,
  whole,
} from "../../../../sheets/form";
import { PM, recordHead, scaleOf } from "./head";
import {
  CONCLUSION,
  type Judged,
  type TestRecord,
  conclusions,
  judged,
  limitsOf,
  verdict,
} from "./judging";
import { DATE, TIME, entry, figure, readiness, reading } from "./readings";

const table = "calibration";
const CALL = `HJ.PM_CORRELATION([calibration.reference],[calibration.cems],[emissionLimit],${scaleOf(PM)},[standard])`;
/** The rows of its result. */
const ROWS = "n x y Sxx Sxy Syy slope intercept SE t k CI CI% TI TI% r pearson limit pass";

function picked(row: string): string {
  return `INDEX(${CALL},${ROWS.split(" ").indexOf(row) + 1},2)`;
}

const AMOUNT = { input: "number", min: 0, width: 13 } as const;
const CEMS_READING: Label = ["CEMS测定值", "CEMS reading"];
const DRY =
  'IF([@weight]&[@volume]="","",IF(AND(COUNT([@weight..volume])=2,[@volume]>0),1000*[@weight]/[@volume],[!incomplete]))';

const columns: Record<string, Column> = {
  date: DATE,
  time: TIME,
  number: { ...whole(["序号", "No."]), width: 13 },
  filter: entry(["滤筒/滤膜编号", "Filter no."], 15),
  weight: { label: ["颗粒物重", "Mass"], unit: "mg", ...AMOUNT },
  volume: { label: ["标况体积", "Volume"], unit: "NL", ...AMOUNT, usual: { min: 10 } },
  dry: result(["标干浓度", "Dry, standard"], "mg/m³", DRY, "0.0"),
  reference: reading(["工况浓度", "In the stack"], { unit: "mg/m³", min: 0, usual: { max: 2000 } }),
  cems: reading(CEMS_READING),
};

const fields: Record<string, Field> = {
  pairs: figure(table, ["数据对数", "Pairs"], picked("n"), "0"),
  referenceMean: figure(table, ["参比方法平均值", "Reference mean"], picked("y")),
  cemsMean: figure(table, ["CEMS平均值", "CEMS mean"], picked("x")),
  slope: { ...figure(table, ["斜率", "Slope"], picked("slope"), "0.0000"), headline: true },
  intercept: {
    ...figure(table, ["截距", "Intercept"], picked("intercept"), "0.0000"),
    headline: true,
  },
  equation: {
    label: ["一元线性方程", "Line"],
    formula:
      'IF(ISNUMBER([slope]),"y = "&FIXED([slope],3)&"x "&IF([intercept]<0,"− ","+ ")&FIXED(ABS([intercept]),2),[slope])',
  },
  standardError: figure(table, ["回归标准误差", "Standard error"], picked("SE")),
  ci: { ...figure(table, ["置信区间半宽", "CI"], picked("CI")), unit: "mg/m³" },
  ti: { ...figure(table, ["允许区间半宽", "TI"], picked("TI")), unit: "mg/m³" },
  emissionLimit: {
    label: ["排放限值", "Limit, if any"],
    ...{ ...AMOUNT, unit: "mg/m³", nextYear: "keep", usual: { max: 500 } },
  },
};

const LINES = [
  { id: "line", name: ["校准曲线", "Line"], offset: "", color: "#1F3A4D", mark: "line" },
  { id: "upperCi", name: "+CI", offset: "+[ci]", color: "#2E8B57", mark: "dashed" },
  { id: "lowerCi", name: "−CI", offset: "-[ci]", color: "#2E8B57", mark: "dashed" },
  { id: "upperTi", name: "+TI", offset: "+[ti]", color: "#C4432B", mark: "dashed" },
  { id: "lowerTi", name: "−TI", offset: "-[ti]", color: "#C4432B", mark: "dashed" },
] as const;

const chart: ChartBlock = {
  chart: ["校准曲线及其置信区间和允许区间", "Calibration line, CI and TI"],
  type: "scatter",
  xTitle: CEMS_READING,
  yTitle: ["参比方法", "Reference (mg/m³)"],
  series: [
    { name: ["数据对", "Pairs"], x: "calibration.cems", y: "calibration.reference" },
    ...LINES.map((line) => ({ ...line, x: "ends.x", y: `ends.${line.id}` })),
  ],
};

const lineEnds: TableBlock = {
  table: "ends",
  working: true,
  columns: {
    x: { label: CEMS_READING, width: 14 },
    ...byId(LINES, ({ name, offset }) => ({
      label: name,
      formula: ifFilled(["[@x]"], `[intercept]+[slope]*[@x]${offset}`),
    })),
  },
  rows: ["MIN", "MAX"].map((end) => ({
    cells: { x: { formula: `IF(ISNUMBER([slope]),${end}([calibration.cems]),"")` } },
  })),
};

function judgedResults(): Judged[] {
  const judge = judged(table, '"pm",,[standard]');
  const r = judge("correlation", ["相关系数", "Correlation"], picked("r"), limitsOf("correlation"));
  // The tier depends on the standard, and a falling line fails however close its points lie.
  const { label, format } = r.fields.correlationLimit;
  const own = {
    correlationLimit: figure(table, label, picked("limit"), format),
    correlationVerdict: verdict(table, "AND([slope]>0,[correlation]>=[correlationLimit])"),
  };
  return [
    { ...r, fields: { ...r.fields, ...own }, means: ["[referenceMean]", "[cemsMean]"] },
    judge("ciRatio", ["置信区间半宽", "CI ratio"], picked("CI%"), limitsOf("confidence_interval")),
    judge("tiRatio", ["允许区间半宽", "TI ratio"], picked("TI%"), limitsOf("tolerance_interval")),
  ];
}

export function calibrationRecord(rows: number): TestRecord {
  const results = judgedResults();
  const conclusion = { ...verdict(table, picked("pass")), label: CONCLUSION, headline: true };
  return {
    name: "颗粒物校准",
    title: ["参比方法校准颗粒物CEMS", "Calibration of a particulate CEMS by the reference method"],
    step: ["各样品的浓度和 CEMS 测定值。", "Give each sample's concentration and CEMS reading."],
    subject: PM.name,
    results,
    blocks: [
      recordHead(table, PM, true),
      hint([
        "工况浓度 = 标干浓度 ÷ HJ.STANDARD_CONC(1, 大气压, 静压, 温度, 湿度)。",
        "In the stack = dry ÷ HJ.STANDARD_CONC(1, barometric, static, temperature, moisture).",
      ]),
      { table, columns, rows },
      note([
        "至少 15 对（未经确认）。区间半宽相对于参比方法平均值；填写排放限值（工况）时，相对于二者中的较大者。",
        "At least 15 pairs (unconfirmed). The ratios are of the reference mean, or of the emission limit (at stack conditions) if that is larger.",
      ]),
      readiness(table, 15),
      { fields, across: 3 },
      ...conclusions(results),
      { fields: { calibrationVerdict: conclusion }, across: 3 },
      chart,
      { note: ["图中各直线的端点", "The ends of the chart's lines"], working: true },
      lineEnds,
    ],
  };
}
