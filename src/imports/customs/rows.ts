/** Tells a sheet's lines from its titles and totals. */
import { type Text, t } from "../../core";
import { FileError, inFile } from "../../files/file-error";
import { cleaned } from "../../files/tables/table";
import { type Context, type Place, type Source, groupBy, noteRow } from "./context";
import { countryOf } from "./goods";
import type { Field } from "./headers";
import { isFilled } from "./read";

const LONGEST_CELL = 255;
const TOTAL = /^\W*((grand|sub|zwischen|gesamt)[- ]?)?(tota|sum|somm|gesamt|razem|ogółem)/i;

const UNEVEN = t(
  "The row has more or fewer fields than the others, so its cells may have shifted.",
  "该行的字段数与其他行不同，内容可能已错位。",
  "この行は項目数が他の行と異なり、内容がずれているおそれがあります。",
);
const LOOKS_LIKE_A_LINE = t(
  "The row has a declaration or a date, but neither code nor origin. It is not counted.",
  "该行有报关单号或日期，但既无编码也无原产地，未计入。",
  "この行には申告番号か日付がありますが、コードも原産地もないため計上していません。",
);

function tooManyFields(row: number): Text {
  return t(
    `Row ${row} has more fields than the header, so its cells have shifted. Look for a separator, such as a decimal comma, outside quotes.`,
    `第 ${row} 行的字段数多于表头，内容已错位。请检查是否有未加引号的分隔符（如小数逗号）。`,
    `${row} 行目は見出しより項目が多く、内容がずれています。引用符のない区切り文字（小数点のカンマなど）がないか確認してください。`,
  );
}

function cutShort(row: number): Text {
  return t(
    `The file ends in the middle of row ${row}. Export or download it again.`,
    `文件在第 ${row} 行中途结束。请重新导出或下载。`,
    `ファイルが ${row} 行目の途中で切れています。出力またはダウンロードし直してください。`,
  );
}

/** "" if it is blank, or if there is no such column. */
export function valueAt({ source, row }: Place, field: Field): string | number {
  const cell = row.cells[source.columns[field] ?? -1] ?? "";
  if (typeof cell === "number") return cell;
  // Most cells have nothing to clean, and cleaning would take most of the time.
  return /^[\w.,/:-]{0,40}$/.test(cell)
    ? cell
    : cleaned(cell.slice(0, LONGEST_CELL)).replace(/\s+/g, " ");
}

export function textAt(place: Place, field: Field): string {
  return String(valueAt(place, field));
}

export interface Ignored extends Place {
  why: "title" | "header" | "total";
}

function whyIgnored(place: Place): Ignored["why"] | undefined {
  const [code, origin] = [textAt(place, "code"), textAt(place, "origin")];
  if (/^\d{4}[\d .]*$/.test(code)) return undefined;
  if (code === "" && origin === "") return textAt(place, "preferential") ? undefined : "total";
  const { sheet, columns } = place.source;
  const repeats = (text: string, at = -1): boolean =>
    text.toLowerCase() === cleaned(sheet.headings[at].text).toLowerCase();
  if (repeats(code, columns.code) && repeats(origin, columns.origin)) return "header";
  // The first column may be that of the code or the origin, and a title may be merged across all.
  if (countryOf(origin)) return undefined;
  if (new Set(place.row.cells.filter(isFilled)).size === 1) return "title";
  return [code, origin].every((text) => text === "" || TOTAL.test(text)) ? "total" : undefined;
}

/** In text, one separator too many or too few moves the rest of a row into other columns. */
function checkFields(context: Context, { sheet }: Source, lines: readonly Place[]): void {
  const widths = [...groupBy(lines, ({ row }) => row.cells.length)];
  const [usual] = widths.sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  const named = sheet.headings.length;
  for (const place of lines) {
    const { cells, number } = place.row;
    const refusal = (text: Text): FileError => inFile(sheet.file, new FileError(text));
    if (cells.length > named && cells.slice(named).some(isFilled))
      throw refusal(tooManyFields(number));
    if (cells.length === usual || cells.length === named) continue;
    // A whole file ends with a line break, and so with a blank row.
    if (number === sheet.end && cells.length < usual) throw refusal(cutShort(number));
    noteRow(context, UNEVEN, place);
  }
}

/** Every row of the sheet that is not blank is in one of the two. */
export function sortRows(context: Context, source: Source): { lines: Place[]; ignored: Ignored[] } {
  const { head, rows, delimited } = source.sheet;
  const ignored = head.map((row, at): Ignored => ({
    source,
    row,
    why: at === head.length - 1 ? "header" : "title",
  }));
  const lines: Place[] = [];
  const records: Place[] = [];
  for (const row of rows) {
    const place = { source, row };
    const why = whyIgnored(place);
    if (why) ignored.push({ ...place, why });
    else lines.push(place);
    const marks = ["mrn", "released", "accepted"] as const;
    const isSuspect = why === "total" && marks.some((field) => /^\d/.test(textAt(place, field)));
    if (isSuspect) noteRow(context, LOOKS_LIKE_A_LINE, place);
    // A footer such as "55 rows" has one field, and is no line cut short.
    if (!why || (isSuspect && row.cells.length > 1)) records.push(place);
  }
  if (delimited) checkFields(context, source, records);
  return { lines, ignored };
}
