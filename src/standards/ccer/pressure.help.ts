import { type HelpOf, t } from "../../core";
import { MASS_OF_STREAMS_HELP } from "./arguments.help";
import type * as topic from "./pressure";

export const help: HelpOf<typeof topic> = {
  "CCER.PRESSURE_ENERGY": {
    summary: t(
      "Pressure energy of a waste stream, for the cap f_cap, in TJ.",
      "废能载体的压力能（TJ），用于计算上限因子 f_cap。",
      "上限係数 f_cap の算定に使う、廃エネルギー媒体の圧力エネルギー（TJ）。",
    ),
    args: {
      mass: MASS_OF_STREAMS_HELP,
      pressure: t(
        "Absolute pressure, at least p_ref.",
        "绝对压力，不低于 p_ref。",
        "絶対圧（p_ref 以上）。",
      ),
      density: t("Density at actual conditions.", "工况下的密度。", "実際の状態での密度。"),
      p_ref: t(
        "Ambient pressure. The default is our figure.",
        "环境压力。默认值为本产品的取值。",
        "周囲の圧力。既定値は本製品で定めた値です。",
      ),
      as_printed: t(
        "TRUE reproduces the printed constant: 1000 times the result.",
        "TRUE 表示按原文常数计算，结果为 1000 倍。",
        "TRUE にすると原文の定数を再現し、結果は 1000 倍になります。",
      ),
    },
    notes: [
      t(
        "This is the methodology's index for f_cap, not the work a turbine could recover.",
        "这是方法学用于 f_cap 的指标，并非透平可回收的功。",
        "これは f_cap のための方法論上の指標で、タービンで回収できる仕事ではありません。",
      ),
      t(
        "The printed constant 9.81/10⁹ is 1000 times too large with pressure in kgf/m² (that unit is recalled); we follow the physics. The constant cancels in eq. 37, but not in eq. 36.",
        "压力以 kgf/m² 计时（该单位凭记忆），原文常数 9.81/10⁹ 偏大 1000 倍，此处按物理关系计算。该常数在公式 37 中可约去，在公式 36 中不能。",
        "原文の定数 9.81/10⁹ は、圧力が kgf/m²（単位は記憶による）のとき 1000 倍過大なため、物理的に正しい値を使います。この定数は式 37 では相殺されますが、式 36 では残ります。",
      ),
    ],
    keywords: ["TRT", "余压", "廃圧"],
    example: { args: [2000000000, 301.325, 3.2], result: 125 },
  },
};
