import {
  type Block,
  type Column,
  type Finding,
  type FormSheet,
  type Label,
  type TableBlock,
  amount,
  hint,
  ifReady,
  mapEach,
  required,
  share,
  unknown,
} from "../../../../sheets/form";

/** One table of the plan, on a sheet of its own. Its id is also that of its size. */
export interface Part extends Pick<TableBlock, "table" | "columns" | "faults" | "doubts"> {
  title: readonly [name: string, zh: string];
  /** Its items in 2025/2547 Annex II A.5, and its clauses in 2023/1773 Annex III. */
  source: readonly [items: string, clauses: string];
  /** Every installation has rows here, so it cannot be marked as not applicable. */
  always?: boolean;
  note: Label;
  above?: readonly Block[];
}

export const YES_NO = ["yes", "no"];
export const A_PROCESS = { from: "processes.name" };
export const A_STREAM = { from: "streams.name" };
export const TONNES = { format: "#,##0", width: 13 };
/** The year whose rules apply; empty until the period is typed. */
export const YEAR = "[rulesYear]";

export const NO_PROCESS = unknown("[@process]", "processes.name", [
  "process not listed",
  "过程未列出",
]);
export const NO_STREAM = unknown("[@stream]", "streams.name", ["stream not listed", "源流未列出"]);
export const MISSES: readonly Finding[] = [
  ['[@verdict]="fails"', ["limit missed", "未达到要求值"]],
  ['[@verdict]="improve"', ["should improve", "建议改进"]],
];

/** 0.5 pasted for 0.5% would be 50%. */
export const UNCERTAINTY: Column = {
  ...required(share(["Uncertainty", "不确定度"], 12)),
  usual: { max: 0.25 },
};

/** Few sources emit 10 Mt a year; kilograms soon would. */
export function emissions(label: Label, unit = "t CO2/year"): Column {
  return { ...amount(label, unit), ...TONNES, usual: { max: 1e7 } };
}

/** The rows of CBAM.UNCERTAINTY_CHECK's table, in the ready rows where `when` holds. */
export function verdictColumns(
  args: string,
  when?: string,
): Record<"verdict" | "required" | "recommended", Column> {
  const part = (label: Label, row: number, width: number): Column => {
    const call = `INDEX(CBAM.UNCERTAINTY_CHECK(${args}),${row},2)`;
    const formula = ifReady(when ? `IF(${when},${call},"")` : call);
    return { label, group: ["Uncertainty check", "不确定度检查"], format: "0.0%", width, formula };
  };
  return {
    verdict: part(["Verdict", "结论"], 1, 9),
    required: part(["Required", "要求值"], 2, 10),
    recommended: part(["Recommended", "建议值"], 3, 15),
  };
}

export function partSheet(part: Part, rows: number): FormSheet {
  const { table, title, note, faults, doubts, always, above = [] } = part;
  // A plan stands from year to year.
  const columns = mapEach(part.columns, (own): Column => ({ nextYear: "keep", ...own }));
  const step: Label = always
    ? ["Fill in.", "请填写。"]
    : [
        'Fill in, or mark it "not applicable" on Overview.',
        '请填写，或在 Overview 中选为 "not applicable"。',
      ];
  const block = { table, columns, rows, faults, doubts, required: always, freeze: 1 };
  return { name: title[0], title, step, blocks: [hint(note), ...above, block] };
}
