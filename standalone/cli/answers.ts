/** Flags that answer an import's questions. A flag's name is its question's id. */
import { type Text, t, translate } from "../../src/core/text";
import type { Answers, Question } from "../../src/imports/interview";
import { type Flag, InputError, UsageError } from "./command";

type AnswerFlag = Flag & { value: string };

export function flag(value: string, en: string, zh: string, ja: string): AnswerFlag {
  return { value, help: t(en, zh, ja) };
}

export const SHEET_FLAG = flag(
  "name",
  "The sheet to read; all joins them.",
  "要读取的工作表；all 表示合并。",
  "読み取るシート。all は結合します。",
);

export const NOTATION_FLAGS = {
  "date-order": flag(
    "dmy|mdy",
    "For dates with the year last.",
    "年份在末尾的日期的顺序。",
    "年が末尾にある日付の順序。",
  ),
  decimal: flag("point|comma", "The decimal mark.", "小数点符号。", "小数点の記号。"),
};

function pairsIn(name: string, text: string, example: string): [string, string][] {
  // A flag's own text may hold commas, so a pair ends only at the comma after its value.
  const pairs = [...text.matchAll(/([^=]+)=([^,=]+)(?:,|$)/gy)];
  if (pairs.map(([whole]) => whole).join("") !== text) {
    throw new UsageError(
      t(
        `--${name} is "${text}". Write it as ${example}`,
        `--${name} 为“${text}”，应写作 ${example}`,
        `--${name} は「${text}」です。${example} の形で指定してください。`,
      ),
    );
  }
  return pairs.map(([, key, value]) => {
    const subject = key.normalize("NFKC").trim();
    return [
      `${name}:${/^(column|unit|basis|spikes)$/.test(name) ? subject.toUpperCase() : subject}`,
      value,
    ];
  });
}

export function answersIn<Name extends string>(
  declared: Readonly<Record<Name, AnswerFlag>>,
  flags: NoInfer<Partial<Record<Name, string>>>,
): Answers {
  const entries = Object.entries<AnswerFlag>(declared).flatMap(([name, { value }]) => {
    const given = flags[name as Name];
    if (given === undefined) return [];
    return value.includes("=") ? pairsIn(name, given, value) : [[name, given]];
  });
  return Object.fromEntries(entries);
}

/** "--stack" or "--unit C" */
function flagFor(id: string): string {
  return `--${id.replace(":", " ")}`;
}

/** A question, and the flag that answers it. */
export function howToAnswer({ id, text, choices }: Question): Text {
  const value = choices?.map((choice) => choice.id).join("|") ?? "…";
  const usage = flagFor(id) + (id.includes(":") ? "=" : " ") + value;
  return translate((language) => `${text[language]} [${usage}]`);
}

/** Refuses an answer that is wrong, or one of `neverIgnored` that fits nothing in the file. */
export function checkAnswers(
  answers: Answers,
  questions: readonly Question[],
  neverIgnored: RegExp,
): void {
  for (const { id, problem } of questions) {
    if (problem)
      throw new InputError(translate((language) => `${flagFor(id)}: ${problem[language]}`));
  }
  const stray = Object.keys(answers).find(
    (id) => neverIgnored.test(id) && !questions.some((question) => question.id === id),
  );
  if (stray === undefined) return;
  const name = flagFor(stray);
  throw new InputError(
    t(
      `${name} does not apply to this file. Run the command without it to see what the file holds.`,
      `${name} 不适用于此文件。请去掉该选项后运行，查看文件的内容。`,
      `${name} はこのファイルには当てはまりません。指定せずに実行して内容を確認してください。`,
    ),
  );
}
