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
import { routeOfLine } from "./default-values";
import { items } from "./items";
import {
  CODE_NOTE,
  SHORT_CODE_NOTE,
  STATUS_EQUATION,
  STATUS_NOTE,
  cn_code,
  route,
  statusIn,
  year,
} from "./shared";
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

export const ROUTE_NOTE = t(
  "Routes: A grey and B white cement; C, D, E carbon steel and F, G, H low-alloy steel by BF/BOF, DRI/EAF and scrap/EAF; J high-alloy steel; K primary and L secondary aluminium. A ten-digit cement code supplies its route.",
  "路线：A 灰水泥，B 白水泥；C、D、E 为碳钢，F、G、H 为低合金钢（依次为高炉-转炉、直接还原铁-电炉、废钢-电炉）；J 高合金钢；K 原铝，L 再生铝。10 位水泥编码自带路线。",
  "ルート：A 灰色、B 白色セメント。C、D、E は炭素鋼、F、G、H は低合金鋼（順に高炉・転炉、直接還元鉄・電炉、スクラップ・電炉）。J 高合金鋼。K 一次、L 二次アルミニウム。10 桁のセメントのコードではルートが決まります。",
);

const { item, give } = items("Value", "Route", "Status");

export const benchmark = define({
  name: "CBAM.BENCHMARK",
  summary: t(
    "The CBAM benchmark of a good, from which its free allocation follows, in t CO2e/t.",
    "商品的 CBAM 基准值（t CO2e/t），用于计算免费配额。",
    "無償割当の基になる、品目の CBAM ベンチマーク（t CO2e/t）。",
  ),
  source: { standard: ALLOCATION_ACT, clause: "Annex 5.3", check: "read" },
  equation: ["Value = table(cn_code, column, year, route)", STATUS_EQUATION],
  unit: PER_TONNE,
  notes: [ROUTE_NOTE, STATUS_NOTE, SHORT_CODE_NOTE, CODE_NOTE],
  args: {
    cn_code,
    column: single(
      choice({ A: ["process"], B: ["default"] }),
      t(
        '"A" or "process": the last process alone. "B" or "default": the whole chain.',
        '"A" 或 "process"：仅最后一道工序。"B" 或 "default"：整个生产链。',
        '"A" または "process"：最終工程のみ。"B" または "default"：生産工程全体。',
      ),
    ),
    year,
    route,
    item,
  },
  returns: "items",
  example: { args: ["7208 51 20", "B", 2026, "C"], result: [["Value", 1.37]] },
  compute({ cn_code, column, year, route, item }) {
    const found = benchmarkOf(cn_code.digits, column, year, route);
    const Value = step("Value", found.benchmark);
    return give(item, { Value, Route: found.route, Status: statusIn(year) });
  },
});
