import type { ICommandInfo, IExecutionOptions, IUnitRange } from "@univerjs/core";
import {
  FormulaExecutedStateType,
  IActiveDirtyManagerService,
  type ISetFormulaCalculationNotificationMutation,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";
import {
  InsertColMutation,
  InsertRowMutation,
  MoveColsMutation,
  MoveRangeMutation,
  MoveRowsMutation,
  RemoveColMutation,
  RemoveRowMutation,
} from "@univerjs/sheets";
import { t } from "../../src/core";
import { toRange } from "./cells";
import { speedUpSpills } from "./large-spills";
import type { Grid } from "./grid";
import type { Order } from "./order";
import { type Spill, SpillWatch, spillsOf } from "./spills";

/** Ends the passes where spills never come to rest: random numbers, or a circle. */
const MOST_PASSES = 64;
/** These give a new result in each pass, which is no sign of trouble. */
const RESTLESS = /\b(RAND|RANDARRAY|RANDBETWEEN|NOW)\(/i;

export const UNFINISHED = t(
  `Some results may be out of date: spills were still changing after ${MOST_PASSES} rounds of calculation. Look for a circle, or refer to each spill of a long chain with #, as in B2#.`,
  `部分结果可能尚未更新：计算 ${MOST_PASSES} 轮后，溢出区域仍在变化。请检查是否存在循环引用，或在较长的引用链中用 # 引用溢出区域，如 B2#。`,
  `一部の結果が更新されていない可能性があります。${MOST_PASSES} 回計算してもスピルの値が変わり続けています。循環参照がないか確認するか、長い参照の連鎖では B2# のように # でスピルを参照してください。`,
);

/** These move formulas but leave Univer's record of their spills where it was. */
const MOVES = new Set(
  [
    InsertRowMutation,
    InsertColMutation,
    RemoveRowMutation,
    RemoveColMutation,
    MoveRowsMutation,
    MoveColsMutation,
    MoveRangeMutation,
  ].map(({ id }) => id),
);

/**
 * Drives calculation to its end and tells when it is there. Univer does not know that a formula
 * which reads spilled cells depends on the formula that spilled them, so after each pass the
 * readers of every spill that changed are calculated again.
 */
export class Calculation {
  private readonly watch: SpillWatch;
  private due = false;
  private running = false;
  private passes = 0;
  private waiting: (() => void)[] = [];
  /** Changed spills whose readers were left stale. The next change takes them up. */
  private leftOver: Spill[] = [];
  private readonly unfinishedListeners: (() => void)[] = [];
  private readonly restListeners: (() => void)[] = [];

  constructor(
    private readonly grid: Grid,
    private readonly order: Order,
  ) {
    this.watch = new SpillWatch(grid.formulas);
    speedUpSpills(grid);
    grid.commands.onCommandExecuted((command, options) => this.follow(command, options));
    this.restart();
  }

  /** Calculates every formula afresh. */
  restart(): void {
    this.grid.formulas.setArrayFormulaRange({});
    this.grid.formulas.setArrayFormulaCellData({});
    this.watch.forget();
    this.leftOver = [];
    this.request({ forceCalculation: true });
  }

  /** Runs `action` at a moment when no value is stale. */
  async whenSettled<T>(action: () => T): Promise<Awaited<T>> {
    while (this.due || this.running) {
      // Univer starts no pass for a change that touches no formula, and we need its end.
      if (this.due) this.request({});
      await new Promise<void>((resolve) => this.waiting.push(resolve));
    }
    return await action();
  }

  /** Whether the last calculation ran out of passes. */
  get unfinished(): boolean {
    return this.leftOver.length > 0;
  }

  onUnfinished(listener: () => void): void {
    this.unfinishedListeners.push(listener);
  }

  /** Tells when calculation has come to rest. The listener may start it again. */
  onRest(listener: () => void): void {
    this.restListeners.push(listener);
  }

  request(work: { forceCalculation?: boolean; dirtyRanges?: IUnitRange[] }): void {
    const { id } = SetTriggerFormulaCalculationStartMutation;
    this.grid.commands.syncExecuteCommand(id, work, { onlyLocal: true });
  }

  private follow(command: ICommandInfo, options?: IExecutionOptions): void {
    if (command.id === SetFormulaCalculationStartMutation.id) {
      [this.due, this.running] = [false, true];
    } else if (command.id === SetFormulaCalculationNotificationMutation.id) {
      const params = command.params as ISetFormulaCalculationNotificationMutation;
      if (params.functionsExecutedState !== undefined) this.endPass(params.functionsExecutedState);
    } else {
      const change = this.grid.injector.get(IActiveDirtyManagerService).get(command.id);
      if (!change || change.shouldTrigger?.(command, options) === false) return;
      this.due = true;
      if (command.id === SetTriggerFormulaCalculationStartMutation.id) return;
      this.passes = 0;
      if (this.order.whole || MOVES.has(command.id)) this.restart();
    }
  }

  private endPass(state: FormulaExecutedStateType): void {
    this.running = false;
    if (state === FormulaExecutedStateType.STOP_EXECUTION) this.due = true;
    else this.followSpills();
    if (!this.due) this.passes = 0;
    if (!this.due) for (const listener of this.restListeners) listener();
    for (const resume of this.waiting.splice(0)) resume();
  }

  private followSpills(): void {
    const { grid } = this;
    const [sheets, { passes }] = [grid.book.getSheets(), this];
    for (const sheet of passes < MOST_PASSES ? sheets : []) {
      for (const { area } of spillsOf(grid.formulas, sheet)) grid.makeRoom(sheet, area);
    }
    // Making room is no change of the user's: a spill that grows with its sheet must end too.
    this.passes = passes;
    const { whole, unforeseen } = this.order;
    const isLate = (spill: Spill): boolean => !this.order.cameInTime(spill);
    const changed = this.leftOver
      .splice(0)
      .concat(whole ? unforeseen : this.watch.changed(sheets).filter(isLate));
    if (this.passes++ < MOST_PASSES) {
      const dirtyRanges = changed.flatMap((spill) => this.spilledPart(spill));
      if (dirtyRanges.length > 0 && whole) this.restart();
      else if (dirtyRanges.length > 0) this.request({ dirtyRanges });
      return;
    }
    this.leftOver = changed.filter((spill) => !this.isRestless(spill));
    if (this.unfinished) for (const listener of this.unfinishedListeners) listener();
  }

  private isRestless({ sheetId, area }: Spill): boolean {
    const sheet = this.grid.book.getSheetBySheetId(sheetId);
    return RESTLESS.test((sheet && this.grid.formulaAt(sheet, area.row, area.column)) ?? "");
  }

  /** A spill without its first cell, whose formula need not run again. */
  private spilledPart({ sheetId, area, columns }: Spill): IUnitRange[] {
    const beside = { ...area, column: area.column + 1, width: area.width - 1, height: 1 };
    const below = { ...area, row: area.row + 1, height: area.height - 1 };
    const changed = columns?.map((at) => ({
      ...(at ? area : below),
      column: area.column + at,
      width: 1,
    }));
    return (changed ?? [beside, below])
      .filter(({ height, width }) => height * width > 0)
      .map((part) => ({ unitId: this.grid.book.getUnitId(), sheetId, range: toRange(part) }));
  }
}
