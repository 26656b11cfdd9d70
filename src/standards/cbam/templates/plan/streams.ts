import type { FormSheet } from "../../../../sheets/form";
import { analysisFrequency } from "../../tables";
import {
  A_PROCESS,
  A_STREAM,
  type Part,
  TONNES,
  YES_NO,
  needed,
  optional,
  typedTotal,
  unknownProcess,
  unknownStream,
  verdictColumns,
  verdictFindings,
} from "./shared";

const { verdict, recommended } = verdictColumns(
  'AND([@co2]<>"",[@uncertainty]<>"")',
  '[@uncertainty],"activity data",ABS([@co2])',
);

export const streams: Part = {
  table: "streams",
  name: "Source streams",
  zh: "源流",
  items: "7, 9, 10",
  clauses: "B.2 to B.4",
  notes: [
    [
      'A row for each fuel or material. What leaves a mass balance is negative. The uncertainty is that of the year\'s quantity, at 95% confidence. "judge" means that the regulation sets no figure: show that it is in proportion to the emissions.',
      '每种燃料或物料一行。质量平衡中的输出填负数。不确定度指全年数量的不确定度（95% 置信水平）。"judge" 表示法规未规定数值，需说明其与排放量相称。',
    ],
  ],
  columns: {
    name: needed("Source stream", "源流", 20),
    process: needed("Process", "生产过程", 16, A_PROCESS),
    method: needed("Method", "方法", 18, [
      "standard: combustion",
      "standard: process",
      "mass balance",
    ]),
    formula: needed("Formula", "计算公式", 28),
    metering: needed("Metering", "计量方式", 10, ["continual", "batch"]),
    stock: optional("Stock method", "库存的确定方法", 22),
    co2: {
      ...needed("Estimated fossil emissions", "化石排放量估计值", 13, "number"),
      ...TONNES,
      min: undefined,
      unit: "t CO2/year",
      total: typedTotal("streams", "co2"),
    },
    uncertainty: needed("Uncertainty", "不确定度", 12, "percent"),
    verdict,
    recommended,
    judgement: optional("Why it is in proportion", "相称的理由", 22),
  },
  findings: [
    unknownProcess("streams"),
    ['([streams.co2]<0)*([streams.method]<>"mass balance")', ["check the sign", "请检查正负号"]],
    ...verdictFindings("streams"),
    ['([streams.verdict]="judge")*([streams.judgement]="")', ["give your reason", "请说明理由"]],
  ],
};

export const instruments: Part = {
  table: "instruments",
  name: "Instruments",
  zh: "计量器具",
  items: "7",
  clauses: "B.4.2, B.4.3",
  always: true,
  notes: [
    [
      "Leave the stream empty for an instrument that measures goods, heat, electricity or flue gas.",
      "用于计量商品、热量、电力或烟气的器具，源流一栏留空。",
    ],
  ],
  columns: {
    id: needed("ID", "编号", 9),
    type: needed("Type", "类型", 22),
    location: needed("Location", "安装位置", 22),
    stream: optional("Source stream", "源流", 20, A_STREAM),
    owner: needed("Own or trade partner's", "自有或贸易伙伴所有", 14, ["own", "trade partner's"]),
    legal: needed("Legal metrological control", "是否受法定计量管理", 14, YES_NO),
    uncertainty: needed("Uncertainty", "不确定度", 12, "percent"),
    interval: { ...needed("Calibration interval", "校准周期", 12, "number"), unit: "months" },
  },
  findings: [unknownStream("instruments")],
};

