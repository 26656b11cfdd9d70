/** What is verified: the activity figures, with a cross-check sheet for each, and the factors. */
import {
  type Column,
  type Field,
  type Finding,
  type FixedRow,
  type FormSheet,
  type Label,
  type TableBlock,
  amount,
  choice,
  copyOf,
  countFor,
  hint,
  ifReady,
  prose,
  repeated,
  required,
  tableSheet,
  text,
  totalOf,
  warning,
  words,
} from "../../../sheets/form";
import { CATEGORIES } from "./shared";

export const REPORTED: Label = ["填报数据", "Reported"];
export const VERIFIED: Label = ["核查数据", "Verified"];
const CONCLUSION: Column = { ...text(["核查结论", "Conclusion"], 34), nextYear: "clear" };
export const AMOUNT = { format: "#,##0.00##", width: 15 };
/** Net purchases may be negative. */
const SIGNED = { ...AMOUNT, input: "number" } as const;
const REFERENCE: Label = ["交叉核对数据", "Cross-check"];
const CATEGORY: Label = ["排放源类型", "Source category"];
const CATEGORY_NAMES = Object.values(CATEGORIES).map(([zh]) => zh);
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
/** As in CN.CROSS_CHECK, so that 0.5 typed for 0.5% cannot pass everything. */
const TOLERANCE = { input: "percent", max: 0.25, usual: { max: 0.25 }, nextYear: "keep" } as const;

export function deviation(figure = "[@reported]", base = "[@verified]"): Column {
  const ratio = `IF(${base}=0,IF(${figure}=0,0,""),(${figure}-${base})/ABS(${base}))`;
  const formula = `IF(COUNT(${figure},${base})=2,${ratio},"")`;
  return { label: ["偏差", "Deviation"], formula, format: "0.00%" };
}

export const DIFFERS: Finding = [
  "ABS(N([@reported])-N([@verified]))>0.05*ABS(N([@verified]))",
  ["未填报或偏差超过 5%", "unreported or over 5% off"],
];

/** `tables` are those that recalculate emissions from a figure. */
export function listSheet(count: number, tables: readonly string[]): FormSheet {
  const fromSheet = (number: number): FixedRow["cells"] => ({
    monthly: { formula: `[converted${number}]` },
    category: { formula: `[category${number}]&""`, words: true },
  });
  const recalculated = ["", CATEGORIES.fuel[0], CATEGORIES.electricity[0], CATEGORIES.heat[0]];
  const uses = tables.map((table) => countFor("[@name]", `${table}.figure`)).join("+");
  const due = recalculated.map((name) => `[@category]="${name}"`).join(",");
  const counted = ifReady(`IF(OR(${due}),${uses},"")`);
  const found = { group: VERIFIED, ...AMOUNT };
  const verified = ifReady('IF([@typed]="",[@monthly],[@typed])');
  const offMonths = '([@monthly]<>"")*(ABS([@verified]-N([@monthly]))>ABS([@verified])/10000)';
  const tooMuch = '[@verified]>SWITCH([@unit],"万Nm3",10000,"t",100000,"MWh",300000,2000000)';
  return tableSheet({
    name: "活动数据",
    title: ["活动水平数据一览", "Activity figures"],
    step: ["列出各项数据及其填报值。", "List the figures as reported."],
    advice: [
      "各行依次对应其后的交叉核对表。核查数据取该表的月度合计；直接填写时以所填数值为准。电力和热力填净购入量。",
      "Each row has a cross-check sheet, in this order. The verified figure is that sheet's total, unless you type one here. Electricity and heat are net of exports.",
    ],
    table: "figures",
    required: true,
    rows: Array.from({ length: count }, (_, at) => ({ cells: fromSheet(at + 1) })),
    columns: {
      name: required(text(["数据名称", "Figure"], 28)),
      unit: required(choice(["单位", "Unit"], ["t", "万Nm3", "MWh", "GJ"], 9)),
      reported: { label: REPORTED, ...SIGNED },
      typed: { label: ["直接填写", "Typed"], ...found, input: "number" },
      monthly: { label: ["月度合计", "From the months"], ...found },
      verified: { label: ["采用值", "Value used"], ...found, formula: verified },
      deviation: deviation(),
      category: { label: CATEGORY, width: 26, working: true },
      uses: { label: ["核算次数", "Times used"], formula: counted, format: "0", working: true },
    },
    faults: [
      repeated("figures.name", ["重名", "name twice"]),
      ["COUNT([@typed],[@monthly])=0", ["缺少核查数据", "not verified"]],
    ],
    doubts: [
      [tooMuch, ["请核对单位", "check the unit"]],
      [offMonths, ["与月度不符", "not the months' sum"]],
      ["[@uses]=0", ["未用于核算", "not recalculated"]],
      DIFFERS,
    ],
  });
}

