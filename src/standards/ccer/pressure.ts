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
  source: { standard: METHODOLOGY, clause: "eq. 36 and 37", check: "read" },
  equation: ["k = IF(as_printed, 1000, 1)", "Q = k × Σ mass × (pressure − p_ref) / density / 10⁹"],
  unit: "TJ",
  args: {
    mass: massOfStreams,
    pressure: range(number({ min: 0, max: 50_000, unit: "kPa", hint: ABSOLUTE_KPA })),
    density: range(number({ above: 0, unit: "kg/m³" })),
    p_ref: single(optional(number({ min: 0, unit: "kPa" }), AMBIENT_KPA)),
    as_printed: single(optional(boolean, false)),
  },
  compute({ p_ref, as_printed, ...streams }) {
    const energy = sumRows(streams, ({ mass, pressure, density }) => {
      const side = compare(pressure, p_ref);
      if (side < 0) throw belowReference(pressure, p_ref);
      return side === 0 ? 0 : (mass * (pressure - p_ref)) / density / KJ_PER_TJ;
    });
    return step("Q", step("k", as_printed ? MISPRINT : 1) * energy);
  },
});
