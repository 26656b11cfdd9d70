/** Settles which sheets and files make up the report. */
import { type Text, t } from "../../core";
import { FileError } from "../../files/file-error";
import type { Context } from "./context";
import { extent } from "./doubts";
import { Interview, plainChoice } from "../interview";
import { asOneOfSeveral, haveLikeColumns, join, originOf } from "./join";
import { Notes } from "../notes";
import { WHICH_STACK } from "./records";
import { assignRoles } from "./roles";
import type { ExportSheet } from "./sheet";
import { readStamps } from "./stamps";
import { usualStep } from "./step";

type Setting = Omit<Context, "sheet">;

/** A sheet with how its times run. */
interface Probe {
  sheet: ExportSheet;
  style?: string;
  step?: number;
  period?: [number, number];
}

const WHICH_SHEET = t(
  "Several sheets hold flue gas data. Which one is reported?",
  "有多个工作表含烟气数据，要导入哪一个？",
  "排ガスデータのあるシートが複数あります。どれを取り込みますか。",
);
const UNLIKE = t(
  "The files differ in their columns, units or record length, so they cannot all be joined. Which is reported?",
  "各文件的列、单位或记录时长不同，无法全部合并。要导入哪一个？",
  "ファイルによって列、単位、記録の長さが異なるため、すべては結合できません。どれを取り込みますか。",
);
/** A name such as "15日", "2026-04", "Mar" or "Sheet2", which tells of no other stack. */
const PERIOD_NAME =
  /^(sheet|page|table|data|day|week|q|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|uary|ruary|ch|il|e|y|ust|tember|ober|ember|[\d\s\-_./~()（）一二三四五六七八九十年月日第页周季度上中下半旬份至小时分钟数据报工作表])+$/i;

function together(names: readonly string[]): Text {
  const list = names.length > 4 ? `${names[0]}, ${names[1]} … ${names.at(-1)}` : names.join(", ");
  const count = names.length;
  return t(`${count} together: ${list}`, `合并 ${count} 个：${list}`, `${count} 件を結合：${list}`);
}

function leftOut(names: readonly string[]): Text {
  const list = names.join(", ");
  return t(
    `Not in this report, though they hold flue gas data: ${list}.`,
    `以下内容含烟气数据，但未纳入本报表：${list}。`,
    `排ガスデータがありますが、この報告書には含めていません：${list}。`,
  );
}

async function probe(sheet: ExportSheet, { pause }: Setting): Promise<Probe> {
  const context = { sheet, interview: new Interview({}), notes: new Notes(), pause };
  try {
    const { seconds, dated, style } = await readStamps(context, assignRoles(context));
    const step = usualStep([seconds.filter((stamp) => !Number.isNaN(stamp))]);
    return { sheet, style, step, period: dated ? extent(seconds) : undefined };
  } catch (thrown) {
    if (thrown instanceof FileError) return { sheet };
    throw thrown;
  }
}

function fit(a: Probe, b: Probe): boolean {
  const areApart = a.sheet.stack !== b.sheet.stack && a.sheet.stack && b.sheet.stack;
  return (
    a.style !== undefined &&
    a.style === b.style &&
    (a.step ?? b.step) === (b.step ?? a.step) &&
    (!!areApart || haveLikeColumns(a.sheet, b.sheet))
  );
}

function rowsIn(probes: readonly Probe[]): number {
  return probes.reduce((total, { sheet }) => total + sheet.rowNumbers.length, 0);
}

/** The largest set of sheets that can be read as one. */
function largestGroup(probes: readonly Probe[]): Probe[] {
  const groups: Probe[][] = [];
  for (const each of probes) {
    const group = groups.find((members) => members.every((member) => fit(member, each)));
    if (group) group.push(each);
    else groups.push([each]);
  }
  return groups.sort((a, b) => b.length - a.length || rowsIn(b) - rowsIn(a))[0];
}

/** Whether the sheets of one workbook are plainly periods that follow each other. */
function followEachOther(probes: readonly Probe[], stackIsGiven: boolean): boolean {
  const stackOf = ({ sheet: { blocks } }: Probe): string | undefined => blocks[0].sourceName;
  const areApart = (a: Probe, b: Probe): boolean =>
    stackOf(a) !== stackOf(b) ||
    (!!a.period && !!b.period && (a.period[1] <= b.period[0] || b.period[1] <= a.period[0]));
  const isPlain = (each: Probe): boolean =>
    stackOf(each) !== undefined ||
    each.sheet.headings.some(({ role }) => role === "stack") ||
    PERIOD_NAME.test(each.sheet.name);
  return (
    (stackIsGiven || new Set(probes.map(stackOf)).size < probes.length) &&
    probes.every((a, at) => isPlain(a) && probes.slice(0, at).every((b) => areApart(a, b)))
  );
}

/** Until the user has chosen among several, the one with the most rows. */
async function chooseOrigins(
  sheets: readonly ExportSheet[],
  setting: Setting,
): Promise<readonly ExportSheet[]> {
  const { interview, notes } = setting;
  const names = [...new Set(sheets.map(originOf))];
  const choices = names.map((name) => plainChoice(name));
  if (names.length === 1) {
    if (names[0] !== "") interview.choose("sheet", WHICH_SHEET, choices, names[0]);
    return sheets;
  }
  const probes: Probe[] = [];
  for (const sheet of sheets) probes.push(await probe(asOneOfSeveral(sheet), setting));
  const group = largestGroup(probes);
  const grouped = [...new Set(group.map(({ sheet }) => originOf(sheet)))];
  const all = names.includes("all") ? "all sheets" : "all";
  if (grouped.length > 1) choices.unshift({ id: all, label: together(grouped) });
  const files = new Set(sheets.map(({ file }) => file));
  const isWhole = group.length === probes.length;
  const isSettled =
    isWhole &&
    [...files].every((file) => {
      const own = probes.filter(({ sheet }) => sheet.file === file);
      const isOne = new Set(own.map(({ sheet }) => sheet.name)).size === 1;
      return isOne || followEachOther(own, interview.given("stack") !== undefined);
    });
  const text = files.size > 1 && !isWhole ? UNLIKE : WHICH_SHEET;
  const answer = interview.choose("sheet", text, choices, isSettled ? all : undefined);
  const [longest] = [...sheets].sort((a, b) => b.rowNumbers.length - a.rowNumbers.length);
  const chosen =
    answer === all
      ? group.map(({ sheet }) => sheet)
      : sheets.filter((sheet) => originOf(sheet) === (answer ?? originOf(longest)));
  const others = names.filter((name) => !chosen.some((sheet) => originOf(sheet) === name));
  if (answer !== undefined && others.length > 0) notes.add(leftOut(others));
  return chosen;
}

/** One sheet of all that is reported. Of stacks side by side, the chosen one keeps its own columns. */
export async function chooseSheet(
  sheets: readonly ExportSheet[],
  setting: Setting,
): Promise<ExportSheet> {
  let parts = await chooseOrigins(sheets, setting);
  const given = setting.interview.given("stack");
  if (given !== undefined && parts.every(({ stack }) => stack !== undefined)) {
    const stacks = [...new Set(parts.map(({ stack = "" }) => stack))].sort();
    const choices = stacks.map((name) => plainChoice(name));
    const chosen = setting.interview.choose("stack", WHICH_STACK, choices);
    if (chosen !== undefined) parts = parts.filter(({ stack }) => stack === chosen);
  }
  return join(parts, setting.pause);
}
