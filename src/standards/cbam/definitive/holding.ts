import {
  type Kind,
  type Row,
  type Seconds,
  type Value,
  activeTrace,
  dateParts,
  define,
  inRow,
  invalid,
  later,
  number,
  optional,
  range,
  round,
  step,
  sum,
  t,
  time,
} from "../../../core";
import { columns } from "../../items";
import { serialOf, statusIn, year } from "./arguments";
import { certificatesDue } from "./certificates";
import { lineArguments } from "./line-arguments";
import { showTerms } from "./line-working";
import { THRESHOLD_TONNES, againstThreshold } from "./scope";
import {
  type CoveredLine,
  countedMasses,
  coveredLines,
  defaultFiguresIn,
  isElectricity,
} from "./sound-lines";
import { CBAM_ACT } from "./tables";

/** The first year with a holding to keep. */
export const HOLDING_FROM = 2027;
const SHARE_HELD = 0.5;

const FACTOR_NEEDED = t(
  "Electricity needs its default emission factor per MWh here: none is built in.",
  "电力须在此填写每 MWh 的默认排放因子：本产品未内置。",
  "電力はここに MWh あたりのデフォルト排出係数が必要です。内蔵していません。",
);

/** A covered line, its part in the basis, and the figures that this came from. */
interface HeldLine {
  line: CoveredLine;
  quarter: number;
  basis: number;
  from: Record<string, number | string>;
}

function dayIn(year: number): Kind<Seconds> {
  const advice = t(
    `It must be a day in ${year}.`,
    `应为 ${year} 年内的日期。`,
    `${year} 年内の日付を指定してください。`,
  );
  return {
    ...time,
    read(cell) {
      const seconds = time.read(cell);
      if (dateParts(seconds).year !== year) throw invalid(advice, { got: cell });
      return seconds;
    },
  };
}

/** Six decimals first, so that a half that is whole but for a double's error is not rounded up. */
function toHold(basis: number, year: Row): number {
  return Number(year.id) < HOLDING_FROM ? 0 : Math.ceil(round(SHARE_HELD * basis, 6, "half_up"));
}

function thresholdUpTo(
  lines: readonly HeldLine[],
  last: number,
): ReturnType<typeof againstThreshold> {
  const masses = countedMasses(lines.filter((at) => at.quarter <= last).map((at) => at.line));
  return againstThreshold(masses, sum(masses));
}

export const table = columns(
  "Quarter",
  "Date",
  "Counted",
  "Basis",
  "Required",
  "Without grace",
  "Status",
);
type Label = (typeof table.labels)[number];

function quarterEnd(all: readonly HeldLine[], quarter: number, year: Row): Record<Label, Value> {
  const before = thresholdUpTo(all, quarter - 1);
  const now = thresholdUpTo(all, quarter);
  activeTrace()?.steps.clear();
  const lines = all.filter((each) => each.quarter <= quarter);
  const bases = lines.map(({ basis }) => basis);
  const Counted = step("Counted", now.Counted);
  step("Counted_before", before.Counted);
  const Basis = step("Basis", sum(step("line_bases", bases)));
  const always = sum(lines.map(({ line, basis }) => (line.goods.hasThreshold ? 0 : basis)));
  step("hydrogen_and_electricity", always);
  const binding = step("binding", before.Verdict === "exceeded" ? Basis : always);
  const liable = step("liable", now.Verdict === "exceeded" ? Basis : always);
  return {
    Quarter: `Q${quarter}`,
    Date: serialOf(Number(year.id), 3 * quarter + 1, 0),
    Counted,
    Basis,
    Required: step("Required", toHold(binding, year)),
    "Without grace": step("Without_grace", toHold(liable, year)),
    Status: statusIn(year),
  };
}

const { cn_codes, origins, masses, dates, returned } = lineArguments;

export const holding = define({
  name: "CBAM.HOLDING",
  source: { standard: CBAM_ACT, clause: "Art. 22(2) and (2a)", check: "read" },
  equation: [
    "line_basis = mass × rate or mass × MAX(0, Base − Default_SEFA)",
    "Basis = Σ line_bases",
    `binding = IF(Counted_before > ${THRESHOLD_TONNES}, Basis, hydrogen_and_electricity)`,
    `Required = IF(year ≥ ${HOLDING_FROM}, ROUNDUP(ROUND(${SHARE_HELD} × binding, 6), 0), 0)`,
    `liable = IF(Counted > ${THRESHOLD_TONNES}, Basis, hydrogen_and_electricity)`,
    `Without_grace = IF(year ≥ ${HOLDING_FROM}, ROUNDUP(ROUND(${SHARE_HELD} × liable, 6), 0), 0)`,
  ],
  args: {
    cn_codes,
    origins,
    masses,
    dates,
    year,
    rates: range(optional(number({ min: 0, max: 100, unit: "certificates/t" }))),
    returned,
    item: table.item,
  },
  returns: "table",
  compute({ dates, year, rates, item, ...ranges }) {
    const defaultsOf = defaultFiguresIn(year);
    const others = { day: dates.as(dayIn(Number(year.id))), rate: later(rates) };
    const lines = coveredLines(ranges, others, (line, row): HeldLine => {
      const quarter = Math.ceil(dateParts(row.day).month / 3);
      if (line.returned) return { line, quarter, basis: 0, from: { returned: "yes" } };
      const rate = row.rate.read();
      if (rate !== undefined) return { line, quarter, basis: line.mass * rate, from: { rate } };
      if (isElectricity(line.goods)) throw invalid(FACTOR_NEEDED, rates.subject(line.index));
      const { base, sefa } = defaultsOf(line);
      const basis = line.mass * certificatesDue(base, sefa, 0);
      return { line, quarter, basis, from: { Base: base, Default_SEFA: sefa } };
    });
    const first = table.firstRow(item);
    const trace = activeTrace();
    if (trace) {
      // A quarter's row rests on the lines up to its end; the whole table, on all.
      const last = trace.only === undefined ? 4 : trace.only - first + 1;
      const shown = lines.filter(({ quarter }) => quarter <= last);
      showTerms(trace, shown, ({ line, quarter, basis, from }) => ({
        ...line,
        values: { quarter, ...from },
        term: basis,
      }));
    }
    const rows = [0, 1, 2, 3].map((at) => inRow(first + at, () => quarterEnd(lines, at + 1, year)));
    return table.give(item, rows);
  },
});
