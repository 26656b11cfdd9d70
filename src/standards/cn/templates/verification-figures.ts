/** The activity figures under verification: their list, and a cross-check sheet for each. */
import {
  type Field,
  type FormSheet,
  type Label,
  type TableBlock,
  combine,
  firstOf,
  ifReady,
  startedRows,
  totalOf,
  warning,
} from "../../../sheets/form";
import type { Say } from "./annex-columns";
import { CATEGORIES, type Category } from "./shared";

export const REPORTED: Label = ["填报数据", "Reported"];
export const VERIFIED: Label = ["核查数据", "Verified"];
export const CONCLUSION: Label = ["核查结论", "Conclusion"];
export const AMOUNT_FORMAT = "#,##0.00##";
export const DEVIATION = { label: ["偏差", "Deviation"], format: "0.00%", width: 12 } as const;

const REFERENCE: Label = ["交叉核对数据", "Cross-check"];
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** How far this row's reported figure lies from the verified one. */
export function deviationOf(reported: string, verified: string): string {
  const ratio = `IF(${verified}=0,IF(${reported}=0,0,""),(${reported}-${verified})/ABS(${verified}))`;
  return combine({ required: [reported, verified] }, ratio);
}

/** The categories whose emissions are recalculated here, and the table that does it. */
const CALCULATED_IN = { fuel: "fuels", electricity: "electricity", heat: "heat" } as const;

function figureCheck(say: Say, number: number): string {
  const unused = Object.entries(CALCULATED_IN).map(([category, table]) => {
    const [name] = CATEGORIES[category as Category];
    return `AND([category${number}]="${name}",SUMPRODUCT(--([${table}.figure]=[@name]))=0)`;
  });
  const differs = "ABS([@typed]-[@monthly])>0.0001*ABS([@monthly])";
  return firstOf([
    [
      `IF(COUNT([@typed],[@monthly])=2,${differs},FALSE)`,
      warning(say(["与月度不符", "not the months' sum"])),
    ],
    [`OR(${unused.join(",")})`, warning(say(["未用于核算", "not recalculated"]))],
  ]);
}

export function figureList(say: Say, count: number): TableBlock {
  const amount = { format: AMOUNT_FORMAT, width: 15 };
  return {
    table: "figures",
    rows: Array.from({ length: count }, (_, at) => ({
      cells: {
        monthly: { formula: `[converted${at + 1}]` },
        check: { formula: figureCheck(say, at + 1), words: true },
      },
    })),
    columns: {
      name: { label: ["数据名称", "Figure"], input: "text", required: true, width: 30 },
      unit: {
        label: ["单位", "Unit"],
        input: ["t", "万Nm3", "MWh", "GJ"],
        required: true,
        width: 9,
      },
      reported: { label: REPORTED, input: "number", ...amount },
      typed: { label: ["直接填写", "Typed"], group: VERIFIED, input: "number", ...amount },
      monthly: { label: ["月度合计", "From the months"], group: VERIFIED, ...amount },
      verified: {
        label: ["采用值", "Value used"],
        group: VERIFIED,
        ...amount,
        formula: ifReady(
          "@",
          firstOf(
            [
              ["SUMPRODUCT(--([figures.name]=[@name]))>1", warning(say(["重名", "name twice"]))],
              ['[@typed]<>""', "[@typed]"],
              ['[@monthly]<>""', "[@monthly]"],
            ],
            "[!incomplete]",
          ),
        ),
      },
      deviation: { ...DEVIATION, formula: deviationOf("[@reported]", "[@verified]") },
      check: { label: ["检查", "Check"], width: 32 },
    },
  };
}

/** A row per month. Each result is looked up in CN.CROSS_CHECK's table, which skips blank rows. */
function monthTable(say: Say, number: number): TableBlock {
  const table = `months${number}`;
  const [verified, reference] = [`[${table}.verified]`, `[${table}.reference]`];
  const tolerance = `[tolerance${number}]`;
  const result = (row: string, column: number): string =>
    `VLOOKUP(${row},CN.CROSS_CHECK(${verified},${reference},${tolerance}),${column},FALSE)`;
  const compared = (show: (row: string) => string): { spill: string; total: string } => ({
    spill: ifReady(
      table,
      `IF(${reference}="","",IFERROR(${show(`SEQUENCE(ROWS(${verified}))`)},[!incomplete]))`,
    ),
    total: `IF(COUNTA(${reference})=0,"",${totalOf(table, show('"total"'))})`,
  });
  const verdict = (row: string): string =>
    `IF(${tolerance}="","",IF(${result(row, 6)},"✓",${warning(say(["超出", "over"]))}))`;
  const amount = { input: "number", format: AMOUNT_FORMAT, width: 17 } as const;
  const wholeYear = `IF(${startedRows(table)}<${MONTHS.length},[!incomplete],SUMPRODUCT(1*${verified}))`;
  return {
    table,
    rows: MONTHS.map((english, at) => ({ cells: { month: `${at + 1}月 ${english}` } })),
    columns: {
      month: { label: ["月份", "Month"], width: 17 },
      verified: { label: VERIFIED, ...amount, required: true, total: totalOf(table, wholeYear) },
      reference: {
        label: REFERENCE,
        ...amount,
        total: `IF(COUNTA(${reference})=0,"",IFERROR(SUMPRODUCT(1*${reference}),[!incomplete]))`,
      },
      difference: {
        label: ["差值", "Difference"],
        format: AMOUNT_FORMAT,
        width: 17,
        ...compared((row) => result(row, 4)),
      },
      deviation: { ...DEVIATION, width: 17, ...compared((row) => result(row, 5)) },
      within: {
        label: ["是否在允许偏差内", "Within tolerance?"],
        words: true,
        ...compared(verdict),
      },
    },
  };
}

