/** The inputs of the emission reports, from a review with nothing left open. */
import { type Language, t } from "../../core";
import type { Book } from "../../sheets/model";
import type { Destination } from "../../sheets/template";
import type {
  EmissionReportInputs,
  HourInputs,
  ImportNote,
} from "../../standards/hj/templates/emission-reports/inputs";
import { columnLines, titleOf } from "./describe";
import { type Question, showAnswer } from "../interview";
import { type Note, showRows } from "../notes";
import type { Review } from "./review";
import { isSetting } from "./settings";
import { openingDay } from "./totals";

const RUNS_ON_A_LINE = 12;
const THE_FILE = t("File", "文件", "ファイル");
const ANSWER = t("Answer", "确认事项", "確認事項");

/** Every row of a note is listed, on as many lines as that takes. */
function linesOf({ what, runs, origin }: Note, language: Language): ImportNote[] {
  if (runs.length === 0) return [{ where: THE_FILE[language], what: what[language] }];
  return Array.from({ length: Math.ceil(runs.length / RUNS_ON_A_LINE) }, (_, line) => ({
    where: showRows(runs.slice(line * RUNS_ON_A_LINE, (line + 1) * RUNS_ON_A_LINE), origin)[
      language
    ],
    what: what[language],
  }));
}

/** A verifier needs to see what the user decided. */
function answerLine(question: Question, language: Language): ImportNote {
  return {
    where: ANSWER[language],
    what: `${question.text[language]} → ${showAnswer(question)[language]}`,
  };
}

export function reportInputs(
  found: Review,
  hours: readonly HourInputs[],
  { fileName, language }: { fileName: string; language: Language },
): EmissionReportInputs {
  const { sheet, questions, notes, settings, contents } = found;
  const answered = questions.filter(({ id, byUser }) => byUser && !isSetting(id));
  const stack = contents?.stacks.at(0);
  const facts = sheet.blocks.find(({ sourceName }) => sourceName === stack) ?? sheet.blocks[0];
  return {
    ...settings,
    sourceName: stack,
    sourceId: facts.sourceId,
    hours,
    ...openingDay(hours),
    importNotes: [
      { where: THE_FILE[language], what: titleOf(found, fileName) },
      ...columnLines(found).map((line) => ({ where: THE_FILE[language], what: line[language] })),
      ...answered.map((question) => answerLine(question, language)),
      ...notes.flatMap((note) => linesOf(note, language)),
    ],
  };
}

/** The template loads only now, so that describing a file does not wait for it. */
export async function reportBook(
  inputs: EmissionReportInputs,
  destination?: Destination,
): Promise<Book> {
  const { emissionReports } = await import("../../standards/hj/templates/emission-reports");
  return emissionReports.build({ inputs, ...destination });
}
