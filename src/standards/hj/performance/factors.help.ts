import { type HelpOf, t } from "../../../core";
import type * as topic from "./factors";

export const help: HelpOf<typeof topic> = {
  "HJ.STAT_FACTOR": {
    summary: t(
      "The factor t, v or u of table 2, for confidence and tolerance intervals.",
      "表 2 中计算置信区间和允许区间所用的系数 t、v 或 u。",
      "表 2 の係数 t、v、u（信頼区間・許容区間用）。",
    ),
    args: {
      factor: t("Which factor.", "系数名称。", "係数の種類。"),
      n: t(
        "Degrees of freedom for t and v; number of pairs for u.",
        "t 和 v 为自由度，u 为数据对个数。",
        "t と v では自由度、u ではデータの組数。",
      ),
    },
    notes: [
      t(
        "A printed figure is returned as printed. Others are computed and rounded, never interpolated: t is Student's 0.975 quantile; v is √(n/χ²) at the lower 0.05 quantile; u solves Φ(1/√n + u) − Φ(1/√n − u) = 0.75.",
        "表中已有的数值按原样返回，其余经计算后修约，不作内插：t 为 t 分布的 0.975 分位数；v 为 √(n/χ²)，χ² 取下侧 0.05 分位数；u 满足 Φ(1/√n + u) − Φ(1/√n − u) = 0.75。",
        "表にある値はそのまま返し、それ以外は補間せず計算して丸めます。t は t 分布の 0.975 分位点、v は √(n/χ²)（χ² は下側 0.05 分位点）、u は Φ(1/√n + u) − Φ(1/√n − u) = 0.75 の解です。",
      ),
      t(
        "The table misprints u for 8 pairs: 1.233 where the equation gives 1.222.",
        "表中 n = 8 的 u 值有误：印为 1.233，按公式应为 1.222。",
        "表の n = 8 の u は誤植です（1.233。式では 1.222）。",
      ),
    ],
    keywords: ["Student", "t值"],
    example: { args: ["t", 8], result: 2.306 },
  },
};
