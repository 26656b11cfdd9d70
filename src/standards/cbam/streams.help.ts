import { type HelpOf, t } from "../../core";
import {
  BIOMASS_HELP,
  FUEL_EF_HELP,
  FUEL_UNITS_NOTE,
  NCV_HELP,
  OXIDATION_HELP,
  STREAM_OUTPUT_HELP,
} from "./arguments.help";
import { ONE_METHOD } from "./streams";
import type * as topic from "./streams";

export const help: HelpOf<typeof topic> = {
  "CBAM.COMBUSTION": {
    summary: t(
      "Combustion emissions of a fuel by the standard method, in t CO2.",
      "按标准法计算燃料燃烧排放量（t CO2）。",
      "標準法による燃料の燃焼排出量（t CO2）。",
    ),
    args: {
      quantity: t("Fuel burnt.", "燃料消耗量。", "燃料の使用量。"),
      ncv: NCV_HELP,
      ef: FUEL_EF_HELP,
      oxidation: OXIDATION_HELP,
      biomass: BIOMASS_HELP,
      output: STREAM_OUTPUT_HELP,
    },
    notes: [
      FUEL_UNITS_NOTE,
      t(
        "For a factor per tonne of fuel, use CBAM.PROCESS with the oxidation factor as conversion.",
        "因子按每吨燃料给出时，请用 CBAM.PROCESS，并把氧化率填入 conversion。",
        "燃料 1 トンあたりの係数には CBAM.PROCESS を使い、酸化係数を conversion に指定します。",
      ),
    ],
    example: { args: [1837.5, "natural gas"], result: 4948.02 },
  },

  "CBAM.PROCESS": {
    summary: t(
      "Process emissions of a material by the standard method, in t CO2.",
      "按标准法计算物料的过程排放量（t CO2）。",
      "標準法による材料のプロセス排出量（t CO2）。",
    ),
    args: {
      quantity: t("Material used or made.", "物料的消耗量或产量。", "材料の使用量または生産量。"),
      ef: t(
        "t CO2 per unit of quantity, or a material or fuel, whose factor is per tonne.",
        "单位数量的排放因子（t CO2），或物料、燃料名称（其因子按吨计）。",
        "数量 1 単位あたりの t CO2、または材料名・燃料名（係数はトンあたり）。",
      ),
      conversion: t("Conversion factor.", "转化率。", "転換係数。"),
      biomass: BIOMASS_HELP,
      output: STREAM_OUTPUT_HELP,
    },
    notes: [
      t(
        'Method A takes the carbonate fed ("CaCO3"), method B the oxide made ("CaO"). The table is for pure compounds: for a real material use CBAM.CARBONATE_EF.',
        '方法 A 按投入的碳酸盐（"CaCO3"）计，方法 B 按产出的氧化物（"CaO"）计。表中因子针对纯物质，实际物料请用 CBAM.CARBONATE_EF。',
        '方法 A は投入した炭酸塩（"CaCO3"）、方法 B は生成した酸化物（"CaO"）で計算します。表は純物質の値なので、実際の材料には CBAM.CARBONATE_EF を使います。',
      ),
    ],
    example: { args: [12000, "CaCO3", 0.98], result: 5174.4 },
  },

  "CBAM.CARBONATE_EF": {
    summary: t(
      "Emission factor of a material from its carbonates or oxides, in t CO2/t.",
      "由碳酸盐或氧化物含量计算物料的排放因子（t CO2/t）。",
      "炭酸塩または酸化物の組成から求める材料の排出係数（t CO2/t）。",
    ),
    args: {
      compounds: t(
        'Such as "CaCO3" or "MgO", or the factor of an unlisted compound.',
        '如 "CaCO3"、"MgO"；表中没有的化合物可填其因子。',
        '例："CaCO3"、"MgO"。表にない化合物はその係数。',
      ),
      fractions: t("Mass fraction of each.", "各自的质量分数。", "それぞれの質量分率。"),
    },
    notes: [ONE_METHOD],
    keywords: ["limestone", "dolomite", "石灰石", "白云石", "ドロマイト"],
    example: {
      args: [
        [["CaCO3"], ["MgCO3"]],
        [[0.92], [0.03]],
      ],
      result: 0.42046,
    },
  },

  "CBAM.SCRUBBING": {
    summary: t(
      "Process emissions of flue gas desulphurisation or de-NOx, in t CO2.",
      "烟气脱硫或脱硝的过程排放量（t CO2）。",
      "排煙脱硫・脱硝のプロセス排出量（t CO2）。",
    ),
    args: {
      quantity: t(
        "Carbonate or urea consumed, or dry gypsum made.",
        "碳酸盐或尿素的消耗量，或干石膏产量。",
        "炭酸塩か尿素の消費量、または乾燥石こうの生成量。",
      ),
      material: t(
        'A carbonate such as "CaCO3" (method A), "gypsum" (method B), or "urea".',
        '碳酸盐（如 "CaCO3"，方法 A）、"石膏"（方法 B）或 "尿素"。',
        '炭酸塩（例："CaCO3"、方法 A）、"石膏"（方法 B）、または "尿素"。',
      ),
      purity: t(
        "Purity, or a solution's strength.",
        "纯度或溶液浓度。",
        "純度、または溶液の濃度。",
      ),
    },
    example: { args: [500, "urea", 0.4], result: 146.56 },
  },

  "CBAM.FLARE": {
    summary: t(
      "Emissions of a flare, in t CO2.",
      "火炬燃烧排放量（t CO2）。",
      "フレアの排出量（t CO2）。",
    ),
    args: {
      volume: t(
        "Gas flared in Nm³, not thousands: routine, start-up, shutdown and emergency.",
        "火炬气量，单位为 Nm³（不是千或万 Nm³），含日常、开停车和事故排放。",
        "フレアガス量（千 Nm³ ではなく Nm³）。通常時、起動・停止時、緊急時を含みます。",
      ),
      ef: t(
        "Emission factor. An own one includes the CO2 already in the gas.",
        "排放因子。自测因子应包含气体中原有的 CO2。",
        "排出係数。独自の係数にはガス中の CO2 も含めます。",
      ),
      oxidation: OXIDATION_HELP,
    },
    example: { args: [250000], result: 982.5 },
  },
};
