import { type FigureColumn, type Row, defineTable, t } from "../../core";
import gasesData from "./data/gases.csv";
import gwpData from "./data/gwp.csv";
import if97Data from "./data/if97.csv";
import tiersData from "./data/tiers.csv";
import unitsData from "./data/units.csv";

export const IPCC_REPORTS = "IPCC assessment reports";
export const IF97 = "IAPWS-IF97 (R7-97)";
export const MRR = "Regulation (EU) 2018/2066";

export const gases = defineTable({
  id: "ghg/gases",
  title: t("Greenhouse gases", "温室气体", "温室効果ガス"),
  standard: IPCC_REPORTS,
  data: gasesData,
  figures: {},
});

export const potentials = defineTable({
  id: "ghg/gwp",
  title: t("Warming potentials", "全球变暖潜势", "地球温暖化係数"),
  standard: IPCC_REPORTS,
  data: gwpData,
  keyColumns: ["gas", "report"],
  related: (row) => [gases.find(row.text("gas"))],
  figures: {
    gwp100: {
      label: t("100-year warming potential", "100 年全球变暖潜势", "地球温暖化係数（100 年値）"),
      unit: "tCO2e/t",
      call: (row) => ({ name: "GHG.GWP", args: [row.text("gas"), row.text("report")] }),
    },
  },
});

const BASE_UNITS: Readonly<Record<string, string>> = {
  energy: "GJ",
  mass: "t",
  co2: "tCO2",
  volume: "m3",
  gas: "Nm3",
  pressure: "MPa",
};

function baseUnit(row: Row): string {
  return BASE_UNITS[row.text("dimension")];
}

export const units = defineTable({
  id: "ghg/units",
  title: t("Units", "计量单位", "単位"),
  standard: "SI and conventional units",
  data: unitsData,
  figures: {
    numerator: {
      label: t("Size of the unit", "换算系数", "換算係数"),
      unit: baseUnit,
      call: (row) =>
        row.number("denominator") === 1 && row.number("offset") === 0
          ? { name: "GHG.CONVERT", args: [1, row.id, baseUnit(row)] }
          : undefined,
    },
    denominator: { label: t("Divided by", "除数", "除数") },
    offset: { label: t("Offset", "零点偏移", "オフセット"), unit: baseUnit },
  },
});

export const if97 = defineTable({
  id: "ghg/if97",
  title: t("IF97 coefficients", "IF97 系数", "IF97 の係数"),
  standard: IF97,
  data: if97Data,
  keyColumns: ["part", "i"],
  figures: { n: { label: t("Coefficient n", "系数 n", "係数 n") } },
});

function tierLimit(tier: number): FigureColumn {
  return {
    label: t(`Tier ${tier} limit`, `层级 ${tier} 的不确定度限值`, `ティア ${tier} の不確かさ上限`),
    unit: "%",
  };
}

export const tiers = defineTable({
  id: "ghg/tiers",
  title: t("EU ETS uncertainty tiers", "欧盟碳市场不确定度层级", "EU ETS の不確かさのティア"),
  standard: MRR,
  data: tiersData,
  figures: {
    tier1_pct: tierLimit(1),
    tier2_pct: tierLimit(2),
    tier3_pct: tierLimit(3),
    tier4_pct: tierLimit(4),
  },
});

export const gasKey = gases.key(t("a greenhouse gas", "温室气体名称", "温室効果ガスの名前"));
export const streamKey = tiers.key(
  t("a type of source stream", "源流类型", "ソースストリームの種類"),
);
