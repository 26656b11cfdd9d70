/** Puts a user's file into the engine, with stored values where it cannot calculate. */
import { cellName, formulaAt, ourSites, valueAt } from "../../src/audit/cells";
import { isErrorCell } from "../../src/core/cells";
import type { Text } from "../../src/core/text";
import type { Draft } from "../../src/files/patch/draft";
import { type FileFormula, cellsIn } from "../../src/files/patch/sheet-xml";
import { SpillAreas } from "../../src/files/patch/spill-references";
import type { BookFile } from "../../src/files/read-book";
import { type CellAddress, cellArea } from "../../src/sheets/address";
import { rewrite } from "../../src/sheets/formula";
import { type Book, type Content, isFormula } from "../../src/sheets/model";
import type { Cells, Stored } from "../../src/sheets/workbook";
import { type HeadlessWorkbook, openHeadless } from "../univer/headless";
import { OTHER_SIZE, obstacleFinder } from "./obstacles";

export type Watcher = Parameters<HeadlessWorkbook["onProgress"]>[0];

/** A file, read for the engine and opened for changes. */
export interface Source {
  file: BookFile;
  draft: Draft;
  formulas: FileFormula[];
}

export interface Loaded {
  workbook: HeadlessWorkbook;
  /** The formulas that were not calculated, and why. */
  skipped: Map<FileFormula, Text>;
}

/** Looks a cell up among several sheets' cells. */
export function lookUp<T>(
  sheets: readonly Cells[],
  read: (cells: Cells, row: number, column: number) => T,
): (cell: CellAddress) => T | null {
  const byName = new Map(sheets.map((cells) => [cells.area.sheet, cells]));
  return ({ sheet, row, column }) => {
    const cells = byName.get(sheet);
    return cells ? read(cells, row, column) : null;
  };
}

export function hasResult({ draft }: Source, { cell }: FileFormula): boolean {
  return draft.sheets.get(cell.sheet)?.hasResult(cell) ?? false;
}

export async function load(source: Source, watcher?: Watcher): Promise<Loaded> {
  const skipped = await withObstacles(source);
  const storedAt = lookUp(source.file.stored, valueAt);
  // With no stored value, what reads the formula must fail rather than count it as 0.
  const standIn = (formula: FileFormula, cell: CellAddress): Content =>
    toContent(hasResult(source, formula) ? storedAt(cell) : { error: "#NAME?" });

  const workbook = await openHeadless(
    bookToCalculate(source.file.book, [...skipped.keys()], standIn),
  );
  if (watcher) workbook.onProgress(watcher);
  const resized = await ofOtherSize(source, workbook, skipped);
  for (const formula of resized) skipped.set(formula, OTHER_SIZE);
  const edits = resized.map((formula) => ({
    at: formula.cell,
    contents: cellsIn(formula.area).map((line) => line.map((cell) => standIn(formula, cell))),
  }));
  if (edits.length > 0) await workbook.write(edits);
  return { workbook, skipped };
}

function toContent(value: Stored): Content {
  if (isErrorCell(value)) return { formula: `=${value.error}` };
  return value === "" ? { formula: '=""' } : value;
}

async function withObstacles({ file, formulas }: Source): Promise<Map<FileFormula, Text>> {
  const engine = await openHeadless();
  await engine.usedAreas();
  const obstacleIn = obstacleFinder(file.book, (name) => engine.hasFunction(name));
  const formulaIn = lookUp(file.stored, formulaAt);
  const found = new Map<FileFormula, Text>();
  for (const formula of formulas) {
    const obstacle = obstacleIn(formulaIn(formula.cell));
    if (obstacle) found.set(formula, obstacle);
  }
  engine.dispose();
  return found;
}

/** The book's contents alone, with constants for the skipped formulas. */
function bookToCalculate(
  book: Book,
  skipped: readonly FileFormula[],
  standIn: (formula: FileFormula, cell: CellAddress) => Content,
): Book {
  const spills = new SpillAreas(
    skipped.map(({ area }) => area),
    (name) => book.names?.find((each) => each.name.toUpperCase() === name.toUpperCase())?.area,
  );
  const sheets = book.sheets.map(({ name, rows }) => {
    const fix = (content: Content): Content => {
      if (!isFormula(content) || !content.formula.includes("#")) return content;
      const formula = rewrite(content.formula, ({ text, spill }) =>
        spill ? spills.fixed(text.slice(0, -1), name) : undefined,
      );
      return { formula };
    };
    const contents = rows.map((line) => line.map(fix));
    for (const formula of skipped.filter(({ cell }) => cell.sheet === name)) {
      for (const cell of cellsIn(formula.area).flat()) {
        (contents[cell.row] ??= [])[cell.column] = standIn(formula, cell);
      }
    }
    return { name, rows: contents };
  });
  return { sheets, names: book.names };
}

/**
 * The engine spills every array. Excel cuts or pads the result of a formula that is not stored as
 * spilling, and picks one cell of a range by rules that the engine lacks.
 */
async function ofOtherSize(
  source: Source,
  workbook: HeadlessWorkbook,
  skipped: Loaded["skipped"],
): Promise<FileFormula[]> {
  const spills = new Map((await workbook.spills()).map((area) => [cellName(area), area]));
  const resultAt = lookUp(await workbook.read(await workbook.usedAreas()), valueAt);
  return source.formulas.filter((formula) => {
    const { cell, area, kind, text } = formula;
    if (kind === "dynamic" || skipped.has(formula)) return false;
    const { height, width } = spills.get(cellName(cell)) ?? cellArea(cell);
    const result = resultAt(cell);
    const blocked = isErrorCell(result) && result.error === "#SPILL!";
    const differs = blocked || height !== area.height || width !== area.width;
    return differs && hasResult(source, formula) && ourSites(text).length === 0;
  });
}
