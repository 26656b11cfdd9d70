import { number, percent } from "../../core";

/** tCO2 per tC. */
export const CO2_PER_CARBON = 44 / 12;
/** Nm3 per kmol. */
export const MOLAR_VOLUME = 22.4;

export const tonnes = number({ min: 0, unit: "t" });
/** 万Nm3 is 10,000 m3 at 0 °C and 101.325 kPa. */
export const gasVolume = number({ min: 0, unit: "万Nm3" });
/** Up to a leap year. */
export const hours = number({ min: 0, max: 8784, unit: "h" });
export const oxidationRate = percent(50, 100);
