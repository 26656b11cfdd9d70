/** D.1: what the project's design document fixed in advance. */
import {
  type CellSpec,
  type Finding,
  type FixedRow,
  type FormSheet,
  type Label,
  tableSheet,
} from "../../../sheets/form";
import { defaults } from "../tables";
import { FOR_BASELINE, FOR_PROJECT, PARAMETER } from "./monitored";

export const SUPPLY = { grid: "电网", captive: "自备电厂", cogeneration: "热电联产" } as const;
export const FACILITY = { existing: "现有设施", built: "新建设施" } as const;
export const DRIVER = { motor: "电动机", turbine: "汽轮机" } as const;

export function fixed(...keys: string[]): string {
  return keys.map((key) => `[fixed.value:${key}]`).join(",");
}

export function is(key: string, choice: string): string {
  return `${fixed(key)}="${choice}"`;
}

type Kind = CellSpec & { unit?: string };

const AMOUNT: Kind = { input: "number", min: 0, format: "#,##0.0##" };
const STREAM: Kind = { ...AMOUNT, unit: "kg, Nm³" };
const POWER_FACTOR: Kind = {
  ...AMOUNT,
  unit: "tCO2/MWh",
  max: 5,
  format: "0.0000",
  usual: { min: 0.05, max: 2 },
};
const FUEL_FACTOR: Kind = { ...AMOUNT, unit: "tCO2/TJ", max: 350, usual: { min: 35, max: 350 } };
const SHARE: Kind = { input: "percent", unit: "%" };
const EFFICIENCY: Kind = { ...SHARE, min: 0.05, eitherScale: true };
const upTo = (max: number, unit: string): Kind => ({ ...AMOUNT, unit, usual: { max } });

/** Adds to a description what a blank stands for. */
function blankIs([zh, en]: readonly [string, string], id: string): Label {
  const value = `${100 * defaults.figure(id).value}%`;
  return [`${zh}；留空为 ${value}`, `${en}; ${value} if blank`];
}

type Parameter = readonly [name: Label, about: Label, value: Kind];

const history = (zh: string, en: string): Label => [
  `现有设施：项目前三年废能${zh}的年平均值，无则填 0`,
  `Existing facility: mean yearly ${en} from waste energy in the three years before; 0 if none`,
];

