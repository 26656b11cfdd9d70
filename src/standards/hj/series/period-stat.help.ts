import { type HelpOf, t } from "../../../core";
import { FLAGS_HELP, READING_RULES, TIMES_HELP } from "./arguments.help";
import type * as topic from "./period-stat";

export const help: HelpOf<typeof topic> = {
  "HJ.PERIOD_STAT": {
    summary: t(
      "One statistic of hourly records for each hour, day, month, quarter or year that you list.",
      "由小时数据计算所列各小时、日、月、季或年的一项统计量。",
      "指定した時間・日・月・四半期・年ごとに、1 時間値の統計量を 1 つ求めます。",
    ),
    args: {
      statistic: t(
        "mean, emission (t), rate (kg/h), volume (10⁴ m³), capture, or the hours that are valid, invalid or above the limit.",
        "mean 平均值、emission 排放量（t）、rate 排放速率（kg/h）、volume 烟气量（10⁴ m³）、capture 捕集率，或 valid 有效、invalid 无效、above 超标的小时数。",
        "mean 平均、emission 排出量（t）、rate 排出速度（kg/h）、volume 排ガス量（10⁴ m³）、capture 取得率、または valid 有効・invalid 無効・above 基準超過の時間数。",
      ),
      starts: t(
        "One column: the start of each period.",
        "一列：各时段的起点。",
        "各期間の開始時刻の列。",
      ),
      lengths: t(
        "hour, day, month, quarter or year: one for all, or one beside each start.",
        "小时、日、月、季或年：可共用一个，或与各起点一一对应。",
        "時間・日・月・四半期・年。共通で 1 つ、または開始時刻ごとに指定します。",
      ),
      times: TIMES_HELP,
      values: t(
        "Hourly values beside the times; for a volume, the flow.",
        "与时间列对应的小时值；计算烟气量时为流量。",
        "時刻に対応する 1 時間値。排ガス量では流量です。",
      ),
      flow: t(
        "Hourly dry flow at standard state. If given, an hour is valid only with it.",
        "小时标干流量。给出时，流量有效的小时才算有效。",
        "乾き・標準状態の 1 時間流量。指定すると、流量も有効な時間だけが有効です。",
      ),
      limit: t(
        "For above: the emission limit. Equal is not above.",
        "用于 above：排放限值。等于限值不算超标。",
        "above で使う排出基準。等しい場合は超過としません。",
      ),
      flags: FLAGS_HELP,
    },
    notes: [
      t(
        "Means follow HJ.DAILY, HJ.MONTHLY and HJ.ANNUAL; a quarter's takes any valid month (our choice). The rest follow HJ.TOTALS. A period without a figure gives its class, such as F or Md, and one without a row is empty.",
        "均值同 HJ.DAILY、HJ.MONTHLY 和 HJ.ANNUAL；季均值有一个有效月即可（本产品的约定）。其余同 HJ.TOTALS。没有数值的时段返回其类别（如 F、Md），没有记录的时段为空。",
        "平均は HJ.DAILY、HJ.MONTHLY、HJ.ANNUAL に従い、四半期は有効な月が 1 つあれば求めます（本製品の取り決め）。その他は HJ.TOTALS に従います。値のない期間は区分（F、Md など）、行のない期間は空です。",
      ),
      ...READING_RULES,
    ],
    keywords: ["report", "exceedance", "报表", "超标小时"],
    example: {
      args: [
        "emission",
        [["2026-03-01"], ["2026-03-02"]],
        "day",
        [["2026-03-01 00:00"], ["2026-03-01 01:00"], ["2026-03-02 00:00"]],
        [[30], [20], ["D"]],
        [[500000], [500000], [400000]],
      ],
      result: [[0.025], ["Md"]],
    },
  },
};
