/** Univer's values and references as plain cells, and back. */
import type { IRange } from "@univerjs/core";
import {
  ArrayValueObject,
  BaseReferenceObject,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  type FunctionVariantType,
  NullValueObject,
  NumberValueObject,
  RangeReferenceObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { type ErrorCell, isErrorCell } from "../../../src/core/cells";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../src/sheets/address";
import type { Stored } from "../../../src/sheets/workbook";
import { reader } from "../reading";
import { NA, NUM, VALUE } from "./coercion";
import { PlainArray, arrayData } from "./plain-array";
import { type SheetCells, cellsOf } from "./sheet-cells";

/** A range, an array, or one value. */
export interface Block {
  height: number;
  width: number;
  /** It was given as one value, and not as a range or an array. */
  direct?: boolean;
  at(row: number, column: number): Stored;
  /** The rows and columns outside which all is blank. */
  filled(): [number, number];
  /** A rectangle that starts within it. Of a range, it may reach past the end. */
  part(row: number, column: number, height: number, width: number): Block;
}

/** Up to this many cells, looking for the filled part would take longer than reading all. */
const FEW_CELLS = 2000;
/** A spilled cell takes several times the memory of one in an array. */
const [LARGEST_ARRAY, LARGEST_RESULT] = [10_000_000, 5_000_000];
/** The rows past its sheet with which a whole column ends as an array. */
const BLANK_END = 100;
const BLANK = new NullValueObject();

/** A range of a sheet. Its cells count as read only once one is asked for. */
export class RangeBlock implements Block {
  readonly height: number;
  readonly width: number;
  readonly direct = false;
  private cells?: SheetCells;

  /** `origin` is any reference to the same sheet. */
  constructor(
    readonly origin: BaseReferenceObject,
    readonly range: IRange = origin.getRangePosition(),
  ) {
    this.height = range.endRow - range.startRow + 1;
    this.width = range.endColumn - range.startColumn + 1;
  }

  at(row: number, column: number): Stored {
    return this.open().at(this.range.startRow + row, this.range.startColumn + column);
  }

  filled(): [number, number] {
    const cells = this.open();
    if (this.height * this.width <= FEW_CELLS) return [this.height, this.width];
    return cells.filledPart(this.range);
  }

  part(row: number, column: number, height: number, width: number): RangeBlock {
    const [startRow, startColumn] = [this.range.startRow + row, this.range.startColumn + column];
    const [endRow, endColumn] = [startRow + height - 1, startColumn + width - 1];
    return new RangeBlock(this.origin, { startRow, startColumn, endRow, endColumn });
  }

  /** What `make` gives for this range, once the range is used again and again. */
  derived<T>(kind: string, make: () => T): T | undefined {
    const { derived } = this.open();
    const key = `${kind} ${this.range.startRow} ${this.range.startColumn} ${this.height} ${this.width}`;
    const known = derived.get(key) ?? 0;
    if (typeof known === "object") return known as T;
    const next = Number(known) < 3 ? Number(known) + 1 : make();
    derived.set(key, next);
    return typeof next === "number" ? undefined : next;
  }

  toReference(): BaseReferenceObject {
    const { origin } = this;
    const made = new RangeReferenceObject(this.range, origin.getSheetId(), origin.getUnitId());
    made.setUnitData(origin.getUnitData());
    made.setUnitStylesData(origin.getUnitStylesData());
    made.setArrayFormulaCellData(origin.getArrayFormulaCellData());
    made.setArrayFormulaRange(origin.getArrayFormulaRange());
    made.setRuntimeData(origin.getRuntimeData());
    made.setRuntimeArrayFormulaCellData(origin.getRuntimeArrayFormulaCellData());
    made.setRuntimeArrayFormulaRange(origin.getRuntimeArrayFormulaRange());
    made.setCalculationCache(origin.getCalculationCache());
    return made;
  }

  private open(): SheetCells {
    if (!this.cells) reader()?.read(this.origin.getSheetId(), this.range);
    return (this.cells ??= cellsOf(this.origin));
  }
}

export function arrayBlock(height: number, width: number, at: Block["at"]): Block {
  return {
    height,
    width,
    at,
    filled: () => [height, width],
    part: (row, column, ...size) =>
      arrayBlock(...size, (down, across) => at(row + down, column + across)),
  };
}

export function blockOf(value: FunctionVariantType): Block {
  if (value instanceof BaseReferenceObject) {
    if (value.getForcedSheetName() && !value.getForcedSheetId()) return single({ error: "#REF!" });
    return value.isMultiArea() ? single({ error: "#VALUE!" }) : new RangeBlock(value);
  }
  if (!(value instanceof ArrayValueObject)) return single(toCell(value));
  const [height, width] = [value.getRowCount(), value.getColumnCount()];
  const cells = value instanceof PlainArray && value.cells;
  if (!cells) return arrayBlock(height, width, (row, column) => toCell(value.get(row, column)));
  return arrayBlock(height, width, (row, column) =>
    column < width ? (cells[row * width + column] ?? null) : null,
  );
}

function single(cell: Stored): Block {
  const block = arrayBlock(1, 1, () => cell);
  block.direct = cell !== null;
  return block;
}

/**
 * As an array, a whole column or row ends where all is blank. Columns of different sheets end alike,
 * so that they can be multiplied, unless one sheet is very long.
 */
export function sizeAsArray(block: Block): [number, number] {
  if (!(block instanceof RangeBlock)) return [block.height, block.width];
  const { origin, range, height, width } = block;
  if (range.endRow < SHEET_ROWS - 1 && range.endColumn < SHEET_COLUMNS - 1) return [height, width];
  const sheets = Object.values(origin.getUnitData()[origin.getUnitId()] ?? {});
  const longest = (own: number, axis: "rowCount" | "columnCount", most: number): number =>
    sheets.reduce((length, sheet) => Math.max(length, sheet[axis] <= most ? sheet[axis] : 0), own);
  const rows = longest(origin.getActiveSheetRowCount(), "rowCount", SHEET_ROWS / 8);
  const columns = longest(origin.getActiveSheetColumnCount(), "columnCount", SHEET_COLUMNS);
  const cut = (size: number, isWhole: boolean, length: number): number =>
    isWhole ? Math.min(size, Math.max(2, length)) : size;
  const cutHeight = cut(height, range.endRow === SHEET_ROWS - 1, rows + BLANK_END - range.startRow);
  if (cutHeight < height) reader()?.cut(range.startRow, cutHeight);
  return [
    cutHeight,
    cut(width, range.endColumn === SHEET_COLUMNS - 1, columns - range.startColumn),
  ];
}

/** Gives the formula up, rather than run out of memory. */
export function checkArraySize(height: number, width: number, most = LARGEST_ARRAY): void {
  if (height * width > most) throw new RangeError("The array is too large.");
}

export function isSingle({ height, width }: Block): boolean {
  return height === 1 && width === 1;
}

/** One row or column stands for every row or column; past the end of more there is #N/A. */
export function spread(block: Block, row: number, column: number): Stored {
  const [down, across] = [block.height === 1 ? 0 : row, block.width === 1 ? 0 : column];
  return down < block.height && across < block.width ? block.at(down, across) : NA;
}

/** An argument that is left empty, as against a blank cell's value. */
export function isOmitted(value: FunctionVariantType): boolean {
  return value !== BLANK && !(value instanceof BaseReferenceObject) && value.isNull();
}

export function toCell(value: ReturnType<ArrayValueObject["get"]>): Stored {
  if (!value || value.isNull()) return null;
  if (value.isError()) return { error: String(value.getValue()) };
  return value.isLambda() || value.isArray() ? { error: "#CALC!" } : value.getValue();
}

export function toValueObject(cell: Stored): BaseValueObject {
  if (typeof cell === "number") {
    return Number.isFinite(cell) ? NumberValueObject.create(cell || 0) : toValueObject(NUM);
  }
  if (typeof cell === "string") return StringValueObject.create(cell);
  if (typeof cell === "boolean") return BooleanValueObject.create(cell);
  return cell ? ErrorValueObject.create(cell.error as ErrorType) : BLANK;
}

export function grid<T>(
  height: number,
  width: number,
  at: (row: number, column: number) => T,
): T[][] {
  const rows = new Array<T[]>(height);
  for (let row = 0; row < height; row++) {
    rows[row] = new Array(width);
    for (let column = 0; column < width; column++) rows[row][column] = at(row, column);
  }
  return rows;
}

export function toArrayValue(rows: BaseValueObject[][]): ArrayValueObject {
  return ArrayValueObject.create(arrayData(rows.length, rows[0].length, rows));
}

export function toArray(height: number, width: number, at: Block["at"]): ArrayValueObject {
  checkArraySize(height, width);
  if (height * width === 0) return toArrayValue(grid(height, width, () => BLANK));
  const cells = new Array<Stored>(height * width);
  for (let row = 0, next = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const cell = at(row, column);
      cells[next++] = typeof cell !== "number" ? cell : Number.isFinite(cell) ? cell || 0 : NUM;
    }
  }
  return new PlainArray(cells, width, toValueObject);
}

