/** Goes through an export with the answers so far: what it holds, and what is still to ask. */
import { type Seconds, type Text, t } from "../../core";
import { FileError } from "../../files/file-error";
import { VALID } from "../../standards/hj/series/flags";
import type { HourInputs } from "../../standards/hj/templates/emission-reports/inputs";
import { type Watcher, pacer } from "../pace";
import { chooseSheet } from "./choose-sheets";
import type { Context } from "./context";
import { extent, keepOneRowPerSlot, keepOneYear, stopsByOxygen } from "./doubts";
import { type FlagColumn, flagRanker, readFlags } from "./flags";
import { askAboutFlow } from "./flow";
import { type Series, hoursOf } from "./hours";
import { deadRows, outliers } from "./implausible";
import { type Answers, Interview, type Question, isOpen } from "../interview";
import { type Note, Notes } from "../notes";
import { type Quantity, isPollutant } from "./quantities";
import { type Reading, takeReadings } from "./readings";
import { type Records, findRecords } from "./records";
import { assignRoles, chooseColumns } from "./roles";
import { type Settings, askSettings } from "./settings";
import { type ExportSheet, byOrigin } from "./sheet";
import { REPORTED_STEPS, showStep } from "./step";
import { accountForUnread } from "./unread";
import { toDry } from "./wet";

export interface Contents {
  /** For each stack, with those rows that have a time but no values. */
  records: number[];
  /** Empty if the file names none. */
  stacks: readonly string[];
  step?: number;
  /** The earliest and the latest start; undefined without dates. */
  period?: [Seconds, Seconds];
  readings: ReadonlyMap<Quantity, Reading>;
  flags: readonly FlagColumn[];
}

export interface Review {
  sheet: ExportSheet;
  /** In the order asked, with those that the file settles and the user may correct. */
  questions: readonly Question[];
  notes: readonly Note[];
  settings: Settings;
  /** Undefined if the rows cannot be read with these answers. */
  contents?: Contents;
  /** Why there can be no report, whatever the open questions' answers. */
  obstacle?: Text;
  /** There once nothing is open and nothing in the way. */
  hours?: readonly HourInputs[];
}

const NO_POLLUTANT = t(
  "No column of particulate, SO2 or NOx has figures for these records, so there is nothing to report. If a column holds one, say so under its letter.",
  "这些记录中，颗粒物、SO2 和 NOx 各列均没有数值，无法生成报表。如果某列是其中之一，请指定该列的内容。",
  "これらの記録には、ばいじん、SO2、NOx のいずれの数値もないため、報告書を作成できません。該当する列があれば、その内容を指定してください。",
);

const NO_FULL_HOUR = t(
  "No hour has 45 valid minutes of particulate, SO2 or NOx, so there is nothing to report. Check the record length and the flags.",
  "没有任何一个小时的颗粒物、SO2 或 NOx 有效数据达到 45 分钟，无法生成报表。请检查记录时长和数据标记。",
  "ばいじん、SO2、NOx の有効な値が 45 分ある時間がないため、報告書を作成できません。記録の長さとフラグを確認してください。",
);

function wrongStep(step: number): Text {
  const minutes = Number(step.toPrecision(4));
  const shortest = showStep(REPORTED_STEPS[0]);
  return t(
    `The records are ${minutes} minutes apart, but the reports are made from records that divide an hour, of ${shortest.en} or more. Export minute or hourly data, or correct the record length if rows are only missing.`,
    `记录间隔为 ${minutes} 分钟，而报表须由能整除一小时、且不短于 ${shortest.zh}的记录生成。请导出分钟或小时数据；若只是缺行，请更正记录时长。`,
    `記録の間隔が ${minutes} 分です。報告書は 1 時間を割り切れる ${shortest.ja}以上の記録から作成します。分または 1 時間のデータを出力するか、行が欠けているだけなら記録の長さを修正してください。`,
  );
}

