import { type HelpOf, t } from "../../../core";
import { COLUMN_HELP } from "../../items.help";
import { CODE_NOTE, EXEMPT_NOTE, STATUS_NOTE } from "./arguments.help";
import { CORRECTION_NOTE } from "./default-values.help";
import { LABELS } from "./import-lines";
import type * as topic from "./import-lines";
import { IMPORT_YEAR_HELP, LINE_HELP } from "./line-arguments.help";

const NOTES = [
  t(
    'Check is "ok" or a line\'s first fault, and what cannot be computed is empty. A sum over a column, like the one in Explain, is complete only if every check is "ok".',
    'Check 为 "ok" 或该行的第一个问题，无法计算的项留空。只有全部为 "ok" 时，各列的合计（包括计算说明中的合计）才是完整的。',
    'Check は "ok" またはその行の最初の問題で、計算できない項目は空になります。列の合計（計算の説明の合計も同様）が完全なのは、すべて "ok" の場合だけです。',
  ),
  t(
    'A line marked "input missing", "no date in the year", "check the mass", "check code and origin" or "code needs more digits" shows nothing else, and the 50 t threshold then counts as exceeded (our choice).',
    '标为 "input missing"（缺少输入）、"no date in the year"（日期不在本年度）、"check the mass"（请检查净重）、"check code and origin"（请检查编码和原产地）或 "code needs more digits"（编码位数不足）的行不显示其他内容，且 50 吨门槛视为已超过（本产品的约定）。',
    '"input missing"（入力不足）、"no date in the year"（年内の日付でない）、"check the mass"（重量を確認）、"check code and origin"（コードと原産地を確認）、"code needs more digits"（桁数不足）の行はほかに何も表示せず、50 トンのしきい値は超えたものとみなします（本製品の取り決め）。',
  ),
  t(
    '"type its factor as SEE": electricity has no built-in factor. "no default for this code": try a longer code. "check the actual figures": see, sefa, carbon_paid, verified or returned is refused, a verified line lacks see or sefa, or carbon_paid has no reference price. "assume a price": give assumed_price.',
    '"type its factor as SEE"：未内置电力排放因子，请填入 see。"no default for this code"：请尝试更长的编码。"check the actual figures"：see、sefa、carbon_paid、verified 或 returned 无效，已核查的行缺少 see 或 sefa，或 carbon_paid 没有参考价格。"assume a price"：请填写 assumed_price。',
    '"type its factor as SEE"：電力の排出係数は内蔵していないため see に入力します。"no default for this code"：より長いコードを試してください。"check the actual figures"：see、sefa、carbon_paid、verified、returned のいずれかが無効、検証済みの行に see か sefa がない、または carbon_paid の参照価格がありません。"assume a price"：assumed_price を指定してください。',
  ),
  t(
    "Give all of one importer's lines of the year in one call. Within 50 t only hydrogen and electricity are liable; other lines keep their emissions and have 0 certificates.",
    "请在一次调用中给出一个进口商当年的全部进口明细。未超过 50 吨时只有氢和电力须履约，其他行保留排放量，证书数量为 0。",
    "1 輸入者のその年の全明細を 1 回の呼び出しで指定してください。50 トン以内では水素と電力だけが対象で、ほかの行は排出量を表示し、証書は 0 になります。",
  ),
  CORRECTION_NOTE,
  STATUS_NOTE,
  EXEMPT_NOTE,
  CODE_NOTE,
];

export const help: HelpOf<typeof topic> = {
  "CBAM.IMPORT_LINES": {
    summary: t(
      "An importer's lines of one year, each with its check, scope, default values, emissions, certificates and cost in EUR.",
      "逐行计算进口商一个年度的进口明细：检查结果、范围、默认值、排放量、证书数量及费用（欧元）。",
      "輸入者の 1 年分の明細について、行ごとのチェック、対象判定、デフォルト値、排出量、証書数、費用（ユーロ）。",
    ),
    args: {
      cn_codes: LINE_HELP.cn_codes,
      origins: LINE_HELP.origins,
      masses: LINE_HELP.masses,
      dates: LINE_HELP.dates,
      year: IMPORT_YEAR_HELP,
      see: LINE_HELP.see,
      sefa: LINE_HELP.sefa,
      verified: LINE_HELP.verified,
      carbon_paid: LINE_HELP.carbon_paid,
      assumed_price: t(
        "Price of a certificate for the quarters that have no published one.",
        "尚未公布价格的季度所采用的假设证书价格。",
        "価格が未公表の四半期に使う証書の想定価格。",
      ),
      assumed_reference: t(
        "Reference price for carbon_paid until the year's is final. Without it, the provisional one.",
        "当年参考价格确定之前用于 carbon_paid 的假设参考价格。省略时采用暂定值。",
        "その年の参照価格が確定するまで carbon_paid に使う想定値。省略すると暫定値を使います。",
      ),
      returned: LINE_HELP.returned,
      item: COLUMN_HELP,
    },
    notes: NOTES,
    keywords: ["importer", "customs", "进口商", "报关", "輸入者", "通関"],
    example: {
      args: ["7208 39 00", "Türkiye", 75, "2026-02-03", 2026],
      result: [
        LABELS,
        [
          ...["ok", "yes", "Hot-rolled wide flat steel", "iron and steel", "Q1", "yes"],
          ...[75.36, "published", "law", 2.6708, "TR", "C", 1.33575, 200.31, 100.12875, 7545.7026],
          ...["", "", "", "default", 200.31, 100.12875, 7545.7026],
        ],
      ],
    },
  },
};
