import { type HelpOf, t } from "../../core";
import type * as topic from "./monte-carlo";
import { CLAUSES_UNCONFIRMED } from "./relative";
import { HOW_TO_READ } from "./relative.help";

export const help: HelpOf<typeof topic> = {
  "GHG.MONTE_CARLO": {
    summary: t(
      "Simulates a sum of products. Spills the estimate, mean, standard deviation, 95% interval and relative uncertainty.",
      "用蒙特卡洛法模拟乘积之和，溢出估计值、均值、标准差、95% 区间和相对不确定度。",
      "積の和をモンテカルロ法で模擬し、推定値・平均・標準偏差・95% 区間・相対不確かさをスピルします。",
    ),
    args: {
      values: t(
        "A block: the cells of a row are multiplied and the rows are added. Blanks are left out.",
        "数据区域：同一行各单元格相乘，各行相加；空白不计。",
        "範囲：行内のセルを掛け、各行を足します。空白は除きます。",
      ),
      uncertainties: t(
        "A block of the same shape, or one value for all; 0 for a constant.",
        "形状相同的区域，或一个通用的值；常数填 0。",
        "同じ形の範囲、または共通の値 1 つ。定数は 0。",
      ),
      distributions: t(
        "Distribution of each cell, or of all.",
        "各单元格的分布，或一个通用的分布。",
        "セルごと、または共通の分布。",
      ),
      trials: t("Number of trials.", "模拟次数。", "試行回数。"),
      seed: t("Seed of the random numbers.", "随机数种子。", "乱数のシード。"),
      links: t(
        "Labels. Cells with the same label are one quantity, drawn once in a trial, such as a factor used in several rows.",
        "关联标记。标记相同的单元格视为同一个量，每次模拟只抽样一次，如多行共用的排放因子。",
        "リンク名。同じ名前のセルは 1 つの量として試行ごとに 1 回だけ抽出します（複数行で使う係数など）。",
      ),
    },
    notes: [
      HOW_TO_READ,
      t(
        "Each draw has the cell's value as its mean and is not truncated. lower and upper are (percentile − mean) / |mean|.",
        "每次抽样的均值等于单元格的值，且不作截断。lower 和 upper 为（百分位数 − 均值）/ |均值|。",
        "各抽出の平均はセルの値に等しく、切り捨てはしません。lower と upper は（パーセンタイル − 平均）/ |平均| です。",
      ),
      t(
        "The same arguments give the same result in every release. Trials × filled cells may be at most 50 million.",
        "参数相同时，各版本的结果都相同。模拟次数 × 已填单元格数不得超过 5000 万。",
        "引数が同じなら、どの版でも同じ結果になります。試行回数 × 入力済みセル数は 5000 万までです。",
      ),
      CLAUSES_UNCONFIRMED,
    ],
    keywords: ["Monte Carlo", "simulation", "蒙特卡罗"],
    example: {
      args: [
        [
          [500, 3.1],
          [700, 2.2],
        ],
        [
          [0.02, 0.05],
          [0.015, 0.1],
        ],
      ],
      result: [["estimate", 3090]],
    },
  },
};
