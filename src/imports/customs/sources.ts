/** Which sheets are read, and which of their columns holds what. */
import { type Choice, type Text, t } from "../../core";
import { FileError, inFile } from "../../files/file-error";
import { columnName } from "../../sheets/address";
import { type Interview, plainChoice } from "../interview";
import { type Context, type Source, about, groupBy } from "./context";
import { FIELDS, FIELD_IDS, type Field, NEEDED, neededAmong } from "./headers";
import type { Sheet } from "./read";

const NO_TABLE = t(
  "No customs lines were found. They need a header with CN code, country of origin, net mass and date of release, above one row for each item.",
  "未找到报关明细。须有包含 CN 编码（CN code）、原产地（Origin）、净重（Net mass）和放行日期（Release date）的表头，其下每项一行。",
  "通関明細が見つかりません。CN コード（CN code）、原産地（Origin）、正味重量（Net mass）、輸入許可日（Release date）の見出しと、その下に品目ごとの行が必要です。",
);
const NO_SUCH_SHEET = t(
  "Several of its sheets could hold the lines, and none has the name chosen. Choose all sheets, or import this file alone.",
  "该文件有多个工作表可能含有明细，但都不是所选的名称。请选择全部工作表，或单独导入该文件。",
  "明細を含みうるシートが複数ありますが、選択した名前のものはありません。すべてのシートを選ぶか、このファイルだけを取り込んでください。",
);
const WHICH_SHEET = t(
  "Which sheet holds the customs lines?",
  "哪个工作表含有报关明细？",
  "通関明細はどのシートにありますか。",
);
const ALL: Choice = {
  id: "all",
  label: t("All with customs lines", "所有含报关明细的工作表", "通関明細のあるすべてのシート"),
};
const NONE: Choice = { id: "none", label: t("None", "无", "なし") };
const SNIFFED_ROWS = 20;

function unusedSheet(name: string): Text {
  return t(
    `The sheet "${name}" is not read.`,
    `未读取工作表“${name}”。`,
    `シート「${name}」は読み取っていません。`,
  );
}

function whichColumn(id: Field, found: number): Text {
  const { en, zh, ja } = FIELDS[id].label;
  if (found > 1) {
    return t(
      `${en}: several columns fit. Which one counts?`,
      `${zh}：有多列符合，采用哪一列？`,
      `${ja}：該当する列が複数あります。どれを使いますか。`,
    );
  }
  return t(
    `${en}: no header says so. Which column holds it?`,
    `${zh}：未识别出表头，是哪一列？`,
    `${ja}：該当する見出しがありません。どの列ですか。`,
  );
}

/** How many of the needed columns it has, with those that the user has named. */
function fitOf({ headings }: Sheet, interview?: Interview): number {
  const named = FIELD_IDS.filter((id) => interview?.given(`column:${id}`));
  return neededAmong([...headings.map(({ field }) => field), ...named]);
}

/** Under headers in a language that we do not know, the codes still show. */
function mayHoldLines(sheet: Sheet): boolean {
  const isCode = (cell: unknown): boolean =>
    /^\d{4}[ .]?\d\d([ .]?\d\d){1,2}\d?$/.test(String(cell).trim());
  const hasCodes = sheet.rows.slice(0, SNIFFED_ROWS).some(({ cells }) => cells.some(isCode));
  return (
    fitOf(sheet) > 1 || (sheet.headings.length >= NEEDED.length && (hasCodes || fitOf(sheet) > 0))
  );
}

function namesOf(sheets: readonly Sheet[]): string[] {
  return [...new Set(sheets.map(({ name }) => name))];
}

interface Candidates {
  file?: string;
  all: string[];
  likely: string[];
  settled?: string;
}

function candidatesIn(sheets: readonly Sheet[], interview: Interview): Candidates {
  const [{ file }, all] = [sheets[0], namesOf(sheets)];
  const fitting = [
    sheets.filter((sheet) => fitOf(sheet) === NEEDED.length),
    sheets.filter(
      (sheet) =>
        sheet.headings.length >= NEEDED.length && fitOf(sheet, interview) === NEEDED.length,
    ),
  ].find(({ length }) => length > 0);
  const likely = namesOf(fitting ?? sheets.filter(mayHoldLines));
  if (likely.length === 0) throw inFile(file, new FileError(NO_TABLE));
  const isClear = all.length === 1 || (fitting !== undefined && likely.length === 1);
  return { file, all, likely, settled: isClear ? likely[0] : undefined };
}

