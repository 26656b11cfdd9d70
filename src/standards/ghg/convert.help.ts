import { type HelpOf, t } from "../../core";
import type * as topic from "./convert";
import { AMBIGUOUS } from "./unit-names";

const MEGA = t(
  "Case is ignored, so mWh, mJ and mPa mean mega, as those who write them do.",
  "不区分大小写：mWh、mJ、mPa 按书写者的本意视为“兆”。",
  "大文字と小文字は区別しません。mWh、mJ、mPa は、書き手の意図どおりメガとして読みます。",
);

export const help: HelpOf<typeof topic> = {
  "GHG.CONVERT": {
    summary: t(
      "Converts units of energy, mass, CO2, volume, gas and pressure, and ratios of them such as kcal/kg.",
      "换算能量、质量、CO2、体积、气体量、压力的单位，以及 kcal/kg 等复合单位。",
      "エネルギー・質量・CO2・体積・ガス量・圧力の単位と、kcal/kg などの比の単位を換算します。",
    ),
    args: {
      value: t("The number to convert.", "要换算的数值。", "換算する数値。"),
      from: t(
        'Its unit, such as "万kWh" or "kcal/kg".',
        '原单位，如 "万kWh"、"kcal/kg"。',
        '元の単位（例："万kWh"、"kcal/kg"）。',
      ),
      to: t("The unit wanted.", "目标单位。", "換算先の単位。"),
    },
    notes: [
      t(
        "A kcal is 4.1868 kJ, so a tce is 29.3076 GJ; older Chinese tables imply 29.27. Electricity converts by heat content (0.1229 kgce/kWh), not by power station fuel. Nothing converts gross to net calorific value.",
        "1 kcal 取 4.1868 kJ，故 1 tce 为 29.3076 GJ；旧表相当于 29.27。电力按当量值（0.1229 kgce/kWh）而非等价值折算。不作高位与低位发热量的换算。",
        "1 kcal は 4.1868 kJ、1 tce は 29.3076 GJ です（中国の旧表は 29.27 相当）。電力は発電燃料ではなく熱量（0.1229 kgce/kWh）で換算します。高位・低位発熱量の換算はしません。",
      ),
      t(
        "A tC is 44/12 tCO2; EU rules use 3.664. CO2e units count as CO2. Gauge pressures add 0.101325 MPa.",
        "1 tC 取 44/12 tCO2，欧盟规则用 3.664。CO2e 单位视同 CO2。表压加 0.101325 MPa 得绝对压力。",
        "1 tC は 44/12 tCO2 です（EU の規則は 3.664）。CO2e の単位は CO2 と同じ扱いです。ゲージ圧には 0.101325 MPa を加えます。",
      ),
      t(
        'Plain m3 does not convert to Nm3: name the conditions. "m3@20C", as on Chinese gas bills, is 6.8% less gas than an Nm3.',
        'm3 不能直接换算为 Nm3，须指明状态。"m3@20C"（国内燃气计费状态）比 1 Nm3 的气量少 6.8%。',
        'm3 は Nm3 に換算できないため、状態を指定してください。"m3@20C"（中国のガス料金の基準）は 1 Nm3 より 6.8% 少ない量です。',
      ),
      AMBIGUOUS,
      MEGA,
    ],
    keywords: [
      "convert kWh MWh GJ TJ kg tonnes litres m3 Nm3 tce",
      "conversion",
      "单位转换",
      "変換",
      "standard coal",
      "gauge",
      "标准煤",
      "折标煤",
      "表压",
      "単位換算",
    ],
    example: { args: [5500, "kcal/kg", "GJ/t"], result: 23.0274 },
  },
};
