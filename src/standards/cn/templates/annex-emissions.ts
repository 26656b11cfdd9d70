/** 附表2 to 附表4: what the plant emits itself. */
import { type FixedRow, type FormSheet, ifReady, totalOf, warning } from "../../../sheets/form";
import { literal } from "../../../sheets/formula";
import { carbonates, fuels, wastewaterSystems } from "../tables";
import {
  BLANK_IS_DEFAULT,
  CO2,
  DATA_SOURCES,
  type Say,
  USED,
  dataSource,
  usedValue,
} from "./annex-columns";

function fuelRows(): FixedRow[] {
  return fuels.rows().map((row) => ({
    key: row.id,
    cells: { fuel: row.label.zh, english: row.label.en, unit: row.text("unit") },
  }));
}

export function fuelSheet(say: Say, otherFuels: number): FormSheet {
  const factor = (field: string): string => `CN.FACTOR([fuels.fuel],"${field}")`;
  const unlessMeasured = (formula: string): string => `IF([fuels.carbon]<>"","",${formula})`;
  const byDefault = literal(say(DATA_SOURCES.default));
  // A typed figure needs a source other than "default"; a blank one can have no other.
  const disagrees = (id: string): string =>
    `(([fuels.${id}]<>"")<>(([fuels.${id}Source]<>"")*([fuels.${id}Source]<>${byDefault})>0))`;
  const carbonDisagrees = `([fuels.carbon]<>"")*${disagrees("carbon")}`;
  return {
    name: "附表2",
    title: [
      "附表2 化石燃料燃烧的活动水平和排放因子数据一览表",
      "Annex 2. Fossil fuel combustion: activity data and factors",
    ],
    blocks: [
      {
        note: [
          "留空的参数采用指南缺省值；填写含碳量后不再使用低位发热量。其它能源品种填在末尾各行，并自行给出全部参数。",
          "A blank parameter takes the guideline's default; a measured carbon content replaces the calorific value. Other fuels go in the last rows, with all their parameters.",
        ],
      },
      {
        table: "fuels",
        freeze: 1,
        rows: fuelRows(),
        extraRows: otherFuels,
        columns: {
          fuel: { label: ["燃料品种", "Fuel"], input: "text", required: true, width: 18 },
          english: { label: ["英文名称", "In English"], input: "text", width: 24 },
          unit: { label: ["单位", "Unit"], input: ["t", "万Nm3"], width: 8 },
          amount: {
            width: 12,
            label: ["燃烧量", "Amount burned"],
            unit: "t, 万Nm3",
            input: "number",
            min: 0,
            required: true,
          },
          carbon: {
            label: ["含碳量", "Carbon content"],
            unit: "tC/t, tC/万Nm3",
            input: "number",
            min: 0,
            max: 35,
            width: 14,
          },
          carbonSource: dataSource(say),
          ncv: {
            label: ["低位发热量", "Net calorific value"],
            unit: "GJ/t, GJ/万Nm3",
            input: "number",
            min: 0,
            max: 1500,
            width: 14,
          },
          ncvSource: dataSource(say),
          carbonPerGj: {
            label: ["单位热值含碳量", "Carbon per GJ"],
            unit: "tC/GJ",
            input: "number",
            min: 0,
            max: 0.1,
            width: 12,
          },
          oxidation: {
            label: ["碳氧化率", "Oxidation"],
            unit: "%",
            input: "percent",
            min: 0.5,
            width: 11,
          },
          oxidationSource: dataSource(say),
          ncvUsed: {
            width: 11,
            label: ["低位发热量", "NCV"],
            group: USED,
            spill: unlessMeasured(usedValue("fuels", "ncv", factor("ncv"))),
            format: "0.000",
          },
          carbonPerGjUsed: {
            label: ["单位热值含碳量", "Carbon per GJ"],
            group: USED,
            spill: unlessMeasured(usedValue("fuels", "carbonPerGj", factor("carbon_per_gj"))),
            format: "0.00000",
            width: 12,
          },
          oxidationUsed: {
            label: ["碳氧化率", "Oxidation"],
            group: USED,
            spill: usedValue("fuels", "oxidation", factor("oxidation")),
            format: "0.0%",
            width: 11,
          },
          co2: {
            ...CO2,
            width: 14,
            formula: ifReady(
              "@",
              "CN.FUEL_CO2([@amount],[@fuel],[@ncv],[@carbonPerGj],[@oxidation],[@carbon])",
            ),
            total: totalOf(
              "fuels",
              'CN.FUEL_CO2([fuels.amount],IF([fuels.amount]="","",[fuels.fuel]),[fuels.ncv],[fuels.carbonPerGj],[fuels.oxidation],[fuels.carbon])',
            ),
          },
          check: {
            label: ["检查", "Check"],
            words: true,
            width: 17,
            spill: `IF(${carbonDisagrees}+${disagrees("ncv")}+${disagrees("oxidation")}>0,${warning(say(["来源", "source?"]))},"")`,
          },
        },
      },
    ],
  };
}

