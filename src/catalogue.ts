import { type Definition, type HelpByName, type Table, once } from "./core";
import type { Form } from "./sheets/form";
import * as standards from "./standards";
import type { Family } from "./standards/family";

export type { Family };

export const families: readonly Family[] = Object.values(standards).sort(
  (a, b) => a.place - b.place,
);
export const functions: readonly Definition[] = families.flatMap((family) => family.functions);
export const tables: readonly Table[] = families.flatMap((family) => family.tables);

const byName = new Map(functions.map((definition) => [definition.name, definition]));

/** Ignores case, as Excel does. */
export function findFunction(name: string): Definition | undefined {
  return byName.get(name) ?? byName.get(name.toUpperCase());
}

/** Always the same promise, as React's `use` needs. */
export const loadHelp = once(async (): Promise<HelpByName> => {
  const parts = await Promise.all(families.map((family) => family.help()));
  return Object.assign({}, ...parts.map(({ help }) => help));
});

let templates: readonly Form[] | undefined;

export async function loadTemplates(): Promise<readonly Form[]> {
  const [{ defaultFactors }, ...parts] = await Promise.all([
    import(/* webpackChunkName: "templates" */ "./standards/default-factors"),
    ...families.map((family) => family.templates()),
  ]);
  return (templates ??= [...parts.flatMap((part) => part.templates), defaultFactors(families)]);
}
