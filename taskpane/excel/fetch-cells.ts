import type { SheetArea } from "../../src/sheets/address";
import type { Cells, Stored } from "../../src/sheets/workbook";
import { ACTION_BYTES, type Context, MOST_BYTES, inGroups, rangeOf } from "./requests";
import { codeOf } from "./troubles";

/** The value, formula and type of a usual cell in a response. */
const CELL_BYTES = 70;
const SMALLEST_REQUEST = 20_000;

/** Cells as Excel gives them. */
export interface RawCells {
  values: (string | number | boolean)[][];
  /** A constant's own value, and "" for the spilled part of a result. */
  formulas: (string | number | boolean)[][];
  valueTypes: `${Excel.RangeValueType}`[][];
}

/** Reads whole areas, in as few requests as the size limit allows. */
export async function fetchCells(
  context: Context,
  areas: readonly SheetArea[],
  most = MOST_BYTES,
): Promise<RawCells[]> {
  const all = areas.map((): RawCells => ({ values: [], formulas: [], valueTypes: [] }));
  const strips = areas.flatMap((area, at) =>
    inStrips(area, most).map((strip) => ({ ...strip, into: all[at] })),
  );
  try {
    for (const group of inGroups(strips, most)) {
      const ranges = group.map(({ area }) =>
        rangeOf(context, area).load("values,formulas,valueTypes"),
      );
      await context.sync();
      group.forEach(({ into }, at) => append(into, ranges[at]));
    }
  } catch (thrown) {
    // Cells with long texts are larger than we reckoned.
    if (codeOf(thrown) !== "ResponsePayloadSizeLimitExceeded" || most < SMALLEST_REQUEST)
      throw thrown;
    return fetchCells(context, areas, most / 4);
  }
  return all;
}

function inStrips(area: SheetArea, most: number): { area: SheetArea; bytes: number }[] {
  if (area.height * area.width === 0) return [];
  const rows = Math.max(1, Math.floor(most / CELL_BYTES / area.width));
  return Array.from({ length: Math.ceil(area.height / rows) }, (_, at) => {
    const height = Math.min(rows, area.height - at * rows);
    return {
      area: { ...area, row: area.row + at * rows, height },
      bytes: 3 * ACTION_BYTES + height * area.width * CELL_BYTES,
    };
  });
}

function append(into: RawCells, { values, formulas, valueTypes }: RawCells): void {
  values.forEach((row, at) => {
    into.values.push(row);
    into.formulas.push(formulas[at]);
    into.valueTypes.push(valueTypes[at]);
  });
}

/** Text that starts with "=" comes as a formula too, but equals its own value. */
export function formulaAt(
  { values, formulas }: RawCells,
  row: number,
  column: number,
): string | null {
  const formula = formulas[row][column];
  const isFormula = typeof formula === "string" && formula.startsWith("=");
  return isFormula && formula !== values[row][column] ? formula : null;
}

export function toCells(area: SheetArea, raw: RawCells): Cells {
  const stored = (value: RawCells["values"][0][0], row: number, column: number): Stored => {
    const type = raw.valueTypes[row][column];
    if (type === "Error") return { error: String(value) };
    return type === "Empty" ? null : value;
  };
  return {
    area,
    values: raw.values.map((line, row) => line.map((value, column) => stored(value, row, column))),
    formulas: raw.values.map((line, row) => line.map((_, column) => formulaAt(raw, row, column))),
  };
}