const BASELINE_PARAMETERS: Record<string, Parameter> = {
  supply: [
    ["基准线供电方式", "Power displaced"],
    ["电网、自备电厂或化石燃料热电联产", "The grid, a captive plant or fossil cogeneration"],
    { input: Object.values(SUPPLY) },
  ],
  facility: [
    ["废能产生设施", "Facility"],
    ["现有设施或新建设施", "Existing or newly built"],
    { input: Object.values(FACILITY) },
  ],
  om: [
    "OM",
    ["电量边际排放因子（见 CCER.GRID_EF）", "Operating margin (see CCER.GRID_EF)"],
    POWER_FACTOR,
  ],
  bm: ["BM", ["容量边际排放因子", "Build margin"], POWER_FACTOR],
  weight: ["w_OM", blankIs(["OM 的权重", "Weight of OM"], "w_om"), SHARE],
  plantFuel: [
    ["电厂燃料因子", "Plant's fuel factor"],
    ["自备电厂或热电联产的燃料", "Fuel of the captive or cogeneration plant"],
    FUEL_FACTOR,
  ],
  captive: [
    ["自备电厂效率", "Captive efficiency"],
    blankIs(["按低位发热量", "Net calorific basis"], "captive_efficiency"),
    EFFICIENCY,
  ],
  cogeneration: [
    ["热电联产效率", "Cogeneration efficiency"],
    blankIs(["按低位发热量", "Net calorific basis"], "cogen_efficiency"),
    EFFICIENCY,
  ],
  heatFuel: [
    ["热源燃料因子", "Heat's fuel factor"],
    ["被替代热源的燃料", "Fuel of the heat source displaced"],
    FUEL_FACTOR,
  ],
  heatEfficiency: [
    ["热源效率", "Heat efficiency"],
    blankIs(["被替代的热源", "Source displaced"], "heat_efficiency"),
    EFFICIENCY,
  ],
  driver: [
    ["基准线驱动方式", "Driver displaced"],
    ["电动机或汽轮机", "Motor or steam turbine"],
    { input: Object.values(DRIVER) },
  ],
  driverEfficiency: [
    ["驱动设备效率", "Driver's efficiency"],
    ["有机械能时必填", "Needed with mechanical energy"],
    EFFICIENCY,
  ],
  electricityBefore: [
    ["历史供电量", "History: electricity"],
    history("供电量", "electricity"),
    upTo(2e6, "MWh"),
  ],
  heatBefore: [["历史供热量", "History: heat"], history("供热量", "heat"), upTo(20_000, "TJ")],
  mechanicalBefore: [
    ["历史机械能", "History: mechanical"],
    history("机械能", "mechanical energy"),
    upTo(1500, "TJ"),
  ],
  cap: [
    ["f_cap 的基准值", "Baseline for f_cap"],
    [
      "现有设施：项目前每年的废能载体量",
      "Existing facility: yearly waste stream before the project",
    ],
    { ...STREAM, format: "#,##0" },
  ],
  practice: [
    "f_practice",
    [
      "新建设施：可计入的比例，参照设施不回收时为 100%",
      "New facility: the part credited; 100% if the reference facility recovers nothing",
    ],
    SHARE,
  ],
  gasBefore: [
    ["历史废气利用量", "History: gas used"],
    [
      "火炬：项目前三年中的最大年利用量",
      "Flare: most gas used for energy in one of the three years before",
    ],
    STREAM,
  ],
  support: [
    ["火炬助燃能耗", "Flare support"],
    ["火炬：这三年所用燃料或蒸汽的合计", "Flare: fuel or steam used in those years"],
    upTo(1000, "TJ"),
  ],
  flared: [
    ["火炬燃烧气量", "Gas flared"],
    ["火炬：这三年的合计", "Flare: total of those years"],
    STREAM,
  ],
  flareFuel: [
    ["助燃燃料因子", "Support fuel factor"],
    ["火炬：助燃燃料或锅炉燃料", "Flare: the support fuel, or the boiler's"],
    FUEL_FACTOR,
  ],
  boiler: [
    ["助燃锅炉效率", "Boiler efficiency"],
    blankIs(["火炬：仅用于蒸汽", "Flare: steam only"], "heat_efficiency"),
    EFFICIENCY,
  ],
};

const PROJECT_PARAMETERS: Record<string, Parameter> = {
  projectFactor: [
    ["项目用电排放因子", "Factor of power used"],
    ["留空则与被替代的电力相同", "If blank, that of the power displaced"],
    POWER_FACTOR,
  ],
  loss: [
    ["输配电损耗率", "Transmission loss"],
    ["有项目用电时必填，无损耗填 0", "Needed if power is used; 0 if none"],
    { ...SHARE, usual: { max: 0.3 } },
  ],
  ncv: [
    ["辅助燃料热值", "Auxiliary fuel: NCV"],
    ["低位发热量，与消耗量的单位一致", "Per the unit that the fuel is monitored in"],
    upTo(500, "GJ/t, GJ/万Nm³"),
  ],
  auxiliaryFuel: [
    ["辅助燃料因子", "Auxiliary fuel: factor"],
    ["按低位发热量", "Net calorific basis"],
    FUEL_FACTOR,
  ],
};

const has = (column: string): string => `COUNT([months.${column}])`;
const isNot = (key: string, choice: string): string => `${fixed(key)}<>"${choice}"`;
const EXISTING = is("facility", FACILITY.existing);
const SEPARATE = isNot("supply", SUPPLY.cogeneration);
const FLARE = `COUNTA(${fixed("gasBefore")}:${fixed("flareFuel")})`;

