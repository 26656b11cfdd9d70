import { Script, createContext } from "node:vm";
import { cellName } from "../../src/audit/cells";
import { type Text, isErrorCell, translate } from "../../src/core";
import type { Difference } from "../../src/files/differences";
import { DateSystem } from "../../src/files/patch/date-system";
import { Draft } from "../../src/files/patch/draft";
import { writeResults } from "../../src/files/patch/results";
import { cellsIn } from "../../src/files/patch/sheet-xml";
import {
  type CopyOptions,
  type VerifierCopy,
  verifierCopy,
} from "../../src/files/patch/verifier-copy";
import { storedOf } from "../../src/files/read-book";
import { readCells } from "../../src/files/read-cells";
import { readContents } from "../../src/files/read-contents";
import { Names } from "../../src/files/read-formulas";
import type { FileFormula } from "../../src/files/xlsx/formulas";
import type { CellAddress, SheetArea } from "../../src/sheets/address";
import type { Book } from "../../src/sheets/model";
import type { Cells, Stored } from "../../src/sheets/workbook";
import { type Findings, findingsOf } from "../univer/findings";
import { type HeadlessWorkbook, openHeadless } from "../univer/headless";
import { SavedFile, callsOurs } from "../univer/saved-file";

export type Watcher = Parameters<HeadlessWorkbook["onProgress"]>[0];

/** A cell that shows an error, or whose stored value was kept. */
export interface Problem {
  cell: CellAddress;
  value: Stored;
  /** `value` is what the file stores, and not the engine's result. */
  kept: boolean;
  reason?: Text;
  /** What the engine gave in place of a kept value. */
  calculated?: Stored;
}

export interface Recalculation {
  formulas: number;
  differences: Difference[];
  errors: Problem[];
  /** Results that are not proven, and have no stored value to be checked against. */
  warnings: Problem[];
  /** What a cell shows after the calculation. */
  valueAt(cell: CellAddress): Stored;
  /** Every sheet as it is after the calculation. */
  toCells(): Cells[];
  /** The file with the calculated values stored in it. */
  toFile(): Uint8Array;
  copy?: VerifierCopy;
}

export interface RecalculateOptions {
  /** Also makes the verifier's copy, with its audit sheet in this language. */
  copy?: Pick<CopyOptions, "language" | "host">;
  /** Every stored value stays. Only our calls are calculated, each from its stored inputs. */
  keepStored?: boolean;
  watcher?: Watcher;
}

/** Finding an error's reason calculates its formula again. */
const MOST_EXPLAINED = 200;
/** For one formula that is not proven, and for all that are given up together. */
const [FORMULA_MS, LOST_MS] = [3000, 9000];

/** Recalculates an .xlsx file. Rejects with a FileError if it cannot be read. */
export async function recalculate(
  bytes: Uint8Array,
  { copy, keepStored, watcher }: RecalculateOptions = {},
): Promise<Recalculation> {
  const saved = new SavedFile(readContents(bytes), { onlyCheck: keepStored, limit: timeLimit() });
  const { book, ours, count } = bookOf(saved);
  watcher?.(0, count);
  const workbook = await openHeadless(book, saved);
  try {
    if (watcher) workbook.onProgress(watcher);
    const found = await findingsOf(workbook, saved);
    const report: Recalculation = {
      formulas: saved.formulas.length,
      differences: found.differences,
      errors: await problems(workbook, found, ours),
      warnings: found.remarks
        .filter(({ kind }) => kind === "unproven")
        .map(({ cell, reason }) => ({ cell, value: found.resultAt(cell), kept: false, reason })),
      valueAt: found.resultAt,
      toCells: () => cellsOf(saved, found),
      toFile: () => withResults(bytes, saved, found),
    };
    if (!copy) return report;
    const checks = {
      differences: found.differences,
      volatile: found.volatile,
      keptStored: keepStored,
      doubts: [...report.errors.filter(({ kept }) => kept), ...report.warnings],
    };
    // The calls in a formula that was kept did not give its value.
    const kept = new Set(report.errors.flatMap(({ cell, kept }) => (kept ? cellName(cell) : [])));
    const cells = Array.from(ours, ({ cell }) => cell).filter((cell) => !kept.has(cellName(cell)));
    const calls = await workbook.callsIn(cells);
    return { ...report, copy: await verifierCopy(report.toFile(), { ...copy, calls, checks }) };
  } finally {
    workbook.dispose();
  }
}

