import { decimalSum, define, invalid, number, range, round, showCell, step, t } from "../../core";
import { SCHEME } from "./tables";

const KG_PER_TONNE = 1000;

export const certifiedTonnes = define({
  name: "JP.CERTIFIED_TONNES",
  source: { standard: SCHEME, clause: "認証申請書", check: "recalled" },
  equation: ["total = Σ kg", "tonnes = floor(total / 1000)"],
  unit: "tCO2",
  args: {
    kg: range(number({ unit: "kgCO2" })),
  },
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
