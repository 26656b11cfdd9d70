/** Comparisons of the CEMS with the reference method. */
import {
  type Block,
  type Column,
  type Field,
  type Label,
  type TableBlock,
  ifReady,
  inPoints,
  totalOf,
} from "../../../../sheets/form";
import {
  DATE,
  READING,
  type Subject,
  TIME,
  instrumentHead,
  parameterOf,
  siteHead,
  unitOf,
} from "./head";
import {
  type Finding,
  LIMIT,
  type TestRecord,
  VERDICT,
  conclusions,
  limitsOf,
  verdictOf,
} from "./judging";

const WIDTH = { width: 21 };

/** The figures of HJ.ACCURACY, by their row in its result. */
const FIGURES = {
  Reference: { row: 2, label: ["参比方法平均值", "Reference mean"] },
  Cems: { row: 3, label: ["CEMS平均值", "CEMS mean"] },
  Absolute: { row: 4, label: ["绝对误差", "Absolute error"] },
  Relative: { row: 5, label: ["相对误差", "Relative error"], format: "0.00%" },
  Deviation: { row: 6, label: ["标准偏差", "SD of differences"] },
  Confidence: { row: 7, label: ["置信系数", "Confidence coeff."] },
  Accuracy: { row: 8, label: ["相对准确度", "Relative accuracy"], format: "0.00%" },
} as const satisfies Record<string, { row: number; label: Label; format?: string }>;
const [CRITERION, LIMIT_ROW, PASS_ROW] = [9, 10, 11];

function pairsTable(
  table: string,
  first: Record<string, Column>,
  labels: readonly [Label, Label],
  rows: number,
): TableBlock {
  return {
    table,
    columns: {
      ...first,
      time: { ...TIME, ...WIDTH },
      reference: { label: labels[0], ...READING, ...WIDTH },
      cems: { label: labels[1], ...READING, ...WIDTH },
      difference: {
        label: ["数据对差 = B − A", "Difference"],
        ...WIDTH,
        spill: ifReady(table, `[${table}.cems]-[${table}.reference]`),
      },
    },
    rows,
  };
}

/** The statistics of one subject's pairs, and the finding on whichever of them its tier judges. */
function comparison(
  subject: Subject,
  shown: readonly (keyof typeof FIGURES)[],
): { figures: Block; finding: Finding } {
  const [table, id] = [`${subject.id}Pairs`, `${subject.id}Accuracy`];
  const column = (name: string): string =>
    subject.unit === "%" ? inPoints(`[${table}.${name}]`) : `[${table}.${name}]`;
  const call = `HJ.ACCURACY(${column("reference")},${column("cems")},${parameterOf(subject)},[standard])`;
  const from = (formula: string): string => totalOf(table, `LET(result,${call},${formula})`);
  const at = (row: number): string => `INDEX(result,${row},2)`;
  const byCriterion = (absolute: string, relative: string, accuracy: string): string =>
    from(
      `IF(${at(CRITERION)}="absolute_error",${absolute}&" "&${unitOf(subject)},IF(${at(CRITERION)}="relative_error",${relative},${accuracy}))`,
    );
  const named = (name: keyof typeof FIGURES, format: string): string =>
    `"${FIGURES[name].label[0]} "&TEXT(${at(FIGURES[name].row)},"${format}")`;
  const percent = `TEXT(${at(LIMIT_ROW)},"0%")`;

  const figures = shown.map((name): [string, Field] => {
    const { row, ...look } = FIGURES[name];
    return [`${id}_${name}`, { ...look, formula: from(at(row)) }];
  });
  const fields: Record<string, Field> = {
    [id]: {
      label: ["比对结果", "Result judged"],
      words: true,
      formula: byCriterion(
        named("Absolute", "0.00"),
        named("Relative", "0.00%"),
        named("Accuracy", "0.00%"),
      ),
    },
    [`${id}Limit`]: {
      label: LIMIT,
      formula: byCriterion(`"±"&${at(LIMIT_ROW)}`, `"±"&${percent}`, `"≤"&${percent}`),
    },
    [`${id}Verdict`]: { label: VERDICT, formula: from(verdictOf(at(PASS_ROW))) },
  };
  const means = [`[${id}_Reference]`, `[${id}_Cems]`] as const;
  return {
    figures: { fields: Object.fromEntries(figures), across: 3 },
    finding: {
      id,
      label: ["准确度", "Accuracy"],
      fields,
      means,
      limits: limitsOf("accuracy", subject.id),
    },
  };
}

