import { decimal, define, number, single, step } from "../../core";
import { items } from "../items";
import { verifiedEmissions, year } from "./arguments";
import { PLANS } from "./tables";
import { asReported, roundedDown } from "./whole-tonnes";

const { item, give } = items("Allowance", "Deviation", "Coefficient");

const SLOPE = 0.15;
const MOST_COEFFICIENT = 0.03;
const perTonne = number({ above: 0, max: 10, unit: "tCO2e/t" });

export const intensityAllowance = define({
  name: "CETS.INTENSITY_ALLOWANCE",
  source: { standard: PLANS, clause: "section 3 and the notes to annex 2", check: "read" },
  equation: [
    "Deviation = (balance − intensity) / balance",
    "Coefficient = max(−0.03, min(0.03, 0.15 × Deviation))",
    "Allowance = floor(round(emissions, 0) × (1 + Coefficient))",
  ],
  args: {
    emissions: single(verifiedEmissions),
    intensity: single(perTonne),
    balance: single(perTonne),
    year,
    item,
  },
  returns: "items",
  compute({ emissions, intensity, balance, item }) {
    const base = decimal(balance);
    const gap = base.minus(decimal(intensity));
    // Dividing last keeps a whole allowance whole where the deviation has no end, such as 1/30.
    const gain = gap
      .times(SLOPE)
      .clamp(base.times(-MOST_COEFFICIENT), base.times(MOST_COEFFICIENT));
    const allowance = decimal(asReported(emissions)).times(base.plus(gain)).div(base);
    return give(item, {
      Deviation: step("Deviation", gap.div(base).toNumber()),
      Coefficient: step("Coefficient", gain.div(base).toNumber()),
      Allowance: step("Allowance", roundedDown(allowance)),
    });
  },
});
