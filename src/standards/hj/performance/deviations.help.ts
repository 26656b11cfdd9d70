import { type HelpOf, t } from "../../../core";
import { FULL_SCALE_HELP } from "../arguments.help";
import type * as topic from "./deviations";
import { GAS_HELP, judgedAs } from "./readings.help";

const WORST = t(
  "The worst is the value of largest magnitude, with its sign.",
  "取绝对值最大者，并保留正负号。",
  "絶対値が最大の値を、符号を付けたまま返します。",
);

export const help: HelpOf<typeof topic> = {
  "HJ.LINEARITY": {
    summary: t(
      "Linearity: the worst error over the gases, as a fraction of full scale.",
      "线性误差：各标准气体中最大的误差，以满量程的比例表示。",
      "直線性：各ガスの誤差のうち最大のもの（フルスケール比）。",
    ),
    args: {
      ...GAS_HELP,
      full_scale: FULL_SCALE_HELP,
    },
    notes: [
      WORST,
      t(
        "The standard uses 20, 40, 60 and 80% of full scale, three readings each; this is not enforced.",
        "标准采用满量程 20%、40%、60%、80% 的气体，各测 3 次；本函数不作强制。",
        "規格ではフルスケールの 20・40・60・80% を各 3 回測定しますが、この関数は強制しません。",
      ),
      judgedAs("linearity", "reference_calibration", "reference_system"),
    ],
    example: {
      args: [
        [[40], [80], [120]],
        [
          [40.5, 40.9, 40.4],
          [81, 80.6, 81.1],
          [118, 117.6, 117.8],
        ],
        200,
      ],
      result: -0.011,
    },
  },

  "HJ.DRIFT": {
    summary: t(
      "Zero or span drift: the worst change over the runs, as a fraction of full scale.",
      "零点漂移或量程漂移：各次测试中最大的变化，以满量程的比例表示。",
      "ゼロ・スパンドリフト：各回の変化のうち最大のもの（フルスケール比）。",
    ),
    args: {
      before: t(
        "Reading at the start of each run.",
        "各次测试的起始读数。",
        "各回の開始時の指示値。",
      ),
      after: t("Reading at the end of each run.", "各次测试的最终读数。", "各回の終了時の指示値。"),
      full_scale: FULL_SCALE_HELP,
    },
    notes: [WORST, judgedAs("lab_drift_24h", "lab_drift_week", "field_drift", "reference_drift")],
    example: { args: [[[0], [0.2], [-0.1]], [[1.1], [-1.6], [0.9]], 200], result: -0.009 },
  },

  "HJ.TEMP_EFFECT": {
    summary: t(
      "Effect of ambient temperature: the worse of the warm and cold steps, as a fraction of full scale.",
      "环境温度变化的影响：高温与低温中较大的变化，以满量程的比例表示。",
      "周囲温度の影響：高温・低温のうち大きい方の変化（フルスケール比）。",
    ),
    args: {
      span_readings: t(
        "Span readings at 25, 35, 25, 15 and 25 °C (particulate: 20, 50, 20, −20, 20 °C).",
        "25、35、25、15、25 °C 下的量程读数（颗粒物：20、50、20、−20、20 °C）。",
        "25、35、25、15、25 °C でのスパン指示値（ばいじんは 20、50、20、−20、20 °C）。",
      ),
      zero_readings: t(
        "Zero readings at the same five steps.",
        "上述五个温度下的零点读数。",
        "同じ 5 段階でのゼロ指示値。",
      ),
      full_scale: FULL_SCALE_HELP,
    },
    notes: [WORST, judgedAs("temperature_effect")],
    example: { args: [[[180, 184, 181, 177, 180]], [[0, 1, 0.2, -0.8, 0.1]], 200], result: 0.013 },
  },

  "HJ.INFLUENCE": {
    summary: t(
      "Effect of a change in sample flow or voltage, or of vibration, as a fraction of full scale.",
      "进样流量、供电电压变化或振动的影响，以满量程的比例表示。",
      "試料流量・電源電圧の変化や振動の影響（フルスケール比）。",
    ),
    args: {
      baseline: t("Readings in normal conditions.", "正常条件下的读数。", "通常条件での指示値。"),
      changed: t("Readings after the change.", "条件改变后的读数。", "条件を変えた後の指示値。"),
      full_scale: FULL_SCALE_HELP,
    },
    notes: [
      t(
        "Call it once for each condition: flow and voltage 10% up and down; zero and span after vibration.",
        "每种条件各算一次：流量和电压各 +10%、−10%；振动后的零点和量程。",
        "条件ごとに計算します：流量と電圧はそれぞれ +10% と −10%、振動後はゼロとスパン。",
      ),
      judgedAs("flow_effect", "voltage_effect", "vibration_effect"),
    ],
    example: { args: [[[180], [180.4], [179.9]], [[181.5], [182], [181.6]], 200], result: 0.008 },
  },

  "HJ.INTERFERENCE": {
    summary: t(
      "The sums of positive and of negative interference, as fractions of full scale.",
      "干扰成分的影响：正干扰之和与负干扰之和，以满量程的比例表示。",
      "干渉成分の影響：正の干渉と負の干渉それぞれの合計（フルスケール比）。",
    ),
    args: {
      zero_readings: t("Readings of zero gas.", "零气的读数。", "ゼロガスの指示値。"),
      readings: t(
        "A row of readings for each interfering gas.",
        "每种干扰气体一行读数。",
        "干渉ガスごとに 1 行の指示値。",
      ),
      full_scale: FULL_SCALE_HELP,
    },
    notes: [
      t(
        "Exactly ±0.5% is left out. Each sum is judged on its own.",
        "恰为 ±0.5% 的不计入。两个和分别判定。",
        "ちょうど ±0.5% は含めません。2 つの合計は別々に判定します。",
      ),
      judgedAs("interference"),
    ],
    keywords: ["cross-sensitivity"],
    example: {
      args: [0.1, [[2.1], [1.1], [-1.5], [0.3], [3.1]], 200],
      result: [
        ["Positive", 0.025],
        ["Negative", -0.008],
      ],
    },
  },
};
