/** The built command on a supplier's CBAM workbook, from starting Node to the last result. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkWorkbook } from "../src/imports/commission";
import { readEstimate } from "../src/imports/suppliers/fill";
import { matchLots } from "../src/imports/suppliers/match";
import { type Supplier, supplierOf } from "../src/imports/suppliers/offers";
import { reviewOf } from "../src/imports/suppliers/review";
import { columnName } from "../src/sheets/address";
import { importCost } from "../src/standards/cbam/definitive/templates/import-cost";
import { openHeadless } from "../standalone/univer/headless";
import { supplierFile } from "../test/support/supplier-file";
import { samplesIn } from "../test/support/samples";
import { type Figure, atMost, milliseconds } from "./measure";

/** The Commission's file has about 52,000 formulas, in all its sheets together. */
const FORMULAS = { rows: 650, columns: 20, sheets: ["lists", "D", "E", "S"] };
/** Right of every input in those sheets. */
const FIRST_FREE_COLUMN = 37;

function paddedFile(): Promise<Uint8Array> {
  const { rows, columns, sheets } = FORMULAS;
  const padding = Array.from({ length: rows * columns }, (_, at) => {
    const row = 1 + Math.floor(at / columns);
    const formula = `IF(L${row}="","",SUM(L${row}:M${row}))`;
    return [columnName(FIRST_FREE_COLUMN + (at % columns)) + row, { formula, formulaResult: at }];
  });
  return supplierFile(Object.fromEntries(sheets.map((id) => [id, Object.fromEntries(padding)])));
}

function slowest(work: string, paths: readonly string[]): Figure {
  const times = paths.map((path) =>
    milliseconds(() =>
      execFileSync(process.execPath, ["dist/cli/main.cjs", "cbam-check", path, "--json"]),
    ),
  );
  const seconds = Math.max(...times) / 1000;
  return { work, measured: `${seconds.toFixed(1)} s`, target: atMost(seconds, 3, "s") };
}

/** Lines of 500 suppliers against the workbooks of 20, from reading the sheet's cells to the review. */
async function matching(): Promise<Figure> {
  const name = (at: number): string =>
    `${(at * 7919 + 1e6).toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[+digit])} Steel`;
  const suppliers: Supplier[] = [];
  for (let at = 0; at < 20; at++)
    suppliers.push(
      supplierOf(`${at}.xlsx`, await checkWorkbook(await supplierFile({ A: { I20: name(at) } }))),
    );
  const times: number[] = [];
  for (const length of [5000, 50_000]) {
    const line = { date: "2026-03-02", code: "7208 10 00", origin: "China", mass: 1 };
    const imports = Array.from({ length }, (_, at) => ({ ...line, supplier: name(at % 500) }));
    const workbook = await openHeadless(importCost.build({ inputs: { imports } }));
    await workbook.usedAreas();
    const start = process.cpuUsage();
    const { estimate } = await readEstimate(workbook);
    reviewOf(matchLots(estimate?.lines.lots ?? [], suppliers), suppliers, {});
    times.push(process.cpuUsage(start).user / 1000);
    workbook.dispose();
  }
  return {
    work: "Matching 20 workbooks to 50,000 import lines, against 5,000",
    measured: `${(times[1] / 1000).toFixed(1)} s, ${(times[1] / times[0]).toFixed(1)} times`,
    target: atMost(times[1] / times[0], 12, "times"),
  };
}

export async function commissionCheck(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), "commission-"));
  try {
    const made = join(folder, "supplier.xlsx");
    writeFileSync(made, await paddedFile());
    const figures = [
      await matching(),
      slowest("`cbam-check` on a made-up workbook with 52,000 formulas", [made]),
    ];
    const work = "… on the slowest of the Commission's examples";
    const examples = samplesIn("commission");
    if (!examples) return [...figures, { work, measured: "not present" }];
    const names = readdirSync(examples).filter((name) => name.endsWith(".xlsx"));
    return [
      ...figures,
      slowest(
        work,
        names.map((name) => join(examples, name)),
      ),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
