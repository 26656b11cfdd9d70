import { type HelpOf, t } from "../../../core";
import { ITEM_HELP } from "../../items.help";
import {
  CODE_HELP,
  CODE_NOTE,
  ORIGIN_HELP,
  ROUTE_HELP,
  SHORT_CODE_NOTE,
  STATUS_NOTE,
  YEAR_HELP,
} from "./arguments.help";
import { ROUTE_NOTE } from "./benchmarks.help";
import { CORRECTION_NOTE, ORIGIN_NOTE } from "./default-values.help";
import type * as topic from "./free-allocation";

const GUIDANCE_NOTE = t(
  "The equation is taken from Commission Guidance 4: our copy of 2025/2620 lacks its formulas.",
  "公式取自欧盟委员会指南 4：所用的 2025/2620 文本缺少公式图片。",
  "式は欧州委員会ガイダンス 4 によります。参照した 2025/2620 には数式の画像がありません。",
);

const KEYWORDS = ["free allowances", "免费配额", "無償割当"];

export const help: HelpOf<typeof topic> = {
  "CBAM.YEAR_FACTORS": {
    summary: t(
      "A year's CBAM factor (the share of the benchmark still free) and cross-sectoral correction factor.",
      "某年度的 CBAM 系数（基准值中仍免费的比例）和跨行业修正系数。",
      "その年の CBAM 係数（ベンチマークのうち無償のままの割合）と部門横断補正係数。",
    ),
    args: {
      year: YEAR_HELP,
      item: ITEM_HELP,
    },
    notes: [
      t(
        "In 2026 the importer does not pay for 2.5% of the emissions, but for all of them less 97.5% of the benchmark.",
        "2026 年进口商并非只为 2.5% 的排放付费，而是为全部排放减去基准值的 97.5% 后的部分付费。",
        "2026 年に輸入者が負担するのは排出量の 2.5% ではなく、全排出量からベンチマークの 97.5% を引いた分です。",
      ),
      STATUS_NOTE,
    ],
    keywords: ["CSCF", "phase-in", ...KEYWORDS],
    example: { args: [2026], result: [["CBAM factor", 0.975]] },
  },

  "CBAM.SEFA_DEFAULT": {
    summary: t(
      "Specific embedded free allocation that goes with a default value, in t CO2e/t.",
      "与默认值配套使用的单位隐含免费配额（t CO2e/t）。",
      "デフォルト値と組み合わせて使う、製品 1 トンあたりの無償割当量（t CO2e/t）。",
    ),
    args: {
      cn_code: CODE_HELP,
      origin: ORIGIN_HELP,
      year: YEAR_HELP,
      item: ITEM_HELP,
    },
    notes: [
      t(
        "The route is that of the default value and cannot be chosen; of two letters (C/F) we take the higher benchmark. Unconfirmed: a wider reading of Annex 5.1 would give route H the higher value of J. An exempt origin gives 0.",
        "路线由默认值决定，不能自选；有两个字母（C/F）时取较高的基准值。未经确认：若对附件 5.1 作更宽的解释，路线 H 应取较高的 J 值。豁免原产地为 0。",
        "ルートはデフォルト値のもので、選択できません。2 文字（C/F）の場合は高い方のベンチマークを使います。未確認：附属書 5.1 を広く解釈すると、ルート H はより高い J の値になります。適用除外の原産地は 0 です。",
      ),
      ORIGIN_NOTE,
      CORRECTION_NOTE,
      GUIDANCE_NOTE,
      STATUS_NOTE,
      SHORT_CODE_NOTE,
      CODE_NOTE,
    ],
    keywords: KEYWORDS,
    example: { args: ["7208 51 20", "China", 2026], result: [["Value", 1.33575]] },
  },

  "CBAM.SEFA": {
    summary: t(
      "Specific embedded free allocation from actual data, with precursors, in t CO2e/t.",
      "按实际数据计算的单位隐含免费配额（含前体，t CO2e/t）。",
      "実績データによる、前駆体を含む製品 1 トンあたりの無償割当量（t CO2e/t）。",
    ),
    args: {
      cn_code: CODE_HELP,
      year: YEAR_HELP,
      route: ROUTE_HELP,
      activity_level: t(
        "Tonnes of the good produced. Type 1 if the masses are in t/t.",
        "商品产量（吨）。若前体质量以 t/t 计，请填 1。",
        "製品の生産量（トン）。質量が t/t の場合は 1 を入力します。",
      ),
      precursor_masses: t(
        "Tonnes of each precursor consumed.",
        "各前体的消耗量（吨）。",
        "各前駆体の消費量（トン）。",
      ),
      precursor_sefa: t(
        "Each precursor's SEFA: a verified figure, CBAM.SEFA or CBAM.SEFA_DEFAULT.",
        "各前体的 SEFA：经核查的数值、CBAM.SEFA 或 CBAM.SEFA_DEFAULT。",
        "各前駆体の SEFA（検証済みの値、CBAM.SEFA、CBAM.SEFA_DEFAULT のいずれか）。",
      ),
      item: ITEM_HELP,
    },
    notes: [
      t(
        "precursor_sefa already includes its own year's factors; the tables of Guidance 5d show figures before them. Scrap, exempt origins and the hydrogen used for ammonia count as 0.",
        "precursor_sefa 已含其所属年度的系数，而指南 5d 表中是乘系数之前的数值。废料、豁免原产地的前体及制氨用氢按 0 计。",
        "precursor_sefa はその年の係数を掛けた後の値です（ガイダンス 5d の表は係数を掛ける前の値）。スクラップ、適用除外の原産地、アンモニア用の水素は 0 とします。",
      ),
      t(
        "Masses are tonnes of good, never functional units. A joint process still needs each intermediate's mass. For a mixed cement, list each clinker and calcined clay.",
        "质量均为商品吨数，不是功能单位。合并的工序仍需各中间产品的质量。混合水泥须逐一列出各熟料和煅烧黏土。",
        "質量は機能単位ではなく製品のトン数です。工程を統合していても中間製品ごとの質量が必要です。混合セメントはクリンカと焼成粘土をそれぞれ挙げてください。",
      ),
      ROUTE_NOTE,
      GUIDANCE_NOTE,
      STATUS_NOTE,
      SHORT_CODE_NOTE,
      CODE_NOTE,
    ],
    keywords: KEYWORDS,
    example: {
      args: ["2523 29 00", 2026, null, 1000, 950, 0.64935],
      result: [["Value", 0.6168825]],
    },
  },
};
