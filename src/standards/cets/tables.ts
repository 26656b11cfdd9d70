import {
  type FigureColumn,
  type Row,
  type Table,
  type TableData,
  type Text,
  type Value,
  defineTable,
  t,
} from "../../core";
import { fuelVocabulary } from "../fuel-names";
import benchmarksData from "./data/benchmarks.csv";
import clinkersData from "./data/clinkers.csv";
import constantsData from "./data/constants.csv";
import aluminiumFuelsData from "./data/fuels_aluminium.csv";
import cementFuelsData from "./data/fuels_cement.csv";
import powerFuelsData from "./data/fuels_power.csv";
import steelFuelsData from "./data/fuels_steel.csv";
import sectorsData from "./data/sectors.csv";
import steelMaterialsData from "./data/steel_materials.csv";
import substitutesData from "./data/substitutes.csv";
import unitClassesData from "./data/unit_classes.csv";
import yearsData from "./data/years.csv";

export type Sector = "power" | "cement" | "steel" | "aluminium";

export const GUIDELINES: Readonly<Record<Sector, string>> = {
  power: "MEE guideline for power plants (CETS-AG-01.01-V04-2026)",
  cement: "MEE guideline for cement (CETS-AG-02.01-V01-2024)",
  steel: "MEE guideline for iron and steel (CETS-AG-03.01-V01-2024)",
  aluminium: "MEE guideline for aluminium smelting (CETS-AG-04.01-V01-2024)",
};
export const ALL_GUIDELINES = "MEE sector guidelines (CETS-AG-01.01 to 04.01)";
export const PLAN_2026 = "MEE allocation plan (国环规气候〔2026〕1号)";
export const PLANS = "MEE allocation plans (国环规气候〔2025〕2号, 〔2026〕1号)";

/** One of something for each sector. */
export function bySector<T>(make: (sector: Sector) => T): Readonly<Record<Sector, T>> {
  return {
    power: make("power"),
    cement: make("cement"),
    steel: make("steel"),
    aluminium: make("aluminium"),
  };
}

function factorCall(...args: Value[]): ReturnType<NonNullable<FigureColumn["call"]>> {
  return { name: "CETS.FACTOR", args };
}

export const sectors = defineTable({
  id: "cets/sectors",
  title: t(
    "Sectors of China's carbon market",
    "全国碳市场覆盖的行业",
    "中国の排出量取引の対象業種",
  ),
  standard: ALL_GUIDELINES,
  data: sectorsData,
  figures: {},
});

function fuelTable(sector: Sector, data: TableData, name: Text): Table {
  const field = (id: string) => (row: Row) => factorCall(sector, row.id, id);
  return defineTable({
    id: `cets/fuels/${sector}`,
    title: t(
      `Fossil fuels: ${name.en}`,
      `化石燃料缺省值：${name.zh}`,
      `化石燃料の既定値：${name.ja}`,
    ),
    standard: GUIDELINES[sector],
    data,
    vocabulary: fuelVocabulary,
    figures: {
      ncv_gj_per_unit: {
        label: t("Net calorific value", "低位发热量", "低位発熱量"),
        unit: (row) => `GJ/${row.text("unit")}`,
        call: field("ncv"),
      },
      carbon_tc_per_gj: {
        label: t("Carbon per unit of heat", "单位热值含碳量", "発熱量あたりの炭素量"),
        unit: "tC/GJ",
        call: field("carbon_per_gj"),
      },
      oxidation_pct: {
        label: t("Oxidation rate", "碳氧化率", "酸化率"),
        unit: "%",
        call: field("oxidation"),
      },
    },
  });
}

/** Each sector has its own figures for the same fuel. */
export const fuels: Readonly<Record<Sector, Table>> = {
  power: fuelTable("power", powerFuelsData, t("power", "发电", "発電")),
  cement: fuelTable("cement", cementFuelsData, t("cement", "水泥", "セメント")),
  steel: fuelTable("steel", steelFuelsData, t("steel", "钢铁", "鉄鋼")),
  aluminium: fuelTable("aluminium", aluminiumFuelsData, t("aluminium", "铝冶炼", "アルミ製錬")),
};

function perTonne(sector: Sector, label: Text): Record<string, FigureColumn> {
  return { co2_t_per_t: { label, unit: "tCO2/t", call: (row) => factorCall(sector, row.id) } };
}

export const clinkers = defineTable({
  id: "cets/clinkers",
  title: t("Types of clinker", "熟料的过程排放因子", "クリンカの種類"),
  standard: GUIDELINES.cement,
  data: clinkersData,
  figures: perTonne("cement", t("Process emission factor", "过程排放因子", "プロセス排出係数")),
});

export const substitutes = defineTable({
  id: "cets/substitutes",
  title: t(
    "Non-carbonate raw materials for clinker",
    "非碳酸盐替代原料的扣减系数",
    "クリンカの非炭酸塩代替原料",
  ),
  standard: GUIDELINES.cement,
  data: substitutesData,
  figures: perTonne("cement", t("Deduction", "扣减系数", "控除係数")),
});

