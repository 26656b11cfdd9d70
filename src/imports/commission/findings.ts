/** Collects warnings, among them the inputs that cannot be used. */
import {
  type Definition,
  Fault,
  type Input,
  type Kind,
  type Text,
  attempt,
  number,
  sentences,
  showCell,
  t,
  translate,
} from "../../core";
import type { Entry } from "./cells";
import type { List } from "./lists";

/** The most pressing first. */
export const TOPICS = {
  refused: t("Input cannot be used", "输入无法使用", "使用できない入力"),
  result: t("Result does not follow", "结果与输入不符", "結果が入力と不一致"),
  control: t("Control not 0", "校核不为 0", "検算が 0 でない"),
  totals: t("Totals apart", "合计不一致", "合計の不一致"),
  override: t("Override", "手工覆盖", "手入力による上書き"),
  unknown: t("Zero or blank", "为零或空白", "ゼロまたは空白"),
  scale: t("Percent on the wrong scale", "百分比刻度有误", "百分率の尺度の誤り"),
  defaults: t("Default values", "默认值", "デフォルト値"),
  hidden: t("Hidden amounts", "隐藏的数量", "隠れた数量"),
  implausible: t("Implausible", "合理性存疑", "妥当性に疑問"),
  identity: t("Names, codes and period", "名称、编码和报告期", "名称・コード・期間"),
} as const;

export type Topic = keyof typeof TOPICS;

export interface Warning {
  topic: Topic;
  /** "D_Processes!L54" */
  cell: string;
  text: Text;
}

/** A figure that needs an unusable input. Arithmetic passes it on to every total that needs it. */
export const INCOMPLETE = NaN;

export function isIncomplete(figure: unknown): boolean {
  return typeof figure === "number" && !Number.isFinite(figure);
}

export const SIGNED = number();
const UNSIGNED = number({ min: 0 });
const POINTS = number({ min: 0, max: 100 });

const LEFT_OPEN = t(
  "Results that need it are marked incomplete.",
  "依赖它的结果标为不完整。",
  "これを必要とする結果は未完了と表示します。",
);
const NEEDED = t(
  "It is blank, but its row needs it.",
  "此单元格为空，但该行需要此项。",
  "空白ですが、この行には必要です。",
);
const UNCALCULATED = t(
  "Its formula has no stored value. Open the file in a spreadsheet program and save it.",
  "其公式没有保存计算结果。请用电子表格程序打开文件并保存。",
  "数式の計算結果が保存されていません。表計算ソフトで開いて保存してください。",
);

export function holds({ value, isBlank }: Entry): Text {
  if (isBlank) return t("It is blank.", "此单元格为空。", "空白です。");
  const shown = showCell(value);
  return t(`It holds ${shown}.`, `其值为 ${shown}。`, `値は ${shown} です。`);
}

export class Findings {
  private readonly found = new Map<string, Warning>();

  /** By topic, and within one in the order found. */
  get warnings(): Warning[] {
    const all = [...this.found.values()];
    return Object.keys(TOPICS).flatMap((topic) => all.filter((each) => each.topic === topic));
  }

  warn(topic: Topic, { address: cell }: Entry, ...parts: (Text | false)[]): void {
    const text = sentences(...parts);
    this.found.set(`${cell} ${text.en}`, { topic, cell, text });
  }

  refuse(entry: Entry, ...reasons: Text[]): number {
    this.warn("refused", entry, ...reasons, LEFT_OPEN);
    return INCOMPLETE;
  }

  /** A number that its row cannot do without. */
  required(entry: Entry, kind: Kind<number> = UNSIGNED): number {
    if (entry.uncalculated) return this.refuse(entry, UNCALCULATED);
    if (entry.isBlank) return this.refuse(entry, NEEDED);
    try {
      return kind.read(entry.value);
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      return this.refuse(entry, holds(entry), thrown.advice);
    }
  }

  /** A number that is `blank` if the cell is. */
  optional(entry: Entry, blank = 0, kind?: Kind<number>): number {
    return entry.number === undefined ? blank : this.required(entry, kind);
  }

  /** A percentage that the template holds in points, as a fraction. */
  points(entry: Entry, blank: 0 | 100): number {
    return this.optional(entry, blank, POINTS) / 100;
  }

  choice<Meaning extends string>(entry: Entry, list: List<Meaning>): Meaning | undefined {
    const meaning = list.meaningOf(entry);
    if (meaning) return meaning;
    const words = list.words.join(", ");
    const advice = t(
      `It must be one of: ${words}.`,
      `应为以下之一：${words}。`,
      `次のいずれかが必要です：${words}。`,
    );
    this.refuse(entry, holds(entry), advice);
    return undefined;
  }

  /** One of our functions. A refusal names the argument's cell in `from`, or else the first. */
  call(definition: Definition, inputs: readonly Input[], from: readonly Entry[]): number {
    if (inputs.some(isIncomplete)) return INCOMPLETE;
    const result = attempt(definition, inputs);
    if (!(result instanceof Fault)) return Number(result);
    const place = definition.parameters.findIndex(({ name }) => name === result.subject.argument);
    return this.refuse(from[place] ?? from[0], refusal(definition, result));
  }
}

export function refusal({ name }: Definition, fault: Fault): Text {
  const opening = t(`${name} refuses it: `, `${name} 无法计算：`, `${name} で計算できません：`);
  return translate((language) => opening[language] + fault.message(language));
}
