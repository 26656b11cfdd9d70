import {
  type Kind,
  type Range,
  type Row,
  amounts,
  decimal,
  define,
  invalid,
  later,
  normalise,
  notAvailable,
  number,
  optional,
  range,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import { tonnes } from "../cn/arguments";
import { items } from "../items";
import { year } from "./arguments";
import {
  GUIDELINES,
  PLANS,
  clinkerKey,
  clinkers,
  substituteKey,
  substitutes,
  years,
} from "./tables";

const PART_MISSING = t(
  "Name a material on both sides of each + or 、.",
  "每个“+”或“、”的两侧都须填写原料名称。",
  "「+」や「、」の両側に原料名を入力してください。",
);

/** Materials that were weighed together count as the one with the lowest deduction (6.2.2.4). */
const weighedTogether: Kind<Row> = {
  ...substituteKey,
  read(cell) {
    const names = typeof cell === "string" ? normalise(cell).split(/[+、]/) : [];
    if (names.length < 2) return substituteKey.read(cell);
    if (names.some((name) => !name.trim())) throw notAvailable(PART_MISSING, { got: cell });
    const deduction = (row: Row): number => Number(row.text("co2_t_per_t"));
    return names.map(substituteKey.read).reduce((a, b) => (deduction(b) < deduction(a) ? b : a));
  },
};

const AMOUNT_NEEDED = t(
  "Give the amount of each material, or leave both arguments out.",
  "请给出每种原料的消耗量，或同时省略这两个参数。",
  "各原料の消費量を指定するか、両方の引数を省略してください。",
);

function deductions(amount: Range<number | undefined>, material: Range<Row | undefined>): number {
  if (amount.omitted) throw invalid(AMOUNT_NEEDED, { argument: "amount", got: null });
  const paired = { amount: amount.as(tonnes), material: later(material.as(weighedTogether)) };
  return sumRows(
    paired,
    (row) =>
      row.amount && row.amount * step("deduction", row.material.read().figure("co2_t_per_t")),
  );
}

export const clinkerCo2 = define({
  name: "CETS.CLINKER_CO2",
  source: { standard: GUIDELINES.cement, clause: "eq. 2", check: "read" },
  equation: [
    "gross = Σ clinker × factor",
    "deducted = Σ amount × deduction",
    "CO2 = gross − deducted or gross",
  ],
  unit: "tCO2",
  args: {
    clinker: amounts(tonnes),
    clinker_type: range(clinkerKey),
    amount: amounts(optional(tonnes)),
    material: range(optional(weighedTogether)),
  },
  compute({ clinker, clinker_type, amount, material }) {
    const gross = sumRows(
      { clinker, clinker_type: later(clinker_type) },
      (row) =>
        row.clinker && row.clinker * step("factor", row.clinker_type.read().figure("co2_t_per_t")),
    );
    step("gross", gross);
    if (amount.omitted && material.omitted) return step("CO2", gross);
    return step("CO2", gross - step("deducted", deductions(amount, material)));
  },
});

const { item, give } = items("Rate", "Threshold", "Special");

export const carbideSlag = define({
  name: "CETS.CARBIDE_SLAG",
  source: { standard: PLANS, clause: "section 3 and the notes to annex 2", check: "read" },
  equation: ["Rate = slag × deduction / (clinker × factor)", "Special = Rate > Threshold"],
  args: {
    slag: single(tonnes),
    clinker: single(number({ above: 0, unit: "t" })),
    year,
    item,
  },
  returns: "items",
  compute({ slag, clinker, year, item }) {
    const deduction = step("deduction", substitutes.row("carbide_slag").figure("co2_t_per_t"));
    const factor = step("factor", clinkers.row("portland").figure("co2_t_per_t"));
    const threshold = years.row("cement", year).figure("slag_threshold");
    const rate = decimal(slag).times(deduction).div(decimal(clinker).times(factor));
    return give(item, {
      Rate: step("Rate", rate.toNumber()),
      Threshold: step("Threshold", threshold),
      Special: step("Special", rate.gt(threshold)),
    });
  },
});
