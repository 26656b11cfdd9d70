import { type HelpOf, t } from "../../core";
import type * as topic from "./uncertainty";

export const help: HelpOf<typeof topic> = {
  "CBAM.UNCERTAINTY_CHECK": {
    summary: t(
      "Checks an uncertainty against the required and recommended limits; a table with the verdict and both limits.",
      "对照要求值和建议值检查不确定度，以表格返回结论和两个限值。",
      "不確かさを要求値・推奨値と照合し、判定と両方の限度値を表で返します。",
    ),
    args: {
      uncertainty: t(
        "Uncertainty over the period, at 95% confidence.",
        "报告期内的不确定度（95% 置信水平）。",
        "期間全体の不確かさ（信頼水準 95%）。",
      ),
      kind: t(
        'What is checked. "CEMS minor" is for a minor source or exceptional circumstances: your call.',
        '检查对象。"CEMS minor" 用于次要排放源或特殊情况，由您判断。',
        '照合の対象。"CEMS minor" は小規模な排出源や例外的な事情がある場合に、利用者の判断で使います。',
      ),
      emissions: t(
        'Fossil emissions of that stream or source: required, but not used for "PFC factor".',
        '该源流或排放源的化石排放量：必填，但 "PFC factor" 不使用。',
        'そのソースストリーム・排出源の化石由来排出量。必須ですが、"PFC factor" では使いません。',
      ),
    },
    notes: [
      t(
        '"fails" misses the required limit, "improve" only the recommended one. Activity data below 10,000 t should be under 7.5%, not on it. The EU ETS tiers do not apply.',
        '"fails" 表示未达到要求值，"improve" 表示仅未达到建议值。排放低于 10,000 t 的活动数据建议小于（不含）7.5%。EU ETS 的层级不适用。',
        '"fails" は要求値の未達、"improve" は推奨値だけの未達です。10,000 t 未満の活動量は 7.5% 未満が推奨値です。EU ETS のティアは適用されません。',
      ),
      t(
        'For activity data from 10,000 to 500,000 t the regulation asks only for an uncertainty in proportion to the emissions. Our choice there: "meets" up to 1.5%, "improve" from 7.5%, "judge" between.',
        '对排放 10,000 至 500,000 t 的活动数据，法规只要求不确定度与排放量相称。本产品的约定：不超过 1.5% 为 "meets"，7.5% 及以上为 "improve"，其间为 "judge"（需自行判断）。',
        '10,000～500,000 t の活動量について、規則は排出量に見合った不確かさを求めるだけです。本製品の取り決めでは 1.5% 以下が "meets"、7.5% 以上が "improve"、その間は "judge"（要判断）です。',
      ),
    ],
    example: {
      args: [0.03, "CEMS", 250000],
      result: [
        ["Verdict", "improve"],
        ["Required", 0.075],
        ["Recommended", 0.025],
      ],
    },
  },
};
