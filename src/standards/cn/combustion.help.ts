import { type HelpOf, t } from "../../core";
import type * as topic from "./combustion";

export const help: HelpOf<typeof topic> = {
  "CN.FUEL_CO2": {
    summary: t(
      "CO2 from burning fossil fuels, in tCO2.",
      "化石燃料燃烧 CO2 排放量（tCO2）。",
      "化石燃料の燃焼による CO2 排出量（tCO2）。",
    ),
    args: {
      amount: t(
        "Fuel burned, in the fuel's unit.",
        "燃烧量，按该燃料的单位计。",
        "燃焼量（燃料ごとの単位）。",
      ),
      fuel: t(
        'Fuel, such as "natural gas".',
        '燃料品种，如 "天然气"。',
        '燃料（例："天然ガス"）。',
      ),
      ncv: t(
        "Net calorific value, 1/5 to 5 times the default. Blank takes the default.",
        "低位发热量，应为缺省值的 1/5 至 5 倍；留空取缺省值。",
        "低位発熱量（既定値の 1/5～5 倍）。空白なら既定値。",
      ),
      carbon_per_gj: t(
        "Carbon per unit of heat, 1/3 to 3 times the default. Blank takes the default.",
        "单位热值含碳量，应为缺省值的 1/3 至 3 倍；留空取缺省值。",
        "発熱量あたりの炭素量（既定値の 1/3～3 倍）。空白なら既定値。",
      ),
      oxidation: t(
        "Oxidation rate. Blank takes the default.",
        "碳氧化率；留空取缺省值。",
        "酸化率。空白なら既定値。",
      ),
      carbon: t(
        "Measured carbon content, 1/5 to 5 times the default and at most 1 tC/t. With it, ncv and carbon_per_gj are ignored.",
        "实测含碳量，应为缺省值的 1/5 至 5 倍且不超过 1 tC/t；给出后忽略 ncv 和 carbon_per_gj。",
        "実測の炭素含有量（既定値の 1/5～5 倍、1 tC/t 以下）。指定すると ncv と carbon_per_gj は無視されます。",
      ),
    },
    notes: [
      t(
        "LNG, LPG and refinery gas are in tonnes; the other gases are in 万Nm3, not Nm3.",
        "液化天然气、液化石油气和炼厂干气以吨计；其他气体以万Nm3（而非 Nm3）计。",
        "LNG、LPG、製油所ガスはトン、その他のガスは Nm3 ではなく万Nm3 で入力します。",
      ),
      t(
        "An unlisted fuel is accepted if its row needs no default. Its limits are 1500 for ncv, 0.1 for carbon_per_gj and 35 for carbon.",
        "未列出的燃料，只要该行无需缺省值即可计算，其上限为：ncv 1500，carbon_per_gj 0.1，carbon 35。",
        "表にない燃料も、既定値が不要な行なら計算できます。上限は ncv が 1500、carbon_per_gj が 0.1、carbon が 35 です。",
      ),
    ],
    keywords: ["combustion", "coal", "natural gas", "diesel", "煤", "天然气", "柴油", "石炭"],
    example: { args: [1.186, "天然气"], result: 25.64355927 },
  },
};
