import {
  compare,
  define,
  invalid,
  number,
  optional,
  range,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import {
  NATURAL_GAS_EF,
  efficiencyKind,
  fuelEfKind,
  fuelEfOf,
  fuelRanges,
  isWasteGas,
  missing,
  ncvOf,
  terajoules,
  tonnes,
} from "./arguments";
import { REGULATION, constants, from2026 } from "./tables";

const BOILER_EFFICIENCY = constants.figure("boiler_efficiency");

const IN_KILOJOULES = t(
  "Give kJ/kg: multiply GJ/t by 1000.",
  "单位应为 kJ/kg：GJ/t 请乘以 1000。",
  "単位は kJ/kg です。GJ/t は 1000 倍してください。",
);

function enthalpyDrop(flow: number, back: number): number {
  if (compare(flow, back) >= 0) return Math.max(0, flow - back);
  throw invalid(
    t(
      `It must be at least h_return, ${back} kJ/kg.`,
      `它不能小于 h_return（${back} kJ/kg）。`,
      `h_return（${back} kJ/kg）以上にしてください。`,
    ),
    { argument: "h_flow", got: flow },
  );
}

export const heatNet = define({
  name: "CBAM.HEAT_NET",
  source: {
    standard: REGULATION,
    clause: "Annex III C.1.2.1, eq. 31",
    check: "read",
    successor: from2026("Annex II C.1.2.1, eq. 31"),
  },
  equation: ["heat = Σ mass × (h_flow − h_return) / 10⁶"],
  unit: "TJ",
  args: {
    mass: range(tonnes),
    h_flow: range(number({ min: 10, max: 5000, unit: "kJ/kg", hint: IN_KILOJOULES })),
    h_return: range(
      optional(
        number({ min: 0, max: 5000, unit: "kJ/kg" }),
        constants.figure("condensate_enthalpy"),
      ),
    ),
  },
  compute(ranges) {
    const heat = sumRows(
      ranges,
      (row) => (row.mass * enthalpyDrop(row.h_flow, row.h_return)) / 1e6,
    );
    return step("heat", heat);
  },
});

export const heatProxy = define({
  name: "CBAM.HEAT_PROXY",
  source: {
    standard: REGULATION,
    clause: "Annex III C.1.2.2, C.1.2.3, eq. 32 and 33",
    check: "read",
    successor: from2026("Annex II C.1.2.2, C.1.2.3, eq. 32 and 33"),
  },
  equation: ["energy = Σ quantities × ncv / 1000", "heat = efficiency × energy"],
  unit: "TJ",
  args: {
    ...fuelRanges,
    efficiency: single(optional(efficiencyKind, constants.figure("heat_reference_efficiency"))),
  },
  compute({ efficiency, ...fuels }) {
    const energy = sumRows(fuels, ({ quantities, ncv }) => (quantities * ncvOf(ncv)) / 1000);
    return step("heat", efficiency * step("energy", energy));
  },
});

const EFFICIENCY_NEEDED = t(
  "It is required when ef is a number: the boilers' for a factor per TJ of fuel, 100% for one per TJ of heat.",
  "ef 为数值时必须填写：因子按每 TJ 燃料计时填锅炉效率，按每 TJ 热量计时填 100%。",
  "ef が数値の場合は必須です。燃料 1 TJ あたりの係数ならボイラー効率、熱 1 TJ あたりなら 100% を指定してください。",
);

export const heatEmissions = define({
  name: "CBAM.HEAT_EMISSIONS",
  source: {
    standard: REGULATION,
    clause: "Annex III C.2, F.1, eq. 35 and 52",
    check: "read",
    successor: from2026("Annex III A.2.2, eq. 44; A.3 (Em_H,imp)"),
  },
  equation: ["CO2 = heat × ef / efficiency"],
  unit: "t CO2",
  args: {
    heat: single(terajoules),
    ef: single(fuelEfKind),
    efficiency: single(optional(efficiencyKind)),
  },
  compute({ heat, ef, efficiency }) {
    if (efficiency === undefined && typeof ef === "number") {
      throw missing("efficiency", EFFICIENCY_NEEDED);
    }
    const factor = isWasteGas(ef) ? Math.min(fuelEfOf(ef), NATURAL_GAS_EF.value) : fuelEfOf(ef);
    const used = efficiency ?? step("efficiency", BOILER_EFFICIENCY.value);
    return step("CO2", (heat * step("ef", factor)) / used);
  },
});
