/** Part E: a column for each calendar year of the monitoring period, and their total. */
import {
  type CellSpec,
  type Column,
  type FixedRow,
  type FormSheet,
  type Label,
  type TableBlock,
  combine,
  firstOf,
  startedRows,
  warning,
} from "../../../sheets/form";
import * as equations from "./equations";
import { type CellOf, type Equation, credited, inYear, monitored, needing } from "./equations";
import type { Say } from "./monitored";

interface Line {
  label: Label;
  unit: string;
  /** The cell in each year's column. */
  year: (cell: CellOf, offset: number) => CellSpec;
  total?: (years: readonly string[]) => CellSpec;
  strong?: boolean;
}

const FORMATS: Readonly<Record<string, string>> = {
  "%": "0.00%",
  TJ: "#,##0.000",
  "tCO2/MWh": "0.00000",
  "kg, Nm³": "#,##0",
  d: "0",
};
const WHOLE = "#,##0";
const SUMMED = ["MWh", "TJ", "kg, Nm³", "t, 万Nm³", "tCO2"];

/** Empty for a year with no data, and incomplete until its months cover it. */
function whenCovered(covered: string, formula: string): string {
  return `IF(${covered}="","",IF(${covered}="✓",${formula},[!incomplete]))`;
}

function line(label: Label, unit: string, equation: Equation, format = FORMATS[unit]): Line {
  const total = (years: readonly string[]): CellSpec => ({
    format,
    formula: whenCovered(
      "[baseline.total:covered]",
      combine({ optional: years }, `SUM(${years.join(",")})`),
    ),
  });
  return {
    label,
    unit,
    year: (cell) => ({ format, formula: whenCovered(cell("baseline", "covered"), equation(cell)) }),
    total: SUMMED.includes(unit) ? total : undefined,
  };
}

function typed(label: Label): Line {
  return { label, unit: "%", year: () => ({ input: "percent" }) };
}

function periodLines(say: Say): Record<string, Line> {
  const span = "[months.to]-[months.from]+1";
  const covers = (days: string, given: string, ...more: [string, string][]): CellSpec => ({
    formula: firstOf(
      [
        [`${startedRows("months")}=0`, '""'],
        ["NOT(ISNUMBER([days]))", "[!incomplete]"],
        [`${days}=""`, '""'],
        ['SUMPRODUCT(--([months.check]<>""))>0', warning(say(["数据有误", "see data"]))],
        [`${given}<>${days}`, warning(say(["缺日期", "days missing"]))],
        ...more,
      ],
      '"✓"',
    ),
  });
  return {
    year: {
      label: ["年份", "Year"],
      unit: "",
      strong: true,
      year: (_, offset) => ({
        format: "0",
        formula: `IF(ISNUMBER([days]),IF(YEAR([start])+${offset}>YEAR([end]),"",YEAR([start])+${offset}),"")`,
      }),
    },
    days: {
      label: ["监测天数", "Days in the period"],
      unit: "d",
      year: (cell) => {
        const year = cell("baseline", "year");
        const days = `MIN([end],DATE(${year},12,31))-MAX([start],DATE(${year},1,1))+1`;
        return { format: FORMATS.d, formula: `IF(${year}="","",${days})` };
      },
      total: () => ({ format: FORMATS.d, formula: "[days]" }),
    },
    covered: {
      label: ["监测数据覆盖全部日期", "The data cover every day"],
      unit: "",
      year: (cell) => covers(cell("baseline", "days"), `SUMPRODUCT(${inYear(cell)}*(${span}))`),
      total: (years) =>
        covers("[days]", `SUMPRODUCT([months!started]*(${span}))`, [
          `YEAR([end])-YEAR([start])>=${years.length}`,
          warning(say(["年份列不足", "too long"])),
        ]),
    },
  };
}

const BASELINE: Record<string, Line> = {
  electricity: line(["净供电量", "Net electricity"], "MWh", monitored("electricity")),
  heat: line(["净供热量", "Net heat"], "TJ", equations.heatSupplied),
  mechanical: line(["机械能", "Mechanical energy"], "TJ", monitored("mechanical")),
  carrier: line(["废能载体量", "Waste stream"], "kg, Nm³", monitored("carrier")),
  electricityCredited: line(
    ["可计入的供电量", "Electricity credited"],
    "MWh",
    credited("electricity"),
  ),
  heatCredited: line(["可计入的供热量", "Heat credited"], "TJ", credited("heat")),
  mechanicalCredited: line(
    ["可计入的机械能", "Mechanical energy credited"],
    "TJ",
    credited("mechanical"),
  ),
  ownCap: typed(["f_cap（按其他方法计算时填写）", "f_cap, if found by another method"]),
  fCap: line(["f_cap 采用值", "f_cap as used"], "%", equations.cap),
  fWcm: typed(["f_wcm（必填，仅用废能时为 100%）", "f_wcm (100% for waste energy alone)"]),
  powerFactor: line(
    ["被替代电力的排放因子", "Factor of the power displaced"],
    "tCO2/MWh",
    equations.powerFactor,
  ),
  heatFactor: line(
    ["被替代热力的排放因子", "Factor of the heat displaced"],
    "tCO2/TJ",
    equations.heatFactor,
  ),
  ofElectricity: line(["BE_Elec 供电", "Electricity"], "tCO2", equations.ofElectricity),
  ofHeat: line(["BE_Ther 供热", "Heat"], "tCO2", equations.ofHeat),
  ofMechanical: line(["机械能的基准线排放", "Mechanical energy"], "tCO2", equations.ofMechanical),
  ofCogeneration: line(
    ["热电联产（取代以上三项）", "Cogeneration, in place of those three"],
    "tCO2",
    equations.ofCogeneration,
  ),
  ofFlare: line(["BE_flst 火炬助燃", "Flare support"], "tCO2", equations.ofFlare),
  emissions: {
    ...line(["BE 基准线排放量", "Baseline emissions"], "tCO2", equations.baselineEmissions),
    strong: true,
  },
};

