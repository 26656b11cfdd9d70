import {
  type Fault,
  Sum,
  asShown,
  compare,
  define,
  fraction,
  invalid,
  notAvailable,
  number,
  optional,
  range,
  showPercent,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import { efficiencyKind, fuelFactor, powerFactor } from "./arguments";
import { METHODOLOGY, TJ_PER_MWH, defaults, margins, regionalGrid } from "./tables";

const TOOL07 = { standard: "CDM TOOL07", clause: "eq. 16", check: "secondary" } as const;

const w_om = single(optional(fraction(), defaults.figure("w_om")));

function combinedMargin(om: number, bm: number, weight: number): number {
  return step("CM", weight * om + (1 - weight) * bm);
}

function editionNotHeld(grid: string, edition: number): Fault {
  const rows = margins.rows().filter((row) => row.text("id") === grid);
  const held = rows.map((row) => row.text("edition")).join(", ");
  const { en, zh, ja } = rows[0].label;
  return notAvailable(
    t(
      `The editions held for ${en} are ${held}. For another, give its margins to CCER.GRID_CM.`,
      `${zh}已收录的版本为 ${held}。其他版本请将 OM 和 BM 填入 CCER.GRID_CM。`,
      `${ja} の収録年版は ${held} です。それ以外は OM と BM を CCER.GRID_CM に指定してください。`,
    ),
    { argument: "edition", got: edition },
  );
}

export const gridEf = define({
  name: "CCER.GRID_EF",
  source: TOOL07,
  equation: [
    "OM = table(grid, edition)",
    "BM = table(grid, edition)",
    "CM = w_om × OM + (1 − w_om) × BM",
  ],
  unit: "tCO2/MWh",
  args: {
    grid: single(regionalGrid),
    edition: single(number()),
    w_om,
  },
  compute({ grid, edition, w_om }) {
    const row = margins.find(grid, asShown(edition));
    if (!row) throw editionNotHeld(grid, edition);
    const om = step("OM", row.figure("om_tco2_per_mwh"));
    const bm = step("BM", row.figure("bm_tco2_per_mwh"));
    return combinedMargin(om, bm, w_om);
  },
});

export const gridCm = define({
  name: "CCER.GRID_CM",
  source: TOOL07,
  equation: ["CM = w_om × om + (1 − w_om) × bm"],
  unit: "tCO2/MWh",
  args: {
    om: single(powerFactor),
    bm: single(powerFactor),
    w_om,
  },
  compute: ({ om, bm, w_om }) => combinedMargin(om, bm, w_om),
});

export const efCaptive = define({
  name: "CCER.EF_CAPTIVE",
  source: { standard: METHODOLOGY, clause: "before eq. 8", check: "recalled" },
  equation: ["EF_elec = ef_fuel / efficiency × 0.0036"],
  unit: "tCO2/MWh",
  args: {
    ef_fuel: single(fuelFactor),
    efficiency: single(optional(efficiencyKind, defaults.figure("captive_efficiency"))),
  },
  compute: ({ ef_fuel, efficiency }) => step("EF_elec", (ef_fuel / efficiency) * TJ_PER_MWH.value),
});

function checkShares(total: number): void {
  if (compare(total, 0.999) >= 0 && compare(total, 1.001) <= 0) return;
  const shown = showPercent(total);
  throw invalid(
    t(
      `The shares add up to ${shown}. Give one for each heat source, adding up to 100% ± 0.1%.`,
      `各比例之和为 ${shown}。请为每个热源填写比例，其和应为 100% ± 0.1%。`,
      `割合の合計が ${shown} です。熱源ごとに指定し、合計を 100% ± 0.1% にしてください。`,
    ),
    { argument: "share" },
  );
}

export const efHeat = define({
  name: "CCER.EF_HEAT",
  source: { standard: METHODOLOGY, clause: "eq. 17", check: "read" },
  equation: ["EF_heat = Σ share × ef_fuel / efficiency"],
  unit: "tCO2/TJ",
  args: {
    ef_fuel: range(fuelFactor),
    efficiency: range(optional(efficiencyKind, defaults.figure("heat_efficiency"))),
    share: range(optional(fraction(), 1)),
  },
  compute(sources) {
    const shares = new Sum();
    const factor = sumRows(sources, ({ ef_fuel, efficiency, share }) => {
      shares.add(share);
      return (share * ef_fuel) / efficiency;
    });
    checkShares(shares.total);
    return step("EF_heat", factor);
  },
});
