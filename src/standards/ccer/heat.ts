import {
  type Decimal,
  type Kind,
  type NumberOptions,
  amounts,
  decimal,
  define,
  eachRow,
  invalid,
  number,
  optional,
  range,
  settle,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import { kilograms, massOfStreams } from "./arguments";
import { KJ_PER_TJ, METHODOLOGY } from "./tables";

/** kmol × kJ/mol is MJ. */
const MJ_PER_TJ = 1e6;

const IN_KILOJOULES = t(
  "Give it in kJ, as handbooks do: 1 MJ/kg = 1 GJ/t = 1000 kJ/kg; 1 TJ/kg = 1E9 kJ/kg.",
  "请按手册惯例以 kJ 计：1 MJ/kg = 1 GJ/t = 1000 kJ/kg；1 TJ/kg = 1E9 kJ/kg。",
  "便覧と同じく kJ で指定してください。1 MJ/kg = 1 GJ/t = 1000 kJ/kg、1 TJ/kg = 1E9 kJ/kg です。",
);

/** The methodology has these in TJ/kg; the lower bound catches that, and MJ/kg. */
function perKilogram(options: NumberOptions & { min: number }): Kind<number> {
  const hint: NumberOptions["hint"] = (value) => (value < options.min ? IN_KILOJOULES : undefined);
  return number({ unit: "kJ/kg", hint, ...options });
}

const temperature = number({ min: -273.15, max: 3000, unit: "°C" });

const SWAPPED = t(
  "More heat comes in than goes out. Check whether h_out and h_in are swapped.",
  "输入热量大于输出热量。请检查 h_out 与 h_in 是否填反。",
  "入る熱量が出る熱量を上回っています。h_out と h_in が逆でないか確認してください。",
);

export const heatSteam = define({
  name: "CCER.HEAT_STEAM",
  source: { standard: METHODOLOGY, clause: "eq. 10, 13 and 14", check: "read" },
  equation: ["HG = Σ (mass × h_out − mass_in × h_in) / 10⁹"],
  unit: "TJ",
  args: {
    mass: amounts(kilograms),
    h_out: range(perKilogram({ min: 5, max: 5000 })),
    h_in: range(perKilogram({ min: 5, max: 5000, orZero: true })),
    mass_in: amounts(optional(kilograms)),
  },
  compute(streams) {
    let supplied = 0;
    const net = sumRows(streams, ({ mass, h_out, h_in, mass_in = mass }) => {
      supplied += mass * h_out;
      return (mass * h_out - step("mass_in", mass_in) * h_in) / KJ_PER_TJ;
    });
    const exact = (): Decimal => {
      let total = decimal(0);
      eachRow(streams, ({ mass, h_out, h_in, mass_in = mass }) => {
        total = total.plus(decimal(mass).times(decimal(h_out)));
        total = total.minus(decimal(mass_in).times(decimal(h_in)));
      });
      return total.div(KJ_PER_TJ);
    };
    const heat = step("HG", settle(net, 0, exact, supplied / KJ_PER_TJ));
    if (heat < 0) throw invalid(SWAPPED, { argument: "h_in" });
    return heat;
  },
});

export const heatContent = define({
  name: "CCER.HEAT_CONTENT",
  source: { standard: METHODOLOGY, clause: "eq. 11, 12, 32, 33 and 36", check: "read" },
  equation: ["Q = Σ mass × (cp × (temp − t_ref) + ncv) / 10⁹"],
  unit: "TJ",
  args: {
    mass: massOfStreams,
    cp: range(perKilogram({ min: 0.01, max: 15, orZero: true, unit: "kJ/(kg·°C)" })),
    temp: range(temperature),
    ncv: range(optional(perKilogram({ min: 150, max: 150_000, orZero: true }), 0)),
    t_ref: single(optional(temperature, 0)),
  },
  compute({ t_ref, ...streams }) {
    const heat = sumRows(
      streams,
      ({ mass, cp, temp, ncv }) => (mass * (cp * (temp - t_ref) + ncv)) / KJ_PER_TJ,
    );
    return step("Q", heat);
  },
});

const kilomoles = number({ min: 0, unit: "kmol" });
const heatOfFormation = number({ min: -20_000, max: 20_000, unit: "kJ/mol" });

export const heatReaction = define({
  name: "CCER.HEAT_REACTION",
  source: { standard: METHODOLOGY, clause: "eq. 15 and 16", check: "read" },
  equation: [
    "H_products = Σ products × hf_products",
    "H_reactants = Σ reactants × hf_reactants",
    "HG = (H_products − H_reactants) / 10⁶",
  ],
  unit: "TJ",
  args: {
    products: range(kilomoles),
    hf_products: range(heatOfFormation),
    reactants: range(kilomoles),
    hf_reactants: range(heatOfFormation),
  },
  compute({ products, hf_products, reactants, hf_reactants }) {
    const formed = sumRows({ products, hf_products }, (row) => row.products * row.hf_products);
    const used = sumRows({ reactants, hf_reactants }, (row) => row.reactants * row.hf_reactants);
    return step("HG", (step("H_products", formed) - step("H_reactants", used)) / MJ_PER_TJ);
  },
});
