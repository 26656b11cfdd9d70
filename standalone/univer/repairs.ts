// Where Univer's formula engine parts from Excel, and a workbook would be silently wrong.
// Some repairs replace private methods, so Univer's version is pinned and each has a test.
import type { Injector } from "@univerjs/core";
import {
  ArrayValueObject,
  type BaseFunction,
  BaseReferenceObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  FormulaDependencyTreeVirtual,
  type FunctionVariantType,
  ICalculateFormulaService,
  IFormulaRuntimeService,
  IFunctionService,
  Interpreter,
  Lexer,
  NumberValueObject,
} from "@univerjs/engine-formula";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../src/sheets/address";
import { rewrite, tokenise } from "../../src/sheets/formula";
import { Comparison } from "./comparison";
import { toArrayValue } from "./functions";
import { SpillReference, withSpillCalls } from "./spill-reference";

type AstNode = object;

export function repairEngine(injector: Injector): void {
  const functions = injector.get(IFunctionService);
  functions.registerExecutors(new SpillReference(), new Comparison());
  mendLookUps(functions);
  giveRulesNoPlace();
  rewordFormulas(injector.get(Lexer));
  reachPastTheLastRow(functions);
  keepRangesThroughIf(injector.get(Interpreter));
  evaluateTestsOnce(injector.get(Interpreter));
  surviveCrashes(injector.get(Interpreter));
  calculateInOnePass(injector.get(ICalculateFormulaService));
  forgetEarlierSpill(injector.get(IFormulaRuntimeService));
  spillBlanksAsZero(injector.get(IFormulaRuntimeService));
}

type Calculate = (...args: BaseValueObject[]) => ReturnType<BaseFunction["calculate"]>;

function cellsOf(value: FunctionVariantType): BaseValueObject {
  return value instanceof BaseReferenceObject ? value.toArrayValueObject() : value;
}

function isSeveral(value: BaseValueObject): boolean {
  const cells = cellsOf(value);
  return cells instanceof ArrayValueObject && cells.getRowCount() * cells.getColumnCount() > 1;
}

function mendLookUps(functions: IFunctionService): void {
  function mend(name: string, mended: (calculate: Calculate) => Calculate): void {
    const executor = functions.getExecutor(name);
    if (executor) executor.calculate = mended(executor.calculate.bind(executor));
  }
  // Univer gives only the first row of CHOOSE({1,2}, A1:A3, B1:B3), and 0 for INDEX(A1:A3, {2;3}).
  mend(
    "CHOOSE",
    (choose) =>
      (index, ...choices) =>
        choose(index, ...(isSeveral(index) ? choices.map(cellsOf) : choices)),
  );
  mend("INDEX", (index) => (range, ...places) => {
    if (!places.some(isSeveral)) return index(range, ...places);
    const cells = cellsOf(range) as ArrayValueObject;
    const one = NumberValueObject.create(1);
    if (places.length > 1 || !cells.isArray()) return index(cells, ...places);
    return cells.getRowCount() === 1 ? index(cells, one, places[0]) : index(cells, places[0], one);
  });
  // Searching in an error is an error, and not "not found".
  mend(
    "XLOOKUP",
    (lookUp) =>
      (key, keys, ...rest) =>
        keys.isError() ? keys : lookUp(key, keys, ...rest),
  );
}

/** The cell keeps its formula as typed; only the engine sees the other wording. */
function rewordFormulas(lexer: Lexer): void {
  const parse = lexer.treeBuilder.bind(lexer);
  lexer.treeBuilder = (formula, ...rest) => parse(withStacks(withSpillCalls(formula)), ...rest);
}

/** Univer splits `{"1,5"; 2}` at the comma inside the text, so such an array is stacked instead. */
function withStacks(formula: string): string {
  if (!formula.includes("{")) return formula;
  return formula.replace(/"[^"]*"|'[^']*'|\{((?:"[^"]*"|[^"}])*)\}/g, (whole, cells?: string) => {
    const splits = tokenise(cells ?? "").some(
      ({ type, text }) => type === "text" && /[,;]/.test(text),
    );
    if (!cells || !splits) return whole;
    return `VSTACK(HSTACK(${rewrite(cells, ({ text }) => (text === ";" ? "),HSTACK(" : undefined))}))`;
  });
}

/** Our sheets are only as large as they need to be. To a formula they are as large as Excel's. */
function reachPastTheLastRow(functions: IFunctionService): void {
  for (const name of ["SEQUENCE", "RANDARRAY"]) {
    const executor = functions.getExecutor(name);
    executor?.setSheetRowColumnCount(SHEET_ROWS, SHEET_COLUMNS);
    if (executor) executor.needsSheetRowColumnCount = false;
  }
  BaseReferenceObject.prototype.isExceedRange = function (this: BaseReferenceObject): boolean {
    const { startRow, startColumn, endRow, endColumn } = this.getRangePosition();
    return startRow < 0 || startColumn < 0 || endRow >= SHEET_ROWS || endColumn >= SHEET_COLUMNS;
  };
}

