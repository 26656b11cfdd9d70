import { findFunction, functions } from "../../src/catalogue";
import { Fault } from "../../src/core";
import { argumentsAt, explain, isSpread } from "../../src/core/explain";
import { calculateLine } from "../support/arithmetic";
import { help } from "../../tools/catalogue";
import { caseFiles, column, readCases } from "../support/cases";

/** Look-ups and procedures, which no reader can calculate from the line alone. */
const NOT_ARITHMETIC =
  /\b(table\w*|rule|compare|highest|saturation|region_\d|units_per_tonne|completed_months|average_by_day)\(|Σ_rows|, mode\)/;
/** Figures are shown to ten digits, and a difference of two loses some of them. */
const TOLERANCE = 1e-7;
const MOST_ROWS = 30;

// Monte Carlo's cases take ten seconds, and all show the same lines as its example.
const calls = [
  ...caseFiles.flatMap(readCases).filter(({ fn, error }) => !error && fn !== "GHG.MONTE_CARLO"),
  ...functions.map(({ name }) => ({ fn: name, args: help[name].example.args })),
];

/** A call as a whole, and each row of it that has a working of its own. */
function explanationsOf(definition, given) {
  const args = isSpread(definition, given) ? argumentsAt(given, { row: 0, column: 0 }) : given;
  const whole = explain(definition, args, { cells: Infinity });
  if (whole.outcome instanceof Fault) return [];
  const rows = whole.hasRows ? Math.min(whole.outcome.length, MOST_ROWS) : 0;
  const own = Array.from({ length: rows }, (_, row) =>
    explain(definition, args, { row, cells: Infinity }),
  );
  return [whole, ...own];
}

function agrees(calculated, shown): boolean {
  if (Array.isArray(shown)) {
    const list = [calculated].flat().filter((each) => each !== null);
    return list.length === shown.length && shown.every((each, at) => agrees(list[at], each));
  }
  if (typeof shown === "boolean") return calculated === shown;
  return Math.abs(calculated - shown) <= TOLERANCE * Math.abs(shown) + 1e-12;
}

function flawOf({ written, filled, result, because }): string | undefined {
  if (/\bIF\(| or /.test(written)) return "it shows a branch that was not taken";
  try {
    const comparisons = because.filter((test) => /^-?\d/.test(test));
    if (!comparisons.every(calculateLine)) return "its reason is false";
    if (filled === result || NOT_ARITHMETIC.test(written)) return undefined;
    const shown = /^(TRUE|FALSE)$/.test(result) ? result === "TRUE" : calculateLine(result);
    const calculated = calculateLine(filled);
    return agrees(calculated, shown) ? undefined : `it gives ${calculated}`;
  } catch (thrown) {
    return thrown.message;
  }
}

test.each(functions)("$name: in every case, each line calculates to its result", (definition) => {
  const lines = calls
    .filter(({ fn }) => fn === definition.name)
    .flatMap(({ args }) => explanationsOf(definition, args))
    .flatMap((explanation) => explanation.lines);
  expect(lines.length).toBeGreaterThan(0);
  const flaws = lines.flatMap((line) => {
    const flaw = flawOf(line);
    return flaw ? `${line.symbol} = ${line.filled.slice(0, 200)} = ${line.result}: ${flaw}` : [];
  });
  expect(flaws.slice(0, 3)).toEqual([]);
});

const working = (name, args, row?) => explain(findFunction(name), args, { row }).equation;

test("only the way that was taken is shown, row by row", () => {
  expect(working("CN.FUEL_CO2", [1, "天然气"])[0]).toBe("CC = 389.31 × 0.0153 = 5.956443");
  const mixed = [column(1, 2), "天然气", null, null, null, column("", 6)];
  expect(working("CN.FUEL_CO2", mixed).slice(0, 2)).toEqual([
    "[1] CC = 389.31 × 0.0153 = 5.956443",
    "[2] CC = 6",
  ]);
  expect(working("JP.TRANSITION", [2])).toEqual(["2 ≥ 1, 2 < 2.5 ⇒ f = 0.5"]);
  expect(working("CBAM.CARBON_CONTENT", [3.664])).toEqual(["without_ncv = 3.664 / 3.664 = 1"]);
});

test("an hour of a series shows its own records and arithmetic", () => {
  const times = Array.from({ length: 8 }, (_, at) => [46082 + at / 96]);
  const args = [times, column(1, 2, 3, 4, 21, 24, 0, 27), column(..."NNNNNNCN"), "start", 15];
  const { equation, sums, steps } = explain(findFunction("HJ.HOURLY"), args, { row: 2 });
  expect(equation.slice(0, 3)).toEqual([
    "Valid = 15 × 3 = 45",
    "Enough = 45 ≥ 45 = TRUE",
    "Mean = Σ {21; 24; 27} / 3 = 24",
  ]);
  expect(sums[0].terms.map(({ row }) => row)).toEqual([5, 6, 8]);
  expect(steps).toContainEqual({ symbol: "records_C", value: 1 });
});

test("an import line cites its own default value and price, not those of other lines", () => {
  const args = [column("72083900", "76011000"), "Türkiye", column(75, 10), "2026-02-03", 2026];
  const { equation, citations } = explain(findFunction("CBAM.IMPORT_LINES"), args, { row: 1 });
  expect(equation).toContain("Default_SEE = 2.428 × (1 + 0.1) = 2.6708");
  expect(equation).toContain("Cost = 100.12875 × 75.36 = 7545.7026");
  const rowsOf = (id) => citations.filter(({ table }) => table.endsWith(id)).map(({ row }) => row);
  expect(new Set(rowsOf("default_values"))).toEqual(new Set(["TR, 7208"]));
  expect(rowsOf("prices")).toHaveLength(1);
});
