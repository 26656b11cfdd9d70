import {
  type Range,
  type Row,
  define,
  invalid,
  number,
  optional,
  range,
  single,
  step,
  sumRows,
  t,
} from "../../../core";
import { items } from "../../items";
import {
  STATUS_EQUATION,
  cn_code,
  isExempt,
  origin,
  route,
  specific,
  statusIn,
  tonnes,
  year,
} from "./arguments";
import { benchmarkLines, benchmarkOf, highestBenchmark } from "./benchmarks";
import { agreedDefault } from "./default-values";
import { agreed } from "./short-codes";
import { ALLOCATION_ACT, PER_TONNE } from "./tables";

export function factorsOf(year: Row): { factor: number; cscf: number } {
  return {
    factor: step("CBAM_factor", year.figure("cbam_factor")),
    cscf: step("CSCF", year.figure("cscf")),
  };
}

const factorItems = items("CBAM factor", "CSCF", "Status");

export const yearFactors = define({
  name: "CBAM.YEAR_FACTORS",
  source: {
    standard: ALLOCATION_ACT,
    clause: "Guidance 4 Table 2-1; Decision 2026/1862",
    check: "read",
  },
  equation: ["CBAM_factor = table(year)", "CSCF = table(year)", STATUS_EQUATION],
  args: { year, item: factorItems.item },
  returns: "items",
  compute({ year, item }) {
    const { factor, cscf } = factorsOf(year);
    return factorItems.give(item, { "CBAM factor": factor, CSCF: cscf, Status: statusIn(year) });
  },
});

type DefaultBenchmark = { benchmark: number; route: string; table: string };

/** Column B, for the route that goes with the origin's default value. */
function defaultBenchmark(digits: string, country: Row, year: Row): DefaultBenchmark {
  if (isExempt(country)) return { benchmark: 0, route: "none", table: "exempt" };
  return agreed(digits, benchmarkLines(digits), (line) =>
    agreedDefault(
      digits.length > line.id.length ? digits : line.id,
      country,
      ({ row, route, table }) => {
        row.cite(route === "none" ? "total_tco2e_per_t" : "route");
        return { ...highestBenchmark(line, "B", year, route.split("/")), table };
      },
    ),
  );
}

/** The free allocation that goes with a good's default value in a year. */
export function defaultSefaOf(
  digits: string,
  country: Row,
  year: Row,
): DefaultBenchmark & { value: number } {
  const { benchmark, route, table } = defaultBenchmark(digits, country, year);
  const { factor, cscf } = factorsOf(year);
  return { benchmark, route, table, value: factor * cscf * benchmark };
}

const defaultItems = items("Value", "Benchmark", "Route", "Table", "Status");

export const sefaDefault = define({
  name: "CBAM.SEFA_DEFAULT",
  source: { standard: ALLOCATION_ACT, clause: "Annex, eq. 6", check: "secondary" },
  equation: [
    "Route = table(cn_code, Table)",
    "Benchmark = table(cn_code, B, year, Route)",
    "Value = CBAM_factor × CSCF × Benchmark",
    STATUS_EQUATION,
  ],
  unit: PER_TONNE,
  args: { cn_code, origin, year, item: defaultItems.item },
  returns: "items",
  compute({ cn_code, origin, year, item }) {
    const { benchmark, route, table, value } = defaultSefaOf(cn_code.digits, origin, year);
    return defaultItems.give(item, {
      Table: step("Table", table),
      Route: step("Route", route),
      Benchmark: step("Benchmark", benchmark),
      Value: step("Value", value),
      Status: statusIn(year),
    });
  },
});

const ALL_OR_NONE = t(
  "Give activity_level, precursor_masses and precursor_sefa together, or none of them.",
  "activity_level、precursor_masses 和 precursor_sefa 须同时给出或同时省略。",
  "activity_level、precursor_masses、precursor_sefa はすべて指定するか、すべて省略してください。",
);

/** The precursors' free allocation per tonne of the good. */
function fromPrecursors(
  level: number | undefined,
  masses: Range<unknown>,
  sefas: Range<unknown>,
): number {
  if (level === undefined && masses.omitted && sefas.omitted) return 0;
  if (level === undefined) throw invalid(ALL_OR_NONE, { argument: "activity_level", got: null });
  const omitted = [masses, sefas].find((each) => each.omitted);
  if (omitted) throw invalid(ALL_OR_NONE, omitted.subject(0));
  const lots = { precursor_masses: masses.as(tonnes), precursor_sefa: sefas.as(specific) };
  return sumRows(lots, (lot) => lot.precursor_masses * lot.precursor_sefa) / level;
}

const actualItems = items("Value", "Process", "Precursors", "Status");

export const sefa = define({
  name: "CBAM.SEFA",
  source: { standard: ALLOCATION_ACT, clause: "Annex, eq. 2 to 5", check: "secondary" },
  equation: [
    "benchmark = table(cn_code, A, year, route)",
    "Process = CBAM_factor × CSCF × benchmark",
    "Precursors = Σ precursor_masses × precursor_sefa / activity_level or 0",
    "Value = Process + Precursors",
    STATUS_EQUATION,
  ],
  unit: PER_TONNE,
  args: {
    cn_code,
    year,
    route,
    activity_level: single(optional(number({ above: 0, unit: "t" }))),
    precursor_masses: range(optional(tonnes)),
    precursor_sefa: range(optional(specific)),
    item: actualItems.item,
  },
  returns: "items",
  compute({ cn_code, year, route, activity_level, precursor_masses, precursor_sefa, item }) {
    const { benchmark } = benchmarkOf(cn_code.digits, "A", year, route);
    const { factor, cscf } = factorsOf(year);
    const Process = step("Process", factor * cscf * step("benchmark", benchmark));
    const Precursors = step(
      "Precursors",
      fromPrecursors(activity_level, precursor_masses, precursor_sefa),
    );
    const Value = step("Value", Process + Precursors);
    return actualItems.give(item, { Value, Process, Precursors, Status: statusIn(year) });
  },
});
