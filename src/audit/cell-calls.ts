import { findFunction } from "../catalogue";
import { type Definition, Fault, type Input, type Result, attempt, isErrorCell } from "../core";
import type { Position } from "../core/explain";
import { type CellAddress, cellArea } from "../sheets/address";
import type { Stored, Workbook } from "../sheets/workbook";
import { formulaAt, ourSites, valueAt } from "./cells";

/** One call of ours behind a cell. */
export interface FoundCall {
  definition: Definition;
  args: Input[];
  outcome: Result | Fault;
  /** Each argument as the formula spells it. Empty where the formula calls the function twice. */
  written: string[];
  /** Where the cell lies in the call's result, if that spills. */
  position?: Position;
}

export interface CellCalls {
  cell: CellAddress;
  value: Stored;
  /** The cell that holds the formula: `cell`, or the first cell of the spill it is part of. */
  anchor: CellAddress;
  formula: string | null;
  calls: FoundCall[];
}

/** How far above a cell its anchor is looked for at first, and how that distance grows. */
const REACH = 128;
const WIDEST_SPILL = 64;
const MOST_ANCHORS_TRIED = 4;

/** The calls of ours that give a cell its value, also when it is part of a spill. */
export async function callsBehind(workbook: Workbook, cell: CellAddress): Promise<CellCalls> {
  const [cells] = await workbook.read([cellArea(cell)]);
  const value = valueAt(cells, cell.row, cell.column);
  const formula = formulaAt(cells, cell.row, cell.column);
  const own = { cell, value, anchor: cell, formula, calls: [] };
  if (formula !== null) return { ...own, calls: await callsIn(workbook, cell, formula) };
  if (value === null) return own;

  for (const anchor of await possibleAnchors(workbook, cell)) {
    const offset = { row: cell.row - anchor.cell.row, column: cell.column - anchor.cell.column };
    const calls = (await callsIn(workbook, anchor.cell, anchor.formula)).map((call) => ({
      ...call,
      position: positionOf(value, call.outcome, offset),
    }));
    if (!calls.some(({ position }) => position)) continue;
    // A call nested in the spilling one runs over the same rows.
    const aligned = calls.map((call) => ({
      ...call,
      position:
        call.position ?? (resultAt(call.outcome, offset) === undefined ? undefined : offset),
    }));
    return { cell, value, anchor: anchor.cell, formula: anchor.formula, calls: aligned };
  }
  return own;
}

async function callsIn(
  workbook: Workbook,
  cell: CellAddress,
  formula: string,
): Promise<FoundCall[]> {
  const sites = ourSites(formula);
  if (sites.length === 0) return [];
  return (await workbook.calls(cell)).flatMap(({ name, args }) => {
    const definition = findFunction(name);
    if (!definition) return [];
    const spelled = sites.filter((site) => site.definition === definition);
    const written = spelled.length === 1 ? spelled[0].args.map(({ text }) => text.trim()) : [];
    return [{ definition, args, outcome: attempt(definition, args), written }];
  });
}

function resultAt(outcome: Result | Fault, { row, column }: Position): unknown {
  return Array.isArray(outcome) ? outcome[row]?.[column] : undefined;
}

/**
 * A constant can stand where a spill would reach, under `=SUM(our call)`. So a cell counts as
 * spilled only if it holds the result's value. INDEX or CHOOSECOLS may have moved its column.
 */
function positionOf(
  value: Stored,
  outcome: Result | Fault,
  offset: Position,
): Position | undefined {
  if (typeof outcome !== "object" || outcome instanceof Fault) return undefined;
  const matches = (outcome[offset.row] ?? []).map((result) => {
    if (result instanceof Fault) return isErrorCell(value);
    if (typeof result !== "number" || typeof value !== "number") return result === value;
    return Math.abs(result - value) <= Math.abs(result) * 1e-13;
  });
  const column = matches[offset.column] ? offset.column : matches.indexOf(true);
  return column < 0 ? undefined : { row: offset.row, column };
}

/** The row above the unbroken run of values that ends at `cell`: a formula, a gap, or row 0. */
async function topOfRun(workbook: Workbook, cell: CellAddress): Promise<number> {
  for (let reach = REACH, bottom = cell.row; ; reach *= REACH) {
    const top = Math.max(0, bottom - reach);
    const [cells] = await workbook.read([
      { ...cellArea(cell), row: top, height: bottom - top + 1 },
    ]);
    for (let row = bottom; row >= top; row--) {
      const ends = valueAt(cells, row, cell.column) === null || formulaAt(cells, row, cell.column);
      if (ends || row === 0) return row;
    }
    bottom = top;
  }
}

/** Our formulas from which a spill could reach `cell`, nearest first. */
async function possibleAnchors(
  workbook: Workbook,
  cell: CellAddress,
): Promise<{ cell: CellAddress; formula: string }[]> {
  // Only headers lie between the top of the run and the spill's first row.
  const row = await topOfRun(workbook, cell);
  const column = Math.max(0, cell.column - WIDEST_SPILL);
  const size = { height: Math.min(REACH, cell.row - row + 1), width: cell.column - column + 1 };
  const [cells] = await workbook.read([{ sheet: cell.sheet, row, column, ...size }]);
  const anchors = [];
  // No formula stands between an anchor and a cell of its spill.
  let leftmost = column;
  for (let down = row + size.height - 1; down >= row; down--) {
    for (let across = cell.column; across >= leftmost; across--) {
      const formula = formulaAt(cells, down, across);
      if (formula === null && valueAt(cells, down, across) !== null) continue;
      leftmost = across + 1;
      if (formula !== null && ourSites(formula).length > 0) {
        anchors.push({ cell: { sheet: cell.sheet, row: down, column: across }, formula });
      }
    }
  }
  return anchors.slice(0, MOST_ANCHORS_TRIED);
}