function standardGasTable(table: string): TableBlock {
  const error = (when: string, label: Label): Column => ({
    group: ["相对误差", "Relative error"],
    label,
    format: "0.00%",
    ...WIDTH,
    spill: ifReady(table, `IFERROR([${table}.${when}]/[${table}.certified]-1,[!incomplete])`),
  });
  const [before, after] = [
    ["采样前", "Before sampling"],
    ["采样后", "After sampling"],
  ] as const;
  const group: Label = ["参比方法测定结果", "Read by the reference method"];
  return {
    table,
    columns: {
      name: { label: ["标准气体名称", "Standard gas"], input: "text", ...WIDTH },
      certified: { label: ["保证值", "Certified"], ...READING, min: 0 },
      before: { group, label: before, ...READING },
      after: { group, label: after, ...READING },
      errorBefore: error("before", before),
      errorAfter: error("after", after),
    },
    rows: 2,
  };
}

export function gasAccuracyRecord(subject: Subject, rows: number): TestRecord {
  const table = `${subject.id}Pairs`;
  const { figures, finding } = comparison(subject, [
    "Reference",
    "Cems",
    "Absolute",
    "Relative",
    "Deviation",
    "Confidence",
    "Accuracy",
  ]);
  const number: Column = { label: ["编号", "No."], input: "text", ...WIDTH };
  const [zh, en] = subject.name;
  return {
    findings: [{ ...finding, subject: subject.name }],
    sheet: {
      name: `准确度 ${zh}`,
      title: [
        `参比方法评估气态污染物CEMS（含氧量）准确度：${zh}`,
        `${en}: accuracy against the reference method`,
      ],
      blocks: [
        siteHead(table),
        instrumentHead(table, subject, true),
        pairsTable(
          table,
          { number },
          [
            ["参比方法测量值 A", "Reference"],
            ["CEMS测量值 B", "CEMS"],
          ],
          rows,
        ),
        {
          note: [
            "HJ 76 至少 9 对，HJ 75 至少 6 对（验收为 9 对；未经确认）。数值均不折算。",
            "At least 9 pairs under HJ 76, and 6 under HJ 75 (9 for acceptance; unconfirmed). Values are not corrected for O2.",
          ],
        },
        figures,
        standardGasTable(`${subject.id}StandardGas`),
        ...conclusions([finding]),
      ],
    },
  };
}

export function otherAccuracyRecord(subject: Subject, rows: number): TestRecord {
  const table = `${subject.id}Pairs`;
  const { figures, finding } = comparison(subject, ["Reference", "Cems", "Absolute", "Relative"]);
  const first: Record<string, Column> = {
    number: { label: ["编号", "No."], input: "text", ...WIDTH },
    date: { ...DATE, ...WIDTH },
  };
  const [zh, en] = subject.name;
  return {
    findings: [{ ...finding, subject: subject.name }],
    sheet: {
      name: `准确度 ${zh}`,
      title: [
        `颗粒物、流速、温度、湿度准确度检测：${zh}`,
        `${en}: accuracy against the manual method`,
      ],
      blocks: [
        siteHead(table),
        instrumentHead(table, subject, true),
        pairsTable(table, first, [["手工 A", "Manual"], "CEMS B"], rows),
        {
          note: [
            "HJ 76 至少 5 对，HJ 75 至少 3 对（验收为 5 对）；均未经确认。",
            "At least 5 pairs under HJ 76, and 3 under HJ 75 (5 for acceptance); all unconfirmed.",
          ],
        },
        figures,
        ...conclusions([finding]),
      ],
    },
  };
}
