import { type Kind, type Range, asShown, invalid, number, t } from "../../../core";
import { bareNumber, moistureShare, oxygenUpTo } from "../arguments";

function inPoints(share: Kind<number>): Kind<number> {
  return { accepts: share.accepts, unit: "%", read: (cell) => asShown(share.read(cell) * 100) };
}

/** By parameter, the kinds that take a percentage on either scale and give points. */
export const IN_POINTS: Readonly<Record<string, Kind<number> | undefined>> = {
  o2: inPoints(oxygenUpTo(21)),
  moisture: inPoints(moistureShare),
};

/** For a caller who says that the scale is points. An O2 of 0 is a dead channel. */
export function plainPoints(parameter: string): Kind<number> {
  return number(parameter === "o2" ? { above: 0, max: 21 } : { min: 0, max: 100 });
}

const MIXED_SCALES = t(
  'This range mixes fractions (0.08) and points (8). Use one scale, or text such as "0.4%".',
  '该区域混用了小数（0.08）和百分数（8）。请统一写法，或使用 "0.4%" 这样的文本。',
  'この範囲には小数（0.08）と % の数値（8）が混在しています。どちらかにそろえるか、"0.4%" のような文字列にしてください。',
);

/** Refuses a range, read in points, that was typed on both scales: 0.4 among points is not 40%. */
export function requireOneScale(range: Range<number>): void {
  let typedAsFractions: boolean | undefined;
  for (let at = 0; at < range.length; at++) {
    const typed = bareNumber(range.cell(at));
    // 0 and text with % fit both scales.
    if (!typed) continue;
    const isFraction = range.at(at) > 10 * typed;
    typedAsFractions ??= isFraction;
    if (isFraction !== typedAsFractions) throw invalid(MIXED_SCALES, range.subject(at));
  }
}
