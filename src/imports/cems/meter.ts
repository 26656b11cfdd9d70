/** A flow column that is the reading of a meter, which only rises. */
import { t } from "../../core";
import { type Context, aboutColumn } from "./context";
import { choicesOf } from "../interview";
import type { Records } from "./records";
import { isVolume } from "./units";

/** Chance does not make so many volumes rise in turn. */
const FEWEST_RISES = 4;
/** A meter may be set back now and then, as at midnight. */
const MOSTLY = 0.8;
/** No stack passes so many m³ in an hour. */
const MORE_THAN_ANY_RATE = 2e7;

const IS_METER = t(
  "is it the reading of a meter, which keeps rising?",
  "该列是否为持续增大的累计表读数？",
  "増え続ける積算計の読みですか。",
);
const CHOICES = choicesOf({
  yes: t(
    "Yes, take the rise since the row before",
    "是，取与上一条的差值",
    "はい（前の行からの増分を使う）",
  ),
  no: t(
    "No, each figure is its own record's",
    "否，各值即该条记录的量",
    "いいえ（各値がその記録の量）",
  ),
});
const NO_RISE = t(
  "the meter has no reading just before, or was set back, so the flow is a gap.",
  "累计表没有紧邻的上一读数或已回零，流量按缺失处理。",
  "直前の読みがないか積算計が戻されたため、流量は欠測としました。",
);

/** The volume of each record, if the column is a meter's. */
export function meterRises(
  { sheet, interview, notes }: Context,
  { starts, stackOf, step = NaN }: Records,
  { at, unit, readAt }: { at: number; unit: string; readAt: (row: number) => number },
): { volumes: Float64Array; unit: string } | undefined {
  const isNamed = sheet.headings[at].senses.has("cumulative");
  const isHuge = starts.some((_, row) => readAt(row) > MORE_THAN_ANY_RATE);
  if (!isNamed && !isVolume(unit) && !isHuge) return undefined;
  const rows = Uint32Array.from(starts.keys())
    .filter((row) => !Number.isNaN(starts[row] + readAt(row)))
    .sort((a, b) => stackOf[a] - stackOf[b] || starts[a] - starts[b]);
  const volumes = new Float64Array(starts.length).fill(NaN);
  let [rises, falls, large, before] = [0, 0, 0, -1];
  rows.forEach((row, place) => {
    if (place > 0 && starts[rows[place - 1]] !== starts[row]) before = rows[place - 1];
    if (before < 0 || stackOf[before] !== stackOf[row]) return;
    const rise = readAt(row) - readAt(before);
    if (rise > 0) rises++;
    if (rise < 0) falls++;
    if (rise > readAt(row) / 20) large++;
    if (rise >= 0 && Math.round(starts[row] - starts[before]) === Math.round(step * 60))
      volumes[row] = rise;
  });
  const keepsRising = rises >= (isNamed ? 1 : FEWEST_RISES) && rises >= (rises + falls) * MOSTLY;
  const isSure = isNamed && isVolume(unit) && falls === 0 && rises >= FEWEST_RISES && large === 0;
  const settled = keepsRising ? (isSure ? "yes" : undefined) : "no";
  if (interview.choose("meter", aboutColumn(sheet, at, IS_METER), CHOICES, settled) !== "yes")
    return undefined;
  const noRise = aboutColumn(sheet, at, NO_RISE);
  for (const row of rows.sort())
    if (Number.isNaN(volumes[row])) notes.add(noRise, sheet.rowNumbers[row]);
  return { volumes, unit: unit.split("/")[0] };
}
