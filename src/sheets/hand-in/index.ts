/** The copy to hand in: a form's official sheets as values, laid out for print. */
import { type Text, t } from "../../core/text";
import type { FormSheet, Label } from "../form/blocks";
import { NOT_FILLED_IN } from "../form/checks-sheet";
import type { Layout } from "../form/define";
import { WARNING } from "../form/wording";
import type { Sheet } from "../model";
import { type FoundForm, toDoOf } from "../read-back";
import { type Part, type Values, partsOf } from "./contents";
import { PrintedPage } from "./printed-page";

export interface HandIn {
  sheets: Sheet[];
  /** Its first page says so. */
  isIncomplete: boolean;
  /** The form's to-do list, doubts too, which are not printed. */
  todo: string[];
}

const INCOMPLETE = t(
  "INCOMPLETE: this is not ready to be handed in.",
  "不完整：本报告尚不能报送。",
  "未完了：この書類はまだ提出できません。",
);
const BODY: Text = t("Report", "正文", "本文");
/** Of the to-do list, on the first page of an incomplete copy. */
const MOST_LISTED = 6;

function isSpoilt(part: Part, incomplete: string): boolean {
  const cells =
    "entries" in part
      ? part.entries
      : "lines" in part
        ? part.lines.flatMap(({ cells }) => cells)
        : [];
  return cells.some(
    ({ value, spec }) =>
      value === incomplete || (!spec.input && /^#[A-Z/0]+[!?]?$/.test(String(value))),
  );
}

/** The findings that are about missing inputs, as against doubts. */
function lacksInputs({ places, wording }: Layout, found: FoundForm): boolean {
  const lacking = `${WARNING} ${wording.own(NOT_FILLED_IN, " ")}`;
  const counts = found.rows("tally");
  return (
    Boolean(found.value("!alert")) ||
    counts.length < (places.tables.get("tally")?.keys.size ?? 0) ||
    counts.some(({ unfinished }) => unfinished !== 0) ||
    toDoOf(found).some(({ message }) => message === lacking)
  );
}

/** A form that holds back all its results knows of a fault, such as a formula that is lost. */
function givesNoResult({ places, wording }: Layout, found: FoundForm): boolean {
  const headlines = [...places.fields].filter(([, { field }]) => field.headline);
  return headlines.length > 0 && headlines.every(([id]) => found.value(id) === wording.incomplete);
}

/** `found` must have today's layout: rebuild an earlier one first. */
export function handIn(found: FoundForm): HandIn {
  const { layout } = found;
  if (!layout) throw new Error("A form of an earlier layout cannot be handed in");
  const values: Values = (id) => found.values(id);
  const { wording } = layout;
  const official = layout.declared.filter(({ working }) => !working);
  const all = official.map((sheet) => ({ ...sheet, parts: partsOf(sheet, values, layout) }));
  const used = all.filter(({ parts }) => parts.length > 0);
  const isIncomplete =
    used.length === 0 ||
    lacksInputs(layout, found) ||
    givesNoResult(layout, found) ||
    used.some(({ parts }) => parts.some((part) => isSpoilt(part, wording.incomplete)));
  const todo = toDoOf(found).map(
    ({ shown, subject, message }) =>
      `${shown.sheet} · ${subject.replaceAll("\n", " ")}: ${message}`,
  );

  function printed(
    name: string,
    title: Label,
    parts: readonly Part[],
    isFirst: boolean,
    isCover = false,
  ): Sheet {
    const page = new PrintedPage(name, parts, wording);
    if (isCover) page.gap(150);
    page.line(wording.show(title), { bold: true, align: "center", fontSize: isCover ? 24 : 14 });
    if (isFirst && isIncomplete) {
      page.line(`${WARNING} ${wording.own(INCOMPLETE, " ")}`, {
        bold: true,
        fontSize: 12,
        border: "#000000",
      });
      for (const line of todo.slice(0, MOST_LISTED)) page.line(line);
      if (todo.length > MOST_LISTED) page.line(`+${todo.length - MOST_LISTED}`);
    }
    if (isCover) page.gap(isIncomplete ? 150 : 330);
    return page.finish(isCover ? { fontSize: 14, border: undefined } : {});
  }

  const sheets = (used.length > 0 ? used : all.slice(0, 1)).flatMap(
    ({ name, title, cover, parts }: FormSheet & { parts: Part[] }, at) =>
      cover && parts.length > 1
        ? [
            printed(name, title, parts.slice(0, 1), at === 0, true),
            printed(wording.officially(BODY), title, parts.slice(1), false),
          ]
        : printed(name, title, parts, at === 0, cover),
  );
  return { sheets, isIncomplete, todo };
}
