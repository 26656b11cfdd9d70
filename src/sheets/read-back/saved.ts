/** The maps of the stamped layouts that releases have had. `tools/release/layout.ts` saves them. */
import type { Language } from "../../core/text";
import type { Stamp } from "../form/stamp";
import { type SheetMap, isTable } from "./map";
import { unpack } from "./packed";

/** Each is loaded only for a workbook that has it. */
const FILES: Readonly<Record<number, (() => Promise<unknown>) | undefined>> = {
  2: () => import("./layout-2.json"),
};

export const SAVED_LAYOUTS = Object.keys(FILES).map(Number);

/** What a form's sheets depend on, other than in height: a size, or whether a table was given. */
export interface Factor {
  id: string;
  isGiven?: boolean;
  /** The least value, then each at which the sheets change. */
  steps: readonly number[];
}

export interface SavedForm {
  id: string;
  languages: readonly Language[];
  /** The sizes to assume where the stamp has none. */
  usual: Readonly<Record<string, number>>;
  /** The size that a table grows with. Its saved height is what it has beyond that size. */
  grows: Readonly<Record<string, string | undefined>>;
  factors: readonly Factor[];
  /** The declared sheets at each combination of steps, the last factor changing fastest. */
  variants: readonly (readonly SheetMap[])[];
  /** A form with too many variants is saved at these sizes only, to tell whether it has changed. */
  sample?: Readonly<Record<string, number>>;
  /** The builder's own sheets, the first sheet first. They take no inputs, so one variant does. */
  own: readonly SheetMap[];
}

/** The sheets with each table that grows made higher by its size, or lower if `sign` is −1. */
export function resized(
  sheets: readonly SheetMap[],
  { grows }: Pick<SavedForm, "grows">,
  sizes: Stamp["sizes"],
  sign = 1,
): SheetMap[] {
  return sheets.map((sheet) => ({
    ...sheet,
    parts: sheet.parts.map((part) => {
      if (!isTable(part)) return part;
      const size = grows[part.table];
      // The builder gives a list at least two rows.
      return size ? { ...part, height: part.height + sign * Math.max(sizes[size], 2) } : part;
    }),
  }));
}

/** The maps that the builder made for a stamp, when the form was saved. */
export function mapsIn(saved: SavedForm, stamp: Pick<Stamp, "sizes" | "given">): SheetMap[] {
  const sizes = { ...saved.usual, ...stamp.sizes };
  const variant = saved.factors.reduce((place, { id, isGiven, steps }) => {
    const value = isGiven ? Number(stamp.given?.includes(id) ?? false) : sizes[id];
    return place * steps.length + steps.slice(1).filter((step) => step <= value).length;
  }, 0);
  const [start, ...last] = saved.own;
  return resized([start, ...saved.variants[variant], ...last], saved, sizes);
}

const loaded = new Map<number, Promise<SavedForm[]> | undefined>();

/** None for a layout that was not saved, such as a later release's. */
export async function savedForm({ layout, id, language }: Stamp): Promise<SavedForm | undefined> {
  if (!loaded.has(layout)) loaded.set(layout, FILES[layout]?.().then(unpack<SavedForm[]>));
  const forms = await loaded.get(layout)?.catch((failure) => {
    // A file that did not arrive is asked for again.
    loaded.delete(layout);
    throw failure;
  });
  return forms?.find((form) => form.id === id && form.languages.includes(language));
}