export function fromRows(rows: readonly Stored[][]): BaseValueObject {
  if (rows.length === 1 && rows[0].length === 1) return toValueObject(rows[0][0]);
  return toArray(rows.length, rows[0].length, (row, column) => rows[row][column]);
}

export function rowsOf(value: BaseValueObject): Stored[][] {
  const { height, width, at } = blockOf(value);
  return grid(height, width, at);
}

/** What cells show of a formula's value. A blank is 0 there, also to the formulas that read it. */
export function asResult(value: FunctionVariantType): BaseValueObject {
  const cells = value instanceof BaseReferenceObject ? value.toArrayValueObject() : value;
  const shown = (cell: ReturnType<ArrayValueObject["get"]>): BaseValueObject => {
    if (!cell || cell.isNull()) return toValueObject(0);
    const isValue = !cell.isLambda() && !cell.isArray();
    return isValue ? cell : toValueObject({ error: "#CALC!" });
  };
  if (!(cells instanceof ArrayValueObject)) return shown(cells);
  const [height, width] = [cells.getRowCount(), cells.getColumnCount()];
  if (height * width === 0) return toValueObject({ error: "#CALC!" });
  checkArraySize(height, width, LARGEST_RESULT);
  if (height * width === 1) return shown(cells.get(0, 0));
  const plain = cells instanceof PlainArray && cells.cells;
  if (plain) return toArray(height, width, (row, column) => plain[row * width + column] ?? 0);
  return toArrayValue(grid(height, width, (row, column) => shown(cells.get(row, column))));
}

