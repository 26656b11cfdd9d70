import { type Row, activeTrace, define, memoise, notAvailable, once, step, t } from "../../../core";
import { items } from "../../items";
import { STATUS_EQUATION, cn_code, isExempt, origin, statusIn, year } from "./arguments";
import type { Good } from "./codes";
import { type Result, agreed } from "./short-codes";
import { DEFAULTS_ACT, PER_TONNE, countries, defaultValues, longestPrefix } from "./tables";

const TOTAL = "total_tco2e_per_t";

const NO_LINE = t(
  "The table of default values has no line for this code. Check it, or try its first six digits.",
  "默认值表中没有该编码。请核对，或改用前 6 位。",
  "デフォルト値の表にこのコードはありません。コードを確認するか、最初の 6 桁で試してください。",
);

/** `route` is one letter, two as in "C/F", or "none". `table` is the origin whose row it is. */
type Default = { base: number; route: string; table: string };

/** A row of the table, with the cells that a look-up needs at hand. */
type DefaultRow = Default & { row: Row };

/** One code of the table: the row for other countries, which every line has, and origins' own. */
interface Line {
  id: string;
  other: DefaultRow;
  byOrigin: Map<Row, DefaultRow>;
}

const countryOf = memoise((id: string) => countries.row(id));

function readRow(row: Row): DefaultRow {
  const table = countryOf(row.text("origin")).text("id");
  return { row, base: row.number(TOTAL) ?? NaN, route: row.text("route") || "none", table };
}

const allLines = once(() => {
  const lines = new Map<string, Line>();
  const rows = defaultValues.rows().map(readRow);
  for (const other of rows.filter(({ table }) => table === "OTHER")) {
    const id = other.row.text("cn");
    lines.set(id, { id, other, byOrigin: new Map() });
  }
  for (const own of rows) lines.get(own.row.text("cn"))?.byOrigin.set(countryOf(own.table), own);
  return lines;
});

const linesOf = memoise((digits: string): Line[] => {
  const line = longestPrefix(digits, allLines());
  return line ? [line] : [...allLines().values()].filter(({ id }) => id.startsWith(digits));
});

/** The result that a code's lines agree on, each from the origin's row or else from OTHER's. */
export function agreedDefault<T extends Result>(
  digits: string,
  country: Row,
  resultOf: (found: DefaultRow) => T,
): T {
  const lines = linesOf(digits);
  if (lines.length === 0) throw notAvailable(NO_LINE, { argument: "cn_code", got: digits });
  return agreed(digits, lines, (line) => resultOf(line.byOrigin.get(country) ?? line.other));
}

/** The route of the table's line with exactly this code. */
export function routeOfLine(digits: string): string {
  return allLines().get(digits)?.other.route ?? "none";
}

const EXEMPT: Default = { base: 0, route: "none", table: "exempt" };

function defaultIn({ row, base, route, table }: DefaultRow): Default {
  if (activeTrace()) row.cite(TOTAL);
  return { base, route, table };
}

/** A good's default value in a year, and what it is made of. */
export function defaultSeeOf(
  good: Good,
  country: Row,
  year: Row,
): Default & { markup: number; value: number } {
  const { base, route, table } = isExempt(country)
    ? EXEMPT
    : agreedDefault(good.digits, country, defaultIn);
  const isFertiliser = step("sector", good.sector) === "fertilisers";
  const markup = year.figure(isFertiliser ? "markup_fertilisers" : "markup");
  return { base, route, table, markup, value: base * (1 + markup) };
}

const { item, give } = items("Value", "Base", "Mark-up", "Route", "Table", "Status");

export const defaultValue = define({
  name: "CBAM.DEFAULT_VALUE",
  source: { standard: DEFAULTS_ACT, clause: "Annexes I and IV", check: "read" },
  equation: [
    "Base = table(cn_code, Table)",
    "markup = table(year, sector)",
    "Value = Base × (1 + markup)",
    STATUS_EQUATION,
  ],
  unit: PER_TONNE,
  args: { cn_code, origin, year, item },
  returns: "items",
  compute({ cn_code, origin, year, item }) {
    const { base, route, table, markup, value } = defaultSeeOf(cn_code, origin, year);
    return give(item, {
      Table: step("Table", table),
      Base: step("Base", base),
      "Mark-up": step("markup", markup),
      Value: step("Value", value),
      Route: route,
      Status: statusIn(year),
    });
  },
});
