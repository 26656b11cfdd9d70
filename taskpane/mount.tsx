import { createRoot } from "react-dom/client";
import { Pane, type PaneHost } from "./pane";

/** Shows the pane in `container`, which it fills. */
export function mountPane(container: HTMLElement, host: PaneHost): void {
  createRoot(container).render(<Pane {...host} />);
}
