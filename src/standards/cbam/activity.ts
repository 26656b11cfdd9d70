import {
  type Range,
  asShown,
  define,
  invalid,
  number,
  optional,
  range,
  settledSum,
  single,
  step,
  sum,
  t,
} from "../../core";
import { REGULATION, from2026 } from "./tables";

const amount = number({ min: 0 });

const received = range(amount);
const dispatched = range(amount);
const stocks = {
  stock_start: single(amount),
  stock_end: single(amount),
};

const TOTALS = ["inflow = Σ received", "outflow = Σ dispatched"];

function amountsOf(symbol: string, cells: Range<number>): number[] {
  const values = cells.values();
  step(symbol, sum(values));
  return values;
}

function balance(added: readonly number[], deducted: readonly number[]): number {
  const result = settledSum(added.concat(deducted.map((value) => -value)));
  if (!(result < 0)) return result;
  const shown = asShown(result);
  throw invalid(
    t(
      `The balance is ${shown}, below 0. Check the order of received and dispatched, the stocks, and that all have one unit.`,
      `平衡结果为 ${shown}，小于 0。请检查 received 与 dispatched 的顺序、库存，以及单位是否一致。`,
      `収支が ${shown} で負になります。received と dispatched の順序、在庫、単位がそろっているかを確認してください。`,
    ),
  );
}

export const consumed = define({
  name: "CBAM.CONSUMED",
  source: {
    standard: REGULATION,
    clause: "Annex III B.4.1",
    check: "read",
    successor: from2026("Annex II B.4.1"),
  },
  equation: [...TOTALS, "consumed = inflow − outflow + stock_start − stock_end"],
  args: { received, dispatched, ...stocks },
  compute({ received, dispatched, stock_start, stock_end }) {
    const added = amountsOf("inflow", received).concat(stock_start);
    return step("consumed", balance(added, amountsOf("outflow", dispatched).concat(stock_end)));
  },
});

export const produced = define({
  name: "CBAM.PRODUCED",
  source: {
    standard: REGULATION,
    clause: "Annex III B.4.1",
    check: "read",
    successor: from2026("Annex II B.4.1"),
  },
  equation: [...TOTALS, "produced = outflow − inflow − stock_start + stock_end − returned"],
  args: {
    dispatched,
    received,
    ...stocks,
    returned: single(optional(amount, 0)),
  },
  compute({ dispatched, received, stock_start, stock_end, returned }) {
    const deducted = amountsOf("inflow", received).concat(stock_start, returned);
    return step("produced", balance(amountsOf("outflow", dispatched).concat(stock_end), deducted));
  },
});
