import { type Cell, isBlank, isErrorCell, normalise, showCell } from "./cells";
import { type Fault, invalid, notAvailable } from "./fault";
import { type Text, sentences, t } from "./text";

/** One entry of a drop-down: what to type, and what it is called. */
export interface Choice {
  id: string;
  label: Text;
}

/** How one cell is read: the only place where a user's input becomes a value. */
export interface Kind<T> {
  /** Throws a Fault for anything it does not take, blanks and error cells included. */
  readonly read: (cell: Cell) => T;
  /** What would do, as a noun phrase: "a number from 0 to 1440". */
  readonly accepts: Text;
  readonly unit?: string;
  /** The keys it takes, for drop-downs. */
  readonly choices?: () => readonly Choice[];
  /** How Explain shows a value that was read: 0.99 as "99%". */
  show?(value: T): string;
  /** The argument may be left out. */
  readonly optional?: boolean;
  /** What a blank gives, as help shows it. */
  readonly showDefault?: () => string;
}

/** A default that is looked up, and cited, only when it is used. */
export interface Figure<T = number> {
  readonly value: T;
}

export function mustBe({ en, zh, ja }: Text): Text {
  return t(`It must be ${en}.`, `应为${zh}。`, `${ja}を指定してください。`);
}

/** The fault for a cell that a kind does not take. An error cell keeps its `#N/A`. */
export function refuse(cell: Cell, accepts: Text, hint?: Text): Fault {
  if (!isErrorCell(cell)) return invalid(sentences(mustBe(accepts), hint), { got: cell });
  const advice = t(
    "Correct the error in that cell first.",
    "请先更正该单元格中的错误。",
    "先にそのセルのエラーを直してください。",
  );
  return (cell.error === "#N/A" ? notAvailable : invalid)(advice, { got: cell });
}

/** A value as Explain shows it. */
export function showValue<T>(kind: Kind<T>, value: T): string {
  if (value === undefined) return "";
  if (kind.show) return kind.show(value);
  return typeof value === "string" ? value : showCell(value as Cell);
}

/** For a required range in which a blank cell has a meaning, such as a gap. */
export function blankable<T>(kind: Kind<T>): Kind<T | undefined> {
  const { read } = kind;
  return { ...kind, read: (cell) => (isBlank(cell) ? undefined : read(cell)) };
}

/** An argument that may be omitted or blank; it is then `fallback`, or undefined. */
export function optional<T>(kind: Kind<T>): Kind<T | undefined>;
export function optional<T>(kind: Kind<T>, fallback: NoInfer<T | Figure<T>>): Kind<T>;
export function optional<T>(kind: Kind<T>, fallback?: T | Figure<T>): Kind<T | undefined> {
  if (fallback === undefined) return { ...blankable(kind), optional: true };
  const { read } = kind;
  const figure = isFigure(fallback) ? fallback : { value: fallback };
  return {
    ...kind,
    optional: true,
    showDefault: () => showValue(kind, figure.value),
    read: (cell) => (isBlank(cell) ? figure.value : read(cell)),
  };
}

function isFigure<T>(fallback: T | Figure<T>): fallback is Figure<T> {
  return typeof fallback === "object" && fallback !== null && "value" in fallback;
}

const TRUE_OR_FALSE = t("TRUE or FALSE", " TRUE 或 FALSE", "TRUE または FALSE ");
const SWITCHES = new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

/** TRUE or FALSE, also as text, or 1 or 0. */
export const boolean: Kind<boolean> = {
  accepts: TRUE_OR_FALSE,
  choices: () => ["TRUE", "FALSE"].map((id) => ({ id, label: t(id, id, id) })),
  read(cell) {
    if (typeof cell === "boolean") return cell;
    const typed = typeof cell === "string" || typeof cell === "number" ? String(cell) : "";
    const value = SWITCHES.get(normalise(typed).toLowerCase());
    if (value === undefined) throw refuse(cell, TRUE_OR_FALSE);
    return value;
  },
};

const A_LABEL = t("a name or a number", "名称或数字", "名前または数値");

/** The user's own name for something, kept as typed. */
export const label: Kind<string | number> = {
  accepts: A_LABEL,
  read(cell) {
    if (typeof cell === "number" && Number.isFinite(cell)) return cell;
    if (typeof cell === "string" && !isBlank(cell)) return cell;
    throw refuse(cell, A_LABEL);
  },
};
