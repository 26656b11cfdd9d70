import { type Check, isUnconfirmed } from "../../../../core";
import {
  type CellSpec,
  type FixedRow,
  type FormSheet,
  type Label,
  choice,
  note,
  warning,
  words,
} from "../../../../sheets/form";
import { siteHead } from "./head";
import { FAIL, type Judged, PASS, type TestRecord, VERDICT, overall } from "./judging";

export const LEFT_OUT = "不涉及";

/** A test whose sheet this copy lacks keeps its line, marked as left out. */
function resultRow({ subject }: TestRecord, judged: Judged, hasSheet: boolean): FixedRow {
  const { id, label, fields, means, limits } = judged;
  const repeated = (field: string): CellSpec => ({ ...fields[field], formula: `[${field}]` });
  const doubted = limits.some((row) => isUnconfirmed(row.text("check") as Check));
  const star = doubted ? " *" : "";
  const item: Label = [`${subject[0]} ${label[0]}${star}`, `${subject[1]}: ${label[1]}`];
  if (!hasSheet)
    return { key: id, cells: { item, leftOut: { input: [LEFT_OUT], initial: LEFT_OUT } } };
  return {
    key: id,
    cells: {
      item,
      ...(means && { reference: { formula: means[0] }, cems: { formula: means[1] } }),
      ...(`${id}Criterion` in fields && { criterion: repeated(`${id}Criterion`) }),
      result: repeated(id),
      limit: repeated(`${id}Limit`),
      verdict: repeated(`${id}Verdict`),
    },
  };
}

export function summarySheet(all: readonly TestRecord[], kept: readonly FormSheet[]): FormSheet {
  // A test that was begun counts, even if it is marked as left out.
  const settled = `OR([@verdict]=${PASS},[@verdict]=${FAIL},AND([@verdict]="",[@leftOut]="${LEFT_OUT}"))`;
  const open = warning(["尚无评定", "no verdict yet"]);
  const isEmpty = "COUNTBLANK([summary.verdict])=ROWS([summary.verdict])";
  return {
    name: "验收汇总",
    title: ["验收结果汇总", "Summary of the field tests"],
    step: ["未做的项目选“不涉及”。", "Mark the tests that you leave out."],
    blocks: [
      siteHead("summary"),
      {
        table: "summary",
        columns: {
          item: { label: ["项目", "Test"], width: 34 },
          leftOut: choice(["不涉及的项目", "Left out"], [LEFT_OUT], 14),
          reference: { label: ["参比方法均值", "Reference mean"], width: 15 },
          cems: { label: ["CEMS均值", "CEMS mean"], width: 13 },
          criterion: { label: ["判据", "Criterion"], width: 20 },
          result: { label: ["比对结果", "Result"], width: 13 },
          limit: { label: ["限值", "Limit"], width: 13 },
          verdict: { label: VERDICT, width: 12 },
          check: { ...words(["检查", "Check"], `IF(${settled},"",${open})`, 26), working: true },
        },
        rows: all.flatMap((record) =>
          record.results.map((each) => resultRow(record, each, kept.includes(record))),
        ),
      },
      note([
        "* 该项目有未经确认的限值，见其记录表末尾。每个项目都有评定或选为“不涉及”后，结论才会是合格。",
        "* Some of this test's limits are unconfirmed: see the foot of its record. The conclusion passes only once every test has a verdict or is marked as left out.",
      ]),
      {
        across: 2,
        fields: {
          standardUsed: {
            label: ["评价标准", "Standard"],
            formula: 'IF([standard]="","HJ 76-2017",[standard])',
          },
          conclusion: { ...overall("summary.verdict", { isEmpty }), headline: true },
        },
      },
    ],
  };
}
