import {
  type Text,
  amounts,
  define,
  invalid,
  later,
  number,
  range,
  step,
  sumRows,
  t,
} from "../../core";
import { CO2_PER_CARBON } from "../cn/arguments";
import { ncv } from "./arguments";
import { carbonOf } from "./fuel-carbon";
import { GUIDELINES, fuelKeys, steelMaterialKey } from "./tables";

export const steelFuelCo2 = define({
  name: "CETS.STEEL_FUEL_CO2",
  source: { standard: GUIDELINES.steel, clause: "eq. 1, first term, and eq. 2", check: "read" },
  equation: ["C = ncv × carbon_per_gj", "CO2 = Σ amount × C × 44/12"],
  unit: "tCO2",
  args: {
    amount: amounts(number({ unit: "t | 万Nm3" })),
    fuel: range(fuelKeys.steel),
    ncv,
  },
  compute({ amount, fuel, ncv }) {
    const total = sumRows(
      { amount, fuel: later(fuel), ncv: later(ncv) },
      (row) => row.amount && row.amount * carbonOf(row.fuel.read(), row.ncv) * CO2_PER_CARBON,
    );
    return step("CO2", total);
  },
});

function wrongSign({ en, zh, ja }: Text, leaves: boolean): Text {
  return leaves
    ? t(
        `The balance counts ${en} only as leaving: give a negative amount.`,
        `${zh}只作为输出计入，请填负数。`,
        `${ja} は産出としてのみ計上します。負の値にしてください。`,
      )
    : t(
        `The balance counts ${en} only as coming in: give a positive amount.`,
        `${zh}只作为输入计入，请填正数。`,
        `${ja} は投入としてのみ計上します。正の値にしてください。`,
      );
}

export const steelMaterialCo2 = define({
  name: "CETS.STEEL_MATERIAL_CO2",
  source: { standard: GUIDELINES.steel, clause: "eq. 1", check: "read" },
  equation: ["CO2 = Σ amount × factor"],
  unit: "tCO2",
  args: {
    amount: amounts(number({ unit: "t" })),
    material: range(steelMaterialKey),
  },
  compute({ amount, material }) {
    const total = sumRows({ amount, material: later(material) }, (row) => {
      if (row.amount === 0) return 0;
      const listed = row.material.read();
      const direction = listed.text("direction");
      if (direction === (row.amount > 0 ? "out" : "in")) {
        throw invalid(wrongSign(listed.label, direction === "out"), {
          argument: "amount",
          got: row.amount,
        });
      }
      return row.amount * step("factor", listed.figure("co2_t_per_t"));
    });
    return step("CO2", total);
  },
});