function countRecords({ starts, stacks, stackOf }: Records): number[] {
  const counts = Array<number>(stacks.length || 1).fill(0);
  starts.forEach((start, row) => (counts[stackOf[row]] += Number.isNaN(start) ? 0 : 1));
  return counts;
}

/** Two rows agree when each reading has the same class in both and, where it is valid, value. */
function agreement({ readings, flags }: Series): (a: number, b: number) => boolean {
  const tests = [...readings.values()].map(({ column, valueAt, gapAt }) => {
    const rankAt = flagRanker(flags, column);
    return (a: number, b: number): boolean =>
      rankAt(a) === rankAt(b) &&
      (rankAt(a) !== VALID || (gapAt(a) === gapAt(b) && Object.is(valueAt(a), valueAt(b))));
  });
  return (a, b) => tests.every((test) => test(a, b));
}

/** The stated flags, and those for rows and figures that cannot be what they seem. */
async function withDoubted(
  context: Context,
  records: Records,
  readings: ReadonlyMap<Quantity, Reading>,
  stated: readonly FlagColumn[],
): Promise<FlagColumn[]> {
  const flags = [...stated, ...(await deadRows(context, records, readings, stated))];
  const oxygen = readings.get("o2");
  if (oxygen) flags.push(...(await stopsByOxygen(context, records.starts, oxygen, flags)));
  return flags.concat(await outliers(context, records, readings, flags));
}

async function examine(context: Context): Promise<Pick<Review, "contents" | "obstacle" | "hours">> {
  const roles = assignRoles(context);
  const chosen = chooseColumns(context, roles);
  const records = await findRecords(context, roles);
  const { starts, step, stacks, dated } = records;
  const asWritten = await takeReadings(context, records, chosen);
  const stated = await readFlags(context, roles, starts);
  const flags = await withDoubted(context, records, asWritten, stated);
  const readings = await toDry(context, records, { chosen, readings: asWritten, flags });
  accountForUnread(context, records, { roles, chosen, readings });
  const derivation = askAboutFlow(context, chosen, readings);
  const period = dated ? extent(starts) : undefined;
  const contents = {
    records: countRecords(records),
    stacks,
    step,
    period,
    readings,
    flags: stated,
  };

  if (step !== undefined && !REPORTED_STEPS.includes(step))
    return { contents, obstacle: wrongStep(step) };
  if (step === undefined || !dated || stacks.length > 1 || !keepOneYear(context, starts))
    return { contents };
  const series = { starts, step, readings, flags, derivation };
  await keepOneRowPerSlot(context, starts, step, agreement(series));
  if (context.interview.questions.some(isOpen)) return { contents };
  const hasPollutant = (hour: HourInputs): boolean =>
    Object.keys(hour).some((id) => /^(pm|so2|nox)(Corrected)?$/.test(id) || hour.flag === "F");
  const canReport = [...readings.keys()].some(isPollutant) && starts.some((start) => start >= 0);
  if (!canReport) return { contents, obstacle: NO_POLLUTANT };
  const hours = await hoursOf(series, context.notes, context.pause);
  return { contents, ...(hours.some(hasPollutant) ? { hours } : { obstacle: NO_FULL_HOUR }) };
}

export async function review(
  sheets: readonly ExportSheet[],
  answers: Answers,
  watcher: Watcher = {},
): Promise<Review> {
  const setting = { interview: new Interview(answers), notes: new Notes(), pause: pacer(watcher) };
  const sheet = await chooseSheet(sheets, setting);
  const settings = askSettings(setting.interview);
  const found = await examine({ sheet, ...setting }).catch((thrown: unknown) => {
    // The user may mend it by giving a column another role, so the questions are kept.
    if (thrown instanceof FileError) return { obstacle: thrown.text };
    throw thrown;
  });
  const notes = [...sheet.notes, ...setting.notes.all.flatMap((note) => byOrigin(sheet, note))];
  return { sheet, questions: setting.interview.questions, notes, settings, ...found };
}