/** When each parameter is needed. The others have defaults. */
function needs(years: number): Record<string, string> {
  const span = `year1..year${years}`;
  return {
    supply: `OR(${has("generated")},${is("driver", DRIVER.motor)})`,
    facility: has("from"),
    om: is("supply", SUPPLY.grid),
    bm: is("supply", SUPPLY.grid),
    plantFuel: `OR(${is("supply", SUPPLY.captive)},${is("supply", SUPPLY.cogeneration)})`,
    heatFuel: `AND(${SEPARATE},OR(${has("steam")},${is("driver", DRIVER.turbine)}))`,
    driver: `AND(${SEPARATE},${has("mechanical")})`,
    driverEfficiency: has("mechanical"),
    electricityBefore: `AND(${EXISTING},${has("generated")})`,
    heatBefore: `AND(${EXISTING},${has("steam")})`,
    mechanicalBefore: `AND(${EXISTING},${has("mechanical")})`,
    cap: `AND(${EXISTING},SUMPRODUCT(([period.${span}:year]<>"")*([baseline.${span}:ownCap]="")))`,
    practice: is("facility", FACILITY.built),
    ...{ gasBefore: FLARE, support: FLARE, flared: FLARE, flareFuel: FLARE },
    projectFactor: `AND(SUM([months.projectPower]),OR(${is("supply", SUPPLY.cogeneration)},[fixed.needed:supply]&${fixed("supply")}=""))`,
    loss: "SUM([months.projectPower])",
    ncv: "SUM([months.fuel])",
    auxiliaryFuel: "SUM([months.fuel])",
  };
}

/** In another unit than the monitored stream, the baseline would cap nothing, or everything. */
const OTHER_UNIT: Finding = [
  "IF([@value]*SUM([months.carrier])*SUM([months.days]),ABS(LOG10([@value]/365*SUM([months.days])/SUM([months.carrier])))>LOG10(5))",
  ["与监测值相差 5 倍以上", "5 times off the data"],
];

export function fixedSheet(years: number): FormSheet {
  const needed = needs(years);
  const rowsOf = (parameters: Record<string, Parameter>, purpose: Label): FixedRow[] =>
    Object.entries(parameters).map(([key, [name, about, { unit = "", ...cell }]]) => {
      const others = Array.isArray(cell.input) && cell.input.map((entry) => `[@value]<>"${entry}"`);
      const value: CellSpec = { ...cell, nextYear: "keep" };
      const mark = needed[key] ? { formula: `IF(${needed[key]},"●","")` } : "";
      return {
        key,
        requiredIf: '[@needed]="●"',
        cells: { name, unit, about, value, purpose, needed: mark },
        faults: others
          ? [[`AND([@value]<>"",${others.join(",")})`, ["请从列表选择", "not in the list"]]]
          : [],
        doubts: key === "cap" ? [OTHER_UNIT] : [],
      };
    });
  const { name, unit, about, source, purpose, comment } = PARAMETER;
  return tableSheet({
    name: "D.1 事前确定的数据和参数",
    title: ["D.1 事前确定的数据和参数", "D.1 Data and parameters fixed in advance"],
    step: ["按项目设计文件填写标有 ● 的参数。", "Copy those marked ● from the design document."],
    advice: [
      "● 标出本项目需要的参数，随监测数据和上方的选择而变。火炬各行全部留空时，不计 BE_flst。",
      "● marks what this project needs, given its data and the choices above. With no flare figures, BE_flst is left out.",
    ],
    table: "fixed",
    freeze: 1,
    rows: [
      ...rowsOf(BASELINE_PARAMETERS, FOR_BASELINE),
      ...rowsOf(PROJECT_PARAMETERS, FOR_PROJECT),
    ],
    columns: {
      name,
      unit,
      about,
      source: { ...source, width: 18 },
      value: { label: ["数据值", "Value"], width: 17 },
      purpose,
      comment,
      needed: { label: ["必填", "Needed"], width: 9, working: true },
    },
    faults: [['AND([@needed]="●",[@value]="")', ["缺少数据值", "value missing"]]],
  });
}
