import { type Text, t } from "../../core";
import type { Interview } from "../interview";
import type { Notes } from "../notes";
import type { Pause } from "../pace";
import type { ExportSheet } from "./sheet";

/** What every step of a review works with. */
export interface Context {
  sheet: ExportSheet;
  interview: Interview;
  notes: Notes;
  pause: Pause;
}

export function headerOf({ headings }: ExportSheet, column: number): string {
  return headings[column].parts.join(" ");
}

/** `Column C "烟尘"` */
export function showColumn(sheet: ExportSheet, column: number): Text {
  const [letter, header] = [sheet.letters[column], headerOf(sheet, column)];
  return t(`Column ${letter} "${header}"`, `${letter} 列“${header}”`, `${letter} 列「${header}」`);
}

/** A remark about one column. */
export function aboutColumn(sheet: ExportSheet, column: number, { en, zh, ja }: Text): Text {
  const name = showColumn(sheet, column);
  return t(`${name.en}: ${en}`, `${name.zh}：${zh}`, `${name.ja}：${ja}`);
}
