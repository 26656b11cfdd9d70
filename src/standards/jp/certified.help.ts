import { type HelpOf, t } from "../../core";
import type * as topic from "./certified";

export const help: HelpOf<typeof topic> = {
  "JP.CERTIFIED_TONNES": {
    summary: t(
      "The reduction to be certified: kgCO2 added up and rounded down to whole tCO2.",
      "申请认证的减排量：将 kgCO2 合计后向下取整为 tCO2。",
      "グリーンエネルギーCO2削減相当量。kgCO2 を合計し、1 tCO2 未満を切り捨てます。",
    ),
    args: {
      kg: t(
        "Reductions, from JP.POWER_REDUCTION or JP.HEAT_REDUCTION.",
        "减排量，见 JP.POWER_REDUCTION 或 JP.HEAT_REDUCTION。",
        "排出削減量（JP.POWER_REDUCTION または JP.HEAT_REDUCTION）。",
      ),
    },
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
    example: { args: [[[683145], [41647.06]]], result: 724 },
  },
};
