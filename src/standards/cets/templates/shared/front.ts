/** The cover, and the two annexes of text that every report starts with. */
import {
  type Column,
  type Field,
  type Finding,
  type FixedRow,
  type FormSheet,
  type Label,
  combine,
  date,
  prose,
  required,
  text,
} from "../../../../sheets/form";
import { annex, nth, upTo } from "./monthly";

export function coverSheet(sector: readonly [string, string]): FormSheet {
  const [zh, en] = sector;
  return {
    name: "封面",
    cover: true,
    title: [`企业温室气体排放报告\n${zh}`, `Greenhouse gas emissions report: ${en}`],
    step: ["填写企业名称和报告年度。", "Name the enterprise and the year."],
    blocks: [
      {
        fields: {
          entity: { ...required(text(["企业名称（盖章）", "Enterprise (seal)"])), lines: 2 },
          year: {
            label: ["报告年度", "Reporting year"],
            input: "whole",
            min: 2023,
            max: 2035,
            required: true,
            nextYear: "advance",
          },
          prepared: date(["编制日期", "Date prepared"]),
        },
      },
    ],
  };
}

export function identitySheet(number: string): FormSheet {
  const line = (zh: string, en: string, lines = 1): Field => prose([zh, en], lines);
  const fields: Record<string, Field> = {
    entityAgain: { label: ["名称", "Name"], formula: '[entity]&""', words: true, lines: 1 },
    creditCode: line("统一社会信用代码", "Unified social credit code"),
    representative: line("法定代表人", "Legal representative"),
    address: line("生产经营场所", "Place of production", 2),
    industry: line("行业分类及代码", "Industry and its code"),
    authority: line("报送主管部门", "Authority reported to"),
    contact: line("联系人", "Contact"),
    consultant: line("技术服务机构", "Technical service provider"),
    changes: { ...line("生产经营变化情况", "Changes in production", 4), nextYear: "clear" },
  };
  return annex(number, ["企业基本信息表", "The enterprise"], {
    step: ["填写企业基本信息。", "Describe the enterprise."],
    blocks: [{ fields }],
  });
}

export interface Plant {
  /** The table's id. Named like a size, it gives the example as many blocks as it has rows. */
  table: string;
  /** The rows are "line1", "line2" and so on. */
  key: string;
  subject: Label;
  count: number;
  /** After `name`. Next year's form keeps them all. */
  columns: Readonly<Record<string, Column>>;
  /** A row's own cells, where a formula differs from row to row. */
  cells?: (key: string) => FixedRow["cells"];
  faults?: readonly Finding[];
  doubts?: readonly Finding[];
}

/** A row for each line, unit or process. */
export function plantSheet(
  number: string,
  title: readonly [string, string],
  { table, key, subject, count, columns, cells, faults, doubts }: Plant,
): FormSheet {
  const kept = Object.entries(columns).map(([id, each]) => [id, { nextYear: "keep", ...each }]);
  return annex(number, title, {
    step: ["填写生产设施的信息。", "Describe the plant."],
    blocks: [
      {
        table,
        slots: true,
        rows: upTo(count).map((at) => ({
          key: key + at,
          required: true,
          cells: { number: nth(subject, at), ...cells?.(key + at) },
        })),
        columns: {
          number: { label: ["编号", "No."], width: 12 },
          name: required(text(["名称", "Name"], 18)),
          ...Object.fromEntries(kept),
        },
        faults,
        doubts,
      },
    ],
  });
}

/** A fault of a row whose `cell` is none of `names`, for a choice that formulas compare as text. */
export function notAmong(cell: string, names: readonly string[]): Finding {
  const tests = names.map((name) => `${cell}<>"${name}"`);
  return [`AND(${tests})`, ["请从列表中选择", "choose from the list"]];
}

/** The fields "powerCo2", "otherCo2" and "enterpriseCo2", which adds them to the sector's `own`. */
export function enterpriseTotal(own: string, others: Label): Record<string, Field> {
  const tonnes = (label: Label): Field => ({
    label,
    unit: "tCO2e",
    input: "number",
    min: 0,
    format: "#,##0",
    required: true,
    usual: { max: 50_000_000 },
    note: ["没有则填 0", "0 if there are none"],
  });
  const parts = [own, "[powerCo2]", "[otherCo2]"];
  return {
    powerCo2: tonnes(["发电设施排放量", "Emissions of power units"]),
    otherCo2: tonnes(others),
    enterpriseCo2: {
      label: ["企业温室气体排放总量", "Total emissions of the enterprise"],
      unit: "tCO2e",
      format: "#,##0",
      formula: combine({ required: parts }, `ROUND(SUM(${parts}),0)`),
    },
  };
}
