import type { ErrorCell, Input, Value } from "../core/cells";
import type { Text } from "../core/text";
import type { CellAddress, SheetArea } from "./address";
import type { Book, Chart, Content } from "./model";

/** A cell as read. An empty one is null; a formula that gives "" is "". */
export type Stored = Value | ErrorCell | null;

/** The cells of an area, clipped to the used part of its sheet. Wholly outside it, there are no rows. */
export interface Cells {
  area: SheetArea;
  values: Stored[][];
  /** As in `Formula`; null for a constant and for the spilled part of a result. */
  formulas: (string | null)[][];
}

/** Contents for the rectangle that starts at a cell. null empties a cell. */
export interface Edit {
  at: CellAddress;
  contents: Content[][];
}

/** One call of one of our functions, with the arguments that the host handed over. */
export interface CellCall {
  cell: CellAddress;
  name: string;
  args: Input[];
  /** The formula holds this call, but the host did not make it while we listened. It has no `args`. */
  unheard?: boolean;
}

/** `done` runs from 0 to 1. */
export type Progress = (done: number) => void;

export type Trouble = "editing" | "protected" | "unsupported" | "name taken" | "failed";

/** What a Workbook rejects with. The workbook is as it was before the call. */
export class WorkbookError extends Error {
  constructor(
    readonly trouble: Trouble,
    readonly text: Text,
    options?: ErrorOptions,
  ) {
    super(text.en, options);
  }
}

/** All that the pane knows of its host. No method's round trips grow with the number of cells. */
export interface Workbook {
  readonly host: "excel" | "browser";
  /** Excel on the web, whose calls are limited in size. */
  isOnTheWeb?(): boolean;
  /** The host and its version, for a bug report. */
  describe(): string;
  /** The names in use. */
  names(): Promise<{ sheets: string[]; ranges: string[] }>;
  /** The used part of each sheet that has one. */
  usedAreas(): Promise<SheetArea[]>;
  /** Where a defined name points, if at an area. */
  namedArea(name: string): Promise<SheetArea | undefined>;

  selection(): Promise<SheetArea>;
  select(area: SheetArea): Promise<void>;
  /** Returns the function that stops listening. */
  onSelectionChanged(listener: () => void): () => void;

  /** Waits for pending calculation, then reads. */
  read(areas: readonly SheetArea[]): Promise<Cells[]>;
  /** For each cell, the whole of the spilled result that it is part of, if any. */
  spillsAt(cells: readonly CellAddress[]): Promise<(SheetArea | undefined)[]>;
  /** All or nothing. It overwrites: asking first is the pane's job. */
  write(edits: readonly Edit[]): Promise<void>;
  /** Adds sheets and names at the end, all or nothing. A name in use is refused. */
  addBook(book: Book, progress?: Progress): Promise<void>;
  /** For the pane's own scratch sheets. */
  removeSheet(name: string): Promise<void>;

  /** The calls of ours behind one cell, or behind every cell. It may recalculate them. */
  calls(cell?: CellAddress): Promise<CellCall[]>;
  /** The charts that the host cannot draw, so that the pane does. None in Excel. */
  undrawnCharts(): Promise<(Chart & { sheet: string })[]>;

  /** The workbook as an .xlsx file; undefined where the host cannot give it (Excel on the web). */
  toFile(): Promise<Uint8Array | undefined>;
  /** Hands the user a new .xlsx file: Excel opens it, the browser downloads it. */
  deliver(fileName: string, bytes: Uint8Array): Promise<void>;
}
