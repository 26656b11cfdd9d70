import type { Injector } from "@univerjs/core";
import { CellAlertManagerService, type ICellAlert } from "@univerjs/preset-sheets-core";
import type { CellAddress } from "../../src/sheets/address";
import { Grid } from "../univer/grid";

/** How the keys of Univer's own notes on error cells begin. */
const ERROR_NOTE = "SHEET_FORMULA_ALERT";
const WIDTH = 340;

export type Wording = (
  cell: CellAddress,
) => Promise<{ title: string; message: string } | undefined>;

/** Puts our message in place of Univer's general note beside a selected error cell. */
export function showFaults(injector: Injector, word: Wording): void {
  const alerts = injector.get(CellAlertManagerService);
  const grid = new Grid(injector);
  const seen = new WeakSet<ICellAlert>();

  async function reword(alert: ICellAlert): Promise<void> {
    const { subUnitId, row, col: column } = alert.location;
    const sheet = grid.book.getSheetBySheetId(subUnitId)?.getName();
    const wording = sheet && (await word({ sheet, row, column }));
    if (!wording || alerts.currentAlert.get(alert.key)?.alert !== alert) return;
    const ours = { ...alert, ...wording, width: WIDTH };
    seen.add(ours);
    alerts.showAlert(ours);
  }

  alerts.currentAlert$.subscribe((shown) => {
    for (const [key, { alert }] of shown) {
      if (!key.startsWith(ERROR_NOTE) || seen.has(alert)) continue;
      seen.add(alert);
      // It fails only if the sheet has gone meanwhile, and the note with it.
      reword(alert).catch(() => undefined);
    }
  });
}
