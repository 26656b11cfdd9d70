/** Excel 2003 XML spreadsheets, which platforms save under the name .xls. */
import { type Handler, Parser } from "htmlparser2";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../sheets/address";
import { asFileError } from "../file-error";
import { type Legacy, decode } from "./decode";
import type { Batch, Table, TableCell } from "./table";

const SHEET_TAG = /<(?:\w+:)?Worksheet\s[^<>]*>/g;
const WIDEST_SPAN = 256;
/** A time of day is written on the day before Excel's first, or on the days just after. */
const CLOCK_ONLY = /^(1899|1900-0[12])/;
const DAY_ZERO = Date.UTC(1899, 11, 31);
const MS_PER_DAY = 86_400_000;

type Attributes = Record<string, string>;

function local(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function attribute(attributes: Attributes, name: string): string | undefined {
  return Object.entries(attributes).find(([key]) => local(key) === name)?.[1];
}

function count(attributes: Attributes, name: string, most: number): number {
  return Math.min(Math.max(Number.parseInt(attribute(attributes, name) ?? "", 10) || 0, 0), most);
}

function cellOf(text: string, type?: string): TableCell {
  if (text.trim() === "") return null;
  if (type === "Boolean") return String(text === "1");
  if (type === "DateTime" && CLOCK_ONLY.test(text)) {
    return Math.max(Date.parse(`${text}Z`) - DAY_ZERO, 0) / MS_PER_DAY;
  }
  // An id with more digits than a number keeps stays text.
  const isNumber = type === "Number" && Number.isFinite(Number(text)) && !/^\d{16,}$/.test(text);
  return isNumber ? Number(text) : text;
}

/** Gathers each sheet's rows, with merged cells repeated over their area. */
class SheetGatherer implements Partial<Handler> {
  readonly sheets: TableCell[][][] = [];
  closedSheets = 0;
  private rowCount = 0;
  private row: TableCell[] = [];
  private emptyRowsAfter = 0;
  private column = 0;
  private cell = { across: 0, down: 0 };
  private type?: string;
  private text = "";
  private inData = false;
  private inComment = false;
  /** Cells that reach into the rows below, down to a row's number. */
  private reaching: { column: number; value: TableCell; until: number }[] = [];

  onopentag(name: string, attributes: Attributes): void {
    const tag = local(name);
    if (tag === "Worksheet") {
      this.sheets.push([]);
      [this.rowCount, this.reaching] = [0, []];
    } else if (tag === "Row") {
      while (this.rowCount < count(attributes, "Index", SHEET_ROWS) - 1) this.endRow();
      this.emptyRowsAfter = count(attributes, "Span", SHEET_ROWS - this.rowCount);
    } else if (tag === "Cell") {
      this.column = (count(attributes, "Index", SHEET_COLUMNS) || this.column + 1) - 1;
      // Some writers leave out the index after a cell that reaches down from above.
      while (
        this.reaching.some(({ column }) => column === this.column) &&
        !attribute(attributes, "Index")
      ) {
        this.column++;
      }
      this.cell = {
        across: count(attributes, "MergeAcross", WIDEST_SPAN),
        down: count(attributes, "MergeDown", SHEET_ROWS),
      };
    } else if (tag === "Comment") this.inComment = true;
    else if (tag === "Data" && !this.inComment) {
      [this.inData, this.type] = [true, attribute(attributes, "Type")];
    }
  }

  ontext(text: string): void {
    if (this.inData) this.text += text;
  }

  onclosetag(name: string): void {
    const tag = local(name);
    if (tag === "Data") this.inData = false;
    else if (tag === "Comment") this.inComment = false;
    else if (tag === "Cell") this.endCell();
    else if (tag === "Worksheet") this.closedSheets++;
    else if (tag === "Row") for (let at = 0; at <= this.emptyRowsAfter; at++) this.endRow();
  }

  private endCell(): void {
    const [{ across, down }, first] = [this.cell, cellOf(this.text, this.type)];
    this.text = "";
    for (let at = 0; at <= across; at++) {
      // A figure belongs to the first of the columns it spans.
      const value = at > 0 && typeof first === "number" ? null : first;
      if (down > 0) this.reaching.push({ column: this.column, value, until: this.rowCount + down });
      this.row[this.column++] = value;
    }
  }

  private endRow(): void {
    for (const { column, value } of this.reaching) this.row[column] ??= value;
    this.sheets.at(-1)?.push(Array.from(this.row, (cell) => cell ?? null));
    [this.row, this.column] = [[], 0];
    this.rowCount++;
    this.reaching = this.reaching.filter(({ until }) => until >= this.rowCount);
  }
}

function sheetNames(bytes: Uint8Array, legacy?: Legacy): string[] {
  const names: string[] = [];
  const onopentag: Handler["onopentag"] = (_, attributes) => {
    names.push(attribute(attributes, "Name") ?? "");
  };
  let rest = "";
  for (const { text } of decode(bytes, legacy)) {
    const whole = rest + text;
    for (const [tag] of whole.matchAll(SHEET_TAG))
      new Parser({ onopentag }, { xmlMode: true }).end(tag);
    const lastTag = whole.slice(Math.max(whole.lastIndexOf("<"), 0));
    rest = lastTag.includes(">") ? "" : lastTag;
  }
  return names;
}

/** The sheets share one pass through the file, so each can be read once. */
export function xmlSpreadsheetTables(bytes: Uint8Array, legacy?: Legacy): Table[] {
  const gatherer = new SheetGatherer();
  const [parser, pieces] = [new Parser(gatherer, { xmlMode: true }), decode(bytes, legacy)];
  function* batchesOf(sheet: number): Generator<Batch> {
    while (gatherer.closedSheets <= sheet) {
      const piece = pieces.next();
      if (piece.done) throw asFileError("A sheet is not closed");
      parser.write(piece.value.text);
      yield { rows: gatherer.sheets[sheet]?.splice(0) ?? [], done: piece.value.done };
    }
    yield { rows: gatherer.sheets[sheet].splice(0), done: 1 };
  }
  return sheetNames(bytes, legacy).map((name, at) => ({ name, batches: () => batchesOf(at) }));
}
