/** What a review found, for people and for scripts. */
import { type Language, type Text, sentences, t, translate } from "../../core";
import { columnName } from "../../sheets/address";
import { isOpen } from "../interview";
import { inBrief } from "../notes";
import { type Source, about, groupBy } from "./context";
import { faultLines } from "./faults";
import type { Totals } from "./figures";
import { FIELDS, FIELD_IDS } from "./headers";
import { type Line, remaining } from "./lines";
import { aboutLines } from "./places";
import { DOUBTS, type Doubt, SKIPS, type Skip } from "./reasons";
import type { Review } from "./review";

/** What the sheet Imports holds. */
export const MOST_LINES = 50_000;

export const OTHER_BROKERS = t(
  "The 50 t apply to all of an importer's declarations in the year. Add the exports of any other brokers.",
  "50 吨门槛适用于进口商当年的全部报关单。如有其他报关行，请一并导入其数据。",
  "50 トンは輸入者のその年の全申告に適用されます。他の通関業者の分もあれば、あわせて取り込んでください。",
);
const NONE_COUNTED = t(
  "No line is counted. Check the reasons for which they were skipped.",
  "没有计入任何明细。请检查跳过的原因。",
  "計上した明細はありません。除外の理由を確認してください。",
);
const INCOMPLETE = t("incomplete", "不完整", "未確定");

function figure(value: number, decimals = 0): string {
  return value.toLocaleString("en", { maximumFractionDigits: decimals });
}

/** Why the lines cannot go into a workbook, if they are too many. */
export function tooManyLines({ lines, totals }: Review): Text | undefined {
  const count = totals ? remaining(lines).length : 0;
  if (count <= MOST_LINES) return undefined;
  const [counted, most] = [count, MOST_LINES].map((each) => figure(each));
  return t(
    `${counted} lines are counted, and the workbook holds at most ${most}. Add up lines of the same code, origin, supplier and quarter first.`,
    `计入的明细有 ${counted} 行，而工作簿最多容纳 ${most} 行。请先合并编码、原产地、供应商和季度相同的行。`,
    `計上する明細は ${counted} 行ですが、ブックの上限は ${most} 行です。コード、原産地、供給者、四半期が同じ行を先に合算してください。`,
  );
}

function linesBy<Id extends string>(
  words: Record<Id, Text>,
  has: (line: Line, id: Id) => boolean,
  lines: readonly Line[],
): [Id, Line[]][] {
  return (Object.keys(words) as Id[])
    .map((id): [Id, Line[]] => [id, lines.filter((line) => has(line, id))])
    .filter(([, some]) => some.length > 0);
}

export function skippedIn({ lines }: Review): [Skip, Line[]][] {
  return linesBy(SKIPS, ({ skipped }, id) => skipped === id, lines);
}

/** Each reason for skipping, with its first few rows. */
export function skipLines(found: Review): Text[] {
  return skippedIn(found).map(([id, lines]) => aboutLines(lines, SKIPS[id]));
}

function doubtedIn({ lines }: Review): [Doubt, Line[]][] {
  return linesBy(DOUBTS, ({ doubts }, id) => doubts.includes(id), lines);
}

/** What the user should look at, each on a line with its first few rows. */
export function warningsOf(found: Review): Text[] {
  const { lines, notes, totals } = found;
  return [
    ...(totals && remaining(lines).length === 0 ? [NONE_COUNTED] : []),
    ...faultLines(lines),
    ...doubtedIn(found).map(([id, some]) => aboutLines(some, DOUBTS[id])),
    ...notes.map(inBrief),
  ];
}

/** Once released, these names stay. All but the first three come once no question is open. */
export interface Description extends Partial<Totals> {
  lines_read: number | null;
  questions: string[];
  warnings: string[];
  importer?: string | null;
  year?: number | null;
  lines_counted?: number;
  skipped?: Partial<Record<Skip, number>>;
  doubted?: Partial<Record<Doubt, number>>;
  returned?: number;
}

