import { type ReactNode, useMemo } from "react";
import { destinationOf } from "../../../src/audit/form-blanks";
import { type Text, t } from "../../../src/core";
import * as customs from "../../../src/imports/customs/describe";
import type { Sheet } from "../../../src/imports/customs/read";
import { type Review, review } from "../../../src/imports/customs/review";
import type { Question } from "../../../src/imports/interview";
import { MOST_CELLS_ON_THE_WEB, largestCall } from "../../../src/sheets/call-size";
import { useConfirm } from "../../ui/confirm";
import { Some } from "../../ui/entry";
import { useLanguage, useSay } from "../../ui/language";
import { List, Note, Row, Section, Stack } from "../../ui/layout";
import { useTasks } from "../../ui/tasks";
import { Notice } from "../../ui/trouble";
import { addSheets, useWorkbook } from "../../ui/workbook";
import { type Answering, QuestionFields } from "../answer";
import { Findings, NoReview, Remarks, ReviewScreen, useReview } from "../review-screen";

const WORDS = {
  columns: t("Columns", "列", "列"),
  statuses: t("Statuses", "状态", "ステータス"),
  skipDrafts: t(
    "Skip any that mark drafts.",
    "表示草稿的状态请设为跳过。",
    "下書きを示すものは除いてください。",
  ),
  listed: t(
    "A sheet will list every such row.",
    "将在工作表中逐行列出。",
    "該当する行はすべてシートに記載します。",
  ),
  optional: t("Optional", "可选项", "任意の入力"),
  check: t("To check", "请核对", "確認してください"),
  result: t("Result", "结果", "結果"),
  fill: t("Fill the cost estimate", "填写成本估算", "コストの試算に入力"),
  filling: t("Filling the cost estimate…", "正在填写成本估算…", "コストの試算に入力中…"),
};

const NARROWING = ["sheet", "column", "importer", "year"];

const TOO_LONG_FOR_THE_WEB = {
  title: t(
    "Too many lines for Excel on the web",
    "明细行数超出 Excel 网页版的限制",
    "Web 版 Excel には明細が多すぎます",
  ),
  detail: t(
    "With more than about 1,000 lines it may show #CALC! in place of the results. Import them in desktop Excel or the browser workbook, or add the sheets and then open this workbook in desktop Excel.",
    "超过约 1,000 行时，结果可能显示为 #CALC!。请在桌面版 Excel 或浏览器工作簿中导入，或添加工作表后用桌面版 Excel 打开此工作簿。",
    "約 1,000 行を超えると、結果が #CALC! になることがあります。デスクトップ版 Excel かブラウザー版ブックで取り込むか、シートを追加してからデスクトップ版 Excel で開いてください。",
  ),
  action: t("Add anyway", "仍然添加", "それでも追加"),
};

/** Another sheet has other columns, other columns other importers, and another importer other years. */
function lapses(earlier: string, answered: string): boolean {
  const [before, now] = [earlier, answered].map((id) => NARROWING.indexOf(id.split(":")[0]));
  return now >= 0 && before > now;
}

/** The questions that wait for no answer, by the start of their ids. */
function settledIn({ questions }: Review, ...kinds: string[]): Question[] {
  return questions.filter(({ id, needed }) => !needed && kinds.includes(id.split(":")[0]));
}

function Settled({ found, ...answering }: Answering & { found: Review }): ReactNode {
  const [columns, statuses] = [settledIn(found, "column"), settledIn(found, "status")];
  // A file's only sheet, importer or year leaves nothing to choose.
  const others = settledIn(found, "sheet", "importer", "year").filter(
    ({ id, choices = [] }) => choices.length > (id === "sheet" ? 2 : 1),
  );
  const skipped = useMemo(() => customs.skipLines(found), [found]);
  return (
    <>
      <Findings name={WORDS.columns} count={columns.length}>
        <QuestionFields questions={columns} {...answering} />
      </Findings>
      <Findings name={WORDS.statuses} detail={WORDS.skipDrafts} count={statuses.length}>
        <QuestionFields questions={statuses} {...answering} />
      </Findings>
      <Findings count={others.length}>
        <QuestionFields questions={others} {...answering} />
      </Findings>
      <Remarks lines={skipped} detail={WORDS.listed} />
    </>
  );
}

function Outcome({ found }: { found: Review }): ReactNode {
  const say = useSay();
  const [warnings, result] = useMemo(
    () => [customs.warningsOf(found), customs.resultOf(found)],
    [found],
  );
  const line = (text: Text, at: number): ReactNode => <li key={at}>{say(text)}</li>;
  return (
    <>
      {warnings.length > 0 && (
        <Section title={say(WORDS.check)}>
          <Some items={warnings} step={8}>
            {(shown) => <List>{shown.map(line)}</List>}
          </Some>
        </Section>
      )}
      {result.length > 0 && (
        <Section title={say(WORDS.result)}>
          <Stack gap={4}>
            {result.map(([label, value]) => (
              <Row key={label.en} spread>
                <span>{say(label)}</span>
                <strong style={{ whiteSpace: "nowrap" }}>{say(value)}</strong>
              </Row>
            ))}
          </Stack>
          <Notice intent="warning">{say(customs.OTHER_BROKERS)}</Notice>
        </Section>
      )}
    </>
  );
}

export function CustomsReview(props: { fileName: string; sheets: readonly Sheet[] }): ReactNode {
  const { fileName, sheets } = props;
  const [say, language, workbook, confirm] = [useSay(), useLanguage(), useWorkbook(), useConfirm()];
  const { run } = useTasks();
  const { value: found, thrown, pending, answering } = useReview(sheets, review, lapses);
  if (!found) return <NoReview thrown={thrown} />;

  const obstacle = found.obstacle ?? customs.tooManyLines(found);
  const optional = settledIn(found, "origin", "assumed-price");
  const fill = (): void =>
    run({
      label: WORDS.filling,
      cancellable: true,
      async work({ progress, signal }) {
        const { customsBook } = await import("../../../src/imports/customs/book");
        const book = customsBook(
          found,
          { fileName, language },
          await destinationOf(workbook, "cbam-import-cost"),
        );
        const isTooLong = workbook.isOnTheWeb?.() && largestCall(book) > MOST_CELLS_ON_THE_WEB;
        if (isTooLong && !(await confirm(TOO_LONG_FOR_THE_WEB))) return undefined;
        signal.throwIfAborted();
        return addSheets(workbook, book, progress);
      },
    });

  return (
    <ReviewScreen
      {...{ obstacle, answering, pending }}
      questions={found.questions}
      title={customs.titleOf(found, fileName)}
      summary={<Note>{say(customs.summaryOf(found))}</Note>}
      findings={<Settled found={found} {...answering} />}
      action={WORDS.fill}
      onAction={found.totals && !obstacle ? fill : undefined}
    >
      {optional.length > 0 && (
        <Section title={say(WORDS.optional)}>
          <QuestionFields questions={optional} {...answering} />
        </Section>
      )}
      <Outcome found={found} />
    </ReviewScreen>
  );
}