/** The error for something else where a range is needed: its own, if it is one. */
export function refusal(block: Block | undefined): ErrorCell {
  const cell = block?.direct ? block.at(0, 0) : null;
  return isErrorCell(cell) ? cell : VALUE;
}

/** A range or an array. One value counts as an array, unless it is an error. */
export function cellsIn(block: Block | undefined): Block {
  if (!block || (block.direct && isErrorCell(block.at(0, 0)))) throw refusal(block);
  return block;
}

/**
 * A result that runs on into the blank end of a whole column, as `A:A*2` does, without that end.
 * As in Excel, it has no room if it starts lower than the column. Undefined for any other result.
 */
export function withoutBlankEnd(
  value: BaseValueObject,
  row: number,
  cut: { row: number; height: number },
): BaseValueObject | undefined {
  if (!(value instanceof ArrayValueObject)) return undefined;
  const height = value.getRowCount();
  if (Math.abs(height - cut.height) > BLANK_END / 2 || height <= BLANK_END) return undefined;
  const [last, earlier] = [1, BLANK_END / 2].map((up) =>
    JSON.stringify(value.getArrayValue()[height - up].map(toCell)),
  );
  if (last !== earlier) return undefined;
  if (row + height > cut.row + cut.height) return toValueObject({ error: "#SPILL!" });
  return toArrayValue(value.getArrayValue().slice(0, -BLANK_END) as BaseValueObject[][]);
}
