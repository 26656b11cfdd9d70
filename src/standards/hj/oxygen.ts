import {
  type Cell,
  type Fault,
  type Row,
  asShown,
  define,
  invalid,
  number,
  orKey,
  percent,
  showPercent,
  single,
  step,
  t,
  unread,
} from "../../core";
import { bareNumber, measurement, oxygenUpTo } from "./arguments";
import { AIR, undiluted } from "./dilution";
import { HJ76, co2Max, referenceO2 } from "./tables";

/** B22 alone takes air as 20.9 points of O2. */
const AIR_IN_B22 = 20.9;

const oxygen = oxygenUpTo(21, true);
const concentration = single(measurement("mg/m³"));

export const excessAir = define({
  name: "HJ.EXCESS_AIR",
  source: { standard: HJ76, clause: "eq. B10", check: "read" },
  equation: ["α = 21% / (21% − measured_o2)"],
  args: { measured_o2: single(oxygen) },
  compute: ({ measured_o2 }) => step("α", undiluted(1, measured_o2, 0, 1)),
});

const USE_O2_CORRECT = t(
  "For a reference O2, use HJ.O2_CORRECT.",
  "如果这是基准氧含量，请使用 HJ.O2_CORRECT。",
  "基準酸素濃度であれば HJ.O2_CORRECT を使ってください。",
);

export const airCorrect = define({
  name: "HJ.AIR_CORRECT",
  source: { standard: HJ76, clause: "eq. B9, B10", check: "read" },
  equation: ["C = concentration × 21% / (21% − measured_o2) / reference_alpha"],
  unit: "mg/m³",
  args: {
    concentration,
    measured_o2: single(oxygen),
    reference_alpha: single(
      number({ min: 1, max: 3.5, hint: (value) => (value > 3.5 ? USE_O2_CORRECT : undefined) }),
    ),
  },
  compute: ({ concentration, measured_o2, reference_alpha }) =>
    step("C", undiluted(concentration, measured_o2, 0, reference_alpha)),
});

function ambiguous(value: number, got: Cell): Fault {
  const [low, high] = [asShown(value), asShown(value * 100)];
  return invalid(
    t(
      `Beside a reference in points it could mean ${low}% or ${high}%. Type ${high}, or the text "${low}%".`,
      `基准氧含量按百分数给出时，它可能是 ${low}%，也可能是 ${high}%。请输入 ${high} 或文本 "${low}%"。`,
      `基準値が % の数値のとき、${low}% とも ${high}% とも読めます。${high} か文字列 "${low}%" を入力してください。`,
    ),
    { argument: "measured_o2", got },
  );
}

/** A reference O2 as a fraction. */
export function referenceOf(row: Row | number): number {
  if (typeof row === "number") return row;
  const share = row.figure("reference_o2_percent") / 100;
  step("reference_o2", `${row.text("reference_o2_percent")}%`);
  return share;
}

const emissionSource = referenceO2.key(t("a kind of source", "污染源类型", "発生源の種類"), {
  hint: t(
    "GB 13223 and GB 13271 each set several values, so name the fuel too.",
    "GB 13223 和 GB 13271 各有多个基准值，请同时写明燃料。",
    "GB 13223 と GB 13271 には複数の値があるため、燃料も指定してください。",
  ),
});

export const referenceOxygen = orKey(
  percent(0.25, 21, { zero: true, belowHigh: true }),
  emissionSource,
);

export const o2Correct = define({
  name: "HJ.O2_CORRECT",
  source: { standard: HJ76, clause: "eq. B11", check: "read" },
  equation: ["C = concentration × (21% − reference_o2) / (21% − measured_o2)"],
  args: {
    concentration,
    measured_o2: unread(oxygen),
    reference_o2: unread(referenceOxygen),
  },
  compute({ concentration, measured_o2, reference_o2 }) {
    const measured = measured_o2.read();
    const given = reference_o2.read();
    const reference = referenceOf(given);
    const inPoints = typeof given === "number" && (bareNumber(reference_o2.cell) ?? 0) > AIR;
    if (inPoints && (bareNumber(measured_o2.cell) ?? 1) <= AIR) {
      throw ambiguous(measured, measured_o2.cell);
    }
    return step("C", undiluted(concentration, measured, reference, 1));
  },
});

function middleOfRange(fuel: Row): number {
  fuel.cite("name_zh");
  return (fuel.figure("co2_max_low_percent") + fuel.figure("co2_max_high_percent")) / 200;
}

export const co2FromO2 = define({
  name: "HJ.CO2_FROM_O2",
  source: { standard: HJ76, clause: "eq. B22, table B.3", check: "read" },
  equation: ["CO2 = 100 × co2_max × (1 − measured_o2 / 20.9%)"],
  unit: "%vol",
  args: {
    measured_o2: single(oxygenUpTo(AIR_IN_B22)),
    co2_max: single(orKey(percent(1, 40), co2Max.key(t("a fuel", "燃料", "燃料")))),
  },
  compute({ measured_o2, co2_max }) {
    const highest = typeof co2_max === "number" ? co2_max : middleOfRange(co2_max);
    step("co2_max", showPercent(highest));
    return step("CO2", 100 * highest * (1 - asShown(measured_o2 * 100) / AIR_IN_B22));
  },
});
