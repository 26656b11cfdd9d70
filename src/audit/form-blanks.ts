/** Forms in an Excel that hands an empty cell to a function as 0: finding that out, and the cure. */
import { findFunction, loadTemplates } from "../catalogue";
import type { CellAddress } from "../sheets/address";
import { guardBlanks } from "../sheets/blanks";
import type { Probe } from "../sheets/form";
import { tokenise } from "../sheets/formula";
import { freeSheetName } from "../sheets/free-names";
import { Grid } from "../sheets/read-back/grid";
import { probeFails } from "../sheets/read-back/probe";
import { titled } from "../sheets/read-back/titles";
import type { Destination } from "../sheets/template";
import type { Cells, Edit, Workbook } from "../sheets/workbook";
import { valueAt } from "./cells";
import { withDottedNames } from "./repairs";
import type { Scan } from "./scan";

const sendsZero = new WeakMap<Workbook, boolean>();
const warnings = new WeakMap<Workbook, () => void>();

/** A form that is added is guarded, but the user's own formulas are not: they must be told. */
export function whenProbeFails(workbook: Workbook, warn: () => void): void {
  warnings.set(workbook, warn);
}

/** Tries a form's probe on a scratch sheet. Where the call fails, the form will say so itself. */
async function tryProbe(
  workbook: Workbook,
  [call, expected]: Probe,
  taken: readonly string[],
): Promise<void> {
  const sheet = freeSheetName("Self-check", taken);
  const formula = `=${call.replaceAll("[!blank]", "B1")}`;
  await workbook.addBook({ sheets: [{ name: sheet, rows: [[{ formula }]] }] });
  try {
    const [cells] = await workbook.read([{ sheet, row: 0, column: 0, height: 1, width: 1 }]);
    const got = valueAt(cells, 0, 0);
    if (typeof got === "number") sendsZero.set(workbook, probeFails(got, expected));
    if (sendsZero.get(workbook)) warnings.get(workbook)?.();
  } finally {
    await workbook.removeSheet(sheet);
  }
}

/** How the form with this id must be built to go into a workbook. */
export async function destinationOf(workbook: Workbook, id: string): Promise<Destination> {
  const taken = await workbook.names();
  if (workbook.host === "excel" && !sendsZero.has(workbook)) {
    const probe = (await loadTemplates()).find((form) => form.id === id)?.probe;
    if (probe) await tryProbe(workbook, probe, taken.sheets);
  }
  return { taken, guardBlanks: sendsZero.get(workbook) };
}

/** A user's own formula on a form's sheet may also call Excel's dotted functions. */
function guarded(formula: string): string {
  return guardBlanks(withDottedNames(formula), (name) => findFunction(name) !== undefined);
}

/** One edit for each run of cells down a column, since Excel is slow over many small ones. */
function guardingEdits({ area, formulas }: Cells): Edit[] {
  const edits: Edit[] = [];
  for (let across = 0; across < area.width; across++) {
    let run: Edit | undefined;
    formulas.forEach((line, down) => {
      const from = line[across];
      const formula = from && guarded(from);
      if (!formula || formula === from) return void (run = undefined);
      const at = { sheet: area.sheet, row: area.row + down, column: area.column + across };
      if (!run) edits.push((run = { at, contents: [] }));
      run.contents.push([{ formula }]);
    });
  }
  return edits;
}

/** Guards every call on the sheets of the workbook's forms, all or none, and gives their number. */
export async function guardForms(workbook: Workbook): Promise<number> {
  const { findForms } = await import("../sheets/read-back");
  const sheets = await workbook.read(await workbook.usedAreas());
  const forms = (await findForms(sheets, await loadTemplates())).filter(({ layout }) => layout);
  const edits = sheets
    .filter(
      (cells) =>
        titled(new Grid(cells)).copy ||
        forms.some(({ sheets }) => sheets.includes(cells.area.sheet)),
    )
    .flatMap(guardingEdits);
  await workbook.write(edits);
  return edits.reduce((count, { contents }) => count + contents.length, 0);
}

/** The sheets of forms that rely on their probe, and the probes that fail. */
export function unguardedForms({ formulas, cellsOf }: Scan): {
  sheets: Set<string>;
  failing: CellAddress[];
} {
  const all = [...new Set(formulas.map(({ cell }) => cell.sheet))].flatMap((name) => {
    const cells = cellsOf(name);
    return cells ? titled(new Grid(cells)) : [];
  });
  const [sheets, failing] = [new Set<string>(), [] as CellAddress[]];
  for (const { grid, copy } of all.filter(({ isStart }) => isStart)) {
    const probe = formulas.find(
      ({ cell, formula }) =>
        cell.sheet === grid.name &&
        tokenise(formula).some(({ text }) => /^blank(_\d+)?$/i.test(text)) &&
        guarded(formula) !== withDottedNames(formula),
    );
    if (!probe) continue;
    for (const sheet of all) if (sheet.copy === copy) sheets.add(sheet.grid.name);
    if (probeFails(probe.value, grid.value(probe.cell.row + 1, probe.cell.column)))
      failing.push(probe.cell);
  }
  return { sheets, failing };
}