export const steelMaterials = defineTable({
  id: "cets/steel_materials",
  title: t(
    "Materials and products of steelworks",
    "钢铁生产原料和产品的排放因子",
    "製鉄所の原料と製品",
  ),
  standard: GUIDELINES.steel,
  data: steelMaterialsData,
  figures: perTonne("steel", t("Emission factor", "排放因子", "排出係数")),
});

export const constants = defineTable({
  id: "cets/constants",
  title: t("Other fixed figures", "其他缺省值", "その他の固定値"),
  standard: ALL_GUIDELINES,
  data: constantsData,
  figures: {
    value: {
      label: t("Default", "缺省值", "既定値"),
      unit: (row) => row.text("unit"),
      call: (row) => factorCall(row.text("sector"), row.id),
    },
  },
});

export const unitClasses = defineTable({
  id: "cets/unit_classes",
  title: t("Classes of power unit", "机组类别", "発電ユニットの区分"),
  standard: PLAN_2026,
  data: unitClassesData,
  figures: {},
});

function byBenchmark(product: string): FigureColumn["call"] {
  return (row) => ({
    name: "CETS.BENCHMARK",
    args: [row.text("unit_class"), Number(row.text("year")), product],
  });
}

export const benchmarks = defineTable({
  id: "cets/benchmarks",
  title: t(
    "Allowance benchmarks of power units",
    "发电机组配额基准值",
    "発電ユニットの割当ベンチマーク",
  ),
  standard: PLAN_2026,
  data: benchmarksData,
  keyColumns: ["unit_class", "year"],
  related: (row) => [unitClasses.find(row.text("unit_class"))],
  figures: {
    co2_t_per_mwh: {
      label: t("Benchmark for electricity", "发电基准值", "発電ベンチマーク"),
      unit: "tCO2/MWh",
      call: byBenchmark("electricity"),
    },
    co2_t_per_gj: {
      label: t("Benchmark for heat", "供热基准值", "熱供給ベンチマーク"),
      unit: "tCO2/GJ",
      call: byBenchmark("heat"),
    },
  },
});

export const years = defineTable({
  id: "cets/years",
  title: t("Allowance rules by year", "各年度配额规则", "年別の割当ルール"),
  standard: PLANS,
  data: yearsData,
  keyColumns: ["sector", "year"],
  related: (row) => [sectors.find(row.text("sector"))],
  figures: {
    advance_share: { label: t("Share allocated in advance", "预分配比例", "事前割当の割合") },
    shortfall_cap: { label: t("Limit on the shortfall", "配额缺口率上限", "不足率の上限") },
    slag_threshold: {
      label: t("Carbide slag threshold", "电石渣替代率阈值", "カーバイドスラグ代替率のしきい値"),
    },
    offset_cap: {
      label: t("Limit on offsets", "抵销比例上限", "オフセットの上限"),
      checkColumn: "check_offset_cap",
    },
  },
});

export const sectorKey = sectors.key(t("a sector", "行业", "業種"));
export const unitClassKey = unitClasses.key(t("a class of unit", "机组类别", "ユニットの区分"), {
  hint: t(
    "They are also called I, II, III and IV.",
    "也可填 I、II、III、IV。",
    "I、II、III、IV でも指定できます。",
  ),
});

const FUEL_HINTS: Partial<Record<Sector, Text>> = {
  power: t(
    'Coal of any rank is "coal" or "unconventional_coal", by the class of the unit.',
    '燃煤不分煤种，按机组类别填 "常规燃煤" 或 "非常规燃煤"。',
    '石炭は炭種によらず、ユニットの区分に応じて "coal" または "unconventional_coal" とします。',
  ),
  cement: t(
    'Coal of unproven or unlisted rank is "unclassified_coal".',
    '无法区分或未列出的煤种填 "未分类煤"。',
    '炭種が不明、または表にない石炭は "unclassified_coal" とします。',
  ),
};

export const fuelKeys = bySector((sector) =>
  fuels[sector].key(
    t("a fuel of the sector's guideline", "本行业指南所列燃料", "その業種の指針に記載の燃料"),
    { hint: FUEL_HINTS[sector] },
  ),
);

export const clinkerKey = clinkers.key(t("a type of clinker", "熟料类别", "クリンカの種類"));

export const substituteKey = substitutes.key(
  t(
    "a listed non-carbonate raw material",
    "指南所列的非碳酸盐替代原料",
    "指針に記載の非炭酸塩代替原料",
  ),
  {
    hint: t(
      "An unlisted material earns nothing, nor does one weighed together with it: leave the row out.",
      "未列出的原料不予扣减，与其混合计量的也不扣减：请删去该行。",
      "表にない原料と、それと一緒に計量した原料は控除できません。その行は除いてください。",
    ),
  },
);

export const steelMaterialKey = steelMaterials.key(
  t("a listed material or product", "指南所列的原料或产品", "指針に記載の原料または製品"),
  {
    hint: t(
      "Slag and unlisted materials are not counted: leave the row out.",
      "炉渣和未列出的物料不纳入核算：请删去该行。",
      "スラグと表にない物質は算定しません。その行は除いてください。",
    ),
  },
);

/** What burns a cement works' solid fuel. */
export const equipmentKey = constants.key(t("a kiln or boiler", "燃烧设备", "窯またはボイラー"), {
  where: (row) => row.text("sector") === "cement",
});
