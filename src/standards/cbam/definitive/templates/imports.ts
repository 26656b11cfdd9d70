import {
  type Column,
  type Finding,
  type FormContext,
  type FormSheet,
  type Label,
  WARNING_LOOK,
  findingsColumn,
  ifReady,
  warning,
} from "../../../../sheets/form";
import { PER_TONNE } from "../tables";
import { DEFAULT, FIGURES, NOT_COVERED, RESULT, countryNames, headed } from "./shared";

type Columns = Record<string, Column>;
type Say = FormContext<never>["say"];

const SPECIFIC = { unit: PER_TONNE, format: "0.0000", width: 10 };

const COVERED = 'IFERROR([imports.scope]="yes",FALSE)';
const ELECTRICITY = 'IFERROR([imports.sector]="electricity",FALSE)';
export const DATED = '(LEFT([imports.quarter],1)="Q")';
const HAS_MASS = "ISNUMBER([imports.mass])*([imports.mass]>=0)";

function grouped(group: Label, columns: Columns): Columns {
  return Object.fromEntries(Object.entries(columns).map(([id, spec]) => [id, { ...spec, group }]));
}

function words(label: Label, width: number, spill: string, shaded?: string): Column {
  const shade = shaded ? { when: shaded, style: WARNING_LOOK } : undefined;
  return { label, width, spill, words: true, shade };
}

function ifCovered(formula: string): string {
  return `IF(${COVERED},${formula},"")`;
}

/** A line's figure: empty for a line not started, and marked for one that lacks what it needs. */
function figure(formula: string): string {
  return `IF([imports.liable]="","",IF([imports.liable]=[!incomplete],[!incomplete],IFERROR(${formula},[!incomplete])))`;
}

function certificates(figures: string): string {
  return `IF([imports.liable]="no",0,CBAM.CERTIFICATES([imports.mass],${figures},"Certificates"))`;
}

/** A line with nothing due needs no price. */
function cost(column: string): string {
  return `IF(${column}=0,0,IF(ISNUMBER([imports.price]),${column}*[imports.price],[!incomplete]))`;
}

function emissions(see: string): string {
  return `IF(${COVERED},IF(ISNUMBER(${see}),[imports.mass]*${see},[!incomplete]),0)`;
}

function byBasis(actual: string, byDefault: string): string {
  return figure(
    `IF([imports.basis]="actual",${actual},IF([imports.basis]="default",${byDefault},[!incomplete]))`,
  );
}

function typed(): Columns {
  const actual = { ...SPECIFIC, input: "number", min: 0, max: 100 } as const;
  return {
    reference: { label: ["Reference", "编号"], input: "text", width: 12 },
    date: { label: ["Date of release", "放行日期"], input: "date", required: true, width: 12 },
    code: { label: ["CN code", "CN 编码"], input: "text", required: true, width: 13 },
    origin: { label: ["Origin", "原产地"], input: countryNames(), required: true, width: 13 },
    mass: {
      label: ["Net mass", "净重"],
      unit: "t",
      input: "number",
      min: 0,
      required: true,
      format: "#,##0.000",
      width: 12,
    },
    supplier: { label: ["Supplier", "供应商"], input: "text", width: 20 },
    see: { ...actual, label: ["Actual SEE", "实际单位隐含排放"] },
    sefa: { ...actual, label: ["Actual SEFA", "实际单位免费配额"] },
    verified: { label: ["Verified", "已核查"], input: ["yes", "no"], width: 9 },
    paid: {
      label: ["Carbon price paid", "已付碳价"],
      unit: "EUR/t of good",
      input: "number",
      min: 0,
      format: "#,##0.00",
      width: 10,
    },
  };
}

function lookedUp(say: Say): Columns {
  const inYear = "ISNUMBER([imports.date])*IFERROR(YEAR([imports.date])=[year],FALSE)";
  const quarter = `IF(${inYear},"Q"&ROUNDUP(MONTH([imports.date])/3,0),${warning(say(["date", "日期"]))})`;
  const outside = 'IFERROR(([imports.scope]="no")+([imports.scope]="exempt"),0)';
  const settled = `${DATED}*${HAS_MASS}*IFERROR([imports.sector]<>"",FALSE)`;
  const small =
    '([verdict]="within")*([imports.sector]<>"hydrogen")*([imports.sector]<>"electricity")';
  const liable = `IF(([imports.sector]="${NOT_COVERED}")+${small},"no","yes")`;
  const published = 'CBAM.PRICE([imports.date],"Value")';
  const priced = (formula: string): string => `IF(${COVERED}*${DATED},${formula},"")`;
  const good = (item: string): string => `CBAM.GOOD([imports.code],"${item}")`;
  return {
    scope: words(
      ["In scope", "是否在范围内"],
      8,
      'IF([imports.code]="","",CBAM.IN_SCOPE([imports.code],[imports.origin]))',
    ),
    name: words(["Name", "商品名称"], 32, ifCovered(good("Name"))),
    sector: words(
      ["Sector", "行业"],
      13,
      `IF(${COVERED},${good("Sector")},IF(${outside},"${NOT_COVERED}",""))`,
    ),
    quarter: words(["Quarter", "季度"], 13, ifReady("imports", quarter)),
    liable: words(
      ["Liable", "须履约"],
      13,
      `IF([imports.quarter]="","",IF(${settled},${liable},[!incomplete]))`,
    ),
    price: {
      label: ["Price", "证书价格"],
      unit: "EUR",
      width: 9,
      spill: priced(`IFNA(${published},IF(N([assumedPrice])>0,[assumedPrice],""))`),
    },
    priceBasis: words(
      ["Price basis", "价格依据"],
      10,
      `IF(ISNUMBER([imports.price]),IF(ISNUMBER(${published}),"published","assumed"),"")`,
      '[@priceBasis]="assumed"',
    ),
    status: words(
      ["Status", "法规状态"],
      11,
      ifCovered("[status]"),
      'AND([@status]<>"",[@status]<>"law")',
    ),
  };
}

