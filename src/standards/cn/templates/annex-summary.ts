import { type FixedRow, type FormSheet, combine, warning } from "../../../sheets/form";
import type { Say } from "./annex-columns";
import { CATEGORIES, type Category, NOT_APPLICABLE, TOTALS } from "./shared";

const STEAM_AND_WATER = ["[bought.co2:steam]", "[bought.co2:hotWater]"];

/** Each category's tonnes of gas. Other sources are typed. */
const TONNES: Record<Category, string | undefined> = {
  fuel: "[fuels.co2:total]",
  carbonate: "[carbonates.co2:total]",
  wastewater: "[wastewater.ch4:total]",
  selfUse: "[methane.ch4:selfUse]",
  supplied: "[methane.ch4:supplied]",
  flared: "[methane.ch4:flared]",
  co2Recovered: "[recovery.co2:total]",
  electricity: "[bought.co2:electricity]",
  heat: combine({ optional: STEAM_AND_WATER }, `SUM(${STEAM_AND_WATER.join(",")})`),
  other: undefined,
};
const METHANE: readonly Category[] = ["wastewater", "selfUse", "supplied", "flared"];
const ALL = Object.keys(CATEGORIES) as Category[];

function tonnes(category: Category): string {
  return `N([summary.tonnes:${category}])`;
}

function categoryRow(category: Category, say: Say): FixedRow {
  const formula = TONNES[category];
  const equivalent = METHANE.includes(category) ? '[@tonnes]*CN.FACTOR("gwp_ch4")' : "[@tonnes]";
  const missing = warning(say(["未确认", "undecided"]));
  const both = warning(say(["有数据", "has data"]));
  const check = `IF([@tonnes]="",IF([@excluded]="",${missing},""),IF([@excluded]="","",${both}))`;
  return {
    key: category,
    cells: {
      category: CATEGORIES[category],
      tonnes: formula
        ? { formula: `IFERROR(${formula},[!incomplete])` }
        : { input: "number", min: 0 },
      co2e: { formula: `IF(ISNUMBER([@tonnes]),${equivalent},IF([@tonnes]="","",[!incomplete]))` },
      ...(formula ? { check: { formula: check, words: true } } : { excluded: "", check: "" }),
    },
  };
}

/** A category counts as 0 only once it is marked as not applicable. */
function totalRow(key: keyof typeof TOTALS): FixedRow {
  const counted = ALL.filter(
    (each) => key === "all" || (each !== "electricity" && each !== "heat"),
  );
  const settled = counted.map((each) => {
    const cell = `[summary.tonnes:${each}]`;
    const empty = TONNES[each] ? `AND(${cell}="",[summary.excluded:${each}]<>"")` : `${cell}=""`;
    return `OR(ISNUMBER(${cell}),${empty})`;
  });
  const parts = [
    `${tonnes("fuel")}+${tonnes("other")}`,
    tonnes("carbonate"),
    tonnes("wastewater"),
    METHANE.slice(1).map(tonnes).join("+"),
    tonnes("co2Recovered"),
    ...(key === "all" ? [tonnes("electricity"), tonnes("heat")] : ["0", "0"]),
  ];
  const untouched = 'SUMPRODUCT(--([summary.tonnes]<>""))=0';
  const formula = `IF(${untouched},"",IF(AND(${settled.join(",")}),CN.TOTAL(${parts.join(",")}),[!incomplete]))`;
  const cells = { category: TOTALS[key], tonnes: "", excluded: "", check: "" };
  return { key, strong: true, cells: { ...cells, co2e: { formula, headline: true } } };
}

export function summarySheet(say: Say): FormSheet {
  const recovered = METHANE.slice(1).map(tonnes).join("+");
  return {
    name: "附表1",
    title: [
      "附表1 报告主体年度温室气体排放量汇总表",
      "Annex 1. Summary of the year's greenhouse gas emissions",
    ],
    blocks: [
      {
        fields: {
          summaryEntity: {
            label: ["报告主体", "Reporting entity"],
            formula: '[entity]&""',
            words: true,
          },
          summaryYear: { label: ["报告年度", "Reporting year"], formula: '[year]&""', words: true },
        },
      },
      {
        table: "summary",
        columns: {
          category: { label: ["源类别", "Source category"], width: 42 },
          tonnes: {
            label: ["排放量（单位：吨）", "Emissions of the gas"],
            unit: "t",
            format: "#,##0",
            width: 21,
          },
          co2e: {
            label: ["温室气体排放量（单位：吨CO2e）", "Greenhouse gas emissions"],
            unit: "tCO2e",
            format: "#,##0",
            width: 21,
          },
          excluded: { label: ["是否涉及", "Applies?"], input: [say(NOT_APPLICABLE)], width: 24 },
          check: { label: ["检查", "Check"], width: 26 },
        },
        rows: [
          ...ALL.map((category) => categoryRow(category, say)),
          totalRow("direct"),
          totalRow("all"),
        ],
      },
      {
        note: [
          "回收与销毁量以正数列示，计算总量时扣除。显示值取整到吨，计算不取整。",
          "Recovered and destroyed amounts are shown positive and deducted in the totals. Whole tonnes are shown; nothing is rounded in the calculation.",
        ],
      },
      {
        fields: {
          methaneCheck: {
            label: ["CH4回收与销毁量不超过产生量", "CH4 recovered does not exceed CH4 generated"],
            words: true,
            formula: `IF(${recovered}=0,"",IF(${recovered}>${tonnes("wastewater")},${warning(say(["回收量大于产生量", "more is recovered"]))},"✓"))`,
          },
        },
      },
    ],
  };
}
