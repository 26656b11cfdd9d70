/** Reads the flag columns, and settles which values each one covers. */
import { once, showCell, t } from "../../core";
import { FileError } from "../../files/file-error";
import { VALID, classOfFlag, isPlaceholder, rankOf } from "../../standards/hj/series/flags";
import { type Context, aboutColumn } from "./context";
import { FLAG_NAMES, classOfCell, letterOf, yesOrNo } from "./flag-words";
import { YES_AND_NO, YES_NO_SENSES } from "./headers";
import { choicesOf } from "../interview";
import { eachRow } from "../pace";
import { type Role, isQuantity } from "./quantities";

export interface FlagColumn {
  columns: number[];
  /** The value columns it speaks for; undefined for the whole row. */
  covers?: readonly number[];
  /** For each row, as `rankOf` gives it. */
  ranks: Uint8Array;
}

const MOST_FLAGS = 200;
const FLAG_CHOICES = choicesOf(FLAG_NAMES);
const TOO_MANY = t(
  `it holds more than ${MOST_FLAGS} different flags. Mark it as not used if it is something else.`,
  `不同的标记超过 ${MOST_FLAGS} 种。如果该列不是标记，请设为不使用。`,
  `${MOST_FLAGS} 種類を超えるフラグがあります。フラグでなければ「使用しない」にしてください。`,
);
const WHAT_IS_BLANK = t("what does a blank mean?", "空白表示什么？", "空欄の意味は何ですか。");
const WHICH_MARK = t(
  "A flag set by hand (人工) contradicts the automatic one (自动). Which one holds?",
  "人工标记与自动标记不一致，以哪个为准？",
  "手動のフラグ（人工）と自動のフラグ（自动）が食い違っています。どちらを採用しますか。",
);
const MARKS = choicesOf({
  manual: t("The one set by hand", "人工标记", "手動のフラグ"),
  automatic: t("The automatic one", "自动标记", "自動のフラグ"),
});
const CONTRADICTION = t(
  "the flag set by hand contradicts the automatic one.",
  "人工标记与自动标记不一致。",
  "手動のフラグが自動のフラグと食い違っています。",
);

/** Flag columns in order. 自动 and the 人工 beside it are one, with 自动 first. */
function flagGroups({ sheet: { headings } }: Context, roles: readonly Role[]): number[][] {
  const isFlag = (at: number): boolean => roles[at] === "flag" || roles[at] === "row_flag";
  const arePair = (automatic: number, manual: number): boolean =>
    isFlag(automatic) &&
    roles[automatic] === roles[manual] &&
    headings[automatic].senses.has("automatic") &&
    headings[manual].senses.has("manual") &&
    headings[automatic].channel === headings[manual].channel;
  const groups: number[][] = [];
  for (let at = 0; at < roles.length; at++) {
    if (arePair(at, at + 1)) groups.push([at, ++at]);
    else if (isFlag(at + 1) && arePair(at + 1, at)) groups.push([at + 1, at++]);
    else if (isFlag(at)) groups.push([at]);
  }
  return groups;
}

/** Its header group; else the columns back to the flag before it; and a lone one, the row. */
function coverage(
  context: Context,
  roles: readonly Role[],
  flags: number[],
  at: number,
): number[] | undefined {
  const { headings } = context.sheet;
  const { channel, parts, senses } = headings[at];
  if (roles[at] === "row_flag") return undefined;
  const values = roles.flatMap((role, column) => (isQuantity(role) ? column : []));
  const before = flags.filter((other) => other < at).at(-1) ?? -1;
  const since = (column: number): boolean => column > before && column < at;
  /** Where a group has several flags, each takes the columns since the one before. */
  const within = (belongs: (column: number) => boolean): number[] =>
    values.filter(
      (column) => belongs(column) && (flags.filter(belongs).length === 1 || since(column)),
    );
  if (channel) {
    const isSide = (column: number): boolean =>
      headings[column].senses.has("inlet") === senses.has("inlet");
    const own = values.filter((column) => headings[column].channel === channel && isSide(column));
    const twins = flags.filter((other) => headings[other].parts.join() === parts.join());
    return twins.length > 1 ? own.filter(since) : own;
  }
  const group = parts.length > 1 ? within((column) => headings[column].parts[0] === parts[0]) : [];
  if (group.length > 0) return group;
  const remarks = flags.filter((other) => headings[other].senses.has("remark"));
  const isLone = flags.length === 1 || (remarks.length === 1 && remarks[0] === at);
  // One that follows another flag has no columns of its own.
  return isLone || at === 0 || roles[at - 1] === "flag" ? undefined : values.filter(since);
}

async function flagsIn(context: Context, at: number, starts: Float64Array): Promise<Set<string>> {
  const { sheet, pause } = context;
  const found = new Set<string>();
  await eachRow(starts.length, pause, (row) => {
    if (!Number.isNaN(starts[row])) found.add(sheet.columns[at].textAt(row));
    if (found.size > MOST_FLAGS) throw new FileError(aboutColumn(sheet, at, TOO_MANY));
  });
  return found;
}

/** Yes and no mean what their header asks, so N may be "no" in one column and valid in the next. */
function holdsYesAndNo({ sheet }: Context, at: number, texts: readonly string[]): boolean {
  const asks = YES_NO_SENSES.some((sense) => sheet.headings[at].senses.has(sense));
  const answers = texts.filter((text) => yesOrNo(text) !== undefined);
  const isLettered = texts.some((text) => /^[DMCBSO]$/.test(text));
  if (isLettered || answers.length === 0) return false;
  return asks || answers.some((text) => !/^[NFT]$/i.test(text));
}

