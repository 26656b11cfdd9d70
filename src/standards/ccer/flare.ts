import {
  define,
  invalid,
  mapRows,
  number,
  optional,
  range,
  single,
  step,
  sum,
  t,
} from "../../core";
import { checkYears, efficiencyKind, fuelFactor, quantity, yearsOf } from "./arguments";
import { METHODOLOGY, defaults } from "./tables";

const NOTHING_FLARED = t(
  "It adds up to 0, but must be above 0. If no gas was flared, leave this term out.",
  "合计为 0，但应大于 0。若没有废气送火炬燃烧，请不计此项。",
  "合計が 0 ですが、0 より大きい必要があります。フレア処理がなかった場合、この項は計上しません。",
);

export const beFlare = define({
  name: "CCER.BE_FLARE",
  source: { standard: METHODOLOGY, clause: "eq. 27 to 31", check: "read" },
  equation: [
    "Q_gas = gas − max(gas_baseline)",
    "SF = Σ support / Σ flared",
    "BE_flst = Q_gas × SF / boiler_efficiency × ef_fuel",
  ],
  unit: "tCO2",
  args: {
    gas: single(quantity),
    gas_baseline: range(quantity),
    support: range(number({ min: 0, unit: "TJ" })),
    flared: range(quantity),
    ef_fuel: single(fuelFactor),
    boiler_efficiency: single(optional(efficiencyKind, defaults.figure("heat_efficiency"))),
  },
  compute({ gas, gas_baseline, support, flared, ef_fuel, boiler_efficiency }) {
    const highest = yearsOf(gas_baseline).reduce((a, b) => Math.max(a, b));
    const years = mapRows({ support, flared }, (year) => year);
    checkYears(years.length, support.length > 1 ? support.name : flared.name);
    const totalFlared = sum(years.map((year) => year.flared));
    if (totalFlared === 0) throw invalid(NOTHING_FLARED, { argument: "flared" });
    const SF = step("SF", sum(years.map((year) => year.support)) / totalFlared);
    return step("BE_flst", ((step("Q_gas", gas - highest) * SF) / boiler_efficiency) * ef_fuel);
  },
});
