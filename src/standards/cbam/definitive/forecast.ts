import {
  type Range,
  type Row,
  type Value,
  activeTrace,
  define,
  inRow,
  invalid,
  later,
  number,
  optional,
  range,
  step,
  sum,
  t,
} from "../../../core";
import { columns } from "../../items";
import { statusIn, year } from "./arguments";
import { certificatesDue, euros } from "./certificates";
import { factorsOf } from "./free-allocation";
import { type LineRanges, lineArguments } from "./line-arguments";
import { showTerms } from "./line-working";
import { THRESHOLD_TONNES, againstThreshold } from "./scope";
import {
  type CoveredLine,
  countedMasses,
  coveredLines,
  defaultFiguresIn,
  isElectricity,
} from "./sound-lines";
import { CBAM_ACT, years } from "./tables";

const ONE_OR_NINE = t(
  "Give one value, or nine: one for each year from 2026 to 2034.",
  "请给出一个值，或 2026 至 2034 年每年一个、共九个值。",
  "値は 1 つ、または 2026～2034 年の各年に 1 つずつ計 9 つ指定してください。",
);
const BOTH_NEEDED = t(
  "A verified line needs both see and sefa.",
  "已核查的行须同时填写 see 和 sefa。",
  "検証済みの行には see と sefa の両方が必要です。",
);
const FACTOR_NEEDED = t(
  "Electricity needs its emission factor per MWh here: none is built in.",
  "电力须在此填写每 MWh 的排放因子：本产品未内置。",
  "電力はここに MWh あたりの排出係数が必要です。内蔵していません。",
);

interface PerTonne {
  see: number;
  sefa: number;
}

interface ForecastLine extends CoveredLine {
  /** What stands for the default values in every year: of returned goods and electricity. */
  fixed?: PerTonne;
  verified?: PerTonne;
}

const RETURNED: PerTonne = { see: 0, sefa: 0 };

/** Reads of each line what `CBAM.IMPORT_LINES` does, so that the same lines are at fault. */
function linesOf(ranges: Omit<LineRanges, "dates" | "carbon_paid">): ForecastLine[] {
  const { see: sees, sefa: sefas, verified } = ranges;
  const typed = { see: later(sees), sefa: later(sefas), verified: later(verified) };
  return coveredLines(ranges, typed, ({ index, goods, mass, returned }, row) => {
    const line: ForecastLine = { index, goods, mass, returned };
    const isVerified = row.verified.read();
    if (returned) return { ...line, fixed: RETURNED };
    const hasBoth = !row.see.blank && !row.sefa.blank;
    const see = hasBoth || isElectricity(goods) ? row.see.read() : undefined;
    const sefa = hasBoth ? row.sefa.read() : undefined;
    if (isElectricity(goods)) {
      if (see === undefined) throw invalid(FACTOR_NEEDED, sees.subject(index));
      line.fixed = { see, sefa: 0 };
    }
    if (!isVerified) return line;
    if (see === undefined || sefa === undefined) {
      throw invalid(BOTH_NEEDED, (row.see.blank ? sees : sefas).subject(index));
    }
    line.verified = { see, sefa };
    return line;
  });
}

function byYear<T>(values: Range<T>): T[] {
  if (values.length > 1 && values.length !== years.rows().length) {
    throw invalid(ONE_OR_NINE, { argument: values.name });
  }
  return years.rows().map((_, at) => values.at(at));
}

/** What a verified SEFA of the first year is multiplied by in a later one. */
function scaleOf(year: Row, first: Row): number {
  // Nothing is free in 2034, so its own figures could not be divided by its share.
  if (year === first) return step("scale", 1);
  const [from, to] = [factorsOf(first), factorsOf(year)];
  const firstShare = step("first_share", from.factor * from.cscf);
  return step("scale", (to.factor * to.cscf) / firstShare);
}

