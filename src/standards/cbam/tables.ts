import { type FigureColumn, type Source, type Text, defineTable, sentences, t } from "../../core";
import { fuelVocabulary } from "../fuel-names";
import analysisFrequencyData from "./data/analysis_frequency.csv";
import constantsData from "./data/constants.csv";
import fuelsData from "./data/fuels.csv";
import goodsData from "./data/goods.csv";
import gwpData from "./data/gwp.csv";
import materialsData from "./data/materials.csv";
import pfcData from "./data/pfc.csv";
import efficienciesData from "./data/reference_efficiencies.csv";

export const REGULATION = "Regulation (EU) 2023/1773";

/** The same rule in the act that applies from 2026. */
export function from2026(clause: string): Source["successor"] {
  return { standard: "Regulation (EU) 2025/2547", clause, from: 2026 };
}

const EMISSION_FACTOR = t("Emission factor", "排放因子", "排出係数");

/** A column that CBAM.FACTOR returns under `item`. */
function factorColumn(item: string, unit: string, label: Text): FigureColumn {
  return { label, unit, call: (row) => ({ name: "CBAM.FACTOR", args: [row.id, item] }) };
}

export const fuels = defineTable({
  id: "cbam/fuels",
  title: t("Fuels and biomass", "燃料与生物质", "燃料とバイオマス"),
  standard: REGULATION,
  data: fuelsData,
  vocabulary: fuelVocabulary,
  figures: {
    ef_t_co2_per_tj: factorColumn("EF", "t CO2/TJ", EMISSION_FACTOR),
    ncv_gj_per_t: factorColumn("NCV", "GJ/t", t("Net calorific value", "低位发热量", "低位発熱量")),
  },
});

export const materials = defineTable({
  id: "cbam/materials",
  title: t("Process materials", "过程物料", "プロセス材料"),
  standard: REGULATION,
  data: materialsData,
  figures: {
    ef_t_co2_per_t: factorColumn("EF_T", "t CO2/t", EMISSION_FACTOR),
    carbon_t_c_per_t: factorColumn("CC", "t C/t", t("Carbon content", "含碳量", "炭素含有量")),
  },
});

const WARMING_POTENTIAL = t("Warming potential", "全球变暖潜势", "地球温暖化係数");

export const gwp = defineTable({
  id: "cbam/gwp",
  title: { ...WARMING_POTENTIAL, en: "Warming potentials" },
  standard: REGULATION,
  data: gwpData,
  figures: { gwp_t_co2e_per_t: factorColumn("GWP", "t CO2e/t", WARMING_POTENTIAL) },
});

export const pfc = defineTable({
  id: "cbam/pfc",
  title: t("PFC factors by cell technology", "各槽型的全氟碳化物因子", "電解炉方式別の PFC 係数"),
  standard: REGULATION,
  data: pfcData,
  figures: {
    sef_kg_cf4_per_t_al_per_aem: factorColumn(
      "SEF",
      "(kg CF4/t Al)/(min/cell-day)",
      t("Slope factor", "斜率因子", "スロープ係数"),
    ),
    slope_t_c2f6_per_t_cf4: factorColumn(
      "C2F6_SLOPE",
      "t C2F6/t CF4",
      t("C2F6 fraction, slope method", "C2F6 质量比（斜率法）", "C2F6 重量比（スロープ法）"),
    ),
    ovc_kg_cf4_per_t_al_per_mv: factorColumn(
      "OVC",
      "(kg CF4/t Al)/mV",
      t("Overvoltage coefficient", "过电压系数", "過電圧係数"),
    ),
    overvoltage_t_c2f6_per_t_cf4: factorColumn(
      "C2F6_OVERVOLTAGE",
      "t C2F6/t CF4",
      t("C2F6 fraction, overvoltage method", "C2F6 质量比（过电压法）", "C2F6 重量比（過電圧法）"),
    ),
  },
});

