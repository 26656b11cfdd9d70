import { type HelpOf, type Text, t } from "../../../core";
import { FLAGS_HELP, LABEL_HELP, READING_RULES, TIMES_HELP } from "./arguments.help";
import { COLUMNS } from "./means";
import type * as topic from "./means";

const VALUES_HELP = t(
  "One column of values, beside the times.",
  "与时间列对应的一列数值。",
  "時刻の列に対応する値の列。",
);

const CHAINING = t(
  "Means are plain, not flow-weighted; zero and negative values count. Columns 1, 2 and 6 are the times, values and flags of the next level.",
  "均值为算术平均，不按流量加权；零值和负值均计入。结果的第 1、2、6 列可作为上一级统计的 times、values 和 flags。",
  "平均は流量加重ではなく単純平均で、0 や負の値も含めます。結果の 1、2、6 列目を次の段階の times、values、flags に使えます。",
);

function notes(ourChoices: Text): Text[] {
  return [ourChoices, CHAINING, ...READING_RULES];
}

/** A column of `count` cells that go up from `first` by one. */
function counting(first: number, count: number): number[][] {
  return Array.from({ length: count }, (_, at) => [first + at]);
}

export const help: HelpOf<typeof topic> = {
  "HJ.HOURLY": {
    summary: t(
      "A table of hourly means from minute records. An hour needs 45 valid minutes.",
      "由分钟数据生成小时均值表。每小时至少需要 45 分钟有效数据。",
      "分データから 1 時間平均値の表を作ります。各時間に 45 分以上の有効データが必要です。",
    ),
    args: {
      times: TIMES_HELP,
      values: VALUES_HELP,
      flags: FLAGS_HELP,
      label: LABEL_HELP,
      step_minutes: t(
        "Minutes that each record covers.",
        "每条记录代表的分钟数。",
        "1 件の記録が表す分数。",
      ),
      full_scale: t(
        "An hour whose mean exceeds this is flagged T.",
        "满量程。均值超过该值的小时标记为 T。",
        "フルスケール。平均がこれを超える時間は T になります。",
      ),
    },
    notes: notes(
      t(
        "The flag is the first that applies: F with 45 minutes stopped; D, M, C or T with more than 15 minutes of it; T if the mean exceeds full_scale; N; else Md. Counting T minutes, and Md, are our choices.",
        "小时标记按以下顺序判定：停运达 45 分钟为 F；D、M、C、T 超过 15 分钟取该标记；均值超过 full_scale 为 T；其次为 N；否则为 Md。按分钟数判定 T 及 Md 为本产品的约定。",
        "フラグは次の順で決まります：停止 45 分以上は F、D・M・C・T が 15 分超ならそのフラグ、平均が full_scale 超なら T、次に N、それ以外は Md。分数による T と Md は本製品の取り決めです。",
      ),
    ),
    keywords: ["average", "小时平均值", "时均值"],
    example: {
      args: [
        [["2026-03-01 13:00"], ["2026-03-01 13:15"], ["2026-03-01 13:30"], ["2026-03-01 13:45"]],
        [[21], [24], [0], [27]],
        [["N"], ["N"], ["C"], ["N"]],
        "start",
        15,
      ],
      result: [
        ["Hour", ...COLUMNS],
        ["2026030113", 24, 21, 27, 45, "N"],
      ],
    },
  },

  "HJ.DAILY": {
    summary: t(
      "A table of daily means from hourly records. A day needs 20 valid hours.",
      "由小时数据生成日均值表。每日至少需要 20 个有效小时。",
      "1 時間値から日平均値の表を作ります。各日に 20 時間以上の有効データが必要です。",
    ),
    args: {
      times: TIMES_HELP,
      values: VALUES_HELP,
      flags: FLAGS_HELP,
      label: LABEL_HELP,
    },
    notes: notes(
      t(
        "A day with too few valid hours is F if all 24 are stopped, else Md (our choice).",
        "有效小时不足时，24 小时全部停运为 F，否则为 Md（本产品的约定）。",
        "有効時間が足りない日は、24 時間すべて停止なら F、それ以外は Md です（本製品の取り決め）。",
      ),
    ),
    keywords: ["average", "日平均值"],
    example: {
      args: [counting(2026030100, 20), counting(21, 20)],
      result: [
        ["Day", ...COLUMNS],
        ["20260301", 30.5, 21, 40, 20, "N"],
      ],
    },
  },

  "HJ.MONTHLY": {
    summary: t(
      "A table of monthly means from daily records. A month needs 25 valid days, February 23.",
      "由日数据生成月均值表。每月至少需要 25 个有效日，二月为 23 个。",
      "日平均値から月平均値の表を作ります。各月に 25 日（2 月は 23 日）以上の有効データが必要です。",
    ),
    args: {
      times: TIMES_HELP,
      values: VALUES_HELP,
      flags: FLAGS_HELP,
    },
    notes: notes(
      t(
        "A month with too few valid days is F if every day is stopped, else Md (our choice).",
        "有效日不足时，全月停运为 F，否则为 Md（本产品的约定）。",
        "有効日が足りない月は、全日停止なら F、それ以外は Md です（本製品の取り決め）。",
      ),
    ),
    keywords: ["average", "月平均值"],
    example: {
      args: [counting(20260201, 23), counting(21, 23)],
      result: [
        ["Month", ...COLUMNS],
        ["202602", 32, 21, 43, 23, "N"],
      ],
    },
  },

  "HJ.ANNUAL": {
    summary: t(
      "A table of annual means from monthly records.",
      "由月数据生成年均值表。",
      "月平均値から年平均値の表を作ります。",
    ),
    args: {
      times: TIMES_HELP,
      values: VALUES_HELP,
      flags: FLAGS_HELP,
    },
    notes: notes(
      t(
        "The standard sets no minimum, so one valid month gives a mean. Without one, a year is F if all 12 months are stopped, else Md.",
        "标准未规定最少月数，有一个有效月即计算均值。没有有效月时，12 个月全部停运为 F，否则为 Md。",
        "規格に最低月数の定めはなく、有効な月が 1 つあれば平均を求めます。なければ、12 か月すべて停止なら F、それ以外は Md です。",
      ),
    ),
    keywords: ["average", "yearly", "年平均值"],
    example: {
      args: [counting(202601, 3), [[30], [34], [0]], [["N"], ["N"], ["F"]]],
      result: [
        ["Year", ...COLUMNS],
        ["2026", 32, 30, 34, 2, "N"],
      ],
    },
  },
};
