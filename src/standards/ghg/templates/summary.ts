import {
  type Column,
  type Field,
  type FormSheet,
  after,
  date,
  firstOf,
  ifNumbers,
  mapEach,
  text,
  warning,
  words,
} from "../../../sheets/form";
import { EMISSIONS, SHARE, SPREAD_IN_TONNES, TONNES, UNCERTAINTY, percent } from "./columns";

const RANKED = 6;
const SIMULATED = "[simulation.simulated:uncertainty]";
const BY_TRIALS = after("[propagated]", ifNumbers(SIMULATED, SIMULATED));
const YEARS = { min: 2000, max: 2100 };

/** A total of D is the plant's only if D has every stream. */
function ofD(column: string): string {
  const total = `[emissions.${column}:total]`;
  return after(total, `IF(COUNTIF([streams.inD],">0")<[streams!lines],[!incomplete],${total})`);
}

const FIGURES = {
  total: { label: ["Total emissions", "排放总量"], ...TONNES, formula: ofD("tonnes") },
  absolute: { ...SPREAD_IN_TONNES, formula: ofD("absolute") },
  propagated: percent(
    ["Uncertainty, propagated (D)", "不确定度：误差传递（D 表）"],
    ofD("combined"),
  ),
  simulated: percent(["Uncertainty, Monte Carlo (E)", "不确定度：蒙特卡洛模拟（E 表）"], BY_TRIALS),
  tiersMet: {
    label: ["Required tiers are met (C)", "满足要求的层级（C 表）"],
    formula: firstOf(
      [
        ["COUNTA([streams.required])=0", '""'],
        ['COUNTIF([streams.met],"✓")=COUNTA([streams.required])', '"✓"'],
        ["COUNTIF([streams.met],[!incomplete])", "[!incomplete]"],
      ],
      warning(["not all", "未全部满足"]),
    ),
  },
} satisfies Record<string, Field>;

const repeated = (field: Field, id: string): Field => ({ ...field, formula: `[${id}]` });
export const RESULTS = mapEach(FIGURES, repeated, (id) => `${id}Result`);

function ranking(): Record<string, Column> {
  const shares = "IF(ISNUMBER([emissions.share]),[emissions.share],-1)";
  const order = `SORTBY(SEQUENCE(ROWS([emissions.share])),${shares},-1)`;
  const line = `IF(COUNT([emissions.share])<[@rank],"",INDEX(${order},[@rank]))`;
  const of = (id: string): string => `INDEX([emissions.${id}],[@line])`;
  const ranked = (formula: string): string => `IF([@line]="","",${formula})`;
  const source = ranked(`TRIM(${of("stream")}&" "&${of("gas")})`);
  return {
    rank: { label: ["Rank", "名次"], format: "0", width: 7 },
    source: words(["Source stream and gas", "源流及气体"], source, 36),
    tonnes: { ...EMISSIONS, width: 20, formula: ranked(of("tonnes")) },
    absolute: { ...SPREAD_IN_TONNES, label: UNCERTAINTY, formula: ranked(of("absolute")) },
    share: { ...SHARE, formula: ranked(of("share")) },
    line: { label: ["Row of D", "D 表的行"], format: "0", working: true, formula: line },
  };
}

export const summarySheet: FormSheet = {
  name: "Summary",
  title: ["Uncertainty assessment", "不确定度评估"],
  step: ["Name the installation and the year.", "填写设施名称和年度。"],
  blocks: [
    {
      fields: {
        installation: text(["Installation", "设施名称"]),
        year: { label: ["Year", "年度"], input: "whole", ...YEARS, nextYear: "advance" },
        preparedBy: text(["Prepared by", "编制人"]),
        date: date(["Date", "日期"]),
      },
    },
    { heading: ["Results, at 95% confidence", "结果（95% 置信水平）"] },
    { fields: mapEach(FIGURES, (field: Field) => ({ ...field, headline: true })) },
    { heading: ["Largest contributors", "主要不确定度来源"] },
    {
      table: "ranking",
      rows: Array.from({ length: RANKED }, (_, at) => ({ cells: { rank: at + 1 } })),
      columns: ranking(),
    },
    {
      chart: ["Who contributes to the uncertainty", "各源流对不确定度的贡献"],
      type: "column",
      series: [{ name: SHARE.label, x: "ranking.source", y: "ranking.share" }],
    },
  ],
};
