import {
  type Kind,
  type Row,
  type ValuesOf,
  define,
  fraction,
  invalid,
  keys,
  number,
  optional,
  single,
  spell,
  step,
  t,
  unread,
} from "../../../core";
import { isPercentLimit, limits, parameters } from "../tables";
import { IN_POINTS } from "./points";
import { limitOf, standard, tierAt, tiersOf, verdict } from "./tiers";

const SOURCE = {
  standard: "HJ 76-2017, HJ 75-2017",
  clause: "6, D.4, table E.2",
  check: "read",
} as const;

const amount = number({ min: 0 });

const selection = {
  test: single(
    keys(t("a performance test", "检测项目", "試験項目"), () => limits.distinctKeys("test")),
  ),
  parameter: single(optional(parameters.key(t("a monitored parameter", "监测参数", "測定項目")))),
  level: unread(optional(amount)),
  standard,
};

function selectedRow({ test, parameter, level, standard }: ValuesOf<typeof selection>): Row {
  const tiers = tiersOf(test, parameter, standard);
  const { rows, levelIs } = tiers;
  step("parameter", rows[0].text("parameter"));
  step("standard", tiers.standard);
  if (!levelIs) {
    step("level", "–");
    return rows[0];
  }
  if (level.blank) {
    const advice = t(
      `This limit depends on ${levelIs}: give it here.`,
      `该限值按 ${levelIs} 分档，请在此给出。`,
      `この限度値は ${levelIs} で区分されます。ここに指定してください。`,
    );
    throw invalid(advice, { argument: "level", got: null });
  }
  const measured = levelIs === "inlet_moisture" ? "moisture" : rows[0].text("parameter");
  return tierAt(tiers, step("level", level.readAs(IN_POINTS[measured] ?? amount)));
}

const LOOK_UP = "Limit = table(test, parameter, level, standard)";

export const limit = define({
  name: "HJ.LIMIT",
  source: SOURCE,
  equation: [LOOK_UP],
  args: selection,
  compute: (args) => step("Limit", limitOf(selectedRow(args))),
});

const plainFraction = fraction({ min: -1.2, max: 1.2 });

/** A signed fraction. Only a bare number is bounded, since only it could be points by mistake. */
const signedShare: Kind<number> = {
  accepts: plainFraction.accepts,
  read(cell) {
    const { value, percent } = spell(cell, plainFraction.accepts);
    return percent ? value : plainFraction.read(cell);
  },
};
const anyNumber = number();
const correlation = number({ min: -1, max: 1 });

const NEVER_NEGATIVE = t(
  "This test's result cannot be negative.",
  "该检测项目的结果不可能为负。",
  "この試験の結果は負になりません。",
);

function kindFor(row: Row): Kind<number> {
  if (isPercentLimit(row)) return signedShare;
  return row.text("test") === "correlation" ? correlation : anyNumber;
}

export const check = define({
  name: "HJ.CHECK",
  source: SOURCE,
  equation: [LOOK_UP, "Pass = rule(value, Limit)"],
  args: {
    value: unread(anyNumber),
    ...selection,
  },
  compute(args) {
    const row = selectedRow(args);
    const value = args.value.readAs(kindFor(row));
    if (value < 0 && row.text("rule") === "at_most" && args.test !== "so2_loss") {
      throw invalid(NEVER_NEGATIVE, { argument: "value", got: args.value.cell });
    }
    return verdict(value, row);
  },
});
