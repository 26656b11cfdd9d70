import { type HelpOf, t } from "../../core";
import { ITEM_HELP } from "../items.help";
import { UNIT_CLASS_HELP, YEAR_HELP } from "./arguments.help";
import { SPECIAL_CASES } from "./notes.help";
import type * as topic from "./power-allowance";

export const help: HelpOf<typeof topic> = {
  "CETS.PEAK_FACTOR": {
    summary: t(
      "The factor that raises the allowance of a conventional coal unit running below half load.",
      "常规燃煤机组的调峰修正系数，负荷（出力）系数低于 50% 时大于 1。",
      "負荷率が 50% 未満の通常の石炭火力の割当を増やす補正係数。",
    ),
    args: {
      load_factor: t(
        "The year's, from CETS.LOAD_FACTOR.",
        "全年的负荷（出力）系数，见 CETS.LOAD_FACTOR。",
        "年間の負荷率（CETS.LOAD_FACTOR）。",
      ),
      year: YEAR_HELP,
    },
    notes: [
      t(
        "As printed, the factor jumps from 1.10 at 49.99% to 1 at 50%. Rounding the load factor first to two decimals in points, as it is reported, is our choice.",
        "按原文，系数从 49.99% 时的 1.10 跳变为 50% 时的 1。先将负荷（出力）系数按报告要求保留两位小数（百分数）是本产品的约定。",
        "原文どおりでは、係数は 49.99% の 1.10 から 50% の 1 へ不連続に変わります。負荷率を報告時と同じく % の小数 2 桁に先に丸めるのは本製品の取り決めです。",
      ),
    ],
    example: { args: [0.4235, 2025], result: 1.142868 },
  },

  "CETS.POWER_ALLOWANCE": {
    summary: t(
      "The free allowance of one power unit for a year, in tCO2.",
      "一台发电机组的年度配额量（tCO2）。",
      "発電ユニット 1 基の年間の無償割当量（tCO2）。",
    ),
    args: {
      unit_class: UNIT_CLASS_HELP,
      year: YEAR_HELP,
      generation: t(
        "Electricity generated, not supplied.",
        "发电量（不是供电量）。",
        "発電量（送電端ではなく発電端）。",
      ),
      heat: t("Heat supplied.", "供热量。", "供給熱量。"),
      load_factor: t(
        "The year's. Needed for classes I and II, else not read.",
        "全年的负荷（出力）系数。I、II 类机组必须填写，其他类别不读取。",
        "年間の負荷率。区分 I と II では必須、他では読みません。",
      ),
      emissions: t(
        "Verified emissions. Needed for gas, else not read.",
        "经核查排放量。燃气机组必须填写，其他类别不读取。",
        "検証済み排出量。ガス火力では必須、他では読みません。",
      ),
      item: ITEM_HELP,
    },
    notes: [SPECIAL_CASES],
    keywords: ["quota", "配额", "排出枠"],
    example: {
      args: ["I", 2026, 2850000, 1250000, 0.5997],
      result: [
        ["Allowance", 2377415],
        ["Electricity", 2249790],
        ["Heat", 127625],
      ],
    },
  },
};
