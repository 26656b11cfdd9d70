import {
  type Block,
  type Column,
  type FormSheet,
  type Label,
  amount,
  choice,
  factor,
  firstOf,
  grouped,
  guarded,
  hint,
  ifNumbers,
  ifReady,
  required,
  share,
  text,
  warning,
  words,
  working,
} from "../../../../sheets/form";
import { gwp, pfc } from "../../tables";
import { LABELS, figure } from "./columns";

export const STREAM_METHODS = ["Combustion", "Process emissions", "Mass Balance"] as const;
export const AMOUNT_UNITS = ["t", "1000Nm3"] as const;
export const EF_UNITS = ["tCO2/TJ", "tCO2/t", "tCO2/1000Nm3"] as const;
export const PFC_METHODS = ["Slope method", "Overvoltage method"] as const;
export const GASES = ["CO2", "N2O"] as const;

const METHOD: Label = ["Method", "方法"];
const ACTIVITY: Label = ["Activity data (AD)", "活动数据"];
const FOSSIL: Label = ["CO2e fossil", "化石源 CO2e"];
const BIO: Label = ["CO2e bio", "生物源 CO2e"];
const STANDARD: Label = ["Standard factor taken", "所取的标准因子"];
const [COMBUSTS, REACTS, BALANCES] = STREAM_METHODS.map((each) => `[@method]="${each}"`);

function used(label: Label, formula: string, unit = ""): Column {
  return figure(label, formula, unit, "0.0#####");
}

/** The fossil and the biogenic part of a row's emissions. */
function parts(of: (share: string) => string): Record<string, Column> {
  return {
    fossil: { ...figure(FOSSIL, of("(1-[@biomass])")), total: true },
    bio: { ...figure(BIO, of("[@biomass]")), total: true },
  };
}

/** What was typed, or else the standard factor for the stream's name, which is per tonne or TJ. */
function usedFactors(): Record<string, Column> {
  const standard = (test: string, item: string, what: string): string => {
    const typeIt = warning([`Type ${what}`, `请填 ${what}`]);
    return `IF(([@name]<>"")*(${test}),IFNA(CBAM.FACTOR([@name],${item}),${typeIt}),${typeIt})`;
  };
  const item = `IF(${BALANCES},IF([@carbon]="","CC",""),IF([@ef]<>"","",IF(${COMBUSTS},"EF","EF_T")))`;
  const ncv = `IF([@ncv]<>"",[@ncv],IF(OR(${COMBUSTS},[@per]="tCO2/TJ"),${standard('[@unit]="t"', '"NCV"', "NCV")},""))`;
  const value = `IF([@item]="",IF(${BALANCES},[@carbon],[@ef]),${standard('OR([@item]="EF",[@unit]="t")', "[@item]", "EF / C")})`;
  const per = firstOf(
    [
      [BALANCES, '"tC/"&[@unit]'],
      ['[@ef]=""', `IF(${COMBUSTS},"tCO2/TJ","tCO2/t")`],
      ['OR([@efUnit]="tCO2/TJ",[@efUnit]="tCO2/"&[@unit])', "[@efUnit]"],
    ],
    warning(["Check EF Unit", "请核对因子单位"]),
  );
  const orAll = (cell: string): string => `IF(${cell}="",1,${cell})`;
  const reacted = `IF(${COMBUSTS},${orAll("[@oxidation]")},IF(${REACTS},${orAll("[@conversion]")},IF(${BALANCES},1,${warning(["Choose a method", "请选择方法"])})))`;
  const defaults = 'TRIM(IF(COUNT([@ncvUsed])>COUNT([@ncv]),"NCV ","")&[@item])';
  return {
    ncvUsed: used("NCV", ncv, "GJ/unit"),
    factor: used(["EF or carbon content", "排放因子或含碳量"], value),
    per: words(["Its unit", "单位"], per, 14),
    reacted: figure(["OxF or ConvF", "氧化率或转化率"], reacted, "", "0.0#%"),
    defaults: words(["Of these, defaults", "其中的缺省值"], defaults, 12),
    ...working({ item: words(STANDARD, item, 12) }),
  };
}

