/** Keeps the declarations that stand, of one importer and one year. */
import { type Text, memoise, plainLetters, showCell, t } from "../../core";
import { FileError } from "../../files/file-error";
import { FIRST_YEAR, years } from "../../standards/cbam/definitive/tables";
import { choicesOf, plainChoice } from "../interview";
import { type Context, groupBy, noteRow } from "./context";
import { type Line, remaining, skip } from "./lines";
import { textAt } from "./rows";

const CANCELLED = /cancel|invalid|annul|anul|storn|ungue?ltig|ongeldig|uniewazn/;
/** A column with more holds dates or remarks. Its texts can still be named one by one. */
const MOST_STATUSES = 50;
const STATUSES_NAMED = 8;

const COUNT_OR_SKIP = choicesOf({
  count: t("Count", "计入", "計上する"),
  skip: t("Skip as cancelled", "按已撤销跳过", "取消済みとして除く"),
});
const WHICH_IMPORTER = t(
  "The 50 t apply to each importer. Whose lines are to be counted?",
  "50 吨门槛按进口商分别适用。计入哪个进口商的明细？",
  "50 トンは輸入者ごとに適用されます。どの輸入者の明細を計上しますか。",
);
const WHICH_YEAR = t(
  "Which year of import is to be counted?",
  "计入哪个进口年度？",
  "どの輸入年を計上しますか。",
);
const NO_IMPORTER = t(
  "The line names no importer, and is counted for the one chosen.",
  "该行未注明进口商，已计入所选进口商。",
  "この行には輸入者がないため、選択した輸入者に計上しました。",
);

function unknownYear(year: number): Text {
  return t(
    `The lines are dated ${year}, a year for which there are no CBAM figures. Check the column of dates.`,
    `明细的日期在 ${year} 年，该年度没有 CBAM 数据。请检查日期列。`,
    `明細の日付は ${year} 年ですが、その年の CBAM の数値はありません。日付の列を確認してください。`,
  );
}

export interface Status {
  text: string;
  lines: number;
  cancelled: boolean;
}

export function skipCancelled({ interview }: Context, lines: readonly Line[]): Status[] {
  const keyOf = memoise(plainLetters);
  const groups = [...groupBy(lines, (line) => keyOf(textAt(line, "status")))].filter(
    ([key]) => key,
  );
  return groups.map(([key, group], at) => {
    const [id, text] = [`status:${key}`, textAt(group[0], "status")];
    const isOffered =
      interview.given(id) !== undefined || (at < MOST_STATUSES && !CANCELLED.test(key));
    const label = t(`Status "${text}"`, `状态“${text}”`, `ステータス「${text}」`);
    const answer = isOffered && interview.choose(id, label, COUNT_OR_SKIP, "count");
    const cancelled = answer === "skip" || CANCELLED.test(key);
    if (cancelled) skip(group, "cancelled", () => true);
    return { text, lines: group.length, cancelled };
  });
}

/** One of several statuses may mark drafts or rejections, in words that we do not know. */
export function noteStatuses({ notes }: Context, counted: readonly Line[]): void {
  const groups = [...groupBy(counted, (line) => textAt(line, "status"))].filter(([text]) => text);
  if (groups.length < 2) return;
  const named = groups
    .slice(0, STATUSES_NAMED)
    .map(([text, { length }]) => `${showCell(text)} (${length})`);
  const list = named.join(", ") + (groups.length > STATUSES_NAMED ? ", …" : "");
  notes.add(
    t(
      `Lines with these statuses are counted: ${list}. Skip any that mark drafts.`,
      `已计入以下状态的行：${list}。表示草稿的状态请设为跳过。`,
      `次のステータスの行を計上しました：${list}。下書きを示すものは除いてください。`,
    ),
  );
}

const eoriKey = memoise((text: string) => text.replace(/\s/g, "").toUpperCase());

function eoriOf(line: Line): string {
  return eoriKey(textAt(line, "eori"));
}

/** The importer, if the file or the user names one. */
export function keepOneImporter(context: Context, lines: readonly Line[]): string | undefined {
  const { interview } = context;
  const named = (some: readonly Line[]): string[] => [...new Set(some.map(eoriOf))].filter(Boolean);
  const [all, left] = [named(lines), named(remaining(lines))];
  const given = interview.given("importer");
  if (left.length === 0 && !given) return undefined;
  const choices = (all.length > 0 ? all : [given ?? ""]).map((id) => plainChoice(id));
  const importer = interview.choose(
    "importer",
    WHICH_IMPORTER,
    choices,
    left.length === 1 ? left[0] : undefined,
  );
  if (importer) skip(lines, "other_importer", (line) => ![importer, ""].includes(eoriOf(line)));
  return importer;
}

export function noteUnnamed(context: Context, lines: readonly Line[]): void {
  if (!lines.some(({ skipped }) => skipped === "other_importer")) return;
  for (const line of remaining(lines)) if (!eoriOf(line)) noteRow(context, NO_IMPORTER, line);
}

export function keepOneYear({ interview }: Context, lines: readonly Line[]): number | undefined {
  skip(lines, "other_year", ({ year = FIRST_YEAR }) => year < FIRST_YEAR);
  const left = [...new Set(remaining(lines).flatMap(({ year }) => year ?? []))];
  const given = interview.given("year");
  if (left.length === 0 && !given) return undefined;
  const known = years.numbersOf("year");
  const offered = known.filter((year) => left.includes(year) || String(year) === given);
  if (offered.length === 0 && !given) throw new FileError(unknownYear(left[0]));
  const choices = Array.from(offered.length > 0 ? offered : known, (year) =>
    plainChoice(String(year)),
  );
  const answer = interview.choose(
    "year",
    WHICH_YEAR,
    choices,
    left.length === 1 ? String(left[0]) : undefined,
  );
  if (answer === undefined) return undefined;
  skip(lines, "other_year", ({ year }) => year !== undefined && year !== Number(answer));
  return Number(answer);
}
