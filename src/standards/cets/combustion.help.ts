import { type HelpOf, t } from "../../core";
import { AMOUNT_HELP, CARBON_HELP, NCV_HELP } from "./arguments.help";
import type * as topic from "./combustion";

export const help: HelpOf<typeof topic> = {
  "CETS.POWER_CO2": {
    summary: t(
      "CO2 from the fossil fuels of a power unit, in tCO2.",
      "发电机组的化石燃料燃烧排放量（tCO2）。",
      "発電ユニットの化石燃料の燃焼による CO2 排出量（tCO2）。",
    ),
    args: {
      amount: AMOUNT_HELP,
      fuel: t(
        'Such as "diesel". Coal is "coal" or "unconventional_coal" by the class of the unit, not by its rank.',
        '如 "柴油"。燃煤按机组类别（而非煤种）填 "常规燃煤" 或 "非常规燃煤"。',
        '例："軽油"。石炭は炭種ではなくユニットの区分により "coal" または "unconventional_coal"。',
      ),
      year: t("The year of the emissions.", "排放年度。", "排出した年。"),
      carbon: CARBON_HELP,
      ncv: NCV_HELP,
      oxidation: t(
        "Oxidation rate. Blank takes the table's for oil and gas, and 99% for coal up to 2025. From 2026 coal needs it.",
        "碳氧化率。留空时燃油、燃气取缺省值，燃煤在 2025 年度及以前取 99%；2026 年度起燃煤必须填写。",
        "酸化率。空白なら油とガスは既定値、石炭は 2025 年まで 99%。2026 年以降の石炭では必須です。",
      ),
    },
    notes: [
      t(
        "From 2026, 6.2.5 takes oxidation from the national emission factor database, by boiler type and altitude. Its figures were not available to us, and may also replace the defaults for oil and gas.",
        "2026 年度起，6.2.5 规定碳氧化率取自国家温室气体排放因子数据库，与锅炉类型和海拔有关。本产品未能获得其数值；燃油、燃气的缺省值也可能被其取代。",
        "2026 年以降、6.2.5 により酸化率は国の排出係数データベース（ボイラー形式と標高別）から取ります。その値は入手できておらず、油とガスの既定値も置き換わる可能性があります。",
      ),
      t(
        "Coal's defaults are penalties: 0.03085 tC/GJ, against 0.02618 for bituminous coal. Give the measured carbon.",
        "燃煤的缺省值是惩罚性的：0.03085 tC/GJ，而烟煤为 0.02618。请尽量给出实测元素碳含量。",
        "石炭の既定値は懲罰的で、瀝青炭の 0.02618 tC/GJ に対し 0.03085 です。実測の炭素含有量を指定してください。",
      ),
      t(
        "Start-up boilers count. Emergency diesels, vehicles and carbonate for desulphurisation do not (5.2).",
        "启动锅炉计入；应急柴油发电机、车辆和脱硫用碳酸盐不计入（5.2）。",
        "起動用ボイラーは含めます。非常用ディーゼル、車両、脱硫用の炭酸塩は含めません（5.2）。",
      ),
    ],
    keywords: ["power plant", "电厂", "火电", "火力発電"],
    example: { args: [152340.25, "coal", 2025, 0.5323], result: 294359.2957222 },
  },

  "CETS.FUEL_CO2": {
    summary: t(
      "CO2 from fossil fuels burned at a cement works, an aluminium smelter or a steelworks' own-gas power unit, in tCO2.",
      "水泥、铝冶炼企业及钢铁企业掺烧自产二次能源机组的化石燃料燃烧排放量（tCO2）。",
      "セメント工場、アルミ製錬所、製鉄所の副生ガス発電での化石燃料の燃焼による CO2 排出量（tCO2）。",
    ),
    args: {
      sector: t(
        '"cement", "steel" or "aluminium".',
        '"水泥"、"钢铁" 或 "铝冶炼"。',
        '"cement"、"steel"、"aluminium" のいずれか。',
      ),
      amount: AMOUNT_HELP,
      fuel: t(
        'A fuel of the sector\'s table, such as "bituminous coal".',
        '本行业缺省值表中的燃料，如 "烟煤"。',
        'その業種の表にある燃料（例："瀝青炭"）。',
      ),
      ncv: NCV_HELP,
      equipment: t(
        'Read only for cement\'s solid fuels: "kiln" (99% oxidised; the default), "power_boiler" (95%) or "industrial_boiler" (85%).',
        '仅用于水泥行业的固体燃料："水泥窑"（碳氧化率 99%，缺省）、"发电锅炉"（95%）或 "工业锅炉"（85%）。',
        'セメントの固体燃料でのみ読みます。"kiln"（酸化率 99%、既定）、"power_boiler"（95%）、"industrial_boiler"（85%）。',
      ),
      carbon: CARBON_HELP,
    },
    notes: [
      t(
        'Cement: a clinker line leaves out alternative fuels and diesel for ignition (5.2.1). Coal of unproven or unlisted rank is "unclassified_coal".',
        '水泥：熟料生产线不计替代燃料和点火用柴油（5.2.1）。无法区分或未列出的煤种填 "未分类煤"。',
        'セメント：クリンカ製造ラインでは代替燃料と点火用の軽油を除きます（5.2.1）。炭種が不明、または表にない石炭は "unclassified_coal" とします。',
      ),
      t(
        "Aluminium: for the enterprise only, not a potline. It is the one sector here that takes carbon.",
        "铝冶炼：仅用于企业层级，不用于电解工序。本函数中只有该行业可以给出 carbon。",
        "アルミ：企業全体にのみ使い、電解ラインには使いません。この関数で carbon を指定できるのはこの業種だけです。",
      ),
      t(
        "Steel: only for power units that burn the works' own gas or coke; all else goes in CETS.STEEL_FUEL_CO2. Coke must take its default ncv.",
        "钢铁：仅用于掺烧自产煤气或焦炭的发电机组，其余请用 CETS.STEEL_FUEL_CO2。焦炭的 ncv 须取缺省值。",
        "鉄鋼：自社の副生ガスやコークスを燃やす発電ユニット専用で、他は CETS.STEEL_FUEL_CO2 を使います。コークスの ncv は既定値に限ります。",
      ),
    ],
    example: { args: ["cement", 18500.5, "烟煤"], result: 40571.42515577 },
  },
};
