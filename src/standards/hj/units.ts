import {
  type Row,
  choice,
  compare,
  define,
  figureOf,
  number,
  optional,
  orKey,
  round,
  single,
  step,
  t,
} from "../../core";
import { measurement } from "./arguments";
import { HJ76, decimals, molarMasses } from "./tables";

/** L/mol at standard state. */
const MOLAR_VOLUME = 22.4;
const MOLAR_MASS = "molar_mass_g_per_mol";
const M_NO = molarMasses.figure("NO", MOLAR_MASS);
const M_NO2 = molarMasses.figure("NO2", MOLAR_MASS);

const gas = single(
  orKey(number({ min: 1, max: 500, unit: "g/mol" }), molarMasses.key(t("a gas", "气体", "ガス"))),
);

export const ppmToMg = define({
  name: "HJ.PPM_TO_MG",
  source: { standard: HJ76, clause: "eq. B3", check: "read" },
  equation: ["C = ppm × M / 22.4"],
  unit: "mg/m³",
  args: {
    ppm: single(measurement("μmol/mol")),
    gas,
  },
  compute: ({ ppm, gas }) => step("C", (ppm * step("M", figureOf(gas, MOLAR_MASS))) / MOLAR_VOLUME),
});

export const mgToPpm = define({
  name: "HJ.MG_TO_PPM",
  source: { standard: HJ76, clause: "eq. B3", check: "read" },
  equation: ["ppm = concentration × 22.4 / M"],
  unit: "μmol/mol",
  args: {
    concentration: single(measurement("mg/m³")),
    gas,
  },
  compute: ({ concentration, gas }) =>
    step("ppm", (concentration * MOLAR_VOLUME) / step("M", figureOf(gas, MOLAR_MASS))),
});

export const noxAsNo2 = define({
  name: "HJ.NOX_AS_NO2",
  source: { standard: HJ76, clause: "eq. B4, B5", check: "read" },
  equation: ["NOx_from_mg = no × M_NO2 / M_NO + no2", "NOx_from_ppm = (no + no2) × M_NO2 / 22.4"],
  unit: "mg/m³",
  args: {
    no: single(measurement()),
    no2: single(measurement()),
    unit: single(optional(choice({ "mg/m3": [], ppm: ["μmol/mol", "umol/mol"] }), "mg/m3")),
  },
  compute({ no, no2, unit }) {
    const mass = step("M_NO2", M_NO2.value);
    if (unit === "ppm") return step("NOx_from_ppm", ((no + no2) * mass) / MOLAR_VOLUME);
    return step("NOx_from_mg", (no * mass) / step("M_NO", M_NO.value) + no2);
  },
});

export const equivalentConc = define({
  name: "HJ.EQUIVALENT_CONC",
  source: { standard: HJ76, clause: "eq. F1", check: "read" },
  equation: ["C = concentration × cell_length_cm / (100 × path_length_m)"],
  args: {
    concentration: single(measurement()),
    cell_length_cm: single(number({ above: 0, unit: "cm" })),
    path_length_m: single(number({ above: 0, unit: "m" })),
  },
  compute: ({ concentration, cell_length_cm, path_length_m }) =>
    step("C", (concentration * cell_length_cm) / (100 * path_length_m)),
});

export function decimalsFor(value: number, quantity: Row): number {
  const isLarge =
    quantity.number("threshold") !== undefined &&
    compare(Math.abs(value), quantity.figure("threshold")) > 0;
  return quantity.figure(isLarge ? "decimals_above_threshold" : "decimals");
}

export const roundForReport = define({
  name: "HJ.ROUND",
  source: { standard: HJ76, clause: "table B.1", check: "read" },
  equation: ["decimals = table(quantity)", "rounded = round_half_even(value, decimals)"],
  args: {
    value: single(number()),
    quantity: single(decimals.key(t("a reported quantity", "报表参数", "報告項目"))),
  },
  compute: ({ value, quantity }) =>
    step("rounded", round(value, step("decimals", decimalsFor(value, quantity)), "half_even")),
});
