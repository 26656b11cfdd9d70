/** Univer says which formulas are due. We calculate them in our own order, under a referee. */
import {
  type IRange,
  type Injector,
  type Nullable,
  requestImmediateMacroTask,
} from "@univerjs/core";
import {
  BaseReferenceObject,
  type BaseValueObject,
  FormulaExecuteStageType,
  type FunctionVariantType,
  ICalculateFormulaService,
  IFormulaCurrentConfigService,
  type IFormulaDataItem,
  IFormulaDependencyGenerator,
  IFormulaRuntimeService,
} from "@univerjs/engine-formula";
import { functions } from "../../src/catalogue";
import { t } from "../../src/core/text";
import { toArea } from "./cells";
import { Evaluator, type Moved } from "./evaluator";
import { type Tree, lightenGraph } from "./graph";
import { member, replaceMethod } from "./members";
import { forgetCells } from "./native/sheet-cells";
import { asResult, fromRows, rowsOf, toValueObject, withoutBlankEnd } from "./native/values";
import { COUNTS_BLANKS, type Job, type Marks, type Met, Pass, type Worker } from "./pass";
import { Interruption } from "./reading";
import { type Referee, type Ruling, keyOf } from "./referee";
import type { Spill } from "./spills";
import { Trees } from "./trees";

type Formula = Job & Moved;

/** The page gets a turn this often. */
const SLICE_MS = 50;
const TABLES = functions.filter(({ returns }) => returns === "table").map(({ name }) => name);
const GIVES_TABLE = new RegExp(TABLES.join("|"), "i");
const CRASHED = t(
  "The engine could not finish it, or one of its arrays is too large.",
  "计算引擎未能完成此公式，或其中的数组过大。",
  "計算エンジンが最後まで計算できないか、配列が大きすぎます。",
);
const TOO_LONG = t(
  "It takes too long to calculate.",
  "计算耗时过长。",
  "計算に時間がかかりすぎます。",
);

export class Order implements Worker<Formula> {
  /** The spills of the last pass that reached cells which may have been read before. */
  unforeseen: Spill[] = [];
  /** The new spills of the last pass that came before all who read them, by their first cell. */
  private readonly inTime = new Set<string>();
  private pass?: Pass<Formula>;
  private readonly runtime: IFormulaRuntimeService;
  private readonly config: IFormulaCurrentConfigService;
  private readonly evaluator: Evaluator;
  private readonly marked = new Map<string, Formula>();
  private readonly reached = new Map<string, IRange>();

  /** `whole` does without Univer's graph of dependencies: each pass then takes every formula. */
  constructor(
    private readonly injector: Injector,
    private readonly referee: Referee,
    readonly whole: boolean,
  ) {
    this.runtime = injector.get(IFormulaRuntimeService);
    this.config = injector.get(IFormulaCurrentConfigService);
    const trees = new Trees(injector);
    this.evaluator = new Evaluator(injector, trees, whole);
    lightenGraph(injector, trees);
    const service = injector.get(ICalculateFormulaService);
    const progress = member<{ next(state: unknown): void }>(
      service,
      "_executionInProgressListener$",
    );
    replaceMethod<() => Promise<void>>(service, "_executeStep", () => async () => {
      trees.forget();
      await this.run((stage) => {
        this.runtime.setFormulaExecuteStage(stage);
        progress.next(this.runtime.getRuntimeState());
      });
    });
  }

  calculate(job: Formula, met: Met): Marks | undefined {
    const early = this.referee.before(job);
    if (early) return this.store(job, early);
    let value: BaseValueObject | undefined;
    try {
      const take = (given: FunctionVariantType): BaseValueObject => {
        if (given instanceof BaseReferenceObject) met.range = given.getRangePosition();
        const result = asResult(given);
        const shortened = met.cut && withoutBlankEnd(result, job.row, met.cut);
        if (shortened) met.doubt ??= COUNTS_BLANKS;
        return shortened ?? result;
      };
      value = this.referee.timed(job, () => this.evaluator.evaluate(job, take));
      if (!value) met.unfinished = TOO_LONG;
    } catch (thrown) {
      if (thrown instanceof Interruption) throw thrown;
      // It would end the calculation unannounced, and leave every cell stale.
      met.unfinished = CRASHED;
    }
    return this.store(
      job,
      this.referee.after(job, () => (value ? rowsOf(value) : []), met),
      value,
    );
  }

