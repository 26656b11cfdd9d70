import {
  type Field,
  type FixedRow,
  type FormSheet,
  choice,
  hint,
  note,
  ofRows,
  say,
  warning,
  words,
} from "../../../sheets/form";
import { CATEGORIES, type Category, NOT_APPLICABLE, TOTALS, totalTerms } from "./shared";

/** Each category's tonnes of gas, and the table that they need. Other sources are typed. */
const TONNES: Record<Exclude<Category, "other">, readonly [table: string, formula: string]> = {
  fuel: ["fuels", "[fuels.co2:total]"],
  carbonate: ["carbonates", "[carbonates.co2:total]"],
  wastewater: ["wastewater", "[wastewater.ch4:total]"],
  selfUse: ["methane", ofRows("methane.ch4", "selfUse")],
  supplied: ["methane", ofRows("methane.ch4", "supplied")],
  flared: ["flare", ofRows("methane.ch4", "flared")],
  co2Recovered: ["recovery", "[recovery.co2:total]"],
  electricity: ["bought", ofRows("bought.co2", "electricity")],
  heat: ["bought", ofRows("bought.co2", "steam", "hotWater")],
};
const METHANE: readonly Category[] = ["wastewater", "selfUse", "supplied", "flared"];
const ALL = Object.keys(CATEGORIES) as Category[];
const WHOLE = { unit: "tCO2e", format: "#,##0" };

export const totals: Record<keyof typeof TOTALS, Field> = {
  direct: { ...WHOLE, label: TOTALS.direct, formula: "[summary.co2e:direct]" },
  all: { ...WHOLE, label: TOTALS.all, formula: "[summary.co2e:all]" },
};

/** A category counts as 0 only once it is marked as not applicable, or its annex is left out. */
function categoryRow(category: Category, tables: readonly string[]): FixedRow {
  const label = CATEGORIES[category];
  if (category === "other") {
    const counted = {
      formula:
        'IF([@tonnes]="",IF(COUNT([summary.tonnes]),0,""),IF([@status]=[!ready],[@tonnes],[!incomplete]))',
    };
    return {
      key: category,
      cells: { category: label, excluded: "", tonnes: { input: "number", min: 0 }, counted },
    };
  }
  const [table, formula] = TONNES[category];
  const hasAnnex = tables.includes(table);
  return {
    key: category,
    required: true,
    cells: {
      category: label,
      tonnes: { formula: hasAnnex ? formula : '""' },
      ...(!hasAnnex && {
        excluded: { input: [say(NOT_APPLICABLE)], initial: say(NOT_APPLICABLE) },
      }),
      ...(METHANE.includes(category) && {
        co2e: { formula: "IF(ISNUMBER([@tonnes]),[@tonnes]*[methaneGwp],[@tonnes])" },
      }),
    },
    faults: [
      [
        `AND([@tonnes]="",LEFT([@excluded],3)<>"${NOT_APPLICABLE[0]}",[@excluded]<>"${NOT_APPLICABLE[1]}")`,
        ["请填附表或选“不涉及”", "fill in or exclude"],
      ],
      ['AND([@tonnes]<>"",[@excluded]<>"")', ["有数据", "has data"]],
    ],
  };
}

function totalRow(key: keyof typeof TOTALS): FixedRow {
  const { terms, cells } = totalTerms("summary.counted", key);
  const whole = `COUNT(${key === "all" ? "[summary.counted]" : cells.join(",")})=${cells.length}`;
  const formula = `IF(${whole},CN.TOTAL(${terms}),IF(CONCAT([summary.tonnes])="","",[!incomplete]))`;
  const printed = { category: TOTALS[key], tonnes: "", excluded: "", counted: "" };
  return { key, strong: true, cells: { ...printed, co2e: { formula, headline: true } } };
}

export function summarySheet(annexes: readonly FormSheet[]): FormSheet {
  const tables = annexes.flatMap(({ blocks }) =>
    blocks.flatMap((block) => ("table" in block ? block.table : [])),
  );
  const recovered = `SUM(${METHANE.slice(1)
    .map((each) => `[summary.tonnes:${each}]`)
    .join(",")})`;
  const figures = { format: "#,##0", width: 21 };
  return {
    name: "附表1",
    title: [
      "附表1 报告主体年度温室气体排放量汇总表",
      "Annex 1. Summary of the year's greenhouse gas emissions",
    ],
    step: [
      "把没有的源类别选为“不涉及”。",
      'Mark each category you do not have as "not applicable".',
    ],
    blocks: [
      {
        fields: {
          summaryEntity: words(["报告主体", "Reporting entity"], '[entity]&""'),
          summaryYear: words(["报告年度", "Reporting year"], '[year]&""'),
        },
      },
      hint([
        "每个类别都有数据或选为“不涉及”后，才会显示总量。",
        "The totals appear once every category has a figure or is marked as not applicable.",
      ]),
      {
        table: "summary",
        unchecked: true,
        columns: {
          category: { label: ["源类别", "Source category"], width: 42 },
          excluded: choice(["是否涉及", "Applies?"], [say(NOT_APPLICABLE)], 22),
          tonnes: { ...figures, label: ["排放量（单位：吨）", "Emissions of the gas"], unit: "t" },
          co2e: {
            ...figures,
            label: ["温室气体排放量（单位：吨CO2e）", "Greenhouse gas emissions"],
            unit: "tCO2e",
            formula: 'IF([@tonnes]="","",[@tonnes])',
          },
          counted: {
            label: ["计入总量", "In the totals"],
            unit: "t",
            format: "#,##0",
            working: true,
            formula: 'IF([@status]=[!ready],IF([@tonnes]="",0,[@tonnes]),"")',
          },
        },
        rows: [
          ...ALL.map((category) => categoryRow(category, tables)),
          totalRow("direct"),
          totalRow("all"),
        ],
      },
      note([
        "回收与销毁量以正数列示，计算总量时扣除。显示值取整到吨，计算不取整。",
        "Recovered and destroyed amounts are shown positive and deducted in the totals. Whole tonnes are shown; nothing is rounded in the calculation.",
      ]),
      {
        fields: {
          methaneGwp: {
            label: ["CH4 的全球变暖潜势", "Warming potential of CH4"],
            format: "0",
            formula: 'CN.FACTOR("gwp_ch4")',
          },
          methaneCheck: {
            ...words(
              ["CH4回收与销毁量不超过产生量", "CH4 recovered does not exceed CH4 generated"],
              `IF(${recovered}=0,"",IF(${recovered}>N([summary.tonnes:wastewater]),${warning(["回收量大于产生量", "more is recovered"])},"✓"))`,
            ),
            working: true,
          },
        },
      },
    ],
  };
}
