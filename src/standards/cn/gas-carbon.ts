import {
  boolean,
  define,
  figureOf,
  fraction,
  invalid,
  number,
  optional,
  orKey,
  range,
  settledSum,
  showPercent,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import { MOLAR_VOLUME } from "./arguments";
import { GUIDELINE, gasComponents } from "./tables";

/** An analysis may add up to a little over 100%. */
const MOST_IN_ALL = 1.02;

function refuseOverfull(shares: readonly number[]): void {
  const total = settledSum(shares, MOST_IN_ALL);
  if (total <= MOST_IN_ALL) return;
  const [came, most] = [total, MOST_IN_ALL].map(showPercent);
  throw invalid(
    t(
      `They add up to ${came}; at most ${most} is accepted.`,
      `合计为 ${came}，最多允许 ${most}。`,
      `合計が ${came} です。${most} 以下にしてください。`,
    ),
    { argument: "fractions" },
  );
}

export const gasCarbon = define({
  name: "CN.GAS_CARBON",
  source: { standard: GUIDELINE, clause: "eq. 3", check: "single" },
  equation: ["CC = Σ 12 × fractions × carbon_atoms / 22.4 × 10"],
  unit: "tC/万Nm3",
  args: {
    components: range(
      orKey(
        number({ min: 0, max: 12 }),
        gasComponents.key(t("a gas", "气体组分名称", "ガス成分名")),
      ),
    ),
    fractions: range(fraction()),
    exclude_co2: single(optional(boolean, false)),
  },
  compute({ components, fractions, exclude_co2 }) {
    const excluded = exclude_co2 ? gasComponents.row("CO2") : undefined;
    const shares: number[] = [];
    const CC = sumRows({ components, fractions }, (row) => {
      shares.push(row.fractions);
      const n = row.components === excluded ? 0 : figureOf(row.components, "carbon_atoms");
      return ((12 * row.fractions * step("carbon_atoms", n)) / MOLAR_VOLUME) * 10;
    });
    refuseOverfull(shares);
    return step("CC", CC);
  },
});
