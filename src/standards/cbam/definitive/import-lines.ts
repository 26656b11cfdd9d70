import { type Value, activeTrace, define, single } from "../../../core";
import { columns } from "../../items";
import { statusIn, year } from "./arguments";
import { euros } from "./certificates";
import { lineArguments } from "./line-arguments";
import {
  type Figures,
  type Terms,
  defaultsIn,
  figuresOf,
  pricesIn,
  referenceIn,
} from "./line-figures";
import { LINE_EQUATIONS, showWorking } from "./line-working";
import { type Entry, type Line, readLines, thresholdOf } from "./lines";
import { CBAM_ACT } from "./tables";

type Column = (figures: Figures, line: Line, terms: Terms) => Value | undefined;

/** Sheets read the table by position, so a new column goes last. */
const COLUMNS = {
  Check: ({ check }) => check,
  "In scope": (_, { goods }) => goods.scope,
  Name: (_, { goods }) => (goods.scope === "yes" ? goods.good.row.text("name_en") : ""),
  Sector: (_, { goods }) => (goods.scope === "yes" ? goods.good.sector : "not covered"),
  Quarter: (_, { quarter }) => `Q${quarter}`,
  Liable: ({ isLiable }) => (isLiable ? "yes" : "no"),
  Price: ({ price }) => price?.value,
  "Price basis": ({ price }) => price?.basis,
  Status: (_, { goods }, { status }) => (goods.scope === "yes" ? status : ""),
  "Default SEE": ({ defaults }) => defaults?.see,
  Table: ({ defaults }) => defaults?.table,
  Route: ({ defaults }) => defaults?.route,
  "Default SEFA": ({ defaults }) => defaults?.sefa,
  "Default emissions": ({ byDefault }) => byDefault.emissions,
  "Default certificates": ({ byDefault }) => byDefault.certificates,
  "Default cost": ({ byDefault }) => byDefault.cost,
  "Actual certificates": ({ byActual }) => byActual?.certificates,
  "Actual cost": ({ byActual }) => byActual?.cost,
  Saving: ({ byDefault, byActual }) =>
    byDefault.cost === undefined || byActual?.cost === undefined
      ? undefined
      : byDefault.cost - byActual.cost,
  Basis: ({ basis }) => basis,
  Emissions: ({ result }) => result?.emissions,
  Certificates: ({ result }) => result?.certificates,
  Cost: ({ result }) => result?.cost,
} satisfies Record<string, Column>;

type Label = keyof typeof COLUMNS;
export const LABELS = Object.keys(COLUMNS) as Label[];

function rowsOf(entries: readonly Entry[], labels: readonly Label[], terms: Terms): Value[][] {
  const cells = labels.map((label): Column => COLUMNS[label]);
  return entries.map((entry) => {
    if (typeof entry !== "object") return labels.map((label) => (label === "Check" && entry) || "");
    const figures = figuresOf(entry, terms);
    return cells.map((column) => column(figures, entry, terms) ?? "");
  });
}

const { cn_codes, origins, masses, dates, see, sefa, verified, carbon_paid, returned } =
  lineArguments;

export const importLines = define({
  name: "CBAM.IMPORT_LINES",
  source: {
    standard: CBAM_ACT,
    clause: "Art. 2a, 6(5); Commission Q&A 3.7, 7.20",
    check: "secondary",
  },
  equation: LINE_EQUATIONS,
  args: {
    cn_codes,
    origins,
    masses,
    dates,
    year,
    see,
    sefa,
    verified,
    carbon_paid,
    assumed_price: single(euros),
    assumed_reference: single(euros),
    returned,
    item: columns(...LABELS).item,
  },
  returns: "table",
  compute({ year, assumed_price, assumed_reference, item, ...ranges }) {
    const calendarYear = Number(year.id);
    const entries = readLines(ranges, calendarYear);
    const threshold = thresholdOf(entries);
    const terms: Terms = {
      status: statusIn(year),
      isWithin: threshold.isWithin,
      prices: pricesIn(calendarYear, assumed_price),
      reference: referenceIn(calendarYear, assumed_reference),
      lookUp: defaultsIn(year),
    };
    const rows = rowsOf(entries, item ? [item] : LABELS, terms);
    const trace = activeTrace();
    if (trace) showWorking(trace, entries, { threshold, terms, year, first: item ? 0 : 1 });
    return item ? rows : [[...LABELS], ...rows];
  },
});
