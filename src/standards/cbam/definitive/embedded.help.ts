import { type HelpOf, t } from "../../../core";
import { ITEM_HELP } from "../../items.help";
import { CODE_HELP, CODE_NOTE, EXEMPT_NOTE, ORIGINS_HELP } from "./arguments.help";
import type * as topic from "./embedded";

export const help: HelpOf<typeof topic> = {
  "CBAM.PRECURSOR_AVERAGE": {
    summary: t(
      "Mass-weighted SEE or SEFA of one precursor from several installations or years, in t CO2e/t.",
      "同一前体来自多个设施或年份时，按质量加权的单位隐含排放或单位隐含免费配额（t CO2e/t）。",
      "複数の施設や年から調達した前駆体の、質量で加重平均した SEE または SEFA（t CO2e/t）。",
    ),
    args: {
      masses: t("Mass of each lot.", "各批次的质量。", "各ロットの質量。"),
      values: t(
        "Each lot's SEE or SEFA: verified, or default with mark-up.",
        "各批次的 SEE 或 SEFA：经核查的数值，或含上浮的默认值。",
        "各ロットの SEE または SEFA（検証済みの値、または上乗せ込みのデフォルト値）。",
      ),
      origins: ORIGINS_HELP,
    },
    notes: [
      t(
        "A lot of exempt origin keeps its mass and counts as 0; its value may be blank. Use a subset of suppliers only with evidence that the process took no others.",
        "豁免原产地的批次保留其质量、数值按 0 计，数值可留空。只有能证明该工序未使用其他供应商的前体时，才可只取部分供应商。",
        "適用除外の原産地のロットは質量を残して値を 0 とし、値は空白でもかまいません。一部の供給者に限定できるのは、工程が他を使っていない証拠がある場合だけです。",
      ),
      EXEMPT_NOTE,
    ],
    example: {
      args: [
        [[6000], [3000], [1000]],
        [[1.9], [3.4859], [""]],
        [["India"], ["China"], ["Germany"]],
      ],
      result: 2.18577,
    },
  },

  "CBAM.SEE_PER_TONNE": {
    summary: t(
      "Turns an operator's emissions per functional unit into the SEE to declare, in t CO2e/t.",
      "将运营者按功能单位计的排放换算为应申报的单位隐含排放（t CO2e/t）。",
      "事業者の機能単位あたり排出量を、申告する体化排出原単位（t CO2e/t）に換算します。",
    ),
    args: {
      cn_code: CODE_HELP,
      direct: t(
        "Direct emissions, with precursors.",
        "直接排放（含前体）。",
        "直接排出量（前駆体を含む）。",
      ),
      indirect: t(
        "Emissions of the process's own electricity. Required for cement, fertilisers and sinter.",
        "工序自身用电的排放。水泥、化肥和烧结矿必须填写。",
        "工程自身の電力による排出量。セメント、肥料、焼結鉱では必須です。",
      ),
      precursor_indirect: t(
        "Indirect emissions inherited from precursors.",
        "前体带入的间接排放。",
        "前駆体から引き継ぐ間接排出量。",
      ),
      content: t(
        "Clinker share of a cement, or nitrogen share by mass of a fertiliser.",
        "水泥的熟料含量，或化肥中氮的质量分数。",
        "セメントのクリンカ比率、または肥料の窒素の質量比率。",
      ),
      item: ITEM_HELP,
    },
    notes: [
      t(
        "k is 1 for goods counted in tonnes and for clinker itself, the clinker share for cement, and 1000 × the nitrogen share for fertilisers, whose figures are per kg N (at most 0.1).",
        "按吨计的商品及熟料本身 k 为 1；水泥为熟料含量；化肥为 1000 × 氮含量，其数值按每千克氮计（不大于 0.1）。",
        "k は、トンで数える品目とクリンカ自体は 1、セメントはクリンカ比率、肥料は 1000 × 窒素比率です。肥料の値は窒素 1 kg あたり（0.1 以下）です。",
      ),
      t(
        "A process's own electricity counts only for cement, fertilisers and sinter; elsewhere it shows as \"Not counted\". Inherited indirect emissions always count: steel inherits its sinter's electricity (Guidance 5d).",
        '工序自身的用电仅对水泥、化肥和烧结矿计入，其他商品列为 "Not counted"。前体带入的间接排放一律计入：钢材须计入其烧结矿的用电（指南 5d）。',
        '工程自身の電力を算入するのはセメント、肥料、焼結鉱だけで、その他は "Not counted" に示します。前駆体から引き継ぐ間接排出は常に算入し、鋼材は焼結鉱の電力分を引き継ぎます（ガイダンス 5d）。',
      ),
      CODE_NOTE,
    ],
    example: {
      args: ["2523 29 00", 0.8, 0.1, null, 0.95],
      result: [
        ["Value", 0.855],
        ["Direct", 0.76],
        ["Indirect", 0.095],
      ],
    },
  },
};
