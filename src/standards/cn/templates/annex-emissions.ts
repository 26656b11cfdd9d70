/** 附表2 to 附表4: what the plant emits itself. */
import {
  type Column,
  type FormSheet,
  type Label,
  amount,
  choice,
  factor,
  guarded,
  ifReady,
  quoted,
  required,
  result,
  share,
  tableSheet,
  text,
} from "../../../sheets/form";
import { carbonates, fuels, wastewaterSystems } from "../tables";
import { BLANK_IS_DEFAULT, DATA_SOURCES, SOURCE, TOO_MUCH, emissions, used } from "./annex-columns";

const PER_GJ: Label = ["单位热值含碳量", "Carbon per GJ"];
const OXIDATION: Label = ["碳氧化率", "Oxidation"];

/** A typed figure needs a source other than "default"; a blank one can have no other. */
function disagrees(id: string): string {
  return `(([@${id}]="")<>OR([@${id}Source]="",[@${id}Source]=${quoted(DATA_SOURCES.default)}))`;
}

export function fuelSheet(otherFuels: number): FormSheet {
  const byDefault = (field: string): string => `CN.FACTOR([@fuel],"${field}")`;
  return tableSheet({
    name: "附表2",
    title: [
      "附表2 化石燃料燃烧的活动水平和排放因子数据一览表",
      "Annex 2. Fossil fuel combustion: activity data and factors",
    ],
    step: ["填写各燃料的燃烧量。", "Type the amount of each fuel burned."],
    advice: [
      "留空的参数采用指南缺省值；填写含碳量后不再使用低位发热量。其它能源品种填在末尾各行，并自行给出全部参数。",
      "A blank parameter takes the guideline's default; a measured carbon content replaces the calorific value. Other fuels go in the last rows, with all their parameters.",
    ],
    table: "fuels",
    freeze: 1,
    rows: fuels.rows().map((row) => ({
      key: row.id,
      cells: { fuel: row.label.zh, english: row.label.en, unit: row.text("unit") },
    })),
    extraRows: otherFuels,
    columns: {
      fuel: required(text(["燃料品种", "Fuel"], 16)),
      english: { ...text(["英文名称", "In English"], 24), working: true },
      unit: choice(["单位", "Unit"], ["t", "万Nm3"], 8),
      amount: required(amount(["燃烧量", "Amount burned"], "t, 万Nm3", 12)),
      carbon: { ...factor(["含碳量", "Carbon content"], "tC/t, tC/万Nm3"), max: 35 },
      carbonSource: SOURCE,
      ncv: { ...factor(["低位发热量", "Net calorific value"], "GJ/t, GJ/万Nm3"), max: 1500 },
      ncvSource: SOURCE,
      carbonPerGj: { ...factor(PER_GJ, "tC/GJ"), max: 0.1 },
      oxidation: { ...share(OXIDATION), unit: "%", min: 0.5, eitherScale: true },
      oxidationSource: SOURCE,
      // A measured carbon content replaces both calorific value and carbon per GJ.
      ...guarded((formula) => `IF([@carbon]<>"","",${formula})`, {
        ncvUsed: used(["低位发热量", "NCV"], "ncv", byDefault("ncv"), "0.000"),
        carbonPerGjUsed: used(PER_GJ, "carbonPerGj", byDefault("carbon_per_gj"), "0.00000"),
      }),
      oxidationUsed: used(OXIDATION, "oxidation", byDefault("oxidation"), '[>1]0.0"%";0.0%'),
      co2: emissions("CN.FUEL_CO2([@amount],[@fuel],[@ncv],[@carbonPerGj],[@oxidation],[@carbon])"),
    },
    doubts: [
      TOO_MUCH,
      [
        `([@carbon]<>"")*${disagrees("carbon")}+${disagrees("ncv")}+${disagrees("oxidation")}`,
        ["数据来源不符", "source?"],
      ],
    ],
  });
}

export function carbonateSheet(rows: number): FormSheet {
  const names = carbonates.rows().map(({ id }) => id);
  return tableSheet({
    name: "附表3",
    title: [
      "附表3 碳酸盐使用的活动水平和排放因子数据一览表",
      "Annex 3. Use of carbonates: activity data and factors",
    ],
    step: [
      "如使用碳酸盐，填写消耗量和纯度。",
      "If carbonates are used, type their amounts and purity.",
    ],
    advice: BLANK_IS_DEFAULT,
    table: "carbonates",
    freeze: 1,
    rows,
    columns: {
      name: required(choice(["碳酸盐种类", "Carbonate"], names, 16)),
      amount: required(amount(["消耗量", "Amount used"], "t")),
      purity: { ...required(share(["碳酸盐质量百分比纯度", "Purity by mass"], 14)), unit: "%" },
      puritySource: SOURCE,
      factor: { ...factor(["CO2排放因子", "Emission factor"], "tCO2/t"), max: 1 },
      factorSource: SOURCE,
      factorUsed: used("tCO2/t", "factor", "CN.FACTOR([@name])", "0.0000"),
      co2: emissions("CN.CARBONATE_CO2([@amount],[@factorUsed],[@purity])"),
    },
    doubts: [TOO_MUCH],
  });
}

export function wastewaterSheet(rows: number): FormSheet {
  const cod = (zh: string, en: string): Column => ({
    ...required(factor([zh, en], "kgCOD/m3")),
    max: 300,
  });
  const systems = wastewaterSystems.rows().map(({ label }) => label.zh);
  return tableSheet({
    name: "附表4",
    title: [
      "附表4 工业废水厌氧处理的活动水平和排放因子数据一览表",
      "Annex 4. Anaerobic wastewater treatment: activity data and factors",
    ],
    step: [
      "如有废水厌氧处理，填写水量和 COD。",
      "If wastewater is treated anaerobically, type its volume and COD.",
    ],
    advice: BLANK_IS_DEFAULT,
    table: "wastewater",
    freeze: 1,
    rows,
    columns: {
      system: required(choice(["处理系统", "System"], systems, 26)),
      volume: required(amount(["厌氧处理的工业废水量", "Wastewater treated"], "m3")),
      codIn: cod("进水COD浓度", "COD in"),
      codOut: cod("出水COD浓度", "COD out"),
      tow: result(
        ["厌氧处理系统去除的COD量", "COD removed"],
        "kgCOD",
        ifReady("[@volume]*([@codIn]-[@codOut])"),
        "#,##0",
      ),
      sludge: amount(["以污泥方式清除掉的COD量", "COD removed as sludge"], "kgCOD"),
      bo: {
        ...factor(["甲烷最大生产能力", "Methane capacity Bo"], "kgCH4/kgCOD", 15),
        max: 0.25,
      },
      mcf: { ...factor(["甲烷修正因子", "Correction factor MCF"]), max: 1 },
      source: SOURCE,
      boUsed: used("Bo", "bo", 'CN.FACTOR("bo")', "0.00"),
      mcfUsed: used("MCF", "mcf", "CN.FACTOR([@system])", "0.00"),
      ch4: emissions("CN.WASTEWATER_CH4([@tow],[@mcfUsed],[@sludge],[@boUsed])", "tCH4"),
    },
    faults: [["[@codIn]>300", ["COD 单位是 mg/L？", "COD in mg/L?"]]],
    doubts: [["[@ch4]>10000", ["超过 1 万吨，请核对单位", "over 10 kt: check the units"]]],
  });
}
