import {
  type Column,
  type Finding,
  type FormSheet,
  type Label,
  WARNING_LOOK,
  amount,
  choice,
  date,
  factor,
  firstWarning,
  grouped,
  quoted,
  required,
  text,
} from "../../../../sheets/form";
import { HOLDING_FROM } from "../holding";
import { PER_TONNE } from "../tables";
import { DEFAULT, FIGURES, RESULT, RULES, countryNames, headed } from "./shared";

type Columns = Record<string, Column>;

const YES_NO = ["yes", "no"];
const SPECIFIC = { unit: PER_TONNE, format: "0.0000", width: 10 };
const SUMMED = { spilled: true, total: true } as const;

const CALL =
  "CBAM.IMPORT_LINES([@code],[@origin],[@mass],[@date],[year],[@see],[@sefa],[@verified],[@paid],[assumedPrice],[assumedReference],[@returned])";
const IS_ACTUAL = '([@basis]="actual")';

/** They compare the call's results, which are numbers even where text was typed. */
const DOUBTS: readonly Finding[] = [
  ["ISTEXT([@mass])", ["mass is text", "净重为文本"]],
  ["[@weighed]>10000", ["mass in kg?", "净重是千克？"]],
  [`${IS_ACTUAL}*([@emissions]=0)`, ["verified SEE is 0", "核查值为 0"]],
  ["([@ratio]<0.2)+([@ratio]>3)", ["SEE far from default", "远离默认值"]],
  ["ISNUMBER([@paid])*([@paid]>300)", ["price paid per t?", "碳价是每吨？"]],
];

const IS_POWER = '([@table]="typed")';

/** A text compares as above any number. */
const RATE_DOUBTS: readonly Finding[] = [
  [
    `${IS_POWER}*([year]>=${HOLDING_FROM})`,
    ["type its factor as holding rate", "请在持有率中填写排放因子"],
  ],
  ["([@rate]<0)+([@rate]>3*[@defaultSee])", ["check the holding rate", "请检查持有率"]],
  [
    `(1-${IS_POWER})*([year]<=${HOLDING_FROM})`,
    ["holding rate only from 2028", "持有率自 2028 年起适用"],
  ],
];

function rateDoubt(): string {
  const [lacking, ...typed] = RATE_DOUBTS;
  return `IF([@rate]="",${firstWarning([lacking])},IFERROR(${firstWarning(typed)},""))`;
}

function typed(): Columns {
  const actual = (label: Label): Column => ({ ...factor(label), ...SPECIFIC, max: 100 });
  const columns: Columns = {
    reference: text(["Reference", "编号"], 11),
    date: required(date(["Date of release", "放行日期"], 11)),
    code: required(text(["CN code", "CN 编码"], 13)),
    origin: required(choice(["Origin", "原产地"], countryNames(), 15)),
    mass: { ...required(amount(["Net mass", "净重"], "t", 12)), format: "#,##0.000" },
    supplier: text(["Supplier", "供应商"], 18),
    see: actual(["Actual SEE", "实际单位隐含排放"]),
    sefa: actual(["Actual SEFA", "实际单位免费配额"]),
    verified: { ...choice(["Verified", "已核查"], YES_NO, 9), working: true },
    paid: { ...amount(["Carbon price paid", "已付碳价"], "EUR/t of good", 10), format: "#,##0.00" },
    returned: choice(["Returned goods", "退运货物"], YES_NO, 10),
    rate: {
      ...actual(["Holding rate", "持有率"]),
      unit: "certificates/t",
      width: 13,
    },
  };
  return withAll(columns, { nextYear: "clear" });
}

function withAll(columns: Columns, shared: Partial<Column>): Columns {
  return Object.fromEntries(
    Object.entries(columns).map(([id, own]) => [id, { ...own, ...shared }]),
  );
}

function given(label: Label, width: number, shaded?: string): Column {
  const shade = shaded ? { when: shaded, style: WARNING_LOOK } : undefined;
  return { label, width, spilled: true, words: true, shade };
}