/** Undefined unless the header says which of yes and no is good. */
function letterOfAnswer(
  { sheet }: Context,
  at: number,
  text: string,
  all: string[],
): string | undefined {
  const { senses, doubted } = sheet.headings[at];
  const [sense, ...others] = YES_NO_SENSES.filter((each) => senses.has(each));
  // Under 有效标记, N alone may be the flag for valid; and a code of 0 often means no fault.
  const isUnsure =
    (/^[NFT]$/i.test(text) && !all.some((each) => /^Y$/i.test(each))) ||
    (/^[01]$/.test(text) && senses.has("flag") && sense === "validity");
  if (!sense || others.length > 0 || doubted) return undefined;
  const letter = YES_AND_NO[sense][yesOrNo(text) ? 0 : 1];
  return isUnsure && letter !== text.toUpperCase() ? undefined : letter;
}

/** For each column, the rank of each flag. A placeholder has none; an unknown flag is Md for now. */
function askMeanings(
  context: Context,
  found: ReadonlyMap<number, string[]>,
): Map<number, Map<string, number>> {
  const { sheet, interview } = context;
  const all = [...new Set([...found.values()].flat())];
  const asking = [...found].filter(([at, texts]) => holdsYesAndNo(context, at, texts));
  function rankIn(at: number, text: string, texts: string[]): number {
    const shown = showCell(text);
    const question = t(
      `What does the flag ${shown} mean?`,
      `标记 ${shown} 表示什么？`,
      `フラグ ${shown} の意味は何ですか。`,
    );
    const isAnswer = asking.some(([other]) => other === at) && yesOrNo(text) !== undefined;
    const known = isAnswer ? undefined : classOfCell(text, all);
    const letter = isAnswer ? letterOfAnswer(context, at, text, texts) : known && letterOf(known);
    const asksOwn = YES_NO_SENSES.some((sense) => sheet.headings[at].senses.has(sense));
    const isShared = [...found].some(([other, its]) => other !== at && its.includes(text));
    const id = isAnswer && asksOwn && isShared ? `${sheet.letters[at]}:${text}` : text;
    const answer = interview.choose(
      `flag:${id}`,
      isAnswer || !known ? aboutColumn(sheet, at, question) : question,
      FLAG_CHOICES,
      letter,
    );
    return rankOf(classOfFlag(answer ?? "Md") ?? "Md");
  }
  return new Map(
    [...found].map(([at, texts]) => [
      at,
      new Map(texts.map((text) => [text, rankIn(at, text, texts)])),
    ]),
  );
}

/** Where only the good rows are marked, as by a tick, a blank is not good. */
function rankOfBlank(
  { sheet, interview }: Context,
  at: number,
  meanings: Map<string, number>,
): number {
  const { senses } = sheet.headings[at];
  const marksGood = senses.has("validity") || senses.has("running");
  if (!marksGood || meanings.size === 0 || [...meanings.values()].some((rank) => rank !== VALID))
    return VALID;
  const id = `flag:${sheet.letters[at]}:blank`;
  const letter = interview.choose(id, aboutColumn(sheet, at, WHAT_IS_BLANK), FLAG_CHOICES);
  return rankOf(classOfFlag(letter ?? "Md") ?? "Md");
}

export async function readFlags(
  context: Context,
  roles: readonly Role[],
  starts: Float64Array,
): Promise<FlagColumn[]> {
  const { sheet, notes, interview, pause } = context;
  const groups = flagGroups(context, roles);
  const found = new Map<number, string[]>();
  const withBlanks = new Set<number>();
  for (const at of groups.flat()) {
    const texts = [...(await flagsIn(context, at, starts))];
    found.set(
      at,
      texts.filter((text) => !isPlaceholder(text)),
    );
    if (texts.some(isPlaceholder)) withBlanks.add(at);
  }
  const meanings = askMeanings(context, found);
  const manualHolds = once(
    () => interview.choose("contradiction", WHICH_MARK, MARKS) !== "automatic",
  );
  const firsts = groups.map((group) => Math.min(...group));
  const ofChannels = firsts.filter((at) => roles[at] === "flag");

  const flags: FlagColumn[] = [];
  for (const [index, columns] of groups.entries()) {
    const [automatic, manual] = columns.map((at) => sheet.columns[at]);
    const [ofFirst, ofSecond] = columns.map((at) => meanings.get(at) ?? new Map<string, number>());
    const blank = withBlanks.has(columns[0]) ? rankOfBlank(context, columns[0], ofFirst) : VALID;
    const contradiction = aboutColumn(sheet, columns[columns.length - 1], CONTRADICTION);
    const ranks = new Uint8Array(starts.length);
    await eachRow(starts.length, pause, (row) => {
      if (Number.isNaN(starts[row])) return;
      const first = ofFirst.get(automatic.textAt(row));
      const second = columns.length > 1 ? ofSecond.get(manual.textAt(row)) : undefined;
      const differ = first !== undefined && second !== undefined && first !== second;
      if (differ) notes.add(contradiction, sheet.rowNumbers[row]);
      ranks[row] = (differ && manualHolds() ? second : (first ?? second)) ?? blank;
    });
    flags.push({ columns, ranks, covers: coverage(context, roles, ofChannels, firsts[index]) });
  }
  return flags;
}

/** The class of a value column in a row, by its flags alone. */
export function flagRanker(flags: readonly FlagColumn[], column: number): (row: number) => number {
  const lists = flags
    .filter(({ covers }) => covers?.includes(column) ?? true)
    .map(({ ranks }) => ranks);
  return (row) => {
    let rank = VALID;
    for (const ranks of lists) if (ranks[row] < rank) rank = ranks[row];
    return rank;
  };
}
