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
    t(
      'The test, such as "field_drift".',
      '检测项目，如 "示值误差"。',
      '試験項目（例："field_drift"）。',
    ),
  ),
  parameter: single(
    optional(parameters.key(t("a monitored parameter", "监测参数", "測定項目"))),
    t(
      'What is measured, such as "SO2 ppm" or "PM". Needed where the test covers several.',
      '监测参数，如 "SO2 ppm"、"颗粒物"。检测项目涉及多个参数时必填。',
      '測定項目（例："SO2 ppm"、"PM"）。試験が複数の項目にわたる場合は必須です。',
    ),
  ),
  level: unread(
    optional(amount),
    t(
      "For a limit in tiers: the full scale, reference mean or inlet value that selects one.",
      "分档限值所依据的满量程、参比方法均值或入口值。",
      "区分のある限度値で、区分を決めるフルスケール・基準法の平均・入口値。",
    ),
  ),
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
const NOTES = [
  t(
    "Many limits are unconfirmed, among them most laboratory limits and all taken from HJ 75. Explain shows the status of the one used.",
    "许多限值未经确认，包括多数实验室检测限值和取自 HJ 75 的全部限值。“解释”会显示所用限值的确认情况。",
    "試験室の限度値の大半や HJ 75 由来の値など、多くは未確認です。使われた値の確認状況は「説明」に表示されます。",
  ),
  t(
    "For a cooler, dehydration and relative so2_loss are (inlet − outlet)/inlet (unconfirmed), absolute loss is inlet − outlet, and level is the inlet value.",
    "冷凝器的脱水率和 SO2 相对丢失率为 (入口 − 出口)/入口（未经确认），绝对丢失量为入口 − 出口，level 取入口值。",
    "除湿器の脱水率と SO2 の相対損失は (入口 − 出口)/入口（未確認）、絶対損失は入口 − 出口で、level は入口値です。",
  ),
];

export const limit = define({
  name: "HJ.LIMIT",
  summary: t(
    "A performance test's limit, unsigned: a fraction for % and % of full scale, else in its own unit (O2 and moisture in points).",
    "性能指标的限值（不带正负号）：% 和满量程百分比以小数返回，其余按原单位（氧含量和湿度为百分点）。",
    "性能試験の限度値（符号なし）。% とフルスケール比は小数、その他は元の単位（酸素と水分はポイント）で返します。",
  ),
  source: SOURCE,
  equation: [LOOK_UP],
  notes: NOTES,
  keywords: ["acceptance", "技术要求", "评价依据"],
  args: selection,
  example: { args: ["field_drift", "SO2"], result: 0.025 },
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
  summary: t(
    "TRUE if a test result meets its limit. A value on the limit passes.",
    "检测结果符合限值时返回 TRUE。等于限值为合格。",
    "試験結果が限度値を満たせば TRUE。限度値ちょうどは合格です。",
  ),
  source: SOURCE,
  equation: [LOOK_UP, "Pass = rule(value, Limit)"],
  notes: NOTES,
  keywords: ["pass", "fail", "verdict", "结果评定", "合否"],
  args: {
    value: unread(
      anyNumber,
      t(
        "The result, on the scale of HJ.LIMIT: 1.5% as 0.015.",
        "检测结果，与 HJ.LIMIT 的表示方式一致：1.5% 即 0.015。",
        "試験結果。HJ.LIMIT と同じ表し方（1.5% は 0.015）で指定します。",
      ),
    ),
    ...selection,
  },
  example: { args: [-0.025, "field_drift", "NOx"], result: true },
  compute(args) {
    const row = selectedRow(args);
    const value = args.value.readAs(kindFor(row));
    if (value < 0 && row.text("rule") === "at_most" && args.test !== "so2_loss") {
      throw invalid(NEVER_NEGATIVE, { argument: "value", got: args.value.cell });
    }
    return verdict(value, row);
  },
});
