import { DesktopRibbonService } from "@univerjs/preset-sheets-core";
import { replaceMethod } from "../univer/members";

/**
 * Univer builds, draws and measures its whole toolbar anew for each plugin that adds a menu,
 * which was a quarter of the start. Changes that come together are now drawn once, and none
 * before `ready`: half of the menus are added only when the grid is shown.
 */
export function drawToolbarOnce(ready: () => Promise<void>): void {
  let waiting = false;
  replaceMethod<() => void>(
    DesktopRibbonService.prototype,
    "_updateRibbon",
    (update) =>
      function (this: DesktopRibbonService) {
        if (waiting) return;
        waiting = true;
        setTimeout(async () => {
          await ready();
          waiting = false;
          update.call(this);
        });
      },
  );
}
