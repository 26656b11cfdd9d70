import { type HelpOf, t } from "../../core";
import { MOST_PROCESSES } from "./chain";
import type * as topic from "./see";

const KEYWORDS = [
  "steel",
  "aluminium",
  "cement",
  "fertilisers",
  "钢铁",
  "鉄鋼",
  "precursor",
  "前体",
  "隐含排放",
  "前駆体",
  "体化排出量",
];

export const help: HelpOf<typeof topic> = {
  "CBAM.SEE": {
    summary: t(
      "Specific embedded emissions of a good, precursors included, in t CO2e/t.",
      "商品的单位隐含排放量，含前体（t CO2e/t）。",
      "前駆体を含む製品の体化排出原単位（t CO2e/t）。",
    ),
    args: {
      attributed: t(
        "Emissions attributed to the process.",
        "归属于该工序的排放量。",
        "工程に帰属する排出量。",
      ),
      activity_level: t("Goods produced.", "商品产量。", "製品の生産量。"),
      precursor_masses: t(
        "Each precursor consumed, including what ends as scrap.",
        "各前体的消耗量，含最终成为废料的部分。",
        "各前駆体の消費量。スクラップになる分も含みます。",
      ),
      precursor_see: t(
        "Each precursor's SEE.",
        "各前体的单位隐含排放量。",
        "各前駆体の体化排出原単位。",
      ),
    },
    notes: [
      t(
        "Call it once for direct and once for indirect emissions.",
        "直接排放和间接排放各计算一次。",
        "直接排出と間接排出でそれぞれ 1 回ずつ計算します。",
      ),
    ],
    keywords: KEYWORDS,
    example: { args: [12000, 100000, [[75000], [5000]], [[0.82], [0.3]]], result: 0.75 },
  },

  "CBAM.SEE_CHAIN": {
    summary: t(
      "Specific embedded emissions of every process of an installation, loops included, as a table in t CO2e/t.",
      "求解设施内所有工序（含循环）的单位隐含排放量，以表格返回（t CO2e/t）。",
      "施設の全工程（循環を含む）の体化排出原単位を表で返します（t CO2e/t）。",
    ),
    args: {
      processes: t(
        "Four columns: name, activity level (t), attributed direct and indirect emissions (t CO2e).",
        "四列：名称、活动水平（t）、归属的直接排放和间接排放（t CO2e）。",
        "4 列：名前、活動水準（t）、帰属する直接排出量、間接排出量（t CO2e）。",
      ),
      flows: t(
        "Three columns: consuming process, precursor (a process or a purchased one), mass consumed (t).",
        "三列：消耗方工序、前体（工序或外购前体）、消耗量（t）。",
        "3 列：消費する工程、前駆体（工程または購入品）、消費量（t）。",
      ),
      purchased: t(
        "Three columns, a row for each supplying installation: name, SEE direct and indirect (t CO2e/t).",
        "三列，每个供货设施一行：名称、直接和间接单位隐含排放（t CO2e/t）。",
        "3 列、供給元の施設ごとに 1 行：名前、直接・間接の体化排出原単位（t CO2e/t）。",
      ),
    },
    notes: [
      t(
        `Leave out header rows. Flows of one pair add up. A process may not consume itself: deduct returns from its activity level. One call takes up to ${MOST_PROCESSES} processes.`,
        `不要包含标题行。同一对工序和前体的多行会相加。工序不能消耗自身的产品：返回量应从活动水平中扣除。单次最多 ${MOST_PROCESSES} 个工序。`,
        `見出し行は含めません。同じ組の行は合算します。工程は自身の製品を消費できないので、戻した量は活動水準から差し引きます。上限は ${MOST_PROCESSES} 工程です。`,
      ),
      t(
        "With MWh in place of emissions it gives embedded electricity. With 0 for all but the precursors that use default values, it gives the default part of SEE.",
        "以 MWh 代替排放量可得隐含电量。除采用缺省值的前体外全部填 0，可得 SEE 中来自缺省值的部分。",
        "排出量の代わりに MWh を入れると体化電力量が、既定値を使う前駆体以外を 0 にすると SEE のうち既定値による分が得られます。",
      ),
    ],
    keywords: KEYWORDS,
    example: {
      args: [
        [
          ["Clinker", 700000, 560000, 35000],
          ["Cement", 1000000, 0, 50000],
        ],
        [
          ["Cement", "Clinker", 700000],
          ["Cement", "Bought clinker", 100000],
        ],
        [["Bought clinker", 0.9, 0.04]],
      ],
      result: [
        ["Process", "SEE direct", "SEE indirect", "SEE total"],
        ["Clinker", 0.8, 0.05, 0.85],
        ["Cement", 0.65, 0.089, 0.739],
      ],
    },
  },
};
