/** The rows of a fuel, which all four guidelines print alike. */
import type { Table } from "../../../../core";
import { type CellSpec, type Finding, type Label, ifFilled, quoted } from "../../../../sheets/form";
import { type Sector, fuels } from "../../tables";
import {
  type Measure,
  type TypedOptions,
  computed,
  constant,
  measure,
  perTonne,
  shown,
  typed,
} from "./items";
import { type Item, type Items, METHODS } from "./monthly";

export const FUEL: Label = ["燃料", "Fuel"];
export const NCV = measure("收到基低位发热量", "Net calorific value", "GJ/t, GJ/万Nm3", 3);
export const CARBON_PER_GJ = measure("单位热值含碳量", "Carbon per GJ", "tC/GJ", 5);
export const OXIDATION = measure("碳氧化率", "Oxidation", "%", 0);
export const FUEL_CO2 = measure("化石燃料燃烧排放量", "Emissions from fossil fuels", "tCO2", 2);

/** The name that is chosen in the row "amount". */
export const FUEL_NAME = "{amount@name}";

export function namesIn(table: Table): string[] {
  return table.rows().map(({ label }) => label.zh);
}

/** A drop-down that a started row must have filled. */
export function oneOf(names: readonly string[]): CellSpec {
  return { input: names, required: true };
}

/** A default of the fuel in this block. */
export function fuelFactor(sector: Sector, field: string): string {
  return `CETS.FACTOR("${sector}",${FUEL_NAME},"${field}")`;
}

export interface FuelOptions extends Pick<TypedOptions, "required" | "faults" | "doubts"> {
  sector: Sector;
  /** Our thresholds for a month, in t and in 万Nm3. More is doubted as kg or m3. */
  most: readonly [tonnes: number | string, gas: number];
  /** The item of output, if those thresholds are for each tonne of it. */
  per?: string;
  /** Where the guideline words or rounds them otherwise. */
  amount?: Partial<Measure>;
  ncv?: Partial<Measure>;
  /** Rows that are typed between the amount and the calorific value, such as measured carbon. */
  between?: Items;
}

/** For `between`, in the sectors that may measure it. */
export function measuredCarbon(): Item {
  const unit = shown(ifFilled(["{amount@unit}"], '"tC/"&{amount@unit}'));
  return typed(measure("收到基元素碳含量", "Carbon as received", unit, 4), {
    optional: true,
    weightedBy: "amount",
    usual: { min: 0.15, max: 'IF([@unit]="tC/t",1,10)' },
  });
}

/** The official row shows each month's figure as used, and says which kind they are. */
function ncvUsed(of: Measure): Item {
  const item = computed(of, 'IF({measured}="",{measured@aside},{measured})', {
    needs: ["amount"],
    year: { weightedBy: "amount" },
    unrounded: true,
  });
  const kind = `IF(COUNT({measured@m1..m12}),${quoted(METHODS.measured)},${quoted(METHODS.default)})`;
  const cells = {
    method: shown(`IF({amount@year}="","",${kind})`),
    source: shown('{measured@source}&""'),
    evidence: shown('{measured@evidence}&""'),
  };
  return { ...item, cells: { ...item.cells, ...cells } };
}

/**
 * The items "amount", "measured" (the calorific value, where it was), "ncv" (as used) and
 * "carbonPerGj". The sector adds its oxidation and its emissions.
 */
export function fuelItems(options: FuelOptions): Items {
  const { sector, most, per, amount, ncv, between, ...rest } = options;
  const named = (field: string): string => `IF(${FUEL_NAME}="","",${fuelFactor(sector, field)})`;
  const unit = shown(ifFilled(["{amount@unit}"], '"GJ/"&{amount@unit}'));
  const limit = `IF([@unit]="t",${most})`;
  const measuredRows = ["measured", ...Object.keys(between ?? {})];
  const partly: Finding = [
    `COUNT([@m1..m12])*SUMPRODUCT(({amount@m1..m12}>0)*([@m1..m12]=""))`,
    ["部分月份取缺省值", "some months take the default"],
  ];
  const measured = typed(measure("实测低位发热量", "NCV, if measured", unit, 3), {
    working: true,
    optional: true,
    weightedBy: "amount",
    byDefault: named("ncv"),
    usual: { min: "0.4*N([@aside])", max: "1.7*N([@aside])" },
    doubts: [partly],
  });
  return {
    amount: typed(
      { ...measure("消耗量", "Amount", shown(named("unit")), 2), ...amount },
      {
        ...rest,
        name: oneOf(namesIn(fuels[sector])),
        requiredIf: `COUNTA(${measuredRows.map((key) => `{${key}@m1..m12}`)})`,
        usual: { max: per ? perTonne(limit, per) : limit },
      },
    ),
    ...between,
    measured: { ...measured, cells: { ...measured.cells, method: METHODS.measured } },
    ncv: ncvUsed({ ...NCV, unit, ...ncv }),
    carbonPerGj: constant(CARBON_PER_GJ, named("carbon_per_gj"), "amount"),
  };
}
