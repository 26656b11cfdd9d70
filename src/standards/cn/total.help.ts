import { type HelpOf, t } from "../../core";
import type * as topic from "./total";

export const help: HelpOf<typeof topic> = {
  "CN.TOTAL": {
    summary: t(
      "An enterprise's total greenhouse gas emissions, in tCO2e.",
      "企业温室气体排放总量（tCO2e）。",
      "企業の温室効果ガス総排出量（tCO2e）。",
    ),
    args: {
      combustion: t(
        "Fuel combustion, with flare CO2.",
        "化石燃料燃烧排放，含火炬 CO2。",
        "燃料の燃焼（フレアの CO2 を含む）。",
      ),
      carbonate: t("Carbonate use.", "碳酸盐使用过程排放。", "炭酸塩の使用。"),
      wastewater_ch4: t(
        "Methane from wastewater.",
        "废水厌氧处理的 CH4 排放。",
        "排水処理からのメタン。",
      ),
      ch4_recovered: t(
        "Methane used on site, supplied or destroyed.",
        "CH4 回收自用、外供与销毁量。",
        "自家利用・外部供給・分解したメタン。",
      ),
      co2_recovered: t("CO2 recovered.", "CO2 回收利用量。", "回収した CO2。"),
      electricity: t(
        "Net purchased electricity.",
        "净购入电力隐含的排放。",
        "正味購入電力に伴う排出。",
      ),
      heat: t("Net purchased heat.", "净购入热力隐含的排放。", "正味購入熱に伴う排出。"),
      gwp: t(
        "Warming potential of methane. The guideline takes the IPCC's second report.",
        "甲烷的全球变暖潜势，指南采用 IPCC 第二次评估报告值。",
        "メタンの地球温暖化係数。指針は IPCC 第 2 次報告書の値を使います。",
      ),
    },
    notes: [
      t(
        "Each range is summed on its own. Type 0 for a source that the enterprise does not have.",
        "各区域分别求和。不涉及的排放源请填 0。",
        "各範囲は個別に合計します。該当しない排出源には 0 を入力してください。",
      ),
      t(
        "The two methane arguments are tCH4, not CO2e. Recovery above generation is not capped, so check it.",
        "两个甲烷参数的单位是 tCH4，不是 CO2 当量。回收量大于产生量时不作限制，请自行核对。",
        "メタンの 2 引数は CO2 換算前の tCH4 です。回収量が発生量を超えても制限しないので確認してください。",
      ),
    ],
    example: { args: [25.6436, 0, 0, 0, 0, 3909.77, 1863.26], result: 5798.6736 },
  },
};
