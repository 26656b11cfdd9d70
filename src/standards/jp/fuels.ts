import {
  Sum,
  amounts,
  choice,
  define,
  fraction,
  invalid,
  notAvailable,
  number,
  optional,
  range,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import { J_CREDIT, SCHEME, fuelEdition, fuelName, fuels } from "./tables";

const NO_FUEL = t(
  "No fuel was burnt, so there is no ratio. At least one quantity must be above 0.",
  "没有燃料消耗，无法计算比例。至少一项用量应大于 0。",
  "燃料の使用がないため比率を求められません。少なくとも 1 つの使用量を 0 より大きくしてください。",
);

export const biomassRatio = define({
  name: "JP.BIOMASS_RATIO",
  source: { standard: SCHEME, clause: "P003-3, S_B", check: "read" },
  equation: [
    "F_B = Σ quantity × heating_value × biomass_share",
    "F_T = Σ quantity × heating_value",
    "S_B = F_B / F_T",
  ],
  args: {
    quantity: amounts(number({ min: 0 })),
    heating_value: range(number({ above: 0 })),
    biomass_share: range(fraction()),
  },
  compute(burnt) {
    const all = new Sum();
    const biomass = sumRows(burnt, ({ quantity, heating_value, biomass_share }) => {
      all.add(quantity * heating_value);
      return quantity * heating_value * biomass_share;
    });
    if (all.total === 0) throw invalid(NO_FUEL, { argument: "quantity" });
    return step("S_B", step("F_B", biomass) / step("F_T", all.total));
  },
});

const COLUMNS = { co2: "co2_tco2_per_gj_hhv", hhv: "hhv_gj_per_unit", lhv_ratio: "lhv_over_hhv" };

const NOT_IN_EDITION = t(
  "This edition does not list the fuel. Type its figure in.",
  "该版本未收录此燃料，请直接输入数值。",
  "この版にはその燃料がありません。数値を直接入力してください。",
);

export const fuel = define({
  name: "JP.FUEL",
  source: { standard: J_CREDIT, clause: "別表 各種係数", check: "read" },
  equation: ["value = table(fuel, edition, property)"],
  args: {
    fuel: single(fuelName),
    edition: single(fuelEdition),
    property: single(
      optional(
        choice({ co2: ["排出係数"], hhv: ["単位発熱量"], lhv_ratio: ["換算係数"], unit: ["単位"] }),
        "co2",
      ),
    ),
  },
  compute({ fuel, edition, property }) {
    const row = fuels.find(fuel, edition);
    if (!row) throw notAvailable(NOT_IN_EDITION, { argument: "edition", got: edition });
    return step("value", property === "unit" ? row.text("unit") : row.figure(COLUMNS[property]));
  },
});
