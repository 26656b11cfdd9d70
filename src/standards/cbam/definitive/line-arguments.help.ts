import { t } from "../../../core";
import { CODE_HELP, ORIGIN_HELP } from "./arguments.help";

export const LINE_HELP = {
  cn_codes: CODE_HELP,
  origins: ORIGIN_HELP,
  masses: t(
    "Net mass in tonnes, not kg. For electricity, MWh.",
    "净重，单位为吨而非千克。电力填 MWh。",
    "正味重量（kg ではなくトン）。電力は MWh。",
  ),
  dates: t(
    "Date of release for free circulation, within year.",
    "放行进入自由流通的日期，须在 year 年度内。",
    "自由流通のための輸入許可日。year の年内の日付にします。",
  ),
  see: t(
    "Actual specific embedded emissions. For electricity, its factor per MWh.",
    "实际单位隐含排放。电力填每 MWh 的排放因子。",
    "体化排出原単位の実績値。電力は MWh あたりの排出係数。",
  ),
  sefa: t(
    "Actual specific embedded free allocation.",
    "实际单位隐含免费配额。",
    "1 トンあたりの無償割当量の実績値。",
  ),
  verified: t(
    '"yes" if see and sefa are verified. Only then does the result use them.',
    'see 和 sefa 已经核查时填 "yes"，此时结果才采用实际值。',
    'see と sefa が検証済みなら "yes"。その場合だけ結果に実績値を使います。',
  ),
  carbon_paid: t(
    "Carbon price paid per tonne of good (not of CO2). It reduces the actual certificates only.",
    "每吨商品（而非每吨 CO2）已支付的碳价，仅抵扣按实际值计算的证书。",
    "製品 1 トン（CO2 1 トンではない）あたりの支払済み炭素価格。実績値による証書だけから控除します。",
  ),
  returned: t(
    '"yes" for returned goods, which count towards the 50 t with zero emissions.',
    '退运货物填 "yes"：计入 50 吨门槛，排放按零计。',
    '再輸入品（返送品）は "yes"。50 トンには算入し、排出量は 0 とします。',
  ),
};

export const IMPORT_YEAR_HELP = t("The year of import.", "进口年度。", "輸入年。");
