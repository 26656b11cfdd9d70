import { type HelpOf, t } from "../../core";
import type * as topic from "./corrections";
import { RECALLED } from "./notes.help";

export const help: HelpOf<typeof topic> = {
  "CCER.FWCM": {
    summary: t(
      "Share of the output that is due to waste energy (f_wcm), as a fraction.",
      "产出中来自废能的比例（f_wcm）。",
      "出力のうち廃エネルギーによる割合（f_wcm）。",
    ),
    args: {
      waste: t("Waste energy used.", "利用的废能。", "利用した廃エネルギー。"),
      other: t(
        "Energy from other sources, in the same unit; 0 if none.",
        "其他来源的能量，单位相同；没有则填 0。",
        "その他のエネルギー（同じ単位）。なければ 0。",
      ),
    },
    notes: [
      t(
        "Fired with fossil fuel (eq. 32, 33): waste is the hourly CCER.HEAT_CONTENT of the waste streams; other is fuel × calorific value in TJ, with no sensible heat (eq. 34).",
        "与化石燃料混烧（公式 32、33）：waste 为废能载体逐时的 CCER.HEAT_CONTENT；other 为燃料量 × 发热量（TJ），不计显热（公式 34）。",
        "化石燃料との混焼（式 32・33）：waste は廃エネルギー媒体の毎時の CCER.HEAT_CONTENT、other は燃料 × 発熱量（TJ）で、顕熱は含めません（式 34）。",
      ),
      t(
        "Common steam header (eq. 35): waste is the recovery boiler's steam heat less all steam vented; other is the other boilers'. Meter every boiler, net of feed water (CCER.HEAT_STEAM).",
        "共用蒸汽母管（公式 35）：waste 为余热锅炉蒸汽的热量减去全部放空蒸汽；other 为其他锅炉蒸汽的热量。每台锅炉均须计量，并扣除给水热量（CCER.HEAT_STEAM）。",
        "共通の蒸気ヘッダー（式 35）：waste は廃熱ボイラーの蒸気熱量から放出蒸気の全量を引いた値、other は他のボイラーの蒸気熱量です。全ボイラーを計測し、給水分を差し引きます（CCER.HEAT_STEAM）。",
      ),
      t(
        "Leave the waste energy out of other, although the printed denominators sum over all fuels. With waste energy alone, f_wcm is 1.",
        "原文分母对全部燃料求和，但 other 中不应包含废能。仅使用废能时 f_wcm 为 1。",
        "原文の分母は全燃料の合計ですが、other に廃エネルギーは含めません。廃エネルギーのみの場合、f_wcm は 1 です。",
      ),
    ],
    keywords: ["f_wcm"],
    example: { args: [820, 180], result: 0.82 },
  },

  "CCER.FCAP": {
    summary: t(
      "Cap on credit when more waste energy arises than before the project (f_cap), as a fraction.",
      "废能多于项目实施前时对减排量的上限因子（f_cap）。",
      "廃エネルギーがプロジェクト前より増えた場合の上限係数（f_cap）。",
    ),
    args: {
      baseline: t(
        "Waste energy in the three years before the project, for the same length of time as actual.",
        "项目实施前三年的废能量，折算为与 actual 相同的时长。",
        "プロジェクト前 3 年間の廃エネルギー量（actual と同じ長さの期間あたり）。",
      ),
      actual: t(
        "Waste energy used in the period, in the same unit.",
        "本时段利用的废能量，单位相同。",
        "期間中に利用した廃エネルギー量（同じ単位）。",
      ),
    },
    notes: [
      t(
        "Use the first method for which there are data. For a new facility f_cap is 1.",
        "按顺序选用第一个有数据的方法。新建设施的 f_cap 为 1。",
        "データのある最初の方法を使います。新設施設の f_cap は 1 です。",
      ),
      t(
        "Method 1: for waste heat or gas, both values are CCER.HEAT_CONTENT + CCER.PRESSURE_ENERGY (eq. 36; a form that is not recovered may be left out of both); for waste pressure, CCER.PRESSURE_ENERGY (eq. 37). The text takes the three years' maximum, while ACM0012 as recalled takes their mean: pass the design document's value.",
        "方法 1：余热或废气的两个值均为 CCER.HEAT_CONTENT + CCER.PRESSURE_ENERGY（公式 36，未回收的能量形式可同时略去）；余压为 CCER.PRESSURE_ENERGY（公式 37）。正文取三年最大值，而记忆中的 ACM0012 取平均值，请填项目设计文件确定的值。",
        "方法 1：廃熱・廃ガスはどちらの値も CCER.HEAT_CONTENT + CCER.PRESSURE_ENERGY（式 36。回収しない形態は両方から除けます）、廃圧は CCER.PRESSURE_ENERGY（式 37）です。本文は 3 年間の最大値、記憶にある ACM0012 は平均値をとるため、プロジェクト設計書の値を指定してください。",
      ),
      t(
        "Recalled, unconfirmed: method 1 for enthalpy uses CCER.HEAT_STEAM; method 2, without a history of the stream, is CCER.FCAP_PRODUCT; method 3, where it cannot be measured, compares the most that could be recovered (maker's or independent expert's figure) with the actual, as final output or as energy in an intermediate medium.",
        "凭记忆，未经确认：方法 1 的焓值情形用 CCER.HEAT_STEAM；方法 2（无载体历史数据）见 CCER.FCAP_PRODUCT；方法 3（无法测量）以最终产出或中间介质的能量，比较最大可回收量（制造商或独立专家的数据）与实际量。",
        "記憶によるもので未確認：方法 1 のエンタルピーの場合は CCER.HEAT_STEAM、方法 2（媒体の実績なし）は CCER.FCAP_PRODUCT を使います。方法 3（計測不能）は、最終出力または中間媒体のエネルギーで、最大回収可能量（メーカーか独立した専門家の値）と実績を比べます。",
      ),
    ],
    keywords: ["f_cap"],
    example: { args: [800, 1000], result: 0.8 },
  },

  "CCER.FCAP_PRODUCT": {
    summary: t(
      "The cap f_cap from production, where the waste stream has no history (method 2), as a fraction.",
      "无废能载体历史数据时，按产品产量计算上限因子 f_cap（方法 2）。",
      "廃エネルギー媒体の実績がない場合に、生産量から求める上限係数 f_cap（方法 2）。",
    ),
    args: {
      production: t(
        "Yearly output of the product in 1 to 3 years before the project; with no records, the maker's figure.",
        "项目实施前 1 至 3 年的产品年产量；无记录时填制造商的数据。",
        "プロジェクト前 1～3 年の製品の年間生産量。記録がなければメーカーの値。",
      ),
      specific: t(
        "Waste stream per unit of product.",
        "单位产品产生的废能载体量。",
        "製品 1 単位あたりの廃エネルギー媒体の量。",
      ),
      actual: t(
        "Waste stream used in the year.",
        "当年利用的废能载体量。",
        "その年に利用した廃エネルギー媒体の量。",
      ),
      design: t(
        "The maker's yearly output in normal operation. Omitted, it sets no limit.",
        "制造商给出的正常工况年产量。省略则不设限。",
        "メーカーが示す通常運転時の年間生産量。省略すると上限なし。",
      ),
    },
    notes: [RECALLED],
    example: {
      args: [[[1500000], [1550000], [1600000]], 1400, 2300000000, 1500000],
      result: 0.91304347826087,
    },
  },
};
