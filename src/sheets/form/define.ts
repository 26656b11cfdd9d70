import type { Language, Text } from "../../core/text";
import { freeNames, numberedSheet } from "../free-names";
import type { Book, Sheet } from "../model";
import type { BuildOptions, Inputs, Size, Template } from "../template";
import type { FormSheet, Label } from "./blocks";
import { GUIDE_NAME, type Guide, guideSheet } from "./guide";
import { layOut } from "./layout";
import { LISTS_NAME, LISTS_TITLE, Lists } from "./lists";
import type { Draft } from "./page";
import { Places } from "./places";
import { References } from "./references";
import { Wording } from "./wording";

export interface FormContext<S extends string> {
  /** As chosen. A size named like a table grows to hold that table's inputs. */
  sizes: Readonly<Record<S, number>>;
  /** A label on one line, for words inside a formula or a drop-down. */
  say: (label: Label) => string;
  /** The language asked for, or else the form's own. */
  language: Language;
  /** What is filled in, for a sheet that only some copies have. */
  inputs: Inputs;
}

export interface FormDeclaration<S extends string> {
  id: string;
  title: Text;
  summary: Text;
  language: Language;
  guide: Guide;
  sizes?: Readonly<Record<S, Size>>;
  /** A sheet that needs no inputs or formulas may be given ready-made. */
  sheets: (context: FormContext<S>) => readonly (FormSheet | Sheet)[];
  example?: (context: Pick<FormContext<S>, "say">) => Inputs;
}

export interface Form extends Template {
  /** The book, and where its fields and tables lie. */
  layOut(options?: BuildOptions): { book: Book; places: Places };
}

export function defineTemplate<S extends string = never>(declaration: FormDeclaration<S>): Form {
  const { id, title, summary, language, sizes = {} } = declaration;
  const layOutForm: Form["layOut"] = (options = {}) => build(declaration, options);
  return {
    id,
    title,
    summary,
    language,
    sizes,
    layOut: layOutForm,
    build: (options) => layOutForm(options).book,
  };
}

function build<S extends string>(
  form: FormDeclaration<S>,
  options: BuildOptions,
): ReturnType<Form["layOut"]> {
  const wording = new Wording(form.language, options.language);
  const say = (label: Label): string => wording.show(label, " ");
  const inputs = { ...(options.example ? form.example?.({ say }) : {}), ...options.inputs };
  const declared = form.sheets({
    sizes: chooseSizes(form.sizes, options.sizes, inputs),
    say,
    language: options.language ?? form.language,
    inputs,
  });

  const [guideName, listsName] = [GUIDE_NAME, LISTS_NAME].map((name) => wording.officially(name));
  const names = [guideName, listsName, ...declared.map(({ name }) => name)];
  const sheetName = freeNames(names, options.taken?.sheets, numberedSheet);

  const places = new Places();
  const lists = new Lists(sheetName(listsName));
  const draft: Draft = {
    wording,
    inputs,
    places,
    references: new References(places, wording.incomplete),
    pending: [],
    headlines: [],
    listed: (list) => ("from" in list ? places.area(list.from) : lists.areaOf(list)),
  };
  const guide = options.example ? form.guide : { ...form.guide, example: undefined };
  const sheets = [
    guideSheet(sheetName(guideName), form.title, guide, draft),
    ...declared.map((sheet) => {
      const name = sheetName(sheet.name);
      return "blocks" in sheet ? layOut(sheet, name, draft) : { ...sheet, name };
    }),
  ];
  for (const work of draft.pending) work();
  const stray = Object.keys(inputs).find((id) => !places.has(id));
  if (stray) throw new Error(`${form.id} has no input "${stray}"`);
  sheets.push(...lists.sheets(say(wording.label(LISTS_TITLE))));
  return { book: { sheets, names: nameHeadlines(form.id, draft, options) }, places };
}

function chooseSizes<S extends string>(
  sizes: Readonly<Record<S, Size>> | undefined,
  chosen: BuildOptions["sizes"],
  inputs: Inputs,
): Record<S, number> {
  const entries = Object.entries<Size>(sizes ?? {}).map(([id, size]) => {
    const count = chosen?.[id] ?? size.default;
    if (!Number.isInteger(count) || count < 1 || count > size.max) {
      throw new RangeError(`${id} is ${count}; it must be a whole number from 1 to ${size.max}`);
    }
    const given = inputs[id];
    return [id, Math.max(count, typeof given === "object" ? given.length : 0)];
  });
  return Object.fromEntries(entries);
}

function nameHeadlines(id: string, draft: Draft, { taken }: BuildOptions): Book["names"] {
  const names = draft.headlines.map((headline) => `${id}_${headline}`.replace(/\W/g, "_"));
  const rename = freeNames(names, taken?.ranges, (name, copy) => `${name}_${copy}`);
  return names.map((name, at) => ({
    name: rename(name),
    area: draft.places.area(draft.headlines[at]),
  }));
}
