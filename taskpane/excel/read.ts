import type { SheetArea } from "../../src/sheets/address";
import { clip } from "../../src/sheets/clip";
import type { Cells } from "../../src/sheets/workbook";
import { isCalculating, isWaiting, waitUntil } from "./calculation";
import { type RawCells, fetchCells, toCells } from "./fetch-cells";
import type { Context } from "./requests";
import { codeOf } from "./troubles";

const PLACE = "rowIndex,columnIndex,rowCount,columnCount";

function toArea(sheet: string, range: Excel.Range): SheetArea {
  const { rowIndex: row, columnIndex: column, rowCount: height, columnCount: width } = range;
  return { sheet, row, column, height, width };
}

async function locate(context: Context, range: Excel.Range): Promise<SheetArea> {
  range.load(PLACE);
  const sheet = range.worksheet.load("name");
  await context.sync();
  return toArea(sheet.name, range);
}

export async function readNames(context: Context): Promise<{ sheets: string[]; ranges: string[] }> {
  const sheets = context.workbook.worksheets.load("items/name");
  const ranges = context.workbook.names.load("items/name");
  await context.sync();
  return {
    sheets: sheets.items.map(({ name }) => name),
    ranges: ranges.items.map(({ name }) => name),
  };
}

/** The used part of each of these sheets that has one. Formatting alone does not count. */
export async function readUsedAreas(
  context: Context,
  sheets: readonly string[],
): Promise<SheetArea[]> {
  const { worksheets } = context.workbook;
  const ranges = sheets.map((name) =>
    worksheets.getItem(name).getUsedRangeOrNullObject(true).load(PLACE),
  );
  await context.sync();
  return ranges.flatMap((range, at) => (range.isNullObject ? [] : toArea(sheets[at], range)));
}

export async function readNamedArea(
  context: Context,
  name: string,
): Promise<SheetArea | undefined> {
  const item = context.workbook.names.getItemOrNullObject(name);
  await context.sync();
  if (item.isNullObject) return undefined;
  const range = item.getRangeOrNullObject();
  await context.sync();
  return range.isNullObject ? undefined : locate(context, range);
}

export async function readSelection(context: Context): Promise<SheetArea> {
  try {
    return await locate(context, context.workbook.getSelectedRange());
  } catch (thrown) {
    // Several areas, or a chart, are selected.
    if (codeOf(thrown) !== "InvalidSelection") throw thrown;
    return locate(context, context.workbook.getActiveCell());
  }
}

function holdsWaiting({ values, valueTypes }: RawCells): boolean {
  return values.some((line, row) =>
    line.some((value, column) => isWaiting(value, valueTypes[row][column])),
  );
}

/** A cell that is still busy after a minute, perhaps another add-in's, is given as that error. */
export async function readAreas(context: Context, wanted: readonly SheetArea[]): Promise<Cells[]> {
  const sheets = [...new Set(wanted.map(({ sheet }) => sheet))];
  let areas: SheetArea[] = [];
  let raws: RawCells[] = [];
  await waitUntil(async () => !(await isCalculating(context)));
  await waitUntil(async () => {
    // A result that arrives may spill, so the used part is asked for each time.
    const used = new Map((await readUsedAreas(context, sheets)).map((area) => [area.sheet, area]));
    areas = wanted.map((area) => clip(area, used.get(area.sheet)));
    raws = await fetchCells(context, areas);
    return !raws.some(holdsWaiting);
  });
  return areas.map((area, at) => toCells(area, raws[at]));
}
