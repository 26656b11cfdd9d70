import { type HelpOf, t } from "../../core";
import type * as topic from "./credited";
import { MAY_BE_NEGATIVE } from "./notes.help";

const OUTPUT_HELP = t(
  "The period's total output from waste energy: MWh of electricity, or TJ of heat or mechanical energy.",
  "本时段由废能产生的总产出：电量以 MWh 计，热量和机械能以 TJ 计。",
  "期間中の廃エネルギーによる総出力。電力は MWh、熱と機械エネルギーは TJ。",
);

const SHARE_HELP = t(
  "The recipient's share of the electricity.",
  "该用能方所占电量的比例。",
  "その受け手が占める電力量の割合。",
);

const THEN_BASELINE = t(
  "Pass the result to a CCER.BE_ function. Keep mechanical energy in TJ: CCER.BE_MECH converts it to MWh.",
  "请将结果代入 CCER.BE_ 系列函数。机械能保持以 TJ 计，由 CCER.BE_MECH 换算为 MWh。",
  "結果は CCER.BE_ の各関数に渡します。機械エネルギーは TJ のままにします（MWh への換算は CCER.BE_MECH が行います）。",
);

export const help: HelpOf<typeof topic> = {
  "CCER.ABOVE_HISTORY": {
    summary: t(
      "Output that earns credit at an existing facility which already recovered some waste energy, in the unit of output.",
      "已回收部分废能的现有设施可计入的产出，单位与 output 相同。",
      "廃エネルギーを一部回収済みの既存施設で、クレジットの対象となる出力（単位は output と同じ）。",
    ),
    args: {
      output: OUTPUT_HELP,
      history: t(
        "Yearly output from waste energy in 1 to 3 years before the project. Leave an abnormal year blank.",
        "项目实施前 1 至 3 年由废能产生的年产出。异常年份留空。",
        "プロジェクト前 1～3 年の廃エネルギーによる年間出力。異常な年は空白にします。",
      ),
      share: SHARE_HELP,
    },
    notes: [
      t(
        "Eq. 19, as we read it, deducts the whole history from every recipient. With several, pass each its own history, or multiply the result by the share instead.",
        "按所见文本，公式 19 对每个用能方都扣除全部历史产出。有多个用能方时，请分别给出各自的历史值，或改为用比例乘以结果。",
        "確認した式 19 では、受け手ごとに過去実績の全量を差し引きます。受け手が複数の場合は、それぞれの実績を渡すか、結果に割合を掛けてください。",
      ),
      t(
        "For a period that is not a year, scale the history to its length.",
        "时段不是一年时，请按其长度折算历史值。",
        "期間が 1 年でない場合は、過去実績をその長さに換算してください。",
      ),
      THEN_BASELINE,
      MAY_BE_NEGATIVE,
    ],
    example: { args: [90000, [[20000], [22000], [27000]]], result: 67000 },
  },

  "CCER.ABOVE_PRACTICE": {
    summary: t(
      "Output that earns credit at a new facility whose reference facility would recover some waste energy, in the unit of output.",
      "参考设施会回收部分废能时，新建设施可计入的产出，单位与 output 相同。",
      "参照施設でも廃エネルギーを一部回収する場合に、新設施設でクレジットの対象となる出力（単位は output と同じ）。",
    ),
    args: {
      output: OUTPUT_HELP,
      f_practice: t(
        "The part that is credited: 1 if the reference facility recovers nothing.",
        "可计入的比例：参考设施完全不回收时为 1。",
        "クレジットの対象となる割合。参照施設がまったく回収しない場合は 1。",
      ),
      share: SHARE_HELP,
    },
    notes: [
      t(
        "f_practice comes from the survey in the methodology's Annex 1 and is fixed in the design document.",
        "f_practice 来自方法学附件 1 的调查，并在项目设计文件中确定。",
        "f_practice は方法論の附属書 1 の調査で求め、プロジェクト設計書で固定します。",
      ),
      THEN_BASELINE,
    ],
    example: { args: [90000, 0.7], result: 63000 },
  },
};
