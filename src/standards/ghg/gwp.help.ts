import { type HelpOf, t } from "../../core";
import type * as topic from "./gwp";

export const help: HelpOf<typeof topic> = {
  "GHG.GWP": {
    summary: t(
      "The 100-year global warming potential of a gas in an IPCC report, in tCO2e/t.",
      "IPCC 评估报告中某气体的 100 年全球变暖潜势（tCO2e/t）。",
      "IPCC 評価報告書によるガスの地球温暖化係数（100 年値、tCO2e/t）。",
    ),
    args: {
      gas: t(
        'A gas, such as "CH4" or "R-134a".',
        '气体，如 "CH4"、"R-134a"。',
        'ガス（例："CH4"、"R-134a"）。',
      ),
      report: t(
        "The assessment report that your regulation prescribes.",
        "适用法规所指定的评估报告。",
        "適用される制度が指定する評価報告書。",
      ),
    },
    notes: [
      t(
        'In AR6 "CH4" is 27.9; the GHG Protocol lists only "CH4_nonfossil" (27.0) and "CH4_fossil" (29.8). SF6 is 24300, though the earlier 25200 is still widespread.',
        'AR6 中 "CH4" 为 27.9；GHG Protocol 只列 "CH4_nonfossil"（27.0）和 "CH4_fossil"（29.8）。SF6 为 24300，早先的 25200 仍很常见。',
        'AR6 の "CH4" は 27.9 です。GHG プロトコルは "CH4_nonfossil"（27.0）と "CH4_fossil"（29.8）のみ掲載しています。SF6 は 24300 ですが、旧値 25200 も広く残っています。',
      ),
      t(
        "AR5 values are those without climate-carbon feedback. HFC-134 and HFC-134a are different gases. The other families keep their own standard's values.",
        "AR5 数值不含气候-碳反馈。HFC-134 与 HFC-134a 是不同的气体。其他系列函数使用各自标准规定的数值。",
        "AR5 の値は気候・炭素フィードバックを含みません。HFC-134 と HFC-134a は別のガスです。他の関数群はそれぞれの規格の値を使います。",
      ),
    ],
    keywords: ["refrigerant", "methane", "制冷剂", "增温潜势", "冷媒"],
    example: { args: ["N2O", "AR5"], result: 265 },
  },
};
