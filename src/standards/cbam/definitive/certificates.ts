import { define, invalid, number, optional, settledSum, single, step, t } from "../../../core";
import { items } from "./items";
import { specific, tonnes } from "./shared";
import { CBAM_ACT, PRICE_UNIT } from "./tables";

const PRICE_NEEDED = t(
  "It is required for the cost.",
  "计算费用时必须填写。",
  "費用の計算には必須です。",
);
const REFERENCE_NEEDED = t(
  'It is required when a carbon price was paid: see CBAM.PRICE("2026 reference").',
  '已支付碳价时必须填写，参见 CBAM.PRICE("2026 reference")。',
  '炭素価格を支払った場合は必須です。CBAM.PRICE("2026 reference") を参照してください。',
);

/** Undefined if a carbon price was paid and there is no reference price. */
export function reductionFor(mass: number, paid: number, reference?: number): number | undefined {
  if (paid === 0) return 0;
  return reference === undefined ? undefined : (mass * paid) / reference;
}

/** What is left of the emissions after free allocation and the carbon price paid. */
export function certificatesDue(emissions: number, free: number, reduction: number): number {
  return Math.max(0, settledSum([emissions, -free, -reduction]));
}

export const certificatePrice = number({ above: 0, max: 1000, unit: PRICE_UNIT });
export const euros = optional(certificatePrice);
export const carbonPaid = optional(number({ min: 0, unit: "EUR/t of good" }), 0);

const { item, give } = items(
  "Certificates",
  "Cost",
  "Emissions",
  "Free allocation",
  "Carbon price reduction",
);

export const certificates = define({
  name: "CBAM.CERTIFICATES",
  summary: t(
    "CBAM certificates to surrender for one good, and their cost in EUR.",
    "一种商品应清缴的 CBAM 证书数量及其费用（欧元）。",
    "1 品目について納付する CBAM 証書の数とその費用（ユーロ）。",
  ),
  source: {
    standard: CBAM_ACT,
    clause: "Commission Q&A 3.7; 2026/2498 Art. 7",
    check: "secondary",
  },
  equation: [
    "Emissions = mass × see",
    "free_allocation = mass × sefa",
    "reduction = mass × carbon_paid / reference_price or 0",
    "Certificates = MAX(0, Emissions − free_allocation − reduction)",
    "Cost = Certificates × price",
  ],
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
  args: {
    mass: single(tonnes, t("Net mass imported.", "进口净重。", "輸入した正味重量。")),
    see: single(specific, t("Specific embedded emissions.", "单位隐含排放。", "体化排出原単位。")),
    sefa: single(
      specific,
      t("Specific embedded free allocation.", "单位隐含免费配额。", "1 トンあたりの無償割当量。"),
    ),
    price: single(euros, t("Price of a certificate.", "证书价格。", "証書の価格。")),
    carbon_paid: single(
      carbonPaid,
      t(
        "Carbon price paid per tonne of good (not of CO2), net of rebates and free allowances.",
        "每吨商品（而非每吨 CO2）已支付的碳价，已扣除退税和免费配额。",
        "製品 1 トン（CO2 1 トンではない）あたりの支払済み炭素価格。還付と無償割当を差し引いた額。",
      ),
    ),
    reference_price: single(
      euros,
      t(
        "The year's reference price. Required when carbon_paid is above 0.",
        "当年的参考价格。carbon_paid 大于 0 时必须填写。",
        "その年の参照価格。carbon_paid が 0 より大きい場合は必須です。",
      ),
    ),
    item,
  },
  returns: "items",
  example: {
    args: [500, 2.1, 1.33575, 75.36, 15, 75],
    result: [
      ["Certificates", 282.125],
      ["Cost", 21260.94],
    ],
  },
  compute({ mass, see, sefa, price, carbon_paid, reference_price, item }) {
    if (item === "Cost" && price === undefined) {
      throw invalid(PRICE_NEEDED, { argument: "price", got: null });
    }
    const emissions = step("Emissions", mass * see);
    const free = step("free_allocation", mass * sefa);
    const reduction = reductionFor(mass, carbon_paid, reference_price);
    if (reduction === undefined) {
      throw invalid(REFERENCE_NEEDED, { argument: "reference_price", got: null });
    }
    step("reduction", reduction);
    const due = step("Certificates", certificatesDue(emissions, free, reduction));
    return give(item, {
      Certificates: due,
      Cost: price === undefined ? "" : step("Cost", due * price),
      Emissions: emissions,
      "Free allocation": free,
      "Carbon price reduction": reduction,
    });
  },
});
