/** 附表5 and 附表6: what the plant recovers or destroys. */
import { type Column, type FormSheet, combine, ifReady, totalOf } from "../../../sheets/form";
import { BLANK_IS_DEFAULT, type Say, dataSource } from "./annex-columns";

const CH4_SHARE: Column = {
  label: ["CH4体积浓度", "CH4 by volume"],
  unit: "%",
  input: "percent",
  width: 16,
};

export function methaneSheet(say: Say): FormSheet {
  const recovered = (use: string): string =>
    combine({ required: ["[@volume]", "[@share]"] }, `CN.CH4_RECOVERED([@volume],[@share],${use})`);
  const hours = '([flare.hours]+([flare.hours]=""))';
  const gas = `SUMPRODUCT([flare.flow]*${hours})`;
  const methane = `SUMPRODUCT([flare.flow]*[flare.share]*${hours})`;
  return {
    name: "附表5",
    title: ["附表5 CH4回收与销毁量数据一览表", "Annex 5. CH4 recovered and destroyed"],
    blocks: [
      { note: BLANK_IS_DEFAULT },
      {
        table: "methane",
        columns: {
          use: { label: ["类型", "Use"], width: 26 },
          volume: { label: ["甲烷气量", "Gas"], unit: "万Nm3", input: "number", min: 0 },
          share: CH4_SHARE,
          efficiency: {
            label: ["氧化系数或平均销毁效率", "Oxidation, or mean destruction efficiency"],
            unit: "%",
            input: "percent",
            width: 24,
          },
          source: dataSource(say),
          ch4: { label: ["回收或销毁量", "Recovered or destroyed"], unit: "tCH4", width: 16 },
        },
        rows: [
          {
            key: "selfUse",
            cells: {
              use: ["回收现场自用", "Used on site"],
              ch4: { formula: recovered('IF([@efficiency]="","self_use",[@efficiency])') },
            },
          },
          {
            key: "supplied",
            cells: {
              use: ["回收外供第三方", "Supplied to others"],
              efficiency: "",
              ch4: { formula: recovered('"supplied"') },
            },
          },
          {
            key: "flared",
            cells: {
              use: ["火炬销毁", "Destroyed in a flare"],
              volume: { formula: totalOf("flare", `${gas}/10000`), format: "#,##0.0000" },
              share: {
                formula: totalOf("flare", `IF([@volume]=0,"",${methane}/10000/[@volume])`),
                format: "0.00%",
              },
              ch4: {
                formula: combine(
                  { required: ["[@volume]", "[@efficiency]"] },
                  "CN.CH4_DESTROYED([flare.flow],[flare.share],[@efficiency],[flare.hours])",
                ),
              },
            },
          },
        ],
      },
    ],
  };
}

export function flareSheet(rows: number): FormSheet {
  return {
    name: "附表5 火炬",
    title: ["火炬气逐时记录", "Flare gas, hour by hour"],
    blocks: [
      {
        table: "flare",
        freeze: 0,
        rows,
        columns: {
          time: { label: ["时间", "Time"], input: "time" },
          flow: { label: ["流量", "Flow"], unit: "Nm3/h", input: "number", min: 0, required: true },
          share: { ...CH4_SHARE, required: true },
          hours: {
            label: ["小时数（留空为 1）", "Hours (blank is 1)"],
            unit: "h",
            input: "number",
            min: 0,
            max: 8784,
            width: 22,
          },
        },
      },
    ],
  };
}

export function co2RecoverySheet(say: Say): FormSheet {
  return {
    name: "附表6",
    title: ["附表6 CO2回收利用量数据一览表", "Annex 6. CO2 recovered and used"],
    blocks: [
      {
        table: "recovery",
        columns: {
          use: { label: ["类型", "Use"], width: 26 },
          volume: {
            label: ["回收量", "Gas recovered"],
            unit: "万Nm3",
            input: "number",
            min: 0,
            required: true,
            width: 16,
          },
          purity: {
            label: ["CO2体积浓度", "CO2 by volume"],
            unit: "%",
            input: "percent",
            required: true,
            width: 16,
          },
          source: dataSource(say),
          co2: {
            label: ["回收利用量", "CO2 recovered"],
            unit: "tCO2",
            width: 16,
            formula: ifReady("@", "CN.CO2_RECOVERED([@volume],[@purity])"),
            total: totalOf("recovery", "CN.CO2_RECOVERED([recovery.volume],[recovery.purity])"),
          },
        },
        rows: [
          { key: "supplied", cells: { use: ["CO2回收外供", "Supplied to others"] } },
          { key: "feedstock", cells: { use: ["CO2回收作原料", "Used as feedstock"] } },
        ],
      },
    ],
  };
}
