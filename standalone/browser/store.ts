/** Workbooks kept in this browser, so that a reload or a crash loses nothing. */
import { createStore, del, entries, update } from "idb-keyval";
import { LOSSES, type Loss } from "../../src/files/losses";
import type { Snapshot } from "../univer/snapshot";

/** Raise it only together with code that still opens the earlier formats. */
const FORMAT = 1;

export interface Work {
  name: string;
  /** What the file that it came from had, and it has not. */
  losses: Loss[];
  snapshot: Snapshot;
}

/** Which state of which kept workbook a tab last read or wrote. */
export interface Ticket {
  id: string;
  revision: number;
}

/** A kept workbook as listed. */
export interface Kept extends Ticket {
  name: string;
  /** Milliseconds since 1970. */
  keptAt: number;
  /** Undefined if it is damaged or from a later release. It is then never written to. */
  read(): Work | undefined;
}

/** As stored. The snapshot is JSON text, which is listed without being parsed. */
interface Entry {
  format: number;
  revision: number;
  name: string;
  keptAt: number;
  losses: Loss[];
  snapshot: string;
}

const store = createStore("emission-formulas", "workbooks");

/** The latest first. */
export async function listKept(): Promise<Kept[]> {
  const stored = await entries<string, Partial<Entry> | null>(store);
  return stored
    .map(([id, entry]) => ({
      id,
      revision: Number(entry?.revision),
      name: String(entry?.name ?? "?"),
      keptAt: Number(entry?.keptAt) || 0,
      read: () => readEntry(entry as Entry),
    }))
    .sort((a, b) => b.keptAt - a.keptAt);
}

function readEntry(entry: Entry): Work | undefined {
  try {
    if (entry.format !== FORMAT) return undefined;
    const snapshot: Required<Snapshot> = JSON.parse(entry.snapshot);
    const { sheetOrder, sheets } = snapshot;
    if (sheetOrder.length === 0 || !sheetOrder.every((id) => sheets[id].name)) return undefined;
    return { name: entry.name, losses: entry.losses.filter((loss) => loss in LOSSES), snapshot };
  } catch {
    return undefined;
  }
}

/**
 * Keeps work in the place of `ticket`. Without one, or if another tab has written there since,
 * it gets a place of its own: no tab ever replaces a state that it has not seen.
 */
export async function keep(work: Work, ticket: Ticket | undefined): Promise<Ticket> {
  const snapshot = JSON.stringify(work.snapshot);
  const entry = { ...work, format: FORMAT, keptAt: Date.now(), snapshot };
  async function writeAfter({ id, revision }: Ticket): Promise<Ticket | undefined> {
    let written: Ticket | undefined;
    const next = (found: Entry | undefined): Entry => {
      if (found !== undefined && (found?.format !== FORMAT || found.revision !== revision))
        return found;
      written = { id, revision: revision + 1 };
      return { ...entry, revision: written.revision };
    };
    await update(id, next, store);
    return written;
  }
  const fresh = { id: crypto.getRandomValues(new Uint32Array(4)).join("-"), revision: 0 };
  return (await writeAfter(ticket ?? fresh)) ?? keep(work, undefined);
}

export function discard(id: string): Promise<void> {
  return del(id, store);
}
