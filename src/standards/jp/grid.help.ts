import { type HelpOf, t } from "../../core";
import type * as topic from "./grid";
import { J_CREDIT_TABLES, POWER_READ } from "./notes";

const YEARS_HELP = t(
  "Years since the project started, from JP.YEARS.",
  "项目开始后经过的年数，见 JP.YEARS。",
  "事業開始日以降の経過年（JP.YEARS）。",
);

export const help: HelpOf<typeof topic> = {
  "JP.YEARS": {
    summary: t(
      "Years since the project started (t), counted in completed months.",
      "项目开始后经过的年数（t），按已满的月数计算。",
      "事業開始日以降の経過年（t）。満了した月数で数えます。",
    ),
    args: {
      start: t("The day the project started.", "项目开始日。", "事業開始日。"),
      date: t("The day to count to.", "计算截止日。", "経過年を求める日。"),
    },
    notes: [
      t(
        'Counting in months is our rule; the methodology says only "years". A month is complete once the start\'s day of the month is reached, so t is 1 on the first anniversary and 2.5 after 30 months. The time of day is ignored.',
        "按月计数是本产品的约定，方法学只写“年”。到达与开始日相同的日号即满一个月，因此满一周年时 t 为 1，满 30 个月时为 2.5。不考虑时刻。",
        "月単位で数えるのは本製品の取り決めで、方法論には「年」とだけあります。開始日と同じ日に達すると 1 か月とするため、t は 1 周年で 1、30 か月で 2.5 になります。時刻は無視します。",
      ),
      POWER_READ,
    ],
    example: { args: ["2020-04-01", "2022-10-01"], result: 2.5 },
  },

  "JP.TRANSITION": {
    summary: t(
      "Transition function f(t): the weight of the all-source factor, 0, 0.5 or 1.",
      "过渡函数 f(t)，即全电源排放因子的权重：0、0.5 或 1。",
      "移行関数 f(t)。全電源排出係数の重みで、0、0.5、1 のいずれかです。",
    ),
    args: {
      years: YEARS_HELP,
    },
    notes: [POWER_READ],
    example: { args: [1.5], result: 0.5 },
  },

  "JP.CEF": {
    summary: t(
      "CO2 factor of displaced grid power, moving from the marginal to the all-source factor, in kgCO2/kWh.",
      "被替代电网电力的 CO2 排放因子，由边际电源因子过渡到全电源因子（kgCO2/kWh）。",
      "電力の二酸化炭素排出係数（kgCO2/kWh）。限界電源から全電源の係数へ移行します。",
    ),
    args: {
      years: YEARS_HELP,
      all_source: t(
        'All-source factor Ca(t), or a fiscal year such as "FY2023".',
        '全电源排放因子 Ca(t)，或财年（如 "FY2023"）。',
        '全電源二酸化炭素排出係数 Ca(t)、または年度（例："2023年度"、"令和5年度"）。',
      ),
      marginal: t(
        "Marginal factor Cmo, or a fiscal year. Required in the first 2.5 years, and not read after them.",
        "边际电源排放因子 Cmo，或财年。前 2.5 年内必填，此后不读取。",
        "限界電源二酸化炭素排出係数 Cmo、または年度。2.5 年未満では必須で、それ以降は参照しません。",
      ),
    },
    notes: [
      POWER_READ,
      J_CREDIT_TABLES,
      t(
        "The table has no recent marginal factors, so type a young plant's in. No other year stands in for a missing one. A utility's own factor is not the one to use.",
        "表中没有近年的边际电源因子，新设施须自行输入。缺少的年度不会用其他年度代替。不应使用电力公司各自的排放因子。",
        "表には近年の限界電源排出係数がないため、新しい設備では数値で入力します。ない年度を別の年度で代用することはありません。電気事業者別の排出係数は使いません。",
      ),
      t(
        "The fiscal year runs from April to March. Split a period at 1 April and at each step of f.",
        "财年为 4 月至次年 3 月。请在 4 月 1 日及 f 每次变化处拆分时段。",
        "年度は 4 月から翌年 3 月までです。期間は 4 月 1 日と、f が変わる日で分けてください。",
      ),
      t(
        "J-Credit raises a marginal factor that is below the all-source one to equal it. That is unconfirmed for this scheme and is not applied.",
        "J-Credit 会将低于全电源因子的边际电源因子提高到与之相等。本制度是否如此未经确认，此处不采用。",
        "J-クレジットでは、限界電源の係数が全電源を下回ると全電源の値に引き上げます。本制度での扱いは未確認のため適用していません。",
      ),
    ],
    keywords: ["系統電力", "电网排放因子"],
    example: { args: [1, "FY2012", "FY2010"], result: 0.5135 },
  },
};
