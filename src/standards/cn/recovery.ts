import {
  choice,
  define,
  fraction,
  number,
  optional,
  orKey,
  range,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import { MOLAR_VOLUME, gasVolume, hours, oxidationRate } from "./quantities";
import { GUIDELINE, constants } from "./tables";

/** t/万Nm3 */
const CH4_DENSITY = 7.17;
const CO2_DENSITY = 19.77;

const SHARE_DEDUCTED = { self_use: constants.figure("self_use_oxidation"), supplied: { value: 1 } };

const methaneShare = range(
  fraction(),
  t("Share of CH4 by volume.", "CH4 体积浓度。", "CH4 の体積濃度。"),
);

export const ch4Recovered = define({
  name: "CN.CH4_RECOVERED",
  summary: t(
    "Methane recovered and burned on site or supplied to others, in tCH4 (not CO2e).",
    "回收自用或外供第三方的 CH4 量（tCH4，非 CO2 当量）。",
    "回収して自家利用または外部供給したメタン量（tCH4、CO2 換算前）。",
  ),
  source: { standard: GUIDELINE, clause: "eq. 10 and 11", check: "report" },
  equation: ["CH4 = Σ use × volume × ch4 × 7.17"],
  unit: "tCH4",
  keywords: ["biogas", "沼气", "バイオガス"],
  args: {
    volume: range(gasVolume, t("Gas recovered.", "回收的甲烷气体积。", "回収したガスの量。")),
    ch4: methaneShare,
    use: range(
      orKey(oxidationRate, choice({ self_use: ["自用"], supplied: ["外供"] })),
      t(
        '"self_use" (burned on site, 99%), "supplied" (100%), or your own oxidation rate.',
        '"自用"（99%）、"外供"（100%），或实测的氧化系数。',
        '"self_use"（自家燃焼、99%）、"supplied"（外部供給、100%）、または独自の酸化率。',
      ),
    ),
  },
  example: { args: [10, 0.62, "自用"], result: 44.00946 },
  compute(ranges) {
    const CH4 = sumRows(ranges, ({ volume, ch4, use }) => {
      const share = step("use", typeof use === "number" ? use : SHARE_DEDUCTED[use].value);
      return share * volume * ch4 * CH4_DENSITY;
    });
    return step("CH4", CH4);
  },
});

export const ch4Destroyed = define({
  name: "CN.CH4_DESTROYED",
  summary: t(
    "Methane destroyed in a flare, in tCH4 (not CO2e).",
    "火炬销毁的 CH4 量（tCH4，非 CO2 当量）。",
    "フレアで分解したメタン量（tCH4、CO2 換算前）。",
  ),
  source: { standard: GUIDELINE, clause: "eq. 12", check: "report" },
  equation: ["CH4 = efficiency × Σ flow × hours × ch4 / 22.4 × 16 / 1000"],
  unit: "tCH4",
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
  args: {
    flow: range(
      number({ min: 0, unit: "Nm3/h" }),
      t(
        "Gas flow to the flare, in Nm3/h, not 万Nm3.",
        "进入火炬的气体流量，单位为 Nm3/h 而非万Nm3。",
        "フレアへのガス流量（万Nm3 ではなく Nm3/h）。",
      ),
    ),
    ch4: methaneShare,
    efficiency: single(
      fraction(),
      t("Measured mean destruction efficiency.", "实测的平均销毁效率。", "実測の平均分解効率。"),
    ),
    hours: range(
      optional(hours, 1),
      t(
        "Hours that a row covers. The guideline has a row for each hour.",
        "每行代表的小时数；指南为每小时一行。",
        "各行の時間数。指針では 1 時間につき 1 行です。",
      ),
    ),
  },
  example: { args: [120, 0.6, 0.9, 8000], result: 370.285714286 },
  compute({ efficiency, ...ranges }) {
    const sent = sumRows(
      ranges,
      (row) => (((row.flow * row.hours * row.ch4) / MOLAR_VOLUME) * 16) / 1000,
    );
    return step("CH4", efficiency * sent);
  },
});

export const co2Recovered = define({
  name: "CN.CO2_RECOVERED",
  summary: t(
    "CO2 recovered and supplied to others or used as feedstock, in tCO2.",
    "回收外供或用作生产原料的 CO2 量（tCO2）。",
    "回収して外部供給または原料に使用した CO2 量（tCO2）。",
  ),
  source: { standard: GUIDELINE, clause: "eq. 13", check: "report" },
  equation: ["CO2 = Σ volume × purity × 19.77"],
  unit: "tCO2",
  args: {
    volume: range(
      gasVolume,
      t(
        "Gas recovered, a row for each use.",
        "回收的气体体积，每种用途一行。",
        "回収したガスの量（用途ごとに 1 行）。",
      ),
    ),
    purity: range(fraction(), t("Share of CO2 by volume.", "CO2 体积浓度。", "CO2 の体積濃度。")),
  },
  example: { args: [250, 0.995], result: 4917.7875 },
  compute(ranges) {
    const CO2 = sumRows(ranges, ({ volume, purity }) => volume * purity * CO2_DENSITY);
    return step("CO2", CO2);
  },
});
