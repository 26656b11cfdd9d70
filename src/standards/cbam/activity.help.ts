import { type HelpOf, t } from "../../core";
import type * as topic from "./activity";

const RECEIVED_HELP = t("Amounts received.", "各次入厂量。", "受入量。");

const DISPATCHED_HELP = t("Amounts sent out.", "各次出厂量。", "払出量。");

const STOCKS_HELP = {
  stock_start: t("Opening stock.", "期初库存。", "期首在庫。"),
  stock_end: t("Closing stock.", "期末库存。", "期末在庫。"),
};

const KEYWORDS = ["activity data", "stock", "活动数据", "库存", "活動量", "在庫"];

export const help: HelpOf<typeof topic> = {
  "CBAM.CONSUMED": {
    summary: t(
      "Fuel or material consumed, from deliveries and stocks, in the unit given.",
      "由进出量和库存计算燃料或物料的消耗量，单位与输入相同。",
      "受払量と在庫から求める燃料・材料の消費量（入力と同じ単位）。",
    ),
    args: {
      received: RECEIVED_HELP,
      dispatched: DISPATCHED_HELP,
      ...STOCKS_HELP,
    },
    keywords: KEYWORDS,
    example: { args: [[[4200], [3900], [4400]], 300, 1500, 1100], result: 12600 },
  },

  "CBAM.PRODUCED": {
    summary: t(
      "Goods produced, from deliveries and stocks, in the unit given.",
      "由进出量和库存计算产量，单位与输入相同。",
      "受払量と在庫から求める生産量（入力と同じ単位）。",
    ),
    args: {
      dispatched: DISPATCHED_HELP,
      received: RECEIVED_HELP,
      ...STOCKS_HELP,
      returned: t(
        "Product fed back into the same process.",
        "返回同一工序的产品量。",
        "同じ工程に戻した製品の量。",
      ),
    },
    notes: [
      t(
        "For an activity level (F.2), count only saleable goods and usable precursors, not scrap or off-spec product.",
        "用作活动水平（F.2）时，只计可销售的商品和可用的前体，不计废料和不合格品。",
        "活動水準（F.2）には、販売できる製品と使用できる前駆体だけを数え、スクラップや規格外品は含めません。",
      ),
    ],
    keywords: KEYWORDS,
    example: { args: [[[52000], [48000]], 2000, 6000, 7500, 500], result: 99000 },
  },
};
