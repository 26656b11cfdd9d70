import { define, number, optional, single, step, t } from "../../core";
import { measurement, moistureShare } from "./arguments";
import { HJ76 } from "./tables";

const STANDARD_PA = 101_325;
const STANDARD_K = 273;

const stackConditions = {
  barometric_pa: single(
    number({
      min: 50_000,
      max: 110_000,
      unit: "Pa",
      hint: t(
        "Give it in Pa: kPa × 1000, or hPa × 100.",
        "请以 Pa 为单位：kPa × 1000，或 hPa × 100。",
        "Pa で指定してください：kPa × 1000、または hPa × 100。",
      ),
    }),
  ),
  static_pa: single(number({ min: -30_000, max: 30_000, unit: "Pa" })),
  temperature_c: single(number({ min: -50, max: 1200, unit: "°C" })),
};

/** Standard cubic metres in one cubic metre at stack conditions. */
function standardVolume(stack: Record<keyof typeof stackConditions, number>): number {
  const pressure = (stack.barometric_pa + stack.static_pa) / STANDARD_PA;
  return pressure * (STANDARD_K / (STANDARD_K + stack.temperature_c));
}

export const standardConc = define({
  name: "HJ.STANDARD_CONC",
  source: { standard: HJ76, clause: "eq. B1, B2", check: "read" },
  equation: [
    "C = concentration × 101325 / (barometric_pa + static_pa) × (273 + temperature_c) / 273 / (1 − moisture)",
  ],
  unit: "mg/m³",
  args: {
    concentration: single(measurement("mg/m³")),
    ...stackConditions,
    moisture: single(optional(moistureShare, 0)),
  },
  compute: (gas) => step("C", gas.concentration / standardVolume(gas) / (1 - gas.moisture)),
});

export const dryBasis = define({
  name: "HJ.DRY_BASIS",
  source: { standard: HJ76, clause: "eq. B2", check: "read" },
  equation: ["dry = wet_value / (1 − moisture)"],
  args: {
    wet_value: single(measurement()),
    moisture: single(moistureShare),
  },
  compute: ({ wet_value, moisture }) => step("dry", wet_value / (1 - moisture)),
});

export const flow = define({
  name: "HJ.FLOW",
  source: { standard: HJ76, clause: "eq. B12, B13", check: "read" },
  equation: ["Q = 3600 × area × velocity_coefficient × velocity"],
  unit: "m³/h",
  args: {
    area: single(number({ above: 0, unit: "m²" })),
    velocity: single(number({ min: 0, max: 100, unit: "m/s" })),
    velocity_coefficient: single(optional(number({ above: 0 }), 1)),
  },
  compute: ({ area, velocity, velocity_coefficient }) =>
    step("Q", 3600 * area * velocity_coefficient * velocity),
});

export const standardFlow = define({
  name: "HJ.STANDARD_FLOW",
  source: { standard: HJ76, clause: "eq. B14", check: "read" },
  equation: [
    "Q = flow × 273 / (273 + temperature_c) × (barometric_pa + static_pa) / 101325 × (1 − moisture)",
  ],
  unit: "m³/h",
  args: {
    flow: single(measurement("m³/h")),
    ...stackConditions,
    moisture: single(moistureShare),
  },
  compute: (gas) => step("Q", gas.flow * standardVolume(gas) * (1 - gas.moisture)),
});

export const emissionRate = define({
  name: "HJ.EMISSION_RATE",
  source: { standard: HJ76, clause: "eq. B18", check: "read" },
  equation: ["G = concentration × flow × 10⁻⁶"],
  unit: "kg/h",
  args: {
    concentration: single(measurement("mg/m³")),
    flow: single(measurement("m³/h")),
  },
  compute: ({ concentration, flow }) => step("G", (concentration * flow) / 1e6),
});
