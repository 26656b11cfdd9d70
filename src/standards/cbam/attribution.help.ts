import { type HelpOf, t } from "../../core";
import type * as topic from "./attribution";

export const help: HelpOf<typeof topic> = {
  "CBAM.WASTE_GAS": {
    summary: t(
      "Correction for waste gas that a process imports or exports, in t CO2, never negative.",
      "工序输入或输出废气（副产煤气）的修正量（t CO2），不为负。",
      "工程が受け入れた、または供給した副生ガスの補正量（t CO2。負にはなりません）。",
    ),
    args: {
      energy: t("Volume × NCV of the gas.", "废气体积 × 低位发热量。", "ガスの体積 × 低位発熱量。"),
      direction: t(
        "Into or out of the process.",
        "输入（import）或输出（export）。",
        "受入（import）か供給（export）か。",
      ),
      correction: t(
        "Efficiency correction for an export (0.667, not 2/3). An import has none.",
        "输出时的效率修正系数（0.667，不是 2/3），输入时不使用。",
        "供給時の効率補正係数（2/3 ではなく 0.667）。受入では使いません。",
      ),
    },
    notes: [
      t(
        "The gas's own factor plays no part: its full combustion emissions stay in the direct emissions of the process that made it.",
        "与废气自身的因子无关：其全部燃烧排放仍计入产生该废气的工序的直接排放。",
        "ガス自体の係数は使いません。その燃焼排出量は全量、ガスを発生させた工程の直接排出に残ります。",
      ),
    ],
    keywords: ["blast furnace gas", "高炉煤气", "高炉ガス"],
    example: { args: [1000, "export"], result: 37418.7 },
  },

  "CBAM.ATTRIBUTED": {
    summary: t(
      "Direct emissions attributed to a production process, in t CO2e.",
      "归属于某生产工序的直接排放量（t CO2e）。",
      "生産工程に帰属する直接排出量（t CO2e）。",
    ),
    args: {
      direct: t(
        "DirEm*, which may be negative. Leave out imported waste gas, and fuel for heat that serves several processes.",
        "DirEm*，可为负。不含输入的废气，也不含供多个工序用热的燃料。",
        "DirEm*（負も可）。受け入れた副生ガスと、複数の工程に供する熱の燃料は除きます。",
      ),
      heat_import: t(
        "CBAM.HEAT_EMISSIONS of heat imported.",
        "输入热量的 CBAM.HEAT_EMISSIONS。",
        "受け入れた熱の CBAM.HEAT_EMISSIONS。",
      ),
      heat_export: t(
        "CBAM.HEAT_EMISSIONS of heat exported.",
        "输出热量的 CBAM.HEAT_EMISSIONS。",
        "供給した熱の CBAM.HEAT_EMISSIONS。",
      ),
      gas_import: t(
        "CBAM.WASTE_GAS of gas imported.",
        "输入废气的 CBAM.WASTE_GAS。",
        "受け入れたガスの CBAM.WASTE_GAS。",
      ),
      gas_export: t(
        "CBAM.WASTE_GAS of gas exported.",
        "输出废气的 CBAM.WASTE_GAS。",
        "供給したガスの CBAM.WASTE_GAS。",
      ),
      electricity_produced: t(
        "Emissions of electricity made within the process.",
        "工序内发电对应的排放量。",
        "工程内で発電した電力の排出量。",
      ),
    },
    notes: [
      t(
        "The Commission's template does not apply the floor at zero.",
        "欧委会模板不会把负值取为零。",
        "欧州委員会のテンプレートは負の値を 0 に切り上げません。",
      ),
    ],
    example: { args: [850000, 5610, 0, 0, 37418.7, 12000], result: 806191.3 },
  },

  "CBAM.HYDROGEN_SHARE": {
    summary: t(
      "The fraction of an electrolysis process's direct or indirect emissions that goes to hydrogen.",
      "电解工序的直接或间接排放中归属于氢的比例。",
      "電解工程の直接・間接排出量のうち水素に帰属する割合。",
    ),
    args: {
      route: t(
        "The kind of electrolysis.",
        "电解路线：水电解、氯碱或氯酸盐。",
        "電解の種類（水電解、ソーダ電解、塩素酸塩）。",
      ),
      hydrogen: t("Hydrogen produced.", "氢气产量。", "水素の生産量。"),
      sold: t(
        "For water, O2 sold or used. Otherwise, H2 sold or used as a precursor.",
        "水电解填外售或自用的 O2；其他路线填外售或用作前体的 H2。",
        "水電解では販売・使用した O2、それ以外は販売したか前駆体に使った H2。",
      ),
      coproduct: t(
        "O2, Cl2 or NaClO3 produced, by route.",
        "按路线填 O2、Cl2 或 NaClO3 的产量。",
        "製法に応じた O2、Cl2、NaClO3 の生産量。",
      ),
      naoh: t(
        "NaOH produced, as 100%: required for chlor-alkali, not used otherwise.",
        "NaOH 产量（折百）：氯碱路线必填，其他路线不使用。",
        "NaOH の生産量（100% 換算）。chlor-alkali では必須、それ以外では使いません。",
      ),
    },
    notes: [
      t(
        'For "water" the result is water_share: all but the oxygen sold. For the other routes it is sold_share.',
        '"water" 路线的结果为 water_share（扣除外售氧气的部分），其他路线为 sold_share。',
        '"water" の結果は water_share（販売した酸素の分を除く全部）、他の製法では sold_share です。',
      ),
    ],
    keywords: ["氯碱", "电解水", "ソーダ電解", "水電解"],
    example: { args: ["chlor-alkali", 5687, 1200, 200000, 225600], result: 0.0527592764116 },
  },
};
