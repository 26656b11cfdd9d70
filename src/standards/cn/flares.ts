import {
  choice,
  define,
  fraction,
  number,
  optional,
  orKey,
  range,
  step,
  sumRows,
} from "../../core";
import { CO2_PER_CARBON, MOLAR_VOLUME, gasVolume, hours, oxidationRate } from "./arguments";
import { constants } from "./tables";

/** t/万Nm3, as the two sister guidelines round it. */
const CO2_DENSITY = 19.7;
const CARBON_NUMBERS = { refining: 5, petrochemical: 3 };

export const flareCo2 = define({
  name: "CN.FLARE_CO2",
  source: {
    standard: "NDRC guidelines for oil and gas production and for petrochemicals",
    clause: "flaring (火炬燃烧)",
    check: "single",
  },
  equation: ["CO2 = Σ volume × (carbon × oxidation × 44/12 + co2 × 19.7)"],
  unit: "tCO2",
  args: {
    volume: range(gasVolume),
    carbon: range(number({ min: 0, max: 35, unit: "tC/万Nm3" })),
    co2: range(fraction()),
    oxidation: range(optional(oxidationRate, constants.figure("flare_oxidation"))),
  },
  compute: (ranges) =>
    step(
      "CO2",
      sumRows(
        ranges,
        ({ volume, carbon, co2, oxidation }) =>
          volume * (carbon * oxidation * CO2_PER_CARBON + co2 * CO2_DENSITY),
      ),
    ),
});

export const flareAccidentCo2 = define({
  name: "CN.FLARE_ACCIDENT_CO2",
  source: {
    standard: "NDRC guideline for petrochemicals",
    clause: "accident flaring (事故火炬)",
    check: "single",
  },
  equation: ["CO2 = Σ flow × hours × carbon_number × oxidation × 44 / 22.4 × 10"],
  unit: "tCO2",
  args: {
    flow: range(number({ min: 0, unit: "万Nm3/h" })),
    hours: range(hours),
    carbon_number: range(
      orKey(
        number({ above: 0, max: 12 }),
        choice({ refining: ["石油炼制"], petrochemical: ["石油化工"] }),
      ),
    ),
    oxidation: range(oxidationRate),
  },
  compute(ranges) {
    const CO2 = sumRows(ranges, ({ flow, hours, carbon_number: given, oxidation }) => {
      const atoms = step(
        "carbon_number",
        typeof given === "number" ? given : CARBON_NUMBERS[given],
      );
      return ((flow * hours * atoms * oxidation * 44) / MOLAR_VOLUME) * 10;
    });
    return step("CO2", CO2);
  },
});
