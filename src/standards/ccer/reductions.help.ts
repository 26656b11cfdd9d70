import { type HelpOf, t } from "../../core";
import { EF_FUEL_HELP } from "./arguments.help";
import { MAY_BE_NEGATIVE, RECALLED } from "./notes.help";
import type * as topic from "./reductions";

export const help: HelpOf<typeof topic> = {
  "CCER.PROJECT_EMISSIONS": {
    summary: t(
      "Project emissions from electricity used and auxiliary fossil fuel, in tCO2.",
      "项目用电和辅助化石燃料产生的项目排放量（tCO2）。",
      "電力の使用と補助化石燃料によるプロジェクト排出量（tCO2）。",
    ),
    args: {
      electricity: t(
        "Electricity used for gas cleaning and other project needs; 0 if none.",
        "废气净化及项目其他用途的用电量，没有则填 0。",
        "ガス精製などプロジェクトで使う電力量。なければ 0。",
      ),
      ef_elec: t("Factor of that electricity.", "所用电力的排放因子。", "その電力の排出係数。"),
      loss: t(
        "Transmission loss; 0 if the design document has none.",
        "输配电损失率；项目设计文件未规定则填 0。",
        "送配電損失率。プロジェクト設計書に定めがなければ 0。",
      ),
      fuel: t(
        "Auxiliary fossil fuel, in any unit. It needs ncv and ef_fuel.",
        "辅助化石燃料消耗量，单位不限。须同时给出 ncv 和 ef_fuel。",
        "補助化石燃料の量（単位は任意）。ncv と ef_fuel も必要です。",
      ),
      ncv: t(
        "Net calorific value, in GJ per unit of fuel.",
        "低位发热量，即每单位 fuel 的 GJ 数。",
        "低位発熱量（fuel の 1 単位あたりの GJ）。",
      ),
      ef_fuel: EF_FUEL_HELP,
    },
    notes: [
      RECALLED,
      t(
        "The methodology defers to the CDM tools for electricity use and fuel combustion. Do not count twice: leave out power already deducted from net supply, and fuel that f_wcm allows for.",
        "方法学引用 CDM 的电力消耗和燃料燃烧工具。请勿重复计算：已从净供电量中扣除的电量和 f_wcm 已考虑的燃料不再计入。",
        "方法論は電力消費と燃料燃焼の CDM ツールを参照しています。二重計上を避けるため、正味の供給量から控除済みの電力と、f_wcm で考慮済みの燃料は除きます。",
      ),
    ],
    example: { args: [1200, 0.7119, 0.2, 35, 42.652, 74.1], result: 1135.753962 },
  },

  "CCER.REDUCTIONS": {
    summary: t(
      "Emission reductions: baseline less project emissions, in tCO2.",
      "减排量，即基准线排放量减去项目排放量（tCO2）。",
      "排出削減量：ベースライン排出量からプロジェクト排出量を引いた値（tCO2）。",
    ),
    args: {
      baseline: t(
        "Baseline emissions: the results of the CCER.BE_ functions.",
        "基准线排放量，即 CCER.BE_ 系列函数的结果。",
        "ベースライン排出量（CCER.BE_ の各関数の結果）。",
      ),
      project: t(
        "Project emissions; 0 if none.",
        "项目排放量，没有则填 0。",
        "プロジェクト排出量。なければ 0。",
      ),
      whole: t(
        "TRUE rounds down to whole tonnes, as reports do by custom.",
        "TRUE 表示按报告惯例向下取整到吨。",
        "TRUE にすると、報告の慣例どおり 1 トン単位に切り下げます。",
      ),
    },
    notes: [
      RECALLED,
      t("There is no leakage term.", "不计泄漏。", "リーケージの項はありません。"),
      MAY_BE_NEGATIVE,
    ],
    example: { args: [[[52225.12], [310.4]], 1025.136, true], result: 51510 },
  },
};
