/** Allowances are whole tonnes, and are rounded in decimal. */
import { type Decimal, round } from "../../core";

/** Verified emissions, as they are reported. */
export function asReported(emissions: number): number {
  return Number.isInteger(emissions) ? emissions : round(emissions, 0, "half_up");
}

export function roundedDown(tonnes: Decimal): number {
  return round(tonnes, 0, "floor");
}