export function figureSheet(say: Say, number: number): FormSheet {
  const numbered = (fields: Record<string, Field>): { fields: Record<string, Field> } => ({
    fields: Object.fromEntries(Object.entries(fields).map(([id, field]) => [id + number, field])),
  });
  const text = (label: Label, lines = 1): Field => ({ label, input: "text", lines });
  const listed = (column: string): string => `[figures.${column}:${number}]`;
  const echo = (column: string): string => `IF(${listed(column)}="","",${listed(column)})`;
  const total = `[months${number}.verified:total]`;
  const [unit, conversion] = [`[monthUnit${number}]`, `[conversion${number}]`];
  const sameUnit = `AND(${conversion}="",${unit}<>"",${unit}=${listed("unit")})`;
  return {
    name: `活动数据${number}`,
    title: [`活动水平数据的核查（${number}）`, `Verification of activity figure ${number}`],
    blocks: [
      numbered({
        name: { label: ["数据名称", "Figure"], formula: echo("name"), words: true, lines: 1 },
        category: {
          ...text(["排放源类型", "Source category"]),
          input: Object.values(CATEGORIES).map(([zh]) => zh),
        },
        facility: text(["排放设施", "Facility"]),
        place: text(["排放源所属部门及地点", "Department and place"]),
      }),
      { heading: ["数值（取自“活动数据”表）", "Value (from the list of figures)"] },
      numbered({
        reported: { label: REPORTED, formula: echo("reported"), format: AMOUNT_FORMAT },
        verified: { label: VERIFIED, formula: echo("verified"), format: AMOUNT_FORMAT },
        unit: { label: ["单位", "Unit"], formula: echo("unit") },
        deviation: { ...DEVIATION, formula: echo("deviation") },
      }),
      { heading: ["数据来源", "Documents"] },
      numbered({
        reportedFrom: text(REPORTED),
        verifiedFrom: text(VERIFIED),
        referenceFrom: text(REFERENCE),
      }),
      { heading: ["监测", "Monitoring"] },
      numbered({
        method: text(["监测方法", "Method, meter and class"]),
        measured: text(["监测频次", "How often measured"]),
        recorded: text(["记录频次", "How often recorded"]),
        calibration: text(["监测设备校验", "Calibration"]),
        gaps: text(["数据缺失处理", "Treatment of gaps"]),
        sampling: text(["抽样检查", "Share sampled"]),
      }),
      { heading: ["交叉核对", "Cross-check"] },
      numbered({
        monthUnit: { label: ["月度数据的单位", "Unit of the months"], input: "text", words: false },
        conversion: {
          label: ["折算为报告单位的系数", "Factor to the reporting unit"],
          input: "number",
          min: 0,
          note: ["两个单位相同时可留空", "May be blank if the two units are the same"],
        },
        tolerance: {
          label: ["允许偏差", "Tolerance"],
          input: "percent",
          max: 0.25,
          note: ["可选，指南未作规定", "Optional: the guideline sets none"],
        },
      }),
      monthTable(say, number),
      {
        note: [
          "12 个月的核查数据均须填写（无则填 0）。未抽样的月份将交叉核对数据留空，该月不计入合计的差值和偏差。",
          "Verify all 12 months (0 if none). Leave the cross-check blank for a month not sampled: it is left out of the total's difference and deviation.",
        ],
      },
      numbered({
        converted: {
          label: ["合计（报告单位）", "Total in the reporting unit"],
          format: AMOUNT_FORMAT,
          formula: `IF(${total}="","",IF(${sameUnit},${total},IF(COUNT(${total},${conversion})=2,${total}*${conversion},[!incomplete])))`,
        },
      }),
      numbered({
        reason: text(["差异原因", "Reason for any gap"], 3),
        conclusion: text(CONCLUSION, 3),
      }),
    ],
  };
}
