import { ArrayValueObject, type BaseValueObject } from "@univerjs/engine-formula";
import type { Stored } from "../../../src/sheets/workbook";
import { replaceProperty } from "../members";

/** What Univer needs of an array that stands in no sheet. */
export function arrayData(
  rowCount: number,
  columnCount: number,
  calculateValueList: BaseValueObject[][],
): Exclude<Parameters<typeof ArrayValueObject.create>[0], string> {
  return {
    calculateValueList,
    rowCount,
    columnCount,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  };
}

/**
 * An array of plain cells, row after row. Univer's own has an object for each value; here those
 * are made only if one of its functions asks.
 */
export class PlainArray extends ArrayValueObject {
  /** Undefined once Univer has its objects, which it may change. */
  cells?: readonly Stored[];

  constructor(
    cells: readonly Stored[],
    width: number,
    private readonly toObject: (cell: Stored) => BaseValueObject,
  ) {
    super(arrayData(cells.length / width, width, []));
    this.cells = cells;
    const hold = (value: BaseValueObject[][]): BaseValueObject[][] => {
      this.cells = undefined;
      replaceProperty(this, "_values", { value, writable: true });
      return value;
    };
    const objects = (): BaseValueObject[][] =>
      Array.from({ length: cells.length / width }, (_, row) =>
        cells.slice(row * width, (row + 1) * width).map(toObject),
      );
    replaceProperty(this, "_values", { get: () => hold(objects()), set: hold });
  }

  override iterator(visit: Parameters<ArrayValueObject["iterator"]>[0]): void {
    const [{ cells }, width] = [this, this.getColumnCount()];
    if (!cells) return super.iterator(visit);
    cells.every(
      (cell, at) => visit(this.toObject(cell), Math.floor(at / width), at % width) !== false,
    );
  }
}