const PROJECT: Record<string, Line> = {
  power: line(["项目用电量", "Power used"], "MWh", monitored("projectPower")),
  fuel: line(["辅助燃料消耗量", "Auxiliary fuel"], "t, 万Nm³", monitored("fuel")),
  ofPower: line(["用电的排放", "From power"], "tCO2", equations.ofPowerUsed),
  ofFuel: line(["辅助燃料的排放", "From fuel"], "tCO2", equations.ofFuelUsed),
  emissions: {
    ...line(["PE 项目排放量", "Project emissions"], "tCO2", (cell) => {
      const [power, fuel] = [cell("project", "ofPower"), cell("project", "ofFuel")];
      return combine({ required: [power], optional: [fuel] }, `SUM(${power},${fuel})`);
    }),
    strong: true,
  },
};

const SUMMARY: Record<string, Line> = {
  baseline: line(["基准线排放量", "Baseline emissions"], "tCO2", (cell) =>
    cell("baseline", "emissions"),
  ),
  project: line(["项目排放量", "Project emissions"], "tCO2", (cell) =>
    cell("project", "emissions"),
  ),
  leakage: line(["泄漏", "Leakage"], "tCO2", () => "0"),
  reductions: {
    ...line(
      ["减排量（逐年向下取整）", "Reductions, rounded down each year"],
      "tCO2",
      (cell) => {
        const terms = [cell("summary", "baseline"), cell("summary", "project")];
        return needing(terms, `CCER.REDUCTIONS(${terms.join(",")},TRUE)`);
      },
      WHOLE,
    ),
    strong: true,
  },
};

const COMPARISON: Record<string, Line> = {
  expected: line(
    ["预计值（年预计值 × 天数 / 365）", "Expected: yearly estimate × days / 365"],
    "tCO2",
    (cell) => needing(["[estimate]"], `[estimate]*${cell("baseline", "days")}/365`),
    WHOLE,
  ),
  actual: line(["实际值", "Actual"], "tCO2", (cell) => cell("summary", "reductions"), WHOLE),
};

function yearTable(table: string, lines: Record<string, Line>, count: number): TableBlock {
  const years = Array.from({ length: count }, (_, offset) => `year${offset + 1}`);
  const rows = Object.entries(lines).map(
    ([key, { label, unit, year, total, strong }]): FixedRow => {
      const cells = years.map((id, offset) => [
        id,
        year((other, row) => `[${other}.${id}:${row}]`, offset),
      ]);
      const sum = total?.(years.map((id) => `[${table}.${id}:${key}]`)) ?? "";
      return { key, strong, cells: { label, unit, ...Object.fromEntries(cells), total: sum } };
    },
  );
  const width = 22;
  const columns = years.map((id, at): [string, Column] => [
    id,
    { label: [`第 ${at + 1} 年`, `Year ${at + 1}`], width },
  ]);
  return {
    table,
    rows,
    columns: {
      label: { label: ["项目", "Item"], width: 42 },
      unit: { label: ["单位", "Unit"], width: 11 },
      ...Object.fromEntries(columns),
      total: { label: ["合计", "Total"], width },
    },
  };
}

export function calculationSheet(say: Say, years: number): FormSheet {
  return {
    name: "E 减排量的计算",
    title: ["E部分 温室气体减排量的计算", "Part E. Calculation of the emission reductions"],
    blocks: [
      { heading: ["E.1 基准线排放量", "Baseline emissions"] },
      {
        note: [
          "不足一年时，D.1 中的历史值和 f_cap 的基准值按天数折算。",
          "For part of a year, D.1's history and its baseline for f_cap are scaled by days.",
        ],
      },
      yearTable("baseline", { ...periodLines(say), ...BASELINE }, years),
      { heading: ["E.2 项目排放量", "Project emissions"] },
      yearTable("project", PROJECT, years),
      { heading: ["E.3 泄漏", "Leakage"] },
      { note: ["本方法学不计泄漏，取 0。", "The methodology has no leakage term, so it is 0."] },
      { heading: ["E.4 减排量小结", "Summary"] },
      yearTable("summary", SUMMARY, years),
      { heading: ["E.5 实际减排量与预计值的比较", "Actual against expected"] },
      {
        fields: {
          estimate: {
            label: ["项目设计文件中的年减排量预计值", "Yearly estimate in the design document"],
            unit: "tCO2e",
            input: "number",
            min: 0,
            format: WHOLE,
          },
        },
      },
      yearTable("comparison", COMPARISON, years),
      { heading: ["E.6 差别的说明", "Remarks on the difference"] },
      { fields: { difference: { label: ["说明", "Remarks"], input: "text", lines: 4 } } },
    ],
  };
}