export function carbonateSheet(say: Say, rows: number): FormSheet {
  const call = (of: string): string =>
    `CN.CARBONATE_CO2([${of}amount],IF([${of}factor]="",IF([${of}name]="","",[${of}name]),[${of}factor]),[${of}purity])`;
  return {
    name: "附表3",
    title: [
      "附表3 碳酸盐使用的活动水平和排放因子数据一览表",
      "Annex 3. Use of carbonates: activity data and factors",
    ],
    blocks: [
      { note: BLANK_IS_DEFAULT },
      {
        table: "carbonates",
        freeze: 1,
        rows,
        columns: {
          name: {
            label: ["碳酸盐种类", "Carbonate"],
            input: carbonates.rows().map(({ id }) => id),
            required: true,
            width: 16,
          },
          amount: {
            label: ["消耗量", "Amount used"],
            unit: "t",
            input: "number",
            min: 0,
            required: true,
          },
          purity: {
            label: ["碳酸盐质量百分比纯度", "Purity by mass"],
            unit: "%",
            input: "percent",
            required: true,
          },
          puritySource: dataSource(say),
          factor: {
            label: ["CO2排放因子", "Emission factor"],
            unit: "tCO2/t",
            input: "number",
            min: 0,
            max: 1,
            width: 16,
          },
          factorSource: dataSource(say),
          factorUsed: {
            label: USED,
            unit: "tCO2/t",
            format: "0.0000",
            spill: usedValue("carbonates", "factor", "CN.FACTOR([carbonates.name])"),
          },
          co2: {
            ...CO2,
            formula: ifReady("@", call("@")),
            total: totalOf("carbonates", call("carbonates.")),
          },
        },
      },
    ],
  };
}

export function wastewaterSheet(say: Say, rows: number): FormSheet {
  const cod = { unit: "kgCOD/m3", input: "number", min: 0, max: 300, required: true } as const;
  const call = (of: string): string =>
    `CN.WASTEWATER_CH4([${of}tow],IF([${of}mcf]="",IF([${of}system]="","",[${of}system]),[${of}mcf]),[${of}sludge],[${of}bo])`;
  const removed = "[wastewater.volume]*([wastewater.codIn]-[wastewater.codOut])";
  return {
    name: "附表4",
    title: [
      "附表4 工业废水厌氧处理的活动水平和排放因子数据一览表",
      "Annex 4. Anaerobic wastewater treatment: activity data and factors",
    ],
    blocks: [
      { note: BLANK_IS_DEFAULT },
      {
        table: "wastewater",
        freeze: 1,
        rows,
        columns: {
          system: {
            label: ["处理系统", "System"],
            input: wastewaterSystems.rows().map(({ label }) => label.zh),
            required: true,
            width: 26,
          },
          volume: {
            label: ["厌氧处理的工业废水量", "Wastewater treated"],
            unit: "m3",
            input: "number",
            min: 0,
            required: true,
          },
          codIn: { label: ["进水COD浓度", "COD in"], ...cod },
          codOut: { label: ["出水COD浓度", "COD out"], ...cod },
          tow: {
            label: ["厌氧处理系统去除的COD量", "COD removed"],
            unit: "kgCOD",
            format: "#,##0",
            spill: ifReady(
              "wastewater",
              `IF([wastewater.codIn]>300,${warning("mg/L?")},${removed})`,
            ),
          },
          sludge: {
            label: ["以污泥方式清除掉的COD量", "COD removed as sludge"],
            unit: "kgCOD",
            input: "number",
            min: 0,
          },
          bo: {
            label: ["甲烷最大生产能力", "Methane capacity Bo"],
            unit: "kgCH4/kgCOD",
            input: "number",
            min: 0,
            max: 0.25,
            width: 17,
          },
          mcf: {
            label: ["甲烷修正因子", "Correction factor MCF"],
            input: "number",
            min: 0,
            max: 1,
          },
          source: dataSource(say),
          boUsed: {
            label: "Bo",
            group: USED,
            width: 9,
            spill: usedValue("wastewater", "bo", 'CN.FACTOR("bo")'),
          },
          mcfUsed: {
            label: "MCF",
            group: USED,
            width: 9,
            spill: usedValue("wastewater", "mcf", "CN.FACTOR([wastewater.system])"),
          },
          ch4: {
            ...CO2,
            unit: "tCH4",
            formula: ifReady("@", call("@")),
            total: totalOf("wastewater", call("wastewater.")),
          },
        },
      },
    ],
  };
}