const PRODUCTS = {
  electricity: t("Electricity,", "电力，", "電力、"),
  "hot water": t("Hot water,", "热水，", "温水、"),
  steam: t("Steam,", "蒸汽，", "蒸気、"),
  exhaust: t("Exhaust gas,", "烟气直接利用，", "排ガスの直接利用、"),
};

/** The years of construction that Annex IX tells apart, each with a year inside it. */
const BUILT = {
  before_2012: { year: 2011, label: t("built before 2012", "2012 年前建成", "2011 年以前に建設") },
  "2012_2015": {
    year: 2015,
    label: t("built 2012 to 2015", "2012 至 2015 年建成", "2012～2015 年に建設"),
  },
  before_2016: { year: 2015, label: t("built before 2016", "2016 年前建成", "2015 年以前に建設") },
  from_2016: { year: 2016, label: t("built from 2016", "2016 年起建成", "2016 年以降に建設") },
};

function efficiencyColumn(product: keyof typeof PRODUCTS, built: keyof typeof BUILT): FigureColumn {
  const { year, label } = BUILT[built];
  return {
    label: sentences(PRODUCTS[product], label),
    unit: "%",
    call: (row) => ({ name: "CBAM.REF_EFFICIENCY", args: [row.id, product, year] }),
  };
}

export const referenceEfficiencies = defineTable({
  id: "cbam/reference_efficiencies",
  title: t("Reference efficiencies for CHP", "热电联产参考效率", "コージェネの基準効率"),
  standard: REGULATION,
  data: efficienciesData,
  vocabulary: fuelVocabulary,
  figures: {
    electricity_before_2012_pct: efficiencyColumn("electricity", "before_2012"),
    electricity_2012_2015_pct: efficiencyColumn("electricity", "2012_2015"),
    electricity_from_2016_pct: efficiencyColumn("electricity", "from_2016"),
    hot_water_before_2016_pct: efficiencyColumn("hot water", "before_2016"),
    steam_before_2016_pct: efficiencyColumn("steam", "before_2016"),
    exhaust_before_2016_pct: efficiencyColumn("exhaust", "before_2016"),
    hot_water_from_2016_pct: efficiencyColumn("hot water", "from_2016"),
    steam_from_2016_pct: efficiencyColumn("steam", "from_2016"),
    exhaust_from_2016_pct: efficiencyColumn("exhaust", "from_2016"),
  },
});

export const constants = defineTable({
  id: "cbam/constants",
  title: t("Constants and limits", "常数与限值", "定数と限度値"),
  standard: REGULATION,
  data: constantsData,
  figures: {
    value: {
      label: t("Value", "数值", "値"),
      unit: (row) => (row.text("unit") === "1" ? "" : row.text("unit")),
    },
  },
});

export const analysisFrequency = defineTable({
  id: "cbam/analysis_frequency",
  title: t("Minimum frequency of analyses", "最低化验频次", "分析の最低頻度"),
  standard: REGULATION,
  data: analysisFrequencyData,
  figures: {
    at_least: { label: t("At least", "最低频次", "最低頻度") },
    once_per_t_material: {
      label: t("Material per analysis", "每次化验对应的物料量", "分析 1 回あたりの物量"),
      unit: "t",
    },
    once_per_t_co2: {
      label: t("Emissions per analysis", "每次化验对应的排放量", "分析 1 回あたりの排出量"),
      unit: "t CO2",
    },
    min_per_year: { label: t("Fewest analyses a year", "每年最少次数", "年間の最低回数") },
  },
});

export const goods = defineTable({
  id: "cbam/goods",
  title: t("Aggregated goods categories", "综合商品类别", "集約製品カテゴリー"),
  standard: REGULATION,
  data: goodsData,
  figures: {},
});

export const fuel = fuels.key(t("a fuel", "燃料名称", "燃料名"));
export const technology = pfc.key(t("a cell technology", "电解槽类型", "電解炉の方式"));
