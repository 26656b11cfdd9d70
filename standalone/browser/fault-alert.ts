import type { Injector } from "@univerjs/core";
import {
  CellAlertManagerService,
  type ICellAlert,
  ICanvasPopupService,
} from "@univerjs/preset-sheets-core";
import type { CellAddress } from "../../src/sheets/address";
import { Grid } from "../univer/grid";

/** How the keys of Univer's own notes on error cells begin. */
const ERROR_NOTE = "SHEET_FORMULA_ALERT";
const WIDTH = 340;
const BELOW = { direction: "vertical", constrainToCanvas: true, noPushMinimumGap: false } as const;

export type Wording = (
  cell: CellAddress,
) => Promise<{ title: string; message: string } | undefined>;

/** Univer opens a cell's note to its right, even over the pane. Near the edge it goes below. */
export function keepNotesInGrid(injector: Injector): void {
  const popups = injector.get(ICanvasPopupService);
  const add = popups.addPopup.bind(popups);
  popups.addPopup = (popup) => {
    const { direction, anchorRect, canvasElement } = popup;
    if (direction !== "horizontal" || !anchorRect) return add(popup);
    const fits = anchorRect.right + WIDTH <= canvasElement.getBoundingClientRect().right;
    return add(fits ? popup : { ...popup, ...BELOW });
  };
}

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
