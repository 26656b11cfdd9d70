/** 附表C.6: figures that are reported, but change neither emissions nor allowances. */
import { type FormSheet, ifNumbers, orMark } from "../../../../sheets/form";
import {
  type Item,
  type Items,
  annex,
  blocks,
  measure,
  monthly,
  namedAfter,
  plain,
  typed,
} from "../shared";
import { type Sizes, UNIT } from "./units";

function unitItems(unit: string): Items {
  const [generation, heat, co2] = ["generation", "heat", "co2"].map(
    (item) => `summary.${unit}_${item}`,
  );
  const boilerHeat = `burning.${unit}_boilerHeat`;
  const intensity = (zh: string, en: string, per: string, share: string, output: string): Item =>
    plain(
      measure(zh, en, `tCO2/${per}`, 4),
      `IF(N({${output}})>0,${orMark(`${share}*{${co2}}/{${output}}`)},"")`,
    );
  const fromBoiler = `IF(OR({${heat}}="",{${heat}}=0),0,${orMark(`{${heat}}/{${boilerHeat}}`)})`;
  return {
    ratioGiven: typed(
      measure("供热比（未填锅炉产热量时）", "Heat ratio, if not from the boiler's heat", "%", 2),
      {
        working: true,
        weightedBy: co2,
        requiredIf: `AND(SUM({${heat}@m1..m12}),COUNT({${boilerHeat}@m1..m12})=0)`,
      },
    ),
    ratio: plain(
      measure("供热比", "Heat ratio", "%", 2),
      ifNumbers(`{${generation}}`, `IF({ratioGiven}="",${fromBoiler},{ratioGiven})`, '""'),
      {
        ...namedAfter("units.name", unit),
        doubts: [
          ["MAX([@m1..year])>1", ["供热量大于锅炉产热量", "more heat than the boiler made"]],
        ],
      },
    ),
    powerRate: typed(measure("发电煤（气）耗", "Fuel per MWh", "tce/MWh, 万Nm3/MWh", 5), {
      weightedBy: generation,
      optional: true,
      usual: { max: 1.5 },
    }),
    heatRate: typed(measure("供热煤（气）耗", "Fuel per GJ", "tce/GJ, 万Nm3/GJ", 5), {
      weightedBy: heat,
      optional: true,
      usual: { max: 0.2 },
    }),
    powerIntensity: intensity("发电碳排放强度", "CO2 per MWh", "MWh", "(1-{ratio})", generation),
    heatIntensity: intensity("供热碳排放强度", "CO2 per GJ", "GJ", "{ratio}", heat),
    exported: typed(measure("上网电量", "Electricity to the grid", "MWh", 3), {
      usual: { max: `MAX({${generation}@m1..m12})` },
    }),
    bought: typed(measure("购入使用电量", "Electricity bought", "MWh", 3), {
      usual: { max: 50_000 },
    }),
  };
}

export function auxiliarySheet({ units, coals }: Sizes): FormSheet {
  const items = {
    ...blocks("unit", UNIT, units, unitItems),
    ...blocks("coal", ["煤种", "Coal"], coals, () => ({
      bought: typed(measure("煤炭购入量", "Bought", "t", 2), {
        name: { input: "text", required: true },
        usual: { max: 3_000_000 },
      }),
      origin: { label: ["煤炭来源", "Origin"], month: "", cells: { name: { input: "text" } } },
    })),
  };
  return annex("C.6", ["辅助参数报告项", "Auxiliary figures"], {
    step: [
      "填写供热比等辅助参数，不影响排放量。",
      "Type the heat ratio and other figures, which change no emissions.",
    ],
    advice: [
      "供热比缺省按供热量 ÷ 锅炉产热量（附表C.3）计算；按指南式 E.3 至 E.5 得出的，请直接填入。煤耗的单位是 tce/MWh：300 g/kWh 填 0.3。",
      "The heat ratio is heat supplied ÷ the boiler's heat (C.3), unless you type one from the guideline's eq. E.3 to E.5. Coal is in tce/MWh: for 300 g/kWh type 0.3.",
    ],
    blocks: [monthly("auxiliary", items, { sources: false })],
  });
}
