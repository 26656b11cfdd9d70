import {
  type Fault,
  type Row,
  choice,
  define,
  invalid,
  memoise,
  notAvailable,
  once,
  single,
  step,
  t,
} from "../../../core";
import { items } from "../../items";
import { STATUS_EQUATION, cn_code, route, statusIn, year } from "./arguments";
import { routeOfLine } from "./default-values";
import { agreed } from "./short-codes";
import { ALLOCATION_ACT, PER_TONNE, appliesIn, benchmarks } from "./tables";

type Column = "A" | "B";
type Benchmark = { benchmark: number; route: string };

const CN_DIGITS = 8;
const FIGURE = "benchmark_tco2e_per_t";

/** An eight-digit code, with its rows for all columns, routes and periods. */
interface Line {
  id: string;
  rows: Row[];
}

const allLines = once(() => {
  const lines = new Map<string, Line>();
  for (const row of benchmarks.rows()) {
    const id = row.text("cn");
    const line = lines.get(id) ?? { id, rows: [] };
    line.rows.push(row);
    lines.set(id, line);
  }
  return [...lines.values()];
});

const linesUnder = memoise((digits: string) =>
  allLines().filter(({ id }) => id.startsWith(digits)),
);

/** The eight-digit codes that a code stands for; none is `#N/A`. */
export function benchmarkLines(digits: string): readonly Line[] {
  const lines = linesUnder(digits.slice(0, CN_DIGITS));
  if (lines.length > 0) return lines;
  const shorter = digits.slice(0, digits.length > 6 ? 6 : 4);
  throw notAvailable(
    t(
      `No benchmark has this code; it may be a national or a new one. Try ${shorter}.`,
      `基准值表中没有该编码，它可能是本国税号或新增编码。请尝试 ${shorter}。`,
      `このコードのベンチマークはありません。国内の番号か新設の番号の可能性があります。${shorter} で試してください。`,
    ),
    { argument: "cn_code", got: digits },
  );
}

/** An eight-digit code's benchmark: where it depends on the route, the highest of `letters`. */
export function highestBenchmark(
  line: Line,
  column: Column,
  year: Row,
  letters: readonly string[],
): Benchmark {
  year.cite("benchmark_period");
  const rows = line.rows.filter((row) => row.text("column") === column && appliesIn(row, year));
  const fitting = rows.filter((row) => ["", ...letters].includes(row.text("route")));
  if (fitting.length === 0) throw routeFault(rows, letters);
  return fitting
    .map((row) => ({ benchmark: row.figure(FIGURE), route: row.text("route") || "none" }))
    .reduce((highest, each) => (each.benchmark > highest.benchmark ? each : highest));
}

function routeFault(rows: readonly Row[], letters: readonly string[]): Fault {
  const list = rows.map((row) => row.text("route")).join(", ");
  const advice = t(
    `This code's benchmark depends on the production route. Choose from ${list}.`,
    `该编码的基准值随生产路线而异，可选：${list}。`,
    `このコードのベンチマークは生産ルートで異なります。選択肢：${list}。`,
  );
  const got = letters.join("/");
  return (got ? notAvailable : invalid)(advice, { argument: "route", got });
}

/** The route given, or the one that the last two of a cement's ten digits name. */
function lettersFor(digits: string, given: Row | undefined): string[] {
  const named = digits.length > CN_DIGITS ? routeOfLine(digits) : "none";
  if (named === "none") return given ? [given.id] : [];
  if (!given || given.id === named) return [named];
  throw invalid(
    t(
      `Code ${digits} is route ${named}. Leave the route out, or correct the code.`,
      `编码 ${digits} 对应路线 ${named}。请省略路线或更正编码。`,
      `コード ${digits} のルートは ${named} です。ルートを省略するか、コードを直してください。`,
    ),
    { argument: "route", got: given.id },
  );
}

/** The benchmark for a route that the user chooses. */
export function benchmarkOf(digits: string, column: Column, year: Row, route?: Row): Benchmark {
  const letters = lettersFor(digits, route);
  const found = agreed(digits, benchmarkLines(digits), (line) =>
    highestBenchmark(line, column, year, letters),
  );
  step("route", found.route);
  return found;
}

const { item, give } = items("Value", "Route", "Status");

export const benchmark = define({
  name: "CBAM.BENCHMARK",
  source: { standard: ALLOCATION_ACT, clause: "Annex 5.3", check: "read" },
  equation: ["Value = table(cn_code, column, year, route)", STATUS_EQUATION],
  unit: PER_TONNE,
  args: {
    cn_code,
    column: single(choice({ A: ["process"], B: ["default"] })),
    year,
    route,
    item,
  },
  returns: "items",
  compute({ cn_code, column, year, route, item }) {
    const found = benchmarkOf(cn_code.digits, column, year, route);
    const Value = step("Value", found.benchmark);
    return give(item, { Value, Route: found.route, Status: statusIn(year) });
  },
});
