import {
  type FixedRow,
  type FormSheet,
  type Label,
  choice,
  firstOf,
  note,
  warning,
  words,
} from "../../../../sheets/form";
import { type Part, YEAR } from "./shared";

const NOT_APPLICABLE = "not applicable";
const IS_EXCLUDED = `[@excluded]="${NOT_APPLICABLE}"`;
const IDENTITY = "[installation],[operator],[address],[country],[description],[diagram]";
const STATE: Label = ["Every sheet filled in and checked", "各表均已填写并通过检查"];

export const RESULTS = { stateResult: words(STATE, "[state]") };

function partRow(
  { table, title, source: [items, clauses], columns, doubts, always }: Part,
  hasSheet: boolean,
): FixedRow {
  const isChecked = doubts || Object.values(columns).some(({ usual }) => usual);
  const passed = isChecked
    ? `COUNTIF([${table}.check],"✓")`
    : `COUNTIF([${table}.status],[!ready])`;
  const counts: FixedRow["cells"] = hasSheet
    ? {
        rows: { formula: `IF([${table}!lines]=0,"",[${table}!lines])` },
        passed: { formula: `IF([@rows]="","",${passed})` },
      }
    : { excluded: { input: [NOT_APPLICABLE], initial: NOT_APPLICABLE } };
  const cells = { part: title, items, clauses, ...counts, ...(always && { excluded: "" }) };
  return { key: table, required: true, cells };
}

const INSTALLATION: FixedRow = {
  key: "installation",
  cells: {
    part: ["Installation", "设施"],
    items: "2, 13",
    clauses: "A.1, B.1, B.2",
    excluded: "",
    rows: { formula: 'IF([installation]="","",1)' },
    passed: {
      formula: `IF([@rows]="","",(COUNTA(${IDENTITY},[start])=7)*([end]>[start])*([boundaries]="yes"))`,
    },
  },
};

/** Where each item that the regulations ask for stands, and whether it is filled in. */
export function overviewSheet(
  parts: readonly Part[],
  sizes: Readonly<Record<string, number>>,
): FormSheet {
  const [first, ...others] = parts.map((part) => partRow(part, sizes[part.table] > 0));
  const ofRow = firstOf(
    [
      ['[@rows]=""', `IF(${IS_EXCLUDED},"–",${warning(["empty", "未填写"])})`],
      [IS_EXCLUDED, warning(["has rows", "已有内容"])],
      ["[@passed]<[@rows]", warning(["to check", "待检查"])],
    ],
    '"✓"',
  );
  const open = 'COUNTIF([overview.state],"⚠*")';
  const sources = ["streams", "measured", "potlines", "flows"].map(
    (key) => `[overview.rows:${key}]`,
  );
  const whole = firstOf(
    [
      ["COUNT([overview.rows])=0", '""'],
      [open, `${warning(["sheets to check", "待检查的表"])}&": "&${open}`],
      [`COUNT(${sources.join(",")})=0`, warning(["no source monitored", "未监测任何排放源"])],
    ],
    '"✓"',
  );
  return {
    name: "Overview",
    title: ["CBAM monitoring plan", "CBAM 监测计划"],
    step: ["Mark the sheets that do not apply.", "标出不涉及的表。"],
    blocks: [
      {
        fields: {
          overviewName: words(
            ["Installation and year", "设施及年度"],
            `TRIM([installation]&" "&${YEAR})`,
          ),
          state: { ...words(STATE, whole), headline: true },
        },
      },
      note([
        "A tick means that the entries are there and the figures pass. It does not judge what the text says.",
        "对勾表示条目齐全且数值通过检查，不代表对文字内容的评判。",
      ]),
      {
        table: "overview",
        unchecked: true,
        columns: {
          part: { label: ["Sheet", "工作表"], width: 34 },
          excluded: choice(["Applies?", "是否涉及"], [NOT_APPLICABLE], 16),
          rows: { label: ["Rows", "行数"], format: "0", width: 7 },
          passed: { label: ["Passed", "通过"], format: "0", width: 8 },
          state: words(["State", "状态"], ofRow, 20),
          items: {
            label: ["Items of 2025/2547 Annex II A.5", "2025/2547 附件 II A.5 的项目"],
            width: 16,
          },
          clauses: {
            label: ["Clauses of 2023/1773 Annex III", "2023/1773 附件 III 的条款"],
            width: 16,
          },
        },
        rows: [first, INSTALLATION, ...others],
        faults: [
          [`([@rows]<>"")=(${IS_EXCLUDED})`, ["either fill in or exclude", "填写与不涉及须二选一"]],
        ],
      },
    ],
  };
}
