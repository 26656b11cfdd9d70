import { type HelpOf, t } from "../../core";
import { ITEM_HELP } from "../items.help";
import { YEAR_HELP } from "./arguments.help";
import type * as topic from "./cement";

export const help: HelpOf<typeof topic> = {
  "CETS.CLINKER_CO2": {
    summary: t(
      "Process CO2 of clinker, less the deductions for non-carbonate raw materials, in tCO2.",
      "熟料生产过程排放量（tCO2），已扣减非碳酸盐替代原料。",
      "クリンカ製造のプロセス排出量（tCO2）。非炭酸塩代替原料の分を控除します。",
    ),
    args: {
      clinker: t("Clinker made.", "熟料产量。", "クリンカの生産量。"),
      clinker_type: t(
        'Such as "portland".',
        '熟料类别，如 "硅酸盐水泥熟料"。',
        'クリンカの種類（例："portland"）。',
      ),
      amount: t(
        "Non-carbonate raw materials used. Its rows pair with material, not with clinker.",
        "非碳酸盐替代原料消耗量；各行与 material 对应，与 clinker 无关。",
        "非炭酸塩代替原料の消費量。各行は clinker ではなく material と対応します。",
      ),
      material: t(
        'Such as "steel slag". Join those weighed together with +: they take the lowest deduction.',
        '如 "钢渣"。混合计量的用“+”或“、”连接，取其中最小的扣减系数。',
        '例："steel slag"。一緒に計量した原料は + でつなぎ、最も小さい控除係数を使います。',
      ),
    },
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
    example: { args: [150000, "portland", 9000, "钢渣"], result: 78315 },
  },

  "CETS.CARBIDE_SLAG": {
    summary: t(
      "A clinker line's rate of carbide slag, and whether that makes it a special case for allowances.",
      "熟料生产线的电石渣替代率，以及是否因此属于配额核定的特殊情形。",
      "クリンカ製造ラインのカーバイドスラグ代替率と、割当の特例に当たるかどうか。",
    ),
    args: {
      slag: t(
        "Carbide slag used in the year.",
        "全年电石渣消耗量。",
        "年間のカーバイドスラグ消費量。",
      ),
      clinker: t("Clinker made in the year.", "全年熟料产量。", "年間のクリンカ生産量。"),
      year: YEAR_HELP,
      item: ITEM_HELP,
    },
    notes: [
      t(
        "Above the threshold, 15% for 2025 and 30% for 2026, a line gets an allowance equal to its emissions.",
        "高于阈值（2025 年度 15%，2026 年度 30%）的生产线，配额等于其排放量。",
        "しきい値（2025 年は 15%、2026 年は 30%）を超えるラインには、排出量と同量が割り当てられます。",
      ),
    ],
    example: {
      args: [250000, 1000000, 2025],
      result: [
        ["Rate", 0.2242990654206],
        ["Threshold", 0.15],
        ["Special", true],
      ],
    },
  },
};
