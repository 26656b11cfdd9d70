/** The columns of a table as tools/csv-loader.cjs packs them. Every cell comes back as written. */

/** A long column, as runs of equal cells. Each character of `picks` and `lengths` is one number. */
interface Runs {
  /** The distinct cells, joined by tabs. */
  values: string;
  picks: string;
  lengths: string;
}

/** A published total: two other columns added, and what it differs by in its last decimal place. */
interface Total {
  parts: readonly [string, string];
  decimals: number;
  rest: Runs;
}

/** A CSV file by columns. A short column is its cells, joined by tabs. */
export type TableData = Readonly<Record<string, string | Runs | Total>>;

/** The character that stands for the number 0. */
const ZERO = "0".charCodeAt(0);

function cellsOfRuns({ values, picks, lengths }: Runs): string[] {
  const distinct = values.split("\t");
  const cells: string[] = [];
  for (let run = 0; run < picks.length; run++) {
    const cell = distinct[picks.charCodeAt(run) - ZERO];
    for (let left = lengths.charCodeAt(run) - ZERO; left > 0; left--) cells.push(cell);
  }
  return cells;
}

export function cellsOf(data: TableData, column: string): string[] {
  const packed = data[column];
  if (typeof packed === "string") return packed.split("\t");
  if ("values" in packed) return cellsOfRuns(packed);
  const [first, second] = packed.parts.map((part) => cellsOf(data, part));
  const scale = 10 ** packed.decimals;
  return cellsOfRuns(packed.rest).map((rest, at) =>
    (Number(first[at]) + Number(second[at]) + Number(rest) / scale).toFixed(packed.decimals),
  );
}