const LABORATORIES = ["non-accredited laboratory", "accredited laboratory"];
const METHODS = [
  "type I standard value",
  "type II standard value",
  "correlation",
  "supplier's analysis",
  ...LABORATORIES,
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

/** Analyses in a whole year of operation. */
const A_YEAR: Readonly<Record<string, number>> = { weekly: 52, daily: 365 };

export function factors(): Part {
  const ofClass = (column: string): string =>
    `XLOOKUP([factors.material],[frequencies.name],[frequencies.${column}])`;
  const byAmount = `IF(ISNUMBER([factors.amount]),ROUNDUP([factors.amount]/per,0),NA())`;
  const minimum = `LET(per,${ofClass("per")},least,${ofClass("least")},due,IF(ISNUMBER(per),${byAmount},0),IF(due>least,due,least))`;
  const analysed = `(${LABORATORIES.map((method) => `([factors.method]="${method}")`).join("+")})`;
  const frequency = { group: ["Analyses a year", "每年化验次数"], format: TONNES.format } as const;
  return {
    table: "factors",
    name: "Calculation factors",
    zh: "计算因子",
    items: "8",
    clauses: "B.5, B.9.2.3",
    notes: [
      [
        "The methods are listed in rising quality. For laboratory analyses, choose the class of material and type the yearly amount in the unit that the sheet Analysis frequencies gives for it. An own kiln dust factor is renewed yearly.",
        "各方法按质量由低到高排列。采用实验室化验时，请选择物料类别，并按 Analysis frequencies 表中该类别的单位填写年度数量。自测的窑灰因子须每年更新。",
      ],
    ],
    columns: {
      stream: needed("Source stream", "源流", 18, A_STREAM),
      factor: needed("Factor", "因子", 17, FACTORS),
      method: needed("Method", "确定方法", 16, METHODS),
      value: needed("Value or source", "数值或来源", 22),
      sampling: optional("Sampling plan", "采样计划", 20),
      material: optional("Class of material", "物料类别", 24, { from: "frequencies.name" }),
      amount: {
        ...optional("Yearly amount", "年度数量", 11, "number"),
        unit: "t or t CO2",
        format: TONNES.format,
      },
      planned: { ...optional("Planned", "计划", 9, "number"), ...frequency },
      minimum: {
        ...frequency,
        label: ["Minimum", "最少"],
        width: 13,
        spill: `IF([factors.material]="","",IFERROR(${minimum},[!incomplete]))`,
      },
      competence: optional(
        "ISO/IEC 17025 status, or other evidence of competence",
        "ISO/IEC 17025 认可情况或其他能力证明",
        22,
      ),
    },
    findings: [
      unknownStream("factors"),
      [
        `${analysed}*(([factors.sampling]="")+([factors.competence]=""))`,
        ["evidence missing", "缺少证明"],
      ],
      [
        `(${analysed}+([factors.material]<>""))*(ISNUMBER([factors.minimum])*ISNUMBER([factors.planned])=0)`,
        ["frequency missing", "缺少频次"],
      ],
      [
        "ISNUMBER([factors.minimum])*([factors.planned]<[factors.minimum])",
        ["too few analyses", "化验次数不足"],
      ],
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
  return {
    name: "Analysis frequencies",
    title: ["Minimum frequency of analyses", "最低化验频次"],
    blocks: [
      {
        note: [
          "Regulation (EU) 2023/1773, Annex III, Table 1. Our reading: a part of an amount needs an analysis too, and weekly and daily mean a whole year of operation.",
          "条例 (EU) 2023/1773 附件 III 表 1。本产品的理解：不足一个批量的部分也需化验一次；每周、每日按全年运行计。",
        ],
      },
      {
        table: "frequencies",
        columns: {
          name: { label: ["Class of material", "物料类别"], width: 56 },
          per: { label: ["One analysis per", "每次化验对应"], ...TONNES },
          unit: { label: ["Unit", "单位"], width: 14 },
          least: { label: ["Fewest a year", "每年最少次数"], width: 13 },
        },
        rows,
      },
    ],
  };
}

export const biomass: Part = {
  table: "biomass",
  name: "Biomass",
  zh: "生物质",
  items: "15",
  clauses: "B.3.3",
  notes: [["Without evidence, the carbon counts as fossil.", "没有证明时，其中的碳按化石碳计。"]],
  columns: {
    stream: needed("Source stream", "源流", 24, A_STREAM),
    fraction: needed("Biomass fraction", "生物质比例", 12, "percent"),
    evidence: needed("Evidence for zero-rating", "按零排放计的证明", 56),
  },
  findings: [unknownStream("biomass")],
};
