import { define, figureOf, fraction, number, orKey, range, step, sumRows } from "../../core";
import { tonnes } from "./arguments";
import { GUIDELINE, carbonateKey } from "./tables";

export const carbonateCo2 = define({
  name: "CN.CARBONATE_CO2",
  source: { standard: GUIDELINE, clause: "eq. 5", check: "report" },
  equation: ["CO2 = Σ amount × factor × purity"],
  unit: "tCO2",
  args: {
    amount: range(tonnes),
    factor: range(orKey(number({ above: 0, max: 1, unit: "tCO2/t" }), carbonateKey)),
    purity: range(fraction()),
  },
  compute(ranges) {
    const CO2 = sumRows(
      ranges,
      ({ amount, factor, purity }) =>
        amount * step("factor", figureOf(factor, "co2_t_per_t")) * purity,
    );
    return step("CO2", CO2);
  },
});
