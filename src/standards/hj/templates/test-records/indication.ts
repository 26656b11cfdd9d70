import { type Column, type TableBlock, ifReady, totalOf } from "../../../../sheets/form";
import {
  DATE,
  READING,
  type Subject,
  instrumentHead,
  parameterOf,
  scaleOf,
  siteHead,
} from "./head";
import { type TestRecord, conclusions, judged, limitsOf } from "./judging";

const LEVELS = ["20–30%", "50–60%", "80–100%"];
const DAYS = 3;
const WIDTH = { width: 20 };

/** Too few rows give no verdict. */
function fromRows(table: string, fewest: number, formula: string): string {
  return totalOf(table, `IF(SUMPRODUCT(--[${table}!ready])<${fewest},[!incomplete],${formula})`);
}

function gasesTable(
  table: string,
  errorOf: (nominal: string, readings: string) => string,
): TableBlock {
  const reading = (number: number): Column => ({
    ...READING,
    group: ["实测值", "Readings"],
    label: String(number),
  });
  const error = `IFERROR(INDEX(${errorOf("[@nominal]", "[@first..third]")},2,3),[!incomplete])`;
  return {
    table,
    columns: {
      level: { label: ["标准气体（占量程）", "Gas, of full scale"], ...WIDTH },
      nominal: { label: ["标称值", "Certified"], ...READING, min: 0, ...WIDTH },
      first: reading(1),
      second: reading(2),
      third: reading(3),
      mean: { label: ["平均值", "Mean"], formula: ifReady("@", "AVERAGE([@first..third])") },
      error: {
        label: ["示值误差", "Indication error"],
        format: "0.00%",
        formula: ifReady("@", error),
      },
    },
    rows: LEVELS.map((level) => ({ cells: { level } })),
  };
}

function responseTable(table: string): TableBlock {
  const seconds = { ...READING, unit: "s", min: 0, ...WIDTH };
  return {
    table,
    columns: {
      date: DATE,
      transport: { label: ["管路传输时间 T1", "Transport"], ...seconds },
      analyser: { label: ["仪表响应时间 T2", "Analyser"], ...seconds },
      both: {
        label: "T1+T2",
        unit: "s",
        format: "0.0",
        spill: ifReady(table, `[${table}.transport]+[${table}.analyser]`),
      },
    },
    rows: DAYS,
  };
}

export function indicationRecord(subject: Subject): TestRecord {
  const [gases, days] = [`${subject.id}Gases`, `${subject.id}Days`];
  const errorOf = (nominal: string, readings: string): string =>
    `HJ.INDICATION_ERROR(${nominal},${readings},${scaleOf(subject)},${parameterOf(subject)})`;
  const errors = `INDEX(${errorOf(`[${gases}.nominal]`, `[${gases}.first..third]`)},0,3)`;
  const worst = `LET(errors,${errors},IF(MAX(errors)>=-MIN(errors),MAX(errors),MIN(errors)))`;
  const response = `HJ.RESPONSE_TIME([${days}.analyser],[${days}.transport])`;
  const scope = `${parameterOf(subject)},${scaleOf(subject)},[standard]`;
  const findings = [
    judged(
      `${subject.id}Indication`,
      ["示值误差（最大）", "Worst indication error"],
      fromRows(gases, LEVELS.length, worst),
      limitsOf("indication_error", subject.id),
      scope,
    ),
    judged(
      `${subject.id}Response`,
      ["响应时间平均值", "Mean response time"],
      fromRows(days, DAYS, response),
      limitsOf("system_response"),
      `"${subject.id}",,[standard]`,
    ),
  ];
  const [zh, en] = subject.name;
  return {
    findings: findings.map((finding) => ({ ...finding, subject: subject.name })),
    sheet: {
      name: `示值误差 ${zh}`,
      title: [
        `${zh} 示值误差和系统响应时间检测`,
        `${en}: indication error and system response time`,
      ],
      blocks: [
        siteHead(gases),
        instrumentHead(gases, subject),
        gasesTable(gases, errorOf),
        {
          note: [
            "量程较小时，示值误差相对于满量程计算，否则相对于标称值。响应时间须测 3 天。",
            "On a small range the error is relative to full scale, otherwise to the certified value. The response time takes 3 days.",
          ],
        },
        responseTable(days),
        ...conclusions(findings),
      ],
    },
  };
}
