/** The verifier's own calculation, and 附表1 as reported and as verified. */
import {
  type Column,
  type Finding,
  type FixedRow,
  type FormSheet,
  type Label,
  type TableBlock,
  amount,
  choice,
  countFor,
  factor,
  hint,
  ifFilled,
  ifReady,
  lookUp,
  note,
  repeated,
  required,
  result,
  share,
  tableSheet,
  words,
} from "../../../sheets/form";
import { fuels } from "../tables";
import { BLANK_IS_DEFAULT, TOO_MUCH, emissions, used } from "./annex-columns";
import { CATEGORIES, type Category, TOTALS, totalTerms } from "./shared";
import { AMOUNT, DIFFERS, REPORTED, VERIFIED, deviation } from "./verification-figures";

const FIGURE = required(choice(["活动数据", "Activity figure"], { from: "figures.name" }, 26));
const ofFigure = (column: string): string => lookUp("[@figure]", "figures.name", column);

function verifiedAmount(label: Label, unit: string): Column {
  return { label, unit, ...AMOUNT, formula: ifReady(ofFigure("verified")) };
}

function figureFaults(table: string, wrongUnit: string): Finding[] {
  return [
    [`COUNT(${ofFigure("verified")})=0`, ["无核查值", "not verified"]],
    repeated(`${table}.figure`, ["重复", "twice"]),
    [wrongUnit, ["单位不符", "wrong unit"]],
  ];
}

/** A factor corrected on its own sheet would otherwise be missed here. */
function unverified(...columns: string[]): Finding {
  const found = columns.map((column) => countFor(`[@${column}]`, "factors.verified")).join("*");
  return [`AND([factors!lines]>0,${found}=0)`, ["与核查的因子不符", "not the factor verified"]];
}

export function fuelCalculation(rows: number): FormSheet {
  const names = fuels.rows().map(({ label }) => label.zh);
  const measured = { group: ["实测值", "Measured"], working: true } as const;
  const byDefault = (field: string): string => `CN.FACTOR([@fuel],"${field}")`;
  const needed = ifFilled(["[@fuel]"], `IFNA(${byDefault("unit")},"")`);
  const ncv = used(["低位发热量 B", "NCV"], "ncv", byDefault("ncv"), "0.000");
  const carbon = used(["单位热值含碳量 C", "Carbon"], "carbon", byDefault("carbon_per_gj"), "");
  const oxidation = used(["碳氧化率 D", "Oxidation"], "oxidation", byDefault("oxidation"), "");
  const co2 = emissions("CN.FUEL_CO2([@amount],[@fuel],[@ncv],[@carbon],[@oxidation])");
  return tableSheet({
    name: "核算 燃料",
    title: ["排放量的核算：化石燃料燃烧", "Recalculation: fossil fuel combustion"],
    step: ["为每种燃料选择活动数据。", "Choose the figure of each fuel."],
    advice: BLANK_IS_DEFAULT,
    table: "fuels",
    freeze: 1,
    rows,
    columns: {
      fuel: required(choice(["种类", "Fuel"], names, 14)),
      figure: FIGURE,
      ncv: { ...factor(["低位发热量", "NCV"]), ...measured, max: 1500 },
      carbon: { ...factor(["单位热值含碳量", "Carbon per GJ"]), ...measured, max: 0.1 },
      oxidation: { ...share(["碳氧化率", "Oxidation"]), ...measured, eitherScale: true },
      amount: verifiedAmount(["消耗量 A", "Amount"], "t, 万Nm3"),
      unit: words(["单位", "Unit"], ifFilled(["[@figure]"], `${ofFigure("unit")}&""`), 10),
      needed: { ...words(["应有单位", "Unit needed"], needed, 10), working: true },
      ncvUsed: { ...ncv, unit: "GJ/t, GJ/万Nm3", width: 16 },
      carbonUsed: { ...carbon, unit: "tC/GJ", format: "0.00000" },
      oxidationUsed: { ...oxidation, format: '[>1]0.0"%";0.0%' },
      ratio: result(["折算因子 E", "44/12"], "", ifReady("44/12"), "0.0000"),
      co2: { ...co2, label: ["排放量 F = A×B×C×D×E", "Emissions"] },
    },
    faults: figureFaults("fuels", 'AND([@needed]<>"",[@needed]<>[@unit])'),
    doubts: [TOO_MUCH, unverified("ncvUsed", "carbonUsed")],
  });
}

