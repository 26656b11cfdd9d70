import {
  type Block,
  type Column,
  type Field,
  type FormSheet,
  type Label,
  startedRows,
  warning,
} from "../../../../sheets/form";
import { QUALITY, TOTALS } from "./balances";
import { LABELS, SHARE, TONNES_CO2E, grouped, words } from "./columns";
import { IDENTITY, PERIOD, VERIFIER } from "./installation";
import { type Say, ofProcess } from "./joins";
import { parametersInWords } from "./parameters";
import { PRODUCT_LABELS } from "./products";

const CHECKED_TABLES = [
  "processes",
  "streams",
  "production",
  "flows",
  "electricity",
  "lots",
  "uses",
  "averages",
  "compositions",
  "products",
  "metals",
  "minerals",
];
const CHECKED_FIELDS = ["periodCheck", "attributionCheck", "balanceCheck"];

/** Fields of other sheets, repeated under the id `told_…`. All align left, next to their own label. */
function repeated(fields: Record<string, Label>, show: (cell: string) => Partial<Field>): Block {
  const entries = Object.entries(fields).map(
    ([id, label]) => [`told_${id}`, { label, words: true, ...show(`[${id}]`) }] as const,
  );
  return { fields: Object.fromEntries(entries), across: 2 };
}

function texts(fields: Record<string, Field>): Block {
  const labels = Object.entries(fields).map(([id, { label }]) => [id, label] as const);
  return repeated(Object.fromEntries(labels), (cell) => ({ formula: `${cell}&""` }));
}

function status(say: Say): Field {
  const checks = [...CHECKED_TABLES.map((table) => `${table}.check`), ...CHECKED_FIELDS];
  const count = checks.map((cells) => `SUMPRODUCT(([${cells}]<>"")*([${cells}]<>"✓"))`).join("+");
  const unnamed = "COUNTA([name],[country],[start],[end])<4";
  const open = `${warning(say(["Checks that need attention:", "需要注意的检查项："]))}&" "&open`;
  const verdict = `IF(open>0,${open},IF(${unnamed},${warning(say(["Name, country or period is missing", "缺少名称、国家或报告期"]))},"✓"))`;
  return {
    label: ["This workbook's checks", "本工作簿的检查"],
    words: true,
    formula: `IF(${startedRows("products")}=0,"",LET(open,${count},${verdict}))`,
  };
}

function productTable(products: number): Block {
  const shown = (formula: string): string => `IF([products!started],${formula},"")`;
  const text = (label: Label, width: number, cells: string): Column =>
    words(label, width, shown(`${cells}&""`));
  const rounded = (label: Label, cells: string, unit?: string): Column => ({
    label,
    unit,
    width: 11,
    format: "0.00000",
    spill: shown(`IFERROR(ROUND(${cells},5),${cells})`),
  });
  const ofItsProcess = (column: string): string => ofProcess("[products.process]", column);
  return {
    table: "told",
    rows: products,
    columns: {
      process: text(LABELS.process, 14, ofItsProcess("name")),
      category: text(PRODUCT_LABELS.category, 14, "[products.category]"),
      cn: text(PRODUCT_LABELS.cn, 12, "[products.cn]"),
      cnName: text(PRODUCT_LABELS.cnName, 14, "[products.cnName]"),
      name: text(PRODUCT_LABELS.name, 17, "[products.name]"),
      ...grouped(["Per tonne", "每吨"], {
        direct: { ...rounded(LABELS.direct, "[products.direct]"), headline: true },
        indirect: { ...rounded(LABELS.indirect, "[products.indirect]"), headline: true },
        total: { ...rounded(LABELS.total, "[products.total]"), headline: true },
        sefa: rounded(LABELS.sefa, "[products.sefa]"),
        unit: text(PRODUCT_LABELS.unit, 8, "[products.unit]"),
      }),
      ...grouped(LABELS.perUnit, {
        unitDirect: rounded(LABELS.direct, ofItsProcess("unitDirect"), TONNES_CO2E),
        unitIndirect: rounded(LABELS.indirect, ofItsProcess("unitIndirect"), TONNES_CO2E),
        functionalUnit: text(LABELS.functionalUnit, 11, ofItsProcess("unit")),
      }),
      defaultShare: {
        ...rounded(PRODUCT_LABELS.defaultShare, "[products.defaultShare]"),
        format: SHARE,
      },
      source: text(LABELS.source, 11, "[products.source]"),
      electricity: rounded(LABELS.electricity, "[products.electricity]", "MWh/t"),
      parameters: { ...text(["Sector parameters", "行业参数"], 40, parametersInWords()), lines: 4 },
    },
  };
}

export function communicationSheet(say: Say, products: number): FormSheet {
  const {
    operator,
    operatorNumber,
    name,
    registryId,
    street,
    city,
    country,
    unlocode,
    latitude,
    longitude,
  } = IDENTITY;
  const dates = { start: ["Start", "开始日期"], end: ["End", "结束日期"] } as const;
  return {
    name: "Summary_Communication",
    title: ["Summary emissions report for the importer", "提供给进口商的排放报告摘要"],
    blocks: [
      {
        note: [
          "Actual values count only once an accredited verifier has verified them.",
          "实际值须经获认可的核查机构核查后方可采用。",
        ],
      },
      { fields: { status: status(say) } },
      { heading: ["Installation", "设施"] },
      texts({
        operator,
        operatorNumber,
        name,
        registryId,
        street,
        city,
        country,
        unlocode,
        latitude,
        longitude,
      }),
      { heading: PERIOD },
      repeated(dates, (cell) => ({ formula: `IF(${cell}="","",${cell})`, format: "yyyy-mm-dd" })),
      { heading: ["Emissions of the installation", "设施的排放"] },
      repeated(TOTALS, (cell) => ({
        formula: `IF(ISNUMBER(${cell}),ROUND(${cell},0),${cell})`,
        format: "#,##0",
        unit: TONNES_CO2E,
      })),
      { heading: ["Data quality and verification", "数据质量与核查"] },
      texts({ ...QUALITY, verifier: { ...VERIFIER.verifier, label: ["Verifier", "核查机构"] } }),
      { heading: ["Products", "产品"] },
      productTable(products),
    ],
  };
}
