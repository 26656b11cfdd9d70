import {
  type Unread,
  choice,
  compare,
  define,
  fraction,
  number,
  optional,
  showPercent,
  single,
  step,
  t,
  unread,
} from "../../core";
import { annexIII, missing } from "./shared";
import { constants } from "./tables";

type Subject = "CEMS" | "CEMS minor" | "PFC factor" | "activity data";

interface Assessment {
  verdict: "meets" | "improve" | "judge" | "fails";
  required?: number;
  recommended?: number;
}

const EMISSIONS_NEEDED = t(
  'It is required for every kind but "PFC factor".',
  '除 "PFC factor" 外均须填写此参数。',
  '"PFC factor" 以外では必須です。',
);

function limit(id: string): number {
  return constants.row(id).figure("value");
}

function against(uncertainty: number, required?: number, recommended?: number): Assessment {
  const misses = (most?: number): boolean => most !== undefined && compare(uncertainty, most) > 0;
  const verdict = misses(required) ? "fails" : misses(recommended) ? "improve" : "meets";
  return { verdict, required, recommended };
}

function ofActivityData(uncertainty: number, emissions: number): Assessment {
  const strictest = limit("u_large_stream");
  if (compare(emissions, limit("large_stream")) > 0)
    return against(uncertainty, undefined, strictest);
  // Unlike the other limits, this one must be undercut.
  const loosest = limit("u_small_stream");
  const tooHigh = compare(uncertainty, loosest) >= 0;
  if (compare(emissions, limit("small_stream")) < 0) {
    return { verdict: tooHigh ? "improve" : "meets", recommended: loosest };
  }
  return { verdict: tooHigh ? "improve" : compare(uncertainty, strictest) > 0 ? "judge" : "meets" };
}

function assess(uncertainty: number, kind: Subject, size: Unread<number | undefined>): Assessment {
  if (kind === "PFC factor") return against(uncertainty, limit("u_pfc_factor"));
  const emissions = size.read();
  if (emissions === undefined) throw missing("emissions", EMISSIONS_NEEDED);
  if (kind === "activity data") return ofActivityData(uncertainty, emissions);
  const required = limit(kind === "CEMS" ? "u_cems" : "u_cems_minor");
  const isLarge = compare(emissions, limit("large_source")) > 0;
  return against(uncertainty, required, isLarge ? limit("u_cems_large") : undefined);
}

export const uncertaintyCheck = define({
  name: "CBAM.UNCERTAINTY_CHECK",
  summary: t(
    "Checks an uncertainty against the required and recommended limits; a table with the verdict and both limits.",
    "对照要求值和建议值检查不确定度，以表格返回结论和两个限值。",
    "不確かさを要求値・推奨値と照合し、判定と両方の限度値を表で返します。",
  ),
  source: annexIII("B.4.4, B.6.5, B.7.1, B.7.2"),
  equation: [
    "required = table(kind)",
    "recommended = table(kind, emissions)",
    "verdict = compare(uncertainty, required, recommended)",
  ],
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
  returns: "table",
  args: {
    uncertainty: single(
      fraction(),
      t(
        "Uncertainty over the period, at 95% confidence.",
        "报告期内的不确定度（95% 置信水平）。",
        "期間全体の不確かさ（信頼水準 95%）。",
      ),
    ),
    kind: single(
      choice({ CEMS: [], "CEMS minor": [], "PFC factor": [], "activity data": [] }),
      t(
        'What is checked. "CEMS minor" is for a minor source or exceptional circumstances: your call.',
        '检查对象。"CEMS minor" 用于次要排放源或特殊情况，由您判断。',
        '照合の対象。"CEMS minor" は小規模な排出源や例外的な事情がある場合に、利用者の判断で使います。',
      ),
    ),
    emissions: unread(
      optional(number({ min: 0, unit: "t CO2e/year" })),
      t(
        'Fossil emissions of that stream or source: required, but not used for "PFC factor".',
        '该源流或排放源的化石排放量：必填，但 "PFC factor" 不使用。',
        'そのソースストリーム・排出源の化石由来排出量。必須ですが、"PFC factor" では使いません。',
      ),
    ),
  },
  example: {
    args: [0.03, "CEMS", 250000],
    result: [
      ["Verdict", "improve"],
      ["Required", 0.075],
      ["Recommended", 0.025],
    ],
  },
  compute({ uncertainty, kind, emissions }) {
    const { verdict, required, recommended } = assess(uncertainty, kind, emissions);
    step("required", required === undefined ? "none" : showPercent(required));
    step("recommended", recommended === undefined ? "none" : showPercent(recommended));
    return [
      ["Verdict", step("verdict", verdict)],
      ["Required", required ?? "none"],
      ["Recommended", recommended ?? "none"],
    ];
  },
});
