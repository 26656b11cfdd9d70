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
import { MAY_BE_NEGATIVE } from "./notes";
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

const ADD_BOTH = t(
  "The heat supplied to a process unit is process heat plus reaction heat (eq. 9): add them in the cell.",
  "供给一个工艺单元的热量等于过程热与反应热之和（公式 9），请在单元格中相加。",
  "プロセス単位への供給熱量はプロセス熱と反応熱の和です（式 9）。セルで合計してください。",
);

const SWAPPED = t(
  "More heat comes in than goes out. Check whether h_out and h_in are swapped.",
  "输入热量大于输出热量。请检查 h_out 与 h_in 是否填反。",
  "入る熱量が出る熱量を上回っています。h_out と h_in が逆でないか確認してください。",
);

export const heatSteam = define({
  name: "CCER.HEAT_STEAM",
  summary: t(
    "Net heat supplied in steam, hot water or thermal oil, in TJ.",
    "蒸汽、热水或导热油的净供热量（TJ）。",
    "蒸気・温水・熱媒油による正味の供給熱量（TJ）。",
  ),
  source: { standard: METHODOLOGY, clause: "eq. 10, 13 and 14", check: "read" },
  equation: ["HG = Σ (mass × h_out − mass_in × h_in) / 10⁹"],
  unit: "TJ",
  notes: [
    t(
      "Leave vented steam out. Feed water enthalpy includes returned condensate and heat recovered from blowdown.",
      "不计放空的蒸汽。给水焓包括回收的冷凝水和排污回收的热量。",
      "放出した蒸気は除きます。給水のエンタルピーには、戻り復水とブローからの回収熱を含めます。",
    ),
    ADD_BOTH,
  ],
  keywords: ["enthalpy", "焓", "エンタルピー"],
  args: {
    mass: amounts(
      kilograms,
      t(
        "Mass supplied, in kg, not tonnes.",
        "供出量，单位为 kg 而非吨。",
        "供給量（トンではなく kg）。",
      ),
    ),
    h_out: range(
      perKilogram({ min: 5, max: 5000 }),
      t("Enthalpy of the supply.", "供出介质的比焓。", "供給側の比エンタルピー。"),
    ),
    h_in: range(
      perKilogram({ min: 5, max: 5000, orZero: true }),
      t(
        "Enthalpy of the feed water or return.",
        "给水或回水的比焓。",
        "給水または戻りの比エンタルピー。",
      ),
    ),
    mass_in: amounts(
      optional(kilograms),
      t(
        "Mass of the feed water or return. Defaults to mass.",
        "给水或回水量，默认等于 mass。",
        "給水または戻りの量。省略すると mass と同じです。",
      ),
    ),
  },
  example: { args: [120000000, 2943, 440], result: 300.36 },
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
  summary: t(
    "Sensible plus chemical heat of gas or material streams, in TJ.",
    "气体或物料的显热与化学热之和（TJ）。",
    "ガスや物質の流れが持つ顕熱と化学エネルギーの合計（TJ）。",
  ),
  source: { standard: METHODOLOGY, clause: "eq. 11, 12, 32, 33 and 36", check: "read" },
  equation: ["Q = Σ mass × (cp × (temp − t_ref) + ncv) / 10⁹"],
  unit: "TJ",
  notes: [
    t(
      "mass may be in Nm³ if cp and ncv are per Nm³.",
      "若 cp 和 ncv 按每 Nm³ 计，mass 也可用 Nm³。",
      "cp と ncv が Nm³ あたりなら、mass は Nm³ でもかまいません。",
    ),
    t(
      "Process heat of anything but steam (eq. 10) is this for the products less this for the reactants, without ncv and with one t_ref.",
      "非蒸汽介质的过程热（公式 10）等于产物的结果减去反应物的结果，不填 ncv，且 t_ref 相同。",
      "蒸気以外のプロセス熱（式 10）は、生成物の値から反応物の値を引いて求めます。ncv は指定せず、t_ref はそろえます。",
    ),
    t(
      "Eq. 11 and 12 print 1/10⁶, which gives GJ for mass in kg; we divide by 10⁹. Their integrals' lower limit is illegible in our copy; we take t_ref.",
      "公式 11、12 印作 1/10⁶，质量以 kg 计时得到的是 GJ，故此处除以 10⁹。所据文本中积分下限无法辨认，此处取 t_ref。",
      "式 11・12 の 1/10⁶ では質量が kg のとき GJ になるため、10⁹ で割ります。積分の下限は判読できないため t_ref としています。",
    ),
    MAY_BE_NEGATIVE,
  ],
  keywords: ["waste heat", "余热", "废气", "廃熱", "排熱"],
  args: {
    mass: massOfStreams,
    cp: range(
      perKilogram({ min: 0.01, max: 15, orZero: true, unit: "kJ/(kg·°C)" }),
      t(
        "Mean specific heat from t_ref to temp.",
        "t_ref 至 temp 之间的平均比热容。",
        "t_ref から temp までの平均比熱。",
      ),
    ),
    temp: range(temperature, t("Temperature of the stream.", "物流温度。", "流れの温度。")),
    ncv: range(
      optional(perKilogram({ min: 150, max: 150_000, orZero: true }), 0),
      t("Net calorific value.", "低位发热量。", "低位発熱量。"),
    ),
    t_ref: single(
      optional(temperature, 0),
      t("Reference temperature.", "参考温度。", "基準温度。"),
    ),
  },
  example: { args: [1500000000, 1.05, 350], result: 551.25 },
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
  summary: t(
    "Heat taken up by a chemical reaction, in TJ; negative if it is exothermic.",
    "化学反应吸收的热量（TJ），放热反应为负。",
    "化学反応が吸収する熱量（TJ）。発熱反応では負になります。",
  ),
  source: { standard: METHODOLOGY, clause: "eq. 15 and 16", check: "read" },
  equation: [
    "H_products = Σ products × hf_products",
    "H_reactants = Σ reactants × hf_reactants",
    "HG = (H_products − H_reactants) / 10⁶",
  ],
  unit: "TJ",
  notes: [
    t(
      "One row per substance and time interval. Products and reactants may have different numbers of rows.",
      "每种物质、每个时段一行。产物与反应物的行数可以不同。",
      "物質と時間区分ごとに 1 行とします。生成物と反応物の行数は異なってもかまいません。",
    ),
    ADD_BOTH,
  ],
  args: {
    products: range(
      kilomoles,
      t("Amount of each product.", "各产物的物质的量。", "各生成物の物質量。"),
    ),
    hf_products: range(
      heatOfFormation,
      t(
        "Their heats of formation, at outlet temperature.",
        "产物在出口温度下的生成热。",
        "出口温度での生成物の生成熱。",
      ),
    ),
    reactants: range(
      kilomoles,
      t("Amount of each reactant.", "各反应物的物质的量。", "各反応物の物質量。"),
    ),
    hf_reactants: range(
      heatOfFormation,
      t(
        "Their heats of formation, at inlet temperature.",
        "反应物在入口温度下的生成热。",
        "入口温度での反応物の生成熱。",
      ),
    ),
  },
  example: { args: [[[10000], [10000]], [[-635.1], [-393.5]], 10000, -1206.9], result: 1.783 },
  compute({ products, hf_products, reactants, hf_reactants }) {
    const formed = sumRows({ products, hf_products }, (row) => row.products * row.hf_products);
    const used = sumRows({ reactants, hf_reactants }, (row) => row.reactants * row.hf_reactants);
    return step("HG", (step("H_products", formed) - step("H_reactants", used)) / MJ_PER_TJ);
  },
});
