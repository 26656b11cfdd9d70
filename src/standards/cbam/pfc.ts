import {
  type Row,
  asShown,
  choice,
  compare,
  define,
  fraction,
  invalid,
  number,
  optional,
  orKey,
  percent,
  single,
  step,
  t,
} from "../../core";
import { missing, tonnes } from "./arguments";
import { pfcFactor } from "./factors";
import { REGULATION, from2026, gwp, technology } from "./tables";

const GWP_CF4 = gwp.figure("CF4", "gwp_t_co2e_per_t");
const GWP_C2F6 = gwp.figure("C2F6", "gwp_t_co2e_per_t");
const MINUTES_A_DAY = 1440;
const GAS_EQUATIONS = ["C2F6 = CF4 × c2f6_fraction", "CO2e = CF4 × 6630 + C2F6 × 11100"];

const FRACTION_NEEDED = t(
  "It is required when the factor is a number rather than a cell technology.",
  "当因子以数值（而非电解槽类型）给出时，必须填写此参数。",
  "係数を電解炉の方式ではなく数値で指定する場合は必須です。",
);

const production = single(tonnes);

/** The last three arguments of both methods. */
const gasArguments = {
  c2f6_fraction: single(optional(fraction({ unit: "t C2F6/t CF4" }))),
  collection_efficiency: single(optional(percent(10, 100), 1)),
  output: single(optional(choice({ CO2e: [], CF4: [], C2F6: [] }), "CO2e")),
};

function c2f6Fraction(given: number | undefined, factor: number | Row, column: string): number {
  if (given !== undefined) return given;
  if (typeof factor === "number") throw missing("c2f6_fraction", FRACTION_NEEDED);
  return step("c2f6_fraction", factor.figure(column));
}

function emitted(CF4: number, share: number, output: "CO2e" | "CF4" | "C2F6"): number {
  const C2F6 = step("C2F6", step("CF4", CF4) * share);
  const CO2e = step("CO2e", CF4 * GWP_CF4.value + C2F6 * GWP_C2F6.value);
  return output === "CO2e" ? CO2e : output === "CF4" ? CF4 : C2F6;
}

export const aem = define({
  name: "CBAM.AEM",
  source: {
    standard: REGULATION,
    clause: "Annex III B.7.1, eq. 23",
    check: "read",
    successor: from2026("Annex II B.7.1, eq. 23"),
  },
  equation: ["AEM = frequency × duration"],
  unit: "min/cell-day",
  args: {
    frequency: single(number({ min: 0, unit: "1/cell-day" })),
    duration: single(number({ min: 0, unit: "min" })),
  },
  compute({ frequency, duration }) {
    const minutes = frequency * duration;
    if (compare(minutes, MINUTES_A_DAY) <= 0) return step("AEM", minutes);
    const shown = asShown(minutes);
    throw invalid(
      t(
        `frequency × duration is ${shown} minutes, but a day has ${MINUTES_A_DAY}. Give effects per cell-day and minutes, not seconds.`,
        `frequency × duration 为 ${shown} 分钟，而一天只有 ${MINUTES_A_DAY} 分钟。次数应按每槽日计，时长应以分钟（而非秒）计。`,
        `frequency × duration が ${shown} 分ですが、1 日は ${MINUTES_A_DAY} 分です。回数は 1 炉 1 日あたり、時間は秒ではなく分で指定してください。`,
      ),
    );
  },
});

export const pfcSlope = define({
  name: "CBAM.PFC_SLOPE",
  source: {
    standard: REGULATION,
    clause: "Annex III B.7, B.7.1, B.7.3, eq. 20 to 22 and 26",
    check: "read",
    successor: from2026("Annex II B.7, B.7.1, B.7.3, eq. 20 to 22 and 26"),
  },
  equation: ["CF4 = aem × slope / 1000 × production / collection_efficiency", ...GAS_EQUATIONS],
  unit: "t CO2e",
  args: {
    aem: single(number({ min: 0, max: MINUTES_A_DAY, unit: "min/cell-day" })),
    production,
    slope: single(
      orKey(number({ above: 0, max: 2, unit: "(kg CF4/t Al)/(min/cell-day)" }), technology),
    ),
    ...gasArguments,
  },
  compute({ aem, production, slope, c2f6_fraction, collection_efficiency, output }) {
    const sef = step("slope", pfcFactor(slope, "sef_kg_cf4_per_t_al_per_aem", "slope"));
    const share = c2f6Fraction(c2f6_fraction, slope, "slope_t_c2f6_per_t_cf4");
    return emitted((((aem * sef) / 1000) * production) / collection_efficiency, share, output);
  },
});

export const pfcOvervoltage = define({
  name: "CBAM.PFC_OVERVOLTAGE",
  source: {
    standard: REGULATION,
    clause: "Annex III B.7, B.7.2, B.7.3, eq. 20 and 24 to 26",
    check: "read",
    successor: from2026("Annex II B.7, B.7.2, B.7.3, eq. 20 and 24 to 26"),
  },
  equation: [
    "CE = current_efficiency × 100",
    "CF4 = coefficient × aeo / CE × production × 0.001 / collection_efficiency",
    ...GAS_EQUATIONS,
  ],
  unit: "t CO2e",
  args: {
    aeo: single(number({ min: 0, unit: "mV" })),
    current_efficiency: single(percent(50, 100)),
    production,
    coefficient: single(orKey(number({ above: 0, max: 20, unit: "(kg CF4/t Al)/mV" }), technology)),
    ...gasArguments,
  },
  compute(args) {
    const { aeo, production, coefficient, c2f6_fraction, collection_efficiency, output } = args;
    const ovc = pfcFactor(coefficient, "ovc_kg_cf4_per_t_al_per_mv", "coefficient");
    const share = c2f6Fraction(c2f6_fraction, coefficient, "overvoltage_t_c2f6_per_t_cf4");
    const CE = step("CE", args.current_efficiency * 100);
    const inDucts = ((step("coefficient", ovc) * aeo) / CE) * production * 0.001;
    return emitted(inDucts / collection_efficiency, share, output);
  },
});
