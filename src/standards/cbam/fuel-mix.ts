import {
  type ValuesOf,
  Sum,
  boolean,
  choice,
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
  biomassShare,
  efSource,
  fuelEfKind,
  fuelEfOf,
  fuelRanges,
  isWasteGas,
  ncvOf,
} from "./arguments";
import { REGULATION, from2026 } from "./tables";

const mixArguments = {
  ...fuelRanges,
  ef: range(optional(fuelEfKind)),
  biomass: range(biomassShare),
  waste_gas: range(optional(boolean)),
  cleaning: single(optional(number({ min: 0, unit: "t CO2" }), 0)),
};

const MIX_EQUATIONS = [
  "factor = min(ef × (1 − biomass), cap) or ef × (1 − biomass)",
  "burnt = Σ quantities × ncv / 1000 × factor",
  "emissions = burnt + cleaning",
];

/** The energy in TJ and the emissions in t CO2 of a list of fuels. */
function burn({ cleaning, ...fuels }: ValuesOf<typeof mixArguments>): {
  energy: number;
  emissions: number;
} {
  const energy = new Sum();
  const burnt = sumRows(fuels, (row) => {
    const source = efSource(row.ef, row.ncv);
    const terajoules = (row.quantities * ncvOf(row.ncv)) / 1000;
    const fossil = fuelEfOf(source) * (1 - row.biomass);
    const cap = (row.waste_gas ?? isWasteGas(source)) ? NATURAL_GAS_EF.value : Infinity;
    if (Number.isFinite(cap)) step("cap", cap);
    energy.add(terajoules);
    return terajoules * step("factor", Math.min(fossil, cap));
  });
  return { energy: energy.total, emissions: step("emissions", step("burnt", burnt) + cleaning) };
}

const NO_ENERGY = t(
  "The fuels hold no energy, so they have no emission factor. At least one quantity must be above 0.",
  "燃料的总热量为 0，无法得出排放因子。至少应有一个消耗量大于 0。",
  "燃料の熱量が 0 のため排出係数を求められません。少なくとも 1 つの使用量を 0 より大きくしてください。",
);

export const fuelMix = define({
  name: "CBAM.FUEL_MIX",
  source: {
    standard: REGULATION,
    clause: "Annex III C.1.2.2, C.2.1, C.2.2, eq. 33, 36 and 37",
    check: "read",
    successor: from2026("Annex II C.1.2.2, eq. 33; Annex III A.2.2, eq. 45 and 46"),
  },
  equation: [...MIX_EQUATIONS, "energy = Σ quantities × ncv / 1000", "EF = emissions / energy"],
  unit: "t CO2/TJ",
  args: {
    ...mixArguments,
    output: single(optional(choice({ EF: [], emissions: [], energy: [] }), "EF")),
  },
  compute({ output, ...mix }) {
    const { energy, emissions } = burn(mix);
    step("energy", energy);
    if (output !== "EF") return output === "energy" ? energy : emissions;
    if (energy === 0) throw invalid(NO_ENERGY, { argument: "quantities" });
    return step("EF", emissions / energy);
  },
});

export const electricityEf = define({
  name: "CBAM.ELECTRICITY_EF",
  source: {
    standard: REGULATION,
    clause: "Annex III D.4.1, eq. 47",
    check: "read",
    successor: from2026("Annex II D.4.1, eq. 38"),
  },
  equation: [...MIX_EQUATIONS, "EF = emissions / electricity"],
  unit: "t CO2/MWh",
  args: {
    electricity: single(number({ above: 0, unit: "MWh" })),
    ...mixArguments,
  },
  compute: ({ electricity, ...mix }) => step("EF", burn(mix).emissions / electricity),
});
