import {
  decimal,
  decimalSum,
  define,
  number,
  optional,
  range,
  single,
  step,
  sum,
} from "../../core";
import { items } from "../items";
import { sector, verifiedEmissions, year } from "./arguments";
import { PLANS, years } from "./tables";
import { asReported, roundedDown } from "./whole-tonnes";

const { item, give } = items(
  "Position",
  "Obligation",
  "Allowance",
  "Top-up",
  "Offset cap",
  "Offset used",
);

const held = number({ min: 0, unit: "tCO2e" });

export const position = define({
  name: "CETS.POSITION",
  source: { standard: PLANS, clause: "section 3 and the notes to annex 2", check: "read" },
  equation: [
    "Obligation = Σ reported",
    "allocated = Σ allowances",
    "Top_up = max(0, floor((1 − shortfall_cap) × Obligation − allocated))",
    "Allowance = allocated + Top_up or allocated",
    "Offset_cap = floor(offset_share × Obligation)",
    "Offset_used = min(ccer, Offset_cap)",
    "Position = Allowance + other + Offset_used − Obligation",
  ],
  args: {
    sector,
    year,
    emissions: range(verifiedEmissions),
    allowances: range(held),
    other: single(optional(number({ unit: "tCO2e" }), 0)),
    ccer: single(optional(held, 0)),
    item,
  },
  returns: "items",
  compute({ sector, year, emissions, allowances, other, ccer, item }) {
    const rules = years.row(sector, year);
    const obligation = step(
      "Obligation",
      sum(step("reported", emissions.values().map(asReported))),
    );
    const allocated = decimalSum(allowances.values());
    step("allocated", allocated.toNumber());
    let topUp = 0;
    if (rules.number("shortfall_cap") !== undefined) {
      const covered = decimal(1).minus(step("shortfall_cap", rules.figure("shortfall_cap")));
      topUp = step("Top_up", Math.max(0, roundedDown(covered.times(obligation).minus(allocated))));
    }
    const allowance = allocated.plus(topUp);
    const cap = roundedDown(
      decimal(step("offset_share", rules.figure("offset_cap"))).times(obligation),
    );
    const used = Math.min(ccer, cap);
    return give(item, {
      Obligation: obligation,
      "Top-up": topUp,
      Allowance: step("Allowance", allowance.toNumber()),
      "Offset cap": step("Offset_cap", cap),
      "Offset used": step("Offset_used", used),
      Position: step("Position", allowance.plus(decimalSum([other, used, -obligation])).toNumber()),
    });
  },
});
