import { type Bounds, boundsCheck, describeBounds } from "./bounds";
import { type Cell, asShown, showPercent } from "./cells";
import { type Kind, refuse } from "./kind";
import { type Spelled, parseNumber, startsWithNumber } from "./number-text";
import { type Text, sentences, t } from "./text";

/** A sentence added to the refusal of a number, often about the likely wrong unit. */
export type Hint = Text | ((value: number) => Text | undefined);

function hintFor(hint: Hint | undefined, value: number): Text | undefined {
  return typeof hint === "function" ? hint(value) : hint;
}

const TWO_READINGS = t(
  "The comma could mark thousands or decimals: leave it out, or use a point.",
  "逗号既可能是千位分隔符，也可能是小数点：请去掉逗号或改用小数点。",
  "カンマが桁区切りか小数点か判別できません。カンマを除くか、ピリオドを使ってください。",
);

const NUMBER_ALONE = t(
  "Give the number alone, converted to this argument's unit.",
  "请换算为该参数的单位，并且只填数字。",
  "この引数の単位に換算し、数値だけを入力してください。",
);

function unitIs(unit: string): Text {
  return t(`The unit is ${unit}.`, `单位为 ${unit}。`, `単位は ${unit} です。`);
}

/** The number in a cell, and whether it was text with a percent sign. */
export function spell(cell: Cell, accepts: Text, unit?: string): Spelled {
  if (typeof cell === "number") return { value: cell, percent: false };
  const spelled = typeof cell === "string" ? parseNumber(cell) : undefined;
  if (typeof spelled === "object") return spelled;
  if (spelled) throw refuse(cell, accepts, TWO_READINGS);
  if (typeof cell !== "string" || !startsWithNumber(cell)) throw refuse(cell, accepts);
  throw refuse(cell, accepts, sentences(NUMBER_ALONE, !!unit && unitIs(unit)));
}

export interface NumberOptions extends Bounds {
  unit?: string;
  whole?: boolean;
  /** Takes exactly 0 as well: "0, or 1 to 500". */
  orZero?: boolean;
  hint?: Hint;
}

/** A number of any sign, unless bounds say otherwise. Most amounts want `min: 0`. */
export function number(options: NumberOptions = {}): Kind<number> {
  const { unit, max, whole = false, orZero = false } = options;
  // A value outside a closed range is most often in another unit.
  const hint = options.hint ?? (unit && max !== undefined ? unitIs(unit) : undefined);
  const noun = whole ? t("a whole number", "整数", "整数") : t("a number", "数值", "数値");
  const { en, zh, ja } = describeBounds(noun, options, String);
  const accepts = orZero ? t(`0, or ${en}`, ` 0，或${zh}`, `0、または ${ja}`) : t(en, zh, ja);
  const bounded = boundsCheck(options);

  function readText(cell: Cell): number {
    const { value, percent } = spell(cell, accepts, unit);
    if (percent) throw refuse(cell, accepts);
    return value;
  }

  function read(cell: Cell): number {
    const given = typeof cell === "number" ? cell : readText(cell);
    const value = bounded(whole && !Number.isInteger(given) ? asShown(given) : given);
    if (whole ? Number.isInteger(value) : !Number.isNaN(value)) return value;
    if (orZero && given === 0) return 0;
    throw refuse(cell, accepts, hintFor(hint, given));
  }

  return { accepts, unit, read };
}

export interface FractionOptions extends Bounds {
  unit?: string;
  /** How far text with % may go, as a fraction, where that is beyond `max`. */
  textMax?: number;
  hint?: Hint;
}

function typeAsPercent(value: number): Text {
  const typed = `${asShown(value)}%`;
  return t(
    `If you mean ${typed}, type ${typed}.`,
    `如果是指 ${typed}，请输入 ${typed}。`,
    `${typed} のことであれば ${typed} と入力してください。`,
  );
}

/** 0 to 1 unless bounds say otherwise: 0.99, a cell holding 99%, or "99%". */
export function fraction(options: FractionOptions = {}): Kind<number> {
  const { above, below, unit, textMax, hint } = options;
  const min = above === undefined ? (options.min ?? 0) : undefined;
  const max = below === undefined ? (options.max ?? 1) : undefined;
  const bounds = { min, above, max, below };
  const accepts = describeBounds(t("a fraction", "比例", "割合"), bounds, showPercent);
  const bounded = boundsCheck(bounds);
  const boundedText = textMax ? boundsCheck({ min, above, max: textMax }) : bounded;

  function read(cell: Cell): number {
    const { value: given, percent } = spell(cell, accepts);
    const value = percent ? boundedText(given) : bounded(given);
    if (!Number.isNaN(value)) return value;
    const inPoints = !percent && !Number.isNaN(bounded(given / 100));
    throw refuse(
      cell,
      accepts,
      hintFor(hint, given) ?? (inPoints ? typeAsPercent(given) : undefined),
    );
  }

  return { accepts, unit, read, show: showPercent };
}

export interface PercentOptions {
  /** The quantity may be 0. */
  zero?: boolean;
  /** The upper end itself is refused: O2 must be below 21%. */
  belowHigh?: boolean;
  /** The upper bound for text with %, in points, where it is not `high`. */
  text?: { max: number } | { below: number };
  hint?: Hint;
}

function bothScales(value: number): Text {
  const [points, share] = [`${asShown(value)}%`, showPercent(value)];
  return t(
    `It could mean ${points} or ${share}: type it as text, such as "${points}".`,
    `它既可能是 ${points}，也可能是 ${share}：请以文本形式输入，例如 "${points}"。`,
    `${points} とも ${share} とも読めます。"${points}" のように文字列で入力してください。`,
  );
}

/**
 * A percentage whose real values lie from `low` to `high` points, typed on either
 * scale. It is read as a fraction. Text with % is taken as written, also below `low`.
 */
export function percent(low: number, high: number, options: PercentOptions = {}): Kind<number> {
  const { zero = false, belowHigh = false, text, hint } = options;
  const top: Bounds = belowHigh ? { below: high } : { max: high };
  const points = { min: low, ...top };
  const inPoints = boundsCheck(points);
  const inFractions = boundsCheck(toFractions(points));
  const asWritten = boundsCheck(toFractions({ above: 0, ...(text ?? top) }));
  const noun = t("a percentage", "百分数", "百分率");
  const { en, zh, ja } = describeBounds(noun, points, (bound) => `${bound}%`);
  const accepts = zero ? t(`0, or ${en}`, ` 0，或${zh}`, `0、または ${ja}`) : t(en, zh, ja);

  function onEitherScale(given: number, cell: Cell): number {
    const asPoints = inPoints(given);
    const asFraction = inFractions(given);
    if (Number.isNaN(asFraction)) return asPoints / 100;
    if (Number.isNaN(asPoints)) return asFraction;
    throw refuse(cell, accepts, bothScales(given));
  }

  function read(cell: Cell): number {
    const { value: given, percent: written } = spell(cell, accepts);
    const value = written ? asWritten(given) : onEitherScale(given, cell);
    if (!Number.isNaN(value)) return value;
    if (zero && given === 0) return 0;
    throw refuse(cell, accepts, hintFor(hint, given));
  }

  return { accepts, unit: "%", read, show: showPercent };
}

function toFractions({ min, above, max, below }: Bounds): Bounds {
  const scale = (points?: number): number | undefined => points && asShown(points / 100);
  return { min: scale(min), above: scale(above), max: scale(max), below: scale(below) };
}
