import { type Check, isUnconfirmed } from "../../../../core";
import type { FixedRow, FormSheet } from "../../../../sheets/form";
import { siteHead } from "./head";
import { type TestRecord, VERDICT, overall } from "./judging";

export const LEFT_OUT = "不涉及";

function findingRow({
  id,
  label,
  subject,
  fields,
  means,
  limits,
}: TestRecord["findings"][number]): FixedRow {
  const repeated = (field: string): { formula: string; format?: string } => ({
    formula: `[${field}]`,
    format: fields[field].format,
  });
  const doubted = limits.some((row) => isUnconfirmed(row.text("check") as Check));
  return {
    key: id,
    cells: {
      item: [`${subject[0]} ${label[0]}${doubted ? " *" : ""}`, `${subject[1]}: ${label[1]}`],
      ...(means && { reference: { formula: means[0] }, cems: { formula: means[1] } }),
      result: repeated(id),
      limit: repeated(`${id}Limit`),
      verdict: repeated(`${id}Verdict`),
    },
  };
}

export function summarySheet(records: readonly TestRecord[]): FormSheet {
  // A test that was made counts, even if it is marked as left out.
  const due = `SUMPRODUCT(--(([summary.leftOut]<>"${LEFT_OUT}")+([summary.verdict]<>"")>0))`;
  return {
    name: "验收汇总",
    title: ["验收结果汇总", "Summary of the field tests"],
    blocks: [
      siteHead("summary"),
      {
        table: "summary",
        columns: {
          item: { label: ["项目", "Test"], width: 34 },
          reference: { label: ["参比方法均值", "Reference mean"], width: 15 },
          cems: { label: ["CEMS均值", "CEMS mean"], width: 13 },
          result: { label: ["比对结果", "Result"], width: 26 },
          limit: { label: ["限值", "Limit"], width: 15 },
          verdict: { label: VERDICT, width: 12 },
          leftOut: { label: ["不涉及的项目", "Left out"], input: [LEFT_OUT], width: 14 },
        },
        rows: records.flatMap(({ findings }) => findings).map(findingRow),
      },
      {
        note: [
          "* 该项目有未经确认的限值，见其记录表末尾。每个项目都有评定或选为“不涉及”后，结论才会是合格。",
          "* Some of this test's limits are unconfirmed: see the foot of its record. The conclusion passes only once every test has a verdict or is marked as left out.",
        ],
      },
      {
        across: 2,
        fields: {
          standardUsed: {
            label: ["评价标准", "Standard"],
            formula: 'IF([standard]="","HJ 76-2017",[standard])',
          },
          conclusion: {
            label: ["结论", "Conclusion"],
            headline: true,
            formula: overall("[summary.verdict]", due),
          },
        },
      },
    ],
  };
}
