import {
  type Kind,
  type Row,
  type Text,
  type Unread,
  amounts,
  define,
  isBlank,
  label,
  later,
  memoise,
  number,
  optional,
  range,
  refuse,
  step,
  sumRows,
  t,
} from "../../core";
import { checkUnit, measured } from "../near-default";
import { CO2_PER_CARBON, oxidationRate } from "./arguments";
import { GUIDELINE, fuelKey } from "./tables";

type Measured = Record<"ncv" | "carbon_per_gj" | "carbon", Kind<number>>;

const CARBON_PER_GJ_HINT = t(
  "Divide tC/TJ by 1000; multiply tCO2/GJ by 12/44.",
  "tC/TJ 请除以 1000；tCO2/GJ 请乘以 12/44。",
  "tC/TJ は 1000 で割り、tCO2/GJ は 12/44 を掛けてください。",
);

const UNLISTED: Measured = {
  ncv: number({ above: 0, max: 1500 }),
  carbon_per_gj: number({ above: 0, max: 0.1, hint: CARBON_PER_GJ_HINT }),
  carbon: number({ min: 0, max: 35 }),
};

/** A measurement more than `times` away from the default is in the wrong unit. */
function near(usual: number, times: number, hint: Text, most = Infinity): Kind<number> {
  return measured(usual / times, Math.min(usual * times, most), hint);
}

const plausibleFor = memoise((fuel: Row): Measured => {
  const unit = fuel.text("unit");
  const ncv = Number(fuel.text("ncv_gj_per_unit"));
  const perGj = Number(fuel.text("carbon_tc_per_gj"));
  const carbon = ncv * perGj;
  return {
    ncv: near(ncv, 5, checkUnit(fuel.label, ncv, `GJ/${unit}`)),
    carbon_per_gj: near(perGj, 3, CARBON_PER_GJ_HINT),
    carbon: near(
      carbon,
      5,
      checkUnit(fuel.label, carbon, `tC/${unit}`),
      unit === "t" ? 1 : Infinity,
    ),
  };
});

/** A listed fuel, or the user's own name for another. */
const fuelOrName: Kind<Row | string> = {
  accepts: t("the name of a fuel", "燃料名称", "燃料の名前"),
  choices: fuelKey.choices,
  read(cell) {
    if (isBlank(cell)) throw refuse(cell, fuelOrName.accepts);
    const name = String(label.read(cell));
    return fuelKey.find(name) ?? name;
  },
  show: (fuel) => (typeof fuel === "string" ? fuel : fuel.id),
};

export const fuelCo2 = define({
  name: "CN.FUEL_CO2",
  source: { standard: GUIDELINE, clause: "eq. 2 and 4", check: "report" },
  equation: ["CC = carbon or ncv × carbon_per_gj", "CO2 = Σ amount × CC × oxidation × 44/12"],
  unit: "tCO2",
  args: {
    amount: amounts(number({ min: 0, unit: "t | 万Nm3" })),
    fuel: range(fuelOrName),
    ncv: range(optional(number({ above: 0, unit: "GJ/t | GJ/万Nm3" }))),
    carbon_per_gj: range(optional(number({ above: 0, unit: "tC/GJ" }))),
    oxidation: range(optional(oxidationRate)),
    carbon: range(optional(number({ min: 0, unit: "tC/t | tC/万Nm3" }))),
  },
  compute({ amount, fuel, ncv, carbon_per_gj, oxidation, carbon }) {
    const paired = {
      amount,
      fuel: later(fuel),
      ncv: later(ncv),
      carbon_per_gj: later(carbon_per_gj),
      oxidation,
      carbon: later(carbon),
    };
    const total = sumRows(paired, (row) => {
      const named = row.fuel.read();
      const limits = typeof named === "string" ? UNLISTED : plausibleFor(named);
      const byDefault = (column: string): number => row.fuel.readAs(fuelKey).figure(column);
      const either = (name: keyof Measured, cell: Unread<unknown>, column: string): number =>
        step(name, cell.blank ? byDefault(column) : cell.readAs(limits[name]));
      const CC = row.carbon.blank
        ? either("ncv", row.ncv, "ncv_gj_per_unit") *
          either("carbon_per_gj", row.carbon_per_gj, "carbon_tc_per_gj")
        : row.carbon.readAs(limits.carbon);
      const oxidised = row.oxidation ?? byDefault("oxidation_pct") / 100;
      return row.amount * step("CC", CC) * step("oxidation", oxidised) * CO2_PER_CARBON;
    });
    return step("CO2", total);
  },
});
