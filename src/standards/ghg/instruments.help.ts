import { type HelpOf, t } from "../../core";
import type * as topic from "./instruments";
import { HOW_TO_READ } from "./relative.help";

export const help: HelpOf<typeof topic> = {
  "GHG.UNCERTAINTY_INSTRUMENT": {
    summary: t(
      "Expanded uncertainty (k = 2) of an instrument from its stated errors, as a fraction.",
      "由计量器具的标称误差求扩展不确定度（k = 2，比例）。",
      "計器の公称誤差から求める拡張不確かさ（k = 2、割合）。",
    ),
    args: {
      errors: t(
        "Stated errors, a row for each component. Class 1.0 is 1%.",
        "标称误差，每个分量一行。1.0 级即 1%。",
        "公称誤差（成分ごとに 1 行）。1.0 級は 1% です。",
      ),
      distribution: t(
        '"rectangular" for a maximum permissible error (d = √3), "triangular" (√6), "expanded" for a certificate\'s 95% figure (2), "standard" (1).',
        '"rectangular"：最大允许误差（d = √3）；"triangular"（√6）；"expanded"：证书的 95% 值（2）；"standard"（1）。',
        '"rectangular"：最大許容誤差（d = √3）、"triangular"（√6）、"expanded"：証明書の 95% 値（2）、"standard"（1）。',
      ),
      load: t(
        "Typical reading over full scale, for an error stated as a share of full scale.",
        "常用读数与满量程之比，用于按满量程给出的误差。",
        "通常の指示値 ÷ フルスケール。誤差がフルスケール基準の場合に指定します。",
      ),
      factor: t(
        "Allowance for conditions in service.",
        "考虑使用条件的保守系数。",
        "使用条件を見込む係数。",
      ),
    },
    notes: [
      t(
        'Article 28 lets a maximum permissible error in service stand as the uncertainty: choose "expanded". A calibration result is multiplied by a conservative factor; 2, if nothing better is known, is recalled from the guidance and unconfirmed.',
        '第 28 条允许将使用中的最大允许误差直接作为不确定度，此时选 "expanded"。校准结果须乘以保守系数；无更好依据时取 2，此值凭记忆引自指导文件，未经确认。',
        '第 28 条では使用中の最大許容誤差をそのまま不確かさにできます（"expanded" を選択）。校正結果には保守的な係数を掛けます。他に根拠がなければ 2 という値はガイダンスの記憶によるもので未確認です。',
      ),
    ],
    keywords: [
      "meter",
      "accuracy class",
      "MPE",
      "calibration",
      "仪表",
      "准确度等级",
      "最大允许误差",
    ],
    example: { args: [0.01, "rectangular", 0.6], result: 0.01924500897299 },
  },

  "GHG.TIER": {
    summary: t(
      "The highest EU ETS tier, 1 to 4, that an uncertainty meets; 0 if none.",
      "不确定度所达到的欧盟碳市场最高层级（1 至 4），均未达到时为 0。",
      "不確かさが満たす EU ETS の最高ティア（1～4）。どれも満たさなければ 0。",
    ),
    args: {
      uncertainty: t(
        "Uncertainty of the activity data.",
        "活动数据的不确定度。",
        "活動量の不確かさ。",
      ),
      stream: t(
        'Type of source stream. "fuel" has 7.5%, 5%, 2.5% and 1.5%.',
        '源流类型。"fuel" 的限值为 7.5%、5%、2.5%、1.5%。',
        'ソースストリームの種類。"fuel" の上限は 7.5%、5%、2.5%、1.5% です。',
      ),
    },
    notes: [
      HOW_TO_READ,
      t(
        "A value exactly on a limit meets it. Some streams have fewer than four tiers.",
        "恰好等于限值视为达到。部分源流不足四个层级。",
        "上限ちょうどの値は満たすものとします。ティアが 4 つない種類もあります。",
      ),
    ],
    keywords: ["MRR"],
    example: { args: [0.021], result: 3 },
  },
};
