/** Decides, formula by formula, between the engine's result and the value that a file stores. */
import type { IRange } from "@univerjs/core";
import { IFunctionService } from "@univerjs/engine-formula";
import { cellName } from "../../src/audit/cells";
import { type Text, t } from "../../src/core/text";
import { agree } from "../../src/files/differences";
import { DateSystem } from "../../src/files/patch/date-system";
import type { FileFormula } from "../../src/files/xlsx/formulas";
import type { CellAddress } from "../../src/sheets/address";
import type { Stored } from "../../src/sheets/workbook";
import { toRange } from "./cells";
import type { Grid } from "./grid";
import { VALUE } from "./native/coercion";
import { arrayBlock, grid, spread } from "./native/values";
import type { Marks, Met } from "./pass";
import { pinOf } from "./pins";
import { type Known, type Standing, standingOf } from "./proven";
import { type SavedFile, callsOurs } from "./saved-file";

/** A formula in its cell. */
export interface Place {
  unitId: string;
  sheetId: string;
  row: number;
  column: number;
  formula: string;
}

export interface Ruling {
  /** What its cells show in place of the engine's result. */
  rows?: Stored[][];
  marks?: Marks;
}

export interface Remark {
  cell: CellAddress;
  /**
   * "kept": the stored value stays, though the engine gave another or none.
   * "settled": the same, where that is no news, such as a result cut to its cells.
   * "differs": one of our calls gives another value than is stored, which stays as was asked.
   * "unproven": calculated with no stored value to check against.
   * "failed": not calculated, and so an error. "circle": the same, for a cell of a circle.
   */
  kind: "kept" | "settled" | "differs" | "unproven" | "failed" | "circle" | "volatile";
  reason?: Text;
  /** What the engine gave, where that was set aside. */
  calculated?: Stored[][];
  /** The engine can never calculate it. */
  obstacle?: boolean;
}

