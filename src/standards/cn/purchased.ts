import {
  type Hint,
  type Range,
  amounts,
  define,
  number,
  optional,
  range,
  step,
  sumRows,
  t,
} from "../../core";
import { tonnes } from "./arguments";
import { GUIDELINE, constants } from "./tables";

const NET_EQUATION = "CO2 = Σ (purchased − exported) × factor";

function netCo2(ranges: Record<"purchased" | "factor" | "exported", Range<number>>): number {
  const CO2 = sumRows(ranges, ({ purchased, factor, exported }) => (purchased - exported) * factor);
  return step("CO2", CO2);
}

/** For a factor that is likely in a unit a thousand times smaller. */
function thousandths(unit: string): Hint {
  const advice = t(
    `Divide ${unit} by 1000.`,
    `${unit} 请除以 1000。`,
    `${unit} は 1000 で割ってください。`,
  );
  return (factor) => (factor > 10 ? advice : undefined);
}

const megawattHours = number({ min: 0, unit: "MWh" });

export const electricityCo2 = define({
  name: "CN.ELECTRICITY_CO2",
  source: { standard: GUIDELINE, clause: "eq. 14", check: "report" },
  equation: [NET_EQUATION],
  unit: "tCO2",
  args: {
    purchased: amounts(megawattHours),
    factor: range(number({ min: 0, max: 1.5, unit: "tCO2/MWh", hint: thousandths("gCO2/kWh") })),
    exported: amounts(optional(megawattHours, 0)),
  },
  compute: netCo2,
});

const gigajoules = number({ min: 0, unit: "GJ" });

export const heatCo2 = define({
  name: "CN.HEAT_CO2",
  source: { standard: GUIDELINE, clause: "eq. 15", check: "report" },
  equation: [NET_EQUATION],
  unit: "tCO2",
  args: {
    purchased: amounts(gigajoules),
    factor: range(
      optional(
        number({ min: 0, max: 0.5, unit: "tCO2/GJ", hint: thousandths("kgCO2/GJ") }),
        constants.figure("heat"),
      ),
    ),
    exported: amounts(optional(gigajoules, 0)),
  },
  compute: netCo2,
});

/** The guideline measures heat from water at 20 °C. */
const BASE_TEMPERATURE = 20;
const BASE_ENTHALPY = 83.74;
/** kJ/(kg·K) */
const SPECIFIC_HEAT = 4.1868;

export const hotWaterGj = define({
  name: "CN.HOT_WATER_GJ",
  source: { standard: GUIDELINE, clause: "eq. 16", check: "single" },
  equation: ["GJ = Σ mass × (temperature − 20) × 4.1868 / 1000"],
  unit: "GJ",
  args: {
    mass: range(tonnes),
    temperature: range(number({ min: BASE_TEMPERATURE, max: 350, unit: "°C" })),
  },
  compute(ranges) {
    const GJ = sumRows(
      ranges,
      ({ mass, temperature }) => (mass * (temperature - BASE_TEMPERATURE) * SPECIFIC_HEAT) / 1000,
    );
    return step("GJ", GJ);
  },
});

const PER_KILOGRAM = t(
  "The unit is kJ/kg: multiply GJ/t by 1000, kcal/kg by 4.1868.",
  "单位为 kJ/kg：GJ/t 请乘以 1000，kcal/kg 请乘以 4.1868。",
  "単位は kJ/kg です。GJ/t は 1000 倍、kcal/kg は 4.1868 倍してください。",
);

export const steamGj = define({
  name: "CN.STEAM_GJ",
  source: { standard: GUIDELINE, clause: "eq. 17", check: "report" },
  equation: ["GJ = Σ mass × (enthalpy − 83.74) / 1000"],
  unit: "GJ",
  args: {
    mass: range(tonnes),
    enthalpy: range(number({ min: 2000, max: 4200, unit: "kJ/kg", hint: PER_KILOGRAM })),
  },
  compute(ranges) {
    const GJ = sumRows(ranges, ({ mass, enthalpy }) => (mass * (enthalpy - BASE_ENTHALPY)) / 1000);
    return step("GJ", GJ);
  },
});
