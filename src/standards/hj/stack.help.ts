import { type HelpOf, t } from "../../core";
import type * as topic from "./stack";

const STACK_CONDITIONS_HELP = {
  barometric_pa: t("Barometric pressure, in Pa.", "大气压（Pa）。", "大気圧（Pa）。"),
  static_pa: t(
    "Static gauge pressure, in Pa. Exports often give kPa: multiply by 1000.",
    "烟气静压（表压，Pa）。导出数据常为 kPa，需乘以 1000。",
    "排ガスの静圧（ゲージ圧、Pa）。出力データが kPa なら 1000 倍します。",
  ),
  temperature_c: t("Flue gas temperature.", "烟气温度。", "排ガス温度。"),
};

const MOISTURE = t(
  'Moisture by volume: 8 or 8%. Pass an export\'s points as x&"%".',
  '烟气湿度（体积分数）：8 或 8%。导出数据请写作 x&"%"。',
  '水分量（体積比）：8 または 8%。出力データは x&"%" の形で渡します。',
);

const MOISTURE_SCALE = t(
  'Moisture of 0.3 is read as 30%, and a cell holding 55% as 0.55%. For very dry or very wet gas, type text: "0.3%", "55%".',
  '湿度 0.3 按 30% 处理，值为 55% 的单元格按 0.55% 处理。烟气极干或极湿时请输入文本："0.3%"、"55%"。',
  '水分量 0.3 は 30%、55% と入ったセルは 0.55% と読みます。極端に乾いた・湿ったガスは "0.3%"、"55%" と文字列で入力します。',
);

export const help: HelpOf<typeof topic> = {
  "HJ.STANDARD_CONC": {
    summary: t(
      "Concentration at standard state, in mg/m³; dry if moisture is given.",
      "将工况浓度换算为标况浓度（mg/m³）；给出湿度时为标干浓度。",
      "標準状態に換算した濃度（mg/m³）。水分量を指定すると乾きベースになります。",
    ),
    args: {
      concentration: t("Concentration at stack conditions.", "工况浓度。", "実ガス状態の濃度。"),
      ...STACK_CONDITIONS_HELP,
      moisture: MOISTURE,
    },
    notes: [
      t(
        "Only for mg/m³ at stack conditions: ppm needs no such step.",
        "仅适用于工况下的 mg/m³，ppm 无需此换算。",
        "実ガス状態の mg/m³ 専用です。ppm にこの換算は不要です。",
      ),
      MOISTURE_SCALE,
    ],
    keywords: ["normalise", "Nm3"],
    example: { args: [39.74, 101325, -283, 128, 4.84], result: 61.51341433681 },
  },

  "HJ.DRY_BASIS": {
    summary: t(
      "A wet concentration or O2 on a dry basis, in the same unit.",
      "将湿基浓度或氧含量换算为干基值，单位不变。",
      "湿りベースの濃度・酸素濃度を乾きベースに換算します（単位は同じ）。",
    ),
    args: {
      wet_value: t("Value on a wet basis.", "湿基值。", "湿りベースの値。"),
      moisture: MOISTURE,
    },
    notes: [
      t(
        "Not for flow, which is multiplied by (1 − moisture): see HJ.STANDARD_FLOW.",
        "不适用于流量：流量应乘以 (1 − 湿度)，见 HJ.STANDARD_FLOW。",
        "流量には使えません。流量には (1 − 水分量) を掛けます（HJ.STANDARD_FLOW）。",
      ),
      MOISTURE_SCALE,
    ],
    example: { args: [90, 10], result: 100 },
  },

  "HJ.FLOW": {
    summary: t(
      "Wet flue gas flow at stack conditions, in m³/h.",
      "工况下的湿烟气流量（m³/h）。",
      "実ガス状態の湿り排ガス流量（m³/h）。",
    ),
    args: {
      area: t("Area of the duct's section.", "烟道截面积。", "煙道の断面積。"),
      velocity: t("Velocity that the CEMS measures.", "CEMS 测得的流速。", "CEMS が測定した流速。"),
      velocity_coefficient: t(
        "Velocity field coefficient Kv. An exported velocity usually includes it already.",
        "速度场系数 Kv。导出的流速通常已包含该系数。",
        "速度場係数 Kv。出力データの流速には通常すでに含まれています。",
      ),
    },
    example: { args: [12.57, 14.2, 1.05], result: 674707.32 },
  },

  "HJ.STANDARD_FLOW": {
    summary: t(
      "Dry flue gas flow at standard state, in m³/h.",
      "标干烟气流量（m³/h）。",
      "標準状態の乾き排ガス流量（m³/h）。",
    ),
    args: {
      flow: t("Wet flow at stack conditions.", "工况湿烟气流量。", "実ガス状態の湿り流量。"),
      ...STACK_CONDITIONS_HELP,
      moisture: MOISTURE,
    },
    notes: [MOISTURE_SCALE],
    keywords: ["标干流量", "Nm3"],
    example: { args: [500000, 101325, -283, 128, 4.84], result: 323018.9742225 },
  },

  "HJ.EMISSION_RATE": {
    summary: t(
      "Emission rate, in kg/h.",
      "污染物排放速率（kg/h）。",
      "汚染物質の排出速度（kg/h）。",
    ),
    args: {
      concentration: t(
        "Dry concentration at standard state, not corrected for O2.",
        "实测标干浓度（非折算浓度）。",
        "乾き・標準状態の濃度（酸素換算前）。",
      ),
      flow: t("Dry flow at standard state.", "标干流量。", "乾き・標準状態の流量。"),
    },
    example: { args: [35, 1200000], result: 42 },
  },
};
