import type { Progress } from "../sheets/workbook";

/** How a host follows long work. */
export interface Watcher {
  progress?: Progress;
  signal?: AbortSignal;
}

/** Awaited between small steps of long work. It throws the signal's reason once cancelled. */
export type Pause = (done?: number) => Promise<void>;

const LONGEST_STRETCH_MS = 50;

/** A message, unlike a timer, is not slowed down in a hidden page. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

export function pacer({ progress, signal }: Watcher): Pause {
  let since = Date.now();
  return async (done) => {
    if (Date.now() - since > LONGEST_STRETCH_MS) {
      if (done !== undefined) progress?.(done);
      await nextTurn();
      since = Date.now();
    }
    signal?.throwIfAborted();
  };
}

const ROWS_BETWEEN_PAUSES = 20_000;

export async function eachRow(
  rows: number,
  pause: Pause,
  visit: (row: number) => void,
): Promise<void> {
  for (let from = 0; from < rows; from += ROWS_BETWEEN_PAUSES) {
    const to = Math.min(from + ROWS_BETWEEN_PAUSES, rows);
    for (let row = from; row < to; row++) visit(row);
    await pause();
  }
}
