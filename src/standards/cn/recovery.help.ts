import { type HelpOf, t } from "../../core";
import type * as topic from "./recovery";

const METHANE_SHARE_HELP = t("Share of CH4 by volume.", "CH4 体积浓度。", "CH4 の体積濃度。");

export const help: HelpOf<typeof topic> = {
  "CN.CH4_RECOVERED": {
    summary: t(
      "Methane recovered and burned on site or supplied to others, in tCH4 (not CO2e).",
      "回收自用或外供第三方的 CH4 量（tCH4，非 CO2 当量）。",
      "回収して自家利用または外部供給したメタン量（tCH4、CO2 換算前）。",
    ),
    args: {
      volume: t("Gas recovered.", "回收的甲烷气体积。", "回収したガスの量。"),
      ch4: METHANE_SHARE_HELP,
      use: t(
        '"self_use" (burned on site, 99%), "supplied" (100%), or your own oxidation rate.',
        '"自用"（99%）、"外供"（100%），或实测的氧化系数。',
        '"self_use"（自家燃焼、99%）、"supplied"（外部供給、100%）、または独自の酸化率。',
      ),
    },
    keywords: ["biogas", "沼气", "バイオガス"],
    example: { args: [10, 0.62, "自用"], result: 44.00946 },
  },

  "CN.CH4_DESTROYED": {
    summary: t(
      "Methane destroyed in a flare, in tCH4 (not CO2e).",
      "火炬销毁的 CH4 量（tCH4，非 CO2 当量）。",
      "フレアで分解したメタン量（tCH4、CO2 換算前）。",
    ),
    args: {
      flow: t(
        "Gas flow to the flare, in Nm3/h, not 万Nm3.",
        "进入火炬的气体流量，单位为 Nm3/h 而非万Nm3。",
        "フレアへのガス流量（万Nm3 ではなく Nm3/h）。",
      ),
      ch4: METHANE_SHARE_HELP,
      efficiency: t(
        "Measured mean destruction efficiency.",
        "实测的平均销毁效率。",
        "実測の平均分解効率。",
      ),
      hours: t(
        "Hours that a row covers. The guideline has a row for each hour.",
        "每行代表的小时数；指南为每小时一行。",
        "各行の時間数。指針では 1 時間につき 1 行です。",
      ),
    },
    notes: [
      t(
        "This is a deduction, not the flare's CO2. The guideline's 16/22.4 is 7.143 t/万Nm3, not the 7.17 of CN.CH4_RECOVERED.",
        "这是扣减项，不是火炬的 CO2 排放。指南此处的 16/22.4 相当于 7.143 t/万Nm3，与 CN.CH4_RECOVERED 的 7.17 不同。",
        "これは控除項目で、フレアの CO2 ではありません。指針の 16/22.4 は 7.143 t/万Nm3 に当たり、CN.CH4_RECOVERED の 7.17 とは異なります。",
      ),
      t(
        "First multiply an actual flow at t °C and p kPa absolute by 273.15 / (273.15 + t) × p / 101.325.",
        "工况流量（t °C、绝对压力 p kPa）须先乘以 273.15 / (273.15 + t) × p / 101.325。",
        "実流量（t °C、絶対圧 p kPa）には先に 273.15 / (273.15 + t) × p / 101.325 を掛けてください。",
      ),
    ],
    example: { args: [120, 0.6, 0.9, 8000], result: 370.285714286 },
  },

  "CN.CO2_RECOVERED": {
    summary: t(
      "CO2 recovered and supplied to others or used as feedstock, in tCO2.",
      "回收外供或用作生产原料的 CO2 量（tCO2）。",
      "回収して外部供給または原料に使用した CO2 量（tCO2）。",
    ),
    args: {
      volume: t(
        "Gas recovered, a row for each use.",
        "回收的气体体积，每种用途一行。",
        "回収したガスの量（用途ごとに 1 行）。",
      ),
      purity: t("Share of CO2 by volume.", "CO2 体积浓度。", "CO2 の体積濃度。"),
    },
    example: { args: [250, 0.995], result: 4917.7875 },
  },
};
