import { isFormula } from "../../src/sheets/model";
import { findForms, readInputs } from "../../src/sheets/read-back";
import { templates } from "../../tools/catalogue";

/** A book's cells as a host would give them before it has calculated. */
export function cellsOf({ sheets }) {
  return sheets.map(({ name, rows }) => {
    const lines = Array.from(rows, (line) => Array.from(line ?? [], (cell) => cell ?? null));
    const width = Math.max(0, ...lines.map((line) => line.length));
    return {
      area: { sheet: name, row: 0, column: 0, height: rows.length, width },
      values: lines.map((line) => line.map((cell) => (isFormula(cell) ? null : cell))),
      formulas: lines.map((line) => line.map((cell) => (isFormula(cell) ? cell.formula : null))),
    };
  });
}

/** The one form among these cells, and what it holds. */
export async function readOnly(cells, forms = templates) {
  const all = await findForms(cells, forms);
  expect(all.map(({ sheets }) => sheets)).toHaveLength(1);
  return { found: all[0], ...readInputs(all[0]) };
}

/** Types rows of cells into a book from a place on. */
export function type({ sheets }, { sheet, row, column }, lines) {
  const { rows } = sheets.find(({ name }) => name === sheet);
  lines.forEach((line, down) =>
    line.forEach((cell, across) => ((rows[row + down] ??= [])[column + across] = cell)),
  );
}
