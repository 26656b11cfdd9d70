import { type HelpOf, t } from "../../core";
import { NOT_ONE_SUBSTANCE } from "./factors";
import type * as topic from "./lookups";

export const help: HelpOf<typeof topic> = {
  "CBAM.FACTOR": {
    summary: t(
      "A standard factor of a fuel, material, gas or aluminium cell technology.",
      "查询燃料、物料、气体或电解槽类型的标准因子。",
      "燃料・材料・ガス・電解炉の方式の標準係数。",
    ),
    args: {
      name: t(
        'Such as "natural gas", "CaCO3", "N2O" or "CWPB".',
        '如 "天然气"、"CaCO3"、"N2O"、"CWPB"。',
        '例："天然ガス"、"CaCO3"、"N2O"、"CWPB"。',
      ),
      item: t(
        "EF (t CO2/TJ), NCV (GJ/t), EF_T (t CO2/t), CC (t C/t), GWP, or a PFC factor: SEF, C2F6_SLOPE, OVC, C2F6_OVERVOLTAGE.",
        "EF（t CO2/TJ）、NCV（GJ/t）、EF_T（t CO2/t）、CC（t C/t）、GWP，或 PFC 因子：SEF、C2F6_SLOPE、OVC、C2F6_OVERVOLTAGE。",
        "EF（t CO2/TJ）、NCV（GJ/t）、EF_T（t CO2/t）、CC（t C/t）、GWP、または PFC 係数（SEF、C2F6_SLOPE、OVC、C2F6_OVERVOLTAGE）。",
      ),
    },
    notes: [
      t(
        "For a fuel, EF_T is EF × NCV / 1000. For a fuel, carbonate or urea, CC is EF_T / 3.664; oxides, gypsum, clinker and kiln dust have none. Petroleum coke and oxygen steel furnace gas take both from Table 5, which differs slightly.",
        "燃料的 EF_T 为 EF × NCV / 1000。燃料、碳酸盐和尿素的 CC 为 EF_T / 3.664；氧化物、石膏、熟料和窑灰没有 CC。石油焦和转炉煤气的这两项取表 5 的数值，略有差异。",
        "燃料の EF_T は EF × NCV / 1000、燃料・炭酸塩・尿素の CC は EF_T / 3.664 です。酸化物・石こう・クリンカ・キルンダストに CC はありません。石油コークスと転炉ガスはどちらも表 5 の値で、わずかに異なります。",
      ),
      NOT_ONE_SUBSTANCE,
    ],
    keywords: ["default", "calorific", "缺省值", "发热量", "既定値", "発熱量"],
    example: { args: ["natural gas", "EF"], result: 56.1 },
  },

  "CBAM.REF_EFFICIENCY": {
    summary: t(
      "Reference efficiency of making heat or electricity separately, as a fraction, for CBAM.CHP.",
      "热、电分产的参考效率（比例），供 CBAM.CHP 使用。",
      "熱または電力を単独で生産する場合の基準効率（割合）。CBAM.CHP で使います。",
    ),
    args: {
      fuel: t(
        'A fuel or its category, such as "natural gas" or "G10".',
        '燃料或其类别，如 "天然气" 或 "G10"。',
        '燃料またはその区分（例："天然ガス"、"G10"）。',
      ),
      product: t("What the plant makes.", "机组的产出。", "設備が生産するもの。"),
      year: t("Year of construction.", "建成年份。", "建設年。"),
    },
    notes: [
      t(
        '"steam no return" adds 5 points, for plants whose heat efficiency ignores the condensate return. "exhaust" is the direct use of exhaust gas at 250 °C or more.',
        '"steam no return" 加 5 个百分点，用于供热效率不计冷凝水回收的机组。"exhaust" 指直接利用 250 °C 及以上的烟气。',
        '"steam no return" は 5 ポイント加算し、熱効率に凝縮水の還水を考慮しない設備に使います。"exhaust" は 250 °C 以上の排ガスの直接利用です。',
      ),
      t(
        "Annex IX has no climate or grid-loss correction, no column for plants built from 2024, and no rule for several fuels: we suggest weighting by energy input.",
        "附件 IX 没有气候或电网损耗修正，没有 2024 年起建成机组的专列，也未规定多种燃料的处理：建议按能量投入加权。",
        "附属書 IX には気候・送電損失の補正、2024 年以降に建設した設備の列、複数燃料の規定がありません。複数燃料は投入熱量での加重を勧めます。",
      ),
    ],
    keywords: ["cogeneration", "热电联产", "コージェネ"],
    example: { args: ["natural gas", "steam", 2018], result: 0.87 },
  },
};
