import {
  type Block,
  type Column,
  type Field,
  type FixedRow,
  type FormSheet,
  type Label,
  after,
  grouped,
  hint,
  result,
  words,
} from "../../../../sheets/form";
import { NEXT, rankings } from "./next-steps";
import { DEFAULT, FIGURES, RESULT, WHOLE, headed } from "./shared";

const QUARTERS = { Q1: "Q1", Q2: "Q2", Q3: "Q3", Q4: "Q4" };

/** By the names that CBAM.IMPORT_LINES gives them. */
const SECTORS: Readonly<Record<string, Label>> = {
  cement: ["Cement", "水泥"],
  "iron and steel": ["Iron and steel", "钢铁"],
  aluminium: ["Aluminium", "铝"],
  fertilisers: ["Fertilisers", "化肥"],
  hydrogen: ["Hydrogen", "氢"],
  electricity: ["Electricity", "电力"],
  "not covered": ["Not covered", "不在范围内或豁免"],
};

const HEADLINES = {
  cost: { ...FIGURES.cost, label: ["Estimated cost", "估算费用"], formula: "[imports.cost:total]" },
  certificates: {
    label: ["Certificates to surrender", "应清缴的证书"],
    formula: "[imports.certificates:total]",
  },
  saving: { ...FIGURES.saving, formula: "[quarters.saving:total]" },
} satisfies Record<string, Field>;

export const RESULTS: Record<string, Field> = {
  costResult: HEADLINES.cost,
  certificatesResult: HEADLINES.certificates,
  savingResult: HEADLINES.saving,
  verdictResult: { label: ["The 50 t exemption", "50 吨豁免"], formula: "[verdict]" },
  toHoldResult: { ...NEXT.toHold, formula: "[toHold]" },
  holdByResult: { ...NEXT.holdBy, formula: "[holdBy]" },
};

function ifLines(formula: string): string {
  return `IF([imports!lines]=0,"",${formula})`;
}

function count(label: Label, formula: string, note?: Label): Field {
  return { label, note, format: WHOLE, formula: ifLines(formula) };
}

function threshold(label: Label, item: string, more: Partial<Field>): Field {
  const call = `CBAM.THRESHOLD([imports.code],[imports.mass],[imports.origin],"${item}")`;
  return { label, ...more, formula: ifLines(`IF([unplaced]>0,[!incomplete],${call})`) };
}

/** The import lines, added up by what they have in the column `by`. */
function breakdown(
  table: string,
  by: string,
  name: Column,
  rows: readonly FixedRow[],
  more: Record<string, Column> = {},
): Block {
  const summed = (column: Column, id: string): Column => {
    const total = `[imports.${id}:total]`;
    const sum = `SUMIF([imports.${by}],[@id],[imports.${id}])`;
    return {
      ...column,
      total,
      formula: `IF([@lines]="","",IF(ISNUMBER(${total}),${sum},[!incomplete]))`,
    };
  };
  const saving = (byDefault: string, cost: string): string =>
    `IF(COUNT(${byDefault},${cost})=2,${byDefault}-${cost},IF(${cost}="","",[!incomplete]))`;
  const lines = `LET(found,COUNTIF([imports.${by}],[@id]),IF(found=0,"",found))`;
  const columns = {
    id: { label: ["Key", "代码"], width: 13, working: true },
    name: { ...name, width: 26 },
    lines: { ...result(["Lines", "行数"], undefined, lines, WHOLE), width: 9, total: "[lines]" },
    mass: summed(FIGURES.mass, "weighed"),
    ...grouped(DEFAULT, {
      defaultEmissions: summed(FIGURES.emissions, "defaultEmissions"),
      defaultCertificates: summed(FIGURES.certificates, "defaultCertificates"),
      defaultCost: summed(FIGURES.cost, "defaultCost"),
    }),
    ...grouped(RESULT, {
      emissions: summed(FIGURES.emissions, "emissions"),
      certificates: summed(FIGURES.certificates, "certificates"),
      cost: summed(FIGURES.cost, "cost"),
    }),
    saving: {
      ...FIGURES.saving,
      formula: saving("[@defaultCost]", "[@cost]"),
      total: saving("[imports.defaultCost:total]", "[imports.cost:total]"),
    },
  } satisfies Record<string, Column>;
  return { table, columns: { ...columns, ...more }, rows };
}

function named(names: Readonly<Record<string, Label>>): FixedRow[] {
  return Object.entries(names).map(([id, name]) => ({
    key: id.split(" ")[0],
    cells: { id, name },
  }));
}

