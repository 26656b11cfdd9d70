import type { Language, Text } from "../../core/text";
import { freeNames, freeSheetNames } from "../free-names";
import type { Book, Sheet } from "../model";
import {
  type BuildOptions,
  type Entry,
  type Inputs,
  type Size,
  type Template,
  isRows,
  valuesOf,
} from "../template";
import type { Block, FormSheet } from "./blocks";
import { CHECKS_NAME, checksSheet } from "./checks-sheet";
import { layOut } from "./layout";
import { LISTS_NAME, LISTS_TITLE, Lists } from "./lists";
import type { Draft } from "./page";
import { Places } from "./places";
import { References } from "./references";
import { LAYOUT, writeStamp } from "./stamp";
import { type Guide, type Probe, START_NAME, startSheet } from "./start-sheet";
import { Wording } from "./wording";

export interface FormContext<S extends string> {
  /** As chosen. A size named like a table grows to hold that table's inputs. */
  sizes: Readonly<Record<S, number>>;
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
  /** Every form with formulas has one. */
  probe?: Probe;
  sizes?: Readonly<Record<S, Size>>;
  /** The figures that the first sheet leads with. */
  results?: (context: FormContext<S>) => readonly Block[];
  /** A sheet that needs no inputs or formulas may be given ready-made. */
  sheets: (context: FormContext<S>) => readonly (FormSheet | Sheet)[];
  example?: Inputs | (() => Inputs);
  /** Turns the inputs of release 1.0.0 into today's, where ids or meanings have changed. */
  upgrade?: (inputs: Inputs) => Inputs;
  /** By the id of another form: what of its inputs this one can start from. `places` are that form's. */
  startsFrom?: Readonly<Record<string, (inputs: Inputs, places: Places) => Inputs>>;
}

/** One copy of a form. */
export interface Layout {
  book: Book;
  /** Where its fields and tables lie. */
  places: Places;
  /** The sheets as declared, under their names in the book. */
  declared: readonly FormSheet[];
  wording: Wording;
}

export interface Form
  extends Template, Pick<FormDeclaration<string>, "guide" | "probe" | "upgrade" | "startsFrom"> {
  layOut(options?: BuildOptions): Layout;
}

export function defineTemplate<S extends string = never>(declaration: FormDeclaration<S>): Form {
  function layOutForm(options: BuildOptions = {}): Layout {
    const taken = new Set(options.taken?.ranges.map((name) => name.toLowerCase()));
    // The number of a deleted copy is not used again: a stamp may still say that it is replaced.
    const copies = [...taken].flatMap((name) => {
      const [found, number = 1] = /^alert(?:_(\d{1,4}))?$/.exec(name) ?? [];
      return found ? Number(number) : [];
    });
    // Which names a copy needs shows only once it is built.
    for (let copy = Math.max(0, ...copies) + 1; ; copy++) {
      const suffix = copy === 1 ? "" : `_${copy}`;
      const unplaced: Inputs<Entry>[] = [];
      const onUnplaced = options.onUnplaced && ((inputs: Inputs<Entry>) => unplaced.push(inputs));
      const layout = build(declaration, { ...options, onUnplaced }, suffix);
      if (layout.book.names?.some(({ name }) => taken.has(name.toLowerCase()))) continue;
      unplaced.forEach((inputs) => options.onUnplaced?.(inputs));
      return layout;
    }
  }
  const built: Form["build"] = (options) => layOutForm(options).book;
  return { sizes: {}, ...declaration, layOut: layOutForm, build: built };
}

