/**
 * Sheets too large to unpack at once. hucre's row stream tests no checksum and cannot be paused,
 * so it would freeze the pane. Merged cells are listed after the rows, too late to spread them.
 */
import { Unzip, UnzipInflate, ZipPassThrough, strFromU8 } from "fflate";
import { type Handler, Parser } from "htmlparser2";
import { SHEET_COLUMNS, SHEET_ROWS, columnIndex } from "../../sheets/address";
import { asFileError } from "../file-error";
import type { Package } from "../open-package";
import type { Batch, Table, TableCell } from "./table";

const PIECE_BYTES = 64 * 1024;
const DIRECTORY_BYTES = 1024 * 1024;
/** In the zip's directory, a part's checksum stands this many bytes before its name. */
const CHECKSUM_BEFORE_NAME = 30;
const DAYS_FROM_1900_TO_1904 = 1462;

type Attributes = Record<string, string | undefined>;

function local(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

function elements(xml: string | undefined, tag: string): Attributes[] {
  const found: Attributes[] = [];
  const onopentag: Handler["onopentag"] = (name, attributes) => {
    if (local(name) === tag) found.push(attributes);
  };
  new Parser({ onopentag }, { xmlMode: true }).end(xml);
  return found;
}

function storedChecksum(bytes: Uint8Array, path: string): number {
  const tail = bytes.subarray(-DIRECTORY_BYTES);
  const at = strFromU8(tail, true).lastIndexOf(path) - CHECKSUM_BEFORE_NAME;
  return new DataView(tail.buffer, tail.byteOffset, tail.length).getInt32(at, true);
}

/** Feeds one part to `handler`, pausing after each piece with the share of the part that is done. */
function* parsePart(bytes: Uint8Array, path: string, handler: Partial<Handler>): Generator<number> {
  const [parser, decoder] = [new Parser(handler, { xmlMode: true }), new TextDecoder()];
  // It sums up what passes through it.
  const summed = new ZipPassThrough(path);
  summed.ondata = (_, data) => parser.write(decoder.decode(data, { stream: true }));
  let [at, start, ended] = [0, 0, false];
  const unzip = new Unzip((file) => {
    if (file.name !== path) return;
    start = at;
    file.ondata = (error, data, final) => {
      if (error) throw error;
      summed.push(data, (ended = final));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (; !ended && at < bytes.length; at += PIECE_BYTES) {
    unzip.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
    yield summed.size > 0 ? (at - start) / (bytes.length - start) : 0;
  }
  if ((summed.crc | 0) !== storedChecksum(bytes, path)) throw asFileError("A checksum is wrong");
}

/** Gathers a part's shared strings and rows. */
class CellGatherer implements Partial<Handler> {
  readonly rows: TableCell[][] = [];
  private count = 0;
  private row: TableCell[] = [];
  private type?: string;
  private text = "";
  private inText = false;
  private inPhonetics = false;

  constructor(private readonly strings: string[]) {}

  onopentag(name: string, { r: address, t: type }: Attributes): void {
    const tag = local(name);
    if (tag === "v" || tag === "t") this.inText = !this.inPhonetics;
    else if (tag === "c") {
      const column = Math.min(columnIndex(address?.replace(/\d+/, "") ?? ""), SHEET_COLUMNS);
      while (this.row.length < column) this.row.push(null);
      this.type = type;
    } else if (tag === "row") {
      const above = Math.min(Number(address) - 1, SHEET_ROWS);
      for (; this.count < above; this.count++) this.rows.push([]);
    } else if (tag === "rPh") this.inPhonetics = true;
  }

  ontext(text: string): void {
    if (this.inText) this.text += text;
  }

  onclosetag(name: string): void {
    const tag = local(name);
    this.inText = false;
    if (tag === "c") this.row.push(this.cellOf(this.takeText()));
    else if (tag === "si") this.strings.push(this.takeText());
    else if (tag === "rPh") this.inPhonetics = false;
    else if (tag === "row") {
      this.rows.push(this.row);
      this.row = [];
      this.count++;
    }
  }

  private takeText(): string {
    const { text } = this;
    this.text = "";
    return text;
  }

  private cellOf(text: string): TableCell {
    if (text === "") return null;
    if (this.type === "s") return this.strings[Number(text)] ?? null;
    if (this.type === "b") return String(text === "1");
    return (this.type ?? "n") === "n" ? Number(text) : text;
  }
}

export function largeXlsxTables(bytes: Uint8Array, opened: Package): Table[] {
  const workbook = opened.text("xl/workbook.xml");
  const links = elements(opened.text("xl/_rels/workbook.xml.rels"), "Relationship");
  const pathOf = ({ Target: target = "" }: Attributes): string =>
    target.startsWith("/") ? target.slice(1) : `xl/${target}`;
  const from1904 = /^(1|true)$/.test(elements(workbook, "workbookPr")[0]?.date1904 ?? "");
  const unread = links.filter(({ Type }) => Type?.endsWith("/sharedStrings")).map(pathOf);
  const strings: string[] = [];

  function* batchesOf(path: string): Generator<Batch> {
    const gatherer = new CellGatherer(strings);
    for (const part of [...unread.splice(0), path]) {
      for (const done of parsePart(bytes, part, gatherer)) {
        yield { rows: gatherer.rows.splice(0), done: part === path ? done : 0 };
      }
    }
  }

  return elements(workbook, "sheet").flatMap((sheet) => {
    const id = Object.entries(sheet).find(([name]) => name.endsWith(":id"))?.[1];
    return links
      .filter(({ Id }) => Id === id)
      .map((link) => ({
        name: sheet.name ?? "",
        serialShift: from1904 ? DAYS_FROM_1900_TO_1904 : 0,
        batches: () => batchesOf(pathOf(link)),
      }));
  });
}
