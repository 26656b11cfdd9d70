import { type HelpOf, t } from "../../../core";
import { FLAGS_HELP, LABEL_HELP, READING_RULES, TIMES_HELP } from "./arguments.help";
import { HEADER } from "./totals";
import type * as topic from "./totals";

export const help: HelpOf<typeof topic> = {
  "HJ.TOTALS": {
    summary: t(
      "A table of emissions (t), flue gas volume and capture rate by day, month, quarter or year, from hourly records.",
      "由小时数据按日、月、季或年统计排放量（t）、烟气量和有效数据捕集率。",
      "1 時間値から、日・月・四半期・年ごとの排出量（t）、排ガス量、有効データ取得率の表を作ります。",
    ),
    args: {
      times: TIMES_HELP,
      concentration: t(
        "Hourly dry concentration at standard state, not corrected for O2.",
        "小时实测标干浓度（非折算浓度）。",
        "乾き・標準状態の 1 時間濃度（酸素換算前）。",
      ),
      flow: t(
        "Hourly dry flow at standard state.",
        "小时标干流量。",
        "乾き・標準状態の 1 時間流量。",
      ),
      flags: FLAGS_HELP,
      period: t("What each row covers.", "每行的统计时段。", "各行の集計期間。"),
      label: LABEL_HELP,
    },
    notes: [
      t(
        "Invalid hours add nothing, so the total is too low until you fill them. HJ 75 fills them with the highest hourly emission of the preceding 180, 720 or 2160 valid hours; that rule is unconfirmed and not applied.",
        "无效小时不计入，补遗之前总量偏低。HJ 75 以此前 180、720 或 2160 个有效小时的最大小时排放量补遗；该规则未经确认，本函数不自动补遗。",
        "無効な時間は加算しないため、補完するまで合計は過小です。HJ 75 は直前の有効な 180・720・2160 時間の最大排出量で補完しますが、この規則は未確認で、適用していません。",
      ),
      t(
        "Every hour of the calendar period that is neither valid nor stopped is invalid, with or without a row. HJ 75 wants a capture rate of 75% a quarter; the equation is unconfirmed.",
        "整个日历时段内既非有效也非停运的小时均为无效，无论是否有记录。HJ 75 要求每季度捕集率不低于 75%；其计算式未经确认。",
        "暦の期間内で有効でも停止でもない時間は、行の有無にかかわらず無効です。HJ 75 は四半期ごとに取得率 75% を求めます（計算式は未確認）。",
      ),
      t(
        "Our choices: a negative value counts as 0 and its hour stays valid; a day with under 20 valid hours still adds its mass.",
        "本产品的约定：负值按 0 计，该小时仍为有效；有效小时不足 20 个的日仍计入排放量。",
        "本製品の取り決め：負の値は 0 として数え、その時間は有効のままです。有効時間が 20 未満の日も排出量に含めます。",
      ),
      ...READING_RULES,
    ],
    keywords: ["mass", "排放总量", "総排出量"],
    example: {
      args: [
        [["2026-03-01 00:00"], ["2026-03-01 01:00"], ["2026-03-01 02:00"]],
        [[30], [20], [25]],
        [[500000], [500000], [400000]],
        null,
        "day",
      ],
      result: [HEADER, ["20260301", 0.035, 140, 3, 0, 21, 0.125, 0]],
    },
  },
};
