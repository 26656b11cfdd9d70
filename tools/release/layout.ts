/** Saves the maps of today's forms at all their sizes, so that later versions can read them back. */
import { existsSync, writeFileSync } from "node:fs";
import { LANGUAGES, type Language } from "../../src/core";
import type { Form } from "../../src/sheets/form";
import type { FormDeclaration } from "../../src/sheets/form/define";
import { LAYOUT } from "../../src/sheets/form/stamp";
import { emptyCopy, usualSizes } from "../../src/sheets/read-back/find";
import { type SheetMap, isTable, mapOf } from "../../src/sheets/read-back/map";
import { type Factor, type SavedForm, resized } from "../../src/sheets/read-back/saved";
import { driversOf } from "../../src/sheets/read-back/sizes";

export const LAYOUT_FILE = `src/sheets/read-back/layout-${LAYOUT}.json`;
/** Each takes a tenth of a second to lay out, and some hundred bytes. */
const MOST_VARIANTS = 1000;
/** These print a block of rows for each line or fuel, so that every size is a variant. */
const SAMPLED = /^cets-/;
const ITEMS_IN_A_LINE = 100;

type Sizes = Record<string, number>;
interface Choice {
  sizes: Sizes;
  given: string[];
}

function sizesOf({ sizes }: Form, pick: (min: number, max: number) => number): Sizes {
  return Object.fromEntries(
    Object.entries(sizes).map(([id, { min = 1, max }]) => [id, pick(min, max)]),
  );
}

/** The inputs that a form looks at to decide which sheets it has. */
function heededInputs(form: Form, sizes: Sizes): string[] {
  const asked = new Set<string>();
  const inputs = new Proxy({}, { get: (_, id) => void asked.add(String(id)) });
  (form as Form & FormDeclaration<string>).sheets({ sizes, language: form.language, inputs });
  return [...asked];
}

/** The values above `low`, up to `high`, at which `look` changes. No look returns once it has gone. */
function changesIn(look: (value: number) => string, low: number, high: number): number[] {
  function between(from: number, before: string, to: number, after: string): number[] {
    if (before === after) return [];
    if (to === from + 1) return [to];
    // Most changes come at the smallest sizes, which are also the quickest to lay out.
    const middle = Math.min(2 * from + 1, Math.floor((from + to) / 2));
    const there = look(middle);
    return [...between(from, before, middle, there), ...between(middle, there, to, after)];
  }
  return between(low, look(low), high, look(high));
}

/** Without what differs from copy to copy: the rows of the checks, and the drop-downs' entries. */
function outline(sheet: SheetMap): SheetMap {
  if (!sheet.parts.some(isTable)) return { ...sheet, parts: sheet.parts.slice(0, 1) };
  const parts = sheet.parts.map((part) => (isTable(part) ? { ...part, rows: [] } : part));
  return { ...sheet, parts };
}

function savedIn(form: Form, languages: Language[], known?: readonly Factor[]): SavedForm {
  const grows = Object.fromEntries(
    [...driversOf(form).heights].map(([table, [size]]) => [table, size]),
  );
  const mapsAt = (choice: Choice): SheetMap[] =>
    resized(
      mapOf(emptyCopy(form, { ...choice, language: languages[0] })),
      { grows },
      choice.sizes,
      -1,
    );
  const declaredAt = (choice: Choice): SheetMap[] => mapsAt(choice).filter(({ isOwn }) => !isOwn);
  const least = sizesOf(form, (min) => min);
  const some = sizesOf(form, (min, max) => Math.max(min, Math.min(3, max)));

  // One size may matter only while the others are 0, or only while they are not.
  function sizeFactor(id: string): Factor {
    const steps = [least, some].flatMap((others) =>
      changesIn(
        (value) => JSON.stringify(declaredAt({ sizes: { ...others, [id]: value }, given: [] })),
        least[id],
        form.sizes[id].max,
      ),
    );
    return { id, steps: [least[id], ...new Set(steps)].sort((a, b) => a - b) };
  }
  const factors = known ?? [
    ...Object.keys(form.sizes)
      .map(sizeFactor)
      .filter(({ steps }) => steps.length > 1),
    ...heededInputs(form, least).map((id) => ({ id, isGiven: true, steps: [0, 1] })),
  ];
  const count = factors.reduce((product, { steps }) => product * steps.length, 1);
  if (count > MOST_VARIANTS) throw new Error(`${form.id} has ${count} variants: too many to save`);
  const choices = factors.reduce<Choice[]>(
    (earlier, { id, isGiven, steps }) =>
      earlier.flatMap(({ sizes, given }) =>
        steps.map((value) =>
          isGiven
            ? { sizes, given: value ? [...given, id] : given }
            : { sizes: { ...sizes, [id]: value }, given },
        ),
      ),
    [{ sizes: some, given: [] }],
  );
  const [start, ...rest] = mapsAt({ sizes: some, given: [] });
  return {
    id: form.id,
    languages,
    usual: usualSizes(form),
    grows,
    factors,
    sample: SAMPLED.test(form.id) ? some : undefined,
    variants: choices.map(declaredAt),
    own: [start, ...rest.filter(({ isOwn }) => isOwn).map(outline)],
  };
}

/** One for each wording that the form has. */
export function savedForms(form: Form): SavedForm[] {
  const byWording = new Map<string, Language[]>();
  for (const language of LANGUAGES) {
    const maps = mapOf(emptyCopy(form, { language, sizes: {} }));
    const wording = JSON.stringify(maps.filter(({ isOwn }) => !isOwn));
    byWording.set(wording, [...(byWording.get(wording) ?? []), language]);
  }
  const saved: SavedForm[] = [];
  for (const languages of byWording.values())
    saved.push(savedIn(form, languages, SAMPLED.test(form.id) ? [] : saved[0]?.factors));
  return saved;
}

/** What `unpack` reads. */
export function pack(whole: unknown): string {
  const numbers = new Map<string, number>();
  function numberOf(item: unknown): number {
    let flat = item;
    if (Array.isArray(item)) flat = item.map(numberOf);
    else if (typeof item === "object" && item !== null) {
      const entries = Object.entries(item).filter(([, value]) => value !== undefined);
      flat = Object.fromEntries(entries.map(([key, value]) => [key, numberOf(value)]));
    }
    const text = JSON.stringify(flat);
    if (!numbers.has(text)) numbers.set(text, numbers.size);
    return numbers.get(text) ?? 0;
  }
  numberOf(whole);
  const items = [...numbers.keys()].map((text, at) => (at % ITEMS_IN_A_LINE ? text : `\n${text}`));
  return `[${items.join(",")}\n]\n`;
}

/** A layout that an earlier release has saved stays as it is. */
export function saveLayout(forms: readonly Form[]): void {
  if (existsSync(LAYOUT_FILE)) return;
  writeFileSync(LAYOUT_FILE, pack(forms.flatMap(savedForms)));
}
