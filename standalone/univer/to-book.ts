import type { ICellData, Worksheet } from "@univerjs/core";
import { isErrorCell } from "../../src/core";
import type { Loss } from "../../src/files/losses";
import type { Book, Content, Sheet, Style } from "../../src/sheets/model";
import { StyleRuns } from "../../src/sheets/style-runs";
import { toArea, toStored } from "./cells";
import { chartsOf } from "./charts";
import type { Grid } from "./grid";
import { COLUMN_PADDING, PIXELS_PER_CHARACTER, PIXELS_PER_POINT, keptOf } from "./sheet-data";
import { fitsModel, fromStyleData } from "./styles";

/** What is open, in the sheet model. What the model cannot hold is added to `losses`. */
export function toBook(grid: Grid, losses: Set<Loss>): Book {
  const names = grid.names().ranges.flatMap((name) => {
    const area = grid.namedArea(name);
    if (!area) losses.add("names");
    return area ? { name, area } : [];
  });
  const sheets = grid.book.getSheets().map((sheet): Sheet => ({
    name: sheet.getName(),
    ...cellsOf(grid, sheet, losses),
    ...layoutOf(sheet, losses),
    print: keptOf(sheet).print,
    charts: chartsOf(grid, keptOf(sheet).charts),
  }));
  return { sheets, names };
}

function cellsOf(grid: Grid, sheet: Worksheet, losses: Set<Loss>): Pick<Sheet, "rows" | "styles"> {
  const rows: Content[][] = [];
  const runs = new StyleRuns();
  const known = new Map<ICellData["s"], Style>();
  const { rowData, columnData } = sheet.getSnapshot();
  sheet.getCellMatrix().forValue((row, column, cell) => {
    const value = toStored(cell);
    const formula = grid.formulaAt(sheet, row, column) ?? (isErrorCell(value) && `=${value.error}`);
    (rows[row] ??= [])[column] = formula ? { formula } : (value as Content);
    if (cell?.p?.body?.textRuns?.some(({ ts }) => ts && Object.keys(ts).length > 0))
      losses.add("formatting");
    const id = cell?.s ?? rowData[row]?.s ?? columnData[column]?.s;
    const data = id && grid.book.getStyles().get(id);
    if (!data) return;
    if (!fitsModel(data)) losses.add("formatting");
    const style = known.get(id) ?? fromStyleData(data);
    known.set(id, style);
    runs.add(row, column, style);
  });
  const filled = Array.from(rows, (line) => Array.from(line ?? [], (content) => content ?? null));
  return { rows: filled, styles: runs.runs };
}

function layoutOf(sheet: Worksheet, losses: Set<Loss>): Partial<Sheet> {
  const { rowData, columnData, freeze, showGridlines, hidden } = sheet.getSnapshot();
  const lines = [...Object.values(rowData), ...Object.values(columnData)];
  if (hidden || lines.some((line) => line?.hd)) losses.add("hidden");
  const sized = Object.keys(columnData).reduce((most, key) => Math.max(most, Number(key) + 1), 0);
  const heights = Object.entries(rowData).flatMap(([row, line]) =>
    line?.h && !line.ia ? [[row, line.h / PIXELS_PER_POINT]] : [],
  );
  const frozen = { rows: freeze.ySplit, columns: freeze.xSplit };
  return {
    columnWidths: Array.from(
      { length: sized },
      (_, column) =>
        Math.max(0, sheet.getColumnWidth(column) - COLUMN_PADDING) / PIXELS_PER_CHARACTER,
    ),
    rowHeights: Object.fromEntries(heights),
    merges: sheet.getMergeData().map(toArea),
    frozen: frozen.rows + frozen.columns > 0 ? frozen : undefined,
    hideGridlines: !showGridlines,
  };
}
