import {
  type Row,
  Sum,
  compare,
  define,
  fraction,
  invalid,
  later,
  number,
  optional,
  range,
  single,
  step,
  sumRows,
  t,
} from "../../../core";
import { items } from "../../items";
import { cn_code, isExempt, origins, tonnes } from "./arguments";
import { agreedInScope, countsIndirect, unitOf } from "./scope";
import { METHODS_ACT, PER_TONNE } from "./tables";

const CLINKER_PREFIX = "252310";
const MOST_PER_KG_N = 0.1;

const NO_MASS = t(
  "The masses add up to 0, so there is no average.",
  "质量之和为 0，无法求平均值。",
  "質量の合計が 0 のため平均を求められません。",
);

export const precursorAverage = define({
  name: "CBAM.PRECURSOR_AVERAGE",
  source: { standard: METHODS_ACT, clause: "Art. 14; 2025/2620 Art. 4", check: "read" },
  equation: ["weighted = Σ masses × counted_value", "mass = Σ masses", "average = weighted / mass"],
  unit: PER_TONNE,
  args: {
    masses: range(tonnes),
    values: range(number({ min: 0, unit: PER_TONNE })),
    origins,
  },
  compute({ masses, values, origins }) {
    const mass = new Sum();
    const weighted = sumRows({ masses, values: later(values), origins }, (lot) => {
      mass.add(lot.masses);
      return lot.masses * step("counted_value", isExempt(lot.origins) ? 0 : lot.values.read());
    });
    if (mass.total === 0) throw invalid(NO_MASS, { argument: "masses" });
    return step("average", step("weighted", weighted) / step("mass", mass.total));
  },
});

const CONTENT_NEEDED = {
  clinker: t(
    "This good is counted per tonne of clinker: give its clinker share.",
    "该商品按每吨熟料计量，请给出熟料含量。",
    "この品目はクリンカ 1 トンあたりで数えます。クリンカ比率を指定してください。",
  ),
  nitrogen: t(
    "This good is counted per kg of nitrogen: give its nitrogen share by mass.",
    "该商品按每千克氮计量，请给出氮的质量分数。",
    "この品目は窒素 1 kg あたりで数えます。窒素の質量比率を指定してください。",
  ),
};
const NO_CONTENT = t(
  "This good's figures are per tonne of good already: leave it out, or give 1.",
  "该商品的数值已按每吨商品计，请省略此参数或填 1。",
  "この品目の値はすでに製品 1 トンあたりです。省略するか 1 を指定してください。",
);
const NOT_PER_KG_N = t(
  `It must be at most ${MOST_PER_KG_N}: this good's figures are in t CO2e per kg of nitrogen, not per tonne.`,
  `不得大于 ${MOST_PER_KG_N}：该商品的数值单位是每千克氮的 t CO2e，而不是每吨。`,
  `${MOST_PER_KG_N} 以下にしてください。この品目の値は 1 トンあたりではなく、窒素 1 kg あたりの t CO2e です。`,
);
const INDIRECT_NEEDED = t(
  "Indirect emissions count for this good, so it is required. Type 0 if there are none.",
  "该商品须计入间接排放，因此必须填写；没有则填 0。",
  "この品目は間接排出を算入するため必須です。ない場合は 0 を入力してください。",
);

/** Functional units in a tonne of the good. */
function unitsPerTonne(row: Row, content: number | undefined): number {
  const unit = step("unit", unitOf(row));
  const subject = { argument: "content", got: content };
  if (unit === "t" || row.id === CLINKER_PREFIX) {
    if (content !== undefined && content !== 1) throw invalid(NO_CONTENT, subject);
    return step("content", 1);
  }
  const isNitrogen = unit === "kg N";
  if (content === undefined) {
    throw invalid(CONTENT_NEEDED[isNitrogen ? "nitrogen" : "clinker"], subject);
  }
  return isNitrogen ? 1000 * content : content;
}

function refusePerTonneFigures(figures: Record<string, number | undefined>): void {
  for (const [argument, got = 0] of Object.entries(figures)) {
    if (compare(got, MOST_PER_KG_N) > 0) throw invalid(NOT_PER_KG_N, { argument, got });
  }
}

const perUnit = number({ min: 0, max: 100, unit: "t CO2e/functional unit" });
const seeItems = items("Value", "Direct", "Indirect", "Not counted");

export const seePerTonne = define({
  name: "CBAM.SEE_PER_TONNE",
  source: {
    standard: METHODS_ACT,
    clause: "Art. 3 and 4; Annex III B, eq. 64 to 66",
    check: "read",
  },
  equation: [
    "k = units_per_tonne(unit, content)",
    "Direct = k × direct",
    "Indirect = k × (counts × indirect + precursor_indirect)",
    "Value = Direct + Indirect",
  ],
  unit: PER_TONNE,
  args: {
    cn_code,
    direct: single(perUnit),
    indirect: single(optional(perUnit)),
    precursor_indirect: single(optional(perUnit, 0)),
    content: single(optional(fraction({ above: 0 }))),
    item: seeItems.item,
  },
  returns: "items",
  compute({ cn_code, direct, indirect, precursor_indirect, content, item }) {
    const { k } = agreedInScope(cn_code, (row) => ({ k: step("k", unitsPerTonne(row, content)) }));
    if (unitOf(cn_code.row) === "kg N") {
      refusePerTonneFigures({ direct, indirect, precursor_indirect });
    }
    const counts = step("counts", countsIndirect(cn_code.row) ? 1 : 0);
    if (counts && indirect === undefined) {
      throw invalid(INDIRECT_NEEDED, { argument: "indirect", got: null });
    }
    const own = step("indirect", indirect ?? 0);
    const Direct = step("Direct", k * direct);
    const Indirect = step("Indirect", k * (counts * own + precursor_indirect));
    const Value = step("Value", Direct + Indirect);
    return seeItems.give(item, { Value, Direct, Indirect, "Not counted": counts ? 0 : k * own });
  },
});
