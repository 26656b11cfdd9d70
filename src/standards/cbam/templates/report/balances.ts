import {
  type Block,
  type Field,
  type Finding,
  type FormSheet,
  type Label,
  after,
  amount,
  combine,
  firstWarning,
  hint,
  ifNumbers,
  totalOf,
} from "../../../../sheets/form";
import type { Gate } from "./bridge";
import { TONNES_CO2E, figure, verdict } from "./columns";

export const TOTALS = {
  totalCo2: ["Total CO2 emissions", "CO2 排放总量"],
  totalBiomass: ["Biomass emissions", "生物质排放量"],
  totalN2o: ["Total N2O emissions", "N2O 排放总量"],
  totalPfc: ["Total PFC emissions", "全氟碳化物排放总量"],
  totalDirect: ["Total direct emissions", "直接排放总量"],
  totalIndirect: ["Total indirect emissions", "间接排放总量"],
  totalEmissions: ["Total emissions", "排放总量"],
} as const satisfies Record<string, Label>;

export const QUALITY = {
  dataQuality: {
    label: ["General information on data quality", "数据质量概况"],
    input: [
      "Mostly measurements & analyses",
      "Mostly measurements & national standard factors",
      "Mostly measurements & sector-specific standard factors",
      "Mostly measurements & international standard factors",
      "Mostly default values",
    ],
    lines: 1,
  },
  defaultsReason: {
    label: ["Justification for use of default values", "使用默认值的理由"],
    input: ["Unreasonable costs", "Data gaps", "Other"],
    lines: 1,
  },
  assurance: {
    label: ["Information on quality assurance", "质量保证方式"],
    input: ["Third-party verification", "Internal audits", "Four eyes principle", "None"],
    lines: 1,
  },
} as const satisfies Record<string, Field>;

function emissions(label: Label, formula: string): Field {
  return figure(label, formula, TONNES_CO2E, "#,##0");
}

function added(label: Label, ...parts: string[]): Field {
  return emissions(label, combine({ optional: parts }, `SUM(${parts})`));
}

/** A figure from the measured sources of one gas, if there are any. */
function measured(gas: string, formula: string): string {
  const total = "[measured.fossil:total]";
  return after(total, `IF(COUNTIF([measured.gas],"${gas}"),${formula},"")`);
}

function fuelBalance(): Record<string, Field> {
  const input =
    "IF(COUNTIF([streams.energy],[!incomplete]),[!incomplete],SUM([streams.energy],[streams.bioEnergy]))";
  const rest = "ROUND([fuelInput]-SUM([fuelForGoods],[fuelForElectricity],[fuelForOthers]),6)";
  return {
    fuelInput: figure(["Total fuel input", "燃料投入总量"], totalOf("streams", input), "TJ"),
    fuelForGoods: amount(["Direct fuel for CBAM goods", "直接用于 CBAM 商品的燃料"], "TJ"),
    fuelForElectricity: amount(["Fuel for electricity", "用于发电的燃料"], "TJ"),
    fuelForOthers: amount(["Direct fuel for non-CBAM goods", "直接用于非 CBAM 商品的燃料"], "TJ"),
    fuelRest: figure(["Rest", "其余"], after("[fuelInput]", rest), "TJ"),
  };
}

function byGas(gate: Gate): Record<string, Field> {
  const indirect = `IF([siteIndirect]="",[electricity.emissions:total],[siteIndirect])`;
  const both = ["[totalDirect]", "[totalIndirect]"];
  const total = `IF([totalIndirect]="","",${ifNumbers(both, both.join("+"))})`;
  const direct = added(TOTALS.totalDirect, "[totalCo2]", "[totalN2o]", "[totalPfc]");
  return {
    totalCo2: added(TOTALS.totalCo2, "[byCalculation]", "[measuredCo2]", "[otherEmissions]"),
    totalBiomass: added(TOTALS.totalBiomass, "[streams.bio:total]", "[measured.bio:total]"),
    totalN2o: emissions(TOTALS.totalN2o, measured("N2O", "CBAM.N2O_CO2E([measured.n2o])")),
    totalPfc: emissions(TOTALS.totalPfc, "[pfc.fossil:total]"),
    totalDirect: { ...direct, formula: gate(direct.formula ?? ""), headline: true },
    siteIndirect: {
      ...amount(["Indirect emissions of the whole site", "全厂间接排放"], TONNES_CO2E),
      note: ["If blank, those of D_Processes", "留空则取 D_Processes 的合计"],
      working: true,
    },
    totalIndirect: { ...emissions(TOTALS.totalIndirect, gate(indirect)), headline: true },
    totalEmissions: { ...emissions(TOTALS.totalEmissions, total), headline: true },
  };
}

