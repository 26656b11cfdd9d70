/** One sheet: the total and the products, every warning, then the results on the way. */
import { type Language, type Text, t } from "../../core";
import type { Area } from "../../sheets/address";
import { textHeight } from "../../sheets/form/fit";
import { LOOK, WARNING_LOOK } from "../../sheets/form/look";
import { freeSheetName } from "../../sheets/free-names";
import { FIRST_LISTED_ROW, listingSheet } from "../../sheets/listing";
import type { Book, Content, Style } from "../../sheets/model";
import { type Comparison, VERDICTS, showOurs, verdictOf } from "./comparison";
import { TOPICS, type Warning, isIncomplete } from "./findings";
import type { Check } from "./index";
import { SHARE_UNIT } from "./products";
import { OURS, STORED, describeFiling, describeOutcome } from "./summary";

const NAME = t("CBAM check", "CBAM 核对", "CBAM 照合");
const HEADINGS = {
  headlines: t("The installation and its products", "设施及其产品", "施設と製品"),
  warnings: t("Warnings", "警告", "警告"),
  workings: t(
    "Streams, processes and precursors",
    "源流、工序和前体",
    "ソースストリーム・工程・前駆体",
  ),
};
const NO_WARNINGS = t("None.", "无。", "ありません。");

const FIGURE: Style = { align: "right" };
const COLUMNS = [
  { title: t("Cell in the file", "文件中的单元格", "ファイル内のセル"), width: 26 },
  { title: t("Subject", "对象", "対象"), width: 40 },
  { title: t("Result", "结果项", "項目"), width: 28 },
  { title: OURS, width: 16, style: FIGURE },
  { title: STORED, width: 16, style: FIGURE },
  { title: t("Difference", "差值", "差"), width: 14, style: FIGURE },
  { title: t("Unit", "单位", "単位"), width: 13, style: { align: "center" } },
  { title: t("Check", "核对", "照合"), width: 13 },
] as const;
const [RESULT_COLUMN, FIRST_FIGURE_COLUMN] = [2, 3];

interface Line {
  cells: Content[];
  /** From this column on, its cells are one. */
  mergedFrom?: number;
  style?: Style;
  numberFormat?: string;
}

function formatOf(unit: string): string {
  if (unit === SHARE_UNIT) return "0.00%";
  return unit.includes("/") ? "0.000000" : "#,##0.000";
}

function resultLine(comparison: Comparison, language: Language): Line {
  const { subject, item, unit, ours, stored } = comparison;
  const verdict = verdictOf(comparison);
  const figure = ours === undefined || isIncomplete(ours) ? showOurs(ours)[language] : ours;
  const difference =
    verdict === "differs" && typeof figure === "number" && typeof stored.value === "number"
      ? figure - stored.value
      : null;
  const figures = [figure, stored.value, difference];
  return {
    cells: [stored.address, subject, item[language], ...figures, unit, VERDICTS[verdict][language]],
    style: verdict === "agrees" ? undefined : WARNING_LOOK,
    numberFormat: formatOf(unit),
  };
}

function warningLine({ cell, topic, text }: Warning, language: Language): Line {
  return { cells: [cell, TOPICS[topic][language], text[language]], mergedFrom: RESULT_COLUMN };
}

function linesOf(check: Check, language: Language): Line[] {
  const words = (text: Text, style?: Style): Line => ({
    cells: [text[language]],
    mergedFrom: 0,
    style,
  });
  const section = (title: Text, lines: Line[]): Line[] => [
    { cells: [] },
    words(title, LOOK.heading),
    ...lines,
  ];
  const results = (all: Comparison[]): Line[] => all.map((each) => resultLine(each, language));
  const warnings = check.warnings.map((each) => warningLine(each, language));
  return [
    words(describeOutcome(check), { bold: true }),
    ...section(HEADINGS.headlines, results(check.headlines)),
    ...section(HEADINGS.warnings, warnings.length > 0 ? warnings : [words(NO_WARNINGS)]),
    ...section(HEADINGS.workings, results(check.workings)),
  ];
}

export function checkBook(
  check: Check,
  options: { file: string; language: Language; taken?: readonly string[] },
): Book {
  const { file, language, taken } = options;
  const lines = linesOf(check, language);
  const sheet = listingSheet({
    name: freeSheetName(NAME[language], taken),
    title: t(`Check of ${file}`, `${file} 核对结果`, `${file} の照合結果`)[language],
    note: describeFiling(check)[language],
    columns: COLUMNS.map((column) => ({ ...column, title: column.title[language] })),
    rows: lines.map(({ cells }) => cells.map((cell) => (cell === "" ? null : cell))),
  });

  const [styles, rowHeights] = [[...(sheet.styles ?? [])], { ...sheet.rowHeights }];
  const merges: Area[] = [];
  lines.forEach(({ cells, mergedFrom, style, numberFormat }, at) => {
    const row = FIRST_LISTED_ROW + at;
    const span = (column: number, width = COLUMNS.length - column): Area => ({
      row,
      column,
      height: 1,
      width,
    });
    if (style) styles.push({ area: span(0), style });
    if (numberFormat) styles.push({ area: span(FIRST_FIGURE_COLUMN, 3), style: { numberFormat } });
    if (mergedFrom === undefined) return;
    merges.push(span(mergedFrom));
    const width = COLUMNS.slice(mergedFrom).reduce((all, column) => all + column.width, 0);
    rowHeights[row] = textHeight(String(cells[mergedFrom]), width);
  });
  return { sheets: [{ ...sheet, styles, rowHeights, merges }] };
}