/** Undefined while the question is open. One answer serves every file that needs it. */
function chooseSheets(
  { interview, notes }: Context,
  sheets: readonly Sheet[],
): Sheet[] | undefined {
  const files = [...groupBy(sheets, ({ file }) => file).values()].map((own) =>
    candidatesIn(own, interview),
  );
  const names = namesOf(sheets).filter(Boolean);
  const choices = [...names.map((name) => plainChoice(name)), ALL];
  const usual = files.length === 1 ? files[0].settled : ALL.id;
  const isClear = files.every(({ settled }) => settled !== undefined);
  const answer =
    names.length > 0
      ? interview.choose("sheet", WHICH_SHEET, choices, isClear ? usual : undefined)
      : ALL.id;
  if (answer === undefined) return undefined;
  const chosen = new Set<Sheet>();
  for (const { file, all, likely, settled } of files) {
    const named = all.includes(answer) ? answer : settled;
    const taken = named === undefined ? (answer === ALL.id ? likely : []) : [named];
    if (taken.length === 0) throw inFile(file, new FileError(NO_SUCH_SHEET));
    for (const name of all) if (!taken.includes(name)) notes.add(about(file, unusedSheet(name)));
    for (const sheet of sheets)
      if (sheet.file === file && taken.includes(sheet.name)) chosen.add(sheet);
  }
  return [...chosen];
}

/** The question `column:mass` takes a letter, and `unused:C` leaves a column out. */
function findColumns(interview: Interview, { sheet, origin, prefix }: Source): Source["columns"] {
  const letters = sheet.headings.map((_, at) => columnName(at));
  const choices = letters.map((letter, at) =>
    plainChoice(letter, `${letter}  ${sheet.headings[at].text}`),
  );
  const given = (id: Field): string | undefined =>
    interview.given(`column:${prefix}${id}`)?.toUpperCase();
  const taken = FIELD_IDS.map(given);
  const fitting = (id: Field): string[] =>
    letters.filter(
      (letter, at) =>
        sheet.headings[at].field === id &&
        !taken.includes(letter) &&
        !interview.given(`unused:${prefix}${letter}`),
    );
  const isThere = (id: Field): boolean =>
    given(id) ? letters.includes(given(id) ?? "") : fitting(id).length > 0;
  const columns: Source["columns"] = {};
  for (const id of FIELD_IDS) {
    const found = fitting(id);
    const isNeeded = NEEDED.some(([first, other]) => first === id && !(other && isThere(other)));
    const own = letters.filter((_, at) => sheet.headings[at].field === id);
    const isChosen = own.length > 1 && given(id) !== undefined;
    const settled =
      found.length > 1 || isChosen
        ? undefined
        : (found[0] ??
          (own.find((letter) => letter === given(id)) || (isNeeded ? undefined : NONE.id)));
    const text = about(prefix && origin, settled ? FIELDS[id].label : whichColumn(id, own.length));
    const answer = interview.choose(
      `column:${prefix}${id}`,
      text,
      isNeeded ? choices : [NONE, ...choices],
      settled,
    );
    if (answer !== undefined && answer !== NONE.id) columns[id] = letters.indexOf(answer);
  }
  return columns;
}

/** Undefined while the sheet is open. Sheets with one header share the answers about columns. */
export function chooseSources(context: Context, all: readonly Sheet[]): Source[] | undefined {
  const sheets = chooseSheets(context, all);
  if (!sheets) return undefined;
  const headerOf = ({ headings }: Sheet): string =>
    headings
      .map(({ text }) => text)
      .join("\n")
      .trimEnd();
  const headers = [...new Set(sheets.map(headerOf))];
  return sheets.map((sheet) => {
    const hasSiblings = sheets.some(({ file, name }) => file === sheet.file && name !== sheet.name);
    const origin = [sheet.file, hasSiblings && sheet.name].filter(Boolean).join(" › ") || undefined;
    const prefix = headers.length > 1 ? `${headers.indexOf(headerOf(sheet)) + 1}.` : "";
    const source: Source = { sheet, origin, prefix, columns: {}, notation: {} };
    return { ...source, columns: findColumns(context.interview, source) };
  });
}
