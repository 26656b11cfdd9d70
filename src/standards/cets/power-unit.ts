/** How a power unit ran: its boiler's heat, the biomass in it, and its load. */
import {
  type Decimal,
  type Kind,
  type Text,
  amounts,
  decimal,
  decimalSum,
  define,
  invalid,
  later,
  number,
  optional,
  percent,
  range,
  settle,
  showPercent,
  single,
  step,
  sum,
  sumRows,
  t,
} from "../../core";
import { hours, tonnes } from "../cn/arguments";
import { amount, megawattHours } from "./arguments";
import { GUIDELINES } from "./tables";

const enthalpy = (min: number, max: number): Kind<number> => number({ min, max, unit: "kJ/kg" });
const reheatRise = enthalpy(10, 1500);

const NEGATIVE_HEAT = t(
  "The feed water holds more heat than the steam. Check the masses and their units.",
  "给水带入的热量大于蒸汽的热量，请检查各项质量及单位。",
  "給水の熱量が蒸気の熱量を上回っています。各質量と単位を確認してください。",
);

function sumOfProducts(pairs: readonly (readonly [number, number])[]): Decimal {
  return pairs.reduce((total, [a, b]) => total.plus(decimal(a).times(decimal(b))), decimal(0));
}

export const boilerHeat = define({
  name: "CETS.BOILER_HEAT",
  source: { standard: GUIDELINES.power, clause: "eq. E.2", check: "read" },
  equation: ["Q = Σ (steam × h_steam − feed × h_feed + reheat × reheat_rise) / 1000"],
  unit: "GJ",
  args: {
    steam: amounts(tonnes),
    h_steam: range(enthalpy(2000, 4200)),
    h_feed: range(enthalpy(50, 2000)),
    feed: amounts(optional(tonnes)),
    reheat: amounts(optional(tonnes, 0)),
    reheat_rise: range(optional(reheatRise)),
  },
  compute({ steam, h_steam, h_feed, feed, reheat, reheat_rise }) {
    const paired = {
      steam,
      h_steam: later(h_steam),
      h_feed: later(h_feed),
      feed: later(feed),
      reheat: later(reheat),
      reheat_rise: later(reheat_rise),
    };
    const flows: [mass: number, enthalpy: number][] = [];
    const total = sumRows(paired, (row) => {
      if (row.steam === 0) return 0;
      const reheated = step("reheat", row.reheat.read());
      const own: typeof flows = [
        [row.steam, step("h_steam", row.h_steam.read())],
        [-step("feed", row.feed.read() ?? row.steam), step("h_feed", row.h_feed.read())],
        [reheated, step("reheat_rise", reheated && row.reheat_rise.readAs(reheatRise))],
      ];
      flows.push(...own);
      return sum(own.map(([mass, h]) => mass * h)) / 1000;
    });
    const scale = sum(flows.map(([mass, h]) => Math.abs(mass * h))) / 1000;
    const heat = settle(total, 0, () => sumOfProducts(flows).div(1000), scale);
    if (heat < 0) throw invalid(NEGATIVE_HEAT, { argument: "feed" });
    return step("Q", heat);
  },
});

export const biomassShare = define({
  name: "CETS.BIOMASS_SHARE",
  source: { standard: GUIDELINES.power, clause: "eq. 4", check: "read" },
  equation: ["fossil = Σ amount × ncv", "share = 1 − fossil / (boiler_heat / efficiency)"],
  args: {
    boiler_heat: single(number({ above: 0, unit: "GJ" })),
    efficiency: single(percent(50, 100)),
    amount,
    ncv: range(number({ min: 1, max: 1500, unit: "GJ/t | GJ/万Nm3" })),
  },
  compute({ boiler_heat, efficiency, amount, ncv }) {
    const fossil = sumRows(
      { amount, ncv: later(ncv) },
      (row) => row.amount && row.amount * step("ncv", row.ncv.read()),
    );
    return step("share", 1 - step("fossil", fossil) / (boiler_heat / efficiency));
  },
});

const MOST_LOAD = 1.2;
const NEVER_RAN = t(
  "The unit did not run, so it has no load factor.",
  "没有运行小时数，无法计算负荷（出力）系数。",
  "運転時間がないため負荷率を求められません。",
);

function overloaded(load: number): Text {
  const shown = showPercent(Number(load.toPrecision(6)));
  return t(
    `The load factor would be ${shown}, above 120%. Give generation in MWh, not kWh, and capacity in MW, not 万kW.`,
    `负荷（出力）系数将为 ${shown}，超过 120%。发电量的单位是 MWh 而非 kWh，装机容量的单位是 MW 而非万kW。`,
    `負荷率が ${shown} となり 120% を超えます。発電量は kWh ではなく MWh、設備容量は万kW ではなく MW です。`,
  );
}

export const loadFactor = define({
  name: "CETS.LOAD_FACTOR",
  source: { standard: GUIDELINES.power, clause: "eq. 10", check: "read" },
  equation: [
    "generated = Σ generation",
    "possible = Σ capacity × hours",
    "load = generated / possible",
  ],
  args: {
    generation: range(megawattHours),
    capacity: range(number({ above: 0, max: 2000, unit: "MW" })),
    hours: range(hours),
  },
  compute({ generation, capacity, hours }) {
    const outputs = generation.values();
    const runs: [number, number][] = [];
    const possible = sumRows({ capacity, hours }, (row) => {
      runs.push([row.capacity, row.hours]);
      return row.capacity * row.hours;
    });
    if (possible === 0) throw invalid(NEVER_RAN, { argument: "hours" });
    const load = step("generated", sum(outputs)) / step("possible", possible);
    const settled = settle(load, MOST_LOAD, () => decimalSum(outputs).div(sumOfProducts(runs)));
    if (settled > MOST_LOAD) throw invalid(overloaded(load), { argument: "generation" });
    return step("load", settled);
  },
});