function monthTable(table: string, tolerance: string): TableBlock {
  const total = (id: string): string => `[${table}.${id}:total]`;
  const sampled = (id: string): string =>
    `IF(COUNTA([${table}.reference])=0,"",${totalOf(table, `SUM([${table}.${id}])`)})`;
  // Rounded, so that binary noise cannot decide a tie.
  const within = (difference: string, reference: string): string =>
    `IF(OR(COUNT(${difference},${tolerance})<2,${tolerance}>${TOLERANCE.max}),"",IF(ROUND(ABS(${difference})-${tolerance}*ABS(${reference}),9)>0,${warning(["超出", "over"])},"✓"))`;
  const gap = { ...AMOUNT, formula: ifReady('IF([@reference]="","",[@verified]-[@reference])') };
  const wholeYear = `IF(COUNT([${table}.verified])<12,[!incomplete],SUM([${table}.verified]))`;
  return {
    table,
    unchecked: true,
    rows: MONTHS.map((english, at) => ({ cells: { month: `${at + 1}月 ${english}` } })),
    columns: {
      month: { label: ["月份", "Month"], width: 19 },
      verified: { label: VERIFIED, ...SIGNED, required: true, total: totalOf(table, wholeYear) },
      reference: { label: REFERENCE, ...SIGNED, total: sampled("reference") },
      difference: { label: ["差值", "Difference"], ...gap, total: sampled("difference") },
      deviation: {
        ...deviation("[@verified]", "[@reference]"),
        total: `IF(N(${total("reference")})=0,"",${total("difference")}/ABS(${total("reference")}))`,
      },
      within: {
        ...words(["在允许偏差内", "In tolerance?"], within("[@difference]", "[@reference]")),
        total: within(total("difference"), total("reference")),
      },
    },
  };
}

