import { sentences, t } from "../../../src/core/text";
import type { Book } from "../../../src/sheets/model";
import { answersIn, checkAnswers, howToAnswer } from "../answers";
import { ANSWER_FLAGS, NEVER_IGNORED } from "../cems-answers";
import { InputError, command } from "../command";
import { OUTPUT_FLAG, namedFiles, writeOutput } from "../files";

const ANSWER_FIRST = t(
  "The reports need answers first.",
  "生成报表前须先回答以下问题。",
  "報告書の作成には次の回答が必要です。",
);

export const cemsCommand = command({
  name: "cems",
  summary: t(
    "Describes monitoring exports; with -o, makes the HJ 76 reports from them.",
    "说明监测数据导出文件的内容；加 -o 则据此生成 HJ 76 报表。",
    "監視データの出力ファイルの内容を表示します。-o を付けると HJ 76 の報告書を作成します。",
  ),
  operands: [{ name: "export", repeats: true }],
  flags: {
    output: OUTPUT_FLAG,
    json: { help: t("Describes it as JSON.", "以 JSON 输出。", "JSON で出力します。") },
    ...ANSWER_FLAGS,
  },
  example: "cems hours.csv --label start --flow standard --limit so2=35,nox=50 -o reports.xlsx",
  async run({ operands: paths, flags, language, print }) {
    const answers = answersIn(ANSWER_FLAGS, flags);
    const cems = await import("../../../src/imports/cems");
    // In a function of its own, so that the export's rows are freed before the reports are calculated.
    async function read(): Promise<{ description: string; book?: Book }> {
      const files = namedFiles(paths);
      const sheets = await cems.readExport(await cems.tablesOfFiles(files));
      const found = await cems.review(sheets, answers);
      const { contents, obstacle, questions, hours } = found;
      if (obstacle && (flags.output || !contents)) throw new InputError(obstacle);
      checkAnswers(answers, questions, NEVER_IGNORED);
      const open = questions.filter(cems.isOpen).map(howToAnswer);
      const description = flags.json
        ? JSON.stringify(cems.describe(found, open, language), null, 2)
        : [cems.summaryOf, cems.columnLines, cems.warningsOf, cems.totalLines]
            .flatMap((linesOf) => linesOf(found))
            .concat(open)
            .map((line) => line[language].replace(/\s*[\r\n]\s*/g, " "))
            .join("\n");
      if (!flags.output) return { description };
      if (!hours) throw new InputError(sentences(ANSWER_FIRST, ...open));
      const inputs = cems.reportInputs(found, hours, { fileName: files[0].name, language });
      return { description, book: await cems.reportBook(inputs) };
    }
    const { description, book } = await read();
    if (flags.output && book) {
      const { calculatedFile } = await import("../../calculated-file");
      await writeOutput(flags.output, await calculatedFile(book), ...paths);
    }
    print(description);
  },
});
