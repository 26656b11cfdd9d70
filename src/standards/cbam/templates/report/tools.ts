import {
  type Block,
  type Field,
  type FormSheet,
  type Label,
  ifFilled,
  ifReady,
  sumOf,
} from "../../../../sheets/form";
import { SHARE, TONNES_CO2E, amount, factor, required, result, typed } from "./columns";

const CHP_NEEDS = ["[chpEmissions]", "[chpFuel]", "[chpHeatReference]", "[chpPowerReference]"];
const CHP = `CBAM.CHP(${CHP_NEEDS.join(",")},[chpHeat],[chpPower])`;

function quantity(label: Label, unit: string, note?: Label): Field {
  return { label, unit, note, input: "number", min: 0, format: "#,##0.0##" };
}

function reference(label: Label): Field {
  return {
    label,
    input: "percent",
    max: 1.1,
    note: ["CBAM.REF_EFFICIENCY gives it", "可用 CBAM.REF_EFFICIENCY 查得"],
  };
}

const BOTH_OR_NEITHER: Label = ["Both blank: default efficiencies", "两项均留空时采用缺省效率"];

const chpInputs: Block = {
  fields: {
    chpEmissions: quantity(["Emissions of the unit", "机组排放量"], "tCO2"),
    chpFuel: quantity(["Fuel input", "燃料投入"], "TJ"),
    chpHeat: quantity(["Net heat produced", "净产热量"], "TJ", BOTH_OR_NEITHER),
    chpPower: quantity(["Net electricity produced", "净发电量"], "MWh", BOTH_OR_NEITHER),
    chpHeatReference: reference(["Reference efficiency, heat", "供热参考效率"]),
    chpPowerReference: reference(["Reference efficiency, electricity", "发电参考效率"]),
  },
};

function chpResults(): Block {
  const started = `COUNTA(${CHP_NEEDS.join(",")},[chpHeat],[chpPower])`;
  const ready = `AND(COUNTA(${CHP_NEEDS.join(",")})=${CHP_NEEDS.length},([chpHeat]="")=([chpPower]=""))`;
  const split = `IF(${ready},INDEX(${CHP},{2;3;4;5;6},{2,3}),IF(${started}=0,"",[!incomplete]))`;
  const figures: Label[] = [
    ["Efficiency", "效率"],
    ["Attribution factor", "分配系数"],
    ["Emissions (tCO2)", "排放量（tCO2）"],
    ["Emission factor (tCO2/TJ, tCO2/MWh)", "排放因子（tCO2/TJ、tCO2/MWh）"],
    ["Fuel input (TJ)", "燃料投入（TJ）"],
  ];
  const format = "#,##0.0000";
  return {
    table: "chp",
    rows: figures.map((figure) => ({ cells: { figure } })),
    columns: {
      figure: { label: ["Result", "结果"], width: 38 },
      heat: { label: ["Heat", "热"], spill: split, format, width: 16 },
      electricity: { label: ["Electricity", "电"], spilled: true, format, width: 16 },
    },
  };
}

function coproductTable(): Block {
  const portion = "IFERROR([coproducts.moles]/[coproducts.moles:total],[!incomplete])";
  const emissions = ifFilled(
    ["[sharedEmissions]"],
    "IFERROR([coproducts.share]*[sharedEmissions],[!incomplete])",
  );
  return {
    table: "coproducts",
    rows: 3,
    columns: {
      name: typed(["Co-product", "联产品"], 38),
      mass: required(amount(["Produced", "产量"], "t")),
      molarMass: required(factor(["Molar mass", "摩尔质量"], "kg/kmol")),
      moles: {
        ...result(
          ["Amount", "物质的量"],
          "kmol",
          ifReady("coproducts", "1000*[coproducts.mass]/[coproducts.molarMass]"),
          16,
        ),
        total: sumOf("coproducts", "[coproducts.moles]"),
      },
      share: {
        ...result(["Share", "份额"], undefined, ifReady("coproducts", portion)),
        format: SHARE,
      },
      emissions: result(["Emissions", "排放量"], TONNES_CO2E, ifReady("coproducts", emissions)),
    },
  };
}

export function toolSheet(): FormSheet {
  return {
    name: "F_Tools",
    title: ["F. Tools", "F. 辅助工具"],
    blocks: [
      {
        note: [
          "Optional. Enter their results in D_Processes and Electricity.",
          "可选用。请把结果填入 D_Processes 和 Electricity。",
        ],
      },
      { heading: ["Cogeneration Tool", "热电联产工具"] },
      chpInputs,
      chpResults(),
      { heading: ["Chemical co-products, by moles produced", "化学联产品（按物质的量分配）"] },
      {
        fields: {
          sharedEmissions: quantity(["Emissions to share", "待分配的排放量"], TONNES_CO2E),
        },
      },
      coproductTable(),
      { heading: ["Carbon price due", "应付碳价"] },
      {
        note: [
          "From 2026 the carbon price paid has a certified report of its own (Regulation (EU) 2026/2498, Art. 8), so it is not part of this one.",
          "自 2026 年起，已付碳价须另行编制经认证的报告（(EU) 2026/2498 第 8 条），不属于本报告。",
        ],
      },
    ],
  };
}
