import { type HelpOf, t } from "../../core";
import { BIOMASS_HELP, NCV_HELP, STREAM_OUTPUT_HELP } from "./arguments.help";
import type * as topic from "./carbon";

const F_NOTE = t(
  "The regulation fixes the ratio of CO2 to carbon at 3.664, not 44/12.",
  "法规规定 CO2 与碳的质量比为 3.664，而不是 44/12。",
  "規則は CO2 と炭素の質量比を 44/12 ではなく 3.664 と定めています。",
);

export const help: HelpOf<typeof topic> = {
  "CBAM.EF_FROM_CARBON": {
    summary: t(
      "Emission factor from a carbon content, in t CO2/t, or in t CO2/TJ if ncv is given.",
      "由含碳量计算排放因子（t CO2/t；给出 ncv 时为 t CO2/TJ）。",
      "炭素含有量から求める排出係数（t CO2/t。ncv を指定すると t CO2/TJ）。",
    ),
    args: {
      carbon: t("Carbon content.", "含碳量。", "炭素含有量。"),
      ncv: NCV_HELP,
    },
    notes: [F_NOTE],
    example: { args: [0.65, 25], result: 95.264 },
  },

  "CBAM.CARBON_CONTENT": {
    summary: t(
      "Carbon content from an emission factor, in t C/t.",
      "由排放因子计算含碳量（t C/t）。",
      "排出係数から求める炭素含有量（t C/t）。",
    ),
    args: {
      ef: t(
        "Emission factor: in t CO2/t without ncv, in t CO2/TJ with it.",
        "排放因子：不给 ncv 时单位为 t CO2/t，给出时为 t CO2/TJ。",
        "排出係数。ncv なしでは t CO2/t、ありでは t CO2/TJ。",
      ),
      ncv: NCV_HELP,
    },
    notes: [F_NOTE],
    example: { args: [94.6, 25.8], result: 0.666124454148 },
  },

  "CBAM.MASS_BALANCE": {
    summary: t(
      "Emissions by a carbon mass balance of what enters and leaves, in t CO2.",
      "按输入与输出的碳质量平衡计算排放量（t CO2）。",
      "搬入・搬出の炭素マスバランスによる排出量（t CO2）。",
    ),
    args: {
      quantities: t(
        "Mass of each stream, negative for what leaves.",
        "各源流的质量，输出为负。",
        "各ソースストリームの質量。搬出は負にします。",
      ),
      carbon: t(
        "Carbon content, or a material or fuel.",
        "含碳量，或物料、燃料名称。",
        "炭素含有量、または材料名・燃料名。",
      ),
      biomass: BIOMASS_HELP,
      output: STREAM_OUTPUT_HELP,
      evidence: t(
        "TRUE if atom tracing or ¹⁴C analysis proves a higher biomass share in the outgoing carbon than in the incoming.",
        "若原子追踪或 ¹⁴C 分析证明输出碳的生物质占比高于输入碳，填 TRUE。",
        "搬出炭素のバイオマス割合が搬入より高いことを原子追跡か ¹⁴C 分析で証明できる場合は TRUE。",
      ),
    },
    notes: [
      t(
        "The result may be negative, as for one outgoing stream.",
        "结果可以为负，例如只有一条输出源流时。",
        "搬出 1 件だけの場合など、結果は負になることがあります。",
      ),
      F_NOTE,
    ],
    keywords: ["steel", "钢铁", "物料平衡", "鉄鋼", "物質収支"],
    example: {
      args: [
        [[100000], [500], [-95000]],
        [["steel scrap"], ["EAF carbon electrodes"], [0.002]],
      ],
      result: 4797.6416,
    },
  },
};
