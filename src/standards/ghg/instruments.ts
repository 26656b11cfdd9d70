import {
  choice,
  compare,
  define,
  fraction,
  number,
  optional,
  range,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import { relativeUncertainty } from "./relative";
import { MRR, streamKey, tiers } from "./tables";

/** What turns a stated error into a standard uncertainty. */
const DIVISORS = { rectangular: Math.sqrt(3), triangular: Math.sqrt(6), expanded: 2, standard: 1 };

const errorDistribution = choice({
  rectangular: ["uniform"],
  triangular: [],
  expanded: [],
  standard: [],
});

const CLASS_IS_PERCENT = t(
  "An accuracy class is a percentage: for class 0.5 type 0.5%.",
  "准确度等级是百分数：0.5 级请输入 0.5%。",
  "精度等級は百分率です。0.5 級なら 0.5% と入力してください。",
);

export const uncertaintyInstrument = define({
  name: "GHG.UNCERTAINTY_INSTRUMENT",
  source: { standard: MRR, clause: "article 28; guidance document 4", check: "recalled" },
  equation: ["U = factor × 2 × √Σ (errors / load / d)²"],
  args: {
    errors: range(fraction({ max: 0.15, hint: CLASS_IS_PERCENT })),
    distribution: range(optional(errorDistribution, "rectangular")),
    load: range(optional(fraction({ above: 0 }), 1)),
    factor: single(optional(number({ min: 1, max: 10 }), 1)),
  },
  compute({ factor, ...components }) {
    const variance = sumRows(
      components,
      ({ errors, distribution, load }) => (errors / load / step("d", DIVISORS[distribution])) ** 2,
    );
    return step("U", factor * 2 * Math.sqrt(variance));
  },
});

const HIGHEST_FIRST = [4, 3, 2, 1];

export const tier = define({
  name: "GHG.TIER",
  source: { standard: MRR, clause: "annex II table 1, annex VIII table 1", check: "read" },
  equation: ["limit = table(stream)", "tier = highest(uncertainty ≤ limit)"],
  args: {
    uncertainty: single(relativeUncertainty),
    stream: single(
      optional(streamKey, {
        get value() {
          return tiers.row("fuel");
        },
      }),
    ),
  },
  compute({ uncertainty, stream }) {
    const met = HIGHEST_FIRST.find((level) => {
      const column = `tier${level}_pct`;
      if (stream.number(column) === undefined) return false;
      return compare(uncertainty, step("limit", stream.figure(column) / 100)) <= 0;
    });
    return step("tier", met ?? 0);
  },
});
