import {
  type Block,
  type Column,
  type Field,
  type FixedRow,
  type FormSheet,
  type Label,
  startedRows,
  warning,
} from "../../../../sheets/form";
import { scope } from "../tables";
import { DATED } from "./imports";
import { DEFAULT, FIGURES, NOT_COVERED, RESULT, WHOLE, headed } from "./shared";

/** A row of a breakdown, and the test of whether a line belongs to it. */
interface Group {
  key: string;
  name: FixedRow["cells"][string];
  member: string;
}

const SECTORS: Readonly<Record<string, string>> = {
  cement: "水泥",
  "iron and steel": "钢铁",
  aluminium: "铝",
  fertilisers: "化肥",
  hydrogen: "氢",
  electricity: "电力",
};

/** These columns of the import lines are added up under the same names. */
const SUMMED: Readonly<Record<string, Column>> = {
  defaultEmissions: { ...FIGURES.emissions, group: DEFAULT },
  defaultCertificates: { ...FIGURES.certificates, group: DEFAULT },
  defaultCost: { ...FIGURES.cost, group: DEFAULT },
  emissions: { ...FIGURES.emissions, group: RESULT },
  certificates: { ...FIGURES.certificates, group: RESULT },
  cost: { ...FIGURES.cost, group: RESULT },
};

function ifLines(formula: string): string {
  return `IF([lines]="","",${formula})`;
}

function countOf(test: string): string {
  return `SUMPRODUCT(--(${test}))`;
}

function threshold(label: Label, item: string): Field {
  const call = `CBAM.THRESHOLD([imports.code],[imports.mass],[imports.origin],"${item}")`;
  const formula = `IF(${countOf(DATED)}<[lines],[!incomplete],IFERROR(${call},[!incomplete]))`;
  return { label, formula: ifLines(formula) };
}

/** The sum of one column over a group's lines, all of which must have a figure in it. */
function sumOver(member: string, id: string): string {
  const column = `[imports.${id}]`;
  const found = `SUMPRODUCT((${member})*ISNUMBER(${column}))`;
  return `IF(ISNUMBER([@lines]),IF(${found}<[@lines],[!incomplete],SUMPRODUCT(--(${member}),${column})),[@lines])`;
}

function groupRow({ key, name, member }: Group): FixedRow {
  // A line that cannot be placed might belong to any group.
  const lines = `IF([unplaced]>0,[!incomplete],IF(${countOf(member)}=0,"",${countOf(member)}))`;
  const weighed = `([imports.sector]<>"${NOT_COVERED}")*([imports.sector]<>"electricity")`;
  const mass = `IF(ISNUMBER([@lines]),SUMPRODUCT((${member})*${weighed},[imports.mass]),[@lines])`;
  const saving = `IF([@lines]="","",IF(COUNT([@defaultCost],[@cost])=2,[@defaultCost]-[@cost],[!incomplete]))`;
  const sums = Object.keys(SUMMED).map((id) => [id, { formula: sumOver(member, id) }]);
  return {
    key,
    cells: {
      name,
      lines: { formula: ifLines(lines) },
      mass: { formula: mass },
      ...Object.fromEntries(sums),
      saving: { formula: saving },
    },
  };
}

function breakdown(table: string, label: Label, groups: readonly Group[]): Block {
  const figures: Record<string, Column> = {
    lines: { label: ["Lines", "行数"], format: WHOLE },
    mass: { label: ["Mass in scope", "范围内净重"], unit: "t", format: "#,##0.0" },
    ...SUMMED,
    saving: FIGURES.saving,
  };
  const totalled = Object.entries(figures).map(([id, column]) => {
    const cells = `[${table}.${id}]`;
    const total = `IF(${countOf(`${cells}=[!incomplete]`)}>0,[!incomplete],SUM(${cells}))`;
    return [id, { ...column, width: 12, total: ifLines(total) }];
  });
  const columns = { name: { label, width: 26 }, ...Object.fromEntries(totalled) };
  return { table, columns, rows: groups.map(groupRow) };
}

function costChart(table: string, chart: Label): Block {
  const series = (name: Label, id: string): { name: Label; x: string; y: string } => ({
    name,
    x: `${table}.name`,
    y: `${table}.${id}`,
  });
  return {
    chart,
    type: "column",
    yTitle: "EUR",
    series: [
      series(DEFAULT, "defaultCost"),
      series(["Actual where verified", "实际值（经核查的）"], "cost"),
    ],
  };
}

const QUARTERS: readonly Group[] = ["Q1", "Q2", "Q3", "Q4"].map((key) => ({
  key,
  name: key,
  member: `[imports.quarter]="${key}"`,
}));

function sectors(): Group[] {
  const found = new Set(scope.textsOf("sector").filter(Boolean));
  return [...found, NOT_COVERED].map((sector) => ({
    key: sector.split(" ")[0],
    name: [sector[0].toUpperCase() + sector.slice(1), SECTORS[sector] ?? "不在范围内或豁免"],
    member: `[imports.sector]="${sector}"`,
  }));
}