/** The call's columns up to the result, in its order. */
function working(): Columns {
  return {
    ...grouped(["Looked up", "查得"], {
      found: {
        label: ["Found", "检查结果"],
        width: 22,
        words: true,
        labelled: true,
        spill: `IF([year]="","",${CALL})`,
      },
      scope: given(["In scope", "是否在范围内"], 8),
      name: given(["Name", "商品名称"], 32),
      sector: given(["Sector", "行业"], 13),
      quarter: given(["Quarter", "季度"], 9),
      liable: given(["Liable", "须履约"], 8),
      price: { label: ["Price", "证书价格"], unit: "EUR", width: 9, spilled: true },
      priceBasis: given(["Price basis", "价格依据"], 10, 'LEFT([@priceBasis],7)="assumed"'),
      rules: RULES,
    }),
    ...grouped(DEFAULT, {
      defaultSee: { ...SPECIFIC, label: ["SEE", "单位隐含排放"], spilled: true },
      table: given(["Table used", "所用的表"], 9, 'LEFT([@table],5)="OTHER"'),
      route: given(["Route", "路线"], 8),
      defaultSefa: { ...SPECIFIC, label: ["SEFA", "单位免费配额"], spilled: true },
      defaultEmissions: { ...FIGURES.emissions, ...SUMMED },
      defaultCertificates: { ...FIGURES.certificates, ...SUMMED },
      defaultCost: { ...FIGURES.cost, ...SUMMED },
    }),
    ...grouped(["Actual values", "实际值"], {
      actualCertificates: { ...FIGURES.certificates, spilled: true },
      actualCost: { ...FIGURES.cost, spilled: true },
      saving: { ...FIGURES.saving, spilled: true },
    }),
  };
}

/** What the checks and the summary need besides. */
function helpers(suppliers: number): Columns {
  const ifRead = (formula: string): string => `IF([@scope]="","",${formula})`;
  const others = suppliers + 1;
  return {
    weighed: {
      ...FIGURES.mass,
      total: true,
      spill: ifRead('IF(([@scope]="yes")*([@sector]<>"electricity"),[@mass],0)'),
    },
    ratio: {
      label: ["SEE used over default", "采用值与默认值之比"],
      width: 12,
      spill: ifRead("IFERROR([@emissions]/[@defaultEmissions],1)"),
    },
    rateDoubt: {
      label: ["Doubt of the holding rate", "持有率的疑问"],
      words: true,
      width: 28,
      spill: rateDoubt(),
    },
    listed: {
      label: ["Supplier's row", "供应商序号"],
      format: "0",
      width: 11,
      spill: ifRead(
        `IF([@supplier]="",${others},IFNA(XMATCH([@supplier],[suppliers.name]),${others}))`,
      ),
    },
  };
}

/** Every result is a spill, so thousands of lines stay quick and an inserted row counts. */
export function importsSheet(rows: number, suppliers: number): FormSheet {
  const label: Label = ["Import lines", "进口明细"];
  // The call passes over a line with only a reference, a supplier or a rate, and over all if it fails.
  const isEmpty = 'IFERROR([@found]&[@code]&[@reference]&[@supplier]&[@rate],0)=""';
  const missing = quoted(["input missing", "缺少输入"]);
  const fault = `"⚠ "&XLOOKUP([@found],[faults.found],[faults.shown],${missing})`;
  const status = `IF([@found]="ok",[!ready],IF(${isEmpty},"",${fault}))`;
  const check = `IF([@found]="ok",${firstWarning(DOUBTS, 'IF([@rateDoubt]="","✓",[@rateDoubt])')},"")`;
  const verdicts = {
    status: { label: ["Status", "状态"], spill: status, words: true, width: 30 },
    check: { label: ["Check", "检查"], spill: check, words: true, width: 30 },
  } satisfies Columns;
  const columns = {
    ...grouped(["Typed", "填写"], typed()),
    ...withAll({ ...verdicts, ...working() }, { working: true }),
    ...grouped(RESULT, {
      basis: given(["Basis", "依据"], 9),
      emissions: { ...FIGURES.emissions, ...SUMMED },
      certificates: { ...FIGURES.certificates, ...SUMMED },
      cost: { ...FIGURES.cost, ...SUMMED },
    }),
    ...withAll(helpers(suppliers), { working: true }),
  };
  return {
    name: "Imports",
    title: headed("Imports", "进口明细"),
    step: [
      "Type or paste each customs line: date, CN code, origin and net mass in tonnes.",
      "按报关行逐行填写或粘贴日期、CN 编码、原产地和净重（吨）。",
    ],
    blocks: [{ table: "imports", label, columns, rows, freeze: 1, required: true, spills: true }],
  };
}
