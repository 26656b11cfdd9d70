/** Goes through an export with the answers so far: what it holds, and what is still to ask. */
import { type Seconds, type Text, t } from "../../core";
import { FileError } from "../../files/file-error";
import { VALID } from "../../standards/hj/series/flags";
import type { Context } from "./context";
import { extent, keepOneRowPerSlot, keepOneYear, stopsByOxygen } from "./doubts";
import { type FlagColumn, flagRanker, readFlags } from "./flags";
import { askAboutFlow } from "./flow";
import type { Series } from "./hours";
import { type Answers, Interview, type Question, isOpen, plainChoice } from "./interview";
import { type Note, Notes } from "./notes";
import { type Watcher, pacer } from "../pace";
import { type Quantity, isOfGas } from "./quantities";
import type { ExportSheet } from "./read";
import { type Reading, takeReadings } from "./readings";
import { type Records, findRecords } from "./records";
import { assignRoles, chooseColumns } from "./roles";
import { type Settings, askSettings } from "./settings";
import { REPORTED_STEPS } from "./step";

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
  series?: Series;
}

const WHICH_SHEET = t(
  "Several sheets hold flue gas data. Which one is reported?",
  "有多个工作表含烟气数据，要导入哪一个？",
  "排ガスデータのあるシートが複数あります。どれを取り込みますか。",
);
const NOTHING_TO_REPORT = t(
  "No column of particulate, SO2, NOx, O2 or moisture has figures for these records.",
  "这些记录中，颗粒物、SO2、NOx、氧含量和湿度各列均没有数值。",
  "これらの記録には、ばいじん、SO2、NOx、酸素濃度、水分量のいずれの数値もありません。",
);

function wrongStep(step: number): Text {
  const [minutes, steps] = [Number(step.toPrecision(4)), REPORTED_STEPS.join(", ")];
  return t(
    `The records are ${minutes} minutes apart, but the reports are made from records of ${steps} minutes. Export minute or hourly data, or correct the record length if rows are only missing.`,
    `记录间隔为 ${minutes} 分钟，而报表须由 ${steps} 分钟的记录生成。请导出分钟或小时数据；若只是缺行，请更正记录时长。`,
    `記録の間隔が ${minutes} 分です。報告書は ${steps} 分の記録から作成します。分または 1 時間のデータを出力するか、行が欠けているだけなら記録の長さを修正してください。`,
  );
}

/** Until the user has chosen among several, the one with the most rows. */
function chooseSheet(sheets: readonly ExportSheet[], interview: Interview): ExportSheet {
  const [longest] = [...sheets].sort((a, b) => b.rowNumbers.length - a.rowNumbers.length);
  if (longest.name === "") return longest;
  const choices = sheets.map(({ name }) => plainChoice(name));
  const name = interview.choose(
    "sheet",
    WHICH_SHEET,
    choices,
    sheets.length > 1 ? undefined : longest.name,
  );
  return sheets.find((sheet) => sheet.name === name) ?? longest;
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

async function examine(
  context: Context,
): Promise<Pick<Review, "contents" | "obstacle" | "series">> {
  const roles = assignRoles(context);
  const chosen = chooseColumns(context, roles);
  const records = await findRecords(context, roles);
  const { starts, step, stacks, dated } = records;
  const readings = await takeReadings(context, records, chosen);
  const stated = await readFlags(context, roles, starts);
  const oxygen = readings.get("o2");
  const flags = oxygen
    ? stated.concat(await stopsByOxygen(context, starts, oxygen, stated))
    : stated;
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
  const hasGas = [...readings.keys()].some(isOfGas) && starts.some((start) => !Number.isNaN(start));
  return hasGas ? { contents, series } : { contents, obstacle: NOTHING_TO_REPORT };
}

export async function review(
  sheets: readonly ExportSheet[],
  answers: Answers,
  watcher: Watcher = {},
): Promise<Review> {
  const [interview, notes] = [new Interview(answers), new Notes()];
  const sheet = chooseSheet(sheets, interview);
  const settings = askSettings(interview);
  for (const { what, runs } of sheet.notes) notes.addRuns(what, runs);
  const found = await examine({ sheet, interview, notes, pause: pacer(watcher) }).catch(
    (thrown: unknown) => {
      // The user may mend it by giving a column another role, so the questions are kept.
      if (thrown instanceof FileError) return { obstacle: thrown.text };
      throw thrown;
    },
  );
  return { sheet, questions: interview.questions, notes: notes.all, settings, ...found };
}
