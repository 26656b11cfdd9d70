import { type HelpOf, t } from "../../core";
import { MASS_OF_STREAMS_HELP } from "./arguments.help";
import type * as topic from "./heat";
import { MAY_BE_NEGATIVE } from "./notes.help";

const ADD_BOTH = t(
  "The heat supplied to a process unit is process heat plus reaction heat (eq. 9): add them in the cell.",
  "供给一个工艺单元的热量等于过程热与反应热之和（公式 9），请在单元格中相加。",
  "プロセス単位への供給熱量はプロセス熱と反応熱の和です（式 9）。セルで合計してください。",
);

export const help: HelpOf<typeof topic> = {
  "CCER.HEAT_STEAM": {
    summary: t(
      "Net heat supplied in steam, hot water or thermal oil, in TJ.",
      "蒸汽、热水或导热油的净供热量（TJ）。",
      "蒸気・温水・熱媒油による正味の供給熱量（TJ）。",
    ),
    args: {
      mass: t(
        "Mass supplied, in kg, not tonnes.",
        "供出量，单位为 kg 而非吨。",
        "供給量（トンではなく kg）。",
      ),
      h_out: t("Enthalpy of the supply.", "供出介质的比焓。", "供給側の比エンタルピー。"),
      h_in: t(
        "Enthalpy of the feed water or return.",
        "给水或回水的比焓。",
        "給水または戻りの比エンタルピー。",
      ),
      mass_in: t(
        "Mass of the feed water or return. Defaults to mass.",
        "给水或回水量，默认等于 mass。",
        "給水または戻りの量。省略すると mass と同じです。",
      ),
    },
    notes: [
      t(
        "Leave vented steam out. Feed water enthalpy includes returned condensate and heat recovered from blowdown.",
        "不计放空的蒸汽。给水焓包括回收的冷凝水和排污回收的热量。",
        "放出した蒸気は除きます。給水のエンタルピーには、戻り復水とブローからの回収熱を含めます。",
      ),
      ADD_BOTH,
    ],
    keywords: ["enthalpy", "焓", "エンタルピー"],
    example: { args: [120000000, 2943, 440], result: 300.36 },
  },

  "CCER.HEAT_CONTENT": {
    summary: t(
      "Sensible plus chemical heat of gas or material streams, in TJ.",
      "气体或物料的显热与化学热之和（TJ）。",
      "ガスや物質の流れが持つ顕熱と化学エネルギーの合計（TJ）。",
    ),
    args: {
      mass: MASS_OF_STREAMS_HELP,
      cp: t(
        "Mean specific heat from t_ref to temp.",
        "t_ref 至 temp 之间的平均比热容。",
        "t_ref から temp までの平均比熱。",
      ),
      temp: t("Temperature of the stream.", "物流温度。", "流れの温度。"),
      ncv: t("Net calorific value.", "低位发热量。", "低位発熱量。"),
      t_ref: t("Reference temperature.", "参考温度。", "基準温度。"),
    },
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
    example: { args: [1500000000, 1.05, 350], result: 551.25 },
  },

  "CCER.HEAT_REACTION": {
    summary: t(
      "Heat taken up by a chemical reaction, in TJ; negative if it is exothermic.",
      "化学反应吸收的热量（TJ），放热反应为负。",
      "化学反応が吸収する熱量（TJ）。発熱反応では負になります。",
    ),
    args: {
      products: t("Amount of each product.", "各产物的物质的量。", "各生成物の物質量。"),
      hf_products: t(
        "Their heats of formation, at outlet temperature.",
        "产物在出口温度下的生成热。",
        "出口温度での生成物の生成熱。",
      ),
      reactants: t("Amount of each reactant.", "各反应物的物质的量。", "各反応物の物質量。"),
      hf_reactants: t(
        "Their heats of formation, at inlet temperature.",
        "反应物在入口温度下的生成热。",
        "入口温度での反応物の生成熱。",
      ),
    },
    notes: [
      t(
        "One row per substance and time interval. Products and reactants may have different numbers of rows.",
        "每种物质、每个时段一行。产物与反应物的行数可以不同。",
        "物質と時間区分ごとに 1 行とします。生成物と反応物の行数は異なってもかまいません。",
      ),
      ADD_BOTH,
    ],
    example: { args: [[[10000], [10000]], [[-635.1], [-393.5]], 10000, -1206.9], result: 1.783 },
  },
};
