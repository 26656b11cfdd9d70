/** D.1: what the project's design document fixed in advance. */
import type { CellSpec, FixedRow, FormSheet, Label } from "../../../sheets/form";
import { defaults } from "../tables";
import { FOR_BASELINE, FOR_PROJECT, PARAMETER } from "./monitored";

export const SUPPLY = { grid: "电网", captive: "自备电厂", cogeneration: "热电联产" } as const;
export const FACILITY = { existing: "现有设施", built: "新建设施" } as const;
export const DRIVER = { motor: "电动机", turbine: "汽轮机" } as const;

const AMOUNT: CellSpec = { input: "number", min: 0, format: "#,##0.0##" };
const POWER_FACTOR: CellSpec = { input: "number", min: 0, max: 5, format: "0.0000" };
const FUEL_FACTOR: CellSpec = { input: "number", min: 0, max: 350 };
const SHARE: CellSpec = { input: "percent" };
const EFFICIENCY: CellSpec = { input: "percent", min: 0.05 };

/** Adds to a description what a blank stands for. */
function blankIs([zh, en]: readonly [string, string], id: string): Label {
  const value = `${100 * defaults.figure(id).value}%`;
  return [`${zh}；留空为 ${value}`, `${en}; ${value} if blank`];
}

type Parameter = readonly [name: Label, unit: string, about: Label, value: CellSpec];

function baselineParameters(): Record<string, Parameter> {
  const history = (zh: string, en: string): Label => [
    `现有设施：项目前三年废能${zh}的年平均值，无则填 0`,
    `Existing facility: mean yearly ${en} from waste energy in the three years before; 0 if none`,
  ];
  return {
    supply: [
      ["基准线供电方式", "Power displaced"],
      "",
      ["电网、自备电厂或化石燃料热电联产", "The grid, a captive plant or fossil cogeneration"],
      { input: Object.values(SUPPLY) },
    ],
    facility: [
      ["废能产生设施", "Facility"],
      "",
      ["现有设施或新建设施", "Existing or newly built"],
      { input: Object.values(FACILITY) },
    ],
    om: [
      "OM",
      "tCO2/MWh",
      ["电量边际排放因子（见 CCER.GRID_EF）", "Operating margin (see CCER.GRID_EF)"],
      POWER_FACTOR,
    ],
    bm: ["BM", "tCO2/MWh", ["容量边际排放因子", "Build margin"], POWER_FACTOR],
    weight: ["w_OM", "%", blankIs(["OM 的权重", "Weight of OM"], "w_om"), SHARE],
    plantFuel: [
      ["电厂燃料因子", "Plant's fuel factor"],
      "tCO2/TJ",
      ["自备电厂或热电联产的燃料", "Fuel of the captive or cogeneration plant"],
      FUEL_FACTOR,
    ],
    captive: [
      ["自备电厂效率", "Captive efficiency"],
      "%",
      blankIs(["按低位发热量", "Net calorific basis"], "captive_efficiency"),
      EFFICIENCY,
    ],
    cogeneration: [
      ["热电联产效率", "Cogeneration efficiency"],
      "%",
      blankIs(["按低位发热量", "Net calorific basis"], "cogen_efficiency"),
      EFFICIENCY,
    ],
    heatFuel: [
      ["热源燃料因子", "Heat's fuel factor"],
      "tCO2/TJ",
      ["被替代热源的燃料", "Fuel of the heat source displaced"],
      FUEL_FACTOR,
    ],
    heatEfficiency: [
      ["热源效率", "Heat efficiency"],
      "%",
      blankIs(["被替代的热源", "Source displaced"], "heat_efficiency"),
      EFFICIENCY,
    ],
    driver: [
      ["基准线驱动方式", "Driver displaced"],
      "",
      ["电动机或汽轮机", "Motor or steam turbine"],
      { input: Object.values(DRIVER) },
    ],
    driverEfficiency: [
      ["驱动设备效率", "Driver's efficiency"],
      "%",
      ["有机械能时必填", "Needed with mechanical energy"],
      EFFICIENCY,
    ],
    electricityBefore: [
      ["历史供电量", "History: electricity"],
      "MWh",
      history("供电量", "electricity"),
      AMOUNT,
    ],
    heatBefore: [["历史供热量", "History: heat"], "TJ", history("供热量", "heat"), AMOUNT],
    mechanicalBefore: [
      ["历史机械能", "History: mechanical"],
      "TJ",
      history("机械能", "mechanical energy"),
      AMOUNT,
    ],
    cap: [
      ["f_cap 的基准值", "Baseline for f_cap"],
      "kg, Nm³",
      [
        "现有设施：项目前每年的废能载体量",
        "Existing facility: yearly waste stream before the project",
      ],
      { ...AMOUNT, format: "#,##0" },
    ],
    practice: [
      "f_practice",
      "%",
      [
        "新建设施：可计入的比例，参照设施不回收时为 100%",
        "New facility: the part credited; 100% if the reference facility recovers nothing",
      ],
      SHARE,
    ],
    gasBefore: [
      ["历史废气利用量", "History: gas used"],
      "kg, Nm³",
      [
        "火炬：项目前三年中的最大年利用量",
        "Flare: most gas used for energy in one of the three years before",
      ],
      AMOUNT,
    ],
    support: [
      ["火炬助燃能耗", "Flare support"],
      "TJ",
      ["火炬：这三年所用燃料或蒸汽的合计", "Flare: fuel or steam used in those years"],
      AMOUNT,
    ],
    flared: [
      ["火炬燃烧气量", "Gas flared"],
      "kg, Nm³",
      ["火炬：这三年的合计", "Flare: total of those years"],
      AMOUNT,
    ],
    flareFuel: [
      ["助燃燃料因子", "Support fuel factor"],
      "tCO2/TJ",
      ["火炬：助燃燃料或锅炉燃料", "Flare: the support fuel, or the boiler's"],
      FUEL_FACTOR,
    ],
    boiler: [
      ["助燃锅炉效率", "Boiler efficiency"],
      "%",
      blankIs(["火炬：仅用于蒸汽", "Flare: steam only"], "heat_efficiency"),
      EFFICIENCY,
    ],
  };
}

