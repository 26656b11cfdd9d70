/** Reads the flag columns, and settles which values each one covers. */
import { once, showCell, t } from "../../core";
import { FileError } from "../../files/file-error";
import { VALID, classOfFlag, isPlaceholder, rankOf } from "../../standards/hj/series/flags";
import { type Context, aboutColumn } from "./context";
import { FLAG_NAMES, classOfCell, letterOf } from "./flag-words";
import { choicesOf } from "./interview";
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

/** The rank of each flag. A placeholder has none, and an unknown flag is Md until it is answered. */
function askMeanings({ interview }: Context, found: readonly string[]): Map<string, number> {
  const all = found.filter((text) => !isPlaceholder(text));
  return new Map(
    all.map((text) => {
      const shown = showCell(text);
      const question = t(
        `What does the flag ${shown} mean?`,
        `标记 ${shown} 表示什么？`,
        `フラグ ${shown} の意味は何ですか。`,
      );
      const known = classOfCell(text, all);
      const letter = interview.choose(
        `flag:${text}`,
        question,
        FLAG_CHOICES,
        known && letterOf(known),
      );
      return [text, rankOf(classOfFlag(letter ?? "Md") ?? "Md")];
    }),
  );
}

export async function readFlags(
  context: Context,
  roles: readonly Role[],
  starts: Float64Array,
): Promise<FlagColumn[]> {
  const { sheet, notes, interview, pause } = context;
  const groups = flagGroups(context, roles);
  const found: string[] = [];
  for (const at of groups.flat()) found.push(...(await flagsIn(context, at, starts)));
  const meanings = askMeanings(context, [...new Set(found)]);
  const manualHolds = once(
    () => interview.choose("contradiction", WHICH_MARK, MARKS) !== "automatic",
  );
  const firsts = groups.map((group) => Math.min(...group));
  const ofChannels = firsts.filter((at) => roles[at] === "flag");

  const flags: FlagColumn[] = [];
  for (const [index, columns] of groups.entries()) {
    const [automatic, manual] = columns.map((at) => sheet.columns[at]);
    const contradiction = aboutColumn(sheet, columns[columns.length - 1], CONTRADICTION);
    const ranks = new Uint8Array(starts.length);
    await eachRow(starts.length, pause, (row) => {
      if (Number.isNaN(starts[row])) return;
      const first = meanings.get(automatic.textAt(row));
      const second = columns.length > 1 ? meanings.get(manual.textAt(row)) : undefined;
      const differ = first !== undefined && second !== undefined && first !== second;
      if (differ) notes.add(contradiction, sheet.rowNumbers[row]);
      ranks[row] = (differ && manualHolds() ? second : (first ?? second)) ?? VALID;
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
  return (row) => lists.reduce((rank, ranks) => Math.min(rank, ranks[row]), VALID);
}
