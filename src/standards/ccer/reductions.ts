import {
  amounts,
  boolean,
  decimalSum,
  define,
  fraction,
  number,
  optional,
  range,
  round,
  settledSum,
  single,
  step,
  sumRows,
} from "../../core";
import { fuelFactor, givenTogether, powerFactor, quantity } from "./arguments";
import { METHODOLOGY } from "./tables";

const GJ_PER_TJ = 1000;
const calorificValue = number({ above: 0, unit: "GJ/unit" });

export const projectEmissions = define({
  name: "CCER.PROJECT_EMISSIONS",
  source: { standard: METHODOLOGY, clause: "PE, after eq. 37", check: "recalled" },
  equation: [
    "PE_EL = Σ electricity × ef_elec × (1 + loss)",
    "PE_AF = Σ fuel × ncv / 1000 × ef_fuel or 0",
    "PE = PE_EL + PE_AF",
  ],
  unit: "tCO2",
  args: {
    electricity: range(number({ min: 0, unit: "MWh" })),
    ef_elec: range(powerFactor),
    loss: range(fraction()),
    fuel: amounts(optional(quantity)),
    ncv: range(optional(calorificValue)),
    ef_fuel: range(optional(fuelFactor)),
  },
  compute({ fuel, ncv, ef_fuel, ...power }) {
    const fromPower = sumRows(power, (row) => row.electricity * row.ef_elec * (1 + row.loss));
    const fromFuel = givenTogether(fuel, ncv, ef_fuel)
      ? sumRows(
          { fuel: fuel.as(quantity), ncv: ncv.as(calorificValue), ef_fuel: ef_fuel.as(fuelFactor) },
          (row) => ((row.fuel * row.ncv) / GJ_PER_TJ) * row.ef_fuel,
        )
      : 0;
    return step("PE", step("PE_EL", fromPower) + step("PE_AF", fromFuel));
  },
});

export const reductions = define({
  name: "CCER.REDUCTIONS",
  source: { standard: METHODOLOGY, clause: "ER, after eq. 37", check: "recalled" },
  equation: ["net = Σ baseline − Σ project", "ER = IF(whole, floor(net), net)"],
  unit: "tCO2",
  args: {
    baseline: range(number({ unit: "tCO2" })),
    project: range(number({ min: 0, unit: "tCO2" })),
    whole: single(optional(boolean, false)),
  },
  compute({ baseline, project, whole }) {
    const terms = baseline.values().concat(project.values().map((tonnes) => -tonnes));
    const net = step("net", settledSum(terms));
    return step("ER", whole ? round(decimalSum(terms), 0, "floor") : net);
  },
});
