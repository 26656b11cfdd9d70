/** Net masses in tonnes, from figures in any notation and unit. */
import { type Text, asShown, parseNumber, sentences, t } from "../../core";
import { choicesOf } from "../interview";
import { type DecimalMark, MARKS, askDecimalMark } from "../notation";
import type { Context, Place, Source } from "./context";
import { type Unit, unitOf } from "./headers";
import { example } from "./places";
import { textAt, valueAt } from "./rows";

const UNITS = { kg: t("Kilograms", "千克", "キログラム"), t: t("Tonnes", "吨", "トン") };

const TWO_READINGS = /^\+?[1-9]\d{0,2}([.,])\d{3}$/;
const WITH_UNIT = /^(.*\d) ?(\p{L}+)\.?$/u;

function whichUnit(header: string): Text {
  return t(
    `Is the column "${header}" in kilograms or in tonnes?`,
    `“${header}”列的单位是千克还是吨？`,
    `列「${header}」の単位はキログラムですか、トンですか。`,
  );
}

interface Figure {
  /** With two readings, the one in which `either` is the decimal mark. */
  value: number;
  either?: DecimalMark;
  /** The decimal mark that its only reading shows. */
  shows?: DecimalMark;
  unit?: Unit;
}

function markShownBy(text: string): DecimalMark | undefined {
  const last = /([.,])[^.,]*$/.exec(text)?.[1];
  if (!last) return undefined;
  // A mark that stands twice groups thousands.
  const groups = text.indexOf(last) !== text.lastIndexOf(last);
  return (last === ".") !== groups ? "point" : "comma";
}

function figureOf(cell: string | number): Figure | undefined {
  if (typeof cell === "number") return { value: cell };
  const [, text = cell, word] = WITH_UNIT.exec(cell) ?? [];
  const unit = word ? unitOf(word) : undefined;
  if (word && !unit) return undefined;
  const mark = TWO_READINGS.exec(text)?.[1];
  if (mark)
    return {
      value: Number(text.replace(",", ".")),
      either: mark === "." ? "point" : "comma",
      unit,
    };
  const spelled = parseNumber(text);
  if (typeof spelled !== "object" || spelled.percent) return undefined;
  return { value: spelled.value, shows: markShownBy(text), unit };
}

/**
 * For each line its tonnes; undefined if they cannot be read. What the file settles holds, so one
 * answer serves several files. While a question is open the figures mean nothing.
 */
export function readMasses(
  { interview }: Context,
  source: Source,
  places: readonly Place[],
): (number | undefined)[] {
  const figures = places.map((place) => figureOf(valueAt(place, "mass")));
  const shown = new Set(figures.flatMap((figure) => figure?.shows ?? []));
  const settled = shown.size === 1 ? [...shown][0] : undefined;
  const twoWays = places.find((_, at) => figures[at]?.either);
  const mark =
    settled ?? (twoWays && askDecimalMark(interview, undefined, example(twoWays, "mass")));

  const { unit: inHeader, text: header } = source.sheet.headings[source.columns.mass ?? -1];
  const own = places.map((place, at) => textAt(place, "unit") || figures[at]?.unit);
  const bare = places.find((_, at) => figures[at] && !own[at]);
  const usual =
    inHeader ??
    (bare &&
      interview.choose(
        "unit",
        sentences(example(bare, "mass"), whichUnit(header)),
        choicesOf(UNITS),
      ));
  source.notation.mass = [
    ...(inHeader ? [UNITS[inHeader]] : []),
    ...(settled ? [MARKS[settled]] : []),
  ];

  return figures.map((figure, at) => {
    const unit = unitOf(own[at] ?? usual ?? "kg");
    if (!figure || !unit || (figure.unit && figure.unit !== unit)) return undefined;
    const value = figure.either && figure.either !== mark ? figure.value * 1000 : figure.value;
    return asShown(unit === "kg" ? value / 1000 : value);
  });
}
