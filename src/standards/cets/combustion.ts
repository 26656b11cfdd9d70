import {
  type Row,
  type Unread,
  define,
  invalid,
  later,
  number,
  optional,
  range,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import { CO2_PER_CARBON, oxidationRate } from "../cn/arguments";
import { amount, carbon, ncv, ofAnySector, sector } from "./arguments";
import { carbonOf, defaultOxidation } from "./fuel-carbon";
import { ALL_GUIDELINES, GUIDELINES, constants, equipmentKey, fuelKeys } from "./tables";

const EQUATION = ["C = carbon or ncv × carbon_per_gj", "CO2 = Σ amount × C × oxidation × 44/12"];

/** The last year in which the guideline itself gave coal's oxidation. */
export const LAST_FIXED_OXIDATION = 2025;

const OXIDATION_NEEDED = t(
  "From 2026 coal has no default oxidation. Copy the figure that the national platform shows for this unit.",
  "2026 年度起燃煤碳氧化率没有统一的缺省值，请照填全国碳市场管理平台上该机组的数值。",
  "2026 年以降、石炭の酸化率に既定値はありません。全国プラットフォームに表示されるそのユニットの値を入力してください。",
);

function powerOxidation(fuel: Row, year: number, given: Unread<number | undefined>): number {
  const typed = given.read();
  if (typed !== undefined) return typed;
  if (fuel.text("state") !== "solid") return defaultOxidation(fuel);
  if (year <= LAST_FIXED_OXIDATION) return constants.row("coal_oxidation_to_2025").figure("value");
  throw invalid(OXIDATION_NEEDED, { argument: "oxidation", got: given.cell });
}

export const powerCo2 = define({
  name: "CETS.POWER_CO2",
  source: { standard: GUIDELINES.power, clause: "eq. 1 and 3", check: "read" },
  equation: EQUATION,
  unit: "tCO2",
  args: {
    amount,
    fuel: range(fuelKeys.power),
    year: single(number({ whole: true, min: 2023, max: 2035 })),
    carbon,
    ncv,
    oxidation: range(optional(oxidationRate)),
  },
  compute({ amount, fuel, year, carbon, ncv, oxidation }) {
    const paired = {
      amount,
      fuel: later(fuel),
      carbon: later(carbon),
      ncv: later(ncv),
      oxidation: later(oxidation),
    };
    const total = sumRows(paired, (row) => {
      if (row.amount === 0) return 0;
      const burned = row.fuel.read();
      const C = carbonOf(burned, row.ncv, row.carbon);
      return (
        row.amount *
        C *
        step("oxidation", powerOxidation(burned, year, row.oxidation)) *
        CO2_PER_CARBON
      );
    });
    return step("CO2", total);
  },
});

const NOT_FOR_POWER = t(
  "For a power unit use CETS.POWER_CO2.",
  "发电机组请使用 CETS.POWER_CO2。",
  "発電ユニットには CETS.POWER_CO2 を使ってください。",
);
const NO_MEASURED_CARBON = t(
  "Cement and steel may not use measured carbon. Leave it blank, and give ncv.",
  "水泥和钢铁行业不采用实测元素碳含量。请留空，改填 ncv。",
  "セメントと鉄鋼では実測の炭素含有量を使えません。空白にして ncv を指定してください。",
);

export const fuelCo2 = define({
  name: "CETS.FUEL_CO2",
  source: {
    standard: ALL_GUIDELINES,
    clause: "cement eq. 1 and 4; aluminium eq. 5 and 7; steel eq. 3",
    check: "read",
  },
  equation: EQUATION,
  unit: "tCO2",
  args: {
    sector,
    amount,
    fuel: range(
      ofAnySector(fuelKeys.cement.accepts, [fuelKeys.cement, fuelKeys.steel, fuelKeys.aluminium]),
    ),
    ncv,
    equipment: range(optional(equipmentKey)),
    carbon,
  },
  compute({ sector, amount, fuel, ncv, equipment, carbon }) {
    if (sector === "power") throw invalid(NOT_FOR_POWER, { argument: "sector", got: sector });
    const paired = {
      amount,
      fuel: later(fuel),
      ncv: later(ncv),
      equipment: later(equipment),
      carbon: later(carbon),
    };
    const total = sumRows(paired, (row) => {
      if (row.amount === 0) return 0;
      const burned = row.fuel.readAs(fuelKeys[sector]);
      if (sector !== "aluminium" && !row.carbon.blank) {
        throw invalid(NO_MEASURED_CARBON, { argument: "carbon", got: row.carbon.cell });
      }
      const C = carbonOf(burned, row.ncv, row.carbon);
      const byEquipment = sector === "cement" && burned.text("state") === "solid";
      const oxidation = byEquipment
        ? (row.equipment.read() ?? constants.row("kiln")).figure("value")
        : defaultOxidation(burned);
      return row.amount * C * step("oxidation", oxidation) * CO2_PER_CARBON;
    });
    return step("CO2", total);
  },
});
