import { type HelpOf, t } from "../../../core";
import { ITEM_HELP } from "../../items.help";
import type * as topic from "./certificates";

export const help: HelpOf<typeof topic> = {
  "CBAM.CERTIFICATES": {
    summary: t(
      "CBAM certificates to surrender for one good, and their cost in EUR.",
      "一种商品应清缴的 CBAM 证书数量及其费用（欧元）。",
      "1 品目について納付する CBAM 証書の数とその費用（ユーロ）。",
    ),
    args: {
      mass: t("Net mass imported.", "进口净重。", "輸入した正味重量。"),
      see: t("Specific embedded emissions.", "单位隐含排放。", "体化排出原単位。"),
      sefa: t(
        "Specific embedded free allocation.",
        "单位隐含免费配额。",
        "1 トンあたりの無償割当量。",
      ),
      price: t("Price of a certificate.", "证书价格。", "証書の価格。"),
      carbon_paid: t(
        "Carbon price paid per tonne of good (not of CO2), net of rebates and free allowances.",
        "每吨商品（而非每吨 CO2）已支付的碳价，已扣除退税和免费配额。",
        "製品 1 トン（CO2 1 トンではない）あたりの支払済み炭素価格。還付と無償割当を差し引いた額。",
      ),
      reference_price: t(
        "The year's reference price. Required when carbon_paid is above 0.",
        "当年的参考价格。carbon_paid 大于 0 时必须填写。",
        "その年の参照価格。carbon_paid が 0 より大きい場合は必須です。",
      ),
      item: ITEM_HELP,
    },
    notes: [
      t(
        "see and sefa are both actual or both default. For electricity use MWh and a sefa of 0. The floor of 0 is from the Commission's Q&A 3.7. We do not round. A Commission draft, not yet law, rounds only the final number of certificates, to the nearest whole one, half up.",
        "see 和 sefa 须同为实际值或同为默认值。电力请用 MWh，sefa 填 0。下限 0 依据欧盟委员会问答 3.7。本函数不修约。欧盟委员会的一份草案（尚未生效）仅将最终证书数量四舍五入取整。",
        "see と sefa は両方とも実績値か、両方ともデフォルト値にします。電力は MWh を使い、sefa を 0 とします。下限の 0 は欧州委員会 Q&A 3.7 によります。この関数は丸めません。欧州委員会の草案（未施行）は、最終的な証書数だけを整数に四捨五入します。",
      ),
      t(
        "Take carbon_paid from the certified carbon price report. With a default SEE only a Commission default carbon price may be claimed: pass that price × see. Those may appear from 2027; none is built in.",
        "carbon_paid 取自经认证的碳价报告。使用默认 SEE 时只能按欧盟委员会的默认碳价抵扣：请输入该价格 × see。默认碳价可能自 2027 年起公布，本产品未内置。",
        "carbon_paid は認証済みの炭素価格報告書の値を使います。SEE がデフォルト値の場合は欧州委員会のデフォルト炭素価格だけが認められるため、その価格 × see を指定します。2027 年以降に公表される可能性があり、内蔵していません。",
      ),
      t(
        "Our copy of 2026/2498 lacks its formulas: the reduction follows its lists of variables and one other implementation.",
        "所用的 2026/2498 文本缺少公式图片：抵扣公式依据其变量说明和另一个实现。",
        "参照した 2026/2498 には数式の画像がなく、控除の式は変数の一覧と他の実装 1 件によります。",
      ),
    ],
    keywords: ["carbon tax", "碳关税", "国境炭素税"],
    example: {
      args: [500, 2.1, 1.33575, 75.36, 15, 75],
      result: [
        ["Certificates", 282.125],
        ["Cost", 21260.94],
      ],
    },
  },
};
