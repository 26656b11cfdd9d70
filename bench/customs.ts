/** A broker's export through the command line, each run in a process of its own. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Figure, type Run, runEnding, seeded } from "./measure";

const LINES = 50_000;
const SUPPLIERS = 40;
const HEADER =
  "Registriernummer;Position;Status;Annahmedatum;Überlassungsdatum;EORI Einführer;Lieferant;Codenummer;Versendungsland;Ursprungsland;Verfahrenscode;Rohmasse (kg);Eigenmasse (kg)";
const COVERED = [
  "72083900900",
  "72104900900",
  "73181588900",
  "73269098900",
  "76042100900",
  "76169990990",
];
const OTHERS = ["84818081900", "39269097900", "85369010000", "09011100000"];

/** `share` of the lines are CBAM goods. */
function brokersExport(count: number, share: number): string {
  const random = seeded();
  const upTo = (most: number): number => 1 + Math.floor(random() * most);
  const pick = (list: readonly string[]): string => list[upTo(list.length) - 1];
  const lines = Array.from({ length: count }, (_, row) => {
    const [day, origin] = [`${upTo(28)}.${upTo(12)}.2026`, pick(["CN", "IN", "TR", "KR"])];
    const mass = `${upTo(24)}.${99 + upTo(900)},${upTo(9)}0`;
    const item = [
      `26DE${String(row >> 2).padStart(14, "0")}`,
      (row % 4) + 1,
      "überlassen",
      day,
      day,
    ];
    const goods = [
      `Werk ${upTo(SUPPLIERS)}`,
      pick(random() < share ? COVERED : OTHERS),
      origin,
      origin,
    ];
    return [...item, "DE000000000000001", ...goods, "4000", mass, mass].join(";");
  });
  return [HEADER, ...lines, ""].join("\r\n");
}

function figure(work: string, run: Run, seconds?: number): Figure {
  const measured = `${run.seconds.toFixed(1)} s (processor ${run.processorSeconds.toFixed(1)} s), ${run.megabytes.toFixed(0)} MB`;
  const met = run.seconds < (seconds ?? Infinity) && run.megabytes < 1000;
  return { work, measured, target: seconds ? { words: `${seconds} s, 1000 MB`, met } : undefined };
}

function growth(work: string, long: Run, short: Run): Figure {
  const ratio = long.processorSeconds / short.processorSeconds;
  return { work, measured: `${ratio.toFixed(1)} ×`, target: { words: "10 ×", met: ratio <= 10 } };
}

export function customsImport(): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), "customs-"));
  const run = (count: number, share: number, ...flags: string[]): Run => {
    const path = join(folder, "export.csv");
    writeFileSync(path, brokersExport(count, share));
    return runEnding(count > LINES ? 1 : 0, [
      "dist/cli/main.cjs",
      "customs",
      path,
      "--assumed-price",
      "80",
      ...flags,
    ]);
  };
  try {
    const output = ["-o", join(folder, "out.xlsx")];
    const [json, shortJson] = [LINES, LINES / 10].map((count) => run(count, 1, "--json"));
    const [book, shortBook] = [LINES, LINES / 10].map((count) => run(count, 1, ...output));
    return [
      figure("`customs --json`, 50,000 lines that all count", json, 3),
      figure("… 5,000 lines", shortJson),
      growth("… processor time from 5,000 to 50,000", json, shortJson),
      figure("`customs -o`, 50,000 lines that all count", book, 20),
      figure("… 5,000 lines", shortBook),
      growth("… processor time from 5,000 to 50,000", book, shortBook),
      figure("… 50,000 lines, nine in ten of other goods", run(LINES, 0.1, ...output), 20),
      figure("Refusing a workbook of 50,001 lines", run(LINES + 1, 1, ...output), 3),
      figure("Refusing an export of 1,000,000 rows", run(20 * LINES, 1, "--json"), 3),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
