import { type HelpOf, t } from "../../core";
import { EF_FUEL_HELP, F_CAP_HELP, F_WCM_HELP } from "./arguments.help";
import type * as topic from "./baseline";
import { EFFICIENCIES, RECALLED } from "./notes.help";

const ROWS = t(
  "One row per recipient, displaced source or month. Energy supplied is net, so a row and the result may be negative.",
  "每个用能方、被替代的来源或月份一行。供能量为净值，因此某行及结果可以为负。",
  "受け手、代替される供給源、または月ごとに 1 行とします。供給量は正味なので、行や結果が負になることもあります。",
);

const ELECTRICITY_HELP = t(
  "Electricity supplied, net of the plant's own use.",
  "扣除自用电后的净供电量。",
  "所内消費を差し引いた正味の供給電力量。",
);

const HEAT_HELP = t(
  "Net heat supplied, in TJ, not GJ.",
  "净供热量，单位为 TJ 而非 GJ。",
  "正味の供給熱量（GJ ではなく TJ）。",
);

const MECHANICAL_HELP = t(
  "Mechanical energy supplied.",
  "供给的机械能。",
  "供給した機械エネルギー。",
);

const DRIVER_EFFICIENCY_HELP = t(
  "Efficiency of the displaced motor or turbine.",
  "被替代的电动机或汽轮机的效率。",
  "代替される電動機またはタービンの効率。",
);

export const help: HelpOf<typeof topic> = {
  "CCER.BE_ELEC": {
    summary: t(
      "Baseline emissions of the electricity that waste energy displaces, in tCO2.",
      "废能发电所替代电力的基准线排放量（tCO2）。",
      "廃エネルギーで代替される電力のベースライン排出量（tCO2）。",
    ),
    args: {
      f_cap: F_CAP_HELP,
      f_wcm: F_WCM_HELP,
      electricity: ELECTRICITY_HELP,
      ef_elec: t(
        "Factor of the displaced power: CCER.GRID_EF or CCER.EF_CAPTIVE.",
        "被替代电力的排放因子：CCER.GRID_EF 或 CCER.EF_CAPTIVE。",
        "代替される電力の排出係数（CCER.GRID_EF または CCER.EF_CAPTIVE）。",
      ),
    },
    notes: [
      RECALLED,
      t(
        "It agrees with published projects.",
        "结果与已公开的项目一致。",
        "公表されている案件とは一致します。",
      ),
      ROWS,
    ],
    keywords: ["waste heat power", "余热发电", "廃熱発電", "排熱発電"],
    example: { args: [1, 1, 61236, 0.85285], result: 52225.1226 },
  },

  "CCER.BE_HEAT": {
    summary: t(
      "Baseline emissions of the heat that waste energy displaces, in tCO2.",
      "废能供热所替代热量的基准线排放量（tCO2）。",
      "廃エネルギーで代替される熱のベースライン排出量（tCO2）。",
    ),
    args: {
      f_cap: F_CAP_HELP,
      f_wcm: F_WCM_HELP,
      heat: HEAT_HELP,
      ef_heat: t(
        "Factor of the displaced heat, from CCER.EF_HEAT.",
        "被替代热量的排放因子，见 CCER.EF_HEAT。",
        "代替される熱の排出係数（CCER.EF_HEAT）。",
      ),
    },
    notes: [ROWS],
    example: { args: [1, 1, 300, 94.6], result: 28380 },
  },

  "CCER.BE_MECH": {
    summary: t(
      "Baseline emissions of pumps and compressors that waste energy now drives, in tCO2.",
      "改由废能驱动的泵和压缩机的基准线排放量（tCO2）。",
      "廃エネルギーで駆動するようになったポンプや圧縮機のベースライン排出量（tCO2）。",
    ),
    args: {
      f_cap: F_CAP_HELP,
      f_wcm: F_WCM_HELP,
      energy: MECHANICAL_HELP,
      efficiency: DRIVER_EFFICIENCY_HELP,
      ef: t(
        "For a motor, the electricity factor (tCO2/MWh, 0 to 5); for a turbine, the heat factor (tCO2/TJ, 0 or 10 to 2000).",
        "电动机填电力排放因子（tCO2/MWh，0 至 5）；汽轮机填热力排放因子（tCO2/TJ，0 或 10 至 2000）。",
        "電動機は電力の排出係数（tCO2/MWh、0～5）、タービンは熱の排出係数（tCO2/TJ、0 または 10～2000）。",
      ),
      driver: t(
        "What drove them in the baseline.",
        "基准线情景下的驱动设备。",
        "ベースラインでの駆動機。",
      ),
    },
    notes: [
      t(
        "Unconfirmed for a motor: that equation is recalled. The turbine's (eq. 8) was read, and so was eq. 20's 0.0036 TJ/MWh, which we take as a divisor and also apply where eq. 24 omits it.",
        "电动机的公式凭记忆，未经确认。汽轮机的公式（公式 8）和公式 20 的 0.0036 TJ/MWh 已核对；后者按除数处理，公式 24 漏印之处同样适用。",
        "電動機の式は記憶によるもので未確認です。タービンの式（式 8）と式 20 の 0.0036 TJ/MWh は確認済みで、後者は除数として扱い、記載のない式 24 にも適用します。",
      ),
      ROWS,
    ],
    keywords: ["mechanical", "机械能", "機械エネルギー"],
    example: { args: [1, 1, 36, 0.9, 0.8, "motor"], result: 8888.8888888889 },
  },

  "CCER.BE_COGEN": {
    summary: t(
      "Baseline emissions where a fossil cogeneration plant would have supplied the energy, in tCO2.",
      "基准线为化石燃料热电联产时的基准线排放量（tCO2）。",
      "化石燃料のコージェネレーションをベースラインとする場合のベースライン排出量（tCO2）。",
    ),
    args: {
      f_cap: F_CAP_HELP,
      f_wcm: F_WCM_HELP,
      heat: HEAT_HELP,
      electricity: ELECTRICITY_HELP,
      ef_fuel: EF_FUEL_HELP,
      efficiency: t(
        "Efficiency of the cogeneration plant.",
        "热电联产的效率。",
        "コージェネレーションの効率。",
      ),
      mech: MECHANICAL_HELP,
      mech_efficiency: DRIVER_EFFICIENCY_HELP,
    },
    notes: [
      t(
        "It replaces CCER.BE_ELEC, CCER.BE_HEAT and CCER.BE_MECH; do not add it to them.",
        "本函数取代 CCER.BE_ELEC、CCER.BE_HEAT 和 CCER.BE_MECH，不应与它们相加。",
        "CCER.BE_ELEC、CCER.BE_HEAT、CCER.BE_MECH の代わりに使います。合算しないでください。",
      ),
      t(
        "Eq. 18 prints the fuel factor in tCO2/MJ and multiplies motor energy in TJ by 0.0036. We take tCO2/TJ, and mech in TJ as it is, for motors and turbines alike.",
        "公式 18 将燃料因子印作 tCO2/MJ，并将以 TJ 计的电动机能量乘以 0.0036。此处取 tCO2/TJ，且电动机和汽轮机的 mech 均直接以 TJ 计。",
        "式 18 は燃料の係数を tCO2/MJ と記し、TJ 単位の電動機のエネルギーに 0.0036 を掛けています。ここでは tCO2/TJ とし、mech は電動機もタービンも TJ のまま使います。",
      ),
      EFFICIENCIES,
    ],
    keywords: ["CHP", "热电联产", "熱電併給"],
    example: { args: [1, 1, 500, 50000, 94.6, 0.8, 18, 0.9], result: 82775 },
  },
};
