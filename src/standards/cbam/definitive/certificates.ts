import { define, invalid, number, optional, settledSum, single, step, t } from "../../../core";
import { items } from "../../items";
import { specific, tonnes } from "./arguments";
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
  args: {
    mass: single(tonnes),
    see: single(specific),
    sefa: single(specific),
    price: single(euros),
    carbon_paid: single(carbonPaid),
    reference_price: single(euros),
    item,
  },
  returns: "items",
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
