import type { Value } from "../../core/cells";
import { t } from "../../core/text";
import type { SheetArea } from "../address";
import type { Sheet } from "../model";
import { textWidth } from "./fit";
import { LOOK } from "./look";

export const LISTS_NAME = t("Lists", "下拉选项", "選択肢");
export const LISTS_TITLE = t(
  "Entries of the drop-downs",
  "下拉列表的选项",
  "ドロップダウンの選択肢",
);

/** The sheet that drop-downs read their entries from: a column for each distinct list. */
export class Lists {
  private readonly lists = new Map<string, readonly Value[]>();

  constructor(private readonly name: string) {}

  areaOf(list: readonly Value[]): SheetArea {
    const key = JSON.stringify(list);
    this.lists.set(key, list);
    const column = [...this.lists.keys()].indexOf(key);
    return { sheet: this.name, row: 1, column, height: list.length, width: 1 };
  }

  /** No sheet where there is no list. */
  sheets(title: string): Sheet[] {
    const lists = [...this.lists.values()];
    if (lists.length === 0) return [];
    const height = Math.max(...lists.map((list) => list.length));
    const entries = Array.from({ length: height }, (_, row) =>
      lists.map((list) => list[row] ?? null),
    );
    const widest = (list: readonly Value[]): number =>
      Math.ceil(Math.max(8, ...list.map((entry) => textWidth(String(entry)))) * 1.1) + 2;
    const head = { row: 0, column: 0, height: 1, width: lists.length };
    return [
      {
        name: this.name,
        rows: [[title], ...entries],
        columnWidths: lists.map(widest),
        styles: [
          { area: head, style: { ...LOOK.heading, wrap: false } },
          { area: { ...head, row: 1, height }, style: { align: "left" } },
        ],
        frozen: { rows: 1, columns: 0 },
        print: { landscape: true },
      },
    ];
  }
}
