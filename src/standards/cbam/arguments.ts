import {
  type Fault,
  type Row,
  type Text,
  amounts,
  choice,
  decimalSum,
  figureOf,
  fraction,
  invalid,
  number,
  optional,
  orKey,
  percent,
  range,
  settledSum,
  single,
  step,
  t,
} from "../../core";
import { constants, fuel } from "./tables";

export const CO2_PER_CARBON = constants.figure("f");
export const NATURAL_GAS_EF = constants.figure("ef_natural_gas");

export const tonnes = number({ min: 0, unit: "t" });
export const terajoules = number({ min: 0, unit: "TJ" });
export const tonnesCo2e = number({ min: 0, unit: "t CO2e" });
export const fuelQuantity = number({ min: 0, unit: "t, 1000 Nm³" });
export const efficiencyKind = percent(10, 110);
export const biomassShare = optional(fraction(), 0);

export const ncvKind = orKey(
  number({
    min: 0.2,
    max: 150,
    unit: "GJ/t, GJ/1000 Nm³",
    hint: t(
      "Give GJ/t or GJ per 1000 Nm³: multiply TJ/t or GJ/Nm³ by 1000, and kcal/kg by 0.0041868.",
      "单位应为 GJ/t 或 GJ/1000 Nm³：TJ/t 或 GJ/Nm³ 请乘以 1000，kcal/kg 请乘以 0.0041868。",
      "単位は GJ/t または GJ/1000 Nm³ です。TJ/t と GJ/Nm³ は 1000 倍、kcal/kg は 0.0041868 倍してください。",
    ),
  }),
  fuel,
);

export const efPerTerajoule = number({
  min: 1,
  max: 500,
  orZero: true,
  unit: "t CO2/TJ",
  hint: t(
    "Give t CO2/TJ: natural gas has 56.1.",
    "单位应为 t CO2/TJ，例如天然气为 56.1。",
    "単位は t CO2/TJ です（天然ガスは 56.1）。",
  ),
});
export const fuelEfKind = orKey(efPerTerajoule, fuel);

/** The first two ranges of a list of fuels. */
export const fuelRanges = {
  quantities: amounts(fuelQuantity),
  ncv: range(ncvKind),
};

export const biomassArgument = single(biomassShare);

export const streamOutput = single(optional(choice({ fossil: [], biomass: [] }), "fossil"));

export const oxidationArgument = single(optional(fraction(), 1));

/** The lines that `partOf` fills in. */
export const PART_EQUATIONS = ["fossil = total × (1 − biomass)", "biogenic = total × biomass"];

export function partOf(total: number, biomass: number, output: "fossil" | "biomass"): number {
  step("total", total);
  const fossil = step("fossil", total * (1 - biomass));
  const biogenic = step("biogenic", total * biomass);
  return output === "fossil" ? fossil : biogenic;
}

export function ncvOf(ncv: number | Row): number {
  return step("ncv", figureOf(ncv, "ncv_gj_per_t"));
}

export function fuelEfOf(ef: number | Row): number {
  return step("ef", figureOf(ef, "ef_t_co2_per_tj"));
}

/** The fault for an optional argument that the other arguments make necessary. */
export function missing(argument: string, advice: Text): Fault {
  return invalid(advice, { argument, got: null });
}

const EF_NEEDED = t(
  "It is required when ncv is a number rather than a fuel.",
  "ncv 以数值（而非燃料名称）给出时，必须填写此参数。",
  "ncv を燃料名ではなく数値で指定する場合は必須です。",
);

/** Where a fuel's factor comes from: `ef`, or else the fuel named in `ncv`. */
export function efSource(ef: number | Row | undefined, ncv: number | Row): number | Row {
  if (ef === undefined && typeof ncv === "number") throw missing("ef", EF_NEEDED);
  return ef ?? ncv;
}

export function isWasteGas(source: number | Row): boolean {
  return typeof source !== "number" && source.text("waste_gas") === "yes";
}

/** What is left of a whole after its shares, exactly 0 where they fill it in decimal. */
export function remainder(shares: readonly number[], argument: string): number {
  const rest = settledSum(shares.map((share) => -share).concat(1));
  if (rest >= 0) return rest;
  const total = `${decimalSum(shares).times(100).toString()}%`;
  throw invalid(
    t(
      `They add up to ${total}; the most is 100%.`,
      `合计为 ${total}，不得超过 100%。`,
      `合計が ${total} です。100% 以下にしてください。`,
    ),
    { argument },
  );
}