export function figureSheet(number: number): FormSheet {
  const own = (fields: Record<string, Field>): { fields: Record<string, Field> } => ({
    fields: Object.fromEntries(Object.entries(fields).map(([id, field]) => [id + number, field])),
  });
  const line = (label: Label): Field => prose(label, 1);
  const listed = (column: string): string => `[figures.${column}:${number}]`;
  const echo = (column: string): string => copyOf(listed(column));
  const months = `months${number}`;
  const [total, lines] = [`[${months}.verified:total]`, `[${months}!lines]`];
  const [unit, conversion] = [`[monthUnit${number}]`, `[conversion${number}]`];
  const isSame = `AND(${conversion}="",${unit}<>"",${unit}=${listed("unit")})`;
  const unexplained = `[reason${number}]="",COUNTIF([${months}.within],"⚠*")`;
  const once = (test: string, say: Label): Finding[] => [[`AND(${lines}>0,${test})`, say]];
  return {
    name: `活动数据${number}`,
    title: [`活动水平数据的核查（${number}）`, `Verification of activity figure ${number}`],
    step: [`逐月核对第 ${number} 项数据。`, `Cross-check figure ${number} month by month.`],
    blocks: [
      own({
        name: {
          ...words(["数据名称", "Figure"], echo("name")),
          doubts: once(`${listed("name")}=""`, ["未列入一览表", "not listed"]),
        },
        category: choice(CATEGORY, CATEGORY_NAMES),
        facility: line(["排放设施", "Facility"]),
        place: line(["排放源所属部门及地点", "Department and place"]),
      }),
      { heading: ["数值（取自“活动数据”表）", "Value (from the list of figures)"] },
      own({
        reported: { label: REPORTED, formula: echo("reported"), ...AMOUNT },
        verified: { label: VERIFIED, formula: echo("verified"), ...AMOUNT },
        unit: { label: ["单位", "Unit"], formula: echo("unit") },
        deviation: { ...deviation(), formula: echo("deviation") },
      }),
      { heading: ["数据来源", "Documents"] },
      own({
        reportedFrom: line(REPORTED),
        verifiedFrom: line(VERIFIED),
        referenceFrom: line(REFERENCE),
      }),
      { heading: ["监测", "Monitoring"] },
      own({
        method: line(["监测方法", "Method, meter and class"]),
        measured: line(["监测频次", "How often measured"]),
        recorded: line(["记录频次", "How often recorded"]),
        calibration: line(["监测设备校验", "Calibration"]),
        gaps: line(["数据缺失处理", "Treatment of gaps"]),
        sampling: line(["抽样检查", "Share sampled"]),
      }),
      { heading: ["交叉核对", "Cross-check"] },
      own({
        monthUnit: { ...text(["月度数据的单位", "Unit of the months"]), words: false },
        conversion: {
          ...amount(["折算为报告单位的系数", "Factor to the reporting unit"]),
          format: "0.0#######",
          note: ["两个单位相同时可留空", "May be blank if the two units are the same"],
          doubts: once(`N(${conversion})=0,NOT(${isSame})`, [
            "请填写单位或系数",
            "give a unit or factor",
          ]),
        },
        tolerance: {
          label: ["允许偏差", "Tolerance"],
          ...TOLERANCE,
          note: ["可选，指南未作规定", "Optional: the guideline sets none"],
        },
      }),
      hint([
        "12 个月的核查数据均须填写（无则填 0）。未抽样的月份将交叉核对数据留空，该月不计入合计的差值和偏差。",
        "Verify all 12 months (0 if none). Leave the cross-check blank for a month not sampled: it is left out of the total's difference and deviation.",
      ]),
      monthTable(months, `[tolerance${number}]`),
      own({
        converted: {
          label: ["合计（报告单位）", "Total in the reporting unit"],
          ...AMOUNT,
          formula: `IF(${total}="","",IF(${isSame},${total},IF(COUNT(${total},${conversion})=2,${total}*${conversion},[!incomplete])))`,
          doubts: once(`COUNT([${months}.verified])<12`, ["不足 12 个月", "under 12 months"]),
        },
        reason: {
          ...prose(["差异原因", "Reason for any gap"], 3),
          nextYear: "clear",
          doubts: once(unexplained, ["请说明超出的原因", "explain the gap"]),
        },
        conclusion: { ...CONCLUSION, lines: 3 },
      }),
    ],
  };
}

export function factorSheet(rows: number): FormSheet {
  const value = { group: ["数值", "Value"], input: "number", required: true, width: 12 } as const;
  return tableSheet({
    name: "排放因子",
    title: ["排放因子的核查", "Verification of emission factors"],
    step: ["列出各因子的填报值和核查值。", "List each factor as reported and as verified."],

    table: "factors",
    freeze: 1,
    rows,
    columns: {
      name: required(text(["参数名称", "Parameter"], 24)),
      unit: text(["单位", "Unit"], 12),
      reported: { label: REPORTED, ...value },
      verified: { label: VERIFIED, ...value },
      deviation: deviation(),
      source: text(["数据来源", "Source"], 32),
      conclusion: CONCLUSION,
    },
    doubts: [DIFFERS],
  });
}
