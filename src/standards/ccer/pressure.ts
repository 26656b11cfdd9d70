import {
  type Fault,
  asShown,
  boolean,
  compare,
  define,
  invalid,
  number,
  optional,
  range,
  sentences,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import { massOfStreams } from "./arguments";
import { KJ_PER_TJ, METHODOLOGY } from "./tables";

const AMBIENT_KPA = 101.325;
/** How many times too large the printed 9.81/10⁹ makes the term, with pressure in kgf/m². */
const MISPRINT = 1000;

const ABSOLUTE_KPA = t(
  "Give absolute pressure in kPa: add the ambient pressure to a gauge reading; 1 MPa is 1000 kPa.",
  "请填写以 kPa 计的绝对压力：表压须加上环境压力；1 MPa 等于 1000 kPa。",
  "絶対圧を kPa で指定してください。ゲージ圧には大気圧を加えます。1 MPa は 1000 kPa です。",
);

function belowReference(pressure: number, p_ref: number): Fault {
  const least = asShown(p_ref);
  const advice = t(
    `It must be at least p_ref, ${least} kPa.`,
    `不应低于 p_ref（${least} kPa）。`,
    `p_ref（${least} kPa）以上にしてください。`,
  );
  return invalid(sentences(advice, ABSOLUTE_KPA), { argument: "pressure", got: pressure });
}

export const pressureEnergy = define({
  name: "CCER.PRESSURE_ENERGY",
  summary: t(
    "Pressure energy of a waste stream, for the cap f_cap, in TJ.",
    "废能载体的压力能（TJ），用于计算上限因子 f_cap。",
    "上限係数 f_cap の算定に使う、廃エネルギー媒体の圧力エネルギー（TJ）。",
  ),
  source: { standard: METHODOLOGY, clause: "eq. 36 and 37", check: "read" },
  equation: ["k = IF(as_printed, 1000, 1)", "Q = k × Σ mass × (pressure − p_ref) / density / 10⁹"],
  unit: "TJ",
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
  args: {
    mass: massOfStreams,
    pressure: range(
      number({ min: 0, max: 50_000, unit: "kPa", hint: ABSOLUTE_KPA }),
      t("Absolute pressure, at least p_ref.", "绝对压力，不低于 p_ref。", "絶対圧（p_ref 以上）。"),
    ),
    density: range(
      number({ above: 0, unit: "kg/m³" }),
      t("Density at actual conditions.", "工况下的密度。", "実際の状態での密度。"),
    ),
    p_ref: single(
      optional(number({ min: 0, unit: "kPa" }), AMBIENT_KPA),
      t(
        "Ambient pressure. The default is our figure.",
        "环境压力。默认值为本产品的取值。",
        "周囲の圧力。既定値は本製品で定めた値です。",
      ),
    ),
    as_printed: single(
      optional(boolean, false),
      t(
        "TRUE reproduces the printed constant: 1000 times the result.",
        "TRUE 表示按原文常数计算，结果为 1000 倍。",
        "TRUE にすると原文の定数を再現し、結果は 1000 倍になります。",
      ),
    ),
  },
  example: { args: [2000000000, 301.325, 3.2], result: 125 },
  compute({ p_ref, as_printed, ...streams }) {
    const energy = sumRows(streams, ({ mass, pressure, density }) => {
      const side = compare(pressure, p_ref);
      if (side < 0) throw belowReference(pressure, p_ref);
      return side === 0 ? 0 : (mass * (pressure - p_ref)) / density / KJ_PER_TJ;
    });
    return step("Q", step("k", as_printed ? MISPRINT : 1) * energy);
  },
});
