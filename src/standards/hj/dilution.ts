import { type Decimal, decimal, isNear } from "../../core";

/** O2 in air, as a fraction. */
export const AIR = 0.21;

/** Readings of up to four decimals become whole numbers; O2 is a fraction, so it needs six. */
const READING_SCALE = 1e4;
const O2_SCALE = 1e6;
const SCALED_AIR = 210_000;
/** The rounding error of a scaled reading: less than a unit of its 15th digit. */
const SCALING_ERROR = 4e-16;
/** Nearer to air than this, the subtraction loses too many of a double's digits. */
const NEARLY_AIR = AIR - 1e-4;

/** `value × scale` where that is a whole number in decimal, else NaN. */
function whole(value: number, scale: number): number {
  const scaled = value * scale;
  const nearest = Math.floor(scaled + 0.5);
  return Math.abs(scaled - nearest) <= scaled * SCALING_ERROR ? nearest : NaN;
}

/**
 * C × (21% − reference) / ((21% − measured) × alpha), which is both B9 and B11.
 *
 * Users compare it with a limit, so it must be exactly 50 when it is 50 in decimal. Short
 * decimals are scaled to whole numbers and divided once, which is exact and fast.
 */
export function undiluted(C: number, measured: number, reference: number, alpha: number): number {
  const above = whole(C, READING_SCALE) * (SCALED_AIR - whole(reference, O2_SCALE));
  const below = whole(alpha, READING_SCALE) * (SCALED_AIR - whole(measured, O2_SCALE));
  if (above <= Number.MAX_SAFE_INTEGER && below > 0) return above / below;
  return fromLongDecimals(C, measured, reference, alpha);
}

function fromLongDecimals(C: number, measured: number, reference: number, alpha: number): number {
  const value = (C * (AIR - reference)) / ((AIR - measured) * alpha);
  const couldBeALimit = C > 0 && isNear(value, Math.round(value * READING_SCALE) / READING_SCALE);
  if (!couldBeALimit && Math.max(measured, reference) < NEARLY_AIR) return value;
  const burnt = (o2: number): Decimal => decimal(AIR).minus(decimal(o2));
  return decimal(C)
    .times(burnt(reference))
    .div(burnt(measured).times(decimal(alpha)))
    .toNumber();
}
