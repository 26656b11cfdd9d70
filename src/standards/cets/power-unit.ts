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
import { hours, tonnes } from "../cn/quantities";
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
  summary: t(
    "The heat that a boiler produced, in GJ.",
    "锅炉产热量（GJ）。",
    "ボイラーの発生熱量（GJ）。",
  ),
  source: { standard: GUIDELINES.power, clause: "eq. E.2", check: "read" },
  equation: ["Q = Σ (steam × h_steam − feed × h_feed + reheat × reheat_rise) / 1000"],
  unit: "GJ",
  args: {
    steam: amounts(
      tonnes,
      t(
        "Main steam. Where it is 0, the rest of the row is not read.",
        "主蒸汽量。为 0 时不读取该行其余单元格。",
        "主蒸気量。0 の行では他のセルを読みません。",
      ),
    ),
    h_steam: range(
      enthalpy(2000, 4200),
      t("Enthalpy of the main steam.", "主蒸汽焓值。", "主蒸気の比エンタルピー。"),
    ),
    h_feed: range(
      enthalpy(50, 2000),
      t("Enthalpy of the feed water.", "锅炉给水焓值。", "給水の比エンタルピー。"),
    ),
    feed: amounts(
      optional(tonnes),
      t(
        "Feed water. Blank takes steam.",
        "锅炉给水量；留空取主蒸汽量。",
        "給水量。空白なら主蒸気量。",
      ),
    ),
    reheat: amounts(optional(tonnes, 0), t("Reheated steam.", "再热蒸汽量。", "再熱蒸気量。")),
    reheat_rise: range(
      optional(reheatRise),
      t(
        "Enthalpy of hot less cold reheat. Needed where reheat is above 0.",
        "再热蒸汽热段与冷段的焓值差；reheat 大于 0 时必须填写。",
        "高温再熱と低温再熱の比エンタルピーの差。reheat が 0 より大きい行では必須です。",
      ),
    ),
  },
  example: { args: [98000, 3433.5, 920.6], result: 246264.2 },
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
  summary: t(
    "Biomass, waste and sludge as a fraction of the heat that a unit fired.",
    "掺烧生物质（含垃圾、污泥）的热量占机组燃料总热量的比例。",
    "ユニットの投入熱量に占めるバイオマス、廃棄物、汚泥の割合。",
  ),
  source: { standard: GUIDELINES.power, clause: "eq. 4", check: "read" },
  equation: ["fossil = Σ amount × ncv", "share = 1 − fossil / (boiler_heat / efficiency)"],
  notes: [
    t(
      "The biomass itself is not measured: it is the heat that the fossil fuels do not explain. A negative result stands, and means that the figures disagree.",
      "生物质本身不计量，其热量为化石燃料之外的差额。结果为负时照常返回，说明各项数据不一致。",
      "バイオマス自体は計量せず、化石燃料で説明できない熱量として求めます。負の結果もそのまま返しますが、データの不整合を意味します。",
    ),
  ],
  args: {
    boiler_heat: single(
      number({ above: 0, unit: "GJ" }),
      t(
        "From CETS.BOILER_HEAT.",
        "锅炉产热量，见 CETS.BOILER_HEAT。",
        "ボイラーの発生熱量（CETS.BOILER_HEAT）。",
      ),
    ),
    efficiency: single(
      percent(50, 100),
      t(
        "The boiler's efficiency at full load.",
        "满负荷时的锅炉效率。",
        "全負荷時のボイラー効率。",
      ),
    ),
    amount,
    ncv: range(
      number({ min: 1, max: 1500, unit: "GJ/t | GJ/万Nm3" }),
      t(
        "Net calorific value of each fossil fuel. List no biomass.",
        "各化石燃料的低位发热量；不要列入生物质。",
        "各化石燃料の低位発熱量。バイオマスは含めません。",
      ),
    ),
  },
  example: { args: [246000, 0.905, 11200, 20.35], result: 0.1615138211382 },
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
  summary: t(
    "A unit's load factor while it ran, as a fraction.",
    "机组运行期间的负荷（出力）系数。",
    "ユニットの運転中の負荷率。",
  ),
  source: { standard: GUIDELINES.power, clause: "eq. 10", check: "read" },
  equation: [
    "generated = Σ generation",
    "possible = Σ capacity × hours",
    "load = generated / possible",
  ],
  notes: [
    t(
      "Use running hours: utilisation hours (利用小时) always give 100%. A standby unit gets no row; its hours go to the unit that it relieved.",
      "请用运行小时数；用利用小时数总会得到 100%。备用机组不单列一行，其运行小时数计入被替代的机组。",
      "運転時間を使います。設備利用時間（利用小时）では常に 100% になります。予備ユニットは行を設けず、その時間は代替したユニットに加えます。",
    ),
  ],
  args: {
    generation: range(
      megawattHours,
      t(
        "Electricity generated. The range is summed on its own.",
        "发电量；该区域单独求和。",
        "発電量。この範囲は単独で合計します。",
      ),
    ),
    capacity: range(
      number({ above: 0, max: 2000, unit: "MW" }),
      t(
        "Rated capacity: a row for each month, or for each unit reported jointly.",
        "装机容量；每月一行，或合并填报的每台机组一行。",
        "定格容量。月ごと、または合算報告するユニットごとに 1 行。",
      ),
    ),
    hours: range(
      hours,
      t("Running hours of that row.", "该行的运行小时数。", "その行の運転時間。"),
    ),
  },
  example: { args: [2850000, 660, 7200], result: 0.5997474747475 },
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
