/** Finds a sheet's rows and columns by their labels, wherever the user has moved them. */
import type { Grid } from "./grid";
import { type RowMap, type SheetMap, type TableMap, entriesOf, isTable, shapeOf } from "./map";

/** Where a column of the map is now. None if it was deleted. */
export type Columns = (column: number) => number | undefined;

/** For each part of a map, its row. None for a table, and for a row that is gone. */
export type Anchors = (number | undefined)[];

/** How far columns inserted at the left may have pushed a label. */
const MOST_PUSHED = 4;
/** A label that stands in more rows than this is the user's data. */
const MOST_ALIKE = 60;

/** The rows in which each text stands. */
function indexOf(grid: Grid, wanted: ReadonlySet<string>, width: number): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (let row = 0; row < grid.height; row++) {
    for (let column = 0; column < width; column++) {
      const text = grid.text(row, column);
      if (!wanted.has(text)) continue;
      const rows = index.get(text) ?? [];
      if (rows.length < MOST_ALIKE && rows.at(-1) !== row) index.set(text, [...rows, row]);
    }
  }
  return index;
}

/** The longest chain of labelled rows in the map's order; of equals, the one that moved least. */
export function byLabel({ parts }: SheetMap, grid: Grid): Anchors {
  const labels = parts.map((part) => (isTable(part) ? [] : entriesOf(part.printed)));
  const firsts = labels.flatMap((cells) => cells.slice(0, 1));
  const width = Math.max(0, ...firsts.map(([column]) => column)) + MOST_PUSHED;
  const index = indexOf(grid, new Set(firsts.map(([, text]) => text)), width);

  type Link = { part: number; row: number; shift: number; score: number; before?: Link };
  const links: Link[] = [];
  let expected = 0;
  parts.forEach((each, part) => {
    expected += each.gap ?? 0;
    for (const row of index.get(labels[part][0]?.[1]) ?? []) {
      const texts = grid.texts(row);
      const share =
        labels[part].filter(([, text]) => texts.includes(text)).length / labels[part].length;
      if (share < 0.5) continue;
      const link: Link = { part, row, shift: row - expected, score: share };
      const moved = (from: number): number => {
        const distance = Math.abs(link.shift - from);
        return (0.01 * distance) / (distance + 10);
      };
      link.score -= moved(0);
      for (const before of links) {
        const score = before.score + share - moved(before.shift);
        if (before.part < part && before.row < row && score > link.score)
          Object.assign(link, { score, before });
      }
      links.push(link);
    }
    expected += isTable(each) ? each.height : 1;
  });
  const anchors: Anchors = parts.map(() => undefined);
  let link: Link | undefined = links.sort((a, b) => b.score - a.score)[0];
  for (; link; link = link.before) anchors[link.part] = link.row;
  return anchors;
}

/** The share of a map's labels that a sheet has. */
export function likeness(map: SheetMap, grid: Grid): number {
  const anchors = byLabel(map, grid);
  const found = map.parts.flatMap((part, at) => {
    const texts = grid.texts(anchors[at] ?? -1);
    return isTable(part) ? [] : entriesOf(part.printed).map(([, text]) => texts.includes(text));
  });
  // Of two maps that fit wholly, the one with more labels is meant.
  return found.filter(Boolean).length / (found.length + 0.01);
}

/** A heading that stands once in both decides. The others follow their left neighbour. */
export function columnsOf({ headings, depth }: TableMap, grid: Grid, top: number): Columns {
  const found = grid.texts(top - 1).map((text, at) => text || grid.text(top - depth, at));
  const isOnce = (texts: readonly string[], text: string): boolean =>
    text !== "" && texts.includes(text) && texts.indexOf(text) === texts.lastIndexOf(text);
  const sure = headings.map((text) =>
    isOnce(headings, text) && isOnce(found, text) ? found.indexOf(text) : undefined,
  );
  let next = 0;
  const columns = sure.map((place, at) => {
    if (place === undefined) {
      const free: number[] = [];
      for (let column = next; !sure.includes(column) && free.length < MOST_PUSHED; column++)
        free.push(column);
      place = free.find((column) => found[column] === headings[at]) ?? free.at(0);
    }
    if (place !== undefined) next = place + 1;
    return place;
  });
  return (column) => (column < columns.length ? columns[column] : next + column - columns.length);
}

export function isOurs(
  grid: Grid,
  row: number,
  column: number | undefined,
  shapes: readonly (string | undefined)[] = [],
): boolean {
  const formula = column === undefined ? undefined : grid.formula(row, column);
  return formula !== undefined && shapes.includes(shapeOf(formula));
}

function holdsFormulas(part: RowMap, grid: Grid, row: number, columns: Columns): boolean {
  const all = entriesOf(part.formulas);
  const found = all.filter(([column, shape]) => isOurs(grid, row, columns(column), [shape]));
  return found.length > 0 && found.length >= all.length / 2;
}

/** Adds the rows that have only formulas, and then those whose label was changed. */
export function withUnlabelled(
  { parts }: SheetMap,
  grid: Grid,
  labelled: Anchors,
  columns: Columns,
): Anchors {
  const anchors = [...labelled];
  const next = (at: number): number =>
    anchors.slice(at + 1).find((row) => row !== undefined) ?? grid.height;
  for (let at = parts.length - 1; at >= 0; at--) {
    const part = parts[at];
    if (isTable(part) || part.printed || !part.formulas) continue;
    const above = Math.max(-1, ...anchors.slice(0, at).map((row) => row ?? -1));
    for (let row = next(at) - 1; row > above && anchors[at] === undefined; row--)
      if (holdsFormulas(part, grid, row, columns)) anchors[at] = row;
  }
  parts.forEach((part, at) => {
    const [before, above] = at === 0 ? [{}, -1] : [parts[at - 1], anchors[at - 1]];
    // What stands under a table may be its overflow.
    if (isTable(part) || anchors[at] !== undefined || above === undefined) return;
    if (!isTable(before) && before.role === "end") return;
    const row = above + 1 + (part.gap ?? 0);
    const isFilled = grid.texts(row).some((_, column) => grid.isFilled(row, column));
    if (row < next(at) && (isFilled || part.role === "header")) anchors[at] = row;
  });
  return anchors;
}