function supplies(table: string, rows: number, unit: string, byDefault?: string): TableBlock {
  const formula = ifReady(byDefault ? `IF([@factor]="",${byDefault},[@factor])` : "[@factor]");
  const typed = factor(["排放因子", "Emission factor"], `tCO2/${unit}`);
  return {
    table,
    rows,
    columns: {
      figure: { ...FIGURE, width: 34 },
      factor: { ...typed, max: 1.5, required: !byDefault, working: true },
      amount: verifiedAmount(["净购入量", "Net purchased"], unit),
      factorUsed: result(["排放因子采用值", "Factor used"], typed.unit, formula, "0.0000"),
      co2: emissions(`CN.${table.toUpperCase()}_CO2([@amount],[@factorUsed])`),
    },
    faults: figureFaults(table, `${ofFigure("unit")}<>"${unit}"`),
    doubts: [TOO_MUCH, unverified("factorUsed")],
  };
}

export function purchasedCalculation(rows: number): FormSheet {
  return {
    name: "核算 电力热力",
    title: ["排放量的核算：净购入电力和热力", "Recalculation: net purchased electricity and heat"],
    step: ["选择活动数据，填写电网因子。", "Choose the figures; type the grid factor."],
    blocks: [
      { heading: ["电力", "Electricity"] },
      hint(["电网因子可用 CN.GRID_FACTOR 查得。", "CN.GRID_FACTOR looks up the grid factor."]),
      supplies("electricity", rows, "MWh"),
      { heading: ["热力", "Heat"] },
      hint(BLANK_IS_DEFAULT),
      supplies("heat", rows, "GJ", 'CN.FACTOR("heat")'),
    ],
  };
}

function total(column: string, key: string): string {
  const { terms, cells } = totalTerms(`totals.${column}Counted`, key);
  // Methane is in CO2e already, so its potential is given as 1.
  return `IF(COUNT(${cells.join(",")})=${cells.length},CN.TOTAL(${terms},1),IF(CONCAT([totals.${column}])="","",[!incomplete]))`;
}

function totalRow([key, category]: [string, Label]): FixedRow {
  const reported = { formula: total("reported", key) };
  const verified = { formula: total("verified", key), headline: `totals.verified:${key}` };
  return { key, strong: true, cells: { category, reported, verified } };
}

/** `tables` are those that recalculate a category. The others are typed. */
export function totalSheet(tables: readonly string[]): FormSheet {
  const tonnes = { unit: "tCO2e", width: 17, format: "#,##0.00" };
  const counted = { group: ["计入总量", "In the totals"], working: true } as const;
  const category = { label: ["源类别", "Source category"], width: 44 } as const;
  const [reported, verified] = [REPORTED, VERIFIED].map((label) => ({ label, ...tonnes }));
  const rows = (Object.keys(CATEGORIES) as Category[]).map((key): FixedRow => {
    const table = tables.find((each) => each.startsWith(key));
    const cell = table ? { formula: `[${table}.co2:total]` } : { ...amount(VERIFIED), ...tonnes };
    return { key, required: true, cells: { category: CATEGORIES[key], verified: cell } };
  });
  const isLeftOut = '[@overview.leftOut]<>""';
  const orZero = `IF([@reported]="",IF(${isLeftOut},0,""),[@reported])`;
  return {
    name: "汇总",
    title: ["排放量汇总（附表1）：填报与核查对比", "Annex 1 as reported and as verified"],
    step: ["填写填报值及其余核查值。", "Type reported and remaining verified emissions."],
    blocks: [
      hint([
        "各行均以吨 CO2e 填写（甲烷须先乘以全球变暖潜势）。回收与销毁量填正数，计算总量时扣除。",
        "All rows are in tCO2e, methane too. Recovered and destroyed amounts are positive and are deducted in the totals.",
      ]),
      {
        table: "totals",
        rows,
        columns: {
          category,
          reported: { ...reported, input: "number" },
          verified,
          deviation: deviation(),
          reportedCounted: { ...reported, ...counted, formula: orZero },
          verifiedCounted: { ...verified, ...counted, formula: ifReady("N([@verified])") },
        },
        faults: [
          ['[@verified]&[@overview.leftOut]=""', ["请核查或排除", "verify or leave out"]],
          ['AND([@verified]<>"",COUNT([@verified])=0)', ["核算未完成", "see its recalculation"]],
        ],
        doubts: [
          [`AND(N([@verified])<>0,${isLeftOut})`, ["概况中已排除", "marked as left out"]],
          ["N([@verified])>200000", TOO_MUCH[1]],
          DIFFERS,
        ],
      },
      {
        table: "sums",
        rows: Object.entries(TOTALS).map(totalRow),
        columns: { category, reported, verified, deviation: deviation() },
      },
      note(["偏差 =（填报 − 核查）÷ 核查。", "Deviation = (reported − verified) ÷ verified."]),
    ],
  };
}
