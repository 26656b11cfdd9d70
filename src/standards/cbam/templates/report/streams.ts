import {
  type Block,
  type Column,
  type FormSheet,
  type Label,
  ifReady,
  sumOf,
} from "../../../../sheets/form";
import { pfc } from "../../tables";
import { amount, factor, required, result, share, signed, typed } from "./columns";
import { type Say, checkColumn, lacksNumber, unsigned } from "./joins";

export const STREAM_METHODS = ["Combustion", "Process emissions", "Mass Balance"] as const;
export const AMOUNT_UNITS = ["t", "1000Nm3"] as const;
export const EF_UNITS = ["tCO2/TJ", "tCO2/t", "tCO2/1000Nm3"] as const;
export const PFC_METHODS = ["Slope method", "Overvoltage method"] as const;
export const GASES = ["CO2", "N2O"] as const;

const METHOD: Label = ["Method", "方法"];
const ACTIVITY: Label = ["Activity data (AD)", "活动数据"];
const FOSSIL: Label = ["CO2e fossil", "化石源 CO2e"];
const BIO: Label = ["CO2e bio", "生物源 CO2e"];

export const IS_BALANCE = '([streams.method]="Mass Balance")';
const IS_COMBUSTION = '([streams.method]="Combustion")';
const PER_TJ = '([streams.efUnit]="tCO2/TJ")';

function badShare(column: string): string {
  return `(${column}<0)+(${column}>1)`;
}

function totalled(table: string, id: string, label: Label, formula: string): Column {
  return {
    ...result(label, "t", ifReady(table, formula)),
    total: sumOf(table, `[${table}.${id}]`),
  };
}

function streamEmissions(output: "fossil" | "biomass"): string {
  const part = output === "fossil" ? "(1-[streams.biomass])" : "[streams.biomass]";
  // CBAM.MASS_BALANCE adds its rows up, so one row is its CO2 per tonne of carbon, times its carbon.
  const balance = `[streams.amount]*[streams.carbon]*CBAM.EF_FROM_CARBON(1)*${part}`;
  const badBalance = `([streams.carbon]="")+IF([streams.unit]="t",${badShare("[streams.carbon]")},[streams.carbon]<0)+${badShare("[streams.biomass]")}`;
  const rest = `[streams.ef],reacted,[streams.biomass],"${output}"`;
  const byEnergy = `CBAM.COMBUSTION(ABS([streams.amount]),[streams.ncv],${rest})`;
  const byAmount = `CBAM.PROCESS(ABS([streams.amount]),${rest})`;
  const given = (column: string): string => `IF([streams.${column}]="",1,[streams.${column}])`;
  const reacted = `IF(${IS_COMBUSTION},${given("oxidation")},${given("conversion")})`;
  const lacking = `([streams.ef]="")+IF(${PER_TJ},[streams.ncv]="",[streams.efUnit]<>"tCO2/"&[streams.unit])`;
  const standard = `SIGN([streams.amount])*IF(${PER_TJ},${byEnergy},${byAmount})`;
  return `LET(reacted,${reacted},IF(IF(${IS_BALANCE},${badBalance},${lacking}),[!incomplete],IF(${IS_BALANCE},${balance},${standard})))`;
}

function energy(label: Label, part: string): Column {
  const none = `IF(${IS_COMBUSTION},[!incomplete],"")`;
  const terajoules = `[streams.amount]*[streams.ncv]/1000*${part}`;
  return result(label, "TJ", ifReady("streams", `IF([streams.ncv]="",${none},${terajoules})`), 12);
}

function streamTable(say: Say, rows: number): Block {
  const unused = `IF(${IS_COMBUSTION},[streams.conversion],[streams.oxidation])`;
  return {
    table: "streams",
    rows,
    columns: {
      method: required(typed(METHOD, 18, STREAM_METHODS)),
      name: typed(["Source stream name", "源流名称"], 24),
      amount: required(signed(amount(ACTIVITY, undefined, 13))),
      unit: required(typed(["AD Unit", "单位"], 10, AMOUNT_UNITS)),
      ncv: factor(["Net calorific value (NCV)", "低位发热量"], "GJ/unit"),
      ef: factor(["Emission factor (EF)", "排放因子"]),
      efUnit: typed(["EF Unit", "因子单位"], 13, EF_UNITS),
      carbon: factor(["Carbon content", "含碳量"], "tC/unit"),
      oxidation: share(["Oxidation factor (OxF)", "氧化率"]),
      conversion: share(["Conversion factor (ConvF)", "转化率"], 12),
      biomass: share(["Biomass content (BioC)", "生物质比例"], 11),
      fossil: totalled("streams", "fossil", FOSSIL, streamEmissions("fossil")),
      bio: totalled("streams", "bio", BIO, streamEmissions("biomass")),
      energy: energy(["Energy content (fossil)", "能量（化石）"], "(1-[streams.biomass])"),
      bioEnergy: energy(["Energy content (bio)", "能量（生物质）"], "[streams.biomass]"),
      check: checkColumn(
        say,
        "streams",
        [
          lacksNumber("[streams.fossil]", ["Check factor, unit", "请核对因子和单位"]),
          [`([streams.amount]<0)*(1-${IS_BALANCE})`, ["Negative amount", "数量为负"]],
          [`(${unused}>0)*(${unused}<1)`, ["OxF or ConvF unused", "氧化率或转化率未采用"]],
        ],
        20,
      ),
    },
  };
}

