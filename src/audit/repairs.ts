import { type CellAddress, cellArea } from "../sheets/address";
import { rewrite } from "../sheets/formula";
import type { Workbook } from "../sheets/workbook";
import { formulaAt, functionNamed } from "./cells";

/** A formula to be entered in place of another. The two may be alike: entering it binds its names. */
export interface Repair {
  cell: CellAddress;
  from: string;
  to: string;
}

/** Gives our functions their dotted names back. */
export function withDottedNames(formula: string): string {
  return rewrite(formula, ({ type, text }) =>
    type === "function" ? functionNamed(text)?.name : undefined,
  );
}

/** Passes cells so that an empty one arrives as "", which no Excel turns into 0. */
export function keepingBlanks(reference: string): string {
  return `IF(${reference}="","",${reference})`;
}

export function withBlanksKept(
  formula: string,
  references: readonly { text: string; start: number }[],
): string {
  return [...references]
    .sort((a, b) => b.start - a.start)
    .reduce(
      (changed, { text, start }) =>
        changed.slice(0, start) + keepingBlanks(text) + changed.slice(start + text.length),
      formula,
    );
}

/** Makes the repairs, all or none, and gives their number. A cell edited since the check is left. */
export async function applyRepairs(
  workbook: Workbook,
  repairs: readonly Repair[],
): Promise<number> {
  const now = await workbook.read(repairs.map(({ cell }) => cellArea(cell)));
  const due = repairs.filter(
    ({ cell, from }, at) => formulaAt(now[at], cell.row, cell.column) === from,
  );
  await workbook.write(due.map(({ cell, to }) => ({ at: cell, contents: [[{ formula: to }]] })));
  return due.length;
}
