import {
  type Block,
  type Column,
  type Finding,
  type FormContext,
  type FormSheet,
  type InputType,
  type Label,
  findingsColumn,
  ifReady,
  totalOf,
  unlisted,
} from "../../../../sheets/form";

export type Say = FormContext<never>["say"];

/** One table of the plan, on a sheet of its own. */
export interface Part {
  /** Also the id of its size, where the user chooses one. */
  table: string;
  name: string;
  zh: string;
  /** Its items in 2025/2547 Annex II A.5, and its clauses in 2023/1773 Annex III. */
  items: string;
  clauses: string;
  /** Every installation has rows here, so it cannot be marked as not applicable. */
  always?: boolean;
  notes: readonly Label[];
  columns: Readonly<Record<string, Column>>;
  findings?: readonly Finding[];
  after?: readonly Block[];
}

export const YES_NO = ["yes", "no"];
export const A_PROCESS = { from: "processes.name" };
export const A_STREAM = { from: "streams.name" };
export const TONNES = { format: "#,##0", width: 13 };

/** An input that every started row needs. */
export function needed(en: string, zh: string, width: number, input: InputType = "text"): Column {
  return { ...optional(en, zh, width, input), required: true };
}

export function optional(en: string, zh: string, width: number, input: InputType = "text"): Column {
  return { label: [en, zh], width, input, min: input === "number" ? 0 : undefined };
}

/** A total that does not skip a figure typed as text. */
export function typedTotal(table: string, column: string): string {
  const cells = `[${table}.${column}]`;
  return totalOf(table, `IF(COUNT(${cells})<COUNTA(${cells}),[!incomplete],SUM(${cells}))`);
}

function isUnknown(column: string, names: { from: string }): string {
  return `([${column}]<>"")*${unlisted(`[${column}]`, `[${names.from}]`)}`;
}

export function unknownProcess(table: string): Finding {
  return [isUnknown(`${table}.process`, A_PROCESS), ["process not listed", "过程未列出"]];
}

export function unknownStream(table: string): Finding {
  return [isUnknown(`${table}.stream`, A_STREAM), ["stream not listed", "源流未列出"]];
}

/**
 * The verdict and limits of `CBAM.UNCERTAINTY_CHECK`. It gives a table, so it cannot spill
 * over the rows: an inserted row lacks these formulas, and `verdictFindings` says so.
 */
export function verdictColumns(
  when: string,
  args: string,
): Record<"verdict" | "required" | "recommended", Column> {
  const part = (label: Label, row: number): Column => ({
    label,
    group: ["Uncertainty check", "不确定度检查"],
    format: "0.0%",
    width: row === 3 ? 15 : 10,
    formula: `IF(${when},INDEX(CBAM.UNCERTAINTY_CHECK(${args}),${row},2),"")`,
  });
  return {
    verdict: part(["Verdict", "结论"], 1),
    required: part(["Required", "要求值"], 2),
    recommended: part(["Recommended", "建议值"], 3),
  };
}

/** `due` tells the rows that should have a verdict. */
export function verdictFindings(table: string, due = "1"): Finding[] {
  const verdict = `[${table}.verdict]`;
  return [
    [`ISERROR(${verdict})`, ["input refused", "输入被拒绝"]],
    [`${due}*(${verdict}="")`, ["copy formulas down", "请向下复制公式"]],
    [`${verdict}="fails"`, ["limit missed", "未达到要求值"]],
    [`${verdict}="improve"`, ["should improve", "建议改进"]],
  ];
}

export function partSheet(part: Part, rows: number, say: Say): FormSheet {
  const { table, name, zh, notes, findings = [], after = [] } = part;
  const check = findingsColumn(["Check", "检查"], say, findings, (first) =>
    ifReady(table, `IFERROR(${first},[!incomplete])`),
  );
  const columns = { ...part.columns, check };
  return {
    name,
    title: [name, zh],
    blocks: [...notes.map((note) => ({ note })), { table, columns, rows, freeze: 1 }, ...after],
  };
}