function build<S extends string>(
  form: FormDeclaration<S>,
  options: BuildOptions,
  suffix: string,
): Layout {
  const { id, title, probe } = form;
  const wording = new Wording(form.language, options.language);
  const inputs = { ...(options.example ? exampleOf(form, wording) : {}), ...options.inputs };
  const language = options.language ?? form.language;
  const values = valuesOf(inputs);
  // To read a copy back, its sheets are declared again: the stamp says which tables they heeded.
  const given = new Set<string>();
  const heeded = new Proxy(values, {
    get(_, table: string) {
      if (isRows(values[table]) && values[table].length > 0) given.add(table);
      return values[table];
    },
  });
  const sizes = chooseSizes(form.sizes, options, values);
  const context = { sizes, language, inputs: heeded };
  const all = form.sheets(context);
  const declared = all.filter((sheet) => "blocks" in sheet);

  const own = [START_NAME, CHECKS_NAME, LISTS_NAME].map((name) => wording.officially(name));
  const names = [...own, ...all.map(({ name }) => name)];
  const sheetName = freeSheetNames(
    names,
    options.taken?.sheets,
    // Without the family, as a sheet's name must be short.
    id.replace(/^[a-z]{2,5}-/, ""),
  );
  const places = new Places();
  const lists = new Lists(sheetName(wording.officially(LISTS_NAME)));
  const references = new References(places, wording, { suffix, guardBlanks: options.guardBlanks });
  const draft: Draft = {
    ...{ wording, inputs, places, references, sheetName },
    guardBlanks: options.guardBlanks,
    unplaced(some, why) {
      if (!options.onUnplaced) throw new Error(why);
      options.onUnplaced(some);
    },
    pending: [],
    headlines: [],
    listed: (list) =>
      "from" in list
        ? places.area(list.from)
        : lists.areaOf(list.map((entry) => wording.spell(entry))),
  };
  const start = {
    title,
    probe,
    guide: options.example ? form.guide : { ...form.guide, example: undefined },
    results: form.results?.(context) ?? [],
    steps: declared.filter(({ step }) => step),
    stamp: writeStamp({
      id,
      layout: LAYOUT,
      language,
      sizes,
      given: [...given],
      replaces: options.origin?.replaces,
    }),
    origin: options.origin?.words,
  };
  const sheets = [
    startSheet(start, draft),
    ...all.map((sheet) =>
      "blocks" in sheet
        ? layOut(sheet, draft, probe !== undefined)
        : { ...sheet, name: sheetName(sheet.name) },
    ),
  ];
  for (const stray of Object.keys(inputs).filter((input) => !places.has(input)))
    draft.unplaced({ [stray]: inputs[stray] }, `${id} has no input "${stray}"`);
  if (probe) sheets.push(checksSheet(sheets, draft));
  for (const work of draft.pending) work();
  sheets.push(...lists.sheets(wording.own(LISTS_TITLE, " ")));

  const inFormulas = [...references.names].map(([name, area]) => ({ name, area }));
  return {
    book: { sheets, names: [...nameHeadlines(id, draft, options), ...inFormulas] },
    places,
    declared: declared.map((sheet) => ({ ...sheet, name: sheetName(sheet.name) })),
    wording,
  };
}

function exampleOf(
  { example = {} }: Pick<FormDeclaration<string>, "example">,
  wording: Wording,
): Inputs {
  const inputs = typeof example === "function" ? example() : example;
  return JSON.parse(JSON.stringify(inputs), (_, value) => wording.spell(value));
}

function chooseSizes<S extends string>(
  sizes: Readonly<Record<S, Size>> | undefined,
  { sizes: chosen, example }: BuildOptions,
  inputs: Inputs,
): Record<S, number> {
  const entries = Object.entries<Size>(sizes ?? {}).map(([id, { min = 1, max, ...size }]) => {
    const count = chosen?.[id] ?? size.default;
    if (!Number.isInteger(count) || count < min || count > max) {
      throw new RangeError(`${id} is ${count}; it must be a whole number from ${min} to ${max}`);
    }
    const given = inputs[id];
    const least = example ? (size.forExample ?? 0) : 0;
    return [id, Math.max(count, least, typeof given === "object" ? given.length : 0)];
  });
  return Object.fromEntries(entries);
}

function nameHeadlines(
  form: string,
  draft: Draft,
  { taken }: BuildOptions,
): NonNullable<Book["names"]> {
  const names = draft.headlines.map(({ id, headline }) =>
    `${form}_${headline === true ? id : headline}`.replace(/\W/g, "_"),
  );
  const rename = freeNames(names, taken?.ranges, (name, copy) => `${name}_${copy}`);
  return names.map((name, at) => ({
    name: rename(name),
    area: draft.places.area(draft.headlines[at].id),
  }));
}
