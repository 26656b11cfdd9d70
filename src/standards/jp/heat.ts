import {
  type Decimal,
  amounts,
  decimal,
  define,
  eachRow,
  invalid,
  number,
  optional,
  percent,
  range,
  settle,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import { auxiliary, biomass_ratio, withoutGaps } from "./arguments";
import { SCHEME } from "./tables";

const WATER_MJ_PER_M3_K = 4.186;

const temperature = number({ min: -50, max: 250, unit: "°C" });

const NOT_KCAL = t(
  "The unit is MJ/(m³·K): water is 4.186, not 1 as in kcal.",
  "单位为 MJ/(m³·K)：水为 4.186，而不是按 kcal 计的 1。",
  "単位は MJ/(m³·K) です。水は 4.186 で、kcal 基準の 1 ではありません。",
);

const SWAPPED = t(
  "The total heat is below 0. Check whether t_warm and t_cold are swapped.",
  "热量合计小于 0。请检查 t_warm 与 t_cold 是否填反。",
  "熱量の合計が負です。t_warm と t_cold が逆でないか確認してください。",
);

export const heatDelivered = define({
  name: "JP.HEAT_DELIVERED",
  source: { standard: SCHEME, clause: "H001 to H003, Q_BL", check: "ours" },
  equation: ["Q_BL = Σ volume × (t_warm − t_cold) × heat_capacity"],
  unit: "MJ",
  args: {
    volume: range(number({ min: 0, unit: "m³" })),
    t_warm: range(temperature),
    t_cold: range(temperature),
    heat_capacity: range(
      optional(number({ min: 1.2, max: 5, unit: "MJ/(m³·K)", hint: NOT_KCAL }), WATER_MJ_PER_M3_K),
    ),
  },
  compute(periods) {
    let scale = 0;
    const net = sumRows(periods, ({ volume, t_warm, t_cold, heat_capacity }) => {
      scale += volume * (Math.abs(t_warm) + Math.abs(t_cold)) * heat_capacity;
      return volume * (t_warm - t_cold) * heat_capacity;
    });
    const exact = (): Decimal => {
      let total = decimal(0);
      eachRow(periods, ({ volume, t_warm, t_cold, heat_capacity }) => {
        const rise = decimal(t_warm).minus(decimal(t_cold));
        total = total.plus(rise.times(decimal(volume)).times(decimal(heat_capacity)));
      });
      return total;
    };
    const heat = step("Q_BL", settle(net, 0, exact, scale));
    if (heat < 0) throw invalid(SWAPPED, { argument: "t_cold" });
    return heat;
  },
});

const PER_MEGAJOULE = t(
  "The unit is kgCO2/MJ, the same number as tCO2/GJ, not per litre or kg: see JP.FUEL.",
  "单位为 kgCO2/MJ（数值与 tCO2/GJ 相同），不是每升或每千克的值，见 JP.FUEL。",
  "単位は kgCO2/MJ（tCO2/GJ と同じ数値）で、リットルや kg あたりではありません。JP.FUEL を参照してください。",
);

const CONVERSION_NEEDED = t(
  "It is required when auxiliary is above 0. Give the approved plan's primary energy per kWh, 3.6 to 12 MJ.",
  "auxiliary 大于 0 时必须填写。请给出已批准计划中每 kWh 的一次能源量（3.6 至 12 MJ）。",
  "auxiliary が 0 より大きい場合は必須です。認定された計画の一次エネルギー換算係数（3.6～12 MJ/kWh）を指定してください。",
);

export const heatReduction = define({
  name: "JP.HEAT_REDUCTION",
  source: { standard: SCHEME, clause: "H001 to H003, EM", check: "recalled" },
  equation: [
    "net = heat − auxiliary × mj_per_kwh or heat",
    "EM = Σ net × biomass_ratio × fuel_factor / efficiency",
  ],
  unit: "kgCO2",
  args: {
    heat: amounts(number({ min: 0, unit: "MJ" })),
    auxiliary,
    fuel_factor: range(number({ min: 0.03, max: 0.15, unit: "kgCO2/MJ", hint: PER_MEGAJOULE })),
    efficiency: range(percent(30, 100)),
    biomass_ratio,
    mj_per_kwh: single(optional(number({ min: 3.6, max: 12, unit: "MJ/kWh" }))),
  },
  compute({ mj_per_kwh, ...periods }) {
    if (mj_per_kwh === undefined && periods.auxiliary.filled().some((kwh) => kwh > 0)) {
      throw invalid(CONVERSION_NEEDED, { argument: "mj_per_kwh", got: null });
    }
    const reduction = sumRows(
      { ...periods, biomass_ratio: withoutGaps(periods.biomass_ratio) },
      (row) => {
        const net = step("net", row.heat - row.auxiliary * (mj_per_kwh ?? 0));
        return (net * row.biomass_ratio * row.fuel_factor) / row.efficiency;
      },
    );
    return step("EM", reduction);
  },
});
