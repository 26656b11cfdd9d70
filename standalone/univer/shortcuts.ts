/** Work that Univer does for every value or cell, and that changes no result. */
import type { Injector } from "@univerjs/core";
import {
  ArrayValueObject,
  type BaseReferenceObject,
  FormulaDataModel,
  IFormulaRuntimeService,
  OperatorNodeFactory,
  StringValueObject,
} from "@univerjs/engine-formula";
import { member, replaceMethod } from "./members";

type Spot = [unitId: string, sheetId: string, column: number];

interface Index {
  set(...given: [...Spot, value: unknown, row: number, isResult?: boolean]): void;
  shouldContinueBuildingCache(...given: [...Spot, row: number]): boolean;
}

export function takeShortcuts(injector: Injector): void {
  // It would tell each value of an array again at every step of a formula.
  replaceMethod<ArrayValueObject["withDateSystem"]>(
    ArrayValueObject.prototype,
    "withDateSystem",
    (tell) =>
      function (this: ArrayValueObject, dates) {
        return dates === this.getDateSystem() ? this : tell.call(this, dates);
      },
  );
  // Our operators read a range's cells where they stand.
  replaceMethod<(range: BaseReferenceObject) => unknown>(
    Object.getPrototypeOf(injector.get(OperatorNodeFactory).create("+")),
    "_referenceToOperatorValue",
    (toArray) => (range) => (range.isMultiArea() ? toArray(range) : range),
  );
  // Each text would go into a cache from which only links and pictures are ever taken.
  replaceMethod<typeof StringValueObject.create>(StringValueObject, "create", (create) => {
    return (text, options) =>
      options ? create.call(StringValueObject, text, options) : new StringValueObject(text);
  });
  // Twice in each pass it would search every cell for a field that only its own importer sets.
  replaceMethod(FormulaDataModel.prototype, "_initSheetArrayFormulaData", () => () => undefined);
  // At each pass it would ask of every row whether it is hidden. With no filters, the sheets say so.
  replaceMethod(FormulaDataModel.prototype, "getHiddenRowsFiltered", () => () => ({}));
  // Each result would be indexed for Univer's look-ups, which index the rows they read anyway.
  const cache = injector.get(IFormulaRuntimeService).getCalculationCache?.() ?? {};
  const indexes = Object.getPrototypeOf(member<Index>(cache, "invertedIndex"));
  replaceMethod<Index["set"]>(indexes, "set", (set) => {
    return function (this: Index, unitId, sheetId, column, value, row, isResult) {
      if (isResult && this.shouldContinueBuildingCache(unitId, sheetId, column, row)) return;
      set.call(this, unitId, sheetId, column, value, row, isResult);
    };
  });
}
