import { cpus } from "node:os";
import { againstBaseline } from "./baseline";
import { singleCalls } from "./calls";
import { cemsImport, importFile } from "./cems";
import { commissionCheck } from "./commission";
import { customsImport } from "./customs";
import { firstVisit } from "./first-visit";
import { importLines } from "./import-lines";
import type { Figure } from "./measure";
import { longRanges, printPeak } from "./ranges";
import { againstExcel, recalculation } from "./recalc";
import { sizes } from "./size";
import { importPaste, templateInsertions } from "./templates";

const PARTS: Record<string, () => Figure[] | Promise<Figure[]>> = {
  calls: singleCalls,
  ranges: longRanges,
  lines: importLines,
  size: sizes,
  visit: firstVisit,
  templates: templateInsertions,
  paste: importPaste,
  baseline: againstBaseline,
  cems: cemsImport,
  customs: customsImport,
  commission: commissionCheck,
  recalc: recalculation,
  excel: againstExcel,
};

async function report(asked: string[]): Promise<void> {
  const unknown = asked.find((part) => !(part in PARTS));
  if (unknown)
    throw new Error(`No part "${unknown}". Choose from: ${Object.keys(PARTS).join(", ")}`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
  console.log("| Work | Measured | At most |\n|---|---|---|");
  for (const part of asked.length > 0 ? asked : Object.keys(PARTS)) {
    for (const { work, measured, target } of await PARTS[part]()) {
      const verdict = target ? target.words + (target.met ? "" : " **missed**") : "";
      console.log(`| ${work} | ${measured} | ${verdict} |`);
    }
  }
}

const words = process.argv.slice(2);
// Parts that measure memory run this file again, for a process of their own.
if (words[0] === "peak") printPeak(words[1], words[2]);
else if (words[0] === "import") void importFile(words[1]);
else void report(words);
