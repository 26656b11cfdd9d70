/** Which rows are records, of which stack, and when each starts. */
import { type Text, showCell, t } from "../../core";
import { FileError } from "../../files/file-error";
import { isCaption } from "../../standards/hj/series/records";
import { KIND, MOST_NAMES } from "./column";
import type { Context } from "./context";
import { choicesOf, plainChoice } from "../interview";
import { eachRow } from "../pace";
import type { Role } from "./quantities";
import { CAPTION } from "./sheet-reader";
import { columnsWith } from "./roles";
import { rowName } from "./sheet";
import { type Stamps, readStamps } from "./stamps";
import { askStep, usualStep } from "./step";
import { doubtHourlyRows, dropDailyRows } from "./longer-rows";
import { toPlantTime } from "./zones";

export interface Records {
  /** The start of each row's slot; NaN for a row that is no record, or is of another stack. */
  starts: Float64Array;
  dated: boolean;
  /** In minutes. */
  step?: number;
  /** The names of the stacks among the records, and for each row its place in that list. */
  stacks: readonly string[];
  stackOf: Uint16Array;
}

const MOST_STACKS = MOST_NAMES;
const NO_TIME = t(
  "Skipped: the time is missing or cannot be read.",
  "已跳过：时间缺失或无法识别。",
  "読み飛ばしました：時刻がないか、読み取れません。",
);
const STACK_ABOVE = t(
  "Names no stack, and is taken to be of the stack above it.",
  "未填排放口，按上一行的排放口处理。",
  "排出口の記載がないため、上の行と同じ排出口とみなしました。",
);
const TOO_MANY_STACKS = t(
  `The stack column holds more than ${MOST_STACKS} names. Mark it as not used if it is something else.`,
  `排放口列中的名称超过 ${MOST_STACKS} 个。如果该列不是排放口，请设为不使用。`,
  `排出口の列に ${MOST_STACKS} を超える名前があります。排出口でなければ「使用しない」にしてください。`,
);
export const WHICH_STACK = t(
  "The file holds several stacks. Which one is reported?",
  "文件包含多个排放口，要生成哪一个的报表？",
  "ファイルに複数の排出口があります。どれを報告しますか。",
);
const START_OR_END = t(
  "Does a row's time mark the start or the end of what it covers?",
  "各行的时间表示该时段的开始还是结束？",
  "各行の時刻は、その区間の開始と終了のどちらですか。",
);
const LABELS = choicesOf({
  start: t(
    "The start: 09:00 is from 09:00 on",
    "开始：09:00 表示 09:00 之后",
    "開始：09:00 は 09:00 から",
  ),
  end: t(
    "The end: 09:00 is up to 09:00",
    "结束：09:00 表示 09:00 之前",
    "終了：09:00 は 09:00 まで",
  ),
});

function unreadableTimes(row: string, cell: string): Text {
  const came = showCell(cell);
  return t(
    `The times cannot be read: row ${row} has ${came}. Write them with the year first, such as 2026-01-13 09:00.`,
    `无法识别时间：第 ${row} 行为 ${came}。请以年份开头，例如 2026-01-13 09:00。`,
    `時刻を読み取れません。${row} 行目は ${came} です。年から書いてください（例：2026-01-13 09:00）。`,
  );
}

/** Lists the rows without a time. If they are the majority, the fault is in how times are written. */
function noteUntimed({ sheet, notes }: Context, { seconds, source }: Stamps): void {
  if (source === undefined) return;
  const column = sheet.columns[source];
  let [timed, untimed, first] = [0, 0, -1];
  seconds.forEach((stamp, row) => {
    if (!Number.isNaN(stamp)) return void timed++;
    const isText = (at: number): boolean =>
      [KIND.blank, KIND.text].some((kind) => kind === sheet.columns[at].kinds[row]);
    const isNote = column.kinds[row] === KIND.blank && sheet.columns.every((_, at) => isText(at));
    const caption = isNote || isCaption(column.textAt(row));
    notes.add(caption ? CAPTION : NO_TIME, sheet.rowNumbers[row]);
    if (!caption && untimed++ === 0) first = row;
  });
  if (timed > 0 && timed >= untimed) return;
  const row = Math.max(first, 0);
  throw new FileError(unreadableTimes(rowName(sheet, row), column.textAt(row)));
}

