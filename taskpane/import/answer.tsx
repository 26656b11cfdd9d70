import { Field, Input, Radio, RadioGroup, Select, makeStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { t } from "../../src/core";
import type { Answers, Question } from "../../src/imports/interview";
import { useSay } from "../ui/language";

export interface Answering {
  answers: Answers;
  onAnswer: (id: string, answer: string) => void;
}

type Props = Answering & { question: Question };

const CHOOSE = t("Choose…", "请选择…", "選択…");
const MOST_RADIOS = 3;

const useStyles = makeStyles({
  select: { flex: "1 1 0", minWidth: 0, "& select": { minWidth: 0, textOverflow: "ellipsis" } },
  field: { gridTemplateColumns: "minmax(0, 1fr)", overflowWrap: "anywhere" },
});

/** What the user has just chosen shows at once, before the next review confirms it. */
function chosen({ question: { id, choices, answer }, answers }: Props): string {
  return choices?.find((choice) => choice.id === answers[id])?.id ?? answer ?? "";
}

/** A drop-down. Outside a field it is small, and named by its question. */
export function ChoiceList(props: Props & { bare?: boolean }): ReactNode {
  const { question, onAnswer, bare } = props;
  const [say, { select }, value] = [useSay(), useStyles(), chosen(props)];
  return (
    <Select
      className={select}
      size={bare ? "small" : "medium"}
      aria-label={bare ? say(question.text) : undefined}
      value={value}
      onChange={(_, data) => onAnswer(question.id, data.value)}
    >
      {!question.choices?.some(({ id }) => id === value) && (
        <option value={value}>{value || say(CHOOSE)}</option>
      )}
      {question.choices?.map(({ id, label }) => (
        <option key={id} value={id}>
          {say(label)}
        </option>
      ))}
    </Select>
  );
}

function Control(props: Props): ReactNode {
  const { question, answers, onAnswer } = props;
  const { id, choices } = question;
  const say = useSay();
  if (!choices)
    return <Input value={answers[id] ?? ""} onChange={(_, { value }) => onAnswer(id, value)} />;
  if (choices.length > MOST_RADIOS) return <ChoiceList {...props} />;
  return (
    <RadioGroup value={chosen(props)} onChange={(_, { value }) => onAnswer(id, value)}>
      {choices.map((choice) => (
        <Radio key={choice.id} value={choice.id} label={say(choice.label)} />
      ))}
    </RadioGroup>
  );
}

export function QuestionFields({
  questions,
  ...answering
}: Answering & { questions: readonly Question[] }): ReactNode {
  const [say, { field }] = [useSay(), useStyles()];
  return questions.map((question) => (
    <Field
      key={question.id}
      className={field}
      label={say(question.text)}
      validationMessage={question.problem && say(question.problem)}
    >
      <Control question={question} {...answering} />
    </Field>
  ));
}
