import { Worker } from "node:worker_threads";

const BEAT = `
const { line, ms } = require("node:worker_threads").workerData;
setInterval(() => require("node:fs").writeSync(2, line + "\\n"), ms);
`;
const EVERY_MS = 30_000;

/**
 * Repeats a line on standard error until `work` ends. It comes from a thread of its own, since
 * the engine can hold this one for minutes.
 */
export async function withHeartbeat<T>(line: string, work: () => Promise<T>): Promise<T> {
  const worker = new Worker(BEAT, { eval: true, workerData: { line, ms: EVERY_MS } });
  // A closed standard error must not end the work.
  worker.on("error", () => undefined);
  try {
    return await work();
  } finally {
    await worker.terminate();
  }
}
