import {
  type Column,
  type Field,
  type FormSheet,
  type Label,
  ifReady,
  totalOf,
} from "../../../../sheets/form";
import {
  DATE,
  GASES,
  PM,
  READING,
  type Subject,
  TIME,
  instrumentHead,
  scaleOf,
  siteHead,
} from "./head";
import {
  LIMIT,
  type TestRecord,
  VERDICT,
  basis,
  conclusions,
  formatsOf,
  judged,
  limitsOf,
  overall,
  verdictOf,
} from "./judging";

const POINTS = [
  { id: "zero", zh: "零点", en: "Zero", symbol: "Z" },
  { id: "span", zh: "量程", en: "Span", symbol: "S" },
] as const;

function yesOrNo(label: Label): Column {
  return { label, input: ["是", "否"], width: 12 };
}

export function driftRecord(subject: Subject, rows: number): TestRecord {
  const table = `${subject.id}Drift`;
  const readings = (point: string): string => `[${table}.${point}Before],[${table}.${point}After]`;
  const columns: Record<string, Column> = { date: { ...DATE, width: 12 }, time: TIME };
  const largest: Record<string, Field> = {};
  for (const { id, zh, en, symbol } of POINTS) {
    const reading = { ...READING, group: [`${zh}读数`, `${en} reading`] as const, width: 10 };
    columns[`${id}Before`] = { ...reading, label: [`起始 ${symbol}0`, "Start"] };
    columns[`${id}After`] = { ...reading, label: [`最终 ${symbol}i`, "End"] };
    columns[`${id}Change`] = {
      label: [`${zh}读数变化`, "Change"],
      spill: ifReady(table, `[${table}.${id}After]-[${table}.${id}Before]`),
    };
    columns[`${id}Adjusted`] = yesOrNo([`校准${zh}否`, "Adjusted?"]);
    largest[`${table}_${id}Change`] = {
      label: [`${zh}读数变化最大值`, `Largest ${id} change`],
      // Over a full scale of 1, the drift is the change itself.
      formula: totalOf(table, `HJ.DRIFT(${readings(id)},1)`),
    };
  }
  if (subject === PM) columns.cleaned = yesOrNo(["清洁镜头否", "Lens cleaned?"]);

  const limits = limitsOf("field_drift", subject === PM ? "pm" : "gas");
  const findings = POINTS.map(({ id, zh, en }) => {
    const drift = totalOf(table, `HJ.DRIFT(${readings(id)},${scaleOf(subject)})`);
    const finding = judged(
      `${table}_${id}`,
      [`${zh}漂移`, `${en} drift`],
      drift,
      limits,
      `"${subject.id}",,[standard]`,
    );
    return { ...finding, subject: subject.name };
  });
  const [zh, en] = subject.name;
  const blocks = [
    siteHead(table),
    instrumentHead(table, subject),
    { table, columns, rows },
    { fields: largest, across: 2 },
    ...conclusions(findings),
  ];
  return {
    findings,
    sheet: {
      name: `漂移 ${zh}`,
      title: [`${zh} 零点和量程漂移检测`, `${en}: zero and span drift`],
      blocks,
    },
  };
}

export function referenceDriftSheet(): FormSheet {
  const limits = limitsOf("reference_drift");
  const formats = formatsOf(limits[0]);
  const ifKnown = (formula: string): string =>
    `IF(ISNUMBER([@drift]),IFERROR(${formula},[!incomplete]),[@drift])`;
  const kinds = { zero: ["零气", "Zero gas"], span: ["标准气体", "Standard gas"] } as const;
  return {
    name: "参比仪器漂移",
    title: ["参比仪器漂移记录", "Drift of the reference analyser"],
    blocks: [
      siteHead("referenceDrift"),
      {
        table: "referenceDrift",
        columns: {
          subject: { label: ["污染物名称", "Measurand"], width: 13 },
          gas: { label: ["气体", "Gas"], width: 15 },
          scale: { label: ["参比仪器量程", "Its full scale"], ...READING, min: 0 },
          before: { label: ["采样前", "Before sampling"], ...READING },
          after: { label: ["采样后", "After sampling"], ...READING },
          drift: {
            label: ["漂移", "Drift"],
            format: formats.result,
            formula: ifReady("@", "IFERROR(HJ.DRIFT([@before],[@after],[@scale]),[!incomplete])"),
          },
          limit: {
            label: LIMIT,
            format: formats.limit,
            formula: ifKnown('HJ.LIMIT("reference_drift")'),
          },
          verdict: {
            label: VERDICT,
            formula: ifKnown(verdictOf('HJ.CHECK([@drift],"reference_drift")')),
          },
        },
        rows: GASES.flatMap(({ id, name }) =>
          Object.entries(kinds).map(([kind, gas]) => ({
            key: `${id}_${kind}`,
            cells: { subject: name, gas },
          })),
        ),
      },
      {
        across: 3,
        fields: {
          referenceDriftVerdict: {
            label: ["结论", "Conclusion"],
            formula: overall("[referenceDrift.verdict]", bothGasesOfEachAnalyser()),
          },
        },
      },
      basis(limits),
    ],
  };
}

/** How many verdicts are due: two for each analyser that has any, and one for each added row. */
function bothGasesOfEachAnalyser(): string {
  const used = GASES.map(
    ({ id }) => `2*([referenceDrift.verdict:${id}_zero]&[referenceDrift.verdict:${id}_span]<>"")`,
  );
  return `MAX(${used.join("+")},SUMPRODUCT(--[referenceDrift!started]))`;
}
