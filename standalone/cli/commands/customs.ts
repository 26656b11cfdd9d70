import { type Text, sentences, t, translate } from "../../../src/core/text";
import type { Book } from "../../../src/sheets/model";
import { checkAnswers } from "../answers";
import { InputError, type Invocation, command } from "../command";
import {
  ANSWER_FLAGS,
  NEVER_IGNORED,
  customsAnswers,
  howToAnswerCustoms,
  unusedAnswers,
} from "../customs-answers";
import { OUTPUT_FLAG, namedFiles, writeOutput } from "../files";

const ANSWER_FIRST = t(
  "The workbook needs answers first.",
  "生成工作簿前须先回答以下问题。",
  "ブックの作成には次の回答が必要です。",
);

function joined(first: Text, mark: string, second: Text): Text {
  return translate((language) => first[language] + mark + second[language]);
}

const FLAGS = {
  output: OUTPUT_FLAG,
  json: { help: t("Describes it as JSON.", "以 JSON 输出。", "JSON で出力します。") },
  ...ANSWER_FLAGS,
};

/** Apart from the calculation, so that the export's rows are freed before it. */
async function examine({
  operands: paths,
  flags,
  language,
}: Invocation<typeof FLAGS>): Promise<{ description: string; book?: Book }> {
  const answers = customsAnswers(flags);
  const customs = await import("../../../src/imports/customs");
  const { isOpen } = await import("../../../src/imports/interview");
  const files = namedFiles(paths);
  const found = await customs.review(
    await customs.readExport(await customs.tablesOfFiles(files)),
    answers,
  );
  const { obstacle, questions, totals } = found;
  if (obstacle) throw new InputError(obstacle);
  // The columns are not asked about while the sheet is open.
  checkAnswers(found.sources.length > 0 ? answers : {}, questions, NEVER_IGNORED);
  const open = questions.filter(isOpen).map(howToAnswerCustoms);
  const tooMany = customs.tooManyLines(found);
  const warnings = [
    ...customs.warningsOf(found),
    ...(totals ? unusedAnswers(answers, questions) : []),
    ...(tooMany ? [tooMany] : []),
    customs.OTHER_BROKERS,
  ];
  const columns = found.sources.flatMap(customs.columnsOf);
  const lines = [
    customs.summaryOf(found),
    // To name a column, the user needs the letters of those not recognised.
    ...columns.flatMap(({ name, use }) =>
      use ? joined(name, " → ", use) : found.lines.length > 0 ? [] : name,
    ),
    ...warnings,
    ...customs.resultOf(found).map(([label, value]) => joined(label, ": ", value)),
    ...open,
  ];
  const description = flags.json
    ? JSON.stringify(customs.describe(found, [...open, ...warnings], language), null, 2)
    : lines
        .map((line) => line[language].replace(/\s*[\r\n]\s*/g, " "))
        .filter(Boolean)
        .join("\n");
  if (!flags.output) return { description };
  if (!totals || tooMany) throw new InputError(tooMany ?? sentences(ANSWER_FIRST, ...open));
  const { customsBook } = await import("../../../src/imports/customs/book");
  return { description, book: customsBook(found, { fileName: files[0].name, language }) };
}

export const customsCommand = command({
  name: "customs",
  summary: t(
    "Finds the CBAM lines in customs exports; with -o, fills the import cost estimate.",
    "从报关数据中找出 CBAM 明细；加 -o 则填写进口成本估算。",
    "通関データから CBAM の明細を抽出します。-o を付けると輸入コストの試算に入力します。",
  ),
  operands: [{ name: "export", repeats: true }],
  flags: FLAGS,
  example: "customs broker.csv --unit kg --assumed-price 80 -o imports.xlsx",
  async run(invocation) {
    const { operands: paths, flags, print } = invocation;
    const { description, book } = await examine(invocation);
    if (flags.output && book) {
      const { calculatedFile } = await import("../../calculated-file");
      await writeOutput(flags.output, await calculatedFile(book), ...paths);
    }
    print(description);
  },
});
