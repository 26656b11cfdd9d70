/** 附表5 and 附表6: what the plant recovers or destroys. */
import {
  type Column,
  type Finding,
  type FixedRow,
  type FormSheet,
  amount,
  firstWarning,
  ifReady,
  required,
  share,
  tableSheet,
  totalOf,
} from "../../../sheets/form";
import { BLANK_IS_DEFAULT, SOURCE, TOO_MUCH, emissions } from "./annex-columns";

const CH4_SHARE: Column = { ...required(share(["CH4体积浓度", "CH4 by volume"], 16)), unit: "%" };
/** More is probably m3 typed for 万Nm3. */
const GAS = { usual: { max: 10_000 } };

const FLARE_FAULTS: Finding[] = [
  ['[@efficiency]=""', ["缺少销毁效率", "efficiency missing"]],
  ["ISTEXT([@volume])", ["火炬记录未填完", "flare records unfinished"]],
];

function flaredRow(hasFlare: boolean): FixedRow {
  const use = ["火炬销毁", "Destroyed in a flare"] as const;
  const hours = '([flare.hours]+([flare.hours]=""))';
  const efficiency = { input: "percent", required: true } as const;
  if (!hasFlare)
    return {
      key: "flared",
      cells: { use, volume: "", share: "", efficiency: "", source: "", ch4: "" },
    };
  return {
    key: "flared",
    cells: {
      use,
      efficiency,
      volume: { formula: totalOf("flare", `SUMPRODUCT([flare.flow]*${hours})/10000`) },
      share: {
        formula: `IF(N([@volume])>0,SUMPRODUCT([flare.flow]*[flare.share]*${hours})/10000/[@volume],"")`,
        format: "0.00%",
      },
      status: {
        formula: `IF([@volume]&[@efficiency]="","",${firstWarning(FLARE_FAULTS, "[!ready]")})`,
        words: true,
      },
      ch4: {
        formula: ifReady(
          "CN.CH4_DESTROYED([flare.flow],[flare.share],[@efficiency],[flare.hours])",
        ),
      },
    },
  };
}

export function methaneSheet(hasFlare: boolean): FormSheet {
  const recovered = (use: string): FixedRow["cells"][string] => ({
    formula: ifReady(`CN.CH4_RECOVERED([@volume],[@share],${use})`),
  });
  return tableSheet({
    name: "附表5",
    title: ["附表5 CH4回收与销毁量数据一览表", "Annex 5. CH4 recovered and destroyed"],
    step: [
      "如回收或销毁 CH4，填写气量和浓度。",
      "If CH4 is recovered or flared, type the gas and its share.",
    ],
    advice: BLANK_IS_DEFAULT,
    table: "methane",
    columns: {
      use: { label: ["类型", "Use"], width: 26 },
      volume: { ...required(amount(["甲烷气量", "Gas"], "万Nm3")), ...GAS },
      share: CH4_SHARE,
      efficiency: {
        ...share(["氧化系数或平均销毁效率", "Oxidation, or mean destruction efficiency"], 24),
        unit: "%",
      },
      source: SOURCE,
      oxidation: { label: ["采用的氧化系数", "Oxidation used"], working: true, width: 16 },
      ch4: { label: ["回收或销毁量", "Recovered or destroyed"], unit: "tCH4", width: 16 },
    },
    rows: [
      {
        key: "selfUse",
        cells: {
          use: ["回收现场自用", "Used on site"],
          efficiency: { input: "percent", eitherScale: true },
          oxidation: {
            formula: ifReady('IF([@efficiency]="","self_use",[@efficiency])'),
            format: '[>1]0.0"%";0.0%',
          },
          ch4: recovered("[@oxidation]"),
        },
      },
      {
        key: "supplied",
        cells: {
          use: ["回收外供第三方", "Supplied to others"],
          efficiency: "",
          ch4: recovered('"supplied"'),
        },
      },
      flaredRow(hasFlare),
    ],
  });
}

export function flareSheet(rows: number): FormSheet {
  return tableSheet({
    name: "附表5 火炬",
    title: ["火炬气逐时记录", "Flare gas, hour by hour"],
    step: ["如有火炬，粘贴其逐时记录。", "If there is a flare, paste its hourly records."],
    working: true,

    table: "flare",
    freeze: 0,
    spills: true,
    rows,
    columns: {
      time: { label: ["时间", "Time"], input: "time" },
      flow: { ...required(amount(["流量", "Flow"], "Nm3/h")), usual: { max: 100_000 } },
      share: CH4_SHARE,
      hours: { ...amount(["小时数（留空为 1）", "Hours (blank is 1)"], "h", 22), max: 8784 },
    },
  });
}

export const co2RecoverySheet: FormSheet = tableSheet({
  name: "附表6",
  title: ["附表6 CO2回收利用量数据一览表", "Annex 6. CO2 recovered and used"],
  step: ["如回收 CO2，填写气量和浓度。", "If CO2 is recovered, type the gas and its share."],

  table: "recovery",
  columns: {
    use: { label: ["类型", "Use"], width: 26 },
    volume: required(amount(["回收量", "Gas recovered"], "万Nm3", 16)),
    purity: { ...required(share(["CO2体积浓度", "CO2 by volume"], 16)), unit: "%" },
    source: SOURCE,
    co2: {
      ...emissions("CN.CO2_RECOVERED([@volume],[@purity])"),
      label: ["回收利用量", "CO2 recovered"],
    },
  },
  rows: [
    { key: "supplied", cells: { use: ["CO2回收外供", "Supplied to others"] } },
    { key: "feedstock", cells: { use: ["CO2回收作原料", "Used as feedstock"] } },
  ],
  doubts: [TOO_MUCH],
});
