import { findFunction, functions } from "../../src/catalogue";
import { type Definition, type HelpByName, type Text, memoise } from "../../src/core";
import { searchFactors } from "../factors/search";
import { fold, match, rank, searchTerms, searchable } from "../ui/search";

const inAllLanguages = (texts: readonly Text[]): string[] =>
  texts.flatMap((text) => Object.values(text));

/** A word counts for more the nearer it is to what the function is. */
const WEIGHTS = [8, 4, 3, 1];

const index = memoise((help: HelpByName) =>
  functions.map((definition) => {
    const { name, source, parameters } = definition;
    const { summary, args, keywords = [], notes = [] } = help[name];
    const details = inAllLanguages([...Object.values(args), ...notes]);
    const fields = [
      [name],
      [...inAllLanguages([summary]), ...keywords],
      [source.standard, source.clause],
      [...parameters.map((parameter) => parameter.name), ...details],
    ];
    return { definition, fields: fields.map(searchable) };
  }),
);

const MOST_ROWS = 30;

/** The functions that give the figures which a query finds: "bolts" leads to CBAM.DEFAULT_VALUE. */
function givingFigures(query: string): Definition[] {
  const rows = searchFactors(query).hits.slice(0, MOST_ROWS);
  const calls = rows.flatMap((row) =>
    Object.values(row.table.declaration.figures).flatMap(({ call }) => call?.(row) ?? []),
  );
  return [...new Set(calls.flatMap(({ name }) => findFunction(name) ?? []))];
}

/** Finds functions by name, clause or plain words, in any of the languages. */
export function searchFunctions(query: string, help: HelpByName): Definition[] {
  const found = described(query, help);
  return found.length > 0 ? found : givingFigures(query);
}

function described(query: string, help: HelpByName): Definition[] {
  const phrase = fold(query);
  const best = (score: (field: string) => number) => (fields: string[]) =>
    Math.max(...fields.map((field, at) => score(field) * WEIGHTS[at]));
  return rank(
    index(help),
    searchTerms(query),
    ({ fields }, term) => best((field) => match(field, term))(fields),
    ({ fields }) =>
      best((field) => 2 * match(field, phrase))(fields) + (fields[0].trim() === phrase ? 100 : 0),
  ).map(({ definition }) => definition);
}
