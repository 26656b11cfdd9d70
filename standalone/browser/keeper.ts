import { type Kept, type Ticket, type Work, keep, listKept } from "./store";

export type Keeping = "keeping" | "kept" | "failed";

/** Gathers a burst of changes into one write. */
const QUIET_MS = 400;
/** In the tab's own storage, so that each tab comes back to its own workbook. */
const TAB_KEY = "emission-formulas.workbook";

/** What this tab had open; in a new tab, what was changed last. */
export async function lastKept(): Promise<Kept | undefined> {
  const all = await listKept();
  const mine = sessionStorage.getItem(TAB_KEY);
  return mine === null ? all[0] : all.find(({ id }) => id === mine);
}

/** Keeps the open workbook in the browser's storage, shortly after each change. */
export class Keeper {
  private ticket?: Ticket;
  private unkept = false;
  private timer?: number;
  private writing: Promise<void> = Promise.resolve();
  private writes = 0;

  constructor(
    private readonly current: () => Work,
    /** `forked`: another tab had changed it, so it is now kept as a copy. */
    private readonly report: (keeping: Keeping, forked?: boolean) => void,
  ) {
    document.addEventListener("visibilitychange", () => void this.flush());
    window.addEventListener("beforeunload", (event) => {
      if (!this.unkept && this.writes === 0) return;
      void this.flush();
      event.preventDefault();
    });
  }

  /** Another workbook is open now: a kept one, or one that gets its place on its first change. */
  follow(ticket: Ticket | undefined): void {
    clearTimeout(this.timer);
    this.unkept = false;
    this.hold(ticket);
  }

  holds(id: string): boolean {
    return this.ticket?.id === id;
  }

  changed(): void {
    if (!this.unkept) this.report("keeping");
    this.unkept = true;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.flush(), QUIET_MS);
  }

  /** Writes now. False if changes are left that could not be kept. */
  async flush(): Promise<boolean> {
    this.writes++;
    await (this.writing = this.writing.then(() => this.write()));
    this.writes--;
    return !this.unkept;
  }

  private async write(): Promise<void> {
    if (!this.unkept) return;
    this.unkept = false;
    try {
      const before = this.ticket;
      const after = await keep(this.current(), before);
      this.hold(after);
      this.report(this.unkept ? "keeping" : "kept", before && before.id !== after.id);
    } catch {
      this.unkept = true;
      this.report("failed");
    }
  }

  private hold(ticket: Ticket | undefined): void {
    this.ticket = ticket;
    try {
      sessionStorage.setItem(TAB_KEY, ticket?.id ?? "");
    } catch {
      // With storage switched off, the first write fails too, and says so.
    }
  }
}
