/** The sheet of a report that was started from one for China's carbon market. */
import {
  type Block,
  type Column,
  type Finding,
  type FixedRow,
  type FormSheet,
  type Label,
  choice,
  countFor,
} from "../../../../sheets/form";
import type { Places } from "../../../../sheets/form/places";
import type { Inputs } from "../../../../sheets/template";

/** Something that CBAM asks for and the other report does not hold. */
export interface Need {
  what: Label;
  /** The sheet that it is typed on. */
  where: string;
  /** It is a source stream, which the answer must name. */
  stream?: boolean;
  /** Every plant has it, so "None here" is no answer. The test holds while it is not typed. */
  lacking?: string;
  /** Words in the label of a figure that shows, if above 0, that the plant has it. */
  shownBy?: string;
}

export interface Bridge {
  /** The id of the form that it starts from. */
  from: string;
  /** The table of the figures carried. A report has the sheet while this has rows. */
  table: string;
  needs: Readonly<Record<string, Need>>;
  differences: readonly (readonly [topic: Label, cets: Label, cbam: Label])[];
  start: (inputs: Inputs, places: Places) => Inputs;
}

export const ANSWERS = { done: "Done 已填", none: "None here 不涉及" } as const;

export type Gate = (formula: string) => string;

/** Holds a figure back until every need has its answer. */
export function unlessNeeding(formula: string): string {
  return `IF([needs!unfinished]>0,[!incomplete],${formula})`;
}

function needRow(
  key: string,
  table: string,
  { what, where, stream, lacking, shownBy }: Need,
): FixedRow {
  const isDone = `[@answer]="${ANSWERS.done}"`;
  const faults: (Finding | false)[] = [
    [`NOT(OR(${isDone},[@answer]="${ANSWERS.none}"))`, ["Still needed", "尚需填写"]],
    lacking !== undefined && [`OR(NOT(${isDone}),${lacking})`, ["Not typed yet", "尚未填入"]],
    shownBy !== undefined && [
      `AND(NOT(${isDone}),COUNTIFS([${table}.figure],"*${shownBy}*",[${table}.value],">0"))`,
      ["The other report has some", "原报告中有此项"],
    ],
    stream === true && [
      `AND(${isDone},OR([@stream]="",${countFor("[@stream]", "streams.name")}=0))`,
      ["Name its stream", "请选择源流"],
    ],
  ];
  return {
    key,
    required: true,
    cells: { what, where, ...(!stream && { stream: "" }) },
    faults: faults.filter((fault) => fault !== false),
  };
}

function carriedTable(table: string): Block {
  const kept = (label: Label, input: "text" | "number" = "text"): Column => ({
    ...{ label, input, record: true, nextYear: "clear", width: 14 },
    format: input === "number" ? "#,##0.0####" : undefined,
  });
  return {
    table,
    rows: 2,
    columns: {
      figure: kept(["Figure", "数据"]),
      origin: kept(["From", "来源"]),
      how: kept(["How it was carried, or why not", "换算方式或未带入的原因"]),
      value: kept(["There", "原值"], "number"),
      unit: kept(["Unit", "单位"]),
      carried: kept(["Here", "带入值"], "number"),
      to: kept(["Unit", "单位"]),
    },
    unchecked: true,
  };
}

export function bridgeSheet({ table, needs, differences }: Bridge): FormSheet {
  return {
    name: "From_CETS",
    title: ["From the report for China's carbon market", "自全国碳市场排放报告带入"],
    step: [
      "Type what CBAM still needs, and answer each line here.",
      "补填 CBAM 尚需的数据，并在此逐项确认。",
    ],
    working: true,
    blocks: [
      { heading: ["What CBAM still needs", "CBAM 尚需的数据"] },
      {
        note: [
          "Type each on the sheet named, then choose its answer here. Until every line has one, the emissions are incomplete.",
          "请在所列工作表中填写，然后在此选择答复。各行均有答复之前，排放量显示为不完整。",
        ],
      },
      {
        table: "needs",
        rows: Object.entries(needs).map(([key, need]) => needRow(key, table, need)),
        columns: {
          what: { label: ["Needed", "所需数据"], width: 52 },
          where: { label: ["Sheet", "工作表"], width: 34 },
          answer: { ...choice(["Answer", "答复"], Object.values(ANSWERS), 44), nextYear: "clear" },
          stream: {
            ...choice(["Its source stream", "对应的源流"], { from: "streams.name" }, 16),
            nextYear: "clear",
          },
        },
      },
      { heading: ["Where the two regimes differ", "两套规则的差异"] },
      {
        table: "differences",
        rows: differences.map(([topic, cets, cbam]) => ({ cells: { topic, cets, cbam } })),
        columns: {
          topic: { label: ["Topic", "事项"] },
          cets: { label: ["China's carbon market", "全国碳市场"] },
          cbam: { label: "CBAM" },
        },
      },
      { heading: ["What was carried, and what was not", "已带入和未带入的数据"] },
      {
        note: [
          "A record of the day on which this report was started: measurements only, never totals. To change a figure, change it on its own sheet.",
          "这是生成本报告时的记录：只带入测量数据，不带入排放量。如需修改，请到数据所在的工作表修改。",
        ],
      },
      carriedTable(table),
    ],
  };
}
