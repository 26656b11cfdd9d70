import { createRoot } from "react-dom/client";
import type { Language } from "../src/core";
import type { Workbook } from "../src/sheets/workbook";
import { Pane } from "./pane";

export interface PaneHost {
  workbook: Workbook;
  /** Office's display language, or the browser's. A language the user chose overrides it. */
  locale: string;
  /** Office's own theme, where it tells; otherwise the pane follows the system. */
  dark?: boolean;
  /** Called at the start and on each switch, so that cells word their errors likewise. */
  onLanguage?: (language: Language) => void;
}

/** Shows the pane in `container`, which it fills. */
export function mountPane(container: HTMLElement, host: PaneHost): void {
  createRoot(container).render(<Pane {...host} />);
}
