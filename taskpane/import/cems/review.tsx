import type { ReactNode } from "react";
import { destinationOf } from "../../../src/audit/form-blanks";
import { t } from "../../../src/core";
import { summaryOf, titleOf, totalLines } from "../../../src/imports/cems/describe";
import { inBrief } from "../../../src/imports/notes";
import { QUANTITIES } from "../../../src/imports/cems/quantities";
import type { ExportSheet } from "../../../src/imports/cems/sheet";
import { reportBook, reportInputs } from "../../../src/imports/cems/report";
import { type Review, review } from "../../../src/imports/cems/review";
import { isSetting } from "../../../src/imports/cems/settings";
import { useLanguage, useSay } from "../../ui/language";
import { Note, Section } from "../../ui/layout";
import { useTasks } from "../../ui/tasks";
import { addSheets, useWorkbook } from "../../ui/workbook";
import { type Answering, QuestionFields } from "../answer";
import { Findings, NoReview, Remarks, ReviewScreen, useReview } from "../review-screen";
import { Columns } from "./columns";

const WORDS = {
  permit: t("From the permit", "排污许可要求", "許可の条件"),
  later: t(
    "Optional. You can also type these into the reports.",
    "可不填，也可稍后在报表中填写。",
    "省略できます。後から報告書に入力することもできます。",
  ),
  columns: t("Columns and units", "列与单位", "列と単位"),
  flags: t("Flags", "数据标记", "フラグ"),
  listed: t(
    "The reports list every such row.",
    "报表中将逐行列出。",
    "該当する行はすべて報告書に記載します。",
  ),
  totals: t("Emissions", "排放量", "排出量"),
  make: t("Make the reports", "生成报表", "報告書を作成"),
  making: t("Making the reports…", "正在生成报表…", "報告書を作成中…"),
};

/** Answers about columns mean nothing on another sheet, nor those about rows for another stack. */
function lapses(earlier: string, answered: string): boolean {
  if (answered === "sheet") return !isSetting(earlier);
  return answered === "stack" && /^(spikes:|zeros|meter)/.test(earlier);
}

/** What the file settles, for the user to check. */
function Settled({ found, ...answering }: Answering & { found: Review }): ReactNode {
  const settled = found.questions.filter(({ id, needed }) => !needed && !isSetting(id));
  const flags = settled.filter(({ id }) => id.startsWith("flag:"));
  const others = settled.filter(({ id, choices = [] }) => !id.includes(":") && choices.length > 1);
  const columns = settled.filter(({ id }) => id.startsWith("column:"));
  return (
    <>
      <Findings name={WORDS.columns} count={columns.length}>
        <Columns found={found} {...answering} />
      </Findings>
      <Findings name={WORDS.flags} count={flags.length}>
        <QuestionFields questions={flags} {...answering} />
      </Findings>
      <Findings count={others.length}>
        <QuestionFields questions={others} {...answering} />
      </Findings>
      <Remarks lines={found.notes.map(inBrief)} detail={WORDS.listed} />
    </>
  );
}

export function ExportReview(props: {
  fileName: string;
  sheets: readonly ExportSheet[];
}): ReactNode {
  const { fileName, sheets } = props;
  const [say, language, workbook, { run }] = [useSay(), useLanguage(), useWorkbook(), useTasks()];
  const { value: found, thrown, pending, answering } = useReview(sheets, review, lapses);
  if (!found) return <NoReview thrown={thrown} />;

  const { questions, obstacle, hours, contents } = found;
  const readings = [...(contents?.readings.keys() ?? [])];
  const make = (): void =>
    hours &&
    run({
      label: WORDS.making,
      cancellable: true,
      async work({ progress, signal }) {
        const inputs = reportInputs(found, hours, { fileName, language });
        const book = await reportBook(inputs, await destinationOf(workbook, "hj-emission-reports"));
        signal.throwIfAborted();
        return addSheets(workbook, book, progress);
      },
    });

  return (
    <ReviewScreen
      {...{ obstacle, questions, answering, pending }}
      title={titleOf(found, fileName)}
      summary={
        <>
          {contents && say(summaryOf(found))}
          <Note>{readings.map((quantity) => say(QUANTITIES[quantity])).join(" · ")}</Note>
        </>
      }
      findings={<Settled found={found} {...answering} />}
      action={WORDS.make}
      onAction={hours && make}
    >
      <Section title={say(WORDS.permit)}>
        <Note>{say(WORDS.later)}</Note>
        <QuestionFields questions={questions.filter(({ id }) => isSetting(id))} {...answering} />
      </Section>
      {hours && (
        <Section title={say(WORDS.totals)}>
          {totalLines(found).map((line) => (
            <span key={line.en}>{say(line)}</span>
          ))}
        </Section>
      )}
    </ReviewScreen>
  );
}
