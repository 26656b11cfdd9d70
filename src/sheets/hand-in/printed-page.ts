/** Lays the parts of a form out for print, on a grid that gives each table its own column widths. */
import { sum } from "../../core/sum";
import { t } from "../../core/text";
import type { Area } from "../address";
import type { Label } from "../form/blocks";
import { FONT_SIZE, holdsWords } from "../form/look";
import { WARNING, type Wording } from "../form/wording";
import type { Sheet, Style } from "../model";
import type { Part, Shown, ShownFields } from "./contents";
import { type FittedTable, PAGE_WIDTH, fitted, formatOf, goodWidth, linesIn } from "./widths";

const NONE = t("None.", "无。", "なし。");
const TEXT: Style = { fontSize: FONT_SIZE, wrap: true, verticalAlign: "center", align: "left" };
const CELL: Style = { ...TEXT, border: "#000000" };
const HEADER: Style = { ...CELL, fill: "#F2F2F2", align: "center" };
const LINE_HEIGHT = 13;
/** In points of row height, at the scale at which a page is printed in Arial. */
const PAGE_HEIGHT = { portrait: 805, landscape: 540 };
/** Of the page's width, or of a pair's side by side. */
const LABEL_SHARE = 0.48;
const HEADER_ROOM = 4 * LINE_HEIGHT;
/** More lines than a row can be high. */
const MOST_LINES = 27;

/** Where the columns of a table begin, and then where it ends. */
function edgesOf(widths: readonly number[]): number[] {
  return [0, ...widths.map((_, at) => sum(widths.slice(0, at + 1)))];
}

/** A text too long for one row goes on in the next. */
function piecesOf(value: Shown["value"], width: number): Shown["value"][] {
  if (typeof value !== "string" || linesIn(value, width) <= MOST_LINES) return [value];
  const most = Math.floor((width * MOST_LINES) / 3);
  return value.match(new RegExp(`.{1,${most}}(?:\\s|$)|.{1,${most}}`, "gmu")) ?? [];
}

export class PrintedPage {
  private readonly sheet: Sheet &
    Required<Pick<Sheet, "styles" | "merges" | "rowHeights" | "print">>;
  private readonly tables = new Map<Part, FittedTable[]>();
  private readonly edges: number[] = [0];
  private readonly width: number;
  /** The rows at which a table starts a new page. */
  private readonly cuts: number[] = [];

  constructor(
    name: string,
    private readonly parts: readonly Part[],
    private readonly wording: Wording,
  ) {
    const tables = parts.filter((part) => "lines" in part).filter(({ lines }) => lines.length > 0);
    const landscape = tables.some((table) => goodWidth(table, wording) > PAGE_WIDTH.portrait);
    this.width = landscape ? PAGE_WIDTH.landscape : PAGE_WIDTH.portrait;
    for (const table of tables) this.tables.set(table, fitted(table, this.width, wording));
    for (const edge of [...this.tables.values()].flat().flatMap(({ widths }) => edgesOf(widths)))
      this.addEdge(edge, 0.5);
    // Fields make do with the tables' columns where they can, so that a long table needs no merges.
    const tolerance = tables.some(({ lines }) => lines.length > 100) ? 9 : 2;
    for (const part of parts)
      if ("entries" in part)
        for (const edge of this.fieldEdges(part)) this.addEdge(edge, tolerance);
    this.addEdge(this.width, 0.5);
    const columnWidths = this.edges.slice(1).map((edge, at) => edge - this.edges[at]);
    this.sheet = {
      name,
      rows: [],
      columnWidths,
      styles: [],
      merges: [],
      rowHeights: {},
      hideGridlines: true,
      print: { landscape },
    };
  }

  line(text: string, style: Style = {}): void {
    this.put(this.newRow(), 0, this.width, text, { ...TEXT, ...style });
  }

  gap(height = 8): void {
    this.sheet.rowHeights[this.newRow()] = height;
  }

  /** Places the parts under what is there already. */
  finish(fieldStyle: Style = {}): Sheet {
    const starts: number[] = [];
    this.parts.forEach((part, at) => {
      const before = this.parts[at - 1] ?? {};
      if (!("heading" in before || "note" in before || "note" in part)) {
        this.gap();
        starts.push(this.sheet.rows.length);
      }
      if ("heading" in part) this.line(this.wording.show(part.heading, "  "), { bold: true });
      else if ("note" in part) this.line(this.wording.show(part.note));
      else if ("entries" in part) this.placeFields(part, fieldStyle);
      else if (part.lines.length === 0) this.line(this.wording.own(NONE, " "));
      else if (part.isGrid)
        this.tables.get(part)?.forEach((table, count) => this.placeInPages(table, count > 0));
      else this.tables.get(part)?.forEach((table, count) => this.placeTable(table, count > 0));
    });
    this.sheet.print.breaks = this.breaks(starts);
    return this.sheet;
  }

  /** Keeps a short section on one page, and a long one's heading with its first lines. */
  private breaks(starts: readonly number[]): number[] {
    const page = this.pageHeight;
    const all = [...new Set([...starts, ...this.cuts])].sort((a, b) => a - b);
    const found: number[] = [];
    all.forEach((start, at) => {
      const used = this.between(found.at(-1) ?? 0, start);
      const height = this.between(start, all[at + 1]);
      if (this.cuts.includes(start)) found.push(start);
      // Where a table has run on over pages, only the printer knows where they end.
      else if (used < page && used + (height < page / 2 ? height : page / 4) > page)
        found.push(start);
    });
    return found;
  }

  private between(from: number, to = this.sheet.rows.length): number {
    const { rows, rowHeights } = this.sheet;
    return sum(rows.slice(from, to).map((_, at) => rowHeights[from + at] ?? LINE_HEIGHT));
  }

