/** The columns of an importer's lines, as arguments. */
import {
  type Kind,
  type Row,
  type ValuesOf,
  amounts,
  boolean,
  choice,
  invalid,
  optional,
  range,
  refuse,
  t,
  time,
} from "../../../core";
import { carbonPaid } from "./certificates";
import { anyCode } from "./codes";
import { CODE_HELP, ORIGIN_HELP, specific, tonnes, year } from "./shared";
import { originKey } from "./tables";

const PRECURSORS_ONLY = t(
  "An import needs its country of origin. An unknown origin is for precursors only.",
  "进口货物须填写原产国（地区）。“原产地不明”仅用于前体。",
  "輸入品には原産国・地域が必要です。「原産地不明」は前駆体専用です。",
);

export function isUnknown(country: Row): boolean {
  return country.text("id") === "UNKNOWN";
}

const knownOrigin: Kind<Row> = {
  ...originKey,
  read(cell) {
    const country = originKey.read(cell);
    if (isUnknown(country)) throw invalid(PRECURSORS_ONLY, { got: cell });
    return country;
  },
};

const YES_OR_NO = t(
  '"yes", "no", TRUE or FALSE',
  ' "yes"、"no"、TRUE 或 FALSE',
  '"yes"、"no"、TRUE、FALSE のいずれか',
);
const answers = choice({ yes: ["是", "はい"], no: ["否", "いいえ"] });

const yesOrNo: Kind<boolean> = {
  accepts: YES_OR_NO,
  choices: answers.choices,
  show: (value) => (value ? "yes" : "no"),
  read(cell) {
    const answer = typeof cell === "string" ? answers.find(cell) : undefined;
    if (answer) return answer === "yes";
    try {
      return boolean.read(cell);
    } catch {
      throw refuse(cell, YES_OR_NO);
    }
  },
};

export const importYear = { ...year, help: t("The year of import.", "进口年度。", "輸入年。") };

export const lineArguments = {
  cn_codes: range(anyCode, CODE_HELP),
  origins: range(knownOrigin, ORIGIN_HELP),
  masses: amounts(
    tonnes,
    t(
      "Net mass in tonnes, not kg. For electricity, MWh.",
      "净重，单位为吨而非千克。电力填 MWh。",
      "正味重量（kg ではなくトン）。電力は MWh。",
    ),
  ),
  dates: range(
    time,
    t(
      "Date of release for free circulation, within year.",
      "放行进入自由流通的日期，须在 year 年度内。",
      "自由流通のための輸入許可日。year の年内の日付にします。",
    ),
  ),
  see: range(
    optional(specific),
    t(
      "Actual specific embedded emissions. For electricity, its factor per MWh.",
      "实际单位隐含排放。电力填每 MWh 的排放因子。",
      "体化排出原単位の実績値。電力は MWh あたりの排出係数。",
    ),
  ),
  sefa: range(
    optional(specific),
    t(
      "Actual specific embedded free allocation.",
      "实际单位隐含免费配额。",
      "1 トンあたりの無償割当量の実績値。",
    ),
  ),
  verified: range(
    optional(yesOrNo, false),
    t(
      '"yes" if see and sefa are verified. Only then does the result use them.',
      'see 和 sefa 已经核查时填 "yes"，此时结果才采用实际值。',
      'see と sefa が検証済みなら "yes"。その場合だけ結果に実績値を使います。',
    ),
  ),
  carbon_paid: range(
    carbonPaid,
    t(
      "Carbon price paid per tonne of good (not of CO2). It reduces the actual certificates only.",
      "每吨商品（而非每吨 CO2）已支付的碳价，仅抵扣按实际值计算的证书。",
      "製品 1 トン（CO2 1 トンではない）あたりの支払済み炭素価格。実績値による証書だけから控除します。",
    ),
  ),
  returned: range(
    optional(yesOrNo, false),
    t(
      '"yes" for returned goods, which count towards the 50 t with zero emissions.',
      '退运货物填 "yes"：计入 50 吨门槛，排放按零计。',
      '再輸入品（返送品）は "yes"。50 トンには算入し、排出量は 0 とします。',
    ),
  ),
};

export type LineRanges = ValuesOf<typeof lineArguments>;
