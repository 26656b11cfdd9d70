/** Finds the header among a table's first rows, and reads the lines above it. */
import { type Seconds, isBlank, normalise, parseTime } from "../../core";
import type { TableCell } from "../../files/tables/table";
import { isPlaceholder } from "../../standards/hj/series/flags";
import { type Heading, headingOf } from "./headers";
import { isOfGas } from "./quantities";
import { type Sense, wordsOf } from "./vocabulary";

type Row = readonly TableCell[];

const MOST_HEADER_ROWS = 4;
/** These also label a single fact above the table, so they do not make a row a header. */
const LABELS: readonly Sense[] = ["stack", "date", "remark"];

function textOf(cell: TableCell | undefined): string {
  return String(cell ?? "")
    .replace(/\s+/g, " ")
    .trim();
}

function isHeaderWord(text: string): boolean {
  const { senses, units, strange } = wordsOf(text);
  if (strange) return text.length <= 24 && isOfGas(headingOf([text]).role);
  return units.length > 0 || [...senses].some((sense) => !LABELS.includes(sense));
}

/** Whether a row has more header words than figures. A title merged across it counts once. */
function isHeaderRow(row: Row): boolean {
  const texts = [...new Set(row.map(textOf))].filter((text) => text !== "");
  const words = texts.filter(isHeaderWord);
  const figures = texts.filter((text) => /^-?\d/.test(text) && !words.includes(text));
  const isTitle = texts.length === 1 && words.length === 1 && isTitleText(texts[0]);
  return words.length > figures.length && !isTitle;
}

/** Among the records it takes more to be a header, since a remark may name a gas too. */
export function opensTable(row: Row): boolean {
  const known = new Set(
    row.map(textOf).filter((text) => isHeaderWord(text) && !wordsOf(text).strange),
  );
  return known.size > 1 && isHeaderRow(row);
}

function isTitleText(text: string): boolean {
  return wordsOf(text).strange || /^单位/.test(text);
}

function names(text: string): boolean {
  const { channel, senses } = headingOf([text]);
  return channel !== undefined || senses.has("remark") || senses.has("time");
}

/**
 * Text files lose their merged cells: a blank above a sub-header continues the header to its left,
 * unless each of the two names a channel of its own.
 */
function spreadGroups(grid: string[][]): void {
  grid.slice(0, -1).forEach((cells, row) => {
    const [above, below] = [grid.slice(0, row), grid.slice(row + 1)];
    for (let column = 1; column < cells.length; column++) {
      const under = below.map((each) => each[column]).filter((text) => text !== "");
      const sameGroup = above.every((each) => each[column] === each[column - 1]);
      const left = cells[column - 1];
      const standsAlone = names(left) && under.some(names);
      if (cells[column] === "" && under.length > 0 && sameGroup && !standsAlone)
        cells[column] = left;
    }
  });
}

function headingsOf(rows: readonly Row[]): Heading[] {
  const width = Math.max(...rows.map(({ length }) => length));
  const grid = rows.map((row) => Array.from({ length: width }, (_, at) => textOf(row[at])));
  spreadGroups(grid);
  return grid[0].map((_, column) => {
    const parts = new Set(
      grid.map((cells) => cells[column]).filter((text) => !isPlaceholder(text)),
    );
    return headingOf([...parts]);
  });
}

export interface Header {
  /** Its first row, and the one after its last, among the rows given. */
  from: number;
  to: number;
  headings: Heading[];
}

/** The first run of header rows that names a flue gas quantity. `rows` has no blank row. */
export function findHeader(rows: readonly Row[]): Header | undefined {
  for (let at = 0; at < rows.length; at++) {
    let to = at;
    while (to < rows.length && isHeaderRow(rows[to])) to++;
    if (to === at) continue;
    const from = Math.max(at, to - MOST_HEADER_ROWS);
    const headings = headingsOf(rows.slice(from, to));
    const isTable = headings.filter(({ parts }) => parts.length > 0).length > 1;
    if (isTable && headings.some(({ role }) => isOfGas(role))) return { from, to, headings };
    at = to;
  }
  return undefined;
}

/** A row as one line of text, in which a merged cell stands once. */
export function lineOf(row: Row): string {
  const filled = row.filter((cell) => !isBlank(cell));
  return normalise([...new Set(filled.map(textOf))].join(" "));
}

/** What the lines above a table say. */
export interface Facts {
  sourceName?: string;
  sourceId?: string;
  /** The one day that is monitored. */
  day?: Seconds;
  /** The month, where no day is given. */
  month?: Seconds;
}

const NEXT_LABEL = String.raw`(?= ?(?:排放源|监测(?:日期|月份|时间)|单位:)|$)`;
const SOURCE_NAME = new RegExp(`排放源名称 ?:? ?(.*?)${NEXT_LABEL}`);
const SOURCE_ID = new RegExp(`排放源编号 ?:? ?(.*?)${NEXT_LABEL}`);
const DATE = /\d{4} ?[-/.年] ?\d\d?(?: ?[-/.月] ?(\d\d?)| ?月)?|\d{8}|\d{5}/g;

function dateIn(line: string): Facts {
  const stated = /监测(?:日期|月份|时间)(.*)/.exec(line)?.[1].split("排放源")[0];
  if (stated === undefined) return {};
  const dates = [...stated.matchAll(DATE)].map(([text, day]) => ({
    seconds: parseTime(text)?.seconds,
    isDay: day !== undefined || /^\d+$/.test(text),
  }));
  // A period of several days dates no row.
  const one = new Set(dates.map(({ seconds }) => seconds)).size === 1 ? dates[0] : undefined;
  return {
    day: one?.isDay ? one.seconds : undefined,
    month: one?.isDay ? undefined : one?.seconds,
  };
}

/** Empty unless the line labels a fact. A label without its fact clears the one before. */
export function factsIn(line: string): Facts {
  const [name, id] = [SOURCE_NAME, SOURCE_ID].map((label) => label.exec(line)?.[1]);
  return { ...(name && { sourceName: name }), ...(id && { sourceId: id }), ...dateIn(line) };
}
