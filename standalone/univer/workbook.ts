import type { Injector, Worksheet } from "@univerjs/core";
import {
  RemoveSheetCommand,
  SetSelectionsOperation,
  SetWorksheetActiveOperation,
  SheetsSelectionsService,
  getPrimaryForRange,
} from "@univerjs/sheets";
import { findFunction } from "../../src/catalogue";
import { Fault, attempt, isErrorCell, t } from "../../src/core";
import type { Loss } from "../../src/files/losses";
import type { CellAddress, SheetArea } from "../../src/sheets/address";
import type { Book, Chart, Sheet } from "../../src/sheets/model";
import {
  type CellCall,
  type Cells,
  type Edit,
  type Progress,
  type Workbook,
  WorkbookError,
} from "../../src/sheets/workbook";
import { addBook } from "./add-book";
import { Calculation } from "./calculation";
import { Calls } from "./calls";
import { contains, toArea, toRange } from "./cells";
import { chartsOf, keepChartsInStep } from "./charts";
import { Grid } from "./grid";
import { readAreas, spillAreas, usedAreas } from "./read";
import { repairEngine } from "./repairs";
import { keptOf } from "./sheet-data";
import { spillsOf, valueReader } from "./spills";
import { toBook } from "./to-book";
import { writeEdits } from "./write";

const FIRST_CELL = { row: 0, column: 0, height: 1, width: 1 };
const SELECTING = new Set([SetSelectionsOperation.id, SetWorksheetActiveOperation.id]);

/** `Workbook` over Univer, in Node as it is, and as the base of the browser's. */
export class UniverWorkbook implements Workbook {
  readonly host = "browser";
  protected readonly grid: Grid;
  protected readonly calculation: Calculation;
  private readonly recorder: Calls;

  /** Call it straight after Univer has opened a workbook, before that is first calculated. */
  constructor(injector: Injector) {
    this.grid = new Grid(injector);
    repairEngine(injector);
    keepChartsInStep(this.grid);
    this.recorder = new Calls(this.grid);
    this.calculation = new Calculation(this.grid);
  }

  describe(): string {
    return `Univer ${this.grid.book.getSnapshot().appVersion}`;
  }

  async names(): Promise<{ sheets: string[]; ranges: string[] }> {
    return this.grid.names();
  }

  usedAreas(): Promise<SheetArea[]> {
    return this.calculation.whenSettled(() => usedAreas(this.grid));
  }

  async namedArea(name: string): Promise<SheetArea | undefined> {
    return this.grid.namedArea(name);
  }

  async selection(): Promise<SheetArea> {
    const sheet = this.grid.book.getActiveSheet();
    const range = this.grid.injector.get(SheetsSelectionsService).getCurrentLastSelection()?.range;
    return { sheet: sheet.getName(), ...(range ? toArea(range) : FIRST_CELL) };
  }

  async select(area: SheetArea): Promise<void> {
    const sheet = this.grid.sheet(area.sheet);
    this.grid.makeRoom(sheet, area);
    const range = toRange(area);
    const selections = [{ range, primary: getPrimaryForRange(range, sheet), style: null }];
    this.grid.run(SetWorksheetActiveOperation, sheet);
    this.grid.run(SetSelectionsOperation, sheet, { selections, reveal: true });
  }

  onSelectionChanged(listener: () => void): () => void {
    const listening = this.grid.commands.onCommandExecuted(({ id }) => {
      if (SELECTING.has(id)) listener();
    });
    return () => listening.dispose();
  }

  read(areas: readonly SheetArea[]): Promise<Cells[]> {
    return this.calculation.whenSettled(() => readAreas(this.grid, areas));
  }

  async write(edits: readonly Edit[]): Promise<void> {
    writeEdits(this.grid, edits);
  }

  async addBook(book: Book, progress?: Progress): Promise<void> {
    progress?.(0);
    await this.calculation.whenSettled(() =>
      addBook(this.grid, book, (target, sheet) => this.decorate?.(target, sheet)),
    );
    progress?.(0.5);
    await this.calculation.whenSettled(() => progress?.(1));
  }

  /** Adds validation and conditional formats, where a user can see them. */
  protected decorate?(target: Worksheet, sheet: Sheet): void;

  async removeSheet(name: string): Promise<void> {
    this.grid.run(RemoveSheetCommand, this.grid.sheet(name));
  }

  calls(cell?: CellAddress): Promise<CellCall[]> {
    return this.calculation.whenSettled(() => {
      const places = cell && [{ ...cell, sheet: this.grid.sheet(cell.sheet) }];
      return this.recorder.of(places ?? this.recorder.everyFormula());
    });
  }

  async undrawnCharts(): Promise<(Chart & { sheet: string })[]> {
    return this.grid.book.getSheets().flatMap((sheet) => {
      const charts = chartsOf(this.grid, keptOf(sheet).charts);
      return charts.map((chart) => ({ ...chart, sheet: sheet.getName() }));
    });
  }

  async toFile(): Promise<Uint8Array> {
    return (await this.export()).bytes;
  }

  /** The workbook as an .xlsx file, and what it has that the file has not. */
  async export(): Promise<{ bytes: Uint8Array; losses: Loss[] }> {
    const { writeBook } = await import("../../src/files/write-book");
    const losses = new Set<Loss>();
    const bytes = await this.calculation.whenSettled(() => {
      const cells = readAreas(this.grid, usedAreas(this.grid));
      return writeBook(this.toBook(losses), { cells, spills: spillAreas(this.grid) });
    });
    return { bytes, losses: [...losses] };
  }

  protected toBook(losses: Set<Loss>): Book {
    return toBook(this.grid, losses);
  }

  deliver(fileName: string, bytes: Uint8Array): Promise<void>;
  async deliver(): Promise<void> {
    throw new WorkbookError(
      "unsupported",
      t("No file can be handed over here.", "此处无法提供文件。", "ここではファイルを渡せません。"),
    );
  }

  /** The area of each spilled result. Its formula stands in the first cell. */
  spills(): Promise<SheetArea[]> {
    return this.calculation.whenSettled(() => spillAreas(this.grid));
  }

  /** Why a cell, also a spilled one, shows an error, if one of our functions gave it. */
  async faultAt({ sheet: name, row, column }: CellAddress): Promise<Fault | undefined> {
    const origin = await this.calculation.whenSettled(() => {
      const sheet = this.grid.sheet(name);
      if (!isErrorCell(valueReader(this.grid.formulas, sheet)(row, column))) return undefined;
      const spills = spillsOf(this.grid.formulas, sheet).filter(({ blocked }) => !blocked);
      return spills.find(({ area }) => contains(area, row, column))?.area ?? { row, column };
    });
    if (!origin) return undefined;
    // Inner calls come first, and theirs is the fault that the outer ones pass on.
    for (const call of await this.calls({ sheet: name, row: origin.row, column: origin.column })) {
      const definition = findFunction(call.name);
      const result = definition && attempt(definition, call.args);
      const here = Array.isArray(result)
        ? result[row - origin.row]?.[column - origin.column]
        : result;
      if (here instanceof Fault) return here;
    }
    return undefined;
  }
}
