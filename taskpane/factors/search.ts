import { type Row, memoise } from "../../src/core";
import { tableParts } from "../../src/sheets/table-sheet";
import { defaultValues, originKey } from "../../src/standards/cbam/definitive/tables";
import { fuelVocabulary } from "../../src/standards/fuel-names";
import { fold, match, rank, searchTerms } from "../ui/search";
import { type Indexed, factorTables, rowIndex } from "./row-index";
import { homeFamilies } from "./standing";

const MOST_COMPARED = 10;
const MOST_WORDS = 12;

/** Whether one of the names in a text is the whole phrase. */
function naming(phrase: string): (text: string) => boolean {
  const inList = `| ${phrase} |`;
  return memoise((text: string) => text.includes(phrase) && `|${text}|`.includes(inList));
}

function namedBy(phrases: readonly string[]): Indexed[] {
  const tests = phrases.map(fold).map(naming);
  return tests.flatMap((test) => rowIndex().filter(({ names }) => names.some(test)));
}

/** Where each run of words starts and ends, the longest first. */
function runsOf(words: readonly string[]): [start: number, end: number][] {
  const count = Math.min(words.length, MOST_WORDS);
  const runs: [number, number][] = [];
  for (let length = count; length > 0; length--)
    for (let start = 0; start + length <= count; start++) runs.push([start, start + length]);
  return runs;
}

/** A table may list a heading where the user has a full code under it. */
function isUnder({ code }: Indexed, term: string): boolean {
  return code !== undefined && term.startsWith(code) && /^\d{5,}$/.test(term);
}

function ranked(query: string): Indexed[] {
  const terms = searchTerms(query);
  const fits = memoise((term: string) => memoise((text: string) => match(text, term)));
  // "Coal" means anthracite too, and "gas" natural gas before gas oil.
  const kinds = new Set(namedBy(fuelVocabulary.kinds(query)));
  // Where one sector's table uses such a general word, its row is not what most people mean.
  const same = new Set(
    namedBy([query]).filter(({ row }) => kinds.size === 0 || !tableParts(row.table).sector),
  );
  const isName = runsOf(terms).map((run) => naming(terms.slice(...run).join(" ")));
  const home = homeFamilies(query);
  return rank(
    rowIndex(),
    terms,
    (entry, term) => {
      if (kinds.has(entry) || isUnder(entry, term)) return 16;
      if (same.has(entry)) return 12;
      const fit = fits(term);
      const byName = entry.names.reduce((best, text) => Math.max(best, fit(text)), 0);
      return Math.max(byName * 4, fit(entry.subject) * 3.5, fit(entry.about));
    },
    (entry) =>
      entry.standing +
      (same.has(entry) || isUnder(entry, query) ? 10 : 0) +
      (home.includes(tableParts(entry.row.table).family) ? 3 : 0) +
      3 * isName.filter((test) => test(entry.subject) || entry.names.some(test)).length,
  );
}

/** The longest run of words that `find` knows, and the rest of the query. */
function pickOut<T>(query: string, find: (words: string) => T | undefined): [T, string] | [] {
  const words = query.split(/\s+/);
  for (const [start, end] of runsOf(words)) {
    const found = find(words.slice(start, end).join(" "));
    if (found) return [found, [...words.slice(0, start), ...words.slice(end)].join(" ")];
  }
  return [];
}

/** "0#柴油" */
function ofFuel(query: string): Indexed[] {
  const [fuel, rest] = pickOut(query, (words) => fuelVocabulary.synonyms(words)[0]);
  return fuel ? ranked(`${fuel} ${rest}`) : [];
}

/** Several things of one table: "kWh to MWh". */
function ofEach(query: string): Indexed[] {
  const terms = searchTerms(query).slice(0, MOST_WORDS);
  const each = terms.map((term) => namedBy([term]));
  const hasAll = ({ row, subject }: Indexed): boolean =>
    terms.every(
      (term, at) => match(subject, term) || each[at].some((other) => other.row.table === row.table),
    );
  return [...new Set(each.flat())].filter(hasAll).sort((a, b) => b.standing - a.standing);
}

/** Knows a country as `origin` does ("Türkei"). Where it has no row, the other countries' applies. */
function withOrigin(query: string, hits: Indexed[]): Indexed[] {
  if (hits.length > 0 && hits[0].row.table !== defaultValues) return hits;
  // Small words such as "in" and "to" are no codes here.
  const [country, rest] = pickOut(query, (words) =>
    /^[a-z]{1,3}$/.test(words) ? undefined : originKey.find(words),
  );
  if (!country) return hits;
  const own = hits.length > 0 ? hits : ranked(`${country.label.en} ${rest}`);
  if (!rest || country.text("status") === "exempt") return own;
  const standsIn = ({ row, code = "" }: Indexed): boolean =>
    row === defaultValues.find("OTHER", code) && !defaultValues.find(country.id, code);
  return [...own, ...ranked(rest).filter(standsIn)];
}

export interface Found {
  hits: Row[];
  /** Rows of different standards for the very thing searched for. */
  compared: Row[];
}

export function searchFactors(typed: string): Found {
  // Customs codes are printed in groups: 7208 10 00.
  const query = typed
    .normalize("NFKC")
    .replace(/\b(?!20)\d{4}(?:[ .](?!20[23]\d\b)\d{1,4}\b){1,4}/g, (code) =>
      code.replace(/\D/g, ""),
    );
  if (searchTerms(query).length === 0) return { hits: [], compared: [] };
  // The 0 of "0#柴油" is a grade, and must not match the digits of a standard's number.
  const isGraded = /\d/.test(query) && fuelVocabulary.synonyms(query).length > 0;
  let hits = isGraded ? [] : withOrigin(query, ranked(query));
  for (const reading of [ofFuel, ofEach]) if (hits.length === 0) hits = reading(query);
  const rows = (entries: Indexed[]): Row[] => entries.map(({ row }) => row);
  return { hits: rows(hits), compared: comparable(rows(namedBy([query]))) };
}

/** Families name their tables alike: "cbam/fuels", "cn/fuels" and "jp/fuels". */
function comparable(rows: readonly Row[]): Row[] {
  const family = (row: Row): string => tableParts(row.table).family;
  const subject = (row: Row): string => tableParts(row.table).subject;
  const groups = [...new Set(rows.map(subject))].map((name) =>
    rows.filter((row) => subject(row) === name),
  );
  const differ = (group: Row[]): boolean => new Set(group.map(family)).size > 1;
  const found = groups.find((group) => differ(group) && group.length <= MOST_COMPARED) ?? [];
  return found.sort((a, b) => factorTables.indexOf(a.table) - factorTables.indexOf(b.table));
}
