/** The year's lines carried on to 2034, under three sets of prices and volumes. */
import {
  type Block,
  type FormSheet,
  type Label,
  factor,
  grouped,
  hint,
  note,
  text,
} from "../../../../sheets/form";
import { years } from "../tables";
import { DEFAULT, FIGURES, RULES, headed, price } from "./shared";

const SCENARIOS = [1, 2, 3];

const CALL =
  "CBAM.FORECAST([imports.code],[imports.origin],[imports.mass],[year],[@price],[@volume],[imports.see],[imports.sefa],[imports.verified],[imports.returned])";

const nameOf = (number: number): Label => [`Scenario ${number}`, `情景 ${number}`];
const tableOf = (number: number): string => `scenario${number}`;

function scenario(number: number): Block[] {
  const table = tableOf(number);
  const spilled = true;
  // An unused scenario makes no call, so it adds nothing to an edit of thousands of lines.
  const spill = `IF([${table}!lines]=0,"",IF(AND([sound]=[!ready],[${table}!unfinished]=0),${CALL},[!incomplete]))`;
  return [
    { heading: nameOf(number) },
    { fields: { [`${table}Name`]: text(["Name", "名称"]) } },
    {
      table,
      rows: Array.from(years.numbersOf("year"), (year) => ({ key: `y${year}`, cells: { year } })),
      columns: {
        year: { label: ["Year", "年度"], format: "0", width: 8 },
        ...grouped(["Assumed", "假设"], {
          price: { ...price(["Price", "证书价格"]), unit: "EUR", width: 11 },
          volume: {
            ...factor(["Volume", "进口量倍数"], "× Imports", 11),
            max: 100,
            usual: { min: 0.2, max: 5 },
          },
        }),
        given: {
          label: ["Year", "年度"],
          format: "0",
          width: 12,
          working: true,
          labelled: true,
          spill,
        },
        rules: RULES,
        counted: { ...FIGURES.mass, label: ["Mass counted", "计入的净重"], spilled },
        verdict: { label: ["50 t exemption", "50 吨豁免"], width: 11, words: true, spilled },
        ...grouped(FIGURES.certificates.label, {
          defaultCertificates: { label: DEFAULT, width: 16, spilled },
          certificates: {
            ...FIGURES.certificates,
            label: ["Actual where verified", "经核查的用实际值"],
            spilled,
          },
        }),
        ...grouped(FIGURES.cost.label, {
          defaultCost: { ...FIGURES.cost, label: DEFAULT, spilled },
          cost: { ...FIGURES.cost, label: ["Actual where verified", "经核查的用实际值"], spilled },
        }),
      },
      faults: [
        ['OR(AND([@price]<>"",[@price]=0),[@price]>1000)', ["price of one?", "是单价吗？"]],
        ["[@volume]>100", ["1.1 for 110%", "110% 请填 1.1"]],
      ],
      doubts: [
        ['[@rules]&[@given]=""', ["not calculated", "未计算"]],
        ["[@year]<[year]", ["before the year of import", "早于进口年度"]],
      ],
    },
  ];
}

export function forecastSheet(): FormSheet {
  const series = SCENARIOS.map((number) => ({
    name: nameOf(number),
    x: `${tableOf(number)}.year`,
    y: `${tableOf(number)}.cost`,
  }));
  return {
    name: "Forecast",
    title: headed("Forecast", "预测"),
    step: [
      "If you wish, assume prices and volumes to see the cost up to 2034.",
      "可选：假设价格和进口量，查看直至 2034 年的费用。",
    ],
    blocks: [
      note([
        "The lines of Imports, repeated each year under that year's rules. Prices and volumes are your assumptions. Carbon prices paid are left out, and the threshold stays at 50 t. Only rules marked law are final.",
        "假设 Imports 中的明细逐年重复，并适用各年度的规则。价格和进口量为您的假设。不考虑已付碳价，门槛保持 50 吨。只有标为 law 的规则已确定。",
      ]),
      hint([
        "Type a price for each year that should have a cost. A volume of 1.1 is a tenth more than Imports; a blank one is 1. If Imports holds only half a year so far, type 2. The chart is under the scenarios.",
        "需要计算费用的年度请填写价格。进口量倍数 1.1 表示比 Imports 多一成，留空按 1 计。若 Imports 目前只有半年的明细，请填 2。图表在各情景下方。",
      ]),
      ...SCENARIOS.flatMap(scenario),
      { heading: ["The scenarios compared", "情景对比"], working: true },
      hint([
        "A year without a price, and a scenario that is incomplete, have no column. In the browser workbook the chart is on the pane's Templates tab.",
        "没有价格的年度和不完整的情景不显示柱形。在浏览器工作簿中，图表见任务窗格的“模板”页。",
      ]),
      { chart: ["Cost by year", "各年度费用"], type: "column", yTitle: "EUR", series },
    ],
  };
}
