/** Fuels and materials in a carbon balance. What leaves is typed and shown positive, then subtracted. */
import { type Column, type Label, choice, ifFilled, say } from "../../../../sheets/form";
import { steelMaterials } from "../../tables";
import {
  FUEL_NAME,
  type FuelOptions,
  type Items,
  TREATMENTS,
  blocks,
  blocksCo2,
  computed,
  constant,
  fuelItems,
  measure,
  oneOf,
  perTonne,
  typed,
} from "../shared";

export type Sizes = Record<
  | "fuels"
  | "fuelsOut"
  | "materials"
  | "materialsOut"
  | "processes"
  | "inputs"
  | "outputs"
  | "units"
  | "unitFuels",
  number
>;

export const EMISSIONS = measure("排放量", "Emissions", "tCO2", 2);
/** Our thresholds for a month, in t and in 万Nm3. */
export const MOST = [1_500_000, 400_000] as const;
/** And for a tonne of steel, which takes some 2 kg of electrodes. */
const MOST_USED = `IF([@name]="${steelMaterials.row("electrode").label.zh}",0.02,2)`;
export const CRUDE_STEEL = steelMaterials.row("crude_steel").label.zh;

export const METERED: Readonly<Record<string, Column>> = {
  metered: {
    ...choice(
      ["是否配备直接计量器具", "Metered directly"],
      [TREATMENTS.yes, TREATMENTS.no].map(say),
      14,
    ),
    nextYear: "keep",
  },
};

export function steelFuel(amount: Label, options: Partial<FuelOptions> = {}): Items {
  return {
    ...fuelItems({ sector: "steel", most: MOST, amount: { label: amount }, ...options }),
    co2: computed(EMISSIONS, `CETS.STEEL_FUEL_CO2({amount},${FUEL_NAME},{ncv})`, {
      needs: ["amount"],
      follows: "ncv",
    }),
  };
}

/** Crude steel is not offered: it has a row of its own. */
export function material(direction: "in" | "out"): Items {
  const names = steelMaterials
    .rows()
    .filter((row) => [direction, "both"].includes(row.text("direction")))
    .map(({ label }) => label.zh)
    .filter((name) => name !== CRUDE_STEEL);
  const [name, sign] = ["{amount@name}", direction === "in" ? "" : "-"];
  const of =
    direction === "in"
      ? measure("消耗量", "Amount", "t", 2)
      : measure("输出量", "Amount out", "t", 2);
  return {
    amount: typed(of, {
      name: oneOf(names),
      usual: { max: direction === "in" ? perTonne(MOST_USED, "steel") : MOST[0] },
      faults: [
        [
          `OR([@name]="${CRUDE_STEEL}",[@name]="crude steel")`,
          ["粗钢已自动扣除", "steel is deducted already"],
        ],
      ],
    }),
    factor: constant(
      measure("排放因子", "Emission factor", "tCO2/t", 3),
      ifFilled([name], `CETS.FACTOR("steel",${name})`),
      "amount",
    ),
    co2: computed(EMISSIONS, `${sign}CETS.STEEL_MATERIAL_CO2(${sign}{amount},${name})`),
  };
}

/** Blocks of one kind, and their sum under the key `id`. None if `count` is 0. */
export function summed(
  id: string,
  label: readonly [string, string],
  count: number,
  items: (at: number) => Items,
): Items {
  if (count === 0) return {};
  return { ...blocks(id, label, count, (_, at) => items(at)), ...blocksCo2(id, label, count) };
}
