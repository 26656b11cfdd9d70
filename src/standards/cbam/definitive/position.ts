import {
  type Kind,
  type Range,
  SECONDS_PER_DAY,
  type Seconds,
  amounts,
  choice,
  define,
  invalid,
  mapRows,
  number,
  optional,
  range,
  round,
  single,
  step,
  sum,
  t,
  time,
  dateParts,
  showTime,
} from "../../../core";
import { certificatePrice, euros } from "./certificates";
import { items } from "./items";
import { importYear } from "./line-arguments";
import { serialOf } from "./shared";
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
  summary: t(
    "Sets an importer's purchases of CBAM certificates against a year's surrender: how many to buy or to sell back, and by when.",
    "将进口商已购买的 CBAM 证书与某年度的清缴量对比：还需购买或可申请回购的数量及期限。",
    "輸入者が購入した CBAM 証書をその年の納付数と比べ、追加購入数や買戻し可能数とその期限を示します。",
  ),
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
  notes: [
    t(
      "Draft, not law: rounding the year's total half up (Ares(2026)10806938, Art. 13). Adopted, but not yet seen in the Official Journal: whole certificates, the fee of EUR 0.05 each, and one repurchase request for each year of import (C(2026) 8367, Art. 2, 15 and 4).",
      "草案，尚非法律：年度合计四舍五入取整（Ares(2026)10806938 第 13 条）。已通过但尚未见于《欧盟官方公报》：证书按整张购买、每张手续费 0.05 欧元、每个进口年度只能申请一次回购（C(2026) 8367 第 2、15、4 条）。",
      "草案（未施行）：年間合計の四捨五入（Ares(2026)10806938 第 13 条）。採択済みで官報では未確認：証書は整数単位、手数料は 1 枚 0.05 ユーロ、買戻し請求は輸入年ごとに 1 回（C(2026) 8367 第 2、15、4 条）。",
    ),
    t(
      'Repurchasable is the least of the excess, those bought during year and, unless verdict is "within", required: our reading of Art. 23(2). Unconfirmed: for 2026 it is all the excess (Art. 23(2a)). Repurchase is at the price paid.',
      'Repurchasable 取多余数量、year 年内购买的数量和 required（verdict 为 "within" 时不计此项）中的最小值，这是本产品对第 23(2) 条的理解。未经确认：2026 年度的多余证书可全部回购（第 23(2a) 条）。回购按购买价格进行。',
      'Repurchasable は、余剰数、year の年内の購入数、required（verdict が "within" の場合を除く）の最小値で、第 23(2) 条の本製品の解釈です。未確認：2026 年分は余剰の全数とします（第 23(2a) 条）。買戻しは購入価格で行われます。',
    ),
    t(
      "Surrender by 30 September of the next year, and request repurchase by 31 October. What is left is cancelled without payment on 1 November two years after the year of purchase; for 2026, on 1 November 2027. Dates come back as serial numbers: give their cells a date format.",
      "须在次年 9 月 30 日前清缴，10 月 31 日前申请回购。剩余证书于购买年份之后第二年的 11 月 1 日无偿注销；2026 年度的于 2027 年 11 月 1 日注销。日期以序列号返回，请将单元格设为日期格式。",
      "納付は翌年 9 月 30 日まで、買戻しの請求は 10 月 31 日までです。残った証書は購入年の 2 年後の 11 月 1 日（2026 年分は 2027 年 11 月 1 日）に無償で取り消されます。日付はシリアル値で返すため、セルを日付の表示形式にしてください。",
    ),
  ],
  keywords: ["repurchase", "surrender", "buy-back", "回购", "清缴", "買戻し", "納付"],
  args: {
    year: importYear,
    certificates: single(
      number({ min: 0 }),
      t(
        "The year's total of certificates, unrounded.",
        "当年证书数量合计（未修约）。",
        "その年の証書数の合計（丸める前）。",
      ),
    ),
    required: single(
      number({ min: 0, whole: true }),
      t(
        "The fourth quarter's Required, from CBAM.HOLDING.",
        "CBAM.HOLDING 给出的第四季度 Required。",
        "CBAM.HOLDING の第 4 四半期の Required。",
      ),
    ),
    dates: range(
      optional(time),
      t(
        "Day of each purchase meant for this year: from January of the year before to the surrender, and not before 1 February 2027.",
        "为本年度购买证书的各次日期：自上一年 1 月至清缴日，且不早于 2027 年 2 月 1 日。",
        "この年の分として購入した日。前年 1 月から納付期限までで、2027 年 2 月 1 日以降。",
      ),
    ),
    numbers: amounts(
      optional(lot),
      t("Certificates bought each time.", "各次购买的证书数量。", "各回に購入した証書の数。"),
    ),
    prices: range(
      euros,
      t("Price paid for one certificate.", "每张证书的购买价格。", "証書 1 枚の購入価格。"),
    ),
    verdict: single(
      optional(choice({ within: [], exceeded: [] }), "exceeded"),
      t(
        "The year's verdict on the 50 t, from CBAM.THRESHOLD.",
        "CBAM.THRESHOLD 给出的当年 50 吨门槛判定。",
        "CBAM.THRESHOLD によるその年の 50 トンの判定。",
      ),
    ),
    item,
  },
  returns: "items",
  example: {
    args: [2026, 1234.5, 0, "2027-02-01", 800, 75.36],
    result: [
      ["To surrender", 1235],
      ["Surrender by", 46660],
      ["Bought", 800],
      ["Paid", 60288],
      ["Fees", 40],
      ["To buy", 435],
    ],
  },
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
