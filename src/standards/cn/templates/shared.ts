import { type Field, type Label, type Probe, whole } from "../../../sheets/form";

export const PROBE: Probe = ["CN.HEAT_CO2(1000,[!blank])", 110];

export const YEAR: Field = {
  ...whole(["报告年度", "Reporting year"], 2000, 2100),
  required: true,
  nextYear: "advance",
};

export const EDITION: Label = [
  "《工业其他行业企业温室气体排放核算方法与报告指南（试行）》（发改办气候〔2015〕1722号）。",
  "The NDRC's trial guideline on greenhouse gas accounting and reporting for enterprises of other industries (2015, no. 1722).",
];

export const GUIDELINE_UNSEEN: Label = [
  "未能取得指南原文：公式和缺省值经核查报告及二手资料确认，表格措辞未经确认。报送前请与主管部门的表格核对。",
  "The guideline's own text was not available. Equations and defaults are confirmed from a verification report and at second hand; the wording of the tables is unconfirmed. Compare with your authority's form before filing.",
];

/** The source categories of 附表1, in its order. */
export const CATEGORIES = {
  fuel: ["化石燃料燃烧CO2排放", "CO2 from fossil fuel combustion"],
  carbonate: ["碳酸盐使用过程CO2排放", "CO2 from the use of carbonates"],
  wastewater: ["工业废水厌氧处理CH4排放量", "CH4 from anaerobic wastewater treatment"],
  selfUse: ["CH4回收与销毁量：CH4回收自用量", "CH4 recovered and used on site"],
  supplied: ["CH4回收与销毁量：CH4回收外供第三方的量", "CH4 recovered and supplied to others"],
  flared: ["CH4回收与销毁量：CH4火炬销毁量", "CH4 destroyed in flares"],
  co2Recovered: ["CO2回收利用量", "CO2 recovered and used"],
  electricity: ["企业净购入电力隐含的CO2排放", "CO2 of net purchased electricity"],
  heat: ["企业净购入热力隐含的CO2排放", "CO2 of net purchased heat"],
  other: ["其他显著存在的排放源（如果有）", "Other significant sources, if any"],
} as const satisfies Record<string, Label>;

export type Category = keyof typeof CATEGORIES;

export const TOTALS = {
  direct: [
    "企业温室气体排放总量（吨CO2e）：不包括净购入电力和热力隐含的CO2排放",
    "Total emissions without purchased electricity and heat",
  ],
  all: [
    "企业温室气体排放总量（吨CO2e）：包括净购入电力和热力隐含的CO2排放",
    "Total emissions with purchased electricity and heat",
  ],
} as const satisfies Record<string, Label>;

/** The arguments of CN.TOTAL, each as the categories that add up to it. */
const DIRECT = "fuel+other,carbonate,wastewater,selfUse+supplied+flared,co2Recovered";

/** Those arguments as the rows of `column`, and the cells that they read. */
export function totalTerms(column: string, key: string): { terms: string; cells: string[] } {
  const all = `${DIRECT},${key === "all" ? "electricity,heat" : "0,0"}`;
  const terms = all.replace(/[a-z]\w+/g, `[${column}:$&]`);
  return { terms, cells: terms.match(/\[.+?]/g) ?? [] };
}

export const NOT_APPLICABLE: Label = ["不涉及", "not applicable"];
