import { type HelpOf, t } from "../../../core";
import { ITEM_HELP } from "../../items.help";
import {
  CODE_HELP,
  CODE_NOTE,
  ROUTE_HELP,
  SHORT_CODE_NOTE,
  STATUS_NOTE,
  YEAR_HELP,
} from "./arguments.help";
import type * as topic from "./benchmarks";

export const ROUTE_NOTE = t(
  "Routes: A grey and B white cement; C, D, E carbon steel and F, G, H low-alloy steel by BF/BOF, DRI/EAF and scrap/EAF; J high-alloy steel; K primary and L secondary aluminium. A ten-digit cement code supplies its route.",
  "路线：A 灰水泥，B 白水泥；C、D、E 为碳钢，F、G、H 为低合金钢（依次为高炉-转炉、直接还原铁-电炉、废钢-电炉）；J 高合金钢；K 原铝，L 再生铝。10 位水泥编码自带路线。",
  "ルート：A 灰色、B 白色セメント。C、D、E は炭素鋼、F、G、H は低合金鋼（順に高炉・転炉、直接還元鉄・電炉、スクラップ・電炉）。J 高合金鋼。K 一次、L 二次アルミニウム。10 桁のセメントのコードではルートが決まります。",
);

export const help: HelpOf<typeof topic> = {
  "CBAM.BENCHMARK": {
    summary: t(
      "The CBAM benchmark of a good, from which its free allocation follows, in t CO2e/t.",
      "商品的 CBAM 基准值（t CO2e/t），用于计算免费配额。",
      "無償割当の基になる、品目の CBAM ベンチマーク（t CO2e/t）。",
    ),
    args: {
      cn_code: CODE_HELP,
      column: t(
        '"A" or "process": the last process alone. "B" or "default": the whole chain.',
        '"A" 或 "process"：仅最后一道工序。"B" 或 "default"：整个生产链。',
        '"A" または "process"：最終工程のみ。"B" または "default"：生産工程全体。',
      ),
      year: YEAR_HELP,
      route: ROUTE_HELP,
      item: ITEM_HELP,
    },
    notes: [ROUTE_NOTE, STATUS_NOTE, SHORT_CODE_NOTE, CODE_NOTE],
    example: { args: ["7208 51 20", "B", 2026, "C"], result: [["Value", 1.37]] },
  },
};
