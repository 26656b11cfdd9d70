import {
  amounts,
  choice,
  compare,
  define,
  figureOf,
  fraction,
  invalid,
  number,
  optional,
  orKey,
  range,
  showCell,
  single,
  step,
  sumRows,
  t,
} from "../../core";
import { GUIDELINE, constants, wastewaterSystemKey } from "./tables";

/** What is left of `whole` without `part`. Both are named after their arguments. */
function remainder<K extends string>(row: Record<K, number>, whole: K, part: K): number {
  const order = compare(row[part], row[whole]);
  if (order <= 0) return order === 0 ? 0 : row[whole] - row[part];
  const limit = showCell(row[whole]);
  throw invalid(
    t(
      `It must not exceed ${whole}, which is ${limit}.`,
      `不得大于 ${whole}（${limit}）。`,
      `${whole}（${limit}）以下にしてください。`,
    ),
    { argument: part, got: row[part] },
  );
}

export const LIKELY_MG_PER_L = t(
  'Laboratories report mg/L: if so, give "mg/L" as unit.',
  '化验报告通常以 mg/L 计：如是，请将 unit 设为 "mg/L"。',
  '分析値は通常 mg/L です。その場合は unit に "mg/L" を指定してください。',
);

const COD_UNITS = {
  "kg/m3": {
    perKgM3: 1,
    kind: number({ min: 0, max: 300, hint: (cod) => (cod > 0 ? LIKELY_MG_PER_L : undefined) }),
  },
  "mg/L": { perKgM3: 1000, kind: number({ min: 0, max: 300_000 }) },
};
const concentration = number({ min: 0, unit: "kg/m3 | mg/L" });

export const wastewaterTow = define({
  name: "CN.WASTEWATER_TOW",
  source: { standard: GUIDELINE, clause: "eq. 7", check: "single" },
  equation: ["k = table(unit)", "TOW = Σ volume × (cod_in − cod_out) / k"],
  unit: "kg COD",
  args: {
    volume: range(number({ min: 0, unit: "m3" })),
    cod_in: range(concentration),
    cod_out: range(concentration),
    unit: single(optional(choice({ "kg/m3": [], "mg/L": [] }), "kg/m3")),
  },
  compute({ volume, cod_in, cod_out, unit }) {
    const { perKgM3, kind } = COD_UNITS[unit];
    const k = step("k", perKgM3);
    const TOW = sumRows(
      { volume, cod_in: cod_in.as(kind), cod_out: cod_out.as(kind) },
      (row) => (row.volume * remainder(row, "cod_in", "cod_out")) / k,
    );
    return step("TOW", TOW);
  },
});

const organicLoad = number({ min: 0, unit: "kg COD" });

export const BO_IS_PER_COD = t(
  "bo is per kg of COD; 0.6 is the figure for BOD.",
  "bo 以 COD 为基准；0.6 是以 BOD 为基准的数值。",
  "bo は COD 基準です。0.6 は BOD 基準の値です。",
);

export const wastewaterCh4 = define({
  name: "CN.WASTEWATER_CH4",
  source: { standard: GUIDELINE, clause: "eq. 6 and 8", check: "secondary" },
  equation: ["CH4 = Σ (tow − sludge) × bo × mcf / 1000"],
  unit: "tCH4",
  args: {
    tow: amounts(organicLoad),
    mcf: range(orKey(fraction(), wastewaterSystemKey)),
    sludge: amounts(optional(organicLoad, 0)),
    bo: range(
      optional(
        number({ above: 0, max: 0.25, unit: "kgCH4/kgCOD", hint: BO_IS_PER_COD }),
        constants.figure("bo"),
      ),
    ),
  },
  compute(ranges) {
    const CH4 = sumRows(ranges, (row) => {
      const mcf = step("mcf", figureOf(row.mcf, "mcf"));
      return (remainder(row, "tow", "sludge") * row.bo * mcf) / 1000;
    });
    return step("CH4", CH4);
  },
});
