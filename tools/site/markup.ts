/** HTML or XML that is safe to write as it is. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = Markup | string | number | false | undefined | readonly Part[];

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function write(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (typeof part === "object") return part.map(write).join("");
  if (part === false || part === undefined) return "";
  return String(part).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** A template tag that escapes every value but other markup. false and undefined write nothing. */
export function markup(pieces: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(pieces.map((piece, at) => piece + write(parts[at])).join(""));
}
