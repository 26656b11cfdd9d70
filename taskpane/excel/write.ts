import type { SheetArea } from "../../src/sheets/address";
import type { Edit } from "../../src/sheets/workbook";
import { type Entry, areaOfRows, entrySteps, toEntry } from "./entries";
import { type RawCells, fetchCells, formulaAt } from "./fetch-cells";
import { ACTION_BYTES, type Context, allOrNothing, inExcel, rangeOf, send } from "./requests";
import { isProtected } from "./troubles";

/** Keeps what the cells held, and puts it back if any part of the writing fails. */
export async function writeEdits(edits: readonly Edit[]): Promise<void> {
  const steps = edits.flatMap(({ at, contents }) =>
    entrySteps(
      at,
      contents.map((row) => row.map(toEntry)),
    ),
  );
  const areas = edits
    .map(({ at, contents }) => areaOfRows(at, contents))
    .filter(({ width }) => width > 0);
  const before = await inExcel(async (context) => {
    await refuseLockedCells(context, areas);
    return (await fetchCells(context, areas)).map(asEntries);
  });
  await allOrNothing(
    (context) => send(context, steps),
    (context) => restore(context, areas, before),
  );
}

/** The unlocked cells of a protected sheet may be written, as a user may type in them. */
async function refuseLockedCells(context: Context, areas: readonly SheetArea[]): Promise<void> {
  const sheets = [...new Set(areas.map(({ sheet }) => sheet))];
  const guards = sheets.map((name) =>
    context.workbook.worksheets.getItem(name).protection.load("protected"),
  );
  await context.sync();
  const guarded = sheets.filter((_, at) => guards[at].protected);
  const locks: Excel.FormatProtection[] = [];
  const steps = areas
    .filter(({ sheet }) => guarded.includes(sheet))
    .map((area) => ({
      bytes: 5 * ACTION_BYTES,
      queue: () => locks.push(rangeOf(context, area).format.protection.load("locked")),
    }));
  await send(context, steps);
  // `locked` is null where only some of the cells are.
  if (locks.some(({ locked }) => locked !== false)) throw isProtected();
}

/** What would enter these cells again. Text is read without its apostrophe, and needs it back. */
function asEntries(raw: RawCells): Entry[][] {
  return raw.formulas.map((line, row) =>
    line.map((constant, column) => {
      const isText = raw.valueTypes[row][column] === "String";
      return formulaAt(raw, row, column) ?? (isText ? toEntry(constant) : constant);
    }),
  );
}

/** Only cells that changed are touched: the others may be the very ones that Excel refuses. */
async function restore(
  context: Context,
  areas: readonly SheetArea[],
  before: Entry[][][],
): Promise<void> {
  const now = (await fetchCells(context, areas)).map(asEntries);
  const steps = areas.flatMap((area, at) => {
    const changed = before[at].map((line, row) =>
      line.map((entry, column) => (entry === now[at][row][column] ? null : entry)),
    );
    return changed.some((line) => line.some((entry) => entry !== null))
      ? entrySteps(area, changed)
      : [];
  });
  await send(context, steps);
}
