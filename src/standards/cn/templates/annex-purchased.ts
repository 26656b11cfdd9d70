import { type FixedRow, type FormSheet, type Label, ifFilled, ifReady } from "../../../sheets/form";
import { regions } from "../tables";
import { CO2, type Say, USED, dataSource } from "./annex-columns";

function heatRow(key: string, kind: Label): FixedRow {
  return {
    key,
    cells: {
      kind,
      unit: "GJ",
      factorUsed: { formula: 'IF([@!started],IF([@factor]="",CN.FACTOR("heat"),[@factor]),"")' },
      co2: { formula: ifReady("@", "CN.HEAT_CO2([@purchased],[@factor],[@exported])") },
    },
  };
}

const ELECTRICITY: FixedRow = {
  key: "electricity",
  cells: {
    kind: ["电力", "Electricity"],
    unit: "MWh",
    factorUsed: { formula: 'IF([@!started],IF([@factor]="",[gridFactor],[@factor]),"")' },
    co2: {
      formula: ifReady(
        "@",
        'IF([@factorUsed]="",[!incomplete],CN.ELECTRICITY_CO2([@purchased],[@factorUsed],[@exported]))',
      ),
    },
  },
};

export function purchasedSheet(say: Say): FormSheet {
  const amount = { input: "number", min: 0, format: "#,##0.0###" } as const;
  return {
    name: "附表7",
    title: [
      "附表7 企业净购入的电力和热力活动水平和排放因子数据一览表",
      "Annex 7. Net purchased electricity and heat: activity data and factors",
    ],
    blocks: [
      {
        note: [
          "排放因子留空时，电力采用下方查得的电网因子，热力采用缺省值。1 万kWh = 10 MWh。",
          "With a blank factor, electricity takes the grid factor looked up below, and heat the default. 1 万kWh is 10 MWh.",
        ],
      },
      {
        table: "bought",
        columns: {
          kind: { label: ["类型", "Type"], width: 26 },
          unit: { label: ["单位", "Unit"], width: 9 },
          net: {
            label: ["净购入量", "Net purchased"],
            format: amount.format,
            width: 18,
            spill: ifReady("bought", "[bought.purchased]-[bought.exported]"),
          },
          purchased: { label: ["购入量", "Purchased"], ...amount, required: true },
          exported: { label: ["外供量", "Exported"], ...amount },
          factor: {
            label: ["CO2排放因子", "Emission factor"],
            unit: "tCO2/MWh, tCO2/GJ",
            input: "number",
            min: 0,
            max: 1.5,
            width: 16,
          },
          source: dataSource(say),
          factorUsed: { label: USED, format: "0.0000" },
          co2: CO2,
        },
        rows: [
          ELECTRICITY,
          heatRow("steam", ["蒸汽", "Steam"]),
          heatRow("hotWater", ["热水", "Hot water"]),
        ],
      },
      { heading: ["电网排放因子", "Grid factor"] },
      {
        fields: {
          region: {
            label: ["电网或省份", "Grid or province"],
            input: regions.rows().map(({ label }) => label.zh),
          },
          factorYear: {
            label: ["因子的数据年份", "Data year of the factor"],
            input: "whole",
            min: 2010,
            note: ["不是报告年度", "Not the reporting year"],
          },
          gridFactor: {
            label: ["平均排放因子", "Average factor"],
            unit: "tCO2/MWh",
            format: "0.0000",
            formula: ifFilled(
              ["[region]", "[factorYear]"],
              "CN.GRID_FACTOR([region],[factorYear])",
            ),
          },
        },
      },
      { heading: ["热量换算（结果请填入上表）", "From tonnes to GJ (enter the result above)"] },
      {
        fields: {
          steamMass: { label: ["蒸汽质量", "Steam"], unit: "t", input: "number", min: 0 },
          steamPressure: {
            label: ["蒸汽压力（绝对压力）", "Absolute pressure"],
            unit: "MPa",
            input: "number",
            min: 0.001,
            max: 22,
          },
          steamTemperature: {
            label: ["蒸汽温度（饱和蒸汽留空）", "Temperature (blank if saturated)"],
            unit: "°C",
            input: "number",
            max: 600,
          },
          steamHeat: {
            label: ["蒸汽热量", "Heat in the steam"],
            unit: "GJ",
            formula: ifFilled(
              ["[steamMass]", "[steamPressure]"],
              "CN.STEAM_GJ([steamMass],CN.STEAM_TABLE([steamPressure],[steamTemperature]))",
            ),
          },
          waterMass: { label: ["热水质量", "Hot water"], unit: "t", input: "number", min: 0 },
          waterTemperature: {
            label: ["热水温度", "Its temperature"],
            unit: "°C",
            input: "number",
            min: 20,
            max: 350,
          },
          waterHeat: {
            label: ["热水热量", "Heat in the water"],
            unit: "GJ",
            formula: ifFilled(
              ["[waterMass]", "[waterTemperature]"],
              "CN.HOT_WATER_GJ([waterMass],[waterTemperature])",
            ),
          },
        },
      },
    ],
  };
}
