import { type HelpOf, t } from "../../core";
import { BO_IS_PER_COD, LIKELY_MG_PER_L } from "./wastewater";
import type * as topic from "./wastewater";

export const help: HelpOf<typeof topic> = {
  "CN.WASTEWATER_TOW": {
    summary: t(
      "COD removed by an anaerobic wastewater system, in kg.",
      "废水厌氧处理系统去除的 COD 量（kg）。",
      "嫌気性排水処理で除去された COD 量（kg）。",
    ),
    args: {
      volume: t("Wastewater treated.", "厌氧处理的废水量。", "処理した排水量。"),
      cod_in: t(
        "COD at the inlet, up to 300 kg/m3.",
        "进水 COD 浓度，不超过 300 kg/m3。",
        "流入水の COD 濃度（300 kg/m3 以下）。",
      ),
      cod_out: t(
        "COD at the outlet, up to cod_in.",
        "出水 COD 浓度，不超过 cod_in。",
        "流出水の COD 濃度（cod_in 以下）。",
      ),
      unit: t("Unit of both concentrations.", "两个浓度的单位。", "2 つの濃度の単位。"),
    },
    notes: [LIKELY_MG_PER_L],
    example: { args: [365000, 4200, 650, "mg/L"], result: 1295750 },
  },

  "CN.WASTEWATER_CH4": {
    summary: t(
      "Methane from anaerobic wastewater treatment, in tCH4 (not CO2e).",
      "工业废水厌氧处理的 CH4 排放量（tCH4，非 CO2 当量）。",
      "嫌気性排水処理によるメタン排出量（tCH4、CO2 換算前）。",
    ),
    args: {
      tow: t(
        "COD removed; see CN.WASTEWATER_TOW.",
        "去除的 COD 量，参见 CN.WASTEWATER_TOW。",
        "除去された COD 量。CN.WASTEWATER_TOW を参照。",
      ),
      mcf: t(
        'Methane correction factor, or a system such as "anaerobic reactor".',
        '甲烷修正因子，或处理系统类型（如 "厌氧反应器"）。',
        'メタン補正係数、または処理方式（例："嫌気性反応槽"）。',
      ),
      sludge: t(
        "COD removed as sludge, up to tow.",
        "以污泥方式清除的 COD 量，不超过 tow。",
        "汚泥として除去された COD 量（tow 以下）。",
      ),
      bo: t("Maximum methane producing capacity.", "甲烷最大生产能力。", "最大メタン生成能。"),
    },
    notes: [BO_IS_PER_COD],
    example: { args: [1295750, "厌氧反应器"], result: 259.15 },
  },
};
