import { type Cell, type Grid, type Input, isBlank, isGrid } from "./cells";
import { type Fault, type Subject, invalid, locate } from "./fault";
import { type Kind, mustBe } from "./kind";
import { sentences, t } from "./text";

/** The width of rows that must form a rectangle. Only a program can send others. */
export function widthOf(grid: Grid): number {
  const width = Array.isArray(grid[0]) ? grid[0].length : 0;
  let even = width > 0;
  for (let row = 1; even && row < grid.length; row++) {
    even = Array.isArray(grid[row]) && grid[row].length === width;
  }
  if (even) return width;
  throw invalid(
    t(
      "A range must be a list of rows of equal length, such as [[1], [2]].",
      "区域应为各行等长的行列表，例如 [[1], [2]]。",
      "範囲は [[1], [2]] のように、同じ長さの行のリストにしてください。",
    ),
  );
}

/** A cell that is read only if the computation asks for it, and may choose how. */
export class Unread<T> {
  constructor(
    readonly cell: Cell,
    readonly kind: Kind<T>,
    private readonly place: Subject,
  ) {}

  get blank(): boolean {
    return isBlank(this.cell);
  }

  read(): T {
    return this.readAs(this.kind);
  }

  readAs<U>(kind: Kind<U>): U {
    try {
      return kind.read(this.cell);
    } catch (thrown) {
      throw locate(thrown, this.place);
    }
  }
}

/**
 * A range argument. Cells are read on request, in place, by their index in reading
 * order; a fault names the argument and the row.
 */
export class Range<T> {
  readonly height: number;
  /** Cells in all. */
  readonly length: number;

  constructor(
    readonly name: string,
    readonly kind: Kind<T>,
    private readonly grid: Grid,
    readonly width: number,
    /** An optional range that was left out or is wholly blank. It then has one blank cell. */
    readonly omitted: boolean,
    /** Holds amounts, so a single one may not stand for every row. */
    readonly isAmount: boolean,
  ) {
    this.height = grid.length;
    this.length = grid.length * width;
  }

  static of<T>(name: string, kind: Kind<T>, input: Input, isAmount = false): Range<T> {
    const grid = isGrid(input) ? input : [[input]];
    const width = widthOf(grid);
    return kind.optional && grid.every((row) => row.every(isBlank))
      ? new Range(name, kind, [[null]], 1, true, isAmount)
      : new Range(name, kind, grid, width, false, isAmount);
  }

  /** The cell as it came. A single cell stands for every index. */
  cell(index: number): Cell {
    const { grid, width } = this;
    if (width === 1) return grid[this.height === 1 ? 0 : index][0];
    return grid[Math.floor(index / width)][index % width];
  }

  isBlank(index: number): boolean {
    return isBlank(this.cell(index));
  }

  /** The cell, read by the argument's kind. */
  at(index: number): T {
    try {
      return this.kind.read(this.cell(index));
    } catch (thrown) {
      throw locate(thrown, this.place(index));
    }
  }

  /** Names a cell in a fault: `invalid(advice, range.subject(index))`. */
  subject(index: number): Subject {
    return { ...this.place(index), got: this.cell(index) };
  }

  /** The filled cells, read in order; there may be none. */
  filled(): T[] {
    const values: T[] = [];
    for (let index = 0; index < this.length; index++) {
      if (!this.isBlank(index)) values.push(this.at(index));
    }
    return values;
  }

  /** The filled cells of a range that stands on its own. None is `#VALUE!`. */
  values(): T[] {
    const values = this.filled();
    if (values.length === 0) throw this.emptyFault();
    return values;
  }

  emptyFault(): Fault {
    const none = t("No cell is filled.", "没有已填写的单元格。", "入力済みのセルがありません。");
    const never = t(
      "A blank is not read as 0.",
      "空白不会按 0 处理。",
      "空白は 0 とみなしません。",
    );
    return invalid(sentences(none, mustBe(this.kind.accepts), never), { argument: this.name });
  }

  /** The same cells, read by another kind. For a block, each column may have its own. */
  as<U>(kind: Kind<U>): Range<U> {
    return new Range(this.name, kind, this.grid, this.width, this.omitted, this.isAmount);
  }

  /** One cell, to be read later or not at all. */
  unread(index: number): Unread<T> {
    return new Unread(this.cell(index), this.kind, this.place(index));
  }

  private place(index: number): Subject {
    const { name: argument, width, height } = this;
    if (this.length === 1) return { argument };
    if (width === 1 || height === 1) return { argument, row: index + 1 };
    return { argument, row: Math.floor(index / width) + 1, column: (index % width) + 1 };
  }
}
