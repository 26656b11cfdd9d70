import { findFunction } from "../../src/catalogue";
import { areaName } from "../../src/sheets/address";
import { literal } from "../../src/sheets/formula";
import { openHeadless } from "../../standalone/univer/headless";
import { caseFiles, outcomeOf, readCases } from "../support/cases";

const written = (cell) => cell?.error ?? literal(cell);
const content = (cell) => (cell?.error ? { formula: `=${cell.error}` } : cell);

/** Each way gives an argument's text, and may add rows of cells for it. */
const WAYS = {
  "typed into the formula": (input) =>
    Array.isArray(input)
      ? `{${input.map((row) => row.map((cell) => written(cell ?? "")).join()).join(";")}}`
      : written(input),
  "read from cells": (input, cells) => {
    const rows = Array.isArray(input) ? input : [[input]];
    const area = { row: cells.length, column: 0, height: rows.length, width: rows[0].length };
    for (const row of rows) cells.push(row.map(content));
    return `Cells!${areaName(area)}`;
  },
};

function asCells(outcome) {
  if (Array.isArray(outcome)) return outcome;
  return [[outcome.error ? { error: outcome.error } : outcome]];
}

// The library is checked against the cases; here the engine must change nothing on the way.
test.each(Object.keys(WAYS))("every case, %s, gives what the library gives", async (way) => {
  const [cells, formulas] = [[], []];
  const cases = caseFiles
    .flatMap(readCases)
    .filter(({ fn }) => findFunction(fn))
    .map(({ fn, args }) => {
      const expected = asCells(outcomeOf(fn, ...args));
      const formula = `=${fn}(${args.map((input) => WAYS[way](input, cells)).join()})`;
      const row = formulas.length;
      formulas.push([{ formula }], ...expected.slice(1).map(() => []));
      const size = { height: expected.length, width: expected[0].length };
      return { formula, expected, area: { sheet: "Calls", row, column: 0, ...size } };
    });
  const sheets = [
    { name: "Calls", rows: formulas },
    { name: "Cells", rows: cells },
  ];
  const workbook = await openHeadless({ sheets });
  const results = await workbook.read(cases.map(({ area }) => area));
  workbook.dispose();
  cases.forEach(({ formula, expected }, at) =>
    expect([formula, results[at].values]).toEqual([formula, expected]),
  );
});
