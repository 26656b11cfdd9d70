/** Long ranges against Formula.js's SUMPRODUCT, and how time and memory grow. */
import { execFileSync } from "node:child_process";
import { SUMPRODUCT } from "@formulajs/formulajs";
import { SECONDS_PER_DAY, showTime } from "../src/core";
import { call } from "./library";
import { type Figure, atMost, milliseconds, seeded, sideBySide } from "./measure";

const YEAR = 525_600;
const WHOLE_COLUMN = 1_048_576;
const NEW_YEAR_2026 = 46_023;

function column<T>(length: number, make: (row: number) => T): T[][] {
  return Array.from({ length }, (_, row) => [make(row)]);
}

/** Each work makes its inputs, then gives the call to measure and the numeric ranges it reads. */
const WORKS = {
  "CBAM.CEMS"(rows: number) {
    const random = seeded();
    const ranges = [
      column(rows, () => 150 + random() * 100),
      column(rows, () => 1e3 + random() * 1e3),
    ];
    return { ranges, limit: 1.5, run: () => call("CBAM.CEMS", ranges[0], ranges[1]) };
  },
  "HJ.HOURLY, times as serials"(rows: number) {
    const random = seeded();
    const ranges = [
      column(rows, (row) => NEW_YEAR_2026 + row / 1440),
      column(rows, () => random() * 80),
    ];
    return { ranges, limit: 10, run: () => call("HJ.HOURLY", ranges[0], ranges[1]) };
  },
  "HJ.HOURLY, times as text"(rows: number) {
    const { ranges } = this["HJ.HOURLY, times as serials"](rows);
    const times = column(rows, (row) => showTime(NEW_YEAR_2026 * SECONDS_PER_DAY + row * 60));
    return { ranges, limit: undefined, run: () => call("HJ.HOURLY", times, ranges[1]) };
  },
};
type Work = keyof typeof WORKS;

/** In a process of its own, since a peak never falls: prints the peak above the inputs', in MB. */
export function printPeak(work: string, rows: string): void {
  const { run } = WORKS[work as Work](Number(rows));
  globalThis.gc?.();
  const before = process.memoryUsage.rss();
  run();
  console.log((process.resourceUsage().maxRSS * 1024 - before) / 2 ** 20);
}

function peak(work: Work, rows: number): number {
  const words = ["--expose-gc", __filename, "peak", work, String(rows)];
  return Number(execFileSync(process.execPath, words, { encoding: "utf8" }));
}

function measure(work: Work): Figure[] {
  const [year, tenth] = [WORKS[work](YEAR), WORKS[work](YEAR / 10)];
  const [ours, theirs, small] = sideBySide(year.run, () => SUMPRODUCT(...year.ranges), tenth.run);
  const ratio = ours / theirs;
  const [low, high] = [peak(work, YEAR / 10), peak(work, YEAR)];
  return [
    {
      work: `${work}, 525,600 rows`,
      measured: `${ratio.toFixed(2)} × SUMPRODUCT (${ours.toFixed(0)} ms against ${theirs.toFixed(0)} ms)`,
      target: year.limit === undefined ? undefined : atMost(ratio, year.limit, "×"),
    },
    {
      work: "… against 52,560 rows",
      measured: `${(ours / small).toFixed(1)} × the time; peak ${high.toFixed(0)} MB against ${low.toFixed(0)} MB`,
      target: atMost(high, 300, "MB"),
    },
  ];
}

export function longRanges(): Figure[] {
  const sparse = column(WHOLE_COLUMN, (row) => (row < 8760 ? 200 : null));
  const whole = milliseconds(() => call("CBAM.CEMS", sparse, sparse));
  return [
    ...(Object.keys(WORKS) as Work[]).flatMap(measure),
    { work: "CBAM.CEMS on whole columns, 8,760 rows filled", measured: `${whole.toFixed(0)} ms` },
  ];
}
