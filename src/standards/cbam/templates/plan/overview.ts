import { type FixedRow, type FormSheet, warning } from "../../../../sheets/form";
import { IDENTITY } from "./installation";
import type { Part, Say } from "./shared";

const NOT_APPLICABLE = "not applicable";
const UNTOUCHED = 'AND([installation]="",COUNT([overview.rows])=0)';

function partRow({ table, name, zh, items, clauses, always }: Part, say: Say): FixedRow {
  const count = (test: string): string => `SUMPRODUCT(--([${table}.check]${test}))`;
  const excluded = always ? "FALSE" : `[@excluded]="${NOT_APPLICABLE}"`;
  const open = `[@rows]-${count('="✓"')}`;
  const withRows = `IF(${excluded},${warning(say(["has rows", "已有内容"]))},IF(${open}>0,${warning(say(["rows to check", "待检查行数"]))}&": "&(${open}),"✓"))`;
  const empty = `IF(${excluded},"–",IF(${UNTOUCHED},"",${warning(say(["empty", "未填写"]))}))`;
  return {
    key: table,
    cells: {
      part: [name, zh],
      items,
      clauses,
      ...(always && { excluded: "" }),
      rows: { formula: `IF(${count('<>""')}=0,"",${count('<>""')})` },
      state: { formula: `IFERROR(IF([@rows]="",${empty},${withRows}),[!incomplete])`, words: true },
    },
  };
}

function installationRow(say: Say): FixedRow {
  const filled = `AND(COUNTA(${IDENTITY.map((id) => `[${id}]`).join(",")})=${IDENTITY.length},[boundaries]="yes")`;
  const period = `IF(AND(COUNT([start],[end])=2,[end]>[start]),"✓",${warning(say(["check the period", "请检查报告期"]))})`;
  return {
    key: "installation",
    cells: {
      part: ["Installation", "设施"],
      items: "2, 13",
      clauses: "A.1, B.1, B.2",
      excluded: "",
      rows: "",
      state: { formula: `IF(${UNTOUCHED},"",IF(${filled},${period},[!incomplete]))`, words: true },
    },
  };
}

/** Where each item that the regulations ask for stands, and whether it is filled in. */
export function overviewSheet([first, ...others]: readonly Part[], say: Say): FormSheet {
  const open = 'SUMPRODUCT(([overview.state]<>"✓")*([overview.state]<>"–"))';
  const monitored =
    "COUNT([overview.rows:streams],[overview.rows:measured],[overview.rows:potlines],[overview.rows:flows])>0";
  const whole = `IF(${open}>0,${warning(say(["sheets to check", "待检查的表"]))}&": "&${open},IF(${monitored},"✓",${warning(say(["no source monitored", "未监测任何排放源"]))}))`;
  return {
    name: "Overview",
    title: ["CBAM monitoring plan", "CBAM 监测计划"],
    blocks: [
      {
        fields: {
          overviewName: {
            label: ["Installation", "设施"],
            formula: '[installation]&""',
            words: true,
          },
          overviewYear: { label: ["Year", "年度"], formula: '[rulesYear]&""', words: true },
          state: {
            label: ["Every sheet filled in and checked", "各表均已填写并通过检查"],
            formula: `IF(${UNTOUCHED},"",${whole})`,
            words: true,
            headline: true,
          },
        },
      },
      {
        table: "overview",
        columns: {
          part: { label: ["Sheet", "工作表"], width: 34 },
          rows: { label: ["Rows", "行数"], format: "0", width: 7 },
          state: { label: ["State", "状态"], width: 32 },
          excluded: { label: ["Applies?", "是否涉及"], input: [NOT_APPLICABLE], width: 16 },
          items: {
            label: ["Items of 2025/2547 Annex II A.5", "2025/2547 附件 II A.5 的项目"],
            width: 16,
          },
          clauses: {
            label: ["Clauses of 2023/1773 Annex III", "2023/1773 附件 III 的条款"],
            width: 16,
          },
        },
        rows: [
          partRow(first, say),
          installationRow(say),
          ...others.map((part) => partRow(part, say)),
        ],
      },
      {
        note: [
          "A tick means that the entries are there and the figures pass. It does not judge what the text says.",
          "对勾表示条目齐全且数值通过检查，不代表对文字内容的评判。",
        ],
      },
    ],
  };
}