export function describe(
  found: Review,
  warnings: readonly Text[],
  language: Language,
): Description {
  const { linesRead = null, questions, importer = null, year = null, totals } = found;
  const counts = (groups: [string, Line[]][]): Record<string, number> =>
    Object.fromEntries(groups.map(([id, { length }]) => [id, length]));
  const counted = remaining(found.lines);
  return {
    lines_read: linesRead,
    questions: [...groupBy(questions.filter(isOpen), ({ id }) => id.split(":")[0]).keys()],
    ...(totals && {
      importer,
      year,
      lines_counted: counted.length,
      skipped: counts(skippedIn(found)),
      doubted: counts(doubtedIn(found)),
      returned: counted.filter(({ returned }) => returned).length,
      ...totals,
    }),
    warnings: warnings.map((text) => text[language]),
  };
}

/** "export.xlsx › Lines", or the several that are read. */
export function titleOf({ sources }: Review, fileName: string): string {
  const names = sources.map(({ sheet: { file = fileName, name } }) =>
    [file, name].filter(Boolean).join(" › "),
  );
  return [...new Set(names)].join(", ") || fileName;
}

/** "Lines read: 58. Importer: DE123. Year: 2026." */
export function summaryOf({ linesRead, importer, year }: Review): Text {
  const read = figure(linesRead ?? 0);
  return sentences(
    linesRead !== undefined &&
      t(`Lines read: ${read}.`, `已读取 ${read} 行明细。`, `読み取った明細は ${read} 行。`),
    !!importer && t(`Importer: ${importer}.`, `进口商：${importer}。`, `輸入者：${importer}。`),
    !!year && t(`Year: ${year}.`, `年度：${year}。`, `輸入年：${year}。`),
  );
}

/** Each column's letter and header, and what it is read as, if it is read. */
export function columnsOf({
  sheet,
  columns,
  notation,
  origin,
}: Source): { name: Text; use?: Text }[] {
  return sheet.headings.flatMap(({ text }, at) => {
    const [letter, id] = [columnName(at), FIELD_IDS.find((each) => columns[each] === at)];
    const name = t(
      `Column ${letter} "${text}"`,
      `${letter} 列“${text}”`,
      `${letter} 列「${text}」`,
    );
    const use =
      id &&
      translate((language) =>
        [FIELDS[id].label, ...(notation[id] ?? [])].map((part) => part[language]).join(" · "),
      );
    return text || id ? { name: about(origin, name), use } : [];
  });
}

/** The result as labels and figures. Empty while a question is open. */
export function resultOf(found: Review): [label: Text, value: Text][] {
  const { totals } = found;
  if (!totals) return [];
  const shown = (value: number | null, decimals = 0, unit = ""): Text =>
    value === null ? INCOMPLETE : translate(() => figure(value, decimals) + unit);
  const counted = remaining(found.lines);
  const returned = counted.filter((line) => line.returned).length;
  const verdicts: Record<string, Text> = {
    within: t("within", "未超过", "以内"),
    exceeded: t("exceeded", "已超过", "超過"),
  };
  const rows: ([Text, Text] | false)[] = [
    [t("Lines counted", "计入的明细", "計上した明細"), shown(counted.length)],
    returned > 0 && [
      t("Of these, returned goods", "其中退运货物", "うち再輸入品"),
      shown(returned),
    ],
    ...skippedIn(found).map(([id, { length }]): [Text, Text] => {
      const { en, zh, ja } = SKIPS[id];
      return [
        t(`Skipped: ${en[0].toLowerCase()}${en.slice(1)}`, `跳过：${zh}`, `除外：${ja}`),
        shown(length),
      ];
    }),
    [
      t("Mass towards the 50 t", "计入 50 吨门槛的净重", "50 トンに算入する重量"),
      shown(totals.threshold_t, 6, " t"),
    ],
    [
      t("The 50 t exemption", "50 吨豁免", "50 トンの免除"),
      verdicts[totals.verdict ?? ""] ?? INCOMPLETE,
    ],
    [
      t("Certificates at default values", "按默认值计的证书", "デフォルト値による証書"),
      shown(totals.certificates, 2),
    ],
    [
      t("Cost at default values", "按默认值计的费用", "デフォルト値による費用"),
      shown(totals.cost, 0, " EUR"),
    ],
  ];
  return rows.filter((row) => row !== false);
}
