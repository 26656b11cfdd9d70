import { type HelpOf, t } from "../../core";
import { ITEM_HELP } from "../items.help";
import { SECTOR_HELP, YEAR_HELP } from "./arguments.help";
import type * as topic from "./position";

export const help: HelpOf<typeof topic> = {
  "CETS.POSITION": {
    summary: t(
      "An entity's surplus of allowances after surrender, in tCO2e. A negative position is a shortfall.",
      "重点排放单位清缴后的配额盈余（tCO2e）；负数为缺口。",
      "償却後の排出枠の過不足（tCO2e）。負の値は不足です。",
    ),
    args: {
      sector: SECTOR_HELP,
      year: YEAR_HELP,
      emissions: t(
        "Verified emissions of each unit or line, special cases too. Each is rounded to whole tonnes.",
        "各机组或生产线的经核查排放量（含特殊情形），逐个四舍五入取整。",
        "各ユニットまたはラインの検証済み排出量（特例を含む）。それぞれ整数に四捨五入します。",
      ),
      allowances: t(
        "Their free allowances, special cases too. The range is summed.",
        "各自的核定配额（含特殊情形）；对区域求和。",
        "それぞれの無償割当量（特例を含む）。範囲を合計します。",
      ),
      other: t(
        "Valid allowances banked or bought, less those sold.",
        "结转和买入的有效配额减去卖出量。",
        "繰り越した、または購入した有効な排出枠から売却分を引いた量。",
      ),
      ccer: t("CCERs offered as offsets.", "拟用于抵销的 CCER。", "オフセットに充てる CCER。"),
      item: ITEM_HELP,
    },
    notes: [
      t(
        "Only power gets a top-up, which limits its shortfall to 20%. Surrender is due by 31 December of the next year.",
        "仅发电行业有补足，使缺口率不超过 20%。清缴期限为次年 12 月 31 日。",
        "補填があるのは発電だけで、不足を 20% までに抑えます。償却の期限は翌年の 12 月 31 日です。",
      ),
      t(
        "The 5% cap on offsets is confirmed at second hand only, and rounding it down is our choice. Only CCERs registered since 22 January 2024 count.",
        "5% 的抵销上限仅经二手资料确认，向下取整是本产品的约定。只有 2024 年 1 月 22 日以后登记的 CCER 可用。",
        "オフセットの上限 5% は二次資料でのみ確認しており、切り捨ては本製品の取り決めです。使える CCER は 2024 年 1 月 22 日以降に登録されたものだけです。",
      ),
      t(
        "The plans set no limit on banking allowances of 2025 and 2026. Those of 2019 to 2024 count only if converted, up to a base plus 1.5 times net sales; the base was 100,000 t, or 10,000 t for power. The conversion's limit and power's base are confirmed at second hand only.",
        "方案未限制 2025、2026 年度配额的结转。2019 至 2024 年度的配额须经结转才可使用，上限为基础结转量加净卖出量的 1.5 倍；基础结转量为 10 万吨，发电行业为 1 万吨。结转上限和发电行业的基础结转量仅经二手资料确认。",
        "2025 年と 2026 年の排出枠の繰越に制限はありません。2019～2024 年分は繰越手続きをした分だけ有効で、上限は基礎量と純売却量の 1.5 倍の合計です。基礎量は 10 万 t、発電は 1 万 t でした。この上限と発電の基礎量は二次資料でのみ確認しています。",
      ),
    ],
    keywords: ["compliance", "履约", "盈缺", "配额", "排出枠"],
    example: {
      args: ["aluminium", 2026, 800000, 776000, -4000, 10000],
      result: [
        ["Position", -18000],
        ["Obligation", 800000],
        ["Allowance", 776000],
      ],
    },
  },
};