function streamTable(rows: number): Block {
  const way = (label: Label, test: string, call: string, ...cells: string[]): Column => ({
    ...figure(label, `IF(${test},${ifNumbers(["[@factor]", ...cells], call, '""')},"")`),
    group: ["CO2, fossil and bio", "CO2（化石源和生物源）"],
    working: true,
  });
  const burnt = "SIGN([@amount])*CBAM.COMBUSTION(ABS([@amount]),[@ncvUsed],[@factor],[@reacted])";
  const reacted = "SIGN([@amount])*CBAM.PROCESS(ABS([@amount]),[@factor],[@reacted])";
  const ways = "[@byEnergy..byBalance]";
  const energy = (part: string): string =>
    `IF([@ncvUsed]="","",${ifNumbers("[@ncvUsed]", `[@amount]*[@ncvUsed]/1000*${part}`)})`;
  // Our thresholds. Hydrogen from coal, the heaviest good, emits about 25 t a tonne.
  const output = "SUM([production.amount])";
  const isHuge = `OR([@amount]>30000000,AND(${output},[@fossil]>50*${output}))`;
  const isUnused = "MIN([@oxidation..conversion],1)<[@reacted]";
  return {
    table: "streams",
    rows,
    requiredIf: "[pfc!lines]+[measured!lines]=0",
    columns: {
      method: required(choice(METHOD, STREAM_METHODS, 18)),
      name: text(["Source stream name", "源流名称"], 24),
      amount: { ...required(amount(ACTIVITY, undefined, 13)), min: undefined },
      unit: required(choice(["AD Unit", "单位"], AMOUNT_UNITS, 10)),
      ...working({
        ncv: factor(["Net calorific value (NCV)", "低位发热量"], "GJ/unit"),
        ef: factor(["Emission factor (EF)", "排放因子"]),
        efUnit: choice(["EF Unit", "因子单位"], EF_UNITS, 13),
        carbon: factor(["Carbon content", "含碳量"], "tC/unit"),
        oxidation: share(["Oxidation factor (OxF)", "氧化率"]),
        conversion: share(["Conversion factor (ConvF)", "转化率"], 12),
      }),
      biomass: share(["Biomass content (BioC)", "生物质比例"]),
      ...grouped(LABELS.used, guarded(ifReady, usedFactors())),
      byEnergy: way(["By energy", "按能量"], '[@per]="tCO2/TJ"', burnt, "[@ncvUsed]", "[@reacted]"),
      byAmount: way(["By amount", "按数量"], '[@per]="tCO2/"&[@unit]', reacted, "[@reacted]"),
      byBalance: way(["By carbon", "按碳量"], BALANCES, "CBAM.MASS_BALANCE([@amount]*[@factor],1)"),
      ...parts((part) => ifReady(`IF(COUNT(${ways}),SUM(${ways})*${part},[!incomplete])`)),
      energy: figure(["Energy content (fossil)", "化石能量"], energy("(1-[@biomass])"), "TJ"),
      bioEnergy: figure(["Energy content (bio)", "生物质能量"], energy("[@biomass]"), "TJ"),
    },
    faults: [['AND([@unit]="t",[@carbon]>1)', ["C > 1 t/t", "含碳量 > 1"]]],
    doubts: [
      [isHuge, LABELS.tooMuch],
      ['AND([@amount]<0,[@byBalance]="")', ["Negative amount", "数量为负"]],
      [isUnused, ["OxF or ConvF unused", "氧化率或转化率未采用"]],
    ],
  };
}

function pfcTable(): Block {
  const [isSlope, isOvervoltage] = PFC_METHODS.map((each) => `[@method]="${each}"`);
  const [cf4, c2f6] = ["CF4", "C2F6"].map((gas) => gwp.row(gas).figure("gwp_t_co2e_per_t"));
  const technologies = pfc.rows().map(({ id }) => id);
  const own = `IF(${isSlope},[@slope],[@coefficient])`;
  const item = (typed: string, slope: string, overvoltage: string): Column =>
    words(STANDARD, `IF(${typed}="",IF(${isSlope},"${slope}","${overvoltage}"),"")`, 12);
  const orStandard = (typed: string, name: string): string =>
    `IF(${name}="",${typed},CBAM.FACTOR([@technology],${name}))`;
  const gas = (label: Label, formula: string): Column => figure(label, formula, "t", "0.000");
  const way = (test: string, name: string, args: string): string =>
    `IF(${test},CBAM.${name}(${args},[@amount],[@factor],[@fraction],[@collection],"CF4"),"")`;
  const byOvervoltage = way(
    isOvervoltage,
    "PFC_OVERVOLTAGE",
    "[@overvoltage],[@currentEfficiency]",
  );
  const typed = `IF(${isSlope},COUNT([@frequency..duration]),(${isOvervoltage})*COUNT([@overvoltage..currentEfficiency]))`;
  return {
    table: "pfc",
    rows: 2,
    columns: guarded(ifReady, {
      method: required(choice(METHOD, PFC_METHODS, 18)),
      technology: choice(["Technology type", "电解槽类型"], technologies, 24),
      amount: { ...required(amount(ACTIVITY, "t Al", 13)), usual: { max: 5_000_000 } },
      frequency: factor(["A: Frequency", "A：频次"], "1/cell-day"),
      duration: factor(["A: Duration", "A：持续时间"], "min"),
      slope: factor(["A: SEF(CF4)", "A：斜率因子"]),
      overvoltage: factor(["B: AEO", "B：过电压"], "mV"),
      currentEfficiency: { ...share(["B: CE", "B：电流效率"]), eitherScale: true },
      coefficient: factor(["B: OVC", "B：过电压系数"]),
      c2f6Fraction: factor(["F(C2F6)", "C2F6 质量比"], "t/t CF4"),
      collection: { ...share(["Collection efficiency", "集气效率"]), eitherScale: true },
      ...grouped(LABELS.used, {
        factor: used(["SEF or OVC", "SEF 或 OVC"], orStandard(own, "[@item]")),
        fraction: used("F(C2F6)", orStandard("[@c2f6Fraction]", "[@fractionItem]")),
      }),
      ...working({
        item: item(own, "SEF", "OVC"),
        fractionItem: item("[@c2f6Fraction]", "C2F6_SLOPE", "C2F6_OVERVOLTAGE"),
        bySlope: gas("A: CF4", way(isSlope, "PFC_SLOPE", "[@frequency]*[@duration]")),
        byOvervoltage: gas("B: CF4", byOvervoltage),
      }),
      cf4: gas(["CF4 Emissions", "CF4 排放量"], "SUM([@bySlope..byOvervoltage])"),
      c2f6: gas(["C2F6 Emissions", "C2F6 排放量"], "[@cf4]*[@fraction]"),
      fossil: { ...figure(FOSSIL, `[@cf4]*${cf4}+[@c2f6]*${c2f6}`), total: true },
    }),
    faults: [[`${typed}<2`, ["Fill in A or B, by method", "请按方法填写 A 或 B"]]],
  };
}

