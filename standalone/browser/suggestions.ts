import {
  DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY,
  DOCS_NORMAL_EDITOR_UNIT_ID_KEY,
  type ICommandService,
} from "@univerjs/core";
import { KeyCode } from "@univerjs/preset-sheets-core";

/** Each exists only while its editor shows the list of functions. */
const LIST_COMMANDS = [DOCS_NORMAL_EDITOR_UNIT_ID_KEY, DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY].map(
  (editor) => `sheet.formula-embedding-editor.search_function.${editor}`,
);
const ENDS_A_NAME = /^[(),:+\-*/^&=<>"]$/;

/**
 * Univer updates its list of functions only when typing pauses. After a quick "(1,2)", Enter
 * would take an entry of the old list instead of entering the formula.
 */
export function closeStaleSuggestions(commands: ICommandService): void {
  function close({ key }: KeyboardEvent): void {
    const open = ENDS_A_NAME.test(key) && LIST_COMMANDS.find((id) => commands.hasCommand(id));
    if (open) commands.syncExecuteCommand(open, { keyCode: KeyCode.ESC });
  }
  window.addEventListener("keydown", close, { capture: true });
}
