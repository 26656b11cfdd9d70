import { spawnSync } from "node:child_process";

/** One line of the report. */
export interface Figure {
  work: string;
  measured: string;
  /** The target, and whether it is met. */
  target?: { words: string; met: boolean };
}

const ROUNDS = 9;

/** A repeatable stream of numbers from 0 to 1 (Park and Miller's generator). */
export function seeded(): () => number {
  let state = 76;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

export function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** Runs the works in turn, several times, so that both meet the same load. Gives each one's median. */
export function sideBySide(...works: (() => unknown)[]): number[] {
  const times = works.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    works.forEach((work, at) => times[at].push(milliseconds(work)));
  }
  return times.map(median);
}

export function atMost(value: number, limit: number, unit: string): Figure["target"] {
  return { words: `${limit} ${unit}`, met: value <= limit };
}

const PRINT_USAGE = 'process.on("exit",()=>console.log(JSON.stringify(process.resourceUsage())))';

export interface Run {
  seconds: number;
  /** Of all its threads. Other programs on the machine change it little. */
  processorSeconds: number;
  megabytes: number;
}

/** A process of its own, from its start, with its peak memory. */
export function runNode(...words: string[]): Run {
  return runEnding(0, words);
}

/** The same for a process that must end with this status, such as 1 for a refusal. */
export function runEnding(expected: number, words: readonly string[]): Run {
  const command = ["--import", `data:text/javascript,${PRINT_USAGE}`, ...words];
  let output = "";
  const time = milliseconds(() => {
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
    if (status !== expected) throw new Error(`${words.join(" ")} ended with ${status}: ${stderr}`);
    output = stdout;
  });
  const usage: NodeJS.ResourceUsage = JSON.parse(output.trim().split("\n").at(-1) ?? "");
  const processorSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { seconds: time / 1000, processorSeconds, megabytes: usage.maxRSS / 1024 };
}

export function both({ seconds, megabytes }: Run): string {
  return `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
}
