/** The line on a form's first sheet that says how it was built, for reading it back. */
import type { Language } from "../../core/text";

/** Raised by the first change to a form after a release. Release 1.0.0 has no stamp. */
export const LAYOUT = 3;

export interface Stamp {
  id: string;
  layout: number;
  language: Language;
  sizes: Readonly<Record<string, number>>;
  /** The tables whose inputs decided which sheets there are. */
  given?: readonly string[];
  /** The copy that this one was rebuilt from. */
  replaces?: string;
}

const STAMP =
  /^template ([\w-]+); layout (\d+); language (en|zh|ja)((?:; \w+ \d+)*)(?:; given ([\w,]+))?(?:; replaces (.+))?$/;

export function writeStamp({ id, layout, language, sizes, given, replaces }: Stamp): string {
  const parts = { template: id, layout, language, ...sizes, given: given?.join(), replaces };
  return Object.entries(parts)
    .filter(([, value]) => value !== undefined && value !== "")
    .map((part) => part.join(" "))
    .join("; ");
}

export function readStamp(text: string): Stamp | undefined {
  const [, id, layout, language, counts, given, replaces] = STAMP.exec(text.trim()) ?? [];
  if (!id) return undefined;
  const sizes = Array.from(counts.matchAll(/(\w+) (\d+)/g), ([, size, count]) => [size, +count]);
  return {
    id,
    layout: Number(layout),
    language: language as Language,
    sizes: Object.fromEntries(sizes),
    ...(given && { given: given.split(",") }),
    ...(replaces && { replaces }),
  };
}