/** No factors for electricity are built in, so its line takes the one typed. */
function byDefault(): Columns {
  const lookUp = (name: string, item: string, forElectricity: string): string =>
    `IF(${COVERED}*([imports.origin]<>""),IF(${ELECTRICITY},${forElectricity},CBAM.${name}([imports.code],[imports.origin],[year],"${item}")),"")`;
  const factor = 'IF([imports.see]="",[!incomplete],[imports.see])';
  return {
    defaultSee: {
      ...SPECIFIC,
      label: ["SEE", "单位隐含排放"],
      spill: lookUp("DEFAULT_VALUE", "Value", factor),
    },
    table: words(
      ["Table used", "所用的表"],
      8,
      lookUp("DEFAULT_VALUE", "Table", '"typed"'),
      '[@table]="OTHER"',
    ),
    route: words(["Route", "路线"], 8, lookUp("SEFA_DEFAULT", "Route", '"none"')),
    defaultSefa: {
      ...SPECIFIC,
      label: ["SEFA", "单位免费配额"],
      spill: lookUp("SEFA_DEFAULT", "Value", "0"),
    },
    defaultEmissions: { ...FIGURES.emissions, spill: figure(emissions("[imports.defaultSee]")) },
    defaultCertificates: {
      ...FIGURES.certificates,
      spill: figure(certificates("[imports.defaultSee],[imports.defaultSefa],,,")),
    },
    defaultCost: { ...FIGURES.cost, spill: figure(cost("[imports.defaultCertificates]")) },
  };
}

function byActual(): Columns {
  const given = `([imports.see]<>"")*([imports.sefa]<>"")*${COVERED}*([imports.liable]<>[!incomplete])`;
  const ifGiven = (formula: string): string =>
    `IF(ISNUMBER([imports.actualCertificates]),IFERROR(${formula},[!incomplete]),"")`;
  return {
    actualCertificates: {
      ...FIGURES.certificates,
      spill: `IF(${given},${certificates("[imports.see],[imports.sefa],,[imports.paid],[referencePrice]")},"")`,
    },
    actualCost: { ...FIGURES.cost, spill: ifGiven(cost("[imports.actualCertificates]")) },
    saving: { ...FIGURES.saving, spill: ifGiven("[imports.defaultCost]-[imports.actualCost]") },
  };
}

function result(): Columns {
  const unverified = '([imports.verified]="")+([imports.verified]="no")';
  const verified = '([imports.verified]="yes")*ISNUMBER([imports.actualCertificates])';
  const refused = "ISERROR([imports.actualCertificates])";
  const basis = `IF(${COVERED},IF(${refused},[!incomplete],IF(${verified},"actual",IF(${unverified},"default",[!incomplete]))),"default")`;
  return {
    basis: words(["Basis", "依据"], 13, figure(basis)),
    emissions: {
      ...FIGURES.emissions,
      spill: byBasis(emissions("[imports.see]"), "[imports.defaultEmissions]"),
    },
    certificates: {
      ...FIGURES.certificates,
      spill: byBasis("[imports.actualCertificates]", "[imports.defaultCertificates]"),
    },
    cost: { ...FIGURES.cost, spill: byBasis("[imports.actualCost]", "[imports.defaultCost]") },
  };
}

/** Names the first thing to mend in a line. */
function check(say: Say): Column {
  const lacks = (...columns: string[]): string =>
    `(${columns.map((column) => `ISNUMBER([imports.${column}])`).join("*")}*1=0)`;
  const findings: Finding[] = [
    ["[imports.quarter]=[!incomplete]", ["input missing", "缺少输入"]],
    [`1-${DATED}`, ["no date in the year", "日期不在本年度"]],
    [`1-${HAS_MASS}`, ["check the mass", "请检查净重"]],
    ["ISERROR([imports.scope])", ["check code and origin", "请检查编码和原产地"]],
    ["[imports.liable]=[!incomplete]", ["code needs more digits", "编码位数不足"]],
    [`${ELECTRICITY}*${lacks("see")}`, ["type its factor as SEE", "请填写排放因子"]],
    [
      lacks("defaultEmissions", "defaultCertificates"),
      ["no default for this code", "该编码无默认值"],
    ],
    [lacks("emissions"), ["check the actual figures", "请检查实际值"]],
    [lacks("defaultCost", "cost"), ["assume a price", "请填写假设价格"]],
  ];
  return findingsColumn(
    ["Check", "检查"],
    say,
    findings,
    (first) => `IF([imports.quarter]="","",${first})`,
  );
}

/** Every result is one spill, so thousands of lines stay quick and an inserted row counts. */
export function importsSheet(say: Say, lines: number): FormSheet {
  const columns = {
    ...grouped(["Typed", "填写"], typed()),
    check: check(say),
    ...grouped(["Looked up", "查得"], lookedUp(say)),
    ...grouped(DEFAULT, byDefault()),
    ...grouped(["Actual values", "实际值"], byActual()),
    ...grouped(RESULT, result()),
  };
  return {
    name: "Imports",
    title: headed("Imports", "进口明细"),
    blocks: [{ table: "imports", columns, rows: lines, freeze: 1 }],
  };
}
