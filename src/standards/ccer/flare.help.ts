import { type HelpOf, t } from "../../core";
import type * as topic from "./flare";
import { MAY_BE_NEGATIVE } from "./notes.help";

export const help: HelpOf<typeof topic> = {
  "CCER.BE_FLARE": {
    summary: t(
      "Baseline emissions of the fuel or steam that flaring the waste gas would have needed, in tCO2.",
      "废气送火炬燃烧原本所需燃料或蒸汽的基准线排放量（tCO2）。",
      "廃ガスのフレア処理に必要だったはずの燃料や蒸気のベースライン排出量（tCO2）。",
    ),
    args: {
      gas: t(
        "Waste gas used for energy in the year, in kg or Nm³.",
        "当年用于产能的废气量（kg 或 Nm³）。",
        "その年にエネルギー利用した廃ガスの量（kg または Nm³）。",
      ),
      gas_baseline: t(
        "Gas already used for energy in 1 to 3 years before the project; 0 if none. The highest year counts.",
        "项目实施前 1 至 3 年已用于产能的废气量，没有则填 0。取最大的一年。",
        "プロジェクト前 1～3 年にエネルギー利用していたガスの量。なければ 0。最大の年を使います。",
      ),
      support: t(
        "Fossil fuel or steam used at the flare in 1 to 3 years before the project.",
        "项目实施前 1 至 3 年火炬消耗的化石燃料或蒸汽。",
        "プロジェクト前 1～3 年にフレアで使った化石燃料または蒸気。",
      ),
      flared: t(
        "Gas flared in the same years, in the unit of gas.",
        "相同年份送火炬燃烧的废气量，单位与 gas 相同。",
        "同じ年にフレア処理したガスの量（gas と同じ単位）。",
      ),
      ef_fuel: t(
        "CO2 factor of the support fuel, or of the boiler's fuel, on its net calorific value.",
        "助燃燃料或锅炉燃料的 CO2 排放因子（按低位发热量）。",
        "助燃燃料またはボイラー燃料の CO2 排出係数（低位発熱量基準）。",
      ),
      boiler_efficiency: t(
        "Efficiency of the boiler; for steam only.",
        "锅炉效率，仅用于蒸汽。",
        "ボイラー効率（蒸気の場合のみ）。",
      ),
    },
    notes: [
      t(
        "Call it once per fuel and add the results. Without plant records, leave the term out.",
        "每种燃料调用一次，再将结果相加。没有工厂记录时不计此项。",
        "燃料ごとに呼び出して合計します。工場の記録がない場合、この項は計上しません。",
      ),
      MAY_BE_NEGATIVE,
    ],
    example: {
      args: [50000000, 0, [[10], [12], [11]], [[48000000], [52000000], [50000000]], 56.1],
      result: 617.1,
    },
  },
};
