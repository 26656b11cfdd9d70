/** Doubts about whole rows: a source that seems stopped, too long a period, two rows in one slot. */
import { SECONDS_PER_DAY, type Seconds, type Text, dateParts, startOfDay, t } from "../../core";
import { VALID, rankOf } from "../../standards/hj/series/flags";
import type { Context } from "./context";
import { type FlagColumn, flagRanker } from "./flags";
import { choicesOf, plainChoice } from "../interview";
import { eachRow } from "../pace";
import type { Reading } from "./readings";
import { rowName } from "./sheet";

/** A stopped source reads 20 to 21%; the leanest running kilns stay below. */
const LIKE_AIR = 19.5;
export const MOST_OXYGEN = 30;
const LONGEST_PERIOD = 366 * SECONDS_PER_DAY;

const AIR = t(
  `O2 is ${LIKE_AIR}% or more, as in air, but no flag says that the source was stopped.`,
  `氧含量不低于 ${LIKE_AIR}%，接近空气，但没有停运标记。`,
  `酸素濃度が ${LIKE_AIR}% 以上で大気に近いのに、停止のフラグがありません。`,
);
const YES_OR_NO = choicesOf({
  yes: t("Yes, flag them F", "是，标记为停运（F）", "はい（F を付ける）"),
  no: t("No, they are valid", "否，数据有效", "いいえ（有効とする）"),
});
const WHICH_YEAR = t(
  "The records span more than a year. Which year is reported?",
  "记录的跨度超过一年，要生成哪一年的报表？",
  "記録が 1 年を超えています。どの年を報告しますか。",
);
const OTHER_YEAR = t(
  "Skipped: of another year.",
  "已跳过：属于其他年份。",
  "読み飛ばしました：別の年の記録です。",
);
const REPEATED = t(
  "Skipped: repeats an earlier row.",
  "已跳过：与前面的行重复。",
  "読み飛ばしました：前の行と重複しています。",
);
const CLASHING = t(
  "Skipped: another row has the same time but other values or flags.",
  "已跳过：另有一行时间相同，但数值或标记不同。",
  "読み飛ばしました：同じ時刻で値またはフラグの異なる行があります。",
);
const WHICH_ROW = choicesOf({
  first: t("The one higher in the file", "文件中靠前的一行", "ファイルの上の行"),
  last: t("The one lower in the file", "文件中靠后的一行", "ファイルの下の行"),
  neither: t("Neither: a gap", "都不采用，按缺失处理", "どちらも使わず欠測とする"),
});

/** More than any gas holds is a fault, not a stop. */
function isLikeAir(oxygen: number): boolean {
  return oxygen >= LIKE_AIR && oxygen <= MOST_OXYGEN;
}

/** A flag for the rows whose O2 is that of air, if the user says that the source was stopped. */
export async function stopsByOxygen(
  { sheet, notes, interview, pause }: Context,
  starts: Float64Array,
  oxygen: Reading,
  flags: readonly FlagColumn[],
): Promise<FlagColumn[]> {
  const rankAt = flagRanker(flags, oxygen.column);
  const ranks = new Uint8Array(starts.length).fill(VALID);
  let count = 0;
  await eachRow(starts.length, pause, (row) => {
    if (Number.isNaN(starts[row]) || !isLikeAir(oxygen.valueAt(row)) || rankAt(row) !== VALID)
      return;
    notes.add(AIR, sheet.rowNumbers[row]);
    ranks[row] = rankOf("F");
    count++;
  });
  if (count === 0) return [];
  const question = t(
    `O2 is near 21% in rows without a flag (${count}). Was the source stopped?`,
    `有 ${count} 行氧含量接近 21% 且没有标记。当时是否停运？`,
    `フラグのない ${count} 行で酸素濃度が 21% 近くです。発生源は停止していましたか。`,
  );
  return interview.choose("stopped", question, YES_OR_NO) === "yes" ? [{ columns: [], ranks }] : [];
}

/** The earliest and the latest start. */
export function extent(starts: Float64Array): [Seconds, Seconds] {
  let [first, last] = [Infinity, -Infinity];
  for (const start of starts) {
    if (start < first) first = start;
    if (start > last) last = start;
  }
  return [first, last];
}

/** Blanks the starts outside the chosen year. False while it is not chosen. */
export function keepOneYear({ sheet, notes, interview }: Context, starts: Float64Array): boolean {
  const [first, last] = extent(starts);
  if (last - first < LONGEST_PERIOD && interview.given("year") === undefined) return true;
  const days = new Set(starts.map((start) => start - (start % SECONDS_PER_DAY)));
  days.delete(NaN);
  const years = new Set([...days].map((day) => String(dateParts(day).year)));
  const year = interview.choose(
    "year",
    WHICH_YEAR,
    [...years].sort().map((each) => plainChoice(each)),
  );
  if (year === undefined) return false;
  const [from, to] = [0, 1].map((later) => startOfDay(Number(year) + later, 1, 1));
  starts.forEach((start, row) => {
    if (!(start < from || start >= to)) return;
    starts[row] = NaN;
    notes.add(OTHER_YEAR, sheet.rowNumbers[row]);
  });
  return true;
}

/** Blanks starts until each slot has one row. `agree` says whether two rows hold the same. */
export async function keepOneRowPerSlot(
  { sheet, notes, interview, pause }: Context,
  starts: Float64Array,
  step: number,
  agree: (a: number, b: number) => boolean,
): Promise<void> {
  const [first, last] = extent(starts);
  const slotOf = (row: number): number => Math.round((starts[row] - first) / (step * 60));
  const slots = Math.round((last - first) / (step * 60)) + 1;
  const [earliest, latest] = [0, 1].map(() => new Int32Array(slots).fill(-1));
  const clashes = new Uint8Array(slots);
  let example: string[] | undefined;
  await eachRow(starts.length, pause, (row) => {
    if (Number.isNaN(starts[row])) return;
    const slot = slotOf(row);
    latest[slot] = row;
    if (earliest[slot] < 0) earliest[slot] = row;
    else if (!agree(earliest[slot], row)) {
      clashes[slot] = 1;
      example ??= [rowName(sheet, earliest[slot]), rowName(sheet, row)];
    }
  });
  const kept = example && interview.choose("duplicates", whichCounts(example), WHICH_ROW);
  const winners = kept === "first" ? earliest : kept === "last" ? latest : undefined;
  await eachRow(starts.length, pause, (row) => {
    if (Number.isNaN(starts[row])) return;
    const slot = slotOf(row);
    if (row === (clashes[slot] ? winners : earliest)?.[slot]) return;
    starts[row] = NaN;
    notes.add(clashes[slot] ? CLASHING : REPEATED, sheet.rowNumbers[row]);
  });
}

function whichCounts([a, b]: readonly string[]): Text {
  return t(
    `Rows ${a} and ${b} have the same time but differ. Unless they are of different stacks, which of two such rows counts?`,
    `第 ${a} 行和第 ${b} 行时间相同但内容不同。若二者属于同一排放口，遇到这种情况采用哪一行？`,
    `${a} 行目と ${b} 行目は同じ時刻で内容が異なります。同じ排出口の行であれば、どちらを採用しますか。`,
  );
}
