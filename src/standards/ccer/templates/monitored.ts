/** 监测数据, a row per month, and D.2, which says how each of its columns is monitored. */
import {
  type Column,
  type FixedRow,
  type FormContext,
  type FormSheet,
  type Label,
  checksOf,
  startedRows,
  totalOf,
} from "../../../sheets/form";

export type Say = FormContext<never>["say"];

export const PARAMETER = {
  name: { label: ["数据/参数", "Data or parameter"], width: 22 },
  unit: { label: ["单位", "Unit"], width: 10 },
  about: { label: ["描述", "Description"], width: 44 },
  source: { label: ["数据来源", "Source"], input: "text", width: 20 },
  purpose: { label: ["数据用途", "Purpose"], width: 13 },
  comment: { label: ["附加注释", "Comment"], input: "text", width: 16 },
} as const satisfies Record<string, Column>;

export const FOR_BASELINE: Label = ["基准线排放", "Baseline"];
export const FOR_PROJECT: Label = ["项目排放", "Project"];

interface Quantity {
  label: Label;
  unit: string;
  about: Label;
}

function quantity(label: Label, unit: string, about: Label): Quantity {
  return { label, unit, about };
}

const QUANTITIES = {
  generated: quantity(["发电量", "Generated"], "MWh", [
    "废能机组的发电量",
    "Gross output of the recovery plant",
  ]),
  ownUse: quantity(["自用电量", "Own use"], "MWh", [
    "废能机组自身的用电量",
    "The recovery plant's own use",
  ]),
  electricity: quantity(["净供电量", "Net supply"], "MWh", [
    "发电量减自用电量",
    "Generated less own use",
  ]),
  steam: quantity(["供汽量", "Steam supplied"], "kg", ["不含放散的蒸汽", "Without vented steam"]),
  steamEnthalpy: quantity(["蒸汽焓", "Steam enthalpy"], "kJ/kg", [
    "按供汽量加权平均",
    "Mean, weighted by steam",
  ]),
  feedEnthalpy: quantity(["给水焓", "Feed enthalpy"], "kJ/kg", [
    "含回收的凝结水，加权平均",
    "With condensate; weighted mean",
  ]),
  heat: quantity(["净供热量", "Net heat"], "TJ", [
    "供汽量 ×（蒸汽焓 − 给水焓）",
    "Steam × rise in enthalpy",
  ]),
  mechanical: quantity(["机械能", "Mechanical energy"], "TJ", [
    "供给泵、压缩机的机械能",
    "To pumps and compressors",
  ]),
  carrier: quantity(["废能载体量", "Waste stream"], "kg, Nm³", [
    "回收利用的废能载体",
    "Waste stream put to use",
  ]),
  fuel: quantity(["辅助燃料消耗量", "Auxiliary fuel"], "t, 万Nm³", [
    "未计入 f_wcm 的化石燃料",
    "Fossil fuel not counted in f_wcm",
  ]),
  projectPower: quantity(["项目用电量", "Project's power"], "MWh", [
    "未计入自用电量的用电",
    "Power not counted in own use",
  ]),
};

type QuantityId = keyof typeof QUANTITIES;

/** Columns that only make sense together. Once one is used, every row must fill them all. */
const TOGETHER: readonly QuantityId[][] = [
  ["generated", "ownUse"],
  ["steam", "steamEnthalpy", "feedEnthalpy"],
  ["mechanical"],
  ["carrier"],
  ["fuel"],
];

/** For each row, how many of these figures it lacks. */
function gaps(ids: readonly QuantityId[]): string {
  const cells = ids.map((id) => `[months.${id}]`);
  const numbers = cells.map((cell) => `ISNUMBER(${cell})`);
  return `(COUNTA(${cells.join(",")})>0)*(${ids.length}-${numbers.join("-")})`;
}

/** A total of columns that a project may not have at all. */
function totalIfUsed(id: QuantityId, formula = `SUM([months.${id}])`): string {
  const ids = TOGETHER.find((group) => group.includes(id)) ?? [id];
  const lacking = `SUMPRODUCT([months!started]*${gaps(ids)})>0`;
  return `IF(COUNTA([months.${id}])=0,"",IF(${lacking},[!incomplete],IFERROR(${formula},[!incomplete])))`;
}

function monthChecks(say: Say): string {
  const [from, to] = ["[months.from]", "[months.to]"];
  const lacks = TOGETHER.map(gaps).join("+");
  const numbers = `ISNUMBER(${from})*ISNUMBER(${to})*ISNUMBER([months.projectPower])`;
  const overlaps = `MMULT((${from}<=TRANSPOSE(${to}))*(${to}>=TRANSPOSE(${from})),1*[months!started])`;
  return checksOf("months", say, [
    [`${lacks}+1-${numbers}>0`, ["缺数据", "figure missing"]],
    [`${to}<${from}`, ["日期颠倒", "ends before start"]],
    [`YEAR(${from})<>YEAR(${to})`, ["跨年", "spans two years"]],
    [`(${from}<[start])+(${to}>[end])>0`, ["不在监测期", "outside period"]],
    [`${overlaps}>1`, ["日期重叠", "dates overlap"]],
  ]);
}