/** In the order they first occur. The last row takes those there is no room for. */
function bySupplier(size: number): Block {
  const names = 'UNIQUE(FILTER([imports.supplier],[imports.supplier]<>""))';
  const spill = `IFERROR(INDEX(${names},SEQUENCE(${size})),"")`;
  const rows = Array.from({ length: size }, (_, at): FixedRow => ({ cells: { id: at + 1 } }));
  rows.push({ cells: { id: size + 1, name: ["Others, or not named", "其他或未填写"] } });
  const name: Column = { label: ["Supplier", "供应商"], words: true, spill };
  const step = (label: Label, formula: string): Column => ({
    ...FIGURES.cost,
    label,
    working: true,
    formula: after("[@cost]", formula),
  });
  const ofSupplier = (column: string, test: string): string =>
    `SUMIFS([imports.${column}],[imports.listed],[@id],${test})`;
  return breakdown("suppliers", "listed", name, rows, {
    unverified: step(
      ["Saving if verified", "核查后可节省"],
      ofSupplier("saving", '[imports.basis],"default"'),
    ),
    unknown: step(
      ["Cost without actual figures", "无实际值的行的费用"],
      `ROUND([@cost]-${ofSupplier("cost", '[imports.actualCertificates],">=0"')},2)`,
    ),
  });
}

export function summarySheet(suppliers: number): FormSheet {
  const tonnes = { unit: "t", format: "#,##0.000" };
  return {
    name: "Summary",
    title: headed("Summary", "汇总"),
    blocks: [
      {
        fields: {
          whose: words(["Importer and year", "进口商及年度"], 'TRIM([importer]&" "&[year])'),
          cost: { ...HEADLINES.cost, headline: true },
          certificates: { ...HEADLINES.certificates, headline: true },
          saving: { ...HEADLINES.saving, headline: true },
        },
      },
      { heading: ["What to do next", "下一步"] },
      {
        fields: {
          ...NEXT,
          toHold: { ...NEXT.toHold, headline: true },
          holdBy: { ...NEXT.holdBy, headline: true },
        },
      },
      ...rankings,
      { heading: ["The 50 t exemption", "50 吨豁免"] },
      {
        fields: {
          verdict: threshold(["Verdict", "结论"], "Verdict", {
            headline: true,
            note: [
              "Once it is exceeded, the first 50 t are liable too.",
              "一旦超过，最初的 50 吨也须履约。",
            ],
          }),
          counted: threshold(["Counted", "计入的净重"], "Counted", tonnes),
          headroom: threshold(["Headroom", "余量"], "Headroom", tonnes),
          alwaysLiable: threshold(["Always liable", "始终须履约的行数"], "Always liable", {
            format: WHOLE,
            note: ["Lines of hydrogen or electricity", "氢或电力的行数"],
          }),
        },
      },
      { heading: ["Lines", "明细行"] },
      {
        fields: {
          lines: count(["Lines typed", "已填写的行"], "[imports!lines]"),
          inError: count(["Lines in error", "有错误的行"], "[imports!unfinished]"),
          unplaced: count(
            ["Of these, with faulty customs data", "其中报关数据有误的行"],
            '[imports!lines]-COUNTIF([imports.quarter],"Q?")',
            ["They leave every total incomplete.", "所有合计均因此不完整。"],
          ),
          onOther: count(
            ["Lines on the OTHER table", "采用 OTHER 表的行"],
            'COUNTIF([imports.table],"OTHER")',
            ["Their origin has no default value of its own.", "其原产地没有单独的默认值。"],
          ),
          assumed: count(
            ["Lines at an assumed price", "采用假设价格的行"],
            'COUNTIF([imports.priceBasis],"assumed")',
          ),
          sound: {
            label: ["Lines for Certificates and Forecast", "用于证书和预测的明细"],
            working: true,
            formula: ifLines('IF(AND([!alert]="",[inError]=[waiting]),[!ready],[!incomplete])'),
            note: [
              "Any fault but a missing price holds those sheets back.",
              "除缺少价格外，任何错误都会使这两张表不给出结果。",
            ],
          },
        },
      },
      { heading: ["By quarter", "按季度"] },
      breakdown("quarters", "quarter", { label: ["Quarter", "季度"] }, named(QUARTERS)),
      { heading: ["By sector", "按行业"] },
      breakdown("sectors", "sector", { label: ["Sector", "行业"] }, named(SECTORS)),
      { heading: ["By supplier", "按供应商"] },
      bySupplier(suppliers),
    ],
  };
}

function costChart(table: string, chart: Label): Block {
  const x = `${table}.name`;
  const series = [
    { name: DEFAULT, x, y: `${table}.defaultCost` },
    { name: RESULT, x, y: `${table}.cost` },
  ];
  return { chart, type: "column", yTitle: "EUR", series };
}

export const chartsSheet: FormSheet = {
  name: "Charts",
  title: headed("Charts", "图表"),
  working: true,
  blocks: [
    hint([
      "A cost that Summary marks as incomplete has no column here.",
      "Summary 中标为不完整的费用在此不显示柱形。",
    ]),
    costChart("quarters", ["Cost by quarter", "各季度费用"]),
    costChart("suppliers", ["Cost by supplier", "各供应商费用"]),
  ],
};
