import { type HelpOf, t } from "../../../core";
import { ITEM_HELP } from "../../items.help";
import type * as topic from "./price";

export const help: HelpOf<typeof topic> = {
  "CBAM.PRICE": {
    summary: t(
      "The published price of a CBAM certificate for a day of import or a quarter, in EUR.",
      "某进口日期或季度已公布的 CBAM 证书价格（欧元）。",
      "輸入日または四半期に対応する CBAM 証書の公表価格（ユーロ）。",
    ),
    args: {
      period: t(
        'The day of import, a quarter ("2026-Q1"), or "2026 reference".',
        '进口日期、季度（"2026-Q1"）或 "2026 reference"。',
        '輸入日、四半期（"2026-Q1"）、または "2026 reference"。',
      ),
      item: ITEM_HELP,
    },
    notes: [
      t(
        "Imports of 2026 pay the price of their quarter; the fourth is due on 4 January 2027. A price not in the table is #N/A, never the latest one. From 2027 prices are weekly and go by day of purchase: type one.",
        "2026 年的进口按所在季度的价格计，第四季度价格定于 2027 年 1 月 4 日公布。表中没有的价格返回 #N/A，不会以最新价格代替。2027 年起价格按周公布并以购买日为准，请自行输入。",
        "2026 年の輸入にはその四半期の価格を適用します。第 4 四半期分は 2027 年 1 月 4 日に公表予定です。表にない価格は #N/A とし、最新の価格で代用しません。2027 年からは週ごとの価格を購入日に適用するため、直接入力してください。",
      ),
      t(
        '"2026 reference" is the plain mean (our reading) of the year\'s published prices, to the cent, halves up. It is "provisional" until all four are in.',
        '"2026 reference" 是当年已公布价格的算术平均值（本产品的理解），四舍五入到欧分。四个季度齐全之前为 "provisional"。',
        '"2026 reference" はその年の公表価格の単純平均（本製品の解釈）をセント単位に四捨五入した値です。4 四半期がそろうまでは "provisional" です。',
      ),
    ],
    keywords: ["reference price", "碳价", "炭素価格"],
    example: { args: ["2026-Q1"], result: [["Value", 75.36]] },
  },
};
