import { families, functions } from "../src/catalogue";
import type { Definition } from "../src/core";

/**
 * The functions of one add-in, by the id that Excel knows them by. The main add-in has them all
 * under their dotted names. A family's own add-in has the family as its namespace, which Excel
 * adds to the name and leaves out of each call.
 */
export function functionsById(familyId?: string): [id: string, definition: Definition][] {
  const family = families.find(({ id }) => id === familyId);
  if (!family) return functions.map((definition) => [definition.name, definition]);
  return family.functions.map((each) => [each.name.slice(family.id.length + 1), each]);
}
