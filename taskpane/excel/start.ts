import type { Language, Text } from "../../src/core";
import { mountPane } from "../mount";
import { DATES_FROM_1904, countsFrom1904 } from "./date-system";
import { excelWorkbook } from "./workbook";

/** Whether Office's theme is dark, where Office tells. Older builds give its colours only. */
function isDark(): boolean | undefined {
  const theme = Office.context.officeTheme as Partial<Office.OfficeTheme> | undefined;
  const background = /^#([\da-f]{2})[\da-f]{4}$/i.exec(theme?.bodyBackgroundColor ?? "");
  return theme?.isDarkTheme ?? (background ? parseInt(background[1], 16) < 0x80 : undefined);
}

/** Shows the pane on the workbook that Excel has open. */
export function startPane(
  notify: (text: Text) => void,
  onLanguage: (language: Language) => void,
): void {
  const workbook = excelWorkbook(notify);
  // For the developer tools' console, and for tests of the production build.
  Object.assign(window, { emissionFormulas: { workbook } });
  const container = document.getElementById("pane") ?? document.body;
  mountPane(container, {
    workbook,
    locale: Office.context.displayLanguage,
    dark: isDark(),
    onLanguage,
  });
  // The add-in often starts while its first formula is being typed.
  Excel.run({ delayForCellEdit: true }, countsFrom1904).then(
    (shifted) => shifted && notify(DATES_FROM_1904),
    (error: unknown) => console.warn("The workbook's date system is not known.", error),
  );
}
