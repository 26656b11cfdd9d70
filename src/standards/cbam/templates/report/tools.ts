import {
  type Block,
  type CellSpec,
  type Field,
  type FormSheet,
  type Label,
  amount,
  factor,
  guarded,
  ifReady,
  orMark,
  required,
  text,
  words,
} from "../../../../sheets/form";
import { LABELS, SHARE, TONNES_CO2E, co2e, figure } from "./columns";

function chpBlocks(): Block[] {
  const needs = "[chpEmissions],[chpFuel],[chpHeatReference],[chpPowerReference]";
  const all = `${needs},[chpHeat],[chpPower]`;
  const state = `IF(COUNTA(${all})=0,"",IF(AND(COUNTA(${needs})=4,COUNTA([chpHeat],[chpPower])<>1),[!ready],[!incomplete]))`;
  const note: Label = ["Both blank: default efficiencies", "两项均留空时采用缺省效率"];
  const advice: Label = ["CBAM.REF_EFFICIENCY gives it", "可用 CBAM.REF_EFFICIENCY 查得"];
  const reference = { input: "percent", max: 1.1, eitherScale: true, note: advice } as const;
  const fields: Record<string, Field> = {
    chpEmissions: amount(["Emissions of the unit", "机组排放量"], "tCO2"),
    chpFuel: amount(["Fuel input", "燃料投入"], "TJ"),
    chpHeat: { ...amount(["Net heat produced", "净产热量"], "TJ"), note },
    chpPower: { ...amount(["Net electricity produced", "净发电量"], "MWh"), note },
    chpHeatReference: { ...reference, label: ["Reference efficiency, heat", "供热参考效率"] },
    chpPowerReference: { ...reference, label: ["Reference efficiency, power", "发电参考效率"] },
    chpState: words(LABELS.status, state),
  };
  const figures: Label[] = [
    ["Efficiency", "效率"],
    ["Attribution factor", "分配系数"],
    ["Emissions (tCO2)", "排放量（tCO2）"],
    ["Emission factor (tCO2/TJ, tCO2/MWh)", "排放因子（tCO2/TJ、tCO2/MWh）"],
    ["Fuel input (TJ)", "燃料投入（TJ）"],
  ];
  const cell = (at: number, column: number): CellSpec => ({
    formula: `IF([chpState]=[!ready],INDEX(CBAM.CHP(${all}),${at + 2},${column}),[chpState])`,
  });
  const rows = figures.map((figure, at) => ({
    cells: { figure, heat: cell(at, 2), electricity: cell(at, 3) },
  }));
  const columns = {
    figure: { label: ["Result", "结果"], width: 38 },
    heat: { label: ["Heat", "热"], format: "#,##0.0000", width: 16 },
    electricity: { label: ["Electricity", "电"], format: "#,##0.0000", width: 16 },
  } as const;
  return [{ fields }, { table: "chp", rows, columns }];
}

export function toolSheet(): FormSheet {
  const moles = figure(["Amount", "物质的量"], "1000*[@mass]/[@molarMass]", "kmol");
  const emissions = `IF([sharedEmissions]="","",${orMark("[@share]*[sharedEmissions]")})`;
  const columns = {
    name: text(["Co-product", "联产品"], 38),
    mass: required(amount(["Produced", "产量"], "t")),
    molarMass: { ...required(factor(["Molar mass", "摩尔质量"], "kg/kmol")), usual: { min: 1 } },
    moles: { ...moles, width: 16, total: true as const },
    share: figure(["Share", "份额"], orMark("[@moles]/[coproducts.moles:total]"), "", SHARE),
    emissions: co2e(LABELS.emissions, emissions),
  };
  return {
    name: "F_Tools",
    title: ["F. Tools", "F. 辅助工具"],
    step: ["Optional. Enter their results in D_Processes.", "可选用。请把结果填入 D_Processes。"],
    working: true,
    blocks: [
      { heading: ["Cogeneration Tool", "热电联产工具"] },
      ...chpBlocks(),
      { heading: ["Chemical co-products, by moles produced", "化学联产品（按物质的量分配）"] },
      { fields: { sharedEmissions: amount(["Emissions to share", "待分配的排放"], TONNES_CO2E) } },
      { table: "coproducts", rows: 3, columns: guarded(ifReady, columns) },
    ],
  };
}
