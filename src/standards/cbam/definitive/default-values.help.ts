import { type HelpOf, t } from "../../../core";
import { ITEM_HELP } from "../../items.help";
import {
  CODE_HELP,
  CODE_NOTE,
  EXEMPT_NOTE,
  ORIGIN_HELP,
  SHORT_CODE_NOTE,
  STATUS_NOTE,
  YEAR_HELP,
} from "./arguments.help";
import type * as topic from "./default-values";

export const ORIGIN_NOTE = t(
  'Where an origin has no row, the whole row of "OTHER" applies, route included; "Table" shows whose was used. "UNKNOWN" (Annex IV) is for precursors only. 2523 10 00 and 2523 90 00 need ten digits: …10 white, …90 grey.',
  '某原产地没有对应行时，整行（含路线）采用 "OTHER" 的数据，"Table" 显示实际所用的表。"UNKNOWN"（附件 IV）仅用于前体。2523 10 00 和 2523 90 00 需要 10 位：…10 为白色，…90 为灰色。',
  '原産地の行がない場合は、ルートを含め "OTHER" の行を使い、"Table" に使った表を示します。"UNKNOWN"（附属書 IV）は前駆体専用です。2523 10 00 と 2523 90 00 は 10 桁が必要です（…10 は白色、…90 は灰色）。',
);

export const CORRECTION_NOTE = t(
  "The correction 2026/1740 was checked only in samples: most corrected rows rest on one transcription, and some routes are inferred and unconfirmed. Explain marks those rows.",
  "更正法规 2026/1740 仅经抽样核对：已更正的行大多只依据一份转录，部分路线系推断、未经确认。计算说明中会标出这些行。",
  "訂正規則 2026/1740 は抜き取りでのみ照合しました。訂正された行の多くは 1 件の転記に基づき、一部のルートは推定で未確認です。該当する行は計算の説明に表示されます。",
);

export const help: HelpOf<typeof topic> = {
  "CBAM.DEFAULT_VALUE": {
    summary: t(
      "Default embedded emissions of a good from 2026, with the year's mark-up, in t CO2e/t.",
      "2026 年起商品隐含排放的默认值（含当年上浮，t CO2e/t）。",
      "2026 年以降の体化排出量のデフォルト値（その年の上乗せ込み、t CO2e/t）。",
    ),
    args: {
      cn_code: CODE_HELP,
      origin: ORIGIN_HELP,
      year: YEAR_HELP,
      item: ITEM_HELP,
    },
    notes: [
      t(
        "The base is the total column, which need not equal direct + indirect. The mark-up is 10% in 2026, 20% in 2027, then 30%; for fertilisers always 1%. We do not round; the Registry's rounding is unknown. An exempt origin gives 0.",
        "基数取“总排放”列，不一定等于直接排放与间接排放之和。上浮比例 2026 年为 10%，2027 年为 20%，此后为 30%；化肥始终为 1%。结果不修约（登记系统的修约方式不明）。豁免原产地为 0。",
        "基礎値は総排出量の列で、直接と間接の和に一致するとは限りません。上乗せ率は 2026 年 10%、2027 年 20%、以降 30%、肥料は常に 1% です。丸めは行いません（登録簿の丸め方は不明）。適用除外の原産地は 0 です。",
      ),
      ORIGIN_NOTE,
      CORRECTION_NOTE,
      STATUS_NOTE,
      EXEMPT_NOTE,
      SHORT_CODE_NOTE,
      CODE_NOTE,
    ],
    keywords: [
      "embedded emissions",
      "steel",
      "aluminium",
      "cement",
      "fertilisers",
      "钢铁",
      "隐含排放",
      "鉄鋼",
      "体化排出量",
      "SEE",
      "markup",
      "缺省值",
      "既定値",
    ],
    example: {
      args: ["7208 51 20", "China", 2026],
      result: [
        ["Value", 3.5057],
        ["Base", 3.187],
      ],
    },
  },
};
