import { tables } from "../../src/catalogue";
import { type Row, type Table, memoise, once } from "../../src/core";
import { tableParts } from "../../src/sheets/table-sheet";
import { fold, match, rank, searchTerms, searchable } from "../ui/search";

/** The tables that hold figures. The others only lend their names. */
export const factorTables = tables.filter(
  ({ declaration }) => Object.keys(declaration.figures).length > 0,
);

interface Indexed {
  row: Row;
  /** Its keys and names, then those of each related row. Equal texts are one shared string. */
  names: string[];
  about: string;
  /** Its customs code, if it has one. */
  code?: string;
}

const CODE_COLUMNS = ["cn", "prefix"];
const MOST_COMPARED = 6;

const folded = memoise((name: string) => searchable([name]));

function indexTable(table: Table): Indexed[] {
  const { title, standard, figures, keyColumns = ["id"], related } = table.declaration;
  const labels = [title, ...Object.values(figures).map(({ label }) => label)];
  const about = searchable([table.id, standard, ...labels.flatMap((text) => Object.values(text))]);
  const codeColumn = CODE_COLUMNS.find((column) => table.columns.includes(column));
  const lent = memoise((row: Row | undefined) => (row ? searchable([row.id, ...row.names]) : ""));
  return table.rows().map((row) => ({
    row,
    names: [
      ...[...keyColumns.map((column) => row.text(column)), ...row.names].map(folded),
      ...(related?.(row) ?? []).map(lent),
    ],
    about,
    code: codeColumn && row.text(codeColumn),
  }));
}

const index = once(() => factorTables.flatMap(indexTable));

/** Builds the index ahead of the first key. */
export function prepareSearch(): void {
  index();
}

/** Whether one of a row's names is the whole phrase. */
function namedExactly(phrase: string): (entry: Indexed) => boolean {
  const inList = `| ${phrase} |`;
  const test = memoise((text: string) => text.includes(phrase) && `|${text}|`.includes(inList));
  return ({ names }) => names.some(test);
}

export interface Found {
  hits: Row[];
  /** Rows of different standards for the very thing searched for. */
  compared: Row[];
}

export function searchFactors(query: string): Found {
  // Customs codes are printed in groups: 7208 10 00.
  const joined = query
    .normalize("NFKC")
    .replace(/\b\d{4}(?:[ .]\d{2}){1,3}\b/g, (code) => code.replace(/\D/g, ""));
  const terms = searchTerms(joined);
  if (terms.length === 0) return { hits: [], compared: [] };
  const fits = memoise((term: string) => memoise((text: string) => match(text, term)));
  const exact = index().filter(namedExactly(fold(joined)));
  const same = new Set([...exact, ...inOtherLanguages(exact)]);
  const isTermName = terms.map(namedExactly);

  const ranked = rank(
    index(),
    terms,
    (entry, term) => {
      if (same.has(entry)) return 100;
      const fit = fits(term);
      // A table may list a heading where the user has a full code under it.
      const under = entry.code && /^\d{5,}$/.test(term) && term.startsWith(entry.code);
      const byName = entry.names.reduce((best, text) => Math.max(best, fit(text)), under ? 2 : 0);
      return byName * 4 || fit(entry.about);
    },
    (entry) => 10 * isTermName.filter((test) => test(entry)).length,
  );
  return {
    hits: ranked.map(({ row }) => row),
    compared: comparable([...same].map(({ row }) => row)),
  };
}

/** A Japanese table has no Chinese names, but shares the English one with a table that has. */
function inOtherLanguages(exact: readonly Indexed[]): Indexed[] {
  const named = exact.filter(({ row }) => row.names.length > 0);
  const english = new Set(named.map(({ row }) => folded(row.label.en)));
  return english.size === 0
    ? []
    : index().filter(({ names }) => names.some((name) => english.has(name)));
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
