import {
  compare,
  define,
  invalid,
  number,
  optional,
  showPercent,
  single,
  step,
  t,
} from "../../core";
import { efficiencyKind, missing } from "./arguments";
import { REGULATION, constants, from2026 } from "./tables";

const HEAT_EFFICIENCY = constants.figure("chp_heat_efficiency");
const POWER_EFFICIENCY = constants.figure("chp_electricity_efficiency");
const TJ_PER_MWH = 0.0036;
/** On the net calorific value, a condensing unit can pass 100%. */
const HIGHEST_EFFICIENCY = 1.1;

const someTerajoules = number({ above: 0, unit: "TJ" });

const BOTH_OR_NEITHER = t(
  "Give both heat and electricity, or neither for the default efficiencies.",
  "heat 和 electricity 应同时给出；同时省略则采用缺省效率。",
  "heat と electricity は両方指定するか、両方省略して既定の効率を使ってください。",
);

/** Heat in TJ and electricity in MWh: as given, or by the default efficiencies. */
function outputsOf(fuel: number, heat?: number, electricity?: number): [number, number] {
  if (heat === undefined && electricity === undefined) {
    return [HEAT_EFFICIENCY.value * fuel, (POWER_EFFICIENCY.value * fuel) / TJ_PER_MWH];
  }
  if (heat === undefined) throw missing("heat", BOTH_OR_NEITHER);
  if (electricity === undefined) throw missing("electricity", BOTH_OR_NEITHER);
  const overall = (heat + electricity * TJ_PER_MWH) / fuel;
  if (compare(overall, HIGHEST_EFFICIENCY) <= 0) return [heat, electricity];
  const [shown, most] = [overall, HIGHEST_EFFICIENCY].map(showPercent);
  throw invalid(
    t(
      `heat and electricity come to ${shown} of fuel_input; the most is ${most}. Give heat and fuel_input in TJ, electricity in MWh.`,
      `heat 与 electricity 合计为 fuel_input 的 ${shown}，上限为 ${most}。heat 和 fuel_input 的单位应为 TJ，electricity 应为 MWh。`,
      `heat と electricity の合計が fuel_input の ${shown} です（上限は ${most}）。heat と fuel_input は TJ、electricity は MWh で指定してください。`,
    ),
  );
}

export const chp = define({
  name: "CBAM.CHP",
  source: {
    standard: REGULATION,
    clause: "Annex III C.2.2, eq. 38 to 43",
    check: "read",
    successor: from2026("Annex III A.2.2, eq. 47 to 52"),
  },
  equation: [
    "η_heat = heat / fuel_input",
    "η_el = electricity × 0.0036 / fuel_input",
    "F_heat = (η_heat / ref_heat) / (η_heat / ref_heat + η_el / ref_electricity)",
    "F_el = 1 − F_heat",
    "EF_heat = emissions × F_heat / heat",
    "EF_el = emissions × F_el / electricity",
  ],
  returns: "table",
  args: {
    emissions: single(number({ min: 0, unit: "t CO2" })),
    fuel_input: single(someTerajoules),
    ref_heat: single(efficiencyKind),
    ref_electricity: single(efficiencyKind),
    heat: single(optional(someTerajoules)),
    electricity: single(optional(number({ above: 0, unit: "MWh" }))),
  },
  compute({ emissions, fuel_input, ref_heat, ref_electricity, ...given }) {
    const [heat, electricity] = outputsOf(fuel_input, given.heat, given.electricity);
    const etaHeat = step("η_heat", step("heat", heat) / fuel_input);
    const etaPower = step("η_el", (step("electricity", electricity) * TJ_PER_MWH) / fuel_input);
    const [forHeat, forPower] = [etaHeat / ref_heat, etaPower / ref_electricity];
    const toHeat = step("F_heat", forHeat / (forHeat + forPower));
    // Equal to 1 − F_heat, but keeps its digits where electricity is a tiny part.
    const toPower = step("F_el", forPower / (forHeat + forPower));
    return [
      ["CHP", "Heat", "Electricity"],
      ["Efficiency", etaHeat, etaPower],
      ["Attribution factor", toHeat, toPower],
      ["Emissions (t CO2)", emissions * toHeat, emissions * toPower],
      [
        "Emission factor (t CO2/TJ, t CO2/MWh)",
        step("EF_heat", (emissions * toHeat) / heat),
        step("EF_el", (emissions * toPower) / electricity),
      ],
      ["Fuel input (TJ)", fuel_input * toHeat, fuel_input * toPower],
    ];
  },
});
