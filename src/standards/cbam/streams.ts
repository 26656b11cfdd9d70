import {
  define,
  figureOf,
  fraction,
  invalid,
  number,
  optional,
  orKey,
  range,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import {
  PART_EQUATIONS,
  biomassArgument,
  efSource,
  fuelEfKind,
  fuelEfOf,
  fuelQuantity,
  ncvKind,
  ncvOf,
  oxidationArgument,
  partOf,
  remainder,
  streamOutput,
  tonnes,
} from "./arguments";
import { NOT_ONE_SUBSTANCE, efPerTonne, substance } from "./factors";
import { REGULATION, constants, from2026, materials } from "./tables";

const massFactor = number({
  min: 0,
  max: 10,
  unit: "t CO2/t",
  hint: t(
    "Give t CO2 per tonne. For a factor per TJ, use CBAM.COMBUSTION.",
    "单位应为 t CO2/t。按 TJ 计的因子请用 CBAM.COMBUSTION。",
    "単位は t CO2/t です。TJ あたりの係数には CBAM.COMBUSTION を使ってください。",
  ),
});

export const combustion = define({
  name: "CBAM.COMBUSTION",
  source: {
    standard: REGULATION,
    clause: "Annex III B.3.1.1, eq. 5, 6 and 10",
    check: "read",
    successor: from2026("Annex II B.3.1.1, eq. 5, 6 and 10"),
  },
  equation: ["total = quantity × ncv / 1000 × ef × oxidation", ...PART_EQUATIONS],
  unit: "t CO2",
  args: {
    quantity: single(fuelQuantity),
    ncv: single(ncvKind),
    ef: single(optional(fuelEfKind)),
    oxidation: oxidationArgument,
    biomass: biomassArgument,
    output: streamOutput,
  },
  compute({ quantity, ncv, ef, oxidation, biomass, output }) {
    const energy = (quantity * ncvOf(ncv)) / 1000;
    return partOf(energy * fuelEfOf(efSource(ef, ncv)) * oxidation, biomass, output);
  },
});

export const processEmissions = define({
  name: "CBAM.PROCESS",
  source: {
    standard: REGULATION,
    clause: "Annex III B.3.1.2, eq. 11",
    check: "read",
    successor: from2026("Annex II B.3.1.2, eq. 11"),
  },
  equation: ["total = quantity × ef × conversion", ...PART_EQUATIONS],
  unit: "t CO2",
  args: {
    quantity: single(fuelQuantity),
    ef: single(orKey(massFactor, substance)),
    conversion: single(optional(fraction(), 1)),
    biomass: biomassArgument,
    output: streamOutput,
  },
  compute: ({ quantity, ef, conversion, biomass, output }) =>
    partOf(quantity * step("ef", efPerTonne(ef)) * conversion, biomass, output),
});

const compound = materials.key(t("a carbonate or oxide", "碳酸盐或氧化物", "炭酸塩または酸化物"), {
  where: (row) => ["carbonate", "oxide"].includes(row.text("group")),
  hint: NOT_ONE_SUBSTANCE,
});

export const ONE_METHOD = t(
  "A stream follows method A (carbonates) or method B (oxides), not both.",
  "同一源流只能采用方法 A（碳酸盐）或方法 B（氧化物），不能混用。",
  "1 つのソースストリームに方法 A（炭酸塩）と方法 B（酸化物）は併用できません。",
);

export const carbonateEf = define({
  name: "CBAM.CARBONATE_EF",
  source: {
    standard: REGULATION,
    clause: "Annex III B.3.1.2",
    check: "read",
    successor: from2026("Annex II B.3.1.2"),
  },
  equation: ["factor = table(compounds)", "EF = Σ fractions × factor"],
  unit: "t CO2/t",
  args: {
    compounds: range(orKey(massFactor, compound)),
    fractions: range(fraction()),
  },
  compute(ranges) {
    const shares: number[] = [];
    let group: string | undefined;
    const ef = sumRows(ranges, ({ compounds, fractions }) => {
      if (typeof compounds !== "number") {
        group ??= compounds.text("group");
        if (group !== compounds.text("group")) {
          throw invalid(ONE_METHOD, { argument: "compounds", got: compounds.id });
        }
      }
      shares.push(fractions);
      return fractions * step("factor", figureOf(compounds, "ef_t_co2_per_t"));
    });
    remainder(shares, "fractions");
    return step("EF", ef);
  },
});

export const scrubbing = define({
  name: "CBAM.SCRUBBING",
  source: {
    standard: REGULATION,
    clause: "Annex III B.9.1.1, B.9.1.2",
    check: "read",
    successor: from2026("Annex II B.9.1.1, B.9.1.2"),
  },
  equation: ["factor = table(material)", "CO2 = quantity × purity × factor"],
  unit: "t CO2",
  args: {
    quantity: single(tonnes),
    material: single(
      materials.key(
        t("a carbonate, gypsum or urea", "碳酸盐、石膏或尿素", "炭酸塩、石膏または尿素"),
        {
          where: (row) => row.text("group") === "carbonate" || ["gypsum", "urea"].includes(row.id),
        },
      ),
    ),
    purity: single(optional(fraction(), 1)),
  },
  compute: ({ quantity, material, purity }) =>
    step("CO2", quantity * purity * step("factor", material.figure("ef_t_co2_per_t"))),
});

export const flare = define({
  name: "CBAM.FLARE",
  source: {
    standard: REGULATION,
    clause: "Annex III B.9.1.3",
    check: "read",
    successor: from2026("Annex II B.9.1.3"),
  },
  equation: ["CO2 = volume × ef × oxidation"],
  unit: "t CO2",
  args: {
    volume: single(number({ min: 0, unit: "Nm³" })),
    ef: single(
      optional(number({ min: 0, max: 0.01, unit: "t CO2/Nm³" }), constants.figure("ef_flare")),
    ),
    oxidation: oxidationArgument,
  },
  compute: ({ volume, ef, oxidation }) => step("CO2", volume * ef * oxidation),
});