/** A row's stack stands in a column, or else in the 排放源名称 line above it. */
async function findStacks(
  context: Context,
  roles: readonly Role[],
  seconds: Float64Array,
): Promise<Pick<Records, "stacks" | "stackOf">> {
  const { sheet, notes, pause } = context;
  const at = columnsWith(context, roles, "stack").at(0);
  const places = new Map<string, number>();
  const stackOf = new Uint16Array(seconds.length);
  const mentions = new Set(sheet.blocks.flatMap(({ mentioned }) => mentioned ?? []));
  const ids = new Set(sheet.blocks.flatMap(({ sourceId }) => sourceId ?? []));
  const names = new Set(sheet.blocks.flatMap(({ sourceName }) => sourceName ?? []));
  // One name may be the plant's, with the stacks told apart by their numbers or titles.
  const stated = sheet.blocks.map(({ sourceName, sourceId, mentioned }) => {
    const more = ids.size > 1 ? sourceId : mentions.size > 1 ? mentioned : undefined;
    const isEnough = sourceName && names.size >= Math.max(ids.size, mentions.size);
    return isEnough ? sourceName : [sourceName, more].filter(Boolean).join(" ");
  });
  let [block, name] = [0, ""];
  await eachRow(seconds.length, pause, (row) => {
    while (sheet.blocks[block + 1]?.from <= row) block++;
    if (Number.isNaN(seconds[row])) return;
    const own = at === undefined ? stated[block] : sheet.columns[at].textAt(row);
    if (own) name = own;
    else if (name) notes.add(STACK_ABOVE, sheet.rowNumbers[row]);
    if (!places.has(name)) places.set(name, places.size);
    if (places.size > MOST_STACKS) throw new FileError(TOO_MANY_STACKS);
    stackOf[row] = places.get(name) ?? 0;
  });
  return { stacks: [...places.keys()].map((each) => each || "?"), stackOf };
}

/** Each stack's times, in one pass however many stacks there are. */
function timesByStack(seconds: Float64Array, stackOf: Uint16Array, stacks: number): Float64Array[] {
  const counts = new Uint32Array(stacks);
  seconds.forEach((stamp, row) => (counts[stackOf[row]] += Number.isNaN(stamp) ? 0 : 1));
  const series = Array.from(counts, (count) => new Float64Array(count));
  seconds.forEach((stamp, row) => {
    if (!Number.isNaN(stamp)) series[stackOf[row]][--counts[stackOf[row]]] = stamp;
  });
  return series;
}

/** Until a stack is chosen, all of them. Until the user says what times mark, the likelier. */
export async function findRecords(context: Context, roles: readonly Role[]): Promise<Records> {
  const { interview, pause } = context;
  const stamps = await readStamps(context, roles);
  const { seconds, label, counted, source } = stamps;
  noteUntimed(context, stamps);
  const dated = toPlantTime(context, stamps) && stamps.dated;

  const found = await findStacks(context, roles, seconds);
  let { stacks } = found;
  if (stacks.length > 1 || stacks[0] !== "?") {
    const choices = [...stacks].sort().map((name) => plainChoice(name));
    const chosen = interview.choose(
      "stack",
      WHICH_STACK,
      choices,
      stacks.length > 1 ? undefined : stacks[0],
    );
    if (chosen !== undefined) {
      const place = stacks.indexOf(chosen);
      found.stackOf.forEach((each, row) => (seconds[row] = each === place ? seconds[row] : NaN));
      found.stackOf.fill(0);
      stacks = [chosen];
    }
  } else stacks = [];

  await pause();
  const series = counted ? [] : timesByStack(seconds, found.stackOf, stacks.length || 1);
  const step = counted ? counted.step : askStep(context, usualStep(series));
  if (source !== undefined && step !== undefined && step <= 60) {
    dropDailyRows(context, roles, { seconds, source, step });
    doubtHourlyRows(context, { seconds, source, step });
  }
  const marks = label.settled ?? interview.choose("label", START_OR_END, LABELS) ?? label.likely;
  const [back, slot] = [marks === "end" ? 1 : 0, Math.round((step ?? 1) * 60)];
  const starts = seconds.map((stamp) => Math.floor((stamp - back) / slot) * slot);
  await pause();
  return { starts, dated, step, stacks, stackOf: found.stackOf };
}
