import { type HelpOf, t } from "../../core";
import type * as topic from "./measurements";

export const help: HelpOf<typeof topic> = {
  "CETS.CARBON_AR": {
    summary: t(
      "Carbon in coal as received, in tC/t, from a test on the air-dried or dry basis.",
      "由空气干燥基或干燥基元素碳含量换算收到基元素碳含量（tC/t）。",
      "気乾ベースまたは無水ベースの分析値から求める、到着ベースの炭素含有量（tC/t）。",
    ),
    args: {
      carbon: t(
        "Carbon on the air-dried basis, or on the dry basis if moisture_ad is omitted.",
        "空气干燥基元素碳含量；省略 moisture_ad 时为干燥基。",
        "気乾ベースの炭素含有量。moisture_ad を省略した場合は無水ベース。",
      ),
      moisture_ar: t(
        "Moisture as received, by the plant's own measurement.",
        "收到基水分，采用企业自己的测量值。",
        "到着ベースの水分（事業所自身の測定値）。",
      ),
      moisture_ad: t(
        "Moisture of the laboratory's air-dried sample.",
        "空气干燥基水分，采用检测样品的数值。",
        "分析機関の気乾試料の水分。",
      ),
    },
    example: { args: [0.6012, 0.142, 0.031], result: 0.5323318885449 },
  },

  "CETS.COAL_NCV": {
    summary: t(
      "A power plant's monthly calorific value of coal, in GJ/t, weighted by mass. A missing test counts as 26.7.",
      "发电设施燃煤的月度收到基低位发热量（GJ/t），按煤量加权；未检测的按 26.7 计。",
      "発電所の石炭の月間低位発熱量（GJ/t、重量加重平均）。未測定分は 26.7 とします。",
    ),
    args: {
      mass: t(
        "Coal of each day, shift or batch.",
        "每日、每班或每批次的煤量。",
        "日、直またはロットごとの石炭量。",
      ),
      ncv: t(
        "Its net calorific value as received. Blank where the test is missing or invalid.",
        "对应的收到基低位发热量；未检测或检测无效的留空。",
        "到着ベースの低位発熱量。未測定または無効な場合は空白。",
      ),
    },
    notes: [
      t(
        "26.7 GJ/t is a penalty, well above most coal. The rule is for power only.",
        "26.7 GJ/t 是惩罚性缺省值，明显高于多数燃煤。此规则仅适用于发电行业。",
        "26.7 GJ/t は懲罰的な値で、多くの石炭より高めです。この規則は発電だけに適用されます。",
      ),
    ],
    example: {
      args: [
        [[5200], [4800]],
        [[20.412], [""]],
      ],
      result: 23.43024,
    },
  },

  "CETS.METER_ADJUST": {
    summary: t(
      "A reading with the verifier's conservative correction for a meter that was not calibrated as planned.",
      "计量器具未按计划校准时，按核查指南保守处理后的数值。",
      "計画どおりに校正されていない計器の値を、検証指針に従って保守的に補正した値。",
    ),
    args: {
      value: t(
        "The metered quantity, in any unit.",
        "计量得到的数值，单位不限。",
        "計量値（単位は任意）。",
      ),
      kind: t(
        '"activity", such as fuel, is raised; "production", such as electricity, is lowered.',
        '"活动数据"（如燃料量）调高；"生产数据"（如发电量）调低。',
        '"activity"（燃料など）は増やし、"production"（発電量など）は減らします。',
      ),
      required: t(
        "The accuracy required. Class 0.5 is 0.5%.",
        "规定的准确度；0.5 级即 0.5%。",
        "要求される精度。0.5 級は 0.5% です。",
      ),
      found: t(
        "The accuracy that calibration found. Omit it if the meter was not calibrated.",
        "校准得到的准确度；未校准则省略。",
        "校正で判明した精度。未校正なら省略します。",
      ),
    },
    notes: [
      t(
        "After a late calibration, split the year there and correct each part on its own.",
        "延迟校准的，以校准日为界将全年分段，分别处理。",
        "校正が遅れた場合は、その時点で年を分け、期間ごとに補正します。",
      ),
    ],
    example: { args: [150000, "activity", 0.005], result: 150750 },
  },
};
