import {
  type Column,
  type FormSheet,
  type Label,
  amount,
  choice,
  grouped,
  ifReady,
  lookUp,
  repeated,
  required,
  share,
  tableSheet,
  text,
  warning,
} from "../../../../sheets/form";
import { analysisFrequency } from "../../tables";
import {
  A_PROCESS,
  A_STREAM,
  MISSES,
  NO_PROCESS,
  NO_STREAM,
  type Part,
  TONNES,
  UNCERTAINTY,
  YES_NO,
  emissions,
  verdictColumns,
} from "./shared";

const { verdict, recommended } = verdictColumns('[@uncertainty],"activity data",ABS([@co2])');
export const STREAM_METHODS = ["standard: combustion", "standard: process", "mass balance"];

export const streams: Part = {
  table: "streams",
  title: ["Source streams", "源流"],
  source: ["7, 9, 10", "B.2 to B.4"],
  note: [
    'A row for each fuel or material. What leaves a mass balance is negative. The uncertainty is that of the year\'s quantity, at 95% confidence. "judge" means that the regulation sets no figure: show that it is in proportion to the emissions.',
    '每种燃料或物料一行。质量平衡中的输出填负数。不确定度指全年数量的不确定度（95% 置信水平）。"judge" 表示法规未规定数值，需说明其与排放量相称。',
  ],
  columns: {
    name: required(text(["Source stream", "源流"], 17)),
    process: required(choice(["Process", "生产过程"], A_PROCESS, 16)),
    method: required(choice(["Method", "方法"], STREAM_METHODS, 18)),
    formula: required(text(["Formula", "计算公式"], 22)),
    metering: required(choice(["Metering", "计量方式"], ["continual", "batch"], 10)),
    stock: text(["Stock method", "库存的确定方法"], 15),
    co2: {
      ...required(emissions(["Estimated fossil emissions", "化石排放量估计值"])),
      min: undefined,
      total: true,
    },
    uncertainty: UNCERTAINTY,
    verdict,
    recommended,
    judgement: text(["Why it is in proportion", "相称的理由"], 17),
  },
  faults: [NO_PROCESS, repeated("streams.name", ["name twice", "重名"])],
  doubts: [
    ['([@co2]<0)*([@method]<>"mass balance")', ["check the sign", "请检查正负号"]],
    MISSES[1],
    ['([@verdict]="judge")*([@judgement]="")', ["give your reason", "请说明理由"]],
  ],
};

export const instruments: Part = {
  table: "instruments",
  title: ["Instruments", "计量器具"],
  source: ["7", "B.4.2, B.4.3"],
  always: true,
  note: [
    "Leave the stream empty for an instrument that measures goods, heat, electricity or flue gas.",
    "用于计量商品、热量、电力或烟气的器具，源流一栏留空。",
  ],
  columns: {
    id: required(text(["ID", "编号"], 9)),
    type: required(text(["Type", "类型"], 22)),
    location: required(text(["Location", "安装位置"], 22)),
    stream: choice(["Source stream", "源流"], A_STREAM, 20),
    owner: required(
      choice(["Own or trade partner's", "自有或贸易伙伴所有"], ["own", "trade partner's"], 14),
    ),
    legal: required(choice(["Legal metrological control", "是否受法定计量管理"], YES_NO, 14)),
    uncertainty: UNCERTAINTY,
    interval: {
      ...required(amount(["Calibration interval", "校准周期"], "months", 12)),
      format: "0",
      usual: { max: 120 },
    },
  },
  faults: [[`([@stream]<>"")*(${NO_STREAM[0]})`, NO_STREAM[1]]],
};

const METHODS = [
  "type I standard value",
  "type II standard value",
  "correlation",
  "supplier's analysis",
  "non-accredited laboratory",
  "accredited laboratory",
];
const FACTORS = [
  "net calorific value",
  "emission factor",
  "carbon content",
  "biomass fraction",
  "oxidation factor",
  "conversion factor",
  "kiln dust factor",
];

const PER: Label = ["One analysis per", "每次化验对应"];
const LEAST: Label = ["Fewest a year", "每年最少次数"];
/** Analyses in a whole year of operation. */
const A_YEAR: Readonly<Record<string, number>> = { weekly: 52, daily: 365 };

