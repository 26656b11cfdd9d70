import {
  type Cell,
  type Kind,
  dateParts,
  decimalSum,
  define,
  foldKey,
  notAvailable,
  parseAnyTime,
  refuseTime,
  round,
  single,
  step,
  t,
} from "../../../core";
import { items } from "../../items";
import { FIRST_YEAR, PRICE_ACT, PRICE_UNIT, prices } from "./tables";

/** Without a quarter, the year's reference price. */
interface Period {
  year: number;
  quarter?: number;
}

const QUARTERS = 4;

const A_PERIOD = t(
  'a date from 2026, a quarter such as "2026-Q1", or "2026 reference"',
  ' 2026 年起的日期、季度（如 "2026-Q1"）或 "2026 reference"',
  '2026 年以降の日付、四半期（例："2026-Q1"）、または "2026 reference" ',
);
const UNPUBLISHED = t(
  "The table has no price for this period. Type the published price, or one you assume.",
  "表中没有该期间的价格。请直接输入已公布的价格或假设价格。",
  "この期間の価格は表にありません。公表価格か想定価格を直接入力してください。",
);

function namedPeriod(text: string): Period | undefined {
  const yearFirst = foldKey(text)
    .replace(/[一二三四](?=季)/, (digit) => String("一二三四".indexOf(digit) + 1))
    .replace(/年?第?(\d)季度?$/, "q$1")
    .replace(/^(\d)(?:st|nd|rd|th)?q(?:uarter|uartal)?(?=\d{4}$)/, "q$1")
    .replace(/^(q\d)\.?(\d{4})$/, "$2$1");
  const match = /^(\d{4})(?:q([1-4])|reference)$/.exec(yearFirst);
  if (!match) return undefined;
  return { year: Number(match[1]), quarter: match[2] ? Number(match[2]) : undefined };
}

export function quarterOfDay(cell: Cell): Period | undefined {
  const moment = parseAnyTime(cell);
  if (!moment || moment.form === "midnight") return undefined;
  const { year, month } = dateParts(moment.seconds);
  return { year, quarter: Math.ceil(month / 3) };
}

function nameOf({ year, quarter }: Period): string {
  return quarter ? `${year}-Q${quarter}` : `${year} reference`;
}

const period: Kind<Period> = {
  accepts: A_PERIOD,
  show: nameOf,
  read(cell) {
    const found = quarterOfDay(cell) ?? (typeof cell === "string" ? namedPeriod(cell) : undefined);
    if (!found || found.year < FIRST_YEAR) throw refuseTime(cell, A_PERIOD);
    return found;
  },
};

/** A reference price is final once all the year's quarters are published. */
export function publishedPrice(period: Period): { value: number; isFinal: boolean } | undefined {
  const prefix = period.quarter ? nameOf(period) : `${period.year}-Q`;
  const published = prices
    .rows()
    .filter((row) => row.text("id").startsWith(prefix))
    .map((row) => row.figure("price_eur_per_tco2e"));
  if (published.length === 0) return undefined;
  step("published", published);
  return {
    value: step("Value", round(decimalSum(published).div(published.length), 2, "half_up")),
    isFinal: period.quarter !== undefined || published.length === QUARTERS,
  };
}

const { item, give } = items("Value", "Period", "Status");

export const price = define({
  name: "CBAM.PRICE",
  source: { standard: PRICE_ACT, clause: "Art. 1; 2026/2498 Art. 7(3)", check: "read" },
  equation: ["published = table(period)", "Value = ROUND(AVERAGE(published), 2)"],
  unit: PRICE_UNIT,
  args: {
    period: single(period),
    item,
  },
  returns: "items",
  compute({ period, item }) {
    const Period = nameOf(period);
    const found = publishedPrice(period);
    if (!found) throw notAvailable(UNPUBLISHED, { argument: "period", got: Period });
    const Status = step("Status", found.isFinal ? "law" : "provisional");
    return give(item, { Value: found.value, Period, Status });
  },
});
