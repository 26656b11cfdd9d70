import { compare } from "./decimal";
import { type Text, t } from "./text";

/** `min` and `max` are inclusive; `above` and `below` are not. */
export interface Bounds {
  min?: number;
  above?: number;
  max?: number;
  below?: number;
}

/**
 * Gives the value if it lies within the bounds, decided in decimal, else NaN.
 * A value that is on an inclusive bound in decimal comes back as that bound.
 */
export function boundsCheck({ min, above, max, below }: Bounds): (value: number) => number {
  const low = min ?? above ?? -Infinity;
  const high = max ?? below ?? Infinity;
  const safeLow = Number.isFinite(low) ? low + Math.abs(low) * 1e-12 : low;
  const safeHigh = Number.isFinite(high) ? high - Math.abs(high) * 1e-12 : high;
  return (value) => {
    if (value > safeLow && value < safeHigh) return value;
    if (!Number.isFinite(value)) return NaN;
    const fromLow = Number.isFinite(low) ? compare(value, low) : 1;
    const fromHigh = Number.isFinite(high) ? compare(value, high) : -1;
    if (fromLow === 0) return min ?? NaN;
    if (fromHigh === 0) return max ?? NaN;
    return fromLow > 0 && fromHigh < 0 ? value : NaN;
  };
}

/** "a number" with bounds becomes "a number from 0 to 1440". */
export function describeBounds(noun: Text, bounds: Bounds, show: (bound: number) => string): Text {
  const [min, above, max, below] = [bounds.min, bounds.above, bounds.max, bounds.below].map(
    (bound) => (bound === undefined ? undefined : show(bound)),
  );
  if (min && max) {
    return t(
      `${noun.en} from ${min} to ${max}`,
      ` ${min} 至 ${max} 之间的${noun.zh}`,
      `${min} 以上 ${max} 以下の${noun.ja}`,
    );
  }
  const limits = [
    min && t(`of at least ${min}`, `不小于 ${min} `, `${min} 以上`),
    above && t(`above ${above}`, `大于 ${above} `, `${above} 超`),
    max && t(`up to ${max}`, `不大于 ${max} `, `${max} 以下`),
    below && t(`below ${below}`, `小于 ${below} `, `${below} 未満`),
  ].filter((limit) => typeof limit === "object");
  if (limits.length === 0) return noun;
  return t(
    `${noun.en} ${limits.map((limit) => limit.en).join(" and ")}`,
    `${limits.map((limit) => limit.zh).join("且")}的${noun.zh}`,
    `${limits.map((limit) => limit.ja).join(" ")}の${noun.ja}`,
  );
}
