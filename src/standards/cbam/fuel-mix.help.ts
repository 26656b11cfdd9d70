import { type HelpOf, t } from "../../core";
import { BIOMASS_HELP, FUEL_EF_HELP, FUEL_RANGES_HELP, FUEL_UNITS_NOTE } from "./arguments.help";
import type * as topic from "./fuel-mix";

const MIX_HELP = {
  ...FUEL_RANGES_HELP,
  ef: FUEL_EF_HELP,
  biomass: BIOMASS_HELP,
  waste_gas: t(
    "TRUE caps the row's factor at natural gas's. It is the default where the factor is that of a named coke oven, blast furnace or converter gas.",
    "TRUE 表示该行因子以天然气的因子为上限。因子按名称取自焦炉、高炉或转炉煤气时默认为 TRUE。",
    "TRUE ならその行の係数の上限を天然ガスの値にします。係数をコークス炉ガス・高炉ガス・転炉ガスの名前で引いた場合の既定値です。",
  ),
  cleaning: t(
    "Emissions of flue gas cleaning: see CBAM.SCRUBBING.",
    "烟气净化的排放量，参见 CBAM.SCRUBBING。",
    "排ガス処理の排出量。CBAM.SCRUBBING を参照。",
  ),
};

const MIX_NOTES = [
  t(
    "The cap of 56.1 t CO2/TJ on a waste gas serves attribution only: the installation's total uses the real factor. The 2025 act keeps it for CHP and electricity but no longer prints it for plain boilers; waste_gas FALSE switches it off.",
    "废气 56.1 t CO2/TJ 的上限只用于排放归属，设施总排放仍用实际因子。2025 年条例对热电联产和发电保留该上限，对普通锅炉未再写明；waste_gas 填 FALSE 即可取消。",
    "副生ガスの上限 56.1 t CO2/TJ は帰属の計算専用で、施設の総排出量には実際の係数を使います。2025 年の規則はコージェネと発電では上限を残し、通常のボイラーでは記載していません。waste_gas を FALSE にすると外せます。",
  ),
  FUEL_UNITS_NOTE,
];

export const help: HelpOf<typeof topic> = {
  "CBAM.FUEL_MIX": {
    summary: t(
      "Emission factor of the fuels of a boiler house or CHP unit, in t CO2/TJ; or their emissions or energy.",
      "锅炉房或热电联产机组混合燃料的排放因子（t CO2/TJ），也可返回排放量或热量。",
      "ボイラーやコージェネの燃料構成の排出係数（t CO2/TJ）。排出量や熱量も返せます。",
    ),
    args: {
      ...MIX_HELP,
      output: t(
        "EF in t CO2/TJ of fuel, emissions in t CO2, or energy in TJ.",
        "EF（t CO2/TJ 燃料）、emissions（t CO2）或 energy（TJ）。",
        "EF（燃料 1 TJ あたりの t CO2）、emissions（t CO2）、energy（TJ）。",
      ),
    },
    notes: MIX_NOTES,
    example: {
      args: [
        [[100000], [5000]],
        [["blast furnace gas"], ["coke oven gas"]],
      ],
      result: 50.960499432463,
    },
  },

  "CBAM.ELECTRICITY_EF": {
    summary: t(
      "Emission factor of own electricity made without cogeneration, in t CO2/MWh.",
      "非热电联产的自发电排放因子（t CO2/MWh）。",
      "コージェネ以外の自家発電の排出係数（t CO2/MWh）。",
    ),
    args: {
      electricity: t(
        "Net electricity produced; it may include renewable output.",
        "净发电量，可包含可再生能源发电量。",
        "正味の発電量。再生可能エネルギー分を含められます。",
      ),
      ...MIX_HELP,
    },
    notes: MIX_NOTES,
    keywords: ["power plant", "自备电厂"],
    example: { args: [60000, 10000, "natural gas"], result: 0.4488 },
  },
};
