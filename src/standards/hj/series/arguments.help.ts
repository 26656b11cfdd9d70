import { t } from "../../../core";

export const TIMES_HELP = t(
  "One column of times, in any order. Headers and footers are skipped.",
  "时间列，顺序不限。表头和表尾会被跳过。",
  "時刻の列（順不同）。見出しや集計行は読み飛ばします。",
);

export const FLAGS_HELP = t(
  "One or more columns of status flags, such as N, F, D, M or C. Blank is valid.",
  "一列或多列数据标记，如 N、停运、故障、维护、校准。空白视为有效。",
  "状態フラグの列（N、F、D、M、C など。複数列可）。空白は有効とみなします。",
);

export const LABEL_HELP = t(
  'Whether a time marks the "start" or the "end" of its record.',
  '时间表示记录的开始（"start"）还是结束（"end"）。',
  '時刻が記録の開始（"start"）と終了（"end"）のどちらを表すか。',
);

export const READING_RULES = [
  t(
    "Give the flags: loggers send 0 for a dead channel. Only N, O, St and Sd are valid (the last two unconfirmed). Of several flags, the first of F, D, M, C, T, Md wins, and that row's values are not read.",
    "请提供标记列：通道无信号时数采仪会上传 0。仅 N、O、St、Sd 为有效（后两者未经确认）。有多个标记时按 F、D、M、C、T、Md 的顺序取第一个，该行数值不予读取。",
    "フラグを指定してください。ロガーは停止したチャンネルに 0 を送ります。有効なのは N、O、St、Sd のみです（後の 2 つは未確認）。複数あれば F、D、M、C、T、Md の順で優先し、その行の値は読みません。",
  ),
  t(
    "Our reading rules: a blank, a placeholder (-, /, ×) or an absent row is missing, never 0. Text such as <3, and −9999 or 9999.99, is refused. Two rows in one slot count once and must agree.",
    "本产品的读取规则：空白、占位符（-、/、×）或缺行均为缺失，不按 0 计。<3 之类的文本以及 −9999、9999.99 不予接受。同一时段的两行必须一致，且只计一次。",
    "本製品の読み取り規則：空白、記号（-、/、×）、行の欠落は欠測とし、0 とはみなしません。<3 などの文字列や −9999、9999.99 はエラーです。同じ区間の 2 行は一致が必要で、1 回だけ数えます。",
  ),
];
