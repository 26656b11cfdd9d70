import { type HelpOf, t } from "../../core";
import { FUEL_RANGES_HELP } from "./arguments.help";
import type * as topic from "./heat";

const KEYWORDS = ["steam", "boiler", "蒸汽", "锅炉", "蒸気", "ボイラー"];

export const help: HelpOf<typeof topic> = {
  "CBAM.HEAT_NET": {
    summary: t(
      "Net measurable heat from metered steam or hot water (method 1), in TJ.",
      "由计量的蒸汽或热水计算净可测热量（方法 1，TJ）。",
      "計量した蒸気・温水から求める正味の測定可能熱量（方法 1、TJ）。",
    ),
    args: {
      mass: t(
        "Steam or water in each period, less known leaks.",
        "各时段的蒸汽或热水量，扣除已知泄漏。",
        "各期間の蒸気・温水の量。既知の漏れは除きます。",
      ),
      h_flow: t(
        "Enthalpy of the flow: see GHG.STEAM_ENTHALPY.",
        "供汽（水）的焓，参见 GHG.STEAM_ENTHALPY。",
        "送り側のエンタルピー。GHG.STEAM_ENTHALPY を参照。",
      ),
      h_return: t("Enthalpy of the return.", "回水的焓。", "戻り側のエンタルピー。"),
    },
    notes: [
      t(
        "The regulation assumes a return at 90 °C; 376.97 kJ/kg is saturated water at that temperature by IAPWS-IF97. It applies also when no condensate comes back. Type 0 only where the condensate stays in the product (live steam injection).",
        "法规假定回水温度为 90 °C；376.97 kJ/kg 是按 IAPWS-IF97 求得的该温度饱和水的焓。冷凝水不回收时同样适用。仅当冷凝水留在产品中（直接注入蒸汽）时才填 0。",
        "規則は還水を 90 °C と想定します。376.97 kJ/kg は IAPWS-IF97 によるその温度の飽和水の値で、凝縮水が戻らない場合にも適用します。0 とするのは凝縮水が製品に残る場合（蒸気の直接吹き込み）だけです。",
      ),
    ],
    keywords: KEYWORDS,
    example: { args: [50000, 2777], result: 120.0015 },
  },

  "CBAM.HEAT_PROXY": {
    summary: t(
      "Net measurable heat from fuel input and an efficiency (methods 2 and 3), in TJ.",
      "由燃料投入和效率推算净可测热量（方法 2、3，TJ）。",
      "燃料投入量と効率から求める正味の測定可能熱量（方法 2・3、TJ）。",
    ),
    args: {
      ...FUEL_RANGES_HELP,
      efficiency: t(
        "Measured, or the maker's at the year's load factor, with all condensate returned at 90 °C (method 2). The default is method 3.",
        "实测效率，或年负荷率下的厂家效率，按冷凝水全部以 90 °C 回收计（方法 2）。默认值即方法 3。",
        "実測値、または年間負荷率でのメーカー値。凝縮水は全量 90 °C で戻るものとします（方法 2）。既定値は方法 3 です。",
      ),
    },
    keywords: KEYWORDS,
    example: { args: [10000, "natural gas", 0.88], result: 422.4 },
  },

  "CBAM.HEAT_EMISSIONS": {
    summary: t(
      "Emissions of measurable heat consumed, imported or exported, in t CO2.",
      "消耗、输入或输出的可测热量对应的排放量（t CO2）。",
      "消費・受入・供給した測定可能熱の排出量（t CO2）。",
    ),
    args: {
      heat: t("Net heat.", "净热量。", "正味の熱量。"),
      ef: t(
        "Emission factor, or a fuel. A named waste gas is capped at natural gas's factor.",
        "排放因子或燃料名称。按名称给出的废气以天然气的因子为上限。",
        "排出係数、または燃料名。副生ガスの名前では天然ガスの係数が上限です。",
      ),
      efficiency: t(
        "Efficiency of making the heat: 90% by default for a named fuel, required for a number.",
        "产热效率：ef 为燃料名称时默认 90%，为数值时必填。",
        "熱の生産効率。ef が燃料名なら既定値は 90%、数値なら必須です。",
      ),
    },
    notes: [
      t(
        "Own boilers: ef from CBAM.FUEL_MIX, and their efficiency. CHP, or a supplier's factor per TJ of heat: that factor, and 100%. Fuel mix unknown: name the fuel that the country's industry uses most.",
        "自有锅炉：ef 取 CBAM.FUEL_MIX，效率取锅炉效率。热电联产或供应商按每 TJ 热量给出的因子：取该因子和 100%。燃料构成未知：填该国工业最常用的燃料名称。",
        "自社ボイラーは CBAM.FUEL_MIX の係数とボイラー効率、コージェネや供給者の熱 1 TJ あたりの係数はその係数と 100% を使います。燃料構成が不明なら、その国の産業で最も使われる燃料名を指定します。",
      ),
      t(
        "Heat from exothermic reactions is consumed at zero emissions (C.1.3). Exported heat recovered from electric processes or nitric acid production earns no deduction (F.1).",
        "消耗放热反应产生的热量不计排放（C.1.3）。从用电工序或硝酸生产回收并外供的热量不得扣减（F.1）。",
        "発熱反応による熱の消費は排出ゼロです（C.1.3）。電気を使う工程や硝酸製造から回収して供給した熱は控除できません（F.1）。",
      ),
    ],
    keywords: KEYWORDS,
    example: { args: [90, "natural gas"], result: 5610 },
  },
};
