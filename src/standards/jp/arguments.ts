import {
  type Kind,
  type Range,
  amounts,
  fraction,
  invalid,
  isBlank,
  number,
  optional,
  range,
  t,
} from "../../core";

export const kilowattHours = number({ min: 0, unit: "kWh" });

export const POWER_FACTOR = {
  min: 0.1,
  max: 1.5,
  unit: "kgCO2/kWh",
  hint: t(
    "The unit is kgCO2/kWh: multiply tCO2/kWh by 1000, or divide g/kWh by 1000.",
    "单位为 kgCO2/kWh：tCO2/kWh 须乘以 1000，g/kWh 须除以 1000。",
    "単位は kgCO2/kWh です。tCO2/kWh は 1000 倍し、g/kWh は 1000 で割ってください。",
  ),
};

export const auxiliary = amounts(kilowattHours);

const ratio = fraction();

export const biomass_ratio = range(optional(ratio, 1));

const GAP = t(
  "Other rows have a ratio, so this one needs its own: a blank would claim full credit.",
  "其他行已填写比例，此行也须填写，否则会按全额计入。",
  "他の行に比率があるため、この行にも必要です。空白では全量が計上されてしまいます。",
);

const ratioInEveryRow: Kind<number> = {
  ...ratio,
  read(cell) {
    if (isBlank(cell)) throw invalid(GAP, { got: cell });
    return ratio.read(cell);
  },
};

/** The default stands for a range that is left out, never for a forgotten month in it. */
export function withoutGaps(ratios: Range<number>): Range<number> {
  return ratios.omitted ? ratios : ratios.as(ratioInEveryRow);
}
