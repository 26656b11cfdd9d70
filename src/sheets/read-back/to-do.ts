import { isErrorCell } from "../../core/cells";
import { type SheetArea, parseReference } from "../address";
import { fixedRows } from "../form/row-checks";
import type { Stored } from "../workbook";
import type { FoundForm } from "./found";

export interface ToDo {
  /** The sheet and the cell as the list writes them. */
  shown: { sheet: string; cell: string };
  subject: string;
  message: string;
  cell?: SheetArea;
}

function textOf(value: Stored): string {
  return isErrorCell(value) ? value.error : String(value ?? "");
}

/** All that needs attention, in the order of the first sheet's list. Release 1.0.0 has none. */
export function toDoOf(found: FoundForm): ToDo[] {
  const table = found.layout?.places.tables.get("todo");
  return found.rows("todo").flatMap(({ sheet: named, subject, message, cell }, at): ToDo[] => {
    if (textOf(message) === "") return [];
    // The link names the sheet as it was first called.
    const first = table ? fixedRows(table.block).at(at)?.cells.sheet : named;
    const sheet =
      found.sheets.find((name) => !table && name === named) ?? found.sheetName(String(first));
    const area = parseReference(textOf(cell), "");
    const place = area && sheet ? { ...area, sheet } : undefined;
    const shown = { sheet: textOf(named), cell: textOf(cell) };
    return [{ shown, subject: textOf(subject), message: textOf(message), cell: place }];
  });
}
