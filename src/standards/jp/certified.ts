import { decimalSum, define, invalid, number, range, round, showCell, step, t } from "../../core";
import { SCHEME } from "./tables";

const KG_PER_TONNE = 1000;

export const certifiedTonnes = define({
  name: "JP.CERTIFIED_TONNES",
  summary: t(
    "The reduction to be certified: kgCO2 added up and rounded down to whole tCO2.",
    "申请认证的减排量：将 kgCO2 合计后向下取整为 tCO2。",
    "グリーンエネルギーCO2削減相当量。kgCO2 を合計し、1 tCO2 未満を切り捨てます。",
  ),
  source: { standard: SCHEME, clause: "認証申請書", check: "recalled" },
  equation: ["total = Σ kg", "tonnes = floor(total / 1000)"],
  unit: "tCO2",
  notes: [
    t(
      "Unconfirmed: the rounding rule is recalled, not checked.",
      "未经确认：取整规则凭记忆，未经核对。",
      "未確認：端数処理の規則は記憶によるもので、照合していません。",
    ),
    t(
      "It rounds once, after adding. If the application lists whole tonnes per facility, call it once per facility.",
      "仅在合计后取整一次。若申请书按设施列出整吨数，请对每个设施分别调用。",
      "切り捨ては合計後に 1 回だけ行います。申請書に設備ごとのトン数を記載する場合は、設備ごとに呼び出してください。",
    ),
  ],
  args: {
    kg: range(
      number({ unit: "kgCO2" }),
      t(
        "Reductions, from JP.POWER_REDUCTION or JP.HEAT_REDUCTION.",
        "减排量，见 JP.POWER_REDUCTION 或 JP.HEAT_REDUCTION。",
        "排出削減量（JP.POWER_REDUCTION または JP.HEAT_REDUCTION）。",
      ),
    ),
  },
  example: { args: [[[683145], [41647.06]]], result: 724 },
  compute({ kg }) {
    const exact = decimalSum(kg.values());
    const total = step("total", exact.toNumber());
    if (total >= 0) return step("tonnes", round(exact.div(KG_PER_TONNE), 0, "floor"));
    const shown = showCell(total);
    throw invalid(
      t(
        `It adds up to ${shown} kgCO2. Only a total of 0 or more can be certified.`,
        `合计为 ${shown} kgCO2。合计不小于 0 才能认证。`,
        `合計が ${shown} kgCO2 です。認証できるのは合計が 0 以上の場合だけです。`,
      ),
      { argument: "kg" },
    );
  },
});