function pfcEmissions(output: string): string {
  const own = (column: string): string =>
    `IF([pfc.${column}]="",[pfc.technology]&"",[pfc.${column}])`;
  const rest = `[pfc.c2f6Fraction],[pfc.collection],"${output}"`;
  const slope = `CBAM.PFC_SLOPE(CBAM.AEM([pfc.frequency],[pfc.duration]),[pfc.amount],${own("slope")},${rest})`;
  const overvoltage = `CBAM.PFC_OVERVOLTAGE([pfc.overvoltage],[pfc.currentEfficiency],[pfc.amount],${own("coefficient")},${rest})`;
  const needing = (a: string, b: string, formula: string): string =>
    `IF(([pfc.${a}]="")+([pfc.${b}]=""),[!incomplete],${formula})`;
  return `IF([pfc.method]="Slope method",${needing("frequency", "duration", slope)},${needing("overvoltage", "currentEfficiency", overvoltage)})`;
}

function pfcTable(): Block {
  const gas = (name: string): Column => ({
    ...result(
      [`${name} Emissions`, `${name} 排放量`],
      `t ${name}`,
      ifReady("pfc", pfcEmissions(name)),
      12,
    ),
    format: "#,##0.000",
  });
  return {
    table: "pfc",
    rows: 2,
    columns: {
      method: required(typed(METHOD, 18, PFC_METHODS)),
      technology: typed(
        ["Technology type", "电解槽类型"],
        24,
        pfc.rows().map(({ id }) => id),
      ),
      amount: required(amount(ACTIVITY, "t Al")),
      frequency: { ...factor(["A: Frequency", "A：频次"], "1/cell-day"), width: 11 },
      duration: factor(["A: Duration", "A：持续时间"], "min"),
      slope: factor(["A: SEF(CF4)", "A：斜率因子"]),
      overvoltage: factor(["B: AEO", "B：过电压"], "mV"),
      currentEfficiency: share(["B: CE", "B：电流效率"]),
      coefficient: factor(["B: OVC", "B：过电压系数"]),
      c2f6Fraction: factor(["F(C2F6)", "C2F6 质量比"], "t/t CF4"),
      collection: share(["Collection efficiency", "集气效率"]),
      cf4: gas("CF4"),
      c2f6: gas("C2F6"),
      fossil: totalled("pfc", "fossil", FOSSIL, pfcEmissions("CO2e")),
    },
  };
}

function measuredTable(): Block {
  const averages = ["[measured.concentration]", "[measured.hours]", "[measured.flow]"];
  const tonnes = `IFERROR(${averages.map(unsigned).join("*")}/1000,[!incomplete])`;
  const co2e = (part: string): string =>
    `IF(${badShare("[measured.biomass]")},[!incomplete],IFERROR([measured.amount]*[measured.gwp]*${part},[!incomplete]))`;
  const gwp = 'IF([measured.gas]="CO2",1,CBAM.FACTOR([measured.gas],"GWP"))';
  return {
    table: "measured",
    rows: 2,
    columns: {
      name: typed(["Name", "名称"], 18),
      gas: required(typed(["Type of GHG", "温室气体"], 12, GASES)),
      biomass: share(["Biomass fraction", "生物质比例"]),
      concentration: required(factor(["hourly GHG conc. Average", "小时平均浓度"], "g/Nm3")),
      hours: { ...required(amount(["hours operating", "运行小时数"], "h", 10)), max: 8784 },
      flow: required(amount(["Flue gas flow (average)", "平均烟气流量"], "1000 Nm3/h", 10)),
      amount: result(["Annual amount of GHG", "年排放量"], "t", ifReady("measured", tonnes)),
      gwp: { ...result("GWP", undefined, ifReady("measured", gwp), 10), format: "0" },
      fossil: {
        ...totalled("measured", "fossil", FOSSIL, co2e("(1-[measured.biomass])")),
        width: 12,
      },
      bio: { ...totalled("measured", "bio", BIO, co2e("[measured.biomass]")), width: 12 },
    },
  };
}

export function streamSheet(say: Say, rows: number): FormSheet {
  return {
    name: "B_EmInst",
    title: [
      "B. The installation's emissions by source stream and emission source",
      "B. 设施各源流和排放源的排放",
    ],
    blocks: [
      { heading: ["Source streams", "源流"] },
      {
        note: [
          "In a mass balance, what leaves is negative. A blank OxF or ConvF is 100%, a blank BioC 0%; biomass needs evidence. These three are percentages here, while the Commission's workbook holds points (15 for 15%).",
          "质量平衡中，输出的物料填负数。氧化率、转化率留空按 100% 计，生物质比例留空按 0% 计；生物质须有证明。这三项在此填百分数，而欧盟委员会的工作簿填百分点（15 表示 15%）。",
        ],
      },
      streamTable(say, rows),
      { heading: ["PFC emissions", "全氟碳化物排放"] },
      {
        note: [
          "A blank SEF, OVC or F(C2F6) takes the technology's factor. The gas masses include what escapes collection.",
          "斜率因子、过电压系数或 C2F6 质量比留空时取该槽型的因子。气体质量包含未被收集的部分。",
        ],
      },
      pfcTable(),
      { heading: ["Emission sources (continuous measurement)", "排放源（连续监测）"] },
      {
        note: [
          "The averages are multiplied, so the concentration must be weighted by flow. CBAM.CEMS works from hourly data.",
          "此处将各平均值相乘，因此浓度须按流量加权。小时数据可用 CBAM.CEMS 计算。",
        ],
      },
      measuredTable(),
    ],
  };
}
