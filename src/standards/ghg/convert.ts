import {
  type Cell,
  type Fault,
  type Kind,
  type Text,
  asShown,
  define,
  invalid,
  isBlank,
  memoise,
  mustBe,
  notAvailable,
  number,
  refuse,
  settledSum,
  single,
  step,
  t,
} from "../../core";
import { units } from "./tables";
import { type Measure, findMeasure, unitKey, withCarets } from "./unit-names";

/** A unit, or the top and bottom of a ratio. */
type Unit = readonly Measure[];

const A_UNIT = t(
  'a unit such as "GJ", or two joined by one "/"',
  '单位（如 "GJ"）或用一个 "/" 连接的两个单位',
  '単位（例："GJ"）、または 1 つの "/" でつないだ 2 つの単位',
);
const GAUGE_IN_RATIO = t(
  "A gauge pressure cannot be part of a ratio.",
  "表压不能用于复合单位。",
  "ゲージ圧は比の単位に使えません。",
);

const isGauge = ({ row }: Measure): boolean => row.number("offset") !== 0;

function readMeasure(cell: Cell): Measure {
  const found = typeof cell === "string" ? findMeasure(cell) : undefined;
  if (found) return found;
  // The key explains a name that is not listed. What it would take has lost a minus sign.
  unitKey.read(cell);
  throw notAvailable(mustBe(A_UNIT), { got: cell });
}

const parseUnit = memoise((text: string): Unit => {
  const sides = withCarets(text).split(/\/| per |每/i);
  if (sides.length > 2 || sides.some(isBlank)) throw refuse(text, A_UNIT);
  const measures = sides.map(readMeasure);
  if (measures.length > 1 && measures.some(isGauge)) throw invalid(GAUGE_IN_RATIO, { got: text });
  return measures;
});

const nameOf = (measures: Unit): string =>
  measures.map(({ row, times }) => (times === 1 ? row.id : `${times} ${row.id}`)).join("/");

const unit: Kind<Unit> = {
  accepts: A_UNIT,
  choices: unitKey.choices,
  read: (cell: Cell) => (typeof cell === "string" ? parseUnit(cell) : [readMeasure(cell)]),
  show: nameOf,
};

function sizeOfOne({ row, times }: Measure): number {
  const listed = row.figure("numerator");
  const numerator = times === 1 ? listed : asShown(times * listed);
  return row.number("denominator") === 1 ? numerator : numerator / row.figure("denominator");
}

function sizeOf([top, bottom]: Unit): number {
  return bottom ? sizeOfOne(top) / sizeOfOne(bottom) : sizeOfOne(top);
}

function offsetOf([top]: Unit): number {
  return isGauge(top) ? top.row.figure("offset") : 0;
}

const DIMENSIONS: Readonly<Record<string, Text>> = {
  energy: t("energy", "能量", "エネルギー"),
  mass: t("mass", "质量", "質量"),
  co2: t("CO2", "CO2", "CO2"),
  volume: t("volume", "体积", "体積"),
  gas: t("gas at stated conditions", "规定状态下的气体量", "基準状態のガス量"),
  pressure: t("pressure", "压力", "圧力"),
};

function dimensionOf(measures: Unit, language: keyof Text = "en"): string {
  return measures.map(({ row }) => DIMENSIONS[row.text("dimension")][language]).join("/");
}

function unlike(from: Unit, to: Unit): Fault {
  const name = nameOf(from);
  return invalid(
    t(
      `It measures ${dimensionOf(to)}, but "${name}" measures ${dimensionOf(from)}. Both must measure the same.`,
      `其量纲为${dimensionOf(to, "zh")}，而 "${name}" 为${dimensionOf(from, "zh")}，两者必须一致。`,
      `これは${dimensionOf(to, "ja")}の単位ですが、"${name}" は${dimensionOf(from, "ja")}の単位です。同じ量の単位にしてください。`,
    ),
    { argument: "to", got: nameOf(to) },
  );
}

export const convert = define({
  name: "GHG.CONVERT",
  source: {
    standard: units.declaration.standard,
    clause: "GB/T 2589-2020 (tce)",
    check: "secondary",
  },
  equation: [
    "f_from = table(from)",
    "f_to = table(to)",
    "result = (value × f_from + offset_from − offset_to) / f_to",
  ],
  args: {
    value: single(number()),
    from: single(unit),
    to: single(unit),
  },
  compute({ value, from, to }) {
    if (dimensionOf(from) !== dimensionOf(to)) throw unlike(from, to);
    const scaled = value * step("f_from", sizeOf(from));
    const shift = step("offset_from", offsetOf(from)) - step("offset_to", offsetOf(to));
    // One atmosphere is exactly 0 on a gauge.
    const base = shift === 0 ? scaled : settledSum([scaled, shift]);
    return step("result", base / step("f_to", sizeOf(to)));
  },
});
