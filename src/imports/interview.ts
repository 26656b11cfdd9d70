import { type Choice, type Kind, type Text, Fault, t, translate } from "../core";

/** The user's answers by question id: "stack", "label", "column:C", "unit:C", "flag:烘炉". */
export type Answers = Readonly<Record<string, string | undefined>>;

export interface Question {
  id: string;
  text: Text;
  /** Without choices, the answer is typed. */
  choices?: readonly Choice[];
  /** What holds: the user's answer, or else what the file settles. */
  answer?: string;
  byUser: boolean;
  /** The file does not settle it, so a report waits for the user. */
  needed: boolean;
  /** Why the user's answer cannot be used. */
  problem?: Text;
}

export function isOpen({ needed, answer, problem }: Question): boolean {
  return problem !== undefined || (needed && answer === undefined);
}

/** The answer in the words of its choice. */
export function showAnswer({ choices, answer = "" }: Question): Text {
  return (choices?.find(({ id }) => id === answer) ?? plainChoice(answer)).label;
}

/** Choices from labels by id. */
export function choicesOf(labels: Readonly<Record<string, Text>>): Choice[] {
  return Object.entries(labels).map(([id, label]) => ({ id, label }));
}

/** A choice that reads the same in every language. */
export function plainChoice(id: string, label = id): Choice {
  return { id, label: t(label, label, label) };
}

function notAChoice(given: string, choices: readonly Choice[]): Text {
  const ids = choices.map(({ id }) => id).join(", ");
  return t(
    `"${given}" is not one of ${ids}.`,
    `“${given}”无效，可选：${ids}。`,
    `「${given}」は使えません。選択肢：${ids}。`,
  );
}

/** Records each question as the import comes to it, and gives its answer if there is one. */
export class Interview {
  readonly questions: Question[] = [];

  constructor(private readonly answers: Answers) {}

  given(id: string): string | undefined {
    return (Object.hasOwn(this.answers, id) && this.answers[id]?.trim()) || undefined;
  }

  /** `settled` is what the file says. The user may still correct it. */
  choose(id: string, text: Text, choices: readonly Choice[], settled?: string): string | undefined {
    const given = this.given(id);
    const matches = (choice: Choice): boolean => choice.id.toLowerCase() === given?.toLowerCase();
    const chosen = choices.find((choice) => choice.id === given) ?? choices.find(matches);
    const problem = given !== undefined && !chosen ? notAChoice(given, choices) : undefined;
    const answer = chosen?.id ?? settled;
    const [byUser, needed] = [chosen !== undefined, settled === undefined];
    if (!this.has(id)) this.questions.push({ id, text, choices, answer, byUser, needed, problem });
    return answer;
  }

  has(id: string): boolean {
    return this.questions.some((question) => question.id === id);
  }

  /** What the file seemed to settle has to be answered after all. */
  reopen(id: string, text: Text): void {
    const question = this.questions.find((each) => each.id === id);
    if (question && !question.needed) {
      Object.assign(question, {
        text,
        needed: true,
        answer: question.byUser ? question.answer : undefined,
      });
    }
  }

  /** An answer that is typed, and read like a function's argument. */
  ask<T>(id: string, text: Text, kind: Kind<T>, needed = true): T | undefined {
    const given = this.given(id);
    const question: Question = { id, text, needed, byUser: given !== undefined };
    if (!this.has(id)) this.questions.push(question);
    if (given === undefined) return undefined;
    try {
      const value = kind.read(given);
      question.answer = given;
      return value;
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      question.problem = translate((language) => thrown.message(language));
      return undefined;
    }
  }
}
