import { type HelpOf, t } from "../../core";
import { AMOUNT_HELP } from "./arguments.help";
import type * as topic from "./power-unit";

export const help: HelpOf<typeof topic> = {
  "CETS.BOILER_HEAT": {
    summary: t(
      "The heat that a boiler produced, in GJ.",
      "锅炉产热量（GJ）。",
      "ボイラーの発生熱量（GJ）。",
    ),
    args: {
      steam: t(
        "Main steam. Where it is 0, the rest of the row is not read.",
        "主蒸汽量。为 0 时不读取该行其余单元格。",
        "主蒸気量。0 の行では他のセルを読みません。",
      ),
      h_steam: t("Enthalpy of the main steam.", "主蒸汽焓值。", "主蒸気の比エンタルピー。"),
      h_feed: t("Enthalpy of the feed water.", "锅炉给水焓值。", "給水の比エンタルピー。"),
      feed: t(
        "Feed water. Blank takes steam.",
        "锅炉给水量；留空取主蒸汽量。",
        "給水量。空白なら主蒸気量。",
      ),
      reheat: t("Reheated steam.", "再热蒸汽量。", "再熱蒸気量。"),
      reheat_rise: t(
        "Enthalpy of hot less cold reheat. Needed where reheat is above 0.",
        "再热蒸汽热段与冷段的焓值差；reheat 大于 0 时必须填写。",
        "高温再熱と低温再熱の比エンタルピーの差。reheat が 0 より大きい行では必須です。",
      ),
    },
    example: { args: [98000, 3433.5, 920.6], result: 246264.2 },
  },

  "CETS.BIOMASS_SHARE": {
    summary: t(
      "Biomass, waste and sludge as a fraction of the heat that a unit fired.",
      "掺烧生物质（含垃圾、污泥）的热量占机组燃料总热量的比例。",
      "ユニットの投入熱量に占めるバイオマス、廃棄物、汚泥の割合。",
    ),
    args: {
      boiler_heat: t(
        "From CETS.BOILER_HEAT.",
        "锅炉产热量，见 CETS.BOILER_HEAT。",
        "ボイラーの発生熱量（CETS.BOILER_HEAT）。",
      ),
      efficiency: t(
        "The boiler's efficiency at full load.",
        "满负荷时的锅炉效率。",
        "全負荷時のボイラー効率。",
      ),
      amount: AMOUNT_HELP,
      ncv: t(
        "Net calorific value of each fossil fuel. List no biomass.",
        "各化石燃料的低位发热量；不要列入生物质。",
        "各化石燃料の低位発熱量。バイオマスは含めません。",
      ),
    },
    notes: [
      t(
        "The biomass itself is not measured: it is the heat that the fossil fuels do not explain. A negative result stands, and means that the figures disagree.",
        "生物质本身不计量，其热量为化石燃料之外的差额。结果为负时照常返回，说明各项数据不一致。",
        "バイオマス自体は計量せず、化石燃料で説明できない熱量として求めます。負の結果もそのまま返しますが、データの不整合を意味します。",
      ),
    ],
    example: { args: [246000, 0.905, 11200, 20.35], result: 0.1615138211382 },
  },

  "CETS.LOAD_FACTOR": {
    summary: t(
      "A unit's load factor while it ran, as a fraction.",
      "机组运行期间的负荷（出力）系数。",
      "ユニットの運転中の負荷率。",
    ),
    args: {
      generation: t(
        "Electricity generated. The range is summed on its own.",
        "发电量；该区域单独求和。",
        "発電量。この範囲は単独で合計します。",
      ),
      capacity: t(
        "Rated capacity: a row for each month, or for each unit reported jointly.",
        "装机容量；每月一行，或合并填报的每台机组一行。",
        "定格容量。月ごと、または合算報告するユニットごとに 1 行。",
      ),
      hours: t("Running hours of that row.", "该行的运行小时数。", "その行の運転時間。"),
    },
    notes: [
      t(
        "Use running hours: utilisation hours (利用小时) always give 100%. A standby unit gets no row; its hours go to the unit that it relieved.",
        "请用运行小时数；用利用小时数总会得到 100%。备用机组不单列一行，其运行小时数计入被替代的机组。",
        "運転時間を使います。設備利用時間（利用小时）では常に 100% になります。予備ユニットは行を設けず、その時間は代替したユニットに加えます。",
      ),
    ],
    example: { args: [2850000, 660, 7200], result: 0.5997474747475 },
  },
};
