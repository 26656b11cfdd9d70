/** One record at a time: from an export's cell to a report's. Over columns they spill. */
import {
  type Unread,
  type Value,
  define,
  isBlank,
  number,
  optional,
  round,
  single,
  step,
  t,
  unread,
} from "../../../core";
import { AIR, undiluted } from "../dilution";
import { referenceOf, referenceOxygen } from "../oxygen";
import { HJ76, decimals } from "../tables";
import { decimalsFor } from "../units";
import {
  type FlagClass,
  FLAG_CLASSES,
  citeFlag,
  flag,
  isPlaceholder,
  rankOf,
  seriesValue,
} from "./flags";

const reading = optional(seriesValue);
/** In points. Less is a dead channel, or a fraction. */
const LEAST_O2 = 0.25;

/** A number, the class that stands in its place, or "" for a gap. */
function readingOf(value: Unread<number | FlagClass | undefined>): number | string {
  const { cell } = value;
  return typeof cell === "string" && isPlaceholder(cell) ? "" : (value.read() ?? "");
}

export const screen = define({
  name: "HJ.SCREEN",
  source: { standard: HJ76, clause: "B.3", check: "ours" },
  equation: ["screened = IF(valid, value, class)"],
  args: {
    value: unread(reading),
    flag: unread(flag),
    row_flag: unread(flag),
  },
  compute({ value, flag, row_flag }) {
    const found = FLAG_CLASSES[Math.min(rankOf(flag.read()), rankOf(row_flag.read()))];
    for (const { cell } of [flag, row_flag]) citeFlag(cell);
    const valid = step("valid", step("class", found) === "valid");
    const screened = valid ? step("value", readingOf(value)) : found;
    return screened === "" ? "" : step("screened", screened);
  },
});

export const screenCorrected = define({
  name: "HJ.SCREEN_CORRECTED",
  source: { standard: HJ76, clause: "eq. B11", check: "read" },
  equation: ["C = max(concentration, 0) × (21% − reference_o2) / (21% − o2_points / 100)"],
  args: {
    concentration: unread(reading),
    o2_points: unread(reading),
    reference_o2: single(optional(referenceOxygen)),
    exported: unread(reading),
  },
  compute({ concentration, o2_points, reference_o2, exported }) {
    const [C, o2] = [readingOf(concentration), readingOf(o2_points)];
    const ruledOut = [C, o2].find((each) => typeof each === "string" && each !== "");
    const given = ruledOut ?? readingOf(exported);
    if (given !== "" || reference_o2 === undefined)
      return step(ruledOut === undefined ? "exported" : "class", given);
    if (typeof C !== "number" || typeof o2 !== "number" || o2 < LEAST_O2 || o2 / 100 >= AIR)
      return "";
    return step("C", undiluted(Math.max(C, 0), o2 / 100, referenceOf(reference_o2), 1));
  },
});

function signFor(word: string): Value {
  if (word === "F") return "—";
  return FLAG_CLASSES.some((each) => each === word) ? "×" : word;
}

export const reportValue = define({
  name: "HJ.REPORT_VALUE",
  source: { standard: HJ76, clause: "table B.1, B.4.6", check: "recalled" },
  equation: ["printed = round_half_even(value, decimals) or value", "sign = table(value)"],
  args: {
    value: unread(optional(number())),
    quantity: single(optional(decimals.key(t("a reported quantity", "报表参数", "報告項目")))),
  },
  compute({ value, quantity }) {
    const { cell } = value;
    if (isBlank(cell)) return "";
    if (typeof cell === "string" && !/\d/.test(cell)) return step("sign", signFor(cell));
    const figure = value.readAs(number());
    if (!quantity) return step("printed", figure);
    const places = step("decimals", decimalsFor(figure, quantity));
    return step("printed", round(figure, places, "half_even"));
  },
});
