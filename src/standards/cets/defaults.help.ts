import { type HelpOf, t } from "../../core";
import { SECTOR_HELP, UNIT_CLASS_HELP, YEAR_HELP } from "./arguments.help";
import type * as topic from "./defaults";

export const help: HelpOf<typeof topic> = {
  "CETS.FACTOR": {
    summary: t(
      "A default of a sector's guideline in China's carbon market: for a fuel, a material (tCO2/t) or a constant.",
      "全国碳市场各行业指南的缺省值：燃料参数、物料的排放因子（tCO2/t）或常数。",
      "中国の排出量取引の業種別指針の既定値：燃料、原材料（tCO2/t）、定数。",
    ),
    args: {
      sector: SECTOR_HELP,
      item: t(
        'Such as "diesel", "carbide slag" or "anode loss rate".',
        '如 "柴油"、"电石渣" 或 "阳极损失率"。',
        '例："軽油"、"carbide slag"、"anode loss rate"。',
      ),
      field: t(
        "A fuel has ncv, carbon_per_gj, carbon, oxidation and unit; any other item has value. All have source and check.",
        "燃料有 ncv、carbon_per_gj、carbon、oxidation、unit；其他项目有 value。各项均有 source、check。",
        "燃料には ncv、carbon_per_gj、carbon、oxidation、unit、その他の項目には value があります。source と check は全項目にあります。",
      ),
    },
    notes: [
      t(
        "Each sector has its own figures. Bituminous coal is 23.076 GJ/t for cement, 23.736 for steel, 23.337 for aluminium and 23.204 in CN.FACTOR.",
        "各行业的缺省值不同。烟煤的低位发热量：水泥 23.076 GJ/t，钢铁 23.736，铝冶炼 23.337，CN.FACTOR 为 23.204。",
        "値は業種ごとに異なります。瀝青炭はセメントで 23.076 GJ/t、鉄鋼で 23.736、アルミで 23.337、CN.FACTOR では 23.204 です。",
      ),
      t(
        "A power plant's coal has no oxidation here: see CETS.POWER_CO2. That of refinery gas for power and cement rests on a single second-hand source.",
        "发电行业的燃煤在此没有碳氧化率，见 CETS.POWER_CO2。发电和水泥行业炼厂干气的碳氧化率仅有一个二手来源。",
        "発電用の石炭の酸化率はここにはありません（CETS.POWER_CO2 を参照）。発電とセメントの製油所ガスの酸化率は二次資料 1 件のみによります。",
      ),
    ],
    keywords: ["缺省值", "扣减系数"],
    example: { args: ["cement", "烟煤", "ncv"], result: 23.076 },
  },

  "CETS.BENCHMARK": {
    summary: t(
      "A power unit's allowance benchmark: tCO2 per MWh generated, or per GJ of heat supplied.",
      "机组的配额基准值：发电基准值（tCO2/MWh）或供热基准值（tCO2/GJ）。",
      "発電ユニットの割当ベンチマーク。発電量あたり（tCO2/MWh）または供給熱量あたり（tCO2/GJ）。",
    ),
    args: {
      unit_class: UNIT_CLASS_HELP,
      year: YEAR_HELP,
      product: t(
        '"electricity", as generated and not as supplied, or "heat".',
        '"发电"（按发电量而非供电量）或 "供热"。',
        '"electricity"（送電端ではなく発電端）または "heat"。',
      ),
    },
    notes: [
      t(
        '"Above the 300 MW class" starts at 400 MW, so a 350 MW unit is class II. Class III takes over half its year\'s heat from gangue, slime or slurry, and includes fluidised beds.',
        "“300MW 等级以上”从 400 MW 起算，350 MW 机组属于 II 类。III 类指全年热量一半以上来自煤矸石、煤泥或水煤浆的机组，含循环流化床机组。",
        "「300 MW 級超」は 400 MW からで、350 MW のユニットは区分 II です。区分 III は年間熱量の半分超をボタ、炭泥、石炭スラリーから得るユニットで、循環流動層も含みます。",
      ),
    ],
    example: { args: ["I", 2026], result: 0.7894 },
  },
};
