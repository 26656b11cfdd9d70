import type { Worksheet } from "@univerjs/core";
import {
  ICalculateFormulaService,
  IFormulaRuntimeService,
  IFunctionService,
} from "@univerjs/engine-formula";
import { functions } from "../../src/catalogue";
import type { CellCall } from "../../src/sheets/workbook";
import { hasFormula } from "./cells";
import { EmissionFunction } from "./functions";
import type { Grid } from "./grid";

/** A cell of a sheet. */
export interface Place {
  sheet: Worksheet;
  row: number;
  column: number;
}

/** Registers our functions, and finds out what a cell's formula hands them. */
export class Calls {
  private listener?: (name: string, args: CellCall["args"]) => void;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly grid: Grid) {
    const service = grid.injector.get(IFunctionService);
    for (const definition of functions) {
      const executor = new EmissionFunction(definition, ({ name }, args) =>
        this.listener?.(name, args),
      );
      service.registerExecutors(executor);
    }
  }

  /** Evaluates formulas aside, so that no cell changes and no dependent is calculated. */
  of(places: readonly Place[]): Promise<CellCall[]> {
    const calls = this.turn.then(() => this.record(places));
    this.turn = calls.catch(() => undefined);
    return calls;
  }

  everyFormula(): Place[] {
    const places: Place[] = [];
    for (const sheet of this.grid.book.getSheets()) {
      sheet.getCellMatrix().forValue((row, column, cell) => {
        if (hasFormula(cell)) places.push({ sheet, row, column });
      });
    }
    return places;
  }

  private async record(places: readonly Place[]): Promise<CellCall[]> {
    const { injector, book } = this.grid;
    const sheets: Record<string, Record<number, Record<number, string[]>>> = {};
    for (const { sheet, row, column } of places) {
      const formula = this.grid.formulaAt(sheet, row, column);
      if (formula) ((sheets[sheet.getSheetId()] ??= {})[row] ??= {})[column] = [formula];
    }
    const runtime = injector.get(IFormulaRuntimeService);
    const calls: CellCall[] = [];
    this.listener = (name, args) => {
      const sheet = book.getSheetBySheetId(runtime.currentSubUnitId)?.getName() ?? "";
      const cell = { sheet, row: runtime.currentRow, column: runtime.currentColumn };
      calls.push({ cell, name, args });
    };
    try {
      await injector.get(ICalculateFormulaService).executeFormulas({ [book.getUnitId()]: sheets });
    } finally {
      this.listener = undefined;
    }
    return calls;
  }
}
