import { asShown } from "../../src/core";

export interface Scale {
  ticks: number[];
  /** A value's place on the drawing. */
  place: (value: number) => number;
}

const STEPS = [1, 2, 5, 10];
const TICKS_WANTED = 5;

/** The first of 1, 2, 5, 10, 20… that is at least `rough`. */
function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * (STEPS.find((each) => each * power >= rough) ?? 10);
}

/** How many trials fall in each of at most about `most` classes, whose middles are round. */
export function histogram(trials: Float64Array, most: number): { x: number[]; y: number[] } {
  const sorted = trials.slice().sort();
  const [low, high] = [sorted[0], sorted[sorted.length - 1]];
  if (asShown(low) === asShown(high)) return { x: [low], y: [trials.length] };
  const width = roundStep((high - low) / most);
  const first = Math.round(low / width);
  const y = new Array<number>(Math.round(high / width) - first + 1).fill(0);
  for (const trial of trials) y[Math.round(trial / width) - first]++;
  return { x: y.map((_, at) => asShown((first + at) * width)), y };
}

/** An axis from `start` to `end` on the drawing, with round ticks that cover the values. */
export function linearScale(values: readonly number[], start: number, end: number): Scale {
  let low = values.reduce((least, value) => Math.min(least, value), values[0] ?? 0);
  let high = values.reduce((most, value) => Math.max(most, value), low);
  if (asShown(low) === asShown(high)) [low, high] = [Math.min(low, 0), Math.max(high, 0) || 1];
  const step = roundStep((high - low) / TICKS_WANTED);
  const [first, last] = [Math.floor(asShown(low / step)), Math.ceil(asShown(high / step))];
  const count = Math.max(last - first, 1);
  return {
    ticks: Array.from({ length: count + 1 }, (_, at) => asShown((first + at) * step)),
    place: (value) => start + ((value / step - first) / count) * (end - start),
  };
}

/** A tick in few characters: 1,250, 25K or 1.2M. */
export function showTick(value: number): string {
  const notation = Math.abs(value) >= 10_000 ? "compact" : "standard";
  return value.toLocaleString("en", { notation, maximumSignificantDigits: 5 });
}
