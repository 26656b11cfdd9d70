import {
  type FixedRow,
  type FormSheet,
  type Label,
  amount,
  choice,
  factor,
  guarded,
  hint,
  ifFilled,
  ifReady,
  required,
  result,
  whole,
} from "../../../sheets/form";
import { regions } from "../tables";
import { SOURCE, TOO_MUCH, USED } from "./annex-columns";

const ELECTRICITY: FixedRow = {
  key: "electricity",
  cells: {
    kind: ["电力", "Electricity"],
    unit: "MWh",
    factorUsed: { formula: ifReady('IF([@factor]="",[gridFactor],[@factor])') },
    co2: { formula: ifReady("CN.ELECTRICITY_CO2([@purchased],[@factorUsed],[@exported])") },
  },
  faults: [
    [
      'AND([@factor]="",COUNT([gridFactor])=0)',
      ["请在下方查电网因子", "look up the grid factor below"],
    ],
  ],
};

function heatRow(key: string, kind: Label): FixedRow {
  return { key, cells: { kind, unit: "GJ" } };
}

export const purchasedSheet: FormSheet = {
  name: "附表7",
  title: [
    "附表7 企业净购入的电力和热力活动水平和排放因子数据一览表",
    "Annex 7. Net purchased electricity and heat: activity data and factors",
  ],
  step: [
    "填写购入的电力和热力，并选择电网。",
    "Type the electricity and heat bought, and choose the grid.",
  ],
  blocks: [
    hint([
      "排放因子留空时，电力采用下方查得的电网因子，热力采用缺省值。1 万kWh = 10 MWh。",
      "With a blank factor, electricity takes the grid factor looked up below, and heat the default. 1 万kWh is 10 MWh.",
    ]),
    {
      table: "bought",
      columns: guarded(ifReady, {
        kind: { label: ["类型", "Type"], width: 26 },
        unit: { label: ["单位", "Unit"], width: 9 },
        net: result(["净购入量", "Net purchased"], "", "[@purchased]-[@exported]", "#,##0.0###"),
        purchased: required(amount(["购入量", "Purchased"])),
        exported: amount(["外供量", "Exported"]),
        factor: {
          ...factor(["CO2排放因子", "Emission factor"], "tCO2/MWh, tCO2/GJ", 16),
          max: 1.5,
        },
        source: SOURCE,
        factorUsed: result(USED, "", 'IF([@factor]="",CN.FACTOR("heat"),[@factor])', "0.0000"),
        co2: result(
          ["排放量", "Emissions"],
          "tCO2",
          "CN.HEAT_CO2([@purchased],[@factor],[@exported])",
        ),
      }),
      rows: [
        ELECTRICITY,
        heatRow("steam", ["蒸汽", "Steam"]),
        heatRow("hotWater", ["热水", "Hot water"]),
      ],
      doubts: [TOO_MUCH],
    },
    { heading: ["电网排放因子", "Grid factor"] },
    {
      fields: {
        region: choice(
          ["电网或省份", "Grid or province"],
          regions.rows().map(({ label }) => label.zh),
        ),
        factorYear: {
          ...whole(["因子的数据年份", "Data year of the factor"], 2010),
          note: ["不是报告年度", "Not the reporting year"],
        },
        gridFactor: result(
          ["平均排放因子", "Average factor"],
          "tCO2/MWh",
          ifFilled(["[region]", "[factorYear]"], "CN.GRID_FACTOR([region],[factorYear])"),
          "0.0000",
        ),
      },
    },
    {
      heading: ["热量换算（结果请填入上表）", "From tonnes to GJ (enter the result above)"],
      working: true,
    },
    {
      working: true,
      fields: {
        steamMass: amount(["蒸汽质量", "Steam"], "t"),
        steamPressure: {
          ...factor(["蒸汽压力（绝对压力）", "Absolute pressure"], "MPa"),
          min: 0.001,
          max: 22,
        },
        steamTemperature: {
          ...amount(["蒸汽温度（饱和蒸汽留空）", "Temperature (blank if saturated)"], "°C"),
          max: 600,
        },
        steamEnthalpy: result(
          ["蒸汽焓值", "Enthalpy"],
          "kJ/kg",
          ifFilled(["[steamPressure]"], "CN.STEAM_TABLE([steamPressure],[steamTemperature])"),
        ),
        steamHeat: result(
          ["蒸汽热量", "Heat in the steam"],
          "GJ",
          ifFilled(["[steamMass]", "[steamEnthalpy]"], "CN.STEAM_GJ([steamMass],[steamEnthalpy])"),
        ),
        waterMass: amount(["热水质量", "Hot water"], "t"),
        waterTemperature: { ...amount(["热水温度", "Its temperature"], "°C"), min: 20, max: 350 },
        waterHeat: result(
          ["热水热量", "Heat in the water"],
          "GJ",
          ifFilled(
            ["[waterMass]", "[waterTemperature]"],
            "CN.HOT_WATER_GJ([waterMass],[waterTemperature])",
          ),
        ),
      },
    },
  ],
};