export const table = columns(
  ...(["Year", "Status", "Counted", "Verdict"] as const),
  ...(["Default certificates", "Certificates", "Default cost", "Cost"] as const),
);
type Label = (typeof table.labels)[number];

interface Outlook {
  year: Row;
  first: Row;
  price: number | undefined;
  volume: number;
}

function yearOf(
  all: readonly ForecastLine[],
  { year, first, price, volume }: Outlook,
): Partial<Record<Label, Value>> {
  const masses = countedMasses(all);
  const scaled = masses.map((mass) => mass * volume);
  const total = step("counted_masses", sum(masses)) * step("volume", volume);
  const { Counted, Verdict } = againstThreshold(scaled, total);
  const scale = scaleOf(year, first);
  const defaultsOf = defaultFiguresIn(year);
  const lines = all.map((line) => {
    const defaults = line.fixed ?? defaultsOf(line);
    const { verified, goods, mass } = line;
    const { see, sefa } = verified ? { see: verified.see, sefa: verified.sefa * scale } : defaults;
    const liable = Verdict === "exceeded" || !goods.hasThreshold ? mass : 0;
    const byDefault = liable * certificatesDue(defaults.see, defaults.sefa, 0);
    const due = verified ? liable * certificatesDue(see, sefa, 0) : byDefault;
    return { line, see, sefa, byDefault, due };
  });
  const trace = activeTrace();
  if (trace?.only !== undefined) {
    showTerms(trace, lines, ({ line, see, sefa, due }) => ({
      ...line,
      values: { Basis: line.verified ? "actual" : "default", SEE: see, SEFA: sefa },
      term: due,
    }));
  }
  const [atDefaults, dues] = [lines.map((at) => at.byDefault), lines.map((at) => at.due)];
  const byDefault = step("Default_certificates", volume * sum(step("at_defaults", atDefaults)));
  const Certificates = step("Certificates", volume * sum(step("line_certificates", dues)));
  const figures = { Counted, Verdict, "Default certificates": byDefault, Certificates };
  const known = { Year: Number(year.id), Status: statusIn(year), ...figures };
  if (price === undefined) return known;
  return {
    ...known,
    "Default cost": step("Default_cost", byDefault * step("price", price)),
    Cost: step("Cost", Certificates * price),
  };
}

const { cn_codes, origins, masses, see, sefa, verified, returned } = lineArguments;

export const forecast = define({
  name: "CBAM.FORECAST",
  source: { standard: CBAM_ACT, clause: "Art. 2a; 2025/2620; 2025/2621", check: "ours" },
  equation: [
    "Counted = volume × counted_masses",
    `Verdict = IF(Counted ≤ ${THRESHOLD_TONNES}, within, exceeded)`,
    "scale = CBAM_factor × CSCF / first_share or 1",
    "verified_SEFA = sefa × scale",
    "line = IF(liable, mass × MAX(0, SEE − SEFA), 0)",
    "Default_certificates = volume × Σ at_defaults",
    "Certificates = volume × Σ line_certificates",
    "Default_cost = Default_certificates × price",
    "Cost = Certificates × price",
  ],
  args: {
    cn_codes,
    origins,
    masses,
    year,
    prices: range(euros),
    volumes: range(optional(number({ min: 0, max: 100 }), 1)),
    see,
    sefa,
    verified,
    returned,
    item: table.item,
  },
  returns: "table",
  compute({ year: first, prices, volumes, item, ...ranges }) {
    const [priceIn, volumeIn] = [byYear(prices), byYear(volumes)];
    const lines = linesOf(ranges);
    const rows = years.rows().map((year, at) => {
      if (Number(year.id) < Number(first.id)) return { Year: Number(year.id) };
      const outlook = { year, first, price: priceIn[at], volume: volumeIn[at] };
      return inRow(table.firstRow(item) + at, () => yearOf(lines, outlook));
    });
    return table.give(item, rows);
  },
});
