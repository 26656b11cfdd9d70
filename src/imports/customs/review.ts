/** Goes through customs exports with the answers so far: what they hold, and what is still to ask. */
import { type Text, t } from "../../core";
import { FileError, inFile } from "../../files/file-error";
import { euros } from "../../standards/cbam/definitive/certificates";
import { type Answers, Interview, type Question, isOpen } from "../interview";
import { type Note, Notes } from "../notes";
import { type Watcher, pacer } from "../pace";
import { type Context, type Source, about } from "./context";
import { doubtsOf, keepWhatIsDue } from "./due";
import { noteCancelled, noteOverlap, skipDuplicates } from "./duplicates";
import { type Terms, type Totals, totalsOf } from "./figures";
import { type Line, readLines, remaining } from "./lines";
import type { Sheet } from "./read";
import { type Ignored, sortRows } from "./rows";
import { chooseSources } from "./sources";
import {
  type Status,
  keepOneImporter,
  keepOneYear,
  noteStatuses,
  noteUnnamed,
  skipCancelled,
} from "./whose";

export interface Review extends Terms {
  /** In the order asked, with those that the files settle and the user may correct. */
  questions: readonly Question[];
  notes: readonly Note[];
  /** Why there can be no result, whatever the open questions' answers. */
  obstacle?: Text;
  sources: readonly Source[];
  /** Undefined until the sheet and its columns of code and origin are known. */
  linesRead?: number;
  /** Empty until all the columns are known. */
  lines: readonly Line[];
  ignored: readonly Ignored[];
  statuses: readonly Status[];
  importer?: string;
  /** There once nothing is open and nothing in the way. */
  totals?: Totals;
}

const ASSUMED_PRICE = t(
  "Assumed price for quarters without a published one (EUR)",
  "未公布价格的季度所用的假设价格（欧元）",
  "価格が未公表の四半期の想定価格（ユーロ）",
);
const NO_LINES = t(
  "The table has a header but no customs lines under it.",
  "表格只有表头，下方没有报关明细。",
  "表に見出しはありますが、その下に通関明細がありません。",
);
const NO_ITEMS = t(
  "Without columns for the declaration and the item number, duplicates cannot be found.",
  "没有报关单号和项号两列，无法查找重复的行。",
  "申告番号と欄番号の列がないため、重複は検出できません。",
);
const MAY_BE_PREFERENTIAL = t(
  "The header of the origin says that it is preferential. CBAM goes by the non-preferential origin.",
  "原产地列的表头表明其为优惠原产地，而 CBAM 以非优惠原产地为准。",
  "原産地の見出しは特恵原産地を示しています。CBAM は非特恵原産地によります。",
);

function noteColumns({ notes }: Context, { sheet, columns, origin }: Source): void {
  if (columns.mrn === undefined || columns.item === undefined) notes.add(about(origin, NO_ITEMS));
  const header = sheet.headings[columns.origin ?? -1].text;
  if (/pr[eéä]f/i.test(header) && !/no[nt]|nicht|nie/i.test(header))
    notes.add(about(origin, MAY_BE_PREFERENTIAL));
}

/** Fills `found` step by step, so that an obstacle leaves what came before it. */
async function examine(context: Context, sheets: readonly Sheet[], found: Review): Promise<void> {
  const { interview, pause } = context;
  const sources = (found.sources = chooseSources(context, sheets) ?? []);
  const isKnown = ({ columns }: Source): boolean =>
    columns.code !== undefined && columns.origin !== undefined;
  if (sources.length === 0 || !sources.every(isKnown)) return;
  const sorted = sources.map((source) => sortRows(context, source));
  found.linesRead = sorted.reduce((count, { lines }) => count + lines.length, 0);
  found.ignored = sorted.flatMap(({ ignored }) => ignored);
  if (interview.questions.some(isOpen)) return;
  if (found.linesRead === 0) throw inFile(sources[0].sheet.file, new FileError(NO_LINES));

  for (const [at, source] of sources.entries()) {
    noteColumns(context, source);
    found.lines = found.lines.concat(await readLines(context, source, sorted[at].lines));
  }
  const { lines } = found;
  found.statuses = skipCancelled(context, lines);
  skipDuplicates(context, lines);
  await pause();
  found.importer = keepOneImporter(context, lines);
  found.year = keepOneYear(context, lines);
  keepWhatIsDue(context, lines);
  await pause();
  found.assumedPrice = interview.ask("assumed-price", ASSUMED_PRICE, euros, false);
  found.totals = totalsOf(context, lines, found);
  // Until all is answered, a mass or a procedure may not be what it seems.
  if (!found.totals) return;
  for (const line of lines) line.doubts = doubtsOf(line);
  noteStatuses(context, remaining(lines));
  noteUnnamed(context, lines);
  noteCancelled(context, lines);
  noteOverlap(context, remaining(lines));
}

export async function review(
  sheets: readonly Sheet[],
  answers: Answers,
  watcher: Watcher = {},
): Promise<Review> {
  const context = { interview: new Interview(answers), notes: new Notes(), pause: pacer(watcher) };
  const { questions } = context.interview;
  const found: Review = { questions, notes: [], sources: [], lines: [], ignored: [], statuses: [] };
  try {
    await examine(context, sheets, found);
  } catch (thrown) {
    // The user may mend it by choosing another sheet or column, so the questions are kept.
    if (!(thrown instanceof FileError)) throw thrown;
    found.obstacle = thrown.text;
  }
  return { ...found, notes: context.notes.all };
}
