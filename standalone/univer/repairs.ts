// Where Univer's formula engine parts from Excel in what ordinary workbooks use. Its version is
// pinned, and a repair whose member is gone stops the start.
import { CellValueType, type ICellData } from "@univerjs/core";
import {
  AstTreeBuilder,
  AsyncArrayObject,
  BaseReferenceObject,
  type BaseValueObject,
  FormulaDependencyTreeVirtual,
  IFunctionService,
  Interpreter,
  LexerTreeBuilder,
  NumberValueObject,
} from "@univerjs/engine-formula";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../src/sheets/address";
import type { Grid } from "./grid";
import { type AstNode, replaceWalk } from "./interpreter";
import { member, replaceMethod, replaceProperty } from "./members";
import { indexNames } from "./names";
import { replaceFunctions } from "./native";
import { cellIn } from "./native/sheet-cells";
import { RangeBlock, blockOf, checkArraySize, sizeAsArray, toArrayValue } from "./native/values";
import { rewordFormulas } from "./parsing";
import { spareOtherSheets } from "./other-sheets";
import { reader, readingAs } from "./reading";
import { takeShortcuts } from "./shortcuts";

type Reference = BaseReferenceObject;

export function repairEngine(grid: Grid): void {
  const { injector } = grid;
  const functions = injector.get(IFunctionService);
  replaceFunctions(grid);
  indexNames(injector);
  spareOtherSheets();
  takeShortcuts(injector);
  rewordFormulas(injector.get(LexerTreeBuilder));
  replaceWalk(injector.get(Interpreter));
  watchReading();
  alwaysFollowAddresses(injector.get(AstTreeBuilder));
  reachPastTheLastRow(functions);
  keepNumbersInTextCells();
  giveRulesNoPlace();
  makeArraysAtOnce(functions);
  // It would give only its slope.
  replaceProperty(functions.getExecutor("LINEST") || undefined, "returnsLegacyArrayAsScalar", {
    value: false,
  });
}

function mendReferences<Name extends keyof Reference>(
  name: Name,
  mend: (original: Reference[Name]) => Reference[Name] & ThisType<Reference>,
): void {
  replaceMethod(BaseReferenceObject.prototype, name, mend);
}

/** Univer's own functions read cells in these three ways. */
function watchReading(): void {
  mendReferences("getCellData", () => {
    return function (this: Reference, row, column) {
      const cell = { startRow: row, endRow: row, startColumn: column, endColumn: column };
      reader()?.read(this.getSheetId(), cell);
      return cellIn(this, row, column);
    };
  });
  mendReferences("iterator", (iterate) => {
    return function (this: Reference, visit) {
      reader()?.read(this.getSheetId(), this.getRangePosition());
      return iterate.call(this, visit);
    };
  });
  mendReferences("toArrayValueObject", (toArray) => {
    return function (this: Reference, useCache) {
      const block = new RangeBlock(this);
      const [height, width] = sizeAsArray(block);
      checkArraySize(height, width);
      reader()?.read(this.getSheetId(), block.range);
      const isCut = height < block.height || width < block.width;
      const part = isCut ? block.part(0, 0, height, width).toReference() : this;
      return readingAs(undefined, () => toArray.call(part, useCache));
    };
  });
}

/** What INDIRECT and OFFSET read is known only as they run, so as in Excel they run in each pass. */
function alwaysFollowAddresses(builder: AstTreeBuilder): void {
  function mark(node: AstNode): void {
    if (/^(INDIRECT|OFFSET)$/.test(node.getToken())) node.setForcedCalculateFunction();
    node.getChildren().forEach(mark);
  }
  replaceMethod<AstTreeBuilder["parse"]>(builder, "parse", (parse) => (tokens) => {
    const node = parse.call(builder, tokens);
    if (node) mark(node);
    return node;
  });
}

/** Our sheets are only as large as they need to be. To a formula they are as large as Excel's. */
function reachPastTheLastRow(functions: IFunctionService): void {
  for (const name of ["SEQUENCE", "RANDARRAY"]) {
    const executor = functions.getExecutor(name) || undefined;
    replaceProperty(executor, "needsSheetRowColumnCount", { value: false });
    executor?.setSheetRowColumnCount(SHEET_ROWS, SHEET_COLUMNS);
  }
  mendReferences("isExceedRange", () => {
    return function (this: Reference) {
      const { startRow, startColumn, endRow, endColumn } = this.getRangePosition();
      return startRow < 0 || startColumn < 0 || endRow >= SHEET_ROWS || endColumn >= SHEET_COLUMNS;
    };
  });
}

/** MAKEARRAY promises its cells though it has them, and our calculation never waits. */
function makeArraysAtOnce(functions: IFunctionService): void {
  const executor = functions.getExecutor("MAKEARRAY") || undefined;
  replaceMethod<(...args: BaseValueObject[]) => object>(executor, "calculate", (make) => {
    return (...args) => {
      checkArraySize(...(args.map((size) => Number(blockOf(size).at(0, 0))) as [number, number]));
      const made = make.apply(executor, args);
      return made instanceof AsyncArrayObject ? toArrayValue(member(made, "_promiseList")) : made;
    };
  });
}

/** A number stays one when its cell is later formatted as text. */
function keepNumbersInTextCells(): void {
  mendReferences("getCellValueObject", (get) => {
    return function (this: Reference, cell: ICellData) {
      const value: BaseValueObject = get.call(this, cell);
      const isNumber = cell.t === CellValueType.NUMBER && value.isString();
      return isNumber ? NumberValueObject.create(Number(cell.v)) : value;
    };
  });
}

/**
 * Univer takes each cell of a conditional format for a formula that stands at its offset from A1,
 * so that whatever reads that cell would seem to depend on the rule.
 */
function giveRulesNoPlace(): void {
  const offsets = { row: "refOffsetY", column: "refOffsetX" } as const;
  for (const axis of ["row", "column"] as const) {
    replaceProperty(FormulaDependencyTreeVirtual.prototype, axis, {
      get(this: FormulaDependencyTreeVirtual): number {
        const first = this.refTree?.[axis] ?? -1;
        return first < 0 ? -1 : first + this[offsets[axis]];
      },
    });
  }
}
