import {
  type Block,
  type Field,
  type FormSheet,
  type Label,
  combine,
  startedRows,
  sumOf,
} from "../../../../sheets/form";
import { TONNES_CO2E } from "./columns";
import { type Say, firstFinding } from "./joins";
import { IS_BALANCE } from "./streams";

/** Sums that are this close differ by rounding only. */
const TOLERANCE = "0.5%";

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
  return { label, unit: TONNES_CO2E, format: "#,##0", formula };
}

function added(...parts: string[]): string {
  return combine({ optional: parts }, `SUM(${parts.join(",")})`);
}

/** A figure from the measured sources of one gas, if there are any. */
function measured(gas: string, formula: string): string {
  const sum = `IF(COUNTIF([measured.gas],"${gas}")=0,"",${formula})`;
  return `IF(ISNUMBER([measured.fossil:total]),${sum},[measured.fossil:total])`;
}

function fuelBalance(): Block {
  const use = (label: Label): Field => ({
    label,
    unit: "TJ",
    input: "number",
    min: 0,
    format: "#,##0.00",
  });
  const lacking = "SUMPRODUCT(--ISERROR([streams.energy]))+COUNTIF([streams.energy],[!incomplete])";
  const input = `IF(${lacking}>0,[!incomplete],SUM([streams.energy],[streams.bioEnergy]))`;
  const uses = ["[fuelForGoods]", "[fuelForElectricity]", "[fuelForOthers]"];
  return {
    fields: {
      fuelInput: {
        label: ["Total fuel input", "燃料投入总量"],
        unit: "TJ",
        formula: `IF(${startedRows("streams")}=0,"",${input})`,
      },
      fuelForGoods: use(["Direct fuel for CBAM goods", "直接用于 CBAM 商品的燃料"]),
      fuelForElectricity: use(["Fuel for electricity", "用于发电的燃料"]),
      fuelForOthers: use(["Direct fuel for non-CBAM goods", "直接用于非 CBAM 商品的燃料"]),
      fuelRest: {
        label: ["Rest", "其余"],
        unit: "TJ",
        formula: combine(
          { required: ["[fuelInput]"], optional: uses },
          `ROUND([fuelInput]-SUM(${uses.join(",")}),6)`,
        ),
      },
    },
  };
}

function byGas(): Block {
  const n2o = 'CBAM.N2O_CO2E(IF([measured.gas]="N2O",[measured.amount]*(1-[measured.biomass]),""))';
  const indirect = `IF([siteIndirect]="",[electricity.emissions:total],[siteIndirect])`;
  const both = ["[totalDirect]", "[totalIndirect]"];
  const total = combine({ required: both }, both.join("+"));
  return {
    fields: {
      totalCo2: emissions(
        TOTALS.totalCo2,
        added("[byCalculation]", "[measuredCo2]", "[otherEmissions]"),
      ),
      totalBiomass: emissions(
        TOTALS.totalBiomass,
        added("[streams.bio:total]", "[measured.bio:total]"),
      ),
      totalN2o: emissions(TOTALS.totalN2o, measured("N2O", `IFERROR(${n2o},[!incomplete])`)),
      totalPfc: emissions(TOTALS.totalPfc, "[pfc.fossil:total]"),
      totalDirect: {
        ...emissions(TOTALS.totalDirect, added("[totalCo2]", "[totalN2o]", "[totalPfc]")),
        headline: true,
      },
      siteIndirect: {
        label: ["Indirect emissions of the whole site", "全厂间接排放"],
        unit: TONNES_CO2E,
        input: "number",
        min: 0,
        format: "#,##0",
        note: ["If blank, the Electricity sheet's", "留空则取 Electricity 表的合计"],
      },
      totalIndirect: { ...emissions(TOTALS.totalIndirect, indirect), headline: true },
      totalEmissions: {
        ...emissions(TOTALS.totalEmissions, `IF([totalIndirect]="","",${total})`),
        headline: true,
      },
    },
  };
}

function byMethod(): Block {
  const co2 = measured("CO2", 'SUMIF([measured.gas],"CO2",[measured.fossil])');
  return {
    fields: {
      byCalculation: emissions(
        ["Calculation-based (excl. PFC)", "计算法（不含全氟碳化物）"],
        "[streams.fossil:total]",
      ),
      byPfc: emissions(TOTALS.totalPfc, "[totalPfc]"),
      byMeasurement: emissions(
        ["Measurement-based", "实测法"],
        added("[measuredCo2]", "[totalN2o]"),
      ),
      measuredCo2: emissions(["of which CO2", "其中 CO2"], co2),
      otherEmissions: {
        label: ["Other", "其他方法"],
        unit: TONNES_CO2E,
        input: "number",
        format: "#,##0",
        note: ["Negative for CO2 stored for good", "永久封存的 CO2 填负数"],
      },
    },
  };
}

function checks(say: Say): Block {
  const gap = "[attributedTotal]-[totalDirect]";
  const margin = `${TOLERANCE}*ABS([totalDirect])`;
  const attribution = firstFinding(say, [
    [`${gap}>${margin}`, ["More is attributed than emitted", "归属量大于排放量"]],
    [`${gap}<-${margin}`, ["Less is attributed than emitted", "归属量小于排放量"]],
  ]);
  const carbon = `IF(${IS_BALANCE},[streams.amount]*[streams.carbon],"")`;
  const biomass = `IF(${IS_BALANCE},[streams.biomass]+0,"")`;
  const balance = firstFinding(say, [
    [`ISERROR(balance)`, ["Biomass share out exceeds that in", "输出的生物质比例高于输入"]],
    ["balance<0", ["More carbon leaves than enters", "输出的碳多于输入"]],
    [`SUMPRODUCT(${IS_BALANCE}*([streams.amount]<0))=0`, ["No outgoing stream", "没有输出源流"]],
  ]);
  return {
    fields: {
      attributedTotal: emissions(
        ["Sum of the processes' DirEm*", "各工序 DirEm* 之和"],
        sumOf("attribution", "[attribution.direct]"),
      ),
      attributionCheck: {
        label: ["DirEm* against total direct emissions", "DirEm* 与直接排放总量的核对"],
        words: true,
        lines: 1,
        formula: combine({ required: ["[attributedTotal]", "[totalDirect]"] }, attribution),
      },
      balanceCheck: {
        label: ["Mass balance", "质量平衡"],
        words: true,
        lines: 1,
        formula: `IF(SUMPRODUCT(1*${IS_BALANCE})=0,"",IF(ISNUMBER([byCalculation]),LET(balance,CBAM.MASS_BALANCE(${carbon},1,${biomass}),${balance}),[!incomplete]))`,
      },
    },
  };
}

export function balanceSheet(say: Say): FormSheet {
  return {
    name: "C_Emissions&Energy",
    title: ["C. The installation's emissions and energy", "C. 设施的排放与能源"],
    blocks: [
      { heading: ["Fuel balance", "燃料平衡"] },
      fuelBalance(),
      { heading: ["GHG balance, by gas", "温室气体平衡（按气体）"] },
      byGas(),
      { heading: ["GHG balance, by method", "温室气体平衡（按方法）"] },
      byMethod(),
      { heading: ["Checks", "检查"] },
      {
        note: [
          "Shared heat and power plant and non-CBAM goods can explain why less is attributed than emitted.",
          "共用的供热、发电设施和非 CBAM 商品可使归属量小于排放量。",
        ],
      },
      checks(say),
      { heading: ["Data quality", "数据质量"] },
      { fields: QUALITY },
    ],
  };
}
