import {
  type Kind,
  type Range,
  type Seconds,
  SECONDS_PER_DAY,
  amounts,
  choice,
  dateParts,
  define,
  invalid,
  mapRows,
  number,
  optional,
  range,
  round,
  showTime,
  single,
  step,
  sum,
  t,
  time,
} from "../../../core";
import { items } from "../../items";
import { serialOf, year } from "./arguments";
import { certificatePrice, euros } from "./certificates";
import { CBAM_ACT, FIRST_YEAR } from "./tables";

const FEE_IN_CENTS = 5;
const SALES_OPEN = serialOf(2027, 2, 1);

const surrenderDay = (year: number): number => serialOf(year + 1, 9, 30);

/** A day on which a certificate for the year's imports can have been bought. */
function purchaseDay(year: number): Kind<Seconds> {
  const [first, last] = [Math.max(SALES_OPEN, serialOf(year - 1, 1, 1)), surrenderDay(year)];
  const [from, to] = [first, last].map((day) => showTime(day * SECONDS_PER_DAY).slice(0, 10));
  const advice = t(
    `Certificates for ${year} are bought from ${from} to ${to}.`,
    `${year} 年度的证书购买日应在 ${from} 至 ${to} 之间。`,
    `${year} 年分の証書の購入日は ${from} から ${to} までです。`,
  );
  return {
    ...time,
    read(cell) {
      const seconds = time.read(cell);
      const day = Math.floor(seconds / SECONDS_PER_DAY);
      if (day < first || day > last) throw invalid(advice, { got: cell });
      return seconds;
    },
  };
}

const lot = number({ min: 1, whole: true });

interface Purchase {
  year: number;
  number: number;
  price: number;
}

function purchasesFor(
  year: number,
  { dates, numbers, prices }: Record<"dates" | "numbers" | "prices", Range<unknown>>,
): Purchase[] {
  if (dates.omitted && numbers.omitted && prices.omitted) return [];
  const paired = {
    day: dates.as(purchaseDay(year)),
    number: numbers.as(lot),
    price: prices.as(certificatePrice),
  };
  return mapRows(paired, ({ day, ...bought }) => ({ year: dateParts(day).year, ...bought }));
}

function firstCancellation(year: number, purchases: readonly Purchase[]): number | "" {
  if (purchases.length === 0) return "";
  if (year === FIRST_YEAR) return serialOf(FIRST_YEAR + 1, 11, 1);
  const earliest = purchases.reduce((least, each) => Math.min(least, each.year), Infinity);
  return serialOf(earliest + 2, 11, 1);
}

const { item, give } = items(
  "To surrender",
  "Surrender by",
  "Bought",
  "Paid",
  "Fees",
  "To buy",
  "Excess",
  "Repurchasable",
  "Request by",
  "First cancellation",
);

export const position = define({
  name: "CBAM.POSITION",
  source: { standard: CBAM_ACT, clause: "Art. 20(1), 22(1), 23 and 24", check: "read" },
  equation: [
    "To_surrender = ROUND(certificates, 0)",
    "Bought = Σ number",
    "Paid = Σ number × price",
    `Fees = ${FEE_IN_CENTS / 100} × Bought`,
    "To_buy = MAX(0, To_surrender − Bought)",
    "Excess = MAX(0, Bought − To_surrender)",
    "limit = IF(verdict = within, bought_in_year, MIN(bought_in_year, required))",
    `Repurchasable = IF(year = ${FIRST_YEAR}, Excess, MIN(Excess, limit))`,
  ],
  args: {
    year,
    certificates: single(number({ min: 0 })),
    required: single(number({ min: 0, whole: true })),
    dates: range(optional(time)),
    numbers: amounts(optional(lot)),
    prices: range(euros),
    verdict: single(optional(choice({ within: [], exceeded: [] }), "exceeded")),
    item,
  },
  returns: "items",
  compute({ year: yearRow, certificates, required, verdict, item, ...ranges }) {
    const year = Number(yearRow.id);
    const purchases = purchasesFor(year, ranges);
    const numbers = purchases.map(({ number }) => number);
    const prices = purchases.map(({ price }) => price);
    const due = step("To_surrender", round(certificates, 0, "half_up"));
    const Bought = step("Bought", sum(step("number", numbers)));
    const Paid = step("Paid", sum(step("price", prices).map((price, at) => numbers[at] * price)));
    const Excess = step("Excess", Math.max(0, Bought - due));
    let Repurchasable = Excess;
    if (year > FIRST_YEAR) {
      const inYear = sum(purchases.map((each) => (each.year === year ? each.number : 0)));
      step("bought_in_year", inYear);
      const limit = step("limit", verdict === "within" ? inYear : Math.min(inYear, required));
      Repurchasable = Math.min(Excess, limit);
    }
    return give(item, {
      "To surrender": due,
      "Surrender by": surrenderDay(year),
      Bought,
      Paid,
      Fees: step("Fees", (FEE_IN_CENTS * Bought) / 100),
      "To buy": step("To_buy", Math.max(0, due - Bought)),
      Excess,
      Repurchasable: step("Repurchasable", Repurchasable),
      "Request by": serialOf(year + 1, 10, 31),
      "First cancellation": firstCancellation(year, purchases),
    });
  },
});
