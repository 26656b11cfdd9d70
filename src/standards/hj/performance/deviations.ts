import { type Decimal, decimal, define, invalid, mapRows, step, t } from "../../../core";
import { fullScale } from "../arguments";
import { HJ76 } from "../tables";
import { filledRows, gasArguments, gasesOf, readingRange, repeatsIn } from "./readings";
import { average, named, total, worst } from "./statistics";

function ofFullScale(symbol: string, difference: Decimal, full_scale: number): number {
  return step(symbol, difference.div(decimal(full_scale)).toNumber());
}

export const linearity = define({
  name: "HJ.LINEARITY",
  source: { standard: HJ76, clause: "7.1.3, eq. 2", check: "read" },
  equation: ["Le = (worst_mean − worst_nominal) / full_scale"],
  args: { ...gasArguments, full_scale: fullScale },
  compute({ nominal, readings, full_scale }) {
    const gas = worst(gasesOf(nominal, readings), (each) => each.mean.minus(decimal(each.nominal)));
    const error = named("worst_mean", gas.mean).minus(decimal(step("worst_nominal", gas.nominal)));
    return ofFullScale("Le", error, full_scale);
  },
});

export const drift = define({
  name: "HJ.DRIFT",
  source: { standard: HJ76, clause: "7.1.3, eq. 3 to 6", check: "read" },
  equation: ["change = worst(after − before)", "drift = change / full_scale"],
  args: {
    before: readingRange,
    after: readingRange,
    full_scale: fullScale,
  },
  compute({ before, after, full_scale }) {
    const changes = mapRows({ before, after }, (run) => total([run.after, -run.before]));
    return ofFullScale(
      "drift",
      named(
        "change",
        worst(changes, (change) => change),
      ),
      full_scale,
    );
  },
});

const STEPS = 5;

export const tempEffect = define({
  name: "HJ.TEMP_EFFECT",
  source: { standard: HJ76, clause: "7.1.3, eq. 7", check: "read" },
  equation: [
    "D = span_readings − zero_readings",
    "warm = (D1 − (D0 + D2) / 2) / full_scale",
    "cold = (D3 − (D2 + D4) / 2) / full_scale",
    "effect = worst(warm, cold)",
  ],
  args: {
    span_readings: readingRange,
    zero_readings: readingRange,
    full_scale: fullScale,
  },
  compute({ span_readings: span, zero_readings: zero, full_scale }) {
    const D = mapRows({ span, zero }, (each) => total([each.span, -each.zero]));
    if (D.length !== STEPS) {
      const advice = t(
        `The test has exactly ${STEPS} temperature steps, not ${D.length}.`,
        `该检测应有 ${STEPS} 个温度点，实际为 ${D.length} 个。`,
        `温度は ${STEPS} 段階が必要ですが、${D.length} 段階です。`,
      );
      throw invalid(advice, { argument: "span_readings" });
    }
    step(
      "D",
      D.map((value, at) => named(`D${at}`, value).toNumber()),
    );
    const effectAt = (at: number): Decimal =>
      D[at].minus(average([D[at - 1], D[at + 1]])).div(decimal(full_scale));
    const effects = [named("warm", effectAt(1)), named("cold", effectAt(3))];
    return step("effect", worst(effects, (effect) => effect).toNumber());
  },
});

export const influence = define({
  name: "HJ.INFLUENCE",
  source: { standard: HJ76, clause: "7.1.3, eq. 8, 9, 11, 12", check: "read" },
  equation: ["effect = (changed_mean − baseline_mean) / full_scale"],
  args: {
    baseline: readingRange,
    changed: readingRange,
    full_scale: fullScale,
  },
  compute({ baseline, changed, full_scale }) {
    const before = named("baseline_mean", average(baseline.values()));
    const after = named("changed_mean", average(changed.values()));
    return ofFullScale("effect", after.minus(before), full_scale);
  },
});

/** An interference of this share of full scale, or less, is left out of the sums. */
const NEGLIGIBLE = 0.005;

export const interference = define({
  name: "HJ.INTERFERENCE",
  source: { standard: HJ76, clause: "7.1.3, eq. 10", check: "read" },
  equation: [
    "IE = (row_mean − zero_mean) / full_scale",
    "Positive = sum_above(IE, 0.5%)",
    "Negative = sum_below(IE, −0.5%)",
  ],
  args: {
    zero_readings: readingRange,
    readings: readingRange,
    full_scale: fullScale,
  },
  returns: "table",
  compute({ zero_readings, readings, full_scale }) {
    const zero = named("zero_mean", average(zero_readings.values()));
    const means = filledRows(readings).map((row) => average(repeatsIn(readings, row)));
    const all = means.map((mean) => mean.minus(zero).div(decimal(full_scale)));
    step("row_mean", means.map(Number));
    step("IE", all.map(Number));
    const effects = all.filter((effect) => effect.abs().toNumber() > NEGLIGIBLE);
    return [
      ["Positive", step("Positive", total(effects.filter((effect) => effect.gt(0))).toNumber())],
      ["Negative", step("Negative", total(effects.filter((effect) => effect.lt(0))).toNumber())],
    ];
  },
});
