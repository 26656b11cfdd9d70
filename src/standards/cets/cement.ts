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
import { items } from "../cbam/definitive/items";
import { tonnes } from "../cn/quantities";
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
  summary: t(
    "Process CO2 of clinker, less the deductions for non-carbonate raw materials, in tCO2.",
    "熟料生产过程排放量（tCO2），已扣减非碳酸盐替代原料。",
    "クリンカ製造のプロセス排出量（tCO2）。非炭酸塩代替原料の分を控除します。",
  ),
  source: { standard: GUIDELINES.cement, clause: "eq. 2", check: "read" },
  equation: [
    "gross = Σ clinker × factor",
    "deducted = Σ amount × deduction",
    "CO2 = gross − deducted or gross",
  ],
  unit: "tCO2",
  notes: [
    t(
      "An unlisted material earns nothing, nor does one weighed together with ordinary raw materials (6.2.2.3). A negative result stands.",
      "未列出的原料不予扣减，与普通生料混合计量的也不扣减（6.2.2.3）。结果为负时照常返回。",
      "表にない原料や、通常の原料と一緒に計量した原料は控除できません（6.2.2.3）。負の結果もそのまま返します。",
    ),
    t(
      "Analyses of CaO and MgO play no part. Incinerator fly ash (飞灰, 0.305) is not coal fly ash (粉煤灰, 0.055).",
      "氧化钙、氧化镁含量不参与计算。飞灰（0.305）不是粉煤灰（0.055）。",
      "CaO と MgO の分析値は使いません。焼却飛灰（飞灰、0.305）と石炭灰（粉煤灰、0.055）は別物です。",
    ),
  ],
  args: {
    clinker: amounts(tonnes, t("Clinker made.", "熟料产量。", "クリンカの生産量。")),
    clinker_type: range(
      clinkerKey,
      t(
        'Such as "portland".',
        '熟料类别，如 "硅酸盐水泥熟料"。',
        'クリンカの種類（例："portland"）。',
      ),
    ),
    amount: amounts(
      optional(tonnes),
      t(
        "Non-carbonate raw materials used. Its rows pair with material, not with clinker.",
        "非碳酸盐替代原料消耗量；各行与 material 对应，与 clinker 无关。",
        "非炭酸塩代替原料の消費量。各行は clinker ではなく material と対応します。",
      ),
    ),
    material: range(
      optional(weighedTogether),
      t(
        'Such as "steel slag". Join those weighed together with +: they take the lowest deduction.',
        '如 "钢渣"。混合计量的用“+”或“、”连接，取其中最小的扣减系数。',
        '例："steel slag"。一緒に計量した原料は + でつなぎ、最も小さい控除係数を使います。',
      ),
    ),
  },
  example: { args: [150000, "portland", 9000, "钢渣"], result: 78315 },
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
  summary: t(
    "A clinker line's rate of carbide slag, and whether that makes it a special case for allowances.",
    "熟料生产线的电石渣替代率，以及是否因此属于配额核定的特殊情形。",
    "クリンカ製造ラインのカーバイドスラグ代替率と、割当の特例に当たるかどうか。",
  ),
  source: { standard: PLANS, clause: "section 3 and the notes to annex 2", check: "read" },
  equation: ["Rate = slag × deduction / (clinker × factor)", "Special = Rate > Threshold"],
  notes: [
    t(
      "Above the threshold, 15% for 2025 and 30% for 2026, a line gets an allowance equal to its emissions.",
      "高于阈值（2025 年度 15%，2026 年度 30%）的生产线，配额等于其排放量。",
      "しきい値（2025 年は 15%、2026 年は 30%）を超えるラインには、排出量と同量が割り当てられます。",
    ),
  ],
  args: {
    slag: single(
      tonnes,
      t("Carbide slag used in the year.", "全年电石渣消耗量。", "年間のカーバイドスラグ消費量。"),
    ),
    clinker: single(
      number({ above: 0, unit: "t" }),
      t("Clinker made in the year.", "全年熟料产量。", "年間のクリンカ生産量。"),
    ),
    year,
    item,
  },
  returns: "items",
  example: {
    args: [250000, 1000000, 2025],
    result: [
      ["Rate", 0.2242990654206],
      ["Threshold", 0.15],
      ["Special", true],
    ],
  },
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
