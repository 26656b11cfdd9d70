import { type TableBlock, grouped, ifReady, note, result } from "../../../../sheets/form";
import { type Subject, needsScale, needsUnit, parameterOf, recordHead, scaleOf } from "./head";
import { type TestRecord, conclusions, judged, limitsOf } from "./judging";
import { DATE, NOT_SECONDS, offScale, readiness, reading } from "./readings";

const LEVELS = ["20–30%", "50–60%", "80–100%"];
const DAYS = 3;
const width = 20;

function gasesTable(table: string, subject: Subject): TableBlock {
  const call = `HJ.INDICATION_ERROR([@nominal],[@first..third],${scaleOf(subject)},${parameterOf(subject)})`;
  const error = `IF([${table}State]=[!ready],INDEX(${call},2,3),"")`;
  const [first, second, third] = ["1", "2", "3"].map((label) => reading(label));
  return {
    table,
    columns: {
      level: { label: ["标准气体（占量程）", "Gas, of full scale"], width },
      nominal: reading(["标称值", "Certified"], { min: 0, width }),
      ...grouped(["实测值", "Readings"], { first, second, third }),
      mean: { label: ["平均值", "Mean"], formula: ifReady("AVERAGE([@first..third])") },
      error: { label: ["示值误差", "Indication error"], formula: error, format: "0.00%" },
    },
    doubts: offScale("[@nominal]", "[@nominal..third]", scaleOf(subject)),
    rows: LEVELS.map((level) => ({ cells: { level } })),
  };
}

const RESPONSE: Omit<TableBlock, "table"> = {
  label: ["系统响应时间", "System response time"],
  columns: {
    date: DATE,
    transport: reading(["管路传输时间 T1", "Transport"], { unit: "s", min: 0, width }),
    analyser: reading(["仪表响应时间 T2", "Analyser"], { unit: "s", min: 0, width }),
    both: result("T1+T2", "s", ifReady("[@transport]+[@analyser]"), "0.0"),
  },
  doubts: [["[@both]<5", NOT_SECONDS]],
  rows: DAYS,
};

export function indicationRecord(subject: Subject): TestRecord {
  const { id } = subject;
  const [gases, days] = [`${id}Gases`, `${id}Days`];
  const [highest, lowest] = ["MAX", "MIN"].map((name) => `${name}([${gases}.error])`);
  const results = [
    judged(gases, `${parameterOf(subject)},${scaleOf(subject)},[standard]`)(
      `${id}Indication`,
      ["示值误差（最大）", "Worst indication error"],
      `IF(${highest}>=-${lowest},${highest},${lowest})`,
      limitsOf("indication_error", id),
    ),
    judged(days, `"${id}",,[standard]`)(
      `${id}Response`,
      ["响应时间平均值", "Mean response time"],
      `HJ.RESPONSE_TIME([${days}.analyser],[${days}.transport])`,
      limitsOf("system_response"),
    ),
  ];
  const [zh, en] = subject.name;
  return {
    name: `示值误差 ${zh}`,
    title: [`${zh} 示值误差和系统响应时间检测`, `${en}: indication error and system response time`],
    step: ["标准气体的读数和响应时间。", "Read three gases, and time the response."],
    subject: subject.name,
    results,
    blocks: [
      recordHead(gases, subject),
      gasesTable(gases, subject),
      note([
        "量程较小时，示值误差相对于满量程计算，否则相对于标称值。响应时间须测 3 天。",
        "On a small range the error is relative to full scale, otherwise to the certified value. The response time takes 3 days.",
      ]),
      readiness(gases, LEVELS.length, needsScale(subject), ...needsUnit(subject)),
      { table: days, ...RESPONSE },
      readiness(days, DAYS),
      ...conclusions(results),
    ],
  };
}
