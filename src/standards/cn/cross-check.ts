import {
  type Decimal,
  type Value,
  activeTrace,
  blankable,
  decimal,
  decimalSum,
  define,
  fraction,
  inRow,
  label,
  notAvailable,
  number,
  optional,
  range,
  sameLength,
  settle,
  settledSum,
  single,
  step,
  sum,
  t,
} from "../../core";
import { GUIDELINE } from "./tables";

export const HEADER = ["period", "reported", "reference", "difference", "deviation", "within"];

/** The cells after `period`, for one pair or for the sums of many. */
function compareSums(reported: number[], reference: number[], tolerance?: number): Value[] {
  const signed = [...reported, ...reference.map((value) => -value)];
  const a = step("a", settledSum(step("reported", reported)));
  const b = step("b", settledSum(step("reference", reference)));
  const difference = step("difference", settledSum(signed));
  const deviation = b !== 0 ? step("deviation", difference / Math.abs(b)) : a === 0 ? 0 : "";
  if (tolerance === undefined) return [a, b, difference, deviation];
  const exact = (): Decimal =>
    decimal(tolerance).times(decimalSum(reference).abs()).minus(decimalSum(signed).abs());
  const margin = tolerance * Math.abs(b) - Math.abs(difference);
  const within = settle(margin, 0, exact, sum(signed.map(Math.abs))) >= 0;
  return [a, b, difference, deviation, step("within", within)];
}

const NOTHING_COMPARED = t(
  "No row has both a reported and a reference figure.",
  "没有任何一行同时填有填报数据和核对数据。",
  "報告値と照合値の両方がある行がありません。",
);

export const crossCheck = define({
  name: "CN.CROSS_CHECK",
  source: { standard: GUIDELINE, clause: "verification practice (交叉核对)", check: "ours" },
  equation: [
    "a = Σ reported",
    "b = Σ reference",
    "difference = a − b",
    "deviation = difference / |b|",
    "within = |difference| ≤ tolerance × |b|",
  ],
  returns: "table",
  args: {
    reported: range(number()),
    reference: range(blankable(number())),
    tolerance: single(optional(fraction({ max: 0.25 }))),
    labels: range(optional(label)),
  },
  compute({ reported, reference, tolerance, labels }) {
    const length = sameLength(reported, reference);
    if (!labels.omitted) sameLength(reported, labels);
    const header = tolerance === undefined ? HEADER.slice(0, -1) : HEADER;
    const notSampled = header.slice(2).map(() => "");
    const rows: Value[][] = [header];
    const compared = { reported: [] as number[], reference: [] as number[] };
    for (let index = 0; index < length; index++) {
      if (reported.isBlank(index) && reference.isBlank(index)) continue;
      const [period, a, b] = [
        labels.at(index) ?? index + 1,
        reported.at(index),
        reference.at(index),
      ];
      if (b === undefined) {
        rows.push([period, a, ...notSampled]);
        continue;
      }
      if (activeTrace()?.only === rows.length) activeTrace()?.taken.set("", [index]);
      rows.push([period, ...inRow(rows.length, () => compareSums([a], [b], tolerance))]);
      compared.reported.push(a);
      compared.reference.push(b);
    }
    if (compared.reported.length === 0)
      throw notAvailable(NOTHING_COMPARED, { argument: "reference" });
    const total = (): Value[] => compareSums(compared.reported, compared.reference, tolerance);
    // With no row asked about, the total is the call's own working.
    rows.push([
      "total",
      ...(activeTrace()?.only === undefined ? total() : inRow(rows.length, total)),
    ]);
    return rows;
  },
});