/** In the order they first occur. The last row takes those there is no room for. */
function suppliers(count: number): Group[] {
  const named = '([imports.supplier]<>"")';
  const groups = Array.from({ length: count }, (_, at) => {
    const names = `UNIQUE(FILTER([imports.supplier],${named}))`;
    return {
      key: `s${at + 1}`,
      name: { formula: `IFERROR(INDEX(${names},${at + 1}),"")`, words: true },
      member: `${named}*([imports.supplier]=[@name])`,
    };
  });
  const listed = `${named}*ISNUMBER(XMATCH([imports.supplier],[suppliers.name]))`;
  const member = `([imports.quarter]<>"")*(${listed}=0)`;
  return [...groups, { key: "others", name: ["Others, or not named", "其他或未填写"], member }];
}

function lineCount(label: Label, test: string, note?: Label): Field {
  return { label, note, format: WHOLE, formula: ifLines(countOf(test)) };
}

function overview(): Block[] {
  const headline = (id: string): Pick<Field, "formula" | "headline"> => ({
    formula: `[quarters.${id}:total]`,
    headline: true,
  });
  const inError = countOf('([imports.check]<>"")*([imports.check]<>"✓")');
  return [
    {
      fields: {
        summaryImporter: {
          label: ["Importer and year", "进口商及年度"],
          formula: 'TRIM([importer]&" "&[year])',
          words: true,
        },
        cost: { ...FIGURES.cost, ...headline("cost"), label: ["Estimated cost", "估算费用"] },
        certificates: {
          ...headline("certificates"),
          label: ["Certificates to surrender", "应清缴的证书"],
        },
        saving: { ...FIGURES.saving, ...headline("saving") },
      },
    },
    { heading: ["The 50 t exemption", "50 吨豁免"] },
    {
      fields: {
        verdict: {
          ...threshold(["Verdict", "结论"], "Verdict"),
          note: [
            "Once it is exceeded, the first 50 t are liable too.",
            "一旦超过，最初的 50 吨也须履约。",
          ],
        },
        counted: {
          ...threshold(["Counted", "计入的净重"], "Counted"),
          unit: "t",
          format: "#,##0.000",
        },
        headroom: {
          ...threshold(["Headroom", "余量"], "Headroom"),
          unit: "t",
          format: "#,##0.000",
        },
        alwaysLiable: {
          ...threshold(["Always liable", "始终须履约的行数"], "Always liable"),
          format: WHOLE,
          note: ["Lines of hydrogen or electricity", "氢或电力的行数"],
        },
      },
    },
    { heading: ["Lines", "明细行"] },
    {
      fields: {
        lines: {
          label: ["Lines typed", "已填写的行"],
          format: WHOLE,
          formula: `LET(typed,${startedRows("imports")},IF(typed=0,"",typed))`,
        },
        inError: {
          label: ["Lines in error", "有错误的行"],
          format: WHOLE,
          formula: ifLines(`IF(${inError}=0,0,${warning("")}&${inError})`),
          note: ["See the column Check of Imports.", "见 Imports 表的“检查”列。"],
        },
        unplaced: lineCount(
          ["Of these, with faulty customs data", "其中报关数据有误的行"],
          "[imports.liable]=[!incomplete]",
          [
            "Date, code, origin or mass. They leave every total incomplete.",
            "日期、编码、原产地或净重有误，所有合计均因此不完整。",
          ],
        ),
        onOther: lineCount(
          ["Lines on the OTHER table", "采用 OTHER 表的行"],
          'IFERROR([imports.table]="OTHER",FALSE)',
          ["Their origin has no default value of its own.", "其原产地没有单独的默认值。"],
        ),
        assumed: lineCount(
          ["Lines at an assumed price", "采用假设价格的行"],
          '[imports.priceBasis]="assumed"',
        ),
      },
    },
  ];
}

export function summarySheet(supplierCount: number): FormSheet {
  return {
    name: "Summary",
    title: headed("Summary", "汇总"),
    blocks: [
      ...overview(),
      { heading: ["By quarter", "按季度"] },
      breakdown("quarters", ["Quarter", "季度"], QUARTERS),
      { heading: ["By sector", "按行业"] },
      breakdown("sectors", ["Sector", "行业"], sectors()),
      { heading: ["By supplier", "按供应商"] },
      breakdown("suppliers", ["Supplier", "供应商"], suppliers(supplierCount)),
    ],
  };
}

export const chartsSheet: FormSheet = {
  name: "Charts",
  title: headed("Charts", "图表"),
  blocks: [
    {
      note: [
        "A cost that Summary marks as incomplete has no column here.",
        "Summary 中标为不完整的费用在此不显示柱形。",
      ],
    },
    costChart("quarters", ["Cost by quarter", "各季度费用"]),
    costChart("suppliers", ["Cost by supplier", "各供应商费用"]),
  ],
};
