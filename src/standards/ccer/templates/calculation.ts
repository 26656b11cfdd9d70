/** Part E: a column for each calendar year of the monitoring period, and their total. */
import {
  type CellSpec,
  type Field,
  type FixedRow,
  type FormSheet,
  type Label,
  type TableBlock,
  note,
  prose,
} from "../../../sheets/form";
import { FACTORS, YEARLY } from "./equations";

type Line = readonly [zh: string, en: string, unit: string];

const FORMATS: Record<string, string> = { "%": "0.00%", TJ: "#,##0.000", d: "0", "": "0" };
const STRONG = ["year", "be", "pe", "reductions"];

/** The tables and their rows. A key is used once in all of them; a row with no formula is typed. */
const TABLES: Record<string, Record<string, Line>> = {
  period: {
    year: ["年份", "Year", ""],
    days: ["监测天数", "Days in the period", "d"],
    part: ["占全年的比例", "Part of the year", "%"],
    inputs: ["输入", "Inputs", ""],
  },
  baseline: {
    ownCap: ["f_cap（按其他方法计算时填写）", "f_cap, if found by another method", "%"],
    fWcm: ["f_wcm（仅用废能时为 100%）", "f_wcm (100% for waste energy alone)", "%"],
  },
  terms: {
    electricity: ["净供电量", "Net electricity", "MWh"],
    heat: ["净供热量", "Net heat", "TJ"],
    mechanical: ["机械能", "Mechanical energy", "TJ"],
    carrier: ["废能载体量", "Waste stream", "kg, Nm³"],
    electricityCredited: ["可计入的供电量", "Power credited", "MWh"],
    heatCredited: ["可计入的供热量", "Heat credited", "TJ"],
    mechanicalCredited: ["可计入的机械能", "Mechanical credited", "TJ"],
    fCap: ["f_cap 采用值", "f_cap as used", "%"],
    ofElectricity: ["BE_Elec 供电", "Electricity", "tCO2"],
    ofHeat: ["BE_Ther 供热", "Heat", "tCO2"],
    ofMechanical: ["机械能的基准线排放", "Mechanical energy", "tCO2"],
    ofCogeneration: ["热电联产（取代以上三项）", "Cogeneration, in place of those three", "tCO2"],
    ofFlare: ["BE_flst 火炬助燃", "Flare support", "tCO2"],
    be: ["BE 基准线排放量", "Baseline emissions", "tCO2"],
  },
  project: {
    power: ["项目用电量", "Power used", "MWh"],
    fuel: ["辅助燃料消耗量", "Auxiliary fuel", "t, 万Nm³"],
    ofPower: ["用电的排放", "From power", "tCO2"],
    ofFuel: ["辅助燃料的排放", "From fuel", "tCO2"],
    pe: ["PE 项目排放量", "Project emissions", "tCO2"],
  },
  summary: {
    baseline: ["基准线排放量", "Baseline emissions", "tCO2"],
    project: ["项目排放量", "Project emissions", "tCO2"],
    leakage: ["泄漏", "Leakage", "tCO2"],
    reductions: ["减排量（逐年向下取整）", "Reductions, rounded down each year", "tCO2e"],
  },
  comparison: {
    expected: [
      "预计值（年预计值 × 天数 / 365）",
      "Expected: yearly estimate × days / 365",
      "tCO2e",
    ],
    actual: ["实际值", "Actual", "tCO2e"],
  },
};

function inYear(formula: string, offset: number): string {
  return formula.replaceAll("<n>", String(offset)).replace(/<(\w+)>/g, (_, row) => {
    const table = Object.keys(TABLES).find((id) => row in TABLES[id]);
    return `[${table}.year${offset + 1}:${row}]`;
  });
}