  fail(job: Formula, failure: NonNullable<Marks["failure"]>): Marks {
    return this.store(job, this.referee.reader(job, failure)) ?? {};
  }

  breakCircle(jobs: Formula[]): Marks {
    return this.referee.circle(jobs).map((ruling, at) => this.store(jobs[at], ruling))[0] ?? {};
  }

  /** Whether every formula that reads this spill has been calculated with it. */
  cameInTime({ sheetId, area }: Spill): boolean {
    return this.inTime.has(keyOf({ sheetId, ...area }));
  }

  private async run(report: (stage: FormulaExecuteStageType) => void): Promise<void> {
    const { runtime } = this;
    this.inTime.clear();
    report(FormulaExecuteStageType.START_DEPENDENCY);
    const trees = this.whole ? [] : await this.injector.get(IFormulaDependencyGenerator).generate();
    // Looking for dependencies has read cells that are about to change.
    runtime.releaseCalculationCache?.();
    const rules = trees.filter(({ formulaId }) => formulaId);
    const due = this.whole ? this.everyFormula() : trees.reverse().flatMap(toFormula);
    const jobs = this.withMarked(due);
    const pass = (this.pass = new Pass(tablesFirst(jobs), this));
    const total = due.length + rules.length;
    this.unforeseen = [];
    runtime.setTotalFormulasToCalculate(total);
    report(FormulaExecuteStageType.START_CALCULATION);

    for (let ruled = 0; !pass.finished || ruled < rules.length;) {
      await new Promise<void>((resolve) => requestImmediateMacroTask(() => resolve()));
      if (runtime.isStopExecution()) return runtime.markedAsStopFunctionsExecuted();
      runtime.setCompletedFormulasCount(pass.done + ruled);
      report(FormulaExecuteStageType.CURRENTLY_CALCULATING);
      const end = Date.now() + SLICE_MS;
      while (!pass.finished && Date.now() < end) pass.step();
      while (pass.finished && ruled < rules.length && Date.now() < end) this.apply(rules[ruled++]);
    }
    this.pass = undefined;
    this.marked.clear();
    for (const job of jobs) if (job.marks) this.marked.set(keyOf(job), job);
    if (total > 0) runtime.markedAsSuccessfullyExecuted();
    else runtime.markedAsNoFunctionsExecuted();
  }

  private everyFormula(): Formula[] {
    const all: Formula[] = [];
    if (!this.config.isForceCalculate()) return all;
    for (const [unitId, sheets] of Object.entries(this.config.getFormulaData())) {
      for (const [subUnitId, rows] of Object.entries(sheets ?? {})) {
        for (const [row, cells] of Object.entries(rows ?? {})) {
          for (const [column, cell] of Object.entries<Nullable<IFormulaDataItem>>(cells ?? {})) {
            const { f: formula = "", x: refOffsetX = 0, y: refOffsetY = 0 } = cell || {};
            const place = { unitId, subUnitId, row: Number(row), column: Number(column) };
            all.push(...toFormula({ ...place, formula, refOffsetX, refOffsetY }));
          }
        }
      }
    }
    return all;
  }

  /** Adds the formulas whose marks still hold, and tells each where it spilled before. */
  private withMarked(due: Formula[]): Formula[] {
    const [formulas, spills] = [this.config.getFormulaData(), this.config.getArrayFormulaRange()];
    const earlier = new Map(this.marked);
    for (const job of due) earlier.delete(keyOf(job));
    const stands = ({ unitId, sheetId, row, column, formula }: Formula): boolean =>
      formulas[unitId]?.[sheetId]?.[row]?.[column]?.f === formula;
    const jobs = due.concat([...earlier.values()].filter(stands));
    for (const job of jobs) {
      const { unitId, sheetId, row, column } = job;
      const last = spills[unitId]?.[sheetId]?.[row]?.[column];
      job.spill = this.reached.get(keyOf(job)) ?? last ?? this.referee.spillOf(job);
      if (job.spill && !this.isFree(job, job.spill)) job.spill = undefined;
    }
    return jobs;
  }

