import { IUndoRedoService, type Worksheet } from "@univerjs/core";
import { RemoveDefinedNameMutation, SetDefinedNameMutation } from "@univerjs/engine-formula";
import { InsertSheetMutation, RemoveSheetMutation } from "@univerjs/sheets";
import { t } from "../../src/core";
import type { Book, Sheet } from "../../src/sheets/model";
import { WorkbookError } from "../../src/sheets/workbook";
import type { Grid } from "./grid";
import { toSheetData } from "./sheet-data";
import { toDefinedName } from "./snapshot";

/**
 * Adds a book's sheets and names in one go, so that nothing is calculated half way.
 * `decorate` adds what only a visible grid has.
 */
export function addBook(
  grid: Grid,
  book: Book,
  decorate?: (target: Worksheet, sheet: Sheet) => void,
): void {
  const { sheets, ranges } = grid.names();
  book.sheets.forEach(refuseForbidden);
  refuseTaken(sheets, book.sheets);
  refuseTaken(ranges, book.names ?? []);
  const unitId = grid.book.getUnitId();
  const undo: (() => void)[] = [];
  try {
    for (const sheet of book.sheets) {
      const data = toSheetData(sheet, grid.book.getStyles());
      const index = grid.book.getSheets().length;
      // Univer turns to each new sheet and lays it out, unless it seems to come from someone else.
      grid.run(InsertSheetMutation, undefined, { index, sheet: data }, { fromCollab: true });
      const added = grid.sheet(sheet.name);
      undo.push(() => grid.run(RemoveSheetMutation, added, { subUnitName: sheet.name }));
    }
    for (const { name, area } of book.names ?? []) {
      const entry = toDefinedName(name, { ...area, sheet: grid.sheet(area.sheet).getName() });
      grid.run(SetDefinedNameMutation, undefined, entry);
      undo.push(() => grid.run(RemoveDefinedNameMutation, undefined, entry));
    }
    for (const sheet of book.sheets) decorate?.(grid.sheet(sheet.name), sheet);
  } catch (thrown) {
    for (const step of undo.reverse()) step();
    throw thrown;
  }
  // As in Excel, earlier steps cannot be undone across an insertion.
  grid.injector.get(IUndoRedoService).clearUndoRedo(unitId);
}

/** Univer would take any name, but Excel would not open the saved file. */
function refuseForbidden({ name }: Sheet): void {
  if (/^(?!')[^\\/?*:[\]]{1,31}(?<!')$/.test(name)) return;
  throw new WorkbookError(
    "failed",
    t(
      `"${name}" cannot name a sheet. Use up to 31 characters, and none of \\ / ? * : [ ].`,
      `“${name}”不能用作工作表名称。名称最多 31 个字符，且不能含 \\ / ? * : [ ]。`,
      `「${name}」はシート名にできません。31 文字以内で、\\ / ? * : [ ] を含まない名前にしてください。`,
    ),
  );
}

function refuseTaken(inUse: readonly string[], wanted: readonly { name: string }[]): void {
  const taken = new Set(inUse.map((name) => name.toLowerCase()));
  for (const { name } of wanted) {
    if (taken.has(name.toLowerCase())) {
      throw new WorkbookError(
        "name taken",
        t(
          `The name "${name}" is already in use in this workbook.`,
          `名称“${name}”已在此工作簿中使用。`,
          `名前「${name}」はこのブックで既に使われています。`,
        ),
      );
    }
    taken.add(name.toLowerCase());
  }
}
