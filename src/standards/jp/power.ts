import {
  type Fault,
  amounts,
  asShown,
  compare,
  define,
  invalid,
  number,
  range,
  step,
  sumRows,
  t,
} from "../../core";
import { POWER_FACTOR, auxiliary, biomass_ratio, kilowattHours, withoutGaps } from "./arguments";
import { SCHEME } from "./tables";

const sold = amounts(kilowattHours);

function oversold(kilowattHoursSold: number, generated: number): Fault {
  const most = asShown(generated);
  return invalid(
    t(
      `It must not exceed generated, ${most} kWh.`,
      `不应超过 generated（${most} kWh）。`,
      `generated（${most} kWh）以下にしてください。`,
    ),
    { argument: "sold", got: kilowattHoursSold },
  );
}

export const selfConsumed = define({
  name: "JP.SELF_CONSUMED",
  source: { standard: SCHEME, clause: "P003-3, E_BC", check: "read" },
  equation: ["E_C = Σ (generated − sold − auxiliary)"],
  unit: "kWh",
  args: {
    generated: amounts(kilowattHours),
    sold,
    auxiliary,
  },
  compute(periods) {
    const consumed = sumRows(periods, (row) => {
      if (compare(row.sold, row.generated) > 0) throw oversold(row.sold, row.generated);
      return row.generated - row.sold - row.auxiliary;
    });
    return step("E_C", consumed);
  },
});

export const powerReduction = define({
  name: "JP.POWER_REDUCTION",
  source: { standard: SCHEME, clause: "P001 to P005, EM", check: "read" },
  equation: ["EM = Σ (sold + self_consumed) × biomass_ratio × cef"],
  unit: "kgCO2",
  args: {
    sold,
    self_consumed: amounts(number({ unit: "kWh" })),
    cef: range(number(POWER_FACTOR)),
    biomass_ratio,
  },
  compute(periods) {
    const reduction = sumRows(
      { ...periods, biomass_ratio: withoutGaps(periods.biomass_ratio) },
      (row) => (row.sold + row.self_consumed) * row.biomass_ratio * row.cef,
    );
    return step("EM", reduction);
  },
});
