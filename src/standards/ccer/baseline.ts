import {
  choice,
  define,
  fraction,
  number,
  optional,
  range,
  single,
  step,
  sum,
  sumRows,
} from "../../core";
import {
  efficiencyKind,
  f_cap,
  f_wcm,
  fuelFactor,
  givenTogether,
  heatFactor,
  netMegawattHours,
  netTerajoules,
  powerFactor,
} from "./arguments";
import { METHODOLOGY, TJ_PER_MWH, defaults } from "./tables";

const electricity = range(netMegawattHours);

const heat = range(netTerajoules);

export const beElec = define({
  name: "CCER.BE_ELEC",
  source: { standard: METHODOLOGY, clause: "BE_Elec, before eq. 8", check: "recalled" },
  equation: ["BE_Elec = f_cap × f_wcm × Σ electricity × ef_elec"],
  unit: "tCO2",
  args: {
    f_cap,
    f_wcm,
    electricity,
    ef_elec: range(powerFactor),
  },
  compute: ({ f_cap, f_wcm, ...rows }) =>
    step("BE_Elec", f_cap * f_wcm * sumRows(rows, (row) => row.electricity * row.ef_elec)),
});

export const beHeat = define({
  name: "CCER.BE_HEAT",
  source: { standard: METHODOLOGY, clause: "eq. 8, first term", check: "read" },
  equation: ["BE_Ther = f_cap × Σ f_wcm × heat × ef_heat"],
  unit: "tCO2",
  args: {
    f_cap,
    f_wcm: range(fraction()),
    heat,
    ef_heat: range(heatFactor),
  },
  compute: ({ f_cap, ...rows }) =>
    step("BE_Ther", f_cap * sumRows(rows, (row) => row.f_wcm * row.heat * row.ef_heat)),
});

export const beMech = define({
  name: "CCER.BE_MECH",
  source: { standard: METHODOLOGY, clause: "eq. 8, second term; eq. 20", check: "recalled" },
  equation: [
    'k = IF(driver = "motor", 0.0036, 1)',
    "BE_Mech = f_cap × f_wcm × Σ energy / k / efficiency × ef",
  ],
  unit: "tCO2",
  args: {
    f_cap,
    f_wcm,
    energy: range(netTerajoules),
    efficiency: range(efficiencyKind),
    ef: range(number({ min: 0 })),
    driver: single(choice({ motor: ["电动机", "电机"], turbine: ["汽轮机", "蒸汽轮机"] })),
  },
  compute({ f_cap, f_wcm, energy, efficiency, ef, driver }) {
    const isMotor = driver === "motor";
    const k = step("k", isMotor ? TJ_PER_MWH.value : 1);
    const displaced = sumRows(
      { energy, efficiency, ef: ef.as(isMotor ? powerFactor : heatFactor) },
      (row) => (row.energy / k / row.efficiency) * row.ef,
    );
    return step("BE_Mech", f_cap * f_wcm * displaced);
  },
});

export const beCogen = define({
  name: "CCER.BE_COGEN",
  source: { standard: METHODOLOGY, clause: "eq. 18", check: "read" },
  equation: [
    "HG = Σ heat",
    "EG = Σ electricity",
    "MG = Σ mech / mech_efficiency or 0",
    "BE_En = f_cap × f_wcm × (HG + 0.0036 × EG + MG) / efficiency × ef_fuel",
  ],
  unit: "tCO2",
  args: {
    f_cap,
    f_wcm,
    heat,
    electricity,
    ef_fuel: single(fuelFactor),
    efficiency: single(optional(efficiencyKind, defaults.figure("cogen_efficiency"))),
    mech: range(optional(netTerajoules)),
    mech_efficiency: range(optional(efficiencyKind)),
  },
  compute({ f_cap, f_wcm, heat, electricity, ef_fuel, efficiency, mech, mech_efficiency }) {
    const HG = step("HG", sum(heat.values()));
    const EG = step("EG", sum(electricity.values()));
    const drives = {
      mech: mech.as(netTerajoules),
      mech_efficiency: mech_efficiency.as(efficiencyKind),
    };
    const MG = givenTogether(mech, mech_efficiency)
      ? sumRows(drives, (row) => row.mech / row.mech_efficiency)
      : 0;
    const fuel = (HG + TJ_PER_MWH.value * EG + step("MG", MG)) / efficiency;
    return step("BE_En", f_cap * f_wcm * fuel * ef_fuel);
  },
});