function byMethod(): Record<string, Field> {
  const co2 = measured("CO2", 'SUMIF([measured.gas],"CO2",[measured.fossil])');
  const calculated: Label = ["Calculation-based (excl. PFC)", "计算法（不含全氟碳化物）"];
  const note: Label = ["Negative for CO2 stored for good", "永久封存的 CO2 填负数"];
  return {
    byCalculation: emissions(calculated, "[streams.fossil:total]"),
    byPfc: emissions(TOTALS.totalPfc, "[totalPfc]"),
    byMeasurement: added(["Measurement-based", "实测法"], "[measuredCo2]", "[totalN2o]"),
    measuredCo2: emissions(["of which CO2", "其中 CO2"], co2),
    otherEmissions: { ...amount(["Other", "其他方法"], TONNES_CO2E), min: undefined, note },
  };
}

function checks(): Block {
  // Sums that are this close differ by rounding only.
  const [gap, margin] = ["[attributedTotal]-[totalDirect]", "0.5%*ABS([totalDirect])"];
  const attribution = [
    [`${gap}>${margin}`, ["More is attributed than emitted", "归属量大于排放量"]],
    [`${gap}<-${margin}`, ["Less is attributed than emitted", "归属量小于排放量"]],
  ] as const;
  const gain = "ROUND([bioOut]/[carbonOut]-[bioIn]/[carbonIn],9)";
  const balance = [
    ["[carbonOut]=0", ["No outgoing stream", "没有输出源流"]],
    ["[carbonOut]>[carbonIn]", ["More carbon leaves than enters", "输出的碳多于输入"]],
    [`${gain}>0`, ["Biomass share out exceeds that in", "输出的生物质比例高于输入"]],
  ] as const;
  const check = (label: Label, cells: string[], findings: readonly Finding[]): Field =>
    verdict(ifNumbers(cells, firstWarning(findings, '"✓"'), '""'), label);
  const side = (sign: "" | "-", column: string): string =>
    `IF(COUNT([streams.byBalance])*COUNT([byCalculation]),${sign}SUMIF([streams.byBalance],"${sign ? "<" : ">"}0",[streams.${column}]),"")`;
  const sum = "[attribution.directUsed:total]";
  const against: Label = ["DirEm* against total direct emissions", "DirEm* 与直接排放总量的核对"];
  return {
    working: true,
    fields: {
      attributedTotal: emissions(["Sum of the processes' DirEm*", "各工序 DirEm* 之和"], sum),
      attributionCheck: check(against, ["[attributedTotal]", "[totalDirect]"], attribution),
      carbonIn: emissions(["Mass balance: what enters", "质量平衡：输入"], side("", "byBalance")),
      bioIn: emissions(["of which bio", "其中生物源"], side("", "bio")),
      carbonOut: emissions(["Mass balance: what leaves", "质量平衡：输出"], side("-", "byBalance")),
      bioOut: emissions(["of which bio", "其中生物源"], side("-", "bio")),
      balanceCheck: check(["Mass balance", "质量平衡"], ["[carbonIn]"], balance),
    },
  };
}

export function balanceSheet(gate: Gate): FormSheet {
  return {
    name: "C_Emissions&Energy",
    title: ["C. The installation's emissions and energy", "C. 设施的排放与能源"],
    step: ["Optional: the uses of fuel, and data quality.", "可选填：燃料的用途和数据质量。"],
    blocks: [
      { heading: ["Fuel balance", "燃料平衡"] },
      { fields: fuelBalance() },
      { heading: ["GHG balance, by gas", "温室气体平衡（按气体）"] },
      { fields: byGas(gate) },
      { heading: ["GHG balance, by method", "温室气体平衡（按方法）"] },
      { fields: byMethod() },
      { heading: ["Data quality", "数据质量"] },
      { fields: QUALITY },
      { heading: ["Checks", "检查"], working: true },
      hint([
        "Shared heat and power plant and non-CBAM goods can explain why less is attributed than emitted.",
        "共用的供热、发电设施和非 CBAM 商品可使归属量小于排放量。",
      ]),
      checks(),
    ],
  };
}
