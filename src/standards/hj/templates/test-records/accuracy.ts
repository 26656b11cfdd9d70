/** Comparisons of the CEMS with the reference method. */
import {
  type Block,
  type Column,
  type Field,
  type Label,
  type TableBlock,
  grouped,
  ifReady,
  result,
} from "../../../../sheets/form";
import { GASES, type Subject, needsUnit, parameterOf, recordHead, scaleOf, unitOf } from "./head";
import { LIMIT, type TestRecord, conclusions, limitsOf, verdict } from "./judging";
import { DATE, TIME, entry, figure, overScale, readiness, reading } from "./readings";

const width = 18;

/** The figures of HJ.ACCURACY, from the second row of its result on. Only gases show all. */
const FIGURES: readonly (readonly [id: string, label: Label, format?: string])[] = [
  ["Reference", ["参比方法平均值", "Reference mean"]],
  ["Cems", ["CEMS平均值", "CEMS mean"]],
  ["Absolute", ["绝对误差", "Absolute error"]],
  ["Relative", ["相对误差", "Relative error"], "0.00%"],
  ["Deviation", ["标准偏差", "SD of differences"]],
  ["Confidence", ["置信系数", "Confidence coeff."]],
  ["Accuracy", ["相对准确度", "Relative accuracy"], "0.00%"],
];
const [CRITERION, LIMIT_ROW, PASS_ROW] = [9, 10, 11];
const USUAL = { "%": { min: 0.25 }, "m/s": { max: 100 } } as Record<string, Column["usual"]>;

const GAS = {
  title: ["参比方法评估气态污染物CEMS（含氧量）准确度", "accuracy against the reference method"],
  reference: ["参比方法测量值 A", "Reference"],
  cems: ["CEMS测量值 B", "CEMS"],
  fewest: 'IF([standard]="HJ 75-2017",6,9)',
  note: [
    "HJ 76 至少 9 对，HJ 75 至少 6 对（验收为 9 对；未经确认）。数值均不折算。",
    "At least 9 pairs under HJ 76, and 6 under HJ 75 (9 for acceptance; unconfirmed). Values are not corrected for O2.",
  ],
} as const;
const OTHER = {
  title: ["颗粒物、流速、温度、湿度准确度检测", "accuracy against the manual method"],
  reference: ["手工 A", "Manual"],
  cems: "CEMS B",
  fewest: 'IF([standard]="HJ 75-2017",3,5)',
  note: [
    "HJ 76 至少 5 对，HJ 75 至少 3 对（验收为 5 对）；均未经确认。",
    "At least 5 pairs under HJ 76, and 3 under HJ 75 (5 for acceptance); all unconfirmed.",
  ],
} as const;

/** The statistics of one subject's pairs, and the fields that judge the one its tier names. */
function comparison(subject: Subject, isGas: boolean): [Block[], Record<string, Field>] {
  const [table, id] = [`${subject.id}Pairs`, `${subject.id}Accuracy`];
  const call = `HJ.ACCURACY([${table}.reference],[${table}.cems],${parameterOf(subject)},[standard]${subject.unit === "%" ? ",TRUE" : ""})`;
  const row = (number: number): string => `INDEX(${call},${number},2)`;
  const figures = FIGURES.slice(0, isGas ? undefined : 4).map(([name, label, format], at) => [
    `${id}_${name}`,
    figure(table, label, row(at + 2), format),
  ]);
  const tier = {
    [`${id}_Kind`]: figure(table, ["适用的判据", "Criterion that applies"], row(CRITERION)),
    [`${id}_Bound`]: figure(table, ["其限值", "Its limit"], row(LIMIT_ROW)),
  };
  const byKind = (label: Label, absolute: string, relative: string, accuracy?: string): Field => {
    const rest = isGas && accuracy && `IF([${id}_Kind]="relative_error",${relative},${accuracy})`;
    return figure(
      table,
      label,
      `IF([${id}_Kind]="absolute_error",${absolute},${rest || relative})`,
    );
  };
  const names = [`"绝对误差 ± "&${unitOf(subject)}`, '"相对误差 ± %"', '"相对准确度 ≤ %"'] as const;
  const values = [`[${id}_Absolute]`, `100*[${id}_Relative]`, `100*[${id}_Accuracy]`] as const;
  const fields = {
    [`${id}Criterion`]: byKind(["判据", "Criterion"], ...names),
    [id]: byKind(["比对结果", "Result judged"], ...values),
    [`${id}Limit`]: { ...byKind(LIMIT, `[${id}_Bound]`, `100*[${id}_Bound]`), format: "0.0" },
    [`${id}Verdict`]: verdict(table, row(PASS_ROW)),
  };
  const shown = { fields: Object.fromEntries(figures), across: 2 };
  return [[shown, { fields: tier, across: 2, working: true }], fields];
}

function standardGasTable({ id }: Subject): TableBlock {
  const before = reading(["采样前", "Before sampling"]);
  const after = reading(["采样后", "After sampling"]);
  const error = (when: string): string => ifReady(`[@${when}]/[@certified]-1`);
  return {
    table: `${id}StandardGas`,
    label: ["标准气体", "Standard gas"],
    columns: {
      name: entry(["标准气体名称", "Standard gas"], width),
      certified: reading(["保证值", "Certified"], { min: 0 }),
      ...grouped(["参比方法测定结果", "Read by the reference method"], { before, after }),
      ...grouped(["相对误差", "Relative error"], {
        errorBefore: { label: before.label, formula: error("before"), format: "0.00%" },
        errorAfter: { label: after.label, formula: error("after"), format: "0.00%" },
      }),
    },
    faults: [["[@certified]=0", ["保证值为 0", "certified is 0"]]],
    rows: 2,
  };
}

export function accuracyRecord(subject: Subject, rows: number): TestRecord {
  const [table, id] = [`${subject.id}Pairs`, `${subject.id}Accuracy`];
  const isGas = GASES.includes(subject);
  const { title, reference, cems, fewest, note } = isGas ? GAS : OTHER;
  const usual = USUAL[String(subject.unit)];
  const columns: TableBlock["columns"] = {
    number: entry(["编号", "No."], width),
    ...(!isGas && { date: { ...DATE, width } }),
    time: { ...TIME, width },
    reference: reading(reference, { width, usual }),
    cems: reading(cems, { width, usual }),
    difference: result(["数据对差 = B − A", "Difference"], "", ifReady("[@cems]-[@reference]")),
  };
  const [figures, fields] = comparison(subject, isGas);
  const means = [`[${id}_Reference]`, `[${id}_Cems]`] as const;
  const limits = limitsOf("accuracy", subject.id);
  const results = [{ id, label: ["准确度", "Accuracy"] as const, fields, means, limits }];
  const [zh, en] = subject.name;
  return {
    name: `准确度 ${zh}`,
    title: [`${title[0]}：${zh}`, `${en}: ${title[1]}`],
    step: ["参比方法与 CEMS 的数据对。", "Give the pairs of reference and CEMS values."],
    subject: subject.name,
    results,
    blocks: [
      recordHead(table, subject, true),
      { table, columns, rows, doubts: [overScale("[@reference..cems]", scaleOf(subject))] },
      { note },
      readiness(table, fewest, ...needsUnit(subject)),
      ...figures,
      ...(isGas ? [standardGasTable(subject)] : []),
      ...conclusions(results, 2),
    ],
  };
}