/** Univer cuts the range in `SUM(IF(x > 0, B1:B3, 0))` down to one cell. */
function keepRangesThroughIf(interpreter: Interpreter): void {
  Object.assign(interpreter, {
    _toLazyIfSelectedValue(chosen: FunctionVariantType | null): FunctionVariantType {
      if (!chosen) return ErrorValueObject.create(ErrorType.VALUE);
      const omitted = chosen.isValueObject() && (chosen as BaseValueObject).isNull();
      return omitted ? NumberValueObject.create(0) : chosen;
    },
  });
}

interface Evaluator {
  _execute(node: AstNode, ...context: unknown[]): unknown;
  _executeLazyFunction(node: AstNode, ...context: unknown[]): boolean;
}

/**
 * When the first argument of IF or IFERROR turns out to be a range, Univer starts the call again
 * and evaluates that argument twice: double the time at each level, and each call seen twice.
 */
function evaluateTestsOnce(interpreter: Interpreter): void {
  const evaluator = interpreter as unknown as Evaluator;
  const lazily = evaluator._executeLazyFunction.bind(evaluator);
  const execute = evaluator._execute.bind(evaluator);
  let last: AstNode | undefined;
  let evaluated: AstNode | undefined;
  evaluator._executeLazyFunction = (node, ...context) => {
    last = undefined;
    const done = lazily(node, ...context);
    evaluated = done ? undefined : last;
    return done;
  };
  evaluator._execute = (node, ...context) => {
    const state = node === evaluated ? undefined : execute(node, ...context);
    [last, evaluated] = [node, undefined];
    return state;
  };
}

/** A function that throws would end the calculation unannounced, and leave every cell stale. */
function surviveCrashes(interpreter: Interpreter): void {
  const execute = interpreter.execute.bind(interpreter);
  interpreter.execute = (formula) => {
    try {
      return execute(formula);
    } catch (thrown) {
      console.error(thrown);
      return ErrorValueObject.create(ErrorType.CALC);
    }
  };
}

/**
 * Univer follows spills with one more pass, which leaves longer chains stale. `Calculation`
 * follows them to the end, so that pass would only take time.
 */
function calculateInOnePass(service: ICalculateFormulaService): void {
  Object.assign(service, {
    _getArrayFormulaDirtyRangeAndExcludedRange: () => ({ dirtyRanges: [] }),
  });
}

/** OFFSET and INDIRECT make a formula run twice in a pass. The first result must leave no cells. */
function forgetEarlierSpill(runtime: IFormulaRuntimeService): void {
  const store = runtime.setRuntimeData.bind(runtime);
  runtime.setRuntimeData = (result) => {
    const { currentUnitId: unit, currentSubUnitId: sheet } = runtime;
    const { currentRow: row, currentColumn: column } = runtime;
    const spills = runtime.getUnitArrayFormula()[unit]?.[sheet]?.[row];
    const earlier = spills?.[column];
    if (spills && earlier) {
      Reflect.deleteProperty(spills, column);
      const cells = runtime.getRuntimeArrayFormulaCellData()[unit]?.[sheet];
      const blocked = cells?.getValue(row, column)?.v === ErrorType.SPILL;
      for (let down = row; down <= (blocked ? row : earlier.endRow); down++) {
        for (let across = column; across <= (blocked ? column : earlier.endColumn); across++) {
          cells?.realDeleteValue(down, across);
        }
      }
    }
    store(result);
  };
}

/** `=A1:A3` shows 0 for a blank. Excel's formulas read that 0; Univer's would read a blank. */
function spillBlanksAsZero(runtime: IFormulaRuntimeService): void {
  const store = runtime.setRuntimeData.bind(runtime);
  runtime.setRuntimeData = (result) => {
    const cells = result instanceof BaseReferenceObject ? result.toArrayValueObject() : result;
    if (!(cells instanceof ArrayValueObject) || cells.getRowCount() === 0) return store(cells);
    const rows = Array.from({ length: cells.getRowCount() }, (_, row) =>
      Array.from({ length: cells.getColumnCount() }, (_, column) => {
        const cell = cells.get(row, column);
        return !cell || cell.isNull() ? NumberValueObject.create(0) : cell;
      }),
    );
    store(toArrayValue(rows));
  };
}

/**
 * Univer takes each cell of a conditional format for a formula that stands at its offset from A1.
 * A total that reads that place then seems part of a circle, and 0 is written into both cells.
 */
function giveRulesNoPlace(): void {
  const offsets = { row: "refOffsetY", column: "refOffsetX" } as const;
  for (const axis of ["row", "column"] as const) {
    Object.defineProperty(FormulaDependencyTreeVirtual.prototype, axis, {
      configurable: true,
      get(this: FormulaDependencyTreeVirtual): number {
        const first = this.refTree?.[axis] ?? -1;
        return first < 0 ? -1 : first + this[offsets[axis]];
      },
    });
  }
}
