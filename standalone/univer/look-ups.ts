// Look-ups and conditional sums where Univer would give another number than Excel.
import {
  ArrayValueObject,
  type BaseFunction,
  BaseReferenceObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  type FunctionVariantType,
  type IFunctionService,
  NumberValueObject,
} from "@univerjs/engine-formula";
import { TEXT_ORDER } from "./comparison";

type Calculate = (...args: BaseValueObject[]) => ReturnType<BaseFunction["calculate"]>;

/** For each function, whether the argument at an index is a criterion. */
const CRITERIA: Record<string, (at: number) => boolean> = {
  SUMIF: (at) => at === 1,
  AVERAGEIF: (at) => at === 1,
  COUNTIFS: (at) => at % 2 === 1,
  SUMIFS: afterTarget,
  AVERAGEIFS: afterTarget,
  MAXIFS: afterTarget,
  MINIFS: afterTarget,
};

function afterTarget(at: number): boolean {
  return at > 0 && at % 2 === 0;
}

export function mendLookUps(functions: IFunctionService): void {
  function mend(name: string, mended: (calculate: Calculate) => Calculate): void {
    const executor = functions.getExecutor(name);
    if (executor) executor.calculate = mended(executor.calculate.bind(executor));
  }
  /** A blank as a criterion or as the kind of match is 0; for Univer it is "" or left out. */
  function readBlankAsZero(name: string, applies: (at: number) => boolean): void {
    mend(
      name,
      (calculate) =>
        (...args) =>
          calculate(...args.map((value, at) => (applies(at) ? blankAsZero(value) : value))),
    );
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
  // Searching in an error is that error, and not "not found".
  for (const name of ["XLOOKUP", "MATCH", "LOOKUP"]) {
    mend(
      name,
      (lookUp) =>
        (key, keys, ...rest) =>
          keys.isError() ? keys : lookUp(key, keys, ...rest),
    );
  }
  mend("MATCH", (match) => (key, keys, ...rest) => {
    const direction = Math.sign(rest[0] ? Number(firstOf(rest[0]).getValue()) : 1);
    if (!direction || !isLine(keys)) return match(key, keys, ...rest);
    const place = (each: BaseValueObject): BaseValueObject => placeInSorted(each, keys, direction);
    return key instanceof ArrayValueObject ? key.mapValue(place) : place(key);
  });
  for (const name of ["VLOOKUP", "HLOOKUP", "LOOKUP"]) {
    Object.assign(functions.getExecutor(name) ?? {}, { binarySearch: lookUpInSorted });
  }
  readBlankAsZero("MATCH", (at) => at === 2);
  readBlankAsZero("VLOOKUP", (at) => at === 3);
  readBlankAsZero("HLOOKUP", (at) => at === 3);
  for (const [name, applies] of Object.entries(CRITERIA)) readBlankAsZero(name, applies);
}

function cellsOf(value: FunctionVariantType): BaseValueObject {
  return value instanceof BaseReferenceObject ? value.toArrayValueObject() : value;
}

function isSeveral(value: BaseValueObject): boolean {
  const cells = cellsOf(value);
  return cells instanceof ArrayValueObject && cells.getRowCount() * cells.getColumnCount() > 1;
}

function isLine(value: BaseValueObject): value is ArrayValueObject {
  return (
    value instanceof ArrayValueObject && Math.min(value.getRowCount(), value.getColumnCount()) === 1
  );
}

function cellAt(line: ArrayValueObject, at: number): BaseValueObject | undefined {
  return (line.getRowCount() === 1 ? line.get(0, at) : line.get(at, 0)) || undefined;
}

function firstOf(value: BaseValueObject): BaseValueObject {
  return value instanceof ArrayValueObject ? value.getFirstCell() : value;
}

function blankAsZero(value: BaseValueObject): BaseValueObject {
  const cells = cellsOf(value);
  if (cells instanceof ArrayValueObject) return cells.mapValue(blankAsZero);
  return cells.isNull() ? NumberValueObject.create(0) : cells;
}

function lookUpInSorted(
  key: BaseValueObject,
  keys: ArrayValueObject,
  results: ArrayValueObject,
): BaseValueObject {
  const place = placeInSorted(key, keys, 1);
  if (place.isError()) return place;
  return blankAsZero(cellAt(results, Number(place.getValue()) - 1) ?? NumberValueObject.create(0));
}

/**
 * The place, from 1, of the last cell that is not past `key`. Among equal cells Univer stops at
 * any. Cells of another type than the key are passed over.
 */
function placeInSorted(
  key: BaseValueObject,
  keys: ArrayValueObject,
  direction: number,
): BaseValueObject {
  if (key.isError()) return key;
  const wanted = blankAsZero(key).getValue();
  function orderAt(at: number): number | undefined {
    const cell = cellAt(keys, at);
    if (!cell || cell.isNull() || cell.isError()) return undefined;
    const value = cell.getValue();
    if (typeof value !== typeof wanted) return undefined;
    return typeof value === "string"
      ? TEXT_ORDER.compare(value, String(wanted))
      : Number(value) - Number(wanted);
  }
  let [low, high, found] = [0, keys.getRowCount() * keys.getColumnCount() - 1, 0];
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    let at = middle;
    while (at < high && orderAt(at) === undefined) at++;
    const order = orderAt(at);
    if (order !== undefined && order * direction <= 0) found = low = at + 1;
    else high = middle - 1;
  }
  return found ? NumberValueObject.create(found) : ErrorValueObject.create(ErrorType.NA);
}