/** Within this, relative, a result and a stored value are the same number, and the stored one stays. */
const ROUNDING = 1e-13;
const MOST_NAMED = 8;
const ABOUT_THE_FILE = /\bINFO\(|\bCELL\(\s*"filename"/i;

const DATA_TABLE = t(
  "It is a what-if data table.",
  "这是模拟运算表。",
  "What-If 分析のデータ テーブルです。",
);
const UNPARSED = t(
  "The engine cannot read it.",
  "计算引擎无法解析此公式。",
  "計算エンジンがこの数式を解釈できません。",
);
const OTHER_SIZE = t(
  "It is stored for a fixed number of cells, and gives another number here.",
  "公式按固定的单元格数保存，而此处算出的单元格数不同。",
  "決まったセル数の数式として保存されていますが、ここでは結果のセル数が異なります。",
);
const AS_SHOWN = t(
  "The workbook rounds each result to the digits that it shows.",
  "工作簿设置了“将精度设为所显示的精度”。",
  "ブックは「表示桁数で計算する」に設定されています。",
);
const FROM_1904 = t(
  "The workbook counts dates from 1904.",
  "工作簿使用 1904 日期系统。",
  "ブックは 1904 年日付システムを使っています。",
);

function circular(cells: readonly CellAddress[]): Text {
  const named = cells.slice(0, MOST_NAMED).map(cellName);
  const round = [...named, ...(cells.length > MOST_NAMED ? ["…"] : []), named[0]].join(" → ");
  return t(`Circular reference: ${round}.`, `循环引用：${round}。`, `循環参照：${round}。`);
}

function following(cell: CellAddress, { en, zh, ja }: Text): Text {
  const name = cellName(cell);
  return t(
    `It follows from ${name}. ${en}`,
    `其结果取决于 ${name}。${zh}`,
    `${name} に依存しています。${ja}`,
  );
}

export function keyOf({ sheetId, row, column }: Pick<Place, "sheetId" | "row" | "column">): string {
  return `${sheetId} ${row} ${column}`;
}

export class Referee {
  private readonly made = new Map<string, { place: Place; remark: Remark }>();
  private readonly standings = new Map<FileFormula, Standing>();
  private saved?: SavedFile;
  private known?: Known;

  constructor(private readonly grid: Grid) {}

  /** From now on the open workbook is this file, unchanged; or, with none, it no longer is. */
  follow(saved: SavedFile | undefined): void {
    [this.saved, this.known] = [saved, undefined];
    this.standings.clear();
    this.made.clear();
  }

  remarks(): Remark[] {
    return Array.from(this.made.values()).flatMap(({ place, remark }) => {
      const sheet = this.grid.book.getSheetBySheetId(place.sheetId);
      return sheet && this.grid.formulaAt(sheet, place.row, place.column) ? remark : [];
    });
  }

  spillOf(place: Place): IRange | undefined {
    const { area, kind } = this.inFile(place) ?? {};
    return area && kind !== "plain" ? toRange(area) : undefined;
  }

  /** A ruling for a formula that is not to be calculated. */
  before(place: Place): Ruling | undefined {
    if (this.made.size > 0) this.made.delete(keyOf(place));
    const [formula, stored] = this.storedFor(place);
    if (!formula) {
      const pin = pinOf(this.grid, place);
      if (pin?.rows) return { rows: pin.rows };
      return pin?.reason && this.failure(place, "failed", pin.reason);
    }
    if (stored && this.saved?.options.onlyCheck && !callsOurs(place.formula))
      return { rows: stored };
    const { obstacle } = this.standingOf(formula, place);
    return obstacle && this.obstructed(place, obstacle, stored);
  }

  timed<T>(place: Place, work: () => T): T | undefined {
    const [formula, limit] = [this.inFile(place), this.saved?.options.limit];
    return formula && limit && this.standingOf(formula, place).doubt ? limit(work) : work();
  }

  after(place: Place, calculated: () => Stored[][], met: Met): Ruling {
    const [formula, stored] = this.storedFor(place);
    const { volatile, unsure } = met;
    const passedOn = volatile || unsure ? { marks: { volatile, unsure } } : {};
    if (met.unfinished && !stored) return this.failure(place, "failed", met.unfinished);
    if (!formula) return passedOn;
    const { doubt } = this.standingOf(formula, place);
    if (met.unparsed) return this.obstructed(place, UNPARSED, stored);
    if (!stored) {
      if (!doubt) return passedOn;
      this.note(place, { kind: "unproven", reason: doubt });
      return { marks: { volatile, unsure: unsure ?? following(formula.cell, doubt) } };
    }

    const rows = met.unfinished ? undefined : calculated();
    const keep = (kind: Remark["kind"], reason?: Text): Ruling => {
      this.note(place, { kind, reason, calculated: rows });
      return { rows: stored, marks: unsure && { unsure } };
    };
    if (!rows) return keep("kept", met.unfinished);
    const isOurs = (): boolean => callsOurs(place.formula);
    const isResized = rows.length !== stored.length || rows[0].length !== stored[0].length;
    if (isResized && formula.kind !== "dynamic" && !isOurs()) {
      const shown =
        formula.kind === "plain" ? ownCell(rows, place, met.range) : fitted(rows, stored);
      return this.agree(shown, stored) ? keep("settled") : keep("kept", OTHER_SIZE);
    }
    if (!isResized && this.agree(rows, stored)) {
      // So a formula is checked on the very inputs that Excel had.
      const stays = doubt || this.saved?.options.onlyCheck || isRoundedOtherwise(rows, stored);
      return { ...passedOn, rows: stays ? stored : undefined };
    }
    const isOneCell = !isResized && rows.length * rows[0].length === 1;
    if (ABOUT_THE_FILE.test(place.formula) || (isOneCell && isSpelledOtherwise(rows, stored))) {
      return keep("settled");
    }
    const reason = doubt ?? met.doubt ?? unsure ?? this.aboutAll();
    if (reason) return keep("kept", reason);
    if (this.saved?.options.onlyCheck) return keep(volatile ? "settled" : "differs");
    if (volatile) this.note(place, { kind: "volatile" });
    return passedOn;
  }

  /** For a formula that reads one which failed. */
  reader(place: Place, failure: NonNullable<Marks["failure"]>): Ruling {
    const [, stored] = this.storedFor(place);
    const isKept = stored && this.saved?.options.onlyCheck;
    this.note(place, { kind: isKept ? "kept" : "failed", reason: failure.reason });
    return isKept ? { rows: stored } : { rows: [[{ error: failure.error }]], marks: { failure } };
  }

  /** Excel stores 0 for a circle that it has refused, and true results for one that it went round. */
  circle(places: readonly Place[]): Ruling[] {
    const cells = places.map((place) => this.cellOf(place));
    const reason = circular(cells);
    const stored = places.map((place) => this.storedFor(place)[1]);
    const isMeant = this.saved?.contents.iterates;
    if (stored.every((rows) => rows && (isMeant || rows[0][0] !== 0))) {
      for (const place of places) this.note(place, { kind: "kept", reason });
      return stored.map((rows) => ({ rows, marks: { unsure: following(cells[0], reason) } }));
    }
    return places.map((place) => this.failure(place, "circle", reason));
  }

  private obstructed(place: Place, reason: Text, stored: Stored[][] | undefined): Ruling {
    if (!stored) return this.failure(place, "failed", reason, { obstacle: true });
    this.note(place, { kind: "kept", reason, obstacle: true });
    return { rows: stored };
  }

  private failure(place: Place, kind: Remark["kind"], reason: Text, more?: object): Ruling {
    const error = kind === "circle" ? "#REF!" : "#NAME?";
    this.note(place, { kind, reason, ...more });
    const failure = { error, reason: following(this.cellOf(place), reason) };
    return { rows: [[{ error }]], marks: { failure } };
  }

  private aboutAll(): Text | undefined {
    const { roundsAsShown, from1904 } = this.saved?.contents ?? {};
    return roundsAsShown ? AS_SHOWN : from1904 ? FROM_1904 : undefined;
  }

  private agree(rows: Stored[][], stored: Stored[][]): boolean {
    const dates = this.saved && new DateSystem(this.saved.contents);
    return stored.every((line, down) =>
      line.every((cell, across) => {
        const other = rows[down][across];
        return agree(cell, other) || dates?.isSameDay(cell, other);
      }),
    );
  }

  private note(place: Place, remark: Omit<Remark, "cell">): void {
    this.made.set(keyOf(place), { place, remark: { ...remark, cell: this.cellOf(place) } });
  }

  private cellOf({ sheetId, row, column }: Place): CellAddress {
    return { sheet: this.grid.book.getSheetBySheetId(sheetId)?.getName() ?? "", row, column };
  }

  private inFile(place: Place): FileFormula | undefined {
    return this.saved?.formulaAt(this.cellOf(place));
  }

  private storedFor(place: Place): [FileFormula | undefined, Stored[][] | undefined] {
    const formula = this.inFile(place);
    return [formula, formula && this.saved?.resultOf(formula)];
  }

  private standingOf(formula: FileFormula, place: Place): Standing {
    if (!this.known) {
      const { sheets, ranges } = this.grid.names();
      const functions = this.grid.injector.get(IFunctionService);
      const upper = (names: string[]): Set<string> =>
        new Set(names.map((name) => name.toUpperCase()));
      const hasFunction = (name: string): boolean => functions.hasExecutor(name);
      this.known = { hasFunction, names: upper(ranges), sheets: upper(sheets) };
    }
    const standing =
      this.standings.get(formula) ??
      (formula.text ? standingOf(place.formula, this.known) : { obstacle: DATA_TABLE });
    this.standings.set(formula, standing);
    return standing;
  }
}

/** A result in cells of another size, as Excel cuts, repeats or pads it. */
function fitted(rows: Stored[][], like: Stored[][]): Stored[][] {
  const block = arrayBlock(rows.length, rows[0].length, (row, column) => rows[row][column]);
  return grid(like.length, like[0].length, (row, column) => spread(block, row, column));
}

/** Without spills, a formula that gives a range shows the cell in its own row or column. */
function ownCell(rows: Stored[][], { row, column }: Place, range?: IRange): Stored[][] {
  const down = range && rows.length > 1 ? row - range.startRow : 0;
  const across = range && rows[0].length > 1 ? column - range.startColumn : 0;
  return [[rows[down]?.[across] ?? VALUE]];
}

/** Text that was made from numbers where a comma is the decimal mark. */
function isSpelledOtherwise([[calculated]]: Stored[][], [[stored]]: Stored[][]): boolean {
  if (typeof calculated !== "string" || typeof stored !== "string") return false;
  return calculated.replace(/(?<=\d)\.(?=\d)/g, ",") === stored.replace(/(?<=\d)\.(?=\d)/g, ",");
}

function isRoundedOtherwise(rows: Stored[][], stored: Stored[][]): boolean {
  const [a, b] = [rows[0][0], stored[0][0]];
  if (rows.length * rows[0].length > 1 || typeof a !== "number" || typeof b !== "number")
    return false;
  return a !== b && (b === 0 ? Math.abs(a) : Math.abs(a / b - 1)) < ROUNDING;
}
