/** The screen on which the user checks what an import found, and answers its questions. */
import { Accordion, Button } from "@fluentui/react-components";
import { type ReactNode, useCallback, useRef, useState } from "react";
import { type Text, t } from "../../src/core";
import { type Answers, type Question, isOpen } from "../../src/imports/interview";
import type { Watcher } from "../../src/imports/pace";
import { Group, Some } from "../ui/entry";
import { useSay } from "../ui/language";
import { Card, Heading, List, Note, Row, Section, Stack } from "../ui/layout";
import { type Loaded, Waiting, useLoaded } from "../ui/loading";
import { useTasks } from "../ui/tasks";
import { Notice, Trouble } from "../ui/trouble";
import { type Answering, QuestionFields } from "./answer";

const WORDS = {
  questions: t("Questions", "待确认事项", "確認事項"),
  others: t("Other findings", "其他识别结果", "その他の判定"),
  correct: t(
    "As recognised. Correct what is wrong.",
    "自动识别，如有误请更正。",
    "自動判定。誤りは修正できます。",
  ),
  notes: t("Skipped or doubted", "跳过或存疑的内容", "読み飛ばし・要確認"),
};

function stillOpen(count: number): Text {
  return t(`Still to answer: ${count}`, `还有 ${count} 项待确认`, `未回答：${count} 件`);
}

/**
 * Reviews the sheets again with every answer. `lapses` says whether an earlier answer loses its
 * meaning when another question is answered.
 */
export function useReview<Sheets, Found>(
  sheets: Sheets,
  review: (sheets: Sheets, answers: Answers, watcher: Watcher) => Promise<Found>,
  lapses: (earlier: string, answered: string) => boolean,
): Loaded<Found> & { answering: Answering } {
  const [answers, setAnswers] = useState<Answers>({});
  const latest = useRef<AbortController>(undefined);
  const loaded = useLoaded(
    useCallback(() => {
      latest.current?.abort();
      latest.current = new AbortController();
      return review(sheets, answers, { signal: latest.current.signal });
    }, [review, sheets, answers]),
  );
  const onAnswer = (id: string, answer: string): void =>
    setAnswers((earlier) => {
      const kept = Object.entries(earlier).filter(([other]) => !lapses(other, id));
      return { ...Object.fromEntries(kept), [id]: answer };
    });
  return { ...loaded, answering: { answers, onAnswer } };
}

/** Stands in for the screen until the first review is there. */
export function NoReview({ thrown }: { thrown: unknown }): ReactNode {
  return thrown === undefined ? <Waiting /> : <Trouble thrown={thrown} />;
}

/** A folded group of findings, unless it has none. */
export function Findings(props: {
  name?: Text;
  detail?: Text;
  count: number;
  children: ReactNode;
}): ReactNode {
  const { name = WORDS.others, detail = WORDS.correct, count, children } = props;
  const say = useSay();
  return (
    count > 0 && (
      <Group name={say(name)} detail={say(detail)} count={count}>
        <Stack>{children}</Stack>
      </Group>
    )
  );
}

/** What was skipped or doubted. `detail` says where all of it is listed. */
export function Remarks({ lines, detail }: { lines: readonly Text[]; detail: Text }): ReactNode {
  const say = useSay();
  return (
    <Findings name={WORDS.notes} detail={detail} count={lines.length}>
      <Some items={lines} step={20}>
        {(shown) => (
          <List>
            {shown.map((line, at) => (
              <li key={at}>{say(line)}</li>
            ))}
          </List>
        )}
      </Some>
    </Findings>
  );
}

interface ScreenProps {
  title: string;
  summary: ReactNode;
  obstacle?: Text;
  /** `Findings` and `Remarks`. */
  findings: ReactNode;
  questions: readonly Question[];
  answering: Answering;
  pending: boolean;
  /** Between the questions and the button. */
  children: ReactNode;
  action: Text;
  /** Undefined while it cannot be done. */
  onAction?: () => void;
}

export function ReviewScreen(props: ScreenProps): ReactNode {
  const { obstacle, questions, pending, onAction } = props;
  const [say, { busy }] = [useSay(), useTasks()];
  const needed = questions.filter((question) => question.needed);
  const open = questions.filter(isOpen).length;
  return (
    <Stack gap={16}>
      <Card>
        <Heading>{props.title}</Heading>
        {props.summary}
      </Card>
      <div role="alert" hidden={!obstacle}>
        {obstacle && <Notice intent="error">{say(obstacle)}</Notice>}
      </div>
      <Accordion multiple collapsible>
        {props.findings}
      </Accordion>
      {needed.length > 0 && (
        <Section title={say(WORDS.questions)}>
          <QuestionFields questions={needed} {...props.answering} />
        </Section>
      )}
      {props.children}
      <Row wrap>
        <Button
          appearance="primary"
          disabledFocusable={!onAction || pending || busy}
          onClick={onAction}
        >
          {say(props.action)}
        </Button>
        {pending && <Waiting />}
        <span aria-live="polite">{open > 0 && <Note>{say(stillOpen(open))}</Note>}</span>
      </Row>
    </Stack>
  );
}
