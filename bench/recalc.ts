/** The built `recalc` on users' workbooks, in processor time from starting Node to the written file. */
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isErrorCell } from "../src/core";
import { recalculate } from "../standalone/recalc/recalculate";
import { rawXlsx } from "../test/support/raw-xlsx";
import { samplesIn } from "../test/support/samples";
import { type Figure, type Run, atMost, both, runNode, seeded } from "./measure";

/** With five formulas a row, about as many as the Commission's workbook has. */
const USUAL_ROWS = 10_000;
const FUELS = ["natural gas", "diesel", "anthracite"];

/** A ledger of deliveries, with look-ups, a running total and sums over whole columns. */
function ledger(rows: number): Uint8Array {
  const random = seeded();
  const cells = Array.from({ length: rows }, (_, at) => {
    const row = at + 1;
    const formula = (column: string, text: string): string =>
      `<c r="${column}${row}"><f>${text}</f></c>`;
    return [
      `<c r="A${row}"><v>${Math.floor(at / 10)}</v></c>`,
      `<c r="B${row}" t="inlineStr"><is><t>${FUELS[at % FUELS.length]}</t></is></c>`,
      `<c r="C${row}"><v>${(100 * random()).toFixed(2)}</v></c>`,
      formula("D", `_xldudf_CN_FUEL_CO2(C${row},B${row})`),
      formula("E", at > 0 ? `E${at}+D${row}` : "D1"),
      formula("F", `SUMIF(A:A,A${row},D:D)`),
      formula("G", `VLOOKUP(A${row},A:C,3,FALSE)`),
      formula("H", `IF(F${row}=0,"",ROUND(D${row}/F${row},4))`),
    ];
  });
  return rawXlsx(cells.flat());
}

function growth(work: string, [usual, tenfold]: Run[]): Figure[] {
  const times = [tenfold.seconds / usual.seconds, tenfold.megabytes / usual.megabytes];
  return [
    { work: `${work}, 50,000 formulas`, measured: both(usual) },
    {
      work: "… 500,000 formulas",
      measured: `${both(tenfold)}: ${times.map((each) => `${each.toFixed(1)} ×`).join(" and ")}`,
      target: atMost(Math.max(...times), 12, "×"),
    },
  ];
}

export function recalculation(): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), "recalc-"));
  const run = (input: string, output: string, ...flags: string[]): Run => {
    const made = runNode(
      "dist/cli/main.cjs",
      "recalc",
      input,
      "-o",
      join(folder, output),
      ...flags,
    );
    return { ...made, seconds: made.processorSeconds };
  };
  const copy = (input: string): Run => run(input, "copy.xlsx", "--values", "--keep-stored");
  try {
    const runs = [USUAL_ROWS, 10 * USUAL_ROWS].map((rows) => {
      writeFileSync(join(folder, "ledger.xlsx"), ledger(rows));
      return [run(join(folder, "ledger.xlsx"), "saved.xlsx"), copy(join(folder, "saved.xlsx"))];
    });
    const figures = [
      ...growth(
        "`recalc -o` on a ledger",
        runs.map(([calculated]) => calculated),
      ),
      ...growth(
        "`--values --keep-stored` on it",
        runs.map(([, copied]) => copied),
      ),
    ];
    const work = "`--values --keep-stored` on the Commission's cement example";
    const examples = samplesIn("commission");
    if (!examples) return [...figures, { work, measured: "not present" }];
    const cement = join(examples, "cement.xlsx");
    const copied = copy(cement);
    return [
      ...figures,
      { work, measured: both(copied), target: atMost(copied.seconds, 15, "s") },
      { work: "… recalculated in full", measured: both(run(cement, "saved.xlsx")) },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function againstExcel(): Promise<Figure[]> {
  const work = "Excel's values that `recalc` contradicts, its errors aside";
  const folder = samplesIn("excel-results");
  if (!folder) return [{ work, measured: "not present" }];
  let [all, contradicted, kept, slowest] = [0, 0, 0, 0];
  for (const name of readdirSync(folder).filter((each) => each.endsWith(".xlsx"))) {
    const start = performance.now();
    const { formulas, differences, errors } = await recalculate(readFileSync(join(folder, name)));
    slowest = Math.max(slowest, (performance.now() - start) / 1000);
    all += formulas;
    contradicted += differences.filter(({ stored }) => !isErrorCell(stored)).length;
    kept += errors.filter((error) => error.kept).length;
  }
  const share = (100 * kept) / all;
  return [
    { work, measured: `${contradicted}`, target: atMost(contradicted, 10, "values") },
    {
      work: "Formulas kept",
      measured: `${kept} of ${all}, ${share.toFixed(1)} %`,
      target: atMost(share, 5, "%"),
    },
    {
      work: "The slowest file",
      measured: `${slowest.toFixed(1)} s`,
      target: atMost(slowest, 20, "s"),
    },
  ];
}
