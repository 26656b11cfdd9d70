/** A sheet's values during one calculation. Each is read once, and empty stretches not at all. */
import type { ICellData, IRange, Nullable } from "@univerjs/core";
import type { BaseReferenceObject, IFormulaRuntimeService } from "@univerjs/engine-formula";
import type { Stored } from "../../../src/sheets/workbook";
import { hasFormula, toStored } from "../cells";

/** By Univer's cache, which lasts as long as a calculation, and then by sheet. */
const calculations = new WeakMap<object, Map<string, SheetCells>>();

export class SheetCells {
  /** What has been worked out from whole ranges, such as an index for look-ups. */
  readonly derived = new Map<string, unknown>();
  private readonly columns: (Stored[] | undefined)[] = [];
  /** For each column, the row after its last filled one. */
  private ends?: number[];
  private earlier?: IRange[];

  constructor(private readonly source: BaseReferenceObject) {}

  /** Where the passes before this one have spilled. */
  get earlierSpills(): IRange[] {
    return (this.earlier ??= Object.values(this.source.getCurrentActiveArrayFormulaRange() ?? {})
      .flatMap((row) => Object.values<IRange>(row ?? {}))
      .filter(Boolean));
  }

  /** Whoever asks has made sure that the cell is calculated. */
  at(row: number, column: number): Stored {
    const cells = (this.columns[column] ??= []);
    const known = cells[row];
    if (known !== undefined) return known;
    const cell = cellIn(this.source, row, column);
    // An emptied cell may hold "" with no type.
    return (cells[row] = cell?.v === "" && !cell.t && !cell.p ? null : toStored(cell));
  }

  /** How many of a range's rows and columns may hold something. */
  filledPart({ startRow, endRow, startColumn, endColumn }: IRange): [number, number] {
    const ends = (this.ends ??= this.findEnds());
    const width = Math.max(0, Math.min(endColumn + 1, ends.length) - startColumn);
    let end = startRow;
    for (let at = startColumn; at < startColumn + width; at++) end = Math.max(end, ends[at] ?? 0);
    return [Math.min(end, endRow + 1) - startRow, width];
  }

  forget({ startRow, endRow, startColumn, endColumn }: IRange): void {
    for (let column = startColumn; column <= endColumn; column++) {
      const cells: (Stored | undefined)[] | undefined = this.columns[column];
      cells?.fill(undefined, startRow, endRow + 1);
      if (this.ends) this.ends[column] = Math.max(this.ends[column] ?? 0, endRow + 1);
    }
  }

  private findEnds(): number[] {
    const { source } = this;
    const ends: number[] = [];
    const stores = [
      source.getCurrentActiveSheetData()?.cellData,
      source.getCurrentActiveArrayFormulaCellData(),
      source.getCurrentRuntimeActiveArrayFormulaCellData(),
    ];
    for (const store of stores) {
      if (!store) continue;
      store.forValue((row, column) => void (ends[column] = Math.max(ends[column] ?? 0, row + 1)));
    }
    return ends;
  }
}

/** As Univer's `getCellData`, which for each spilled cell goes through all spills in the slowest way. */
export function cellIn(
  source: BaseReferenceObject,
  row: number,
  column: number,
): Nullable<ICellData> {
  const results = source.getCurrentRuntimeSheetData();
  const fresh =
    results?.getValue(row, column) ??
    source.getCurrentRuntimeActiveArrayFormulaCellData()?.getValue(row, column);
  if (fresh) return fresh;
  const spilled = source.getCurrentActiveArrayFormulaCellData()?.getValue(row, column);
  if (!spilled) return source.getCurrentActiveSheetData()?.cellData.getValue(row, column);
  // It is left from an earlier pass, and holds unless its formula has been calculated since.
  for (const { startRow, endRow, startColumn, endColumn } of cellsOf(source).earlierSpills) {
    if (row < startRow || row > endRow || column < startColumn || column > endColumn) continue;
    const first = results?.getValue(startRow, startColumn);
    const spills = source.getCurrentRuntimeActiveArrayFormulaRange();
    if ((first && !hasFormula(first)) || spills?.[startRow]?.[startColumn]) return null;
  }
  return spilled;
}

export function cellsOf(reference: BaseReferenceObject): SheetCells {
  const cache = reference.getCalculationCache() ?? {};
  const sheets = calculations.get(cache) ?? new Map<string, SheetCells>();
  const known = sheets.get(reference.getSheetId());
  if (known) return known;
  const cells = new SheetCells(reference);
  calculations.set(cache, sheets.set(reference.getSheetId(), cells));
  return cells;
}

/** A result has just spilled over these cells. */
export function forgetCells(runtime: IFormulaRuntimeService, sheetId: string, spill: IRange): void {
  calculations
    .get(runtime.getCalculationCache?.() ?? {})
    ?.get(sheetId)
    ?.forget(spill);
}
