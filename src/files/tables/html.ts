import { type Handler, Parser } from "htmlparser2";
import { asFileError } from "../file-error";
import { type Legacy, decode } from "./decode";
import type { Batch, Table, TableCell } from "./table";

const WIDEST_SPAN = 256;
const UNSEEN = new Set(["script", "style", "title", "xml"]);
const LINE_ENDS = new Set("br caption center div h1 h2 h3 h4 h5 h6 p table".split(" "));

function span(attribute: string | undefined): number {
  return Math.max(1, Number.parseInt(attribute ?? "", 10) || 1);
}

/** Gathers the rows of all tables in order. Text outside their cells becomes rows of one cell. */
class RowGatherer implements Partial<Handler> {
  readonly rows: TableCell[][] = [];
  openTables = 0;
  private row: TableCell[] = [];
  private cell?: { height: number; width: number };
  private text = "";
  private unseen = 0;
  /** By column, a cell that reaches into the rows below. */
  private reaching: ({ text: string; rows: number } | undefined)[] = [];

  onopentag(name: string, attributes: Record<string, string>): void {
    if (UNSEEN.has(name)) this.unseen++;
    if (name === "table") {
      // A cell that holds a table only lays out the page.
      this.cell = undefined;
      this.endRow();
      this.reaching = [];
      this.openTables++;
    }
    if (name === "td" || name === "th") {
      this.endCell();
      this.endLine();
      const width = Math.min(span(attributes.colspan), WIDEST_SPAN);
      this.cell = { height: span(attributes.rowspan), width };
    } else if (name === "tr") this.endRow();
    else if (LINE_ENDS.has(name)) this.endLine();
  }

  ontext(text: string): void {
    if (this.unseen === 0) this.text += text;
  }

  onclosetag(name: string): void {
    if (UNSEEN.has(name)) this.unseen--;
    if (name === "table") this.openTables--;
    if (name === "td" || name === "th") this.endCell();
    else if (name === "tr" || name === "table") this.endRow();
    else if (LINE_ENDS.has(name)) this.endLine();
  }

  onend(): void {
    this.endRow();
  }

  private takeText(): string {
    const text = this.text.replace(/\s+/g, " ").trim();
    this.text = "";
    return text;
  }

  private endLine(): void {
    if (this.cell) this.text += " ";
    else if (this.text.trim() !== "") this.rows.push([this.takeText()]);
  }

  private passReaching(): void {
    for (let above; (above = this.reaching[this.row.length]) && above.rows > 0; above.rows--) {
      this.row.push(above.text);
    }
  }

  private endCell(): void {
    if (!this.cell) return;
    const [{ height, width }, text] = [this.cell, this.takeText()];
    this.cell = undefined;
    this.passReaching();
    for (let at = 0; at < width; at++) {
      // A figure belongs to the first of the columns it spans.
      const own = at > 0 && Number.isFinite(Number(text)) ? "" : text;
      if (height > 1) this.reaching[this.row.length] = { text: own, rows: height - 1 };
      this.row.push(own);
    }
  }

  private endRow(): void {
    this.endCell();
    this.endLine();
    if (this.row.length === 0) return;
    for (this.passReaching(); this.row.length < this.reaching.length; this.passReaching()) {
      this.row.push(null);
    }
    this.rows.push(this.row);
    this.row = [];
  }
}

function* batchesOf(bytes: Uint8Array, legacy?: Legacy): Generator<Batch> {
  const gatherer = new RowGatherer();
  const parser = new Parser(gatherer);
  for (const { text, done } of decode(bytes, legacy)) {
    parser.write(text);
    if (done === 1) {
      if (gatherer.openTables > 0) throw asFileError("A table is not closed");
      parser.end();
    }
    yield { rows: gatherer.rows.splice(0), done };
  }
}

/** A web page or a fragment of one, which platforms save under the name .xls. */
export function htmlTable(bytes: Uint8Array, legacy?: Legacy): Table {
  return { name: "", batches: () => batchesOf(bytes, legacy) };
}
