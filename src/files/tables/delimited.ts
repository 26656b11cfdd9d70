import Papa from "papaparse";
import { t } from "../../core/text";
import { FileError } from "../file-error";
import { type Legacy, decode } from "./decode";
import type { Batch, Table } from "./table";

/** Commas come late: beside another separator they are decimal commas. */
const SEPARATORS = ["\t", ";", "|", ",", "，"];
const SNIFFED_LINES = 200;
const LONGEST_ROW = 1_000_000;
/** Platforms pad fields with a tab to keep Excel from reformatting them. */
const PADDING_TAB = /,"?\t|\t"?,/;

/** The separator that splits the most lines into one number of fields. */
function separatorOf(head: string): string {
  const lines = head.split(/[\r\n]+/, SNIFFED_LINES);
  const padded = lines.filter((line) => PADDING_TAB.test(line)).length > lines.length / 2;
  const evenLines = (delimiter: string): number => {
    if (padded && delimiter === "\t") return 0;
    const byWidth = new Map<number, number>();
    for (const { length } of Papa.parse<string[]>(lines.join("\n"), { delimiter }).data) {
      if (length > 1) byWidth.set(length, (byWidth.get(length) ?? 0) + 1);
    }
    return Math.max(0, ...byWidth.values());
  };
  const scores = SEPARATORS.map(evenLines);
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

function strayQuote(row: number): FileError {
  return new FileError(
    t(
      `Row ${row} has a quotation mark that is not closed, or the file is cut short there.`,
      `第 ${row} 行的引号未闭合，或文件在此处被截断。`,
      `${row} 行目の引用符が閉じていないか、ファイルがそこで切れています。`,
    ),
  );
}

function* batchesOf(bytes: Uint8Array, legacy?: Legacy): Generator<Batch> {
  let delimiter: string | undefined;
  let [rest, count] = ["", 0];
  for (const { text, done } of decode(bytes, legacy)) {
    delimiter ??= separatorOf(text);
    const more = done < 1;
    // A carriage return at the very end may be half of a Windows line end.
    const input = (rest + text).replace(more ? /\r\n|\r(?!$)/g : /\r\n?/g, "\n");
    const parser = new Papa.Parser({ delimiter, newline: "\n" });
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(input, 0, more);
    rest = input.slice(meta.cursor);
    const broken = errors.find(({ row = 0 }) => row < data.length);
    if (broken || rest.length > LONGEST_ROW) {
      throw strayQuote(count + (broken?.row ?? data.length) + 1);
    }
    count += data.length;
    yield { rows: data, done };
  }
}

/** CSV, or text with another separator. */
export function delimitedTable(bytes: Uint8Array, legacy?: Legacy): Table {
  return { name: "", delimited: true, batches: () => batchesOf(bytes, legacy) };
}
