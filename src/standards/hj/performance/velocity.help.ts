import { type HelpOf, t } from "../../../core";
import type * as topic from "./velocity";

export const help: HelpOf<typeof topic> = {
  "HJ.VELOCITY_COEFFICIENT": {
    summary: t(
      "A table of the velocity field coefficient Kv, its precision and the verdict.",
      "速度场系数 Kv、精密度和判定结果表。",
      "速度場係数 Kv、その精密度、合否の表。",
    ),
    args: {
      reference: t(
        "The reference method's velocities.",
        "参比方法测得的流速。",
        "基準法による流速。",
      ),
      cems: t(
        "The CEMS's velocities, without any Kv.",
        "CEMS 测得的流速（未乘 Kv）。",
        "CEMS の流速（Kv を掛ける前）。",
      ),
      days: t(
        "Each pair's day number or date. Omitted, each row is one day.",
        "各数据对的天数序号或日期。省略时每行算作一天。",
        "各組の日の番号または日付。省略すると 1 行を 1 日とします。",
      ),
      area_ratio: t(
        "Area of the reference section over that of the CEMS's.",
        "参比方法测定断面与 CEMS 测定断面的面积之比。",
        "基準法の測定断面積を CEMS の測定断面積で割った値。",
      ),
    },
    notes: [
      t(
        "Kv is averaged within each day, then over at least 3 days. The standards ask for 5 pairs a day, on 4 days (HJ 76) or 3 (HJ 75). The method and its limit are unconfirmed.",
        "先求每日 Kv 均值，再对至少 3 天求平均。标准要求每天 5 对，HJ 76 测 4 天，HJ 75 测 3 天。方法和限值均未经确认。",
        "Kv は日ごとに平均し、さらに 3 日以上で平均します。規格は 1 日 5 組を、HJ 76 では 4 日、HJ 75 では 3 日求めます。方法と限度値は未確認です。",
      ),
    ],
    example: {
      args: [
        [[9.5], [10], [10.5]],
        [[10], [10], [10]],
      ],
      result: [
        ["Days", 3],
        ["Kv", 1],
        ["SD", 0.05],
        ["Precision", 0.05],
        ["Limit", 0.05],
        ["Pass", true],
      ],
    },
  },
};
