import { type HelpOf, t } from "../../core";
import type * as topic from "./flares";

const OXIDATION_HELP = t("Oxidation rate in the flare.", "火炬的碳氧化率。", "フレアでの酸化率。");

export const help: HelpOf<typeof topic> = {
  "CN.FLARE_CO2": {
    summary: t(
      "CO2 from flaring in oil and gas production or petrochemicals, in tCO2.",
      "石油天然气生产或石油化工企业的火炬燃烧 CO2 排放量（tCO2）。",
      "石油・天然ガス生産または石油化学のフレア燃焼による CO2 排出量（tCO2）。",
    ),
    args: {
      volume: t("Flare gas.", "火炬气流量。", "フレアガスの量。"),
      carbon: t(
        "Carbon in all compounds except CO2; see CN.GAS_CARBON.",
        "除 CO2 外其他含碳化合物的总含碳量，参见 CN.GAS_CARBON。",
        "CO2 以外の化合物に含まれる炭素量。CN.GAS_CARBON を参照。",
      ),
      co2: t("Share of CO2 by volume.", "CO2 体积浓度。", "CO2 の体積濃度。"),
      oxidation: OXIDATION_HELP,
    },
    notes: [
      t(
        "For normal flaring, and for accident flaring in oil and gas production with volume = mean flow × duration.",
        "适用于正常工况火炬；也适用于油气生产的事故火炬，此时 volume = 平均流速 × 持续时间。",
        "通常運転のフレア用です。石油・ガス生産の事故時フレアには volume = 平均流量 × 継続時間として使います。",
      ),
      t(
        "Carbon that includes the CO2 counts it twice. The density of CO2 is 19.7 here and 19.77 in CN.CO2_RECOVERED.",
        "含碳量若包含 CO2 会重复计算。此处 CO2 密度取 19.7，CN.CO2_RECOVERED 中取 19.77。",
        "炭素量に CO2 分を含めると二重計上になります。CO2 の密度はここでは 19.7、CN.CO2_RECOVERED では 19.77 です。",
      ),
      t(
        "Unburnt methane, which oil and gas producers also report, is not included: tCH4 = volume × CH4 share × (1 − oxidation) × 7.17.",
        "不含油气生产企业还须报告的未燃尽甲烷：tCH4 = volume × CH4 浓度 × (1 − oxidation) × 7.17。",
        "石油・ガス生産者が別途報告する未燃メタンは含みません：tCH4 = volume × CH4 濃度 × (1 − oxidation) × 7.17。",
      ),
    ],
    keywords: ["flare gas"],
    example: { args: [100, 5.4, 0.03], result: 1999.5 },
  },

  "CN.FLARE_ACCIDENT_CO2": {
    summary: t(
      "CO2 from accident flaring at a petrochemical plant, a row for each event, in tCO2.",
      "石油化工企业事故火炬燃烧的 CO2 排放量（tCO2），每次事故一行。",
      "石油化学工場の事故時フレアによる CO2 排出量（tCO2）。1 件につき 1 行。",
    ),
    args: {
      flow: t("Mean flow during the event.", "事故期间的平均火炬气流速。", "事故中の平均流量。"),
      hours: t("Duration of the event.", "事故持续时间。", "事故の継続時間。"),
      carbon_number: t(
        'Mean carbon atoms per molecule, or "refining" (5) or "petrochemical" (3).',
        '平均碳原子数，或 "石油炼制"（5）、"石油化工"（3）。',
        '分子あたりの平均炭素数、または "refining"（5）、"petrochemical"（3）。',
      ),
      oxidation: OXIDATION_HELP,
    },
    notes: [
      t(
        "oxidation is required because sources disagree: the 2014 guideline as recalled has no such term (type 100%), while the one implementation seen applies 98%.",
        "各来源说法不一，故 oxidation 必填：据回忆，2014 年指南的公式没有此项（请填 100%），而所见的一个实现取 98%。",
        "資料間で異なるため oxidation は必須です。記憶による 2014 年の指針の式にはこの項がなく（100% と入力）、確認できた実装は 98% を使います。",
      ),
    ],
    example: { args: [4.6, 6, "refining", 1], result: 2710.714285714 },
  },
};
