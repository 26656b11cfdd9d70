import {
  type Input,
  Range,
  Unread,
  choice,
  define,
  invalid,
  label,
  mean,
  number,
  optional,
  range,
  settledSum,
  single,
  standardDeviation,
  step,
  t,
} from "../../core";
import { CLAUSES_UNCONFIRMED, HOW_TO_READ, IPCC_GUIDELINES, relativeUncertainty } from "./relative";
import { type Model, readModel, runTrials } from "./sampling";

const anyNumber = number();
const distribution = optional(
  choice({ normal: [], lognormal: [], uniform: ["rectangular"], triangular: [] }),
  "normal",
);
const trialCount = optional(number({ whole: true, min: 1000, max: 1_000_000 }), 10_000);
const seedNumber = optional(number({ whole: true, min: 0, max: 2 ** 32 - 1 }), 1);
const link = optional(label);

/**
 * The totals that GHG.MONTE_CARLO summarises for these arguments, in the order drawn,
 * for a histogram. Throws a Fault for bad input.
 */
export function simulate(
  values: Input,
  uncertainties: Input,
  trials?: number,
  seed?: number,
): Float64Array {
  const count = new Unread(trials, trialCount, { argument: "trials" }).read();
  const start = new Unread(seed, seedNumber, { argument: "seed" }).read();
  const blocks = {
    values: Range.of("values", anyNumber, values),
    uncertainties: Range.of("uncertainties", relativeUncertainty, uncertainties),
    distributions: Range.of("distributions", distribution, null),
    links: Range.of("links", link, null),
  };
  return runTrials(readModel(blocks, count), count, start);
}

function estimateOf({ quantities, terms }: Model): number {
  const productOf = (factors: number[]): number =>
    factors.reduce((product, at) => product * quantities[at].value, 1);
  return settledSum(terms.map(productOf));
}

/** As Excel's PERCENTILE.INC, for a share below 1. */
function percentile(sorted: Float64Array, share: number): number {
  const position = share * (sorted.length - 1);
  const below = Math.floor(position);
  return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
}

function nonZero(total: number): number {
  if (total !== 0) return total;
  throw invalid(
    t(
      "The rows add up to 0, which has no relative uncertainty.",
      "各行合计为 0，无法计算相对不确定度。",
      "各行の合計が 0 のため、相対不確かさを求められません。",
    ),
    { argument: "values" },
  );
}

export const monteCarlo = define({
  name: "GHG.MONTE_CARLO",
  summary: t(
    "Simulates a sum of products. Spills the estimate, mean, standard deviation, 95% interval and relative uncertainty.",
    "用蒙特卡洛法模拟乘积之和，溢出估计值、均值、标准差、95% 区间和相对不确定度。",
    "積の和をモンテカルロ法で模擬し、推定値・平均・標準偏差・95% 区間・相対不確かさをスピルします。",
  ),
  source: { standard: IPCC_GUIDELINES, clause: "approach 2", check: "recalled" },
  equation: [
    "estimate = Σ_rows Π_cells values",
    "mean = average(Σ_rows Π_cells draw(values, uncertainties, distributions), trials, seed)",
    "uncertainty = (p97_5 − p2_5) / 2 / |mean|",
  ],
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
  returns: "table",
  args: {
    values: range(
      anyNumber,
      t(
        "A block: the cells of a row are multiplied and the rows are added. Blanks are left out.",
        "数据区域：同一行各单元格相乘，各行相加；空白不计。",
        "範囲：行内のセルを掛け、各行を足します。空白は除きます。",
      ),
    ),
    uncertainties: range(
      relativeUncertainty,
      t(
        "A block of the same shape, or one value for all; 0 for a constant.",
        "形状相同的区域，或一个通用的值；常数填 0。",
        "同じ形の範囲、または共通の値 1 つ。定数は 0。",
      ),
    ),
    distributions: range(
      distribution,
      t(
        "Distribution of each cell, or of all.",
        "各单元格的分布，或一个通用的分布。",
        "セルごと、または共通の分布。",
      ),
    ),
    trials: single(trialCount, t("Number of trials.", "模拟次数。", "試行回数。")),
    seed: single(seedNumber, t("Seed of the random numbers.", "随机数种子。", "乱数のシード。")),
    links: range(
      link,
      t(
        "Labels. Cells with the same label are one quantity, drawn once in a trial, such as a factor used in several rows.",
        "关联标记。标记相同的单元格视为同一个量，每次模拟只抽样一次，如多行共用的排放因子。",
        "リンク名。同じ名前のセルは 1 つの量として試行ごとに 1 回だけ抽出します（複数行で使う係数など）。",
      ),
    ),
  },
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
  compute({ trials, seed, ...blocks }) {
    const model = readModel(blocks, trials);
    const estimate = step("estimate", nonZero(estimateOf(model)));
    const sorted = runTrials(model, trials, seed).sort();
    // Measured from the median, trials that are all alike have a spread of exactly 0.
    const median = percentile(sorted, 0.5);
    const offsets = sorted.map((total) => total - median);
    const centre = step("mean", nonZero(median + mean(offsets)));
    const low = step("p2_5", percentile(sorted, 0.025));
    const high = step("p97_5", percentile(sorted, 0.975));
    const size = Math.abs(centre);
    return [
      ["estimate", estimate],
      ["mean", centre],
      ["sd", standardDeviation(offsets)],
      ["p2.5", low],
      ["p97.5", high],
      ["lower", (low - centre) / size],
      ["upper", (high - centre) / size],
      ["uncertainty", step("uncertainty", (high - low) / 2 / size)],
    ];
  },
});
