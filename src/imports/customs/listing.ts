/** The sheet that accounts for every column, answer and status, and every row that does not plainly count. */
import { type Language, type Text, t } from "../../core";
import { listingSheet } from "../../sheets/listing";
import type { Content, Sheet } from "../../sheets/model";
import { showAnswer } from "../interview";
import { inBrief } from "../notes";
import { OTHER_BROKERS, columnsOf, skippedIn } from "./describe";
import { faultOf } from "./faults";
import { FIELDS } from "./headers";
import { type Line, remaining } from "./lines";
import { showPlace } from "./places";
import { isFilled } from "./read";
import { DOUBTS, IGNORED, SKIPS } from "./reasons";
import type { Review } from "./review";
import { textAt } from "./rows";

export const LISTING_NAME = "Customs import";
const LONGEST_QUOTE = 120;

const WORDS = {
  title: t(
    "What the customs import read, skipped and doubted",
    "报关数据导入：读取、跳过和存疑的内容",
    "通関データの取り込み：読み取り・除外・要確認の内容",
  ),
  kind: t("Kind", "类别", "種別"),
  where: t("Where", "位置", "場所"),
  what: t("What, or why", "内容或原因", "内容・理由"),
  reference: t("Declaration and item", "报关单号及项号", "申告番号と欄番号"),
  tonnes: t("Net mass (t)", "净重（t）", "正味重量（t）"),
  date: t("Date", "日期", "日付"),
  warning: t("Warning", "提示", "注意"),
  answer: t("Answer", "确认事项", "確認事項"),
  column: t("Column", "列", "列"),
  unused: t("Not read", "未读取", "読み取らない"),
  kept: t("Faulty, kept", "有误，已保留", "不備あり（残す）"),
  doubted: t("Doubted", "存疑", "要確認"),
  skipped: t("Skipped", "已跳过", "除外"),
  ignored: t("Ignored", "已忽略", "無視"),
};

export function referenceOf(line: Line): string {
  const mrn = textAt(line, "mrn");
  return mrn && [mrn, textAt(line, "item")].filter(Boolean).join("/");
}

function statusWords(count: number, cancelled: boolean): Text {
  return cancelled
    ? t(
        `Lines: ${count}, skipped as cancelled`,
        `${count} 行，按已撤销跳过`,
        `${count} 行、取消済みとして除外`,
      )
    : t(
        `Lines: ${count}, not taken as cancelled`,
        `${count} 行，不视为已撤销`,
        `${count} 行、取消済みとはみなさない`,
      );
}

/** What the reason leaves to be said: the cell that decided, where no column shows it. */
function detailOf(line: Line, language: Language): string {
  const { skipped, twin, faulty } = line;
  if (twin) {
    const { en, zh, ja } = showPlace(twin);
    return t(`see ${en}`, `见${zh}`, `${ja}を参照`)[language];
  }
  if (faulty) return faultOf(line)[language];
  if (skipped === "cancelled") return textAt(line, "status");
  return skipped === "other_importer" ? textAt(line, "eori") : "";
}

function lineRows(found: Review, language: Language): Record<"inDoubt" | "skipped", Content[][]> {
  const row = (kind: Text, line: Line, why: string): Content[] => [
    kind[language],
    showPlace(line)[language],
    why,
    referenceOf(line),
    line.code,
    line.origin || textAt(line, "preferential"),
    line.tonnes ?? textAt(line, "mass"),
    line.day ?? (textAt(line, "released") || textAt(line, "accepted")),
    textAt(line, "procedure") && line.procedure.key,
  ];
  // The other goods are most of the rows, and of the least interest.
  const skipped = skippedIn(found).sort(
    ([a], [b]) => Number(a === "not_cbam") - Number(b === "not_cbam"),
  );
  const inDoubt = [
    ...remaining(found.lines).flatMap((line) =>
      line.faulty ? [row(WORDS.kept, line, faultOf(line)[language])] : [],
    ),
    ...found.lines.flatMap((line) =>
      line.doubts.map((id) => row(WORDS.doubted, line, DOUBTS[id][language])),
    ),
  ];
  return {
    inDoubt,
    skipped: skipped.flatMap(([id, lines]) =>
      lines.map((line) =>
        row(
          WORDS.skipped,
          line,
          [SKIPS[id][language], detailOf(line, language)].filter(Boolean).join(": "),
        ),
      ),
    ),
  };
}

function fileRows({ questions, sources, statuses }: Review, language: Language): Content[][] {
  const row = (...cells: (Text | string)[]): Content[] =>
    cells.map((cell) => (typeof cell === "string" ? cell : cell[language]));
  return [
    ...questions
      .filter(({ byUser }) => byUser)
      .map((question) =>
        row(WORDS.answer, "", `${question.text[language]} → ${showAnswer(question)[language]}`),
      ),
    ...sources
      .flatMap(columnsOf)
      .map(({ name, use }) => row(WORDS.column, name, use ?? WORDS.unused)),
    ...statuses.map(({ text, lines, cancelled }) =>
      row(FIELDS.status.label, text, statusWords(lines, cancelled)),
    ),
  ];
}

export function listingOf(found: Review, name: string, note: string, language: Language): Sheet {
  const ignored = found.ignored.map((place): Content[] => {
    const quote = [...new Set(place.row.cells.filter(isFilled))].join(" | ").replace(/\s+/g, " ");
    const why =
      IGNORED[place.why][language] +
      (place.why === "header" ? "" : `: ${quote.slice(0, LONGEST_QUOTE)}`);
    return [WORDS.ignored[language], showPlace(place)[language], why];
  });
  const warnings = [OTHER_BROKERS, ...found.notes.map(inBrief)].map((text) => [
    WORDS.warning[language],
    "",
    text[language],
  ]);
  const { inDoubt, skipped } = lineRows(found, language);
  const rows = [...warnings, ...inDoubt, ...fileRows(found, language), ...skipped, ...ignored];
  return listingSheet({
    name,
    title: WORDS.title[language],
    note,
    columns: [
      { title: WORDS.kind[language], width: 15 },
      { title: WORDS.where[language] },
      { title: WORDS.what[language], width: 60 },
      { title: WORDS.reference[language], width: 26 },
      { title: FIELDS.code.label[language], width: 14 },
      { title: FIELDS.origin.label[language], width: 18 },
      { title: WORDS.tonnes[language], width: 14, style: { numberFormat: "#,##0.000" } },
      {
        title: WORDS.date[language],
        width: 13,
        style: { numberFormat: "yyyy-mm-dd", align: "center" },
      },
      { title: FIELDS.procedure.label[language], width: 12 },
    ],
    rows: rows.map((cells) => cells.map((cell) => (cell === "" ? null : cell))),
  });
}
