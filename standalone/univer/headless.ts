import {
  Direction,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  LogLevel,
  Univer,
  UniverInstanceType,
} from "@univerjs/core";
import {
  ICalculateFormulaService,
  IFunctionService,
  UniverFormulaEnginePlugin,
} from "@univerjs/engine-formula";
import { InsertRowByRangeCommand, UniverSheetsPlugin } from "@univerjs/sheets";
import { CalculationMode, UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import type { SheetArea } from "../../src/sheets/address";
import type { Book } from "../../src/sheets/model";
import { type Cells, WorkbookError } from "../../src/sheets/workbook";
import { UNFINISHED } from "./calculation";
import { toRange } from "./cells";
import { EMPTY_BOOK, toSnapshot } from "./snapshot";
import { UniverWorkbook } from "./workbook";

/** A workbook that calculates with no page: for the command line and for tests. */
export class HeadlessWorkbook extends UniverWorkbook {
  constructor(private readonly univer: Univer) {
    super(univer.__getInjector());
  }

  /** With no page to show a warning on, values that may be stale are refused. */
  override async read(areas: readonly SheetArea[]): Promise<Cells[]> {
    const cells = await super.read(areas);
    if (this.calculation.unfinished) throw new WorkbookError("failed", UNFINISHED);
    return cells;
  }

  /** Inserts empty rows above `row`. References and names follow, as when a user does it. */
  async insertRows(name: string, row: number, count: number): Promise<void> {
    const sheet = this.grid.sheet(name);
    const range = toRange({ row, column: 0, height: count, width: sheet.getColumnCount() });
    await this.calculation.whenSettled(() =>
      this.grid.run(InsertRowByRangeCommand, sheet, { range, direction: Direction.UP }),
    );
  }

  /** Whether the engine can calculate a function, ours or a native one. */
  hasFunction(name: string): boolean {
    return this.grid.injector.get(IFunctionService).hasExecutor(name.toUpperCase());
  }

  /** Tells, every few hundred formulas, how far a pass of calculation has come. */
  onProgress(listener: (done: number, total: number) => void): void {
    this.grid.injector
      .get(ICalculateFormulaService)
      .executionInProgressListener$.subscribe((state) =>
        listener(state.completedFormulasCount, state.totalFormulasToCalculate),
      );
  }

  dispose(): void {
    this.univer.dispose();
  }
}

/** Opens a book, or else one empty sheet "Sheet1". */
export async function openHeadless(book: Book = EMPTY_BOOK): Promise<HeadlessWorkbook> {
  const locales = { [LocaleType.EN_US]: {} };
  const univer = new Univer({ locale: LocaleType.EN_US, locales, logLevel: LogLevel.SILENT });
  univer.registerPlugin(UniverFormulaEnginePlugin);
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin, {
    initialFormulaComputing: CalculationMode.NO_CALCULATION,
  });
  univer.createUnit(UniverInstanceType.UNIVER_SHEET, toSnapshot(book));
  // With nothing to draw, Univer would never start the parts that wait for the first drawing.
  univer.__getInjector().get(LifecycleService).stage = LifecycleStages.Rendered;
  return new HeadlessWorkbook(univer);
}