export function dataSheet(say: Say, rows: number): FormSheet {
  const head = (id: QuantityId): Column => {
    const { label, unit } = QUANTITIES[id];
    return { label, unit, width: 12, format: unit === "TJ" ? "#,##0.000" : "#,##0.0" };
  };
  const amount = (id: QuantityId): Column => ({
    ...head(id),
    input: "number",
    min: 0,
    total: totalIfUsed(id),
  });
  const large = { format: "#,##0", width: 15 };
  const enthalpy = (id: QuantityId): Column => ({
    ...amount(id),
    max: 5000,
    total: totalIfUsed(
      id,
      `IF(SUM([months.steam])=0,"",SUMPRODUCT([months.steam],[months.${id}])/SUM([months.steam]))`,
    ),
  });
  const heat = (of: string): string =>
    `CCER.HEAT_STEAM([${of}steam],[${of}steamEnthalpy],[${of}feedEnthalpy])`;
  const date = { input: "date", required: true, width: 12 } as const;
  return {
    name: "监测数据",
    title: ["监测数据", "Monitored data"],
    blocks: [
      {
        note: [
          "每月一行，各行合起来须覆盖整个监测期。项目没有的数据整列留空；用到的列每行都须填写，无则填 0。项目用电量必填。供汽量的单位是 kg，不是吨。",
          "One row a month; together they must cover the period. Leave a column wholly blank if the project has no such thing; otherwise fill every row, with 0 for none. The project's power is always needed. Steam is in kg, not tonnes.",
        ],
      },
      {
        table: "months",
        freeze: 2,
        rows,
        columns: {
          from: { label: ["起始日期", "From"], ...date },
          to: { label: ["结束日期", "To"], ...date },
          generated: amount("generated"),
          ownUse: amount("ownUse"),
          electricity: {
            ...head("electricity"),
            spill:
              'IF(ISNUMBER([months.generated])*ISNUMBER([months.ownUse]),[months.generated]-[months.ownUse],IF([months.generated]&[months.ownUse]="","",[!incomplete]))',
            total: totalIfUsed("generated", "SUM([months.electricity])"),
          },
          steam: { ...amount("steam"), ...large },
          steamEnthalpy: enthalpy("steamEnthalpy"),
          feedEnthalpy: enthalpy("feedEnthalpy"),
          heat: {
            ...head("heat"),
            formula: `IF(COUNTA([@steam..feedEnthalpy])=0,"",IF(COUNT([@steam..feedEnthalpy])<3,[!incomplete],${heat("@")}))`,
            total: totalIfUsed("steam", heat("months.")),
          },
          mechanical: amount("mechanical"),
          carrier: { ...amount("carrier"), ...large, width: 16 },
          fuel: amount("fuel"),
          projectPower: {
            ...amount("projectPower"),
            required: true,
            total: totalOf("months", "SUMPRODUCT(1*[months.projectPower])"),
          },
          check: {
            label: ["检查", "Check"],
            words: true,
            width: 28,
            spill: monthChecks(say),
            total: `IF(${startedRows("months")}=0,"",[baseline.total:covered])`,
          },
        },
      },
    ],
  };
}

export function monitoredSheet(say: Say): FormSheet {
  const rows = Object.entries(QUANTITIES).map(([key, { label, unit, about }]): FixedRow => ({
    key,
    cells: {
      name: label,
      unit,
      about,
      value: { formula: `[months.${key}:total]` },
      purpose: key === "fuel" || key === "projectPower" ? FOR_PROJECT : FOR_BASELINE,
    },
  }));
  const text = (label: Label): Column => ({ label, input: "text", width: 18 });
  return {
    name: "D.2 监测的数据和参数",
    title: ["D.2 监测的数据和参数", "D.2 Data and parameters monitored"],
    blocks: [
      {
        table: "monitored",
        freeze: 1,
        rows,
        columns: {
          name: { ...PARAMETER.name, width: 19 },
          unit: PARAMETER.unit,
          about: { ...PARAMETER.about, width: 33 },
          kind: {
            ...text(["测量值/计算值/默认值", "Kind of value"]),
            input: Object.values(KINDS).map(say),
            width: 19,
          },
          source: { ...PARAMETER.source, width: 16 },
          value: { label: ["监测参数的值", "Value in the period"], format: "#,##0.0", width: 17 },
          equipment: text(["监测设备", "Equipment"]),
          frequency: text(["测量/读数/记录频率", "Frequency"]),
          method: text(["计算方法", "Calculation"]),
          quality: text(["质量保证/质量控制措施", "QA/QC"]),
          purpose: PARAMETER.purpose,
          comment: { ...PARAMETER.comment, width: 12 },
        },
      },
    ],
  };
}

export const KINDS = {
  measured: ["测量值", "measured"],
  calculated: ["计算值", "calculated"],
  default: ["默认值", "default"],
} as const satisfies Record<string, Label>;
