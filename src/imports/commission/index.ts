/** Checks a supplier's copy of the Commission's CBAM communication template for installations. */
import type { Watcher } from "../pace";
import { type Comparison, warnOfDifference } from "./comparison";
import { readFiling } from "./filing";
import { Findings, type Warning } from "./findings";
import { type Recomputed, recompute } from "./recompute";
import { warnOfBalances } from "./warnings/balances";
import { warnOfGaps } from "./warnings/gaps";
import { warnOfIdentity } from "./warnings/identity";
import { warnOfImplausible } from "./warnings/plausibility";

export interface Check extends Recomputed {
  /** What an importer takes from the file: the total and the products. */
  headlines: Comparison[];
  /** The stored results on the way to them. */
  workings: Comparison[];
  warnings: Warning[];
}

/** Rejects with a FileError only if the file cannot be read. Bad inputs become warnings. */
export async function checkWorkbook(bytes: Uint8Array, watcher: Watcher = {}): Promise<Check> {
  const findings = new Findings();
  const recomputed = recompute(await readFiling(bytes, watcher), findings);
  const { emissions, processes, precursors, products } = recomputed;
  const headlines = [
    emissions.direct,
    ...products.flatMap(({ figures }) => Object.values(figures)),
  ];
  const workings = [emissions, ...processes, ...precursors].flatMap((each) => each.comparisons);
  for (const comparison of [...headlines, ...workings]) warnOfDifference(comparison, findings);
  for (const warn of [warnOfBalances, warnOfGaps, warnOfImplausible, warnOfIdentity]) {
    warn(recomputed, findings);
  }
  return { ...recomputed, headlines, workings, warnings: findings.warnings };
}
