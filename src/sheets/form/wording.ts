import { type Language, type Text, t } from "../../core/text";
import type { Label } from "./blocks";

/** Every warning starts with it, which is what shades its cell. */
export const WARNING = "⚠";

const INCOMPLETE = t("incomplete", "不完整", "未完了");

/** Puts labels into the languages of one copy of a form. */
export class Wording {
  private readonly beside?: Language;

  constructor(
    private readonly official: Language,
    asked?: Language,
  ) {
    if (official !== "en") this.beside = "en";
    else if (asked === "zh") this.beside = "zh";
  }

  /** Both languages, one below the other unless `between` says otherwise. */
  show(label: Label, between = "\n"): string {
    if (typeof label === "string") return label;
    return this.beside && label[0] !== label[1] ? label.join(between) : label[0];
  }

  /** One of our own phrases, as a label of this form. */
  label(text: Text): Label {
    return [text[this.official], text[this.beside ?? "en"]];
  }

  officially(text: Text): string {
    return text[this.official];
  }

  /** What a total shows in place of a figure that lacks inputs. It must fit a narrow column. */
  get incomplete(): string {
    return `${WARNING} ${this.officially(INCOMPLETE)}`;
  }
}