  /** Starts a new page unless the rest of this one holds the table, and repeats its header on each. */
  private placeInPages(table: FittedTable, isContinued: boolean): void {
    const heights = table.lines.map(({ cells }) => {
      const lines = cells.map(({ value }, at) =>
        typeof value === "string" ? linesIn(value, table.widths[at] / 1.08) : 1,
      );
      return LINE_HEIGHT * Math.max(...lines);
    });
    const room = (): number => this.pageHeight - this.between(this.cuts.at(-1) ?? 0) - HEADER_ROOM;
    for (let from = 0, to = 1; from < heights.length; from = to++) {
      const isCut = from > 0 || (isContinued && sum(heights) > room());
      if (isCut) this.cuts.push(this.sheet.rows.length);
      while (to < heights.length && sum(heights.slice(from, to + 1)) <= room()) to++;
      this.placeTable(
        { ...table, lines: table.lines.slice(from, to), isGrid: true },
        isContinued && !isCut,
      );
    }
  }

  private get pageHeight(): number {
    return PAGE_HEIGHT[this.sheet.print.landscape ? "landscape" : "portrait"];
  }

  private addEdge(edge: number, tolerance: number): void {
    if (this.edges.some((other) => Math.abs(other - edge) <= tolerance)) return;
    this.edges.push(edge);
    this.edges.sort((a, b) => a - b);
  }

  private fieldEdges({ across = 1 }: ShownFields): number[] {
    const edge = (at: number): number => (Math.floor(at / 2) + (at % 2) * LABEL_SHARE) / across;
    return Array.from({ length: 2 * across + 1 }, (_, at) => edge(at) * this.width);
  }

  private newRow(): number {
    return this.sheet.rows.push([]) - 1;
  }

  private columnAt(edge: number): number {
    const distances = this.edges.map((other) => Math.abs(other - edge));
    return distances.indexOf(Math.min(...distances));
  }

  private put(
    row: number,
    from: number,
    to: number,
    value: Shown["value"],
    style: Style,
    height = 1,
  ): void {
    const { rows, styles, merges, rowHeights } = this.sheet;
    const column = this.columnAt(from);
    const area: Area = { row, column, height, width: Math.max(1, this.columnAt(to) - column) };
    while (rows[row].length < column) rows[row].push(null);
    rows[row][column] = value === "" ? null : value;
    styles.push({ area, style });
    if (area.width * height > 1) merges.push(area);
    const room = this.edges[column + area.width] - this.edges[column];
    const size = (style.fontSize ?? FONT_SIZE) / FONT_SIZE;
    const needed =
      typeof value === "string"
        ? linesIn(value, room / size / (style.bold ? 1.08 : 1)) * LINE_HEIGHT * size
        : 0;
    const last = row + height - 1;
    rowHeights[last] = Math.max(
      rowHeights[last] ?? LINE_HEIGHT,
      needed - (height - 1) * LINE_HEIGHT,
    );
  }

  private putValue(row: number, from: number, to: number, cell: Shown, style: Style): void {
    const { value, spec } = cell;
    const isFigure =
      !holdsWords(spec) && (typeof value === "number" || /^[×—/]$/.test(String(value)));
    const bold = Boolean(spec.headline) || String(value).startsWith(WARNING);
    const numberFormat = typeof value === "number" ? formatOf(cell) : undefined;
    this.put(row, from, to, value, {
      ...CELL,
      bold,
      numberFormat,
      align: isFigure ? "right" : "left",
      ...style,
    });
  }

  private labelOf({ label, unit }: { label: Label; unit?: string }, between: string): string {
    return this.wording.show(label) + (unit ? `${between}(${unit})` : "");
  }

  private placeFields(part: ShownFields, style: Style): void {
    const { entries, across = 1 } = part;
    const edges = this.fieldEdges(part);
    let row = 0;
    entries.forEach((entry, at) => {
      const [start, middle, end] = edges.slice(2 * (at % across));
      if (at % across === 0) row = this.newRow();
      this.put(row, start, middle, this.labelOf(entry.spec, " "), { ...CELL, ...style });
      piecesOf(entry.value, end - middle).forEach((value, count) => {
        if (count > 0) row = this.newRow();
        this.putValue(row, middle, end, { ...entry, value }, { align: "left", ...style });
      });
    });
  }

  private placeTable({ columns, lines, widths, isGrid }: FittedTable, isContinued: boolean): void {
    if (isContinued) this.gap();
    const edges = edgesOf(widths);
    const groups = columns.map(({ group }) => (group ? this.wording.show(group) : ""));
    const top = this.newRow();
    const bottom = groups.some(Boolean) ? this.newRow() : top;
    this.sheet.rowHeights[top] = LINE_HEIGHT;
    columns.forEach((column, at) => {
      const label = this.labelOf(column, "\n");
      if (!groups[at])
        return this.put(top, edges[at], edges[at + 1], label, HEADER, bottom - top + 1);
      this.put(bottom, edges[at], edges[at + 1], label, HEADER);
      if (groups[at - 1] === groups[at]) return;
      const end = groups.findIndex((group, other) => other > at && group !== groups[at]);
      this.put(top, edges[at], edges[end < 0 ? columns.length : end], groups[at], HEADER);
    });
    for (const { cells, strong } of lines) {
      const row = this.newRow();
      cells.forEach((cell, at) =>
        this.putValue(row, edges[at], edges[at + 1], cell, strong ? { bold: true } : {}),
      );
    }
    // Only a sheet's one table can have its header on every page.
    const runsOn = sum(Object.values(this.sheet.rowHeights)) > this.pageHeight;
    if (runsOn && !isGrid && [...this.tables.values()].flat().length === 1)
      this.sheet.print.titleRows = { row: top, height: bottom - top + 1 };
  }
}