const PROJECT_PARAMETERS: Record<string, Parameter> = {
  projectFactor: [
    ["项目用电排放因子", "Factor of power used"],
    "tCO2/MWh",
    ["留空则与被替代的电力相同", "If blank, that of the power displaced"],
    POWER_FACTOR,
  ],
  loss: [
    ["输配电损耗率", "Transmission loss"],
    "%",
    ["有项目用电时必填，无损耗填 0", "Needed if power is used; 0 if none"],
    SHARE,
  ],
  ncv: [
    ["辅助燃料热值", "Auxiliary fuel: NCV"],
    "GJ/t, GJ/万Nm³",
    ["低位发热量，与消耗量的单位一致", "Per the unit that the fuel is monitored in"],
    AMOUNT,
  ],
  auxiliaryFuel: [
    ["辅助燃料因子", "Auxiliary fuel: factor"],
    "tCO2/TJ",
    ["按低位发热量", "Net calorific basis"],
    FUEL_FACTOR,
  ],
};

export function fixedSheet(): FormSheet {
  const rowsOf = (parameters: Record<string, Parameter>, purpose: Label): FixedRow[] =>
    Object.entries(parameters).map(([key, [name, unit, about, value]]) => ({
      key,
      cells: { name, unit, about, value, purpose },
    }));
  const { name, unit, about, source, purpose, comment } = PARAMETER;
  return {
    name: "D.1 事前确定的数据和参数",
    title: ["D.1 事前确定的数据和参数", "D.1 Data and parameters fixed in advance"],
    blocks: [
      {
        note: [
          "按项目设计文件填写，项目没有的行留空。火炬各行全部留空时，不计 BE_flst。",
          "Copy these from the design document; leave blank what the project does not have. With no flare figures, BE_flst is left out.",
        ],
      },
      {
        table: "fixed",
        freeze: 1,
        rows: [
          ...rowsOf(baselineParameters(), FOR_BASELINE),
          ...rowsOf(PROJECT_PARAMETERS, FOR_PROJECT),
        ],
        columns: {
          name,
          unit,
          about: { ...about, width: 42 },
          source: { ...source, width: 18 },
          value: { label: ["数据值", "Value"], width: 17 },
          purpose,
          comment: { ...comment, width: 12 },
        },
      },
    ],
  };
}
