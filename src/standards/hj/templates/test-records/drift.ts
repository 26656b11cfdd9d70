import {
  type Column,
  type Field,
  type FixedRow,
  type FormSheet,
  type Label,
  choice,
  guarded,
  ifReady,
  result,
} from "../../../../sheets/form";
import { GASES, PM, type Subject, needsScale, recordHead, scaleOf, siteHead } from "./head";
import {
  FAIL,
  LIMIT,
  PASS,
  type TestRecord,
  VERDICT,
  basis,
  conclusions,
  formatsOf,
  judged,
  limitsOf,
  overall,
} from "./judging";
import { DATE, TIME, figure, offScale, readiness, reading } from "./readings";

const POINTS = [
  { id: "zero", zh: "零点", en: "Zero", symbol: "Z" },
  { id: "span", zh: "量程", en: "Span", symbol: "S" },
] as const;

function yesOrNo(label: Label): Column {
  return { ...choice(label, ["是", "否"], 12), nextYear: "clear" };
}

export function driftRecord(subject: Subject, rows: number): TestRecord {
  const [table, scale] = [`${subject.id}Drift`, scaleOf(subject)];
  const limits = limitsOf("field_drift", subject === PM ? "pm" : "gas");
  const judge = judged(table, `"${subject.id}",,[standard]`);
  const columns: Record<string, Column> = { date: DATE, time: TIME };
  const largest: Record<string, Field> = {};
  const results = POINTS.map(({ id, zh, en, symbol }) => {
    const look = { group: [`${zh}读数`, `${en} reading`] as const, width: 10 };
    columns[`${id}Before`] = reading([`起始 ${symbol}0`, "Start"], look);
    columns[`${id}After`] = reading([`最终 ${symbol}i`, "End"], look);
    const change = `[@${id}After]-[@${id}Before]`;
    columns[`${id}Change`] = result([`${zh}读数变化`, "Change"], "", ifReady(change));
    columns[`${id}Adjusted`] = yesOrNo([`校准${zh}否`, "Adjusted?"]);
    const over = (full: string): string =>
      `HJ.DRIFT([${table}.${id}Before],[${table}.${id}After],${full})`;
    // Over a full scale of 1, the drift is the change itself.
    const label: Label = [`${zh}读数变化最大值`, `Largest ${id} change`];
    largest[`${table}_${id}Change`] = figure(table, label, over("1"));
    return judge(`${table}_${id}`, [`${zh}漂移`, `${en} drift`], over(scale), limits);
  });
  if (subject === PM) columns.cleaned = yesOrNo(["清洁镜头否", "Lens cleaned?"]);
  const [zh, en] = subject.name;
  return {
    name: `漂移 ${zh}`,
    title: [`${zh} 零点和量程漂移检测`, `${en}: zero and span drift`],
    step: ["每次检测的零点和量程读数。", "Give each run's zero and span readings."],
    subject: subject.name,
    results,
    blocks: [
      recordHead(table, subject),
      {
        table,
        columns,
        rows,
        doubts: offScale("[@spanBefore]", "[@spanBefore..spanAfter]", scale),
      },
      readiness(table, 1, needsScale(subject)),
      { fields: largest, across: 2 },
      ...conclusions(results),
    ],
  };
}

/** An analyser's two lines. The second takes the first's full scale unless it has its own. */
function analyserRows({ id, name: subject }: Subject): FixedRow[] {
  const lacks = (kind: string): FixedRow["doubts"] => [
    [`[referenceDrift.status:${id}_${kind}]=""`, ["缺少另一种气体", "the other gas is missing"]],
  ];
  const first = `[referenceDrift.scale:${id}_zero]`;
  const used = { formula: ifReady(`IF([@scale]="",${first},[@scale])`) };
  return [
    { key: `${id}_zero`, doubts: lacks("span"), cells: { subject, gas: ["零气", "Zero gas"] } },
    {
      key: `${id}_span`,
      doubts: lacks("zero"),
      faults: [[`[@scale]&${first}=""`, ["缺少量程", "no full scale"]]],
      cells: {
        subject,
        gas: ["标准气体", "Standard gas"],
        scale: { input: "number", min: 0 },
        used,
      },
    },
  ];
}

export function referenceDriftSheet(): FormSheet {
  const limits = limitsOf("reference_drift");
  const formats = formatsOf(limits[0]);
  const columns: Record<string, Column> = guarded(ifReady, {
    subject: { label: ["污染物名称", "Measurand"], width: 13 },
    gas: { label: ["气体", "Gas"], width: 15 },
    scale: reading(["参比仪器量程", "Its full scale"], { min: 0 }),
    before: reading(["采样前", "Before sampling"]),
    after: reading(["采样后", "After sampling"]),
    used: result(["采用的量程（留空同零气）", "Used (blank: as for zero gas)"], "", "[@scale]"),
    drift: result(["漂移", "Drift"], "", "HJ.DRIFT([@before],[@after],[@used])", formats.result),
    limit: result(LIMIT, "", 'HJ.LIMIT("reference_drift")', formats.limit),
    verdict: result(VERDICT, "", `IF(HJ.CHECK([@drift],"reference_drift"),${PASS},${FAIL})`),
  });
  return {
    name: "参比仪器漂移",
    title: ["参比仪器漂移记录", "Drift of the reference analyser"],
    step: ["参比仪器在采样前后的读数。", "Give its readings before and after sampling."],
    blocks: [
      siteHead("referenceDrift"),
      { table: "referenceDrift", columns, rows: GASES.flatMap(analyserRows) },
      { across: 3, fields: { referenceDriftVerdict: overall("referenceDrift.verdict") } },
      basis(limits),
    ],
  };
}
