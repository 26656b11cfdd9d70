import {
  compare,
  decimal,
  decimalSum,
  define,
  fraction,
  invalid,
  notAvailable,
  number,
  percent,
  range,
  round,
  showPercent,
  single,
  step,
  sum,
  t,
} from "../../core";
import { remainder, tonnes } from "./arguments";
import { LEAST_VALID_SHARE } from "./cems";
import { REGULATION, constants, from2026, gwp } from "./tables";

const GWP_N2O = gwp.figure("N2O", "gwp_t_co2e_per_t");
const O2_IN_AIR = constants.figure("o2_air");

export const cemsHour = define({
  name: "CBAM.CEMS_HOUR",
  source: {
    standard: REGULATION,
    clause: "Annex III B.6.2.6",
    check: "read",
    successor: from2026("Annex II B.6.2.6"),
  },
  equation: ["availability = n / max_points", "mean = Σ readings / n"],
  args: {
    readings: range(number()),
    max_points: single(number({ whole: true, min: 1 })),
  },
  compute({ readings, max_points }) {
    const values = readings.filled();
    const n = step("n", values.length);
    if (n > max_points) {
      throw invalid(
        t(
          `There are ${n} readings, so it must be at least ${n}.`,
          `读数有 ${n} 个，此参数不能小于 ${n}。`,
          `測定値が ${n} 個あるため、${n} 以上にしてください。`,
        ),
        { argument: "max_points", got: max_points },
      );
    }
    if (compare(step("availability", n / max_points), LEAST_VALID_SHARE.value) >= 0) {
      return step("mean", sum(values) / n);
    }
    const least = showPercent(LEAST_VALID_SHARE.value);
    throw notAvailable(
      t(
        `Only ${n} of ${max_points} points are present; a valid period needs ${least}.`,
        `${max_points} 个数据点中只有 ${n} 个，有效时段至少需要 ${least}。`,
        `${max_points} 点中 ${n} 点しかありません。有効な期間には ${least} 以上が必要です。`,
      ),
      { argument: "readings" },
    );
  },
});

export const cemsIndirect = define({
  name: "CBAM.CEMS_INDIRECT",
  source: {
    standard: REGULATION,
    clause: "Annex III B.6.2.2, eq. 17",
    check: "read",
    successor: from2026("Annex II B.6.2.2, eq. 17"),
  },
  equation: ["fraction = 1 − Σ other_components"],
  args: {
    other_components: range(fraction()),
  },
  compute: ({ other_components: others }) =>
    step("fraction", remainder(others.values(), others.name)),
});

export const n2oCo2e = define({
  name: "CBAM.N2O_CO2E",
  source: {
    standard: REGULATION,
    clause: "Annex III B.6.2.4, eq. 18",
    check: "read",
    successor: from2026("Annex II B.6.2.4, eq. 18"),
  },
  equation: ["N2O = round(Σ n2o, 3)", "CO2e = round(N2O × 265, 0)"],
  unit: "t CO2e",
  args: {
    n2o: range(tonnes),
  },
  compute({ n2o }) {
    const N2O = step("N2O", round(decimalSum(n2o.values()), 3, "half_up"));
    return step("CO2e", round(decimal(N2O).times(GWP_N2O.value), 0, "half_up"));
  },
});

export const flueGasFlow = define({
  name: "CBAM.FLUE_GAS_FLOW",
  source: {
    standard: REGULATION,
    clause: "Annex III B.9.3.2, eq. 29",
    check: "read",
    successor: from2026("Annex II B.9.3.2, eq. 29"),
  },
  equation: ["air = Σ air_flows", "flow = air × (1 − 0.2095) / (1 − o2_flue)"],
  unit: "Nm³/h",
  args: {
    air_flows: range(number({ min: 0, unit: "Nm³/h" })),
    o2_flue: single(percent(0.5, 20.95, { zero: true })),
  },
  compute({ air_flows, o2_flue }) {
    const air = step("air", sum(air_flows.values()));
    return step("flow", (air * (1 - O2_IN_AIR.value)) / (1 - o2_flue));
  },
});