  /** A spill that other cells block is no reason to wait for its formula. */
  private isFree({ unitId, sheetId, row, column }: Formula, spill: IRange): boolean {
    const { cellData } = this.config.getUnitData()[unitId][sheetId];
    for (let down = row; down <= spill.endRow; down++) {
      for (let across = down > row ? column : column + 1; across <= spill.endColumn; across++) {
        const cell = cellData.getValue(down, across);
        if (cell?.f || cell?.si || (cell?.v ?? "") !== "") return false;
      }
    }
    return true;
  }

  /** A conditional format or a validation, which no formula reads. */
  private apply(rule: Tree): void {
    const { unitId, subUnitId: sheetId, row, column, formula, refOffsetX, refOffsetY } = rule;
    this.evaluator.evaluate(
      { unitId, sheetId, row, column, formula, refOffsetX, refOffsetY },
      (value) =>
        this.runtime.setRuntimeOtherData(rule.formulaId ?? "", refOffsetX, refOffsetY, value),
    );
  }

  private store(job: Formula, ruling: Ruling, value = toValueObject(null)): Marks | undefined {
    const { unitId, sheetId, row, column } = job;
    this.evaluator.enter(job);
    this.runtime.setRuntimeData(ruling.rows ? fromRows(ruling.rows) : value);
    const spill = this.runtime.getUnitArrayFormula()[unitId]?.[sheetId]?.[row]?.[column];
    if (spill) this.noteSpill(job, spill);
    return ruling.marks;
  }

  /** So they are if it had no spill before, and its sheet is new or all is calculated. */
  private areAllReadersDue({ unitId, sheetId, row, column }: Formula): boolean {
    const { config } = this;
    if (config.getArrayFormulaRange()[unitId]?.[sheetId]?.[row]?.[column]) return false;
    return config.isForceCalculate() || config.getDirtyNameMap()[unitId]?.[sheetId] !== undefined;
  }

  private noteSpill(job: Formula, spill: IRange): void {
    const { sheetId } = job;
    forgetCells(this.runtime, sheetId, spill);
    const known = this.reached.get(keyOf(job)) ?? job.spill ?? { endRow: -1, endColumn: -1 };
    if (spill.endRow <= known.endRow && spill.endColumn <= known.endColumn) return;
    if (this.pass?.mayHaveRead(sheetId, spill) !== false) {
      this.runtime.clearArrayObjectCache();
      this.unforeseen.push({ sheetId, area: toArea(spill), blocked: false });
    } else if (this.areAllReadersDue(job)) this.inTime.add(keyOf(job));
    const [endRow, endColumn] = (["endRow", "endColumn"] as const).map((end) =>
      Math.max(spill[end], known[end]),
    );
    if (this.whole) this.reached.set(keyOf(job), { ...spill, endRow, endColumn });
  }
}

/** A formula that reads a table's later columns cannot know to wait for it until it has once spilled. */
function tablesFirst(jobs: Formula[]): Formula[] {
  const isFirst = ({ formula, spill }: Formula): boolean => !spill && GIVES_TABLE.test(formula);
  return [...jobs.filter(isFirst), ...jobs.filter((job) => !isFirst(job))];
}

function toFormula(
  tree: Pick<Tree, "subUnitId" | Exclude<keyof Formula, keyof Job> | "row" | "column">,
): Formula[] {
  const { unitId, subUnitId: sheetId, row, column, formula, refOffsetX, refOffsetY } = tree;
  if (row < 0 || !formula) return [];
  return [{ unitId, sheetId, row, column, formula, refOffsetX, refOffsetY, state: "due" }];
}