function yearTable(table: string, count: number): TableBlock {
  const years = Array.from({ length: count }, (_, offset) => `year${offset + 1}`);
  const all = `[@year1..year${count}]`;
  const rows = Object.entries(TABLES[table]).map(([key, [zh, en, unit]]): FixedRow => {
    const [label, formula] = [[zh, en], YEARLY[key]];
    const format = /tCO2e|kg/.test(unit) ? "#,##0" : FORMATS[unit];
    const cell = (at: number): CellSpec =>
      formula ? { format, formula: inYear(formula, at) } : { input: "percent" };
    const cells = years.map((id, at) => [id, cell(at)]);
    const sum = { format, formula: `IF(CONCAT(${all})="","",SUM(${all}))` };
    const total = unit === "%" || unit === "" ? "" : sum;
    const lacking = `SUMPRODUCT(([period.year1..year${count}:year]<>"")*(${all}=""))`;
    return {
      key,
      strong: STRONG.includes(key),
      cells: { label, unit, ...Object.fromEntries(cells), total },
      ...(key === "fWcm" && {
        requiredIf: "COUNT([days])",
        faults: [[lacking, ["请填写各年", "fill in each year"]]],
      }),
    };
  });
  const heading = (year: number): Label => [`第 ${year} 年`, `Year ${year}`];
  return {
    table,
    rows,
    // Only a figure that a function refuses needs a word.
    when: table === "terms" || table === "project" ? `ISERROR(SUM(${all}))` : undefined,
    columns: {
      label: { label: ["项目", "Item"], width: 42 },
      unit: { label: ["单位", "Unit"], width: 11 },
      ...Object.fromEntries(years.map((id, at) => [id, { label: heading(at + 1), width: 16 }])),
      total: { label: ["合计", "Total"], width: 16 },
    },
  };
}

function factor(label: Label, formula: string, unit = "tCO2/MWh", format = "0.00000"): Field {
  return { label, unit, formula, format };
}

export function calculationSheet(years: number): FormSheet {
  const estimate: Label = [
    "项目设计文件中的年减排量预计值",
    "Yearly estimate in the design document",
  ];
  const tonnes: CellSpec = {
    input: "number",
    min: 0,
    format: "#,##0",
    usual: { min: 100, max: 5e6 },
  };
  return {
    name: "E 减排量的计算",
    title: ["E部分 温室气体减排量的计算", "Part E. Calculation of the emission reductions"],
    step: ["填写各年的 f_wcm 和预计值。", "Type each year's f_wcm, and the estimate."],
    blocks: [
      yearTable("period", years),
      { heading: ["E.1 基准线排放量", "Baseline emissions"] },
      yearTable("baseline", years),
      {
        fields: {
          gridFactor: factor(["电网组合边际因子", "Grid's combined margin"], FACTORS.grid),
          captiveFactor: factor(["自备电厂排放因子", "Captive plant's factor"], FACTORS.captive),
          powerFactor: factor(["被替代电力的排放因子", "Power displaced"], FACTORS.power),
          heatFactor: factor(["被替代热力的排放因子", "Heat displaced"], FACTORS.heat, "tCO2/TJ"),
          driverFactor: factor(["驱动能源的因子", "Driver's factor"], FACTORS.driver, ""),
          driverEfficiency: factor(
            ["驱动设备效率", "Its efficiency"],
            FACTORS.efficiency,
            "",
            '[>1]0"%";0%',
          ),
        },
      },
      note([
        "不足一年时，D.1 中的历史值和 f_cap 的基准值按天数折算。",
        "For part of a year, D.1's history and its baseline for f_cap are scaled by days.",
      ]),
      yearTable("terms", years),
      { heading: ["E.2 项目排放量", "Project emissions"] },
      { fields: { projectFactor: factor(["用电的排放因子", "Power used"], FACTORS.project) } },
      yearTable("project", years),
      { heading: ["E.3 泄漏", "Leakage"] },
      note(["本方法学不计泄漏，取 0。", "The methodology has no leakage term, so it is 0."]),
      { heading: ["E.4 减排量小结", "Summary"] },
      yearTable("summary", years),
      { heading: ["E.5 实际减排量与预计值的比较", "Actual against expected"] },
      { fields: { estimate: { label: estimate, unit: "tCO2e", ...tonnes, nextYear: "keep" } } },
      yearTable("comparison", years),
      { heading: ["E.6 差别的说明", "Remarks on the difference"] },
      { fields: { difference: { ...prose(["说明", "Remarks"], 4), nextYear: "clear" } } },
    ],
  };
}
