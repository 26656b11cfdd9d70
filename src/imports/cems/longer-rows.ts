/** Rows of a longer period than the others, such as a day's summary among its hours. */
import { SECONDS_PER_DAY, t } from "../../core";
import { namesWholeDay } from "./clock";
import { KIND } from "./column";
import type { Context } from "./context";
import { choicesOf } from "../interview";
import { GO_ON } from "./unread";
import type { Role } from "./quantities";
import { aboutRows } from "./sheet";

const SUMMARY =
  /^(日|天|月|全天|day|daily|[日月](数据|均值?|平均值?|值|报|合计|累计|统计)|合计|小计|平均值?|daily (mean|average|total)|total|average)$/i;

const IS_DAILY = t(
  "these seem to be of a whole day, among shorter records. Are they daily figures?",
  "似为全天数据，夹在较短的记录之中。是否为日数据？",
  "短い記録の間に、1 日分らしい行があります。日単位の値ですか。",
);
const CHOICES = choicesOf({
  yes: t("Yes, leave them out", "是，不予导入", "はい（取り込まない）"),
  no: t("No, they are records like the others", "否，与其他记录相同", "いいえ（ほかと同じ記録）"),
});
const SKIPPED = t(
  "Skipped: the figures of a whole day.",
  "已跳过：全天的数据。",
  "読み飛ばしました：1 日分の値です。",
);
const MIDNIGHT = t(
  "Has a date alone, and is taken as 00:00.",
  "只有日期，按 00:00 处理。",
  "日付だけのため、00:00 とみなしました。",
);

const HOURLY = t(
  "these stand an hour apart among shorter records, so their hours have too few minutes to count. If they are hourly means, import them apart from the rest.",
  "这些行间隔一小时，夹在较短的记录之中，其所在小时因分钟数不足而不计入。若为小时均值，请与其余数据分开导入。",
  "短い記録の間に 1 時間おきの行があり、その時間は分数が足りず集計されません。1 時間値であれば、ほかと分けて取り込んでください。",
);

interface Times {
  seconds: Float64Array;
  source: number;
  step: number;
}

/** Rows that a column such as 数据类型 calls daily, unless it calls all of them so. */
function calledDaily({ sheet }: Context, roles: readonly Role[], seconds: Float64Array): number[] {
  return sheet.columns.flatMap((column, at) => {
    const names = new Set(column.names?.filter((name) => SUMMARY.test(name)));
    const isWeekday = column.names?.some((name) => /^[一六]$/.test(name));
    if (names.size === 0 || isWeekday || roles[at] === "stack") return [];
    const rows = [...seconds.keys()].filter((row) => names.has(column.textAt(row)));
    return rows.length < seconds.length / 2 ? rows : [];
  });
}

/** Some programs write every midnight as a date alone. Such a row keeps its place in the order. */
function timedAsDaily({ sheet, notes }: Context, { seconds, source, step }: Times): number[] {
  const { wholeDays, texts, kinds, values } = sheet.columns[source];
  const rows = [...wholeDays];
  const spans = texts.map(namesWholeDay);
  if (spans.includes(true)) {
    seconds.forEach((_, row) => kinds[row] === KIND.text && spans[values[row]] && rows.push(row));
  }
  const own = new Set(rows.filter((row) => !Number.isNaN(seconds[row])));
  if (own.size === 0) return [];
  const isMidnight = (stamp: number, row: number): boolean =>
    stamp % SECONDS_PER_DAY <= 1 && !own.has(row);
  const follows = (row: number, near: number): boolean =>
    Math.abs(seconds[near] - seconds[row]) <= step * 60 && seconds[row] % SECONDS_PER_DAY === 0;
  const isInOrder = (row: number): boolean =>
    [row - 1, row + 1].every((near) => Number.isNaN(seconds[near] ?? NaN) || follows(row, near));
  if (seconds.some(isMidnight) || ![...own].every(isInOrder)) return [...own];
  for (const row of own) notes.add(MIDNIGHT, sheet.rowNumbers[row]);
  return [];
}

/** Blanks their times, unless the user says that they are records. */
export function dropDailyRows(context: Context, roles: readonly Role[], times: Times): void {
  const { sheet, notes, interview } = context;
  const { seconds } = times;
  const found = new Set([...calledDaily(context, roles, seconds), ...timedAsDaily(context, times)]);
  const rows = [...found].filter((row) => !Number.isNaN(seconds[row])).sort((a, b) => a - b);
  if (rows.length === 0 || seconds.every((stamp, row) => Number.isNaN(stamp) || found.has(row)))
    return;
  if (interview.choose("daily", aboutRows(sheet, rows, IS_DAILY), CHOICES) === "no") return;
  for (const row of rows) {
    seconds[row] = NaN;
    notes.add(SKIPPED, sheet.rowNumbers[row]);
  }
}

/** Where an export goes on in hourly means, each would pass for one minute of its hour. */
export function doubtHourlyRows({ sheet, interview }: Context, { seconds, step }: Times): void {
  const isAnHourFrom = (row: number, near: number): boolean =>
    Math.abs(seconds[near] - seconds[row]) === 3600;
  const rows: number[] = [];
  for (let row = 1; step < 60 && row < seconds.length - 1; row++)
    if (isAnHourFrom(row, row - 1) && isAnHourFrom(row, row + 1)) rows.push(row);
  if (rows.length > 0) interview.choose("ignore:hourly", aboutRows(sheet, rows, HOURLY), GO_ON);
}
