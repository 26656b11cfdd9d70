import { isErrorCell } from "../core/cells";
import type { CellAddress } from "../sheets/address";
import type { Cells, Stored } from "../sheets/workbook";

export interface Difference {
  cell: CellAddress;
  stored: Stored;
  calculated: Stored;
}

/** Engines differ in the last digits. Relative, and absolute for numbers below 1. */
const TOLERANCE = 1e-9;

/** The cells whose value in a file is not what was calculated. One that stores none is no difference. */
export function differences(file: readonly Cells[], results: readonly Cells[]): Difference[] {
  const found: Difference[] = [];
  for (const { area, values } of file) {
    const { sheet } = area;
    const fresh = results.find((cells) => cells.area.sheet === sheet);
    values.forEach((line, down) =>
      line.forEach((stored, across) => {
        const [row, column] = [area.row + down, area.column + across];
        const calculated =
          fresh?.values[row - fresh.area.row]?.[column - fresh.area.column] ?? null;
        if (stored === null || agree(stored, calculated ?? "")) return;
        found.push({ cell: { sheet, row, column }, stored, calculated });
      }),
    );
  }
  return found;
}

function agree(a: Stored, b: Stored): boolean {
  if (typeof a === "number" && typeof b === "number") {
    return Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(a));
  }
  return isErrorCell(a) && isErrorCell(b) ? a.error === b.error : a === b;
}