function measuredTable(): Block {
  const upTo = (max: number, column: Column): Column => ({ ...required(column), usual: { max } });
  const [tonnes, n2o] = ["[@concentration]*[@hours]*[@flow]/1000", "[@amount]*(1-[@biomass])"];
  return {
    table: "measured",
    rows: 2,
    columns: guarded(ifReady, {
      name: text(LABELS.name, 18),
      gas: required(choice(["Type of GHG", "温室气体"], GASES, 12)),
      biomass: share(["Biomass fraction", "生物质比例"]),
      // Pure CO2 weighs 1,977 g/Nm3.
      concentration: upTo(2000, factor(["hourly GHG conc. Average", "小时平均浓度"], "g/Nm3")),
      hours: upTo(8784, amount(["hours operating", "运行小时数"], "h", 10)),
      flow: upTo(5000, amount(["Flue gas flow (average)", "平均烟气流量"], "1000 Nm3/h", 12)),
      amount: figure(["Annual amount of GHG", "年排放量"], tonnes),
      gwp: figure("GWP", 'IF([@gas]="CO2",1,CBAM.FACTOR([@gas],"GWP"))', "", "0"),
      ...parts((part) => `[@amount]*[@gwp]*${part}`),
      ...working({ n2o: figure(["N2O, fossil", "化石源 N2O"], `([@gas]="N2O")*${n2o}`) }),
    }),
    faults: [['AND([@gas]<>"CO2",[@gas]<>"N2O")', ["CO2 or N2O?", "CO2 还是 N2O？"]]],
  };
}

export function streamSheet(rows: number): FormSheet {
  return {
    name: "B_EmInst",
    title: ["B. Emissions by source stream and emission source", "B. 各源流和排放源的排放"],
    step: ["List the fuels and materials that emit.", "列出产生排放的燃料和物料。"],
    blocks: [
      { heading: ["Source streams", "源流"] },
      hint([
        'A blank NCV, EF or carbon content takes the standard factor of the name, such as "Natural gas", "Diesel", "Coke" or "CaCO3"; gas by volume needs its NCV. In a mass balance, what leaves is negative. A blank OxF or ConvF is 100%, a blank BioC 0%; biomass needs evidence. These three are percentages here, while the Commission\'s workbook holds points (15 for 15%).',
        "发热量、排放因子或含碳量留空时，按名称（如“天然气”“柴油”“焦炭”“CaCO3”）取标准因子；按体积计的燃气须填发热量。质量平衡中，输出的物料填负数。氧化率、转化率留空按 100% 计，生物质比例留空按 0% 计；生物质须有证明。这三项在此填百分数，而欧盟委员会的工作簿填百分点（15 表示 15%）。",
      ]),
      streamTable(rows),
      { heading: ["PFC emissions", "全氟碳化物排放"] },
      hint([
        "A blank SEF, OVC or F(C2F6) takes the technology's factor. The gas masses include what escapes collection.",
        "斜率因子、过电压系数或 C2F6 质量比留空时取该槽型的因子。气体质量包含未被收集的部分。",
      ]),
      pfcTable(),
      { heading: ["Emission sources (continuous measurement)", "排放源（连续监测）"] },
      hint([
        "The averages are multiplied, so the concentration must be weighted by flow. CBAM.CEMS works from hourly data.",
        "此处将各平均值相乘，因此浓度须按流量加权。小时数据可用 CBAM.CEMS 计算。",
      ]),
      measuredTable(),
    ],
  };
}
