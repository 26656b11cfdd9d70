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
import { annexIII } from "./shared";

const amount = number({ min: 0 });

const received = range(amount, t("Amounts received.", "各次入厂量。", "受入量。"));
const dispatched = range(amount, t("Amounts sent out.", "各次出厂量。", "払出量。"));
const stocks = {
  stock_start: single(amount, t("Opening stock.", "期初库存。", "期首在庫。")),
  stock_end: single(amount, t("Closing stock.", "期末库存。", "期末在庫。")),
};

const TOTALS = ["inflow = Σ received", "outflow = Σ dispatched"];
const KEYWORDS = ["activity data", "stock", "活动数据", "库存", "活動量", "在庫"];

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
  summary: t(
    "Fuel or material consumed, from deliveries and stocks, in the unit given.",
    "由进出量和库存计算燃料或物料的消耗量，单位与输入相同。",
    "受払量と在庫から求める燃料・材料の消費量（入力と同じ単位）。",
  ),
  source: annexIII("B.4.1"),
  equation: [...TOTALS, "consumed = inflow − outflow + stock_start − stock_end"],
  keywords: KEYWORDS,
  args: { received, dispatched, ...stocks },
  example: { args: [[[4200], [3900], [4400]], 300, 1500, 1100], result: 12600 },
  compute({ received, dispatched, stock_start, stock_end }) {
    const added = amountsOf("inflow", received).concat(stock_start);
    return step("consumed", balance(added, amountsOf("outflow", dispatched).concat(stock_end)));
  },
});

export const produced = define({
  name: "CBAM.PRODUCED",
  summary: t(
    "Goods produced, from deliveries and stocks, in the unit given.",
    "由进出量和库存计算产量，单位与输入相同。",
    "受払量と在庫から求める生産量（入力と同じ単位）。",
  ),
  source: annexIII("B.4.1"),
  equation: [...TOTALS, "produced = outflow − inflow − stock_start + stock_end − returned"],
  notes: [
    t(
      "For an activity level (F.2), count only saleable goods and usable precursors, not scrap or off-spec product.",
      "用作活动水平（F.2）时，只计可销售的商品和可用的前体，不计废料和不合格品。",
      "活動水準（F.2）には、販売できる製品と使用できる前駆体だけを数え、スクラップや規格外品は含めません。",
    ),
  ],
  keywords: KEYWORDS,
  args: {
    dispatched,
    received,
    ...stocks,
    returned: single(
      optional(amount, 0),
      t(
        "Product fed back into the same process.",
        "返回同一工序的产品量。",
        "同じ工程に戻した製品の量。",
      ),
    ),
  },
  example: { args: [[[52000], [48000]], 2000, 6000, 7500, 500], result: 99000 },
  compute({ dispatched, received, stock_start, stock_end, returned }) {
    const deducted = amountsOf("inflow", received).concat(stock_start, returned);
    return step("produced", balance(amountsOf("outflow", dispatched).concat(stock_end), deducted));
  },
});
