import { type Range, define, number, optional, range, single, step, sum, t } from "../../core";
import { GUIDELINE, constants } from "./tables";

const co2 = number({ min: 0, unit: "tCO2" });
const netCo2 = number({ unit: "tCO2" });
const methane = number({ min: 0, unit: "tCH4" });

function totalOf(part: Range<number>): number {
  return step(part.name, sum(part.values()));
}

export const total = define({
  name: "CN.TOTAL",
  summary: t(
    "An enterprise's total greenhouse gas emissions, in tCO2e.",
    "企业温室气体排放总量（tCO2e）。",
    "企業の温室効果ガス総排出量（tCO2e）。",
  ),
  source: { standard: GUIDELINE, clause: "eq. 1", check: "single" },
  equation: [
    "E = combustion + carbonate + (wastewater_ch4 − ch4_recovered) × gwp − co2_recovered + electricity + heat",
  ],
  unit: "tCO2e",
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
  args: {
    combustion: range(
      co2,
      t(
        "Fuel combustion, with flare CO2.",
        "化石燃料燃烧排放，含火炬 CO2。",
        "燃料の燃焼（フレアの CO2 を含む）。",
      ),
    ),
    carbonate: range(co2, t("Carbonate use.", "碳酸盐使用过程排放。", "炭酸塩の使用。")),
    wastewater_ch4: range(
      methane,
      t("Methane from wastewater.", "废水厌氧处理的 CH4 排放。", "排水処理からのメタン。"),
    ),
    ch4_recovered: range(
      methane,
      t(
        "Methane used on site, supplied or destroyed.",
        "CH4 回收自用、外供与销毁量。",
        "自家利用・外部供給・分解したメタン。",
      ),
    ),
    co2_recovered: range(co2, t("CO2 recovered.", "CO2 回收利用量。", "回収した CO2。")),
    electricity: range(
      netCo2,
      t("Net purchased electricity.", "净购入电力隐含的排放。", "正味購入電力に伴う排出。"),
    ),
    heat: range(
      netCo2,
      t("Net purchased heat.", "净购入热力隐含的排放。", "正味購入熱に伴う排出。"),
    ),
    gwp: single(
      optional(number({ min: 1, max: 100, unit: "tCO2e/tCH4" }), constants.figure("gwp_ch4")),
      t(
        "Warming potential of methane. The guideline takes the IPCC's second report.",
        "甲烷的全球变暖潜势，指南采用 IPCC 第二次评估报告值。",
        "メタンの地球温暖化係数。指針は IPCC 第 2 次報告書の値を使います。",
      ),
    ),
  },
  example: { args: [25.6436, 0, 0, 0, 0, 3909.77, 1863.26], result: 5798.6736 },
  compute(parts) {
    const E = sum([
      totalOf(parts.combustion),
      totalOf(parts.carbonate),
      (totalOf(parts.wastewater_ch4) - totalOf(parts.ch4_recovered)) * parts.gwp,
      -totalOf(parts.co2_recovered),
      totalOf(parts.electricity),
      totalOf(parts.heat),
    ]);
    return step("E", E);
  },
});
