/** The flags that answer the questions about a customs export. */
import { plainLetters } from "../../src/core/spelling";
import { type Text, t, translate } from "../../src/core/text";
import { FIELD_IDS } from "../../src/imports/customs/headers";
import { procedureKey } from "../../src/imports/customs/procedures";
import type { Answers, Question } from "../../src/imports/interview";
import { NOTATION_FLAGS, SHEET_FLAG, answersIn, flag, howToAnswer } from "./answers";
import { UsageError } from "./command";

export const ANSWER_FLAGS = {
  sheet: SHEET_FLAG,
  column: flag(
    "C=mass,…",
    "What columns hold; skip leaves one out.",
    "各列的内容；skip 表示不使用。",
    "各列の内容。skip は使用しません。",
  ),
  unit: flag(
    "kg|t",
    "The unit of masses that have none.",
    "未注明单位的净重的单位。",
    "単位のない重量の単位。",
  ),
  ...NOTATION_FLAGS,
  duplicates: flag(
    "first|last|all",
    "Which differing rows of one item count.",
    "同一项的多行内容不同时计入哪些。",
    "同じ欄で内容の異なる行のどれを計上するか。",
  ),
  importer: flag("EORI", "The importer to count.", "要计入的进口商。", "計上する輸入者。"),
  year: flag("year", "The year to count.", "要计入的年度。", "計上する年。"),
  preferential: flag(
    "yes|no",
    "Whether a preferential origin stands in for a blank one.",
    "原产地为空时是否采用优惠原产地。",
    "原産地が空欄のとき特恵原産地を使うか。",
  ),
  procedure: flag(
    "6110=count,…",
    "For procedures in doubt, or blank: count, returned or skip.",
    "存疑或空白（blank）的程序：count、returned 或 skip。",
    "不明または空欄（blank）の手続：count、returned、skip。",
  ),
  faulty: flag(
    "keep|skip",
    "What becomes of lines that cannot be read.",
    "无法识别的行如何处理。",
    "読み取れない行の扱い。",
  ),
  origin: flag(
    "Türkei=TR,…",
    "The countries that unknown names stand for.",
    "无法识别的名称所指的国家（地区）。",
    "認識できない名前が指す国・地域。",
  ),
  "skip-status": flag(
    "Draft,…",
    "Statuses to skip as cancelled.",
    "按已撤销跳过的状态。",
    "取消済みとして除くステータス。",
  ),
  "assumed-price": flag(
    "EUR",
    "For quarters without a published price.",
    "用于尚未公布价格的季度。",
    "価格が未公表の四半期に使います。",
  ),
};

/** Ignoring one of these would count other data than the user asked for. */
export const NEVER_IGNORED = /^(sheet|column:.*)$/;

/** The flag names a column and what it holds. The question is the other way round. */
function columnAnswer(column: string, holds: string): [string, string] {
  const [, prefix = "", letter] = /^(\d+\.)?([A-Z]{1,3})$/.exec(column) ?? [];
  const field = holds.trim().toLowerCase();
  if (letter && field === "skip") return [`unused:${column}`, "yes"];
  if (letter && FIELD_IDS.some((id) => id === field)) return [`column:${prefix}${field}`, letter];
  const ids = [...FIELD_IDS, "skip"].join(", ");
  throw new UsageError(
    t(
      `--column is "${column}=${holds}". Give a column's letter and one of ${ids}.`,
      `--column 为“${column}=${holds}”，应为列标及 ${ids} 之一。`,
      `--column は「${column}=${holds}」です。列の記号と、${ids} のいずれかを指定してください。`,
    ),
  );
}

export function customsAnswers(flags: Partial<Record<keyof typeof ANSWER_FLAGS, string>>): Answers {
  const entries = Object.entries(answersIn(ANSWER_FLAGS, flags)).flatMap(([id, answer = ""]) => {
    const [name, subject] = id.split(/:(.*)/s);
    if (name === "column") return [columnAnswer(subject, answer)];
    if (name === "procedure") return [[`procedure:${procedureKey(subject)}`, answer]];
    if (name === "origin") return [[`origin:${plainLetters(subject)}`, answer]];
    if (name === "importer") return [[id, answer.replace(/\s/g, "").toUpperCase()]];
    if (name !== "skip-status") return [[id, answer]];
    return answer.split(",").map((status) => [`status:${plainLetters(status.trim())}`, "skip"]);
  });
  return Object.fromEntries(entries);
}

/** A question, and the flag that answers it. */
export function howToAnswerCustoms(question: Question): Text {
  const [, prefix = "", field] = /^column:(\d+\.)?(.*)$/.exec(question.id) ?? [];
  if (!field) return howToAnswer(question);
  return translate(
    (language) => `${question.text[language]} [--column ${prefix}<letter>=${field}]`,
  );
}

/** An answer that nothing asked for may be mistyped, or be overruled by the file. */
export function unusedAnswers(answers: Answers, questions: readonly Question[]): Text[] {
  const isUsed = (id: string): boolean =>
    id.startsWith("unused:") || questions.some((question) => question.id === id);
  return Object.keys(answers)
    .filter((id) => !isUsed(id))
    .map((id) => {
      const name = `--${id.replace(/^status/, "skip-status").replace(":", " ")}`;
      return t(
        `${name} was not used: the file settles this, or no line raises it.`,
        `未使用 ${name}：文件本身已确定该项，或没有相关的行。`,
        `${name} は使っていません。ファイルから確定できるか、該当する行がありません。`,
      );
    });
}
