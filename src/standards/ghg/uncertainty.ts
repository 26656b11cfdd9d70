import {
  type Range,
  boolean,
  compare,
  define,
  invalid,
  number,
  optional,
  range,
  settledSum,
  showCell,
  single,
  step,
  sum,
  sumRows,
  t,
} from "../../core";
import { IPCC_GUIDELINES, relativeUncertainty } from "./relative";
import { MRR } from "./tables";

const correlated = single(optional(boolean, false));

const square = (value: number): number => value ** 2;

export const uncertaintyProduct = define({
  name: "GHG.UNCERTAINTY_PRODUCT",
  source: {
    standard: IPCC_GUIDELINES,
    clause: "eq. 3.1; EU guidance document 4, annex III",
    check: "recalled",
  },
  equation: ["U_independent = √Σ (uncertainties)²", "U_correlated = Σ uncertainties"],
  args: {
    uncertainties: range(relativeUncertainty),
    correlated,
  },
  compute({ uncertainties, correlated }) {
    const each = uncertainties.values();
    return correlated
      ? step("U_correlated", sum(each))
      : step("U_independent", Math.sqrt(sum(each.map(square))));
  },
});

/** The values of paired ranges, and the sum of `weigh` over their absolute uncertainties. */
function spreadOf(
  values: Range<number>,
  uncertainties: Range<number>,
  weigh: (absolute: number) => number,
): { terms: number[]; spread: number } {
  const terms: number[] = [];
  const spread = sumRows({ [values.name]: values, [uncertainties.name]: uncertainties }, (row) => {
    terms.push(row[values.name]);
    return weigh(row[values.name] * row[uncertainties.name]);
  });
  return { terms, spread };
}

export const uncertaintySum = define({
  name: "GHG.UNCERTAINTY_SUM",
  source: {
    standard: IPCC_GUIDELINES,
    clause: "eq. 3.2; EU guidance document 4, annex III",
    check: "recalled",
  },
  equation: [
    "total = Σ values",
    "U_independent = √(Σ (uncertainties × values)²) / |total|",
    "U_correlated = Σ |uncertainties × values| / |total|",
  ],
  args: {
    values: range(number()),
    uncertainties: range(relativeUncertainty),
    correlated,
  },
  compute({ values, uncertainties, correlated }) {
    const { terms, spread } = spreadOf(values, uncertainties, correlated ? Math.abs : square);
    const size = Math.abs(step("total", settledSum(terms)));
    if (size === 0) {
      throw invalid(
        t(
          "They add up to 0, which has no relative uncertainty.",
          "合计为 0，无法计算相对不确定度。",
          "合計が 0 のため、相対不確かさを求められません。",
        ),
        { argument: "values" },
      );
    }
    return correlated
      ? step("U_correlated", spread / size)
      : step("U_independent", Math.sqrt(spread) / size);
  },
});

const stock = number({ min: 0 });

function refuseSmallCapacity(capacity: number, largestStock: number): void {
  if (compare(capacity, largestStock) >= 0) return;
  const held = showCell(largestStock);
  throw invalid(
    t(
      `It must be at least the larger stock, ${held}.`,
      `不得小于期初、期末库存中的较大者 ${held}。`,
      `期首・期末在庫の大きい方（${held}）以上にしてください。`,
    ),
    { argument: "capacity", got: capacity },
  );
}

function refuseNoConsumption(consumption: number): void {
  if (!(consumption <= 0)) return;
  const came = showCell(consumption);
  throw invalid(
    t(
      `With opening added and closing taken off, consumption is ${came}. It must be above 0.`,
      `加期初库存、减期末库存后，消耗量为 ${came}，应大于 0。`,
      `期首在庫を加え期末在庫を引いた消費量が ${came} です。0 より大きい必要があります。`,
    ),
    { argument: "deliveries" },
  );
}

export const uncertaintyStock = define({
  name: "GHG.UNCERTAINTY_STOCK",
  source: { standard: MRR, clause: "articles 27 and 28", check: "recalled" },
  equation: [
    "Q = Σ deliveries + opening − closing",
    "U = √(Σ (u_deliveries × deliveries)² + (u_stock × S1)² + (u_stock × S2)²) / Q",
  ],
  args: {
    deliveries: range(number()),
    u_deliveries: range(relativeUncertainty),
    opening: single(stock),
    closing: single(stock),
    u_stock: single(relativeUncertainty),
    capacity: single(optional(stock)),
  },
  compute({ deliveries, u_deliveries, opening, closing, u_stock, capacity }) {
    if (capacity !== undefined) refuseSmallCapacity(capacity, Math.max(opening, closing));
    const { terms, spread } = spreadOf(deliveries, u_deliveries, square);
    const Q = step("Q", settledSum([...terms, opening, -closing]));
    refuseNoConsumption(Q);
    const S1 = step("S1", capacity ?? opening);
    const S2 = step("S2", capacity ?? closing);
    return step("U", Math.sqrt(spread + square(u_stock * S1) + square(u_stock * S2)) / Q);
  },
});
