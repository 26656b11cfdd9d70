// The only use of @microsoft/office-js-helpers, which is archived: replace it here.
import { Storage, Utilities } from "@microsoft/office-js-helpers";

type Preference = "language" | "view";

/** Browsers can block storage in an add-in's frame. The pane then works but forgets. */
function withStorage(work: (storage: Storage<string>) => string): string | undefined {
  try {
    return work(new Storage<string>("emission-formulas"));
  } catch {
    return undefined;
  }
}

export function recall(preference: Preference): string | undefined {
  return withStorage((storage) => storage.get(preference));
}

export function remember(preference: Preference, value: string): void {
  withStorage((storage) => storage.set(preference, value));
}

/** "EXCEL PC", or "WEB" outside Office. */
export function detectHost(): string {
  return [Utilities.host, Utilities.platform].filter(Boolean).join(" ");
}
