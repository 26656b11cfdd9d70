import { DesktopRibbonService } from "@univerjs/preset-sheets-core";
import { replaceMethod } from "../univer/members";

/**
 * Univer builds, draws and measures its whole toolbar anew for each plugin that adds a menu,
 * which was a quarter of the start. Changes that come together are now drawn once.
 */
export function drawToolbarOnce(): void {
  let waiting: ReturnType<typeof setTimeout> | undefined;
  replaceMethod<() => void>(
    DesktopRibbonService.prototype,
    "_updateRibbon",
    (update) =>
      function (this: DesktopRibbonService) {
        clearTimeout(waiting);
        waiting = setTimeout(() => update.call(this));
      },
  );
}
