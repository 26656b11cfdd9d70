import { type Range, define, number, optional, range, single, step, sum } from "../../core";
import { GUIDELINE, constants } from "./tables";

const co2 = number({ min: 0, unit: "tCO2" });
const netCo2 = number({ unit: "tCO2" });
const methane = number({ min: 0, unit: "tCH4" });

function totalOf(part: Range<number>): number {
  return step(part.name, sum(part.values()));
}

export const total = define({
  name: "CN.TOTAL",
  source: { standard: GUIDELINE, clause: "eq. 1", check: "single" },
  equation: [
    "E = combustion + carbonate + (wastewater_ch4 − ch4_recovered) × gwp − co2_recovered + electricity + heat",
  ],
  unit: "tCO2e",
  args: {
    combustion: range(co2),
    carbonate: range(co2),
    wastewater_ch4: range(methane),
    ch4_recovered: range(methane),
    co2_recovered: range(co2),
    electricity: range(netCo2),
    heat: range(netCo2),
    gwp: single(
      optional(number({ min: 1, max: 100, unit: "tCO2e/tCH4" }), constants.figure("gwp_ch4")),
    ),
  },
  compute(parts) {
    const E = sum([
      totalOf(parts.combustion),
      totalOf(parts.carbonate),
      (totalOf(parts.wastewater_ch4) - totalOf(parts.ch4_recovered)) * parts.gwp,
      -totalOf(parts.co2_recovered),
      totalOf(parts.electricity),
      totalOf(parts.heat),
    ]);
    return step("E", E);
  },
});