export function factors(): Part {
  const ofClass = (label: Label, column: string): Column => {
    const formula = ifReady(
      `IF([@material]="","",${lookUp("[@material]", "frequencies.name", column)})`,
    );
    return { label, formula, ...TONNES, working: true };
  };
  const byAmount = `IF([@amount]="",${warning(["no amount", "缺数量"])},MAX([@least],ROUNDUP([@amount]/[@per],0)))`;
  const analysed = 'RIGHT([@method],10)="laboratory"';
  return {
    table: "factors",
    title: ["Calculation factors", "计算因子"],
    source: ["8", "B.5, B.9.2.3"],
    note: [
      "The methods are listed in rising quality. For laboratory analyses, choose the class of material and type the yearly amount in the unit that the sheet Analysis frequencies gives for it. An own kiln dust factor is renewed yearly.",
      "各方法按质量由低到高排列。采用实验室化验时，请选择物料类别，并按 Analysis frequencies 表中该类别的单位填写年度数量。自测的窑灰因子须每年更新。",
    ],
    columns: {
      stream: required(choice(["Source stream", "源流"], A_STREAM, 18)),
      factor: required(choice(["Factor", "因子"], FACTORS, 17)),
      method: required(choice(["Method", "确定方法"], METHODS, 16)),
      value: required(text(["Value or source", "数值或来源"], 18)),
      sampling: text(["Sampling plan", "采样计划"], 16),
      material: choice(["Class of material", "物料类别"], { from: "frequencies.name" }, 20),
      amount: {
        ...amount(["Yearly amount", "年度数量"], "t or t CO2"),
        ...TONNES,
        usual: { max: 2e7 },
      },
      per: ofClass(PER, "per"),
      ...grouped(["Analyses a year", "每年化验次数"], {
        planned: { ...amount(["Planned", "计划"], undefined, 9), format: TONNES.format },
        least: ofClass(LEAST, "least"),
        minimum: {
          label: ["Minimum", "最少"],
          ...TONNES,
          formula: `IF(ISNUMBER([@per]),${byAmount},[@least])`,
        },
      }),
      competence: text(
        [
          "ISO/IEC 17025 status, or other evidence of competence",
          "ISO/IEC 17025 认可情况或其他能力证明",
        ],
        22,
      ),
    },
    faults: [NO_STREAM],
    doubts: [
      [`(${analysed})*(COUNTA([@sampling],[@competence])<2)`, ["evidence missing", "缺少证明"]],
      [
        `OR(${analysed},[@material]<>"")*(COUNT([@planned],[@minimum])<2)`,
        ["frequency missing", "缺少频次"],
      ],
      ["N([@planned])<N([@minimum])", ["too few analyses", "化验次数不足"]],
    ],
  };
}

export function frequencySheet(): FormSheet {
  const rows = analysisFrequency.rows().map((row) => {
    const [material, co2] = [row.number("once_per_t_material"), row.number("once_per_t_co2")];
    const interval = row.text("at_least");
    const cells = {
      name: row.label.en,
      per: material ?? co2 ?? interval,
      unit: material ? "t of material" : co2 ? "t CO2" : "",
      least: row.number("min_per_year") ?? A_YEAR[interval],
    };
    return { cells };
  });
  return tableSheet({
    name: "Analysis frequencies",
    title: ["Minimum frequency of analyses", "最低化验频次"],
    working: true,
    advice: [
      "Regulation (EU) 2023/1773, Annex III, Table 1. Our reading: a part of an amount needs an analysis too, and weekly and daily mean a whole year of operation.",
      "条例 (EU) 2023/1773 附件 III 表 1。本产品的理解：不足一个批量的部分也需化验一次；每周、每日按全年运行计。",
    ],
    table: "frequencies",
    columns: {
      name: { label: ["Class of material", "物料类别"], width: 56 },
      per: { label: PER, ...TONNES },
      unit: { label: ["Unit", "单位"], width: 14 },
      least: { label: LEAST, width: 13 },
    },
    rows,
  });
}

export const biomass: Part = {
  table: "biomass",
  title: ["Biomass", "生物质"],
  source: ["15", "B.3.3"],
  note: ["Without evidence, the carbon counts as fossil.", "没有证明时，其中的碳按化石碳计。"],
  columns: {
    stream: required(choice(["Source stream", "源流"], A_STREAM, 24)),
    fraction: required(share(["Biomass fraction", "生物质比例"], 12)),
    evidence: required(text(["Evidence for zero-rating", "按零排放计的证明"], 56)),
  },
  faults: [NO_STREAM],
};