/** The file's cells with no look, the formulas among them that call ours, and how many in all. */
function bookOf(saved: SavedFile): { book: Book; ours: Set<FileFormula>; count: number } {
  const { contents, options } = saved;
  const names = new Names(contents);
  const ours = new Set<FileFormula>();
  let count = 0;
  const sheets = contents.sheets.map((sheet) =>
    readCells(sheet, (formula) => {
      const isOurs = callsOurs(
        names.allKept ? formula.text : names.spellOut(formula.text, formula.cell),
      );
      if (isOurs) ours.add(formula);
      // A spill stays a formula, for `A1#`.
      const isNeeded = isOurs || formula.kind !== "plain" || !saved.hasResult(formula);
      if (options.onlyCheck && !isNeeded) return undefined;
      count++;
      // The referee knows a what-if data table by its cell.
      return names.wording(formula) ?? "=NA()";
    }),
  );
  return { book: { sheets, names: names.areas }, ours, count };
}

/** Only V8 itself can stop a function of the engine's that runs on and on. */
function timeLimit(): <T>(work: () => T) => T | undefined {
  const script = new Script("work()");
  const context = createContext({});
  let lost = 0;
  return (work) => {
    const timeout = lost < LOST_MS ? FORMULA_MS : FORMULA_MS / 10;
    try {
      return script.runInContext(Object.assign(context, { work }), { timeout });
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw thrown;
      lost += timeout;
      return undefined;
    }
  };
}

async function problems(
  workbook: HeadlessWorkbook,
  { outcomes, remarks, resultAt }: Findings,
  ours: ReadonlySet<FileFormula>,
): Promise<Problem[]> {
  const found = remarks
    .filter(({ kind }) => kind === "kept")
    .map(({ cell, reason, calculated }): Problem => {
      return { cell, value: resultAt(cell), kept: true, reason, calculated: calculated?.[0][0] };
    });
  const reasons = new Map(remarks.map(({ cell, reason }) => [cellName(cell), reason]));
  let explained = 0;
  for (const { formula, area } of outcomes) {
    for (const cell of cellsIn(area).flat()) {
      const value = resultAt(cell);
      if (!isErrorCell(value)) continue;
      let reason = reasons.get(cellName(cell));
      if (!reason && ours.has(formula) && explained++ < MOST_EXPLAINED) {
        const fault = await workbook.faultAt(cell);
        reason = fault && translate((language) => fault.message(language));
      }
      found.push({ cell, value, kept: false, reason });
    }
  }
  return found;
}

/** The results that take the place of what the file stores, and each one's value. */
function resultsOf(saved: SavedFile, found: Findings): Pick<Findings, "outcomes" | "resultAt"> {
  const dates = new DateSystem(saved.contents);
  return {
    outcomes: found.outcomes.filter(
      ({ formula }) => !saved.options.onlyCheck || !saved.hasResult(formula),
    ),
    resultAt(cell) {
      const [stored, result] = [saved.valueAt(cell), found.resultAt(cell) ?? ""];
      return dates.isSameDay(stored, result) ? stored : result;
    },
  };
}

function cellsOf(saved: SavedFile, found: Findings): Cells[] {
  const { outcomes, resultAt } = resultsOf(saved, found);
  const names = new Names(saved.contents);
  return saved.contents.sheets.map((sheet) => {
    const values = sheet.values.map((row) => row.slice());
    const put = (area: SheetArea, valueOf: Findings["resultAt"]): void => {
      for (const cell of cellsIn(area).flat())
        (values[cell.row] ??= [])[cell.column] = valueOf(cell);
    };
    const own = outcomes.filter(({ area }) => area.sheet === sheet.name);
    // A spill may have shrunk, or moved into the cells of another.
    for (const { formula } of own) put(formula.area, () => null);
    for (const { area } of own) put(area, resultAt);
    return storedOf({ ...sheet, values }, names);
  });
}

function withResults(bytes: Uint8Array, saved: SavedFile, found: Findings): Uint8Array {
  const { outcomes, resultAt } = resultsOf(saved, found);
  if (outcomes.length === 0) return bytes;
  const [draft, dates] = [new Draft(bytes), new DateSystem(saved.contents)];
  const isComplete = !found.remarks.some(({ kind }) => kind === "failed" || kind === "unproven");
  writeResults(draft, outcomes, (cell) => dates.toFile(cell, resultAt(cell)), isComplete);
  return draft.toBytes();
}
