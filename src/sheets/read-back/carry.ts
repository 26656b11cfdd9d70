/** Read, build, insert beside the old: how a filled form gets more rows, a new layout or a new year. */
import { type Text, t } from "../../core/text";
import type { Form } from "../form/define";
import type { Book } from "../model";
import {
  type BuildOptions,
  type Destination,
  type Entry,
  type Inputs,
  entriesIn,
} from "../template";
import { isGuarded } from "./probe";
import type { FoundForm } from "./found";
import { nextYears } from "./next-year";
import type { Note } from "./notes";
import { type Reading, noPlaceFor, transformed } from "./read";
import { sizesFor } from "./sizes";

export interface CarryOptions extends Destination, Pick<BuildOptions, "sizes"> {
  /** Next year's form, or another that starts from this one. By default the same form again. */
  to?: "next year" | Form;
}

export interface Carried {
  book: Book;
  /** How many input cells of the new copy were filled. */
  count: number;
  notes: Note[];
}

function originOf({ sheets: [first], copy }: FoundForm, isSame: boolean): BuildOptions["origin"] {
  const words: Text = isSame
    ? t(
        `Work in this copy. It replaces the one that starts on the sheet "${first}".`,
        `请在本副本中继续填写。它取代自工作表“${first}”起的旧副本。`,
        `このコピーで作業してください。シート「${first}」から始まるコピーを置き換えるものです。`,
      )
    : t(
        `Started from the form on the sheet "${first}". Check what was carried over.`,
        `根据工作表“${first}”的表格生成，请核对带入的内容。`,
        `シート「${first}」の様式から作成しました。転記された内容を確認してください。`,
      );
  return { words, replaces: isSame ? copy : undefined };
}

export function carry(
  found: FoundForm,
  reading: Reading,
  { to, ...options }: CarryOptions = {},
): Carried {
  const form = typeof to === "object" ? to : found.form;
  let { inputs, notes } = reading;
  let chosen = { ...reading.sizes, ...options.sizes };
  if (to) {
    const { places } = found.form.layOut({ inputs, sizes: reading.sizes, onUnplaced() {} });
    if (to === "next year") inputs = nextYears(inputs, places);
    else {
      const start = to.startsFrom?.[found.form.id];
      if (!start) throw new Error(`${to.id} does not start from ${found.form.id}`);
      [inputs, chosen] = [
        transformed(inputs, (values) => start(values, places)),
        options.sizes ?? {},
      ];
    }
  }
  const entries = entriesIn(inputs).filter((entry) => entry !== "");
  if (to && entries.every((entry) => typeof entry !== "object"))
    notes = notes.filter(({ kind }) => kind !== "linked" && kind !== "asValue");

  const fit =
    form === found.form && Object.entries(reading.sizes).every(([id, size]) => chosen[id] >= size);
  const unplaced: Inputs<Entry>[] = [];
  const book = form.build({
    ...options,
    guardBlanks: options.guardBlanks || isGuarded(found),
    inputs,
    sizes: sizesFor(form, fit ? {} : inputs, chosen),
    language: form.language === found.form.language ? reading.language : found.form.language,
    origin: originOf(found, !to),
    onUnplaced: (some) => unplaced.push(some),
  });
  const left = unplaced.flatMap(entriesIn).filter((entry) => entry !== "");
  return {
    book,
    count: entries.length - left.length,
    notes: [...noPlaceFor(left, reading.typed), ...notes],
  };
}
