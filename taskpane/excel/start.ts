import type { Language, Text } from "../../src/core";
import { DATES_FROM_1904, countsFrom1904 } from "./date-system";
import { excelWorkbook } from "./workbook";

/** Whether Office's theme is dark, where Office tells. Its colours are all that older builds give. */
function isDark(): boolean | undefined {
  try {
    const red = Office.context.officeTheme.bodyBackgroundColor.slice(1, 3);
    return parseInt(red, 16) < 0x80;
  } catch {
    // Where Excel has no theme to give, office.js gives none or throws.
    return undefined;
  }
}

/** Shows the pane on the workbook that Excel has open. */
export async function startPane(
  notify: (text: Text) => void,
  onLanguage: (language: Language) => void,
): Promise<void> {
  const workbook = excelWorkbook(notify);
  // For the developer tools' console, and for tests of the production build.
  Object.assign(window, { emissionFormulas: { workbook } });
  // The add-in often starts while its first formula is being typed.
  Excel.run({ delayForCellEdit: true }, countsFrom1904).then(
    (shifted) => shifted && notify(DATES_FROM_1904),
    (error: unknown) => console.warn("The workbook's date system is not known.", error),
  );
  const { mountPane } = await import(/* webpackChunkName: "view" */ "../mount");
  const container = document.getElementById("pane") ?? document.body;
  mountPane(container, {
    workbook,
    locale: Office.context.displayLanguage,
    dark: isDark(),
    onLanguage,
  });
}
