import {
  choice,
  compare,
  define,
  fraction,
  invalid,
  number,
  optional,
  settledSum,
  single,
  step,
  t,
  unread,
} from "../../core";
import { NATURAL_GAS_EF, missing, terajoules, tonnes, tonnesCo2e } from "./arguments";
import { REGULATION, constants, from2026 } from "./tables";

export const wasteGas = define({
  name: "CBAM.WASTE_GAS",
  source: {
    standard: REGULATION,
    clause: "Annex III F.1, eq. 53 and 54",
    check: "read",
    successor: from2026("Annex III A.2.3, eq. 53 and 54"),
  },
  equation: ["CO2 = energy × 56.1 × correction"],
  unit: "t CO2",
  args: {
    energy: single(terajoules),
    direction: single(choice({ import: [], export: [] })),
    correction: unread(optional(fraction(), constants.figure("waste_gas_correction"))),
  },
  compute({ energy, direction, correction }) {
    const applied = step("correction", direction === "export" ? correction.read() : 1);
    return step("CO2", energy * NATURAL_GAS_EF.value * applied);
  },
});

const adjustment = single(optional(tonnesCo2e, 0));

export const attributed = define({
  name: "CBAM.ATTRIBUTED",
  source: {
    standard: REGULATION,
    clause: "Annex III F.1, eq. 48",
    check: "read",
    successor: from2026("Annex III A.3, eq. 55"),
  },
  equation: [
    "balance = direct + heat_import − heat_export + gas_import − gas_export − electricity_produced",
    "attributed = max(0, balance)",
  ],
  unit: "t CO2e",
  args: {
    direct: single(number({ unit: "t CO2e" })),
    heat_import: adjustment,
    heat_export: adjustment,
    gas_import: adjustment,
    gas_export: adjustment,
    electricity_produced: adjustment,
  },
  compute({ direct, heat_import, heat_export, gas_import, gas_export, electricity_produced }) {
    const terms = [
      direct,
      heat_import,
      -heat_export,
      gas_import,
      -gas_export,
      -electricity_produced,
    ];
    return step("attributed", Math.max(0, step("balance", settledSum(terms))));
  },
});

const M_H2 = constants.figure("m_h2");
const M_NAOH = constants.figure("m_naoh");
const M_COPRODUCT = {
  water: constants.figure("m_o2"),
  "chlor-alkali": constants.figure("m_cl2"),
  chlorate: constants.figure("m_naclo3"),
};

const NAOH_NEEDED = t(
  'It is required for "chlor-alkali".',
  '"chlor-alkali" 路线必须填写此参数。',
  '"chlor-alkali" では必須です。',
);

function refuseSoldAbove(sold: number, made: number, name: string): void {
  if (compare(sold, made) <= 0) return;
  throw invalid(
    t(
      `On this route it is part of ${name}, so at most ${made} t.`,
      `在此路线中它是 ${name} 的一部分，不能超过 ${made} t。`,
      `この製法では ${name} の一部なので、${made} t 以下にしてください。`,
    ),
    { argument: "sold", got: sold },
  );
}

export const hydrogenShare = define({
  name: "CBAM.HYDROGEN_SHARE",
  source: {
    standard: REGULATION,
    clause: "Annex II 3.6.2, eq. 1 to 3",
    check: "read",
    successor: from2026("replaced by Annex III A.2.1, eq. 43"),
  },
  equation: [
    "moles = hydrogen / 2.016 + coproduct / M_coproduct + naoh / 39.997",
    "sold_share = sold / M_sold / moles",
    "water_share = 1 − sold_share",
  ],
  args: {
    route: single(choice({ water: [], "chlor-alkali": [], chlorate: [] })),
    hydrogen: single(number({ above: 0, unit: "t" })),
    sold: single(tonnes),
    coproduct: single(tonnes),
    naoh: unread(optional(tonnes)),
  },
  compute({ route, hydrogen, sold, coproduct, naoh }) {
    const isWater = route === "water";
    refuseSoldAbove(sold, isWater ? coproduct : hydrogen, isWater ? "coproduct" : "hydrogen");
    const caustic = route === "chlor-alkali" ? naoh.read() : 0;
    if (caustic === undefined) throw missing("naoh", NAOH_NEEDED);
    const molarMass = step("M_coproduct", M_COPRODUCT[route].value);
    const others = coproduct / molarMass + step("naoh", caustic) / M_NAOH.value;
    const moles = step("moles", hydrogen / M_H2.value + others);
    const share = step(
      "sold_share",
      sold / step("M_sold", isWater ? molarMass : M_H2.value) / moles,
    );
    return isWater ? step("water_share", 1 - share) : share;
  },
});
