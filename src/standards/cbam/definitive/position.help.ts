import { type HelpOf, t } from "../../../core";
import { ITEM_HELP } from "../../items.help";
import { IMPORT_YEAR_HELP } from "./line-arguments.help";
import type * as topic from "./position";

export const help: HelpOf<typeof topic> = {
  "CBAM.POSITION": {
    summary: t(
      "Sets an importer's purchases of CBAM certificates against a year's surrender: how many to buy or to sell back, and by when.",
      "将进口商已购买的 CBAM 证书与某年度的清缴量对比：还需购买或可申请回购的数量及期限。",
      "輸入者が購入した CBAM 証書をその年の納付数と比べ、追加購入数や買戻し可能数とその期限を示します。",
    ),
    args: {
      year: IMPORT_YEAR_HELP,
      certificates: t(
        "The year's total of certificates, unrounded.",
        "当年证书数量合计（未修约）。",
        "その年の証書数の合計（丸める前）。",
      ),
      required: t(
        "The fourth quarter's Required, from CBAM.HOLDING.",
        "CBAM.HOLDING 给出的第四季度 Required。",
        "CBAM.HOLDING の第 4 四半期の Required。",
      ),
      dates: t(
        "Day of each purchase meant for this year: from January of the year before to the surrender, and not before 1 February 2027.",
        "为本年度购买证书的各次日期：自上一年 1 月至清缴日，且不早于 2027 年 2 月 1 日。",
        "この年の分として購入した日。前年 1 月から納付期限までで、2027 年 2 月 1 日以降。",
      ),
      numbers: t(
        "Certificates bought each time.",
        "各次购买的证书数量。",
        "各回に購入した証書の数。",
      ),
      prices: t("Price paid for one certificate.", "每张证书的购买价格。", "証書 1 枚の購入価格。"),
      verdict: t(
        "The year's verdict on the 50 t, from CBAM.THRESHOLD.",
        "CBAM.THRESHOLD 给出的当年 50 吨门槛判定。",
        "CBAM.THRESHOLD によるその年の 50 トンの判定。",
      ),
      item: ITEM_HELP,
    },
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
  },
};
