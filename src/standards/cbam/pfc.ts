import {
  choice,
  define,
  figureOf,
  fraction,
  invalid,
  number,
  optional,
  orKey,
  percent,
  single,
  step,
  t,
} from "../../core";
import { REGULATION, gwp, pfc } from "./tables";

const GWP_CF4 = gwp.figure("CF4", "gwp_t_co2e_per_t");
const GWP_C2F6 = gwp.figure("C2F6", "gwp_t_co2e_per_t");

const technology = pfc.key(t("a cell technology", "电解槽类型", "電解炉の方式"));

const FRACTION_NEEDED = t(
  "It is required when the factor is a number rather than a cell technology.",
  "当因子以数值（而非电解槽类型）给出时，必须填写此参数。",
  "係数を電解炉の方式ではなく数値で指定する場合は必須です。",
);

export const pfcSlope = define({
  name: "CBAM.PFC_SLOPE",
  summary: t(
    "PFC emissions of primary aluminium by the slope method, in t CO2e.",
    "按斜率法计算原铝生产的全氟碳化物排放量（t CO2e）。",
    "スロープ法による一次アルミニウム製造の PFC 排出量（t CO2e）。",
  ),
  source: { standard: REGULATION, clause: "Annex III B.7.1, eq. 20 to 22 and 26", check: "read" },
  equation: [
    "CF4 = aem × slope / 1000 × production / collection_efficiency",
    "C2F6 = CF4 × c2f6_fraction",
    "CO2e = CF4 × 6630 + C2F6 × 11100",
  ],
  unit: "t CO2e",
  keywords: ["anode effect", "阳极效应", "陽極効果"],
  args: {
    aem: single(
      number({ min: 0, max: 1440, unit: "min/cell-day" }),
      t(
        "Anode effect minutes per cell-day.",
        "每槽日阳极效应分钟数。",
        "1 炉 1 日あたりの陽極効果の分数。",
      ),
    ),
    production: single(
      number({ min: 0, unit: "t" }),
      t("Primary aluminium produced.", "原铝产量。", "一次アルミニウムの生産量。"),
    ),
    slope: single(
      orKey(number({ above: 0, max: 2, unit: "(kg CF4/t Al)/(min/cell-day)" }), technology),
      t(
        'Slope factor, or a cell technology such as "CWPB".',
        '斜率因子，或电解槽类型（如 "CWPB"）。',
        'スロープ係数、または電解炉の方式（例："CWPB"）。',
      ),
    ),
    c2f6_fraction: single(
      optional(fraction({ unit: "t C2F6/t CF4" })),
      t(
        "Mass of C2F6 per mass of CF4. Defaults to the cell technology's.",
        "C2F6 与 CF4 的质量比，默认取电解槽类型的缺省值。",
        "CF4 に対する C2F6 の重量比。省略すると電解炉の方式の既定値を使います。",
      ),
    ),
    collection_efficiency: single(
      optional(percent(10, 100), 1),
      t("Share of the PFC that the ducts collect.", "烟道的集气效率。", "ダクトによる捕集効率。"),
    ),
    output: single(
      optional(choice({ CO2e: [], CF4: [], C2F6: [] }), "CO2e"),
      t("What to return, in tonnes.", "返回哪一项（吨）。", "返す項目（トン）。"),
    ),
  },
  example: { args: [0.2, 100000, "CWPB"], result: 22803.066 },
  compute({ aem, production, slope, c2f6_fraction, collection_efficiency, output }) {
    const sef = step("slope", figureOf(slope, "sef_kg_cf4_per_t_al_per_aem"));
    if (c2f6_fraction === undefined && typeof slope === "number") {
      throw invalid(FRACTION_NEEDED, { argument: "c2f6_fraction", got: null });
    }
    const share = step("c2f6_fraction", figureOf(c2f6_fraction ?? slope, "slope_t_c2f6_per_t_cf4"));
    const CF4 = step("CF4", (((aem * sef) / 1000) * production) / collection_efficiency);
    const C2F6 = step("C2F6", CF4 * share);
    const CO2e = step("CO2e", CF4 * GWP_CF4.value + C2F6 * GWP_C2F6.value);
    return output === "CO2e" ? CO2e : output === "CF4" ? CF4 : C2F6;
  },
});
