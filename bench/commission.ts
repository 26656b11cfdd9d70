/** The built command on a supplier's CBAM workbook, from starting Node to the last result. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { columnName } from "../src/sheets/address";
import { supplierFile } from "../test/support/supplier-file";
import { type Figure, atMost, milliseconds } from "./measure";

const EXAMPLES = "../shared/samples/commission";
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

export async function commissionCheck(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), "commission-"));
  try {
    const made = join(folder, "supplier.xlsx");
    writeFileSync(made, await paddedFile());
    const figures = [slowest("`cbam-check` on a made-up workbook with 52,000 formulas", [made])];
    const work = "… on the slowest of the Commission's examples";
    if (!existsSync(EXAMPLES)) return [...figures, { work, measured: "not present" }];
    const names = readdirSync(EXAMPLES).filter((name) => name.endsWith(".xlsx"));
    return [
      ...figures,
      slowest(
        work,
        names.map((name) => join(EXAMPLES, name)),
      ),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
