/** The flags that answer the questions about a monitoring export. */
import { NOTATION_FLAGS, SHEET_FLAG, flag } from "./answers";

export const ANSWER_FLAGS = {
  sheet: SHEET_FLAG,
  stack: flag("name", "The stack to report.", "要生成报表的排放口。", "報告する排出口。"),
  start: flag(
    "time",
    "The start, if the rows have no date.",
    "各行没有日期时的起始时间。",
    "行に日付がない場合の開始時刻。",
  ),
  label: flag(
    "start|end",
    "What a row's time marks.",
    "时间表示时段的开始还是结束。",
    "時刻が区間の開始か終了か。",
  ),
  step: flag(
    "minutes",
    "The length of a record; 30s for seconds.",
    "每条记录的时长；秒写作 30s。",
    "1 件の記録の長さ。秒は 30s と書きます。",
  ),
  ...NOTATION_FLAGS,
  dates: flag(
    "stated|cells",
    "Which of two dates for a row holds.",
    "一行有两个日期时以哪个为准。",
    "行に日付が 2 つある場合にどちらを使うか。",
  ),
  "utc-offset": flag(
    "hours",
    "The plant's time zone, for times in UTC.",
    "工厂所在时区（时间为 UTC 时）。",
    "工場のタイムゾーン（時刻が UTC の場合）。",
  ),
  year: flag("year", "The year to report.", "要生成报表的年份。", "報告する年。"),
  column: flag(
    "C=so2,…",
    "What columns hold; skip leaves one out.",
    "各列的内容；skip 表示不使用。",
    "各列の内容。skip は使用しません。",
  ),
  use: flag(
    "so2=F,…",
    "Which of several columns counts.",
    "同类多列中采用哪一列。",
    "同じ項目の複数列のどれを使うか。",
  ),
  unit: flag("C=kPa,…", "The units of columns.", "各列的单位。", "各列の単位。"),
  flag: flag(
    "烘炉=F,…",
    "What flags mean: N, F, D, M, C, T or Md.",
    "标记的含义：N、F、D、M、C、T 或 Md。",
    "フラグの意味：N、F、D、M、C、T、Md。",
  ),
  contradiction: flag(
    "manual|automatic",
    "Which of 人工 and 自动 holds.",
    "以人工还是自动标记为准。",
    "手動と自動のどちらのフラグを採用するか。",
  ),
  stopped: flag(
    "yes|no",
    "Whether unflagged rows near 21% O2 are stops.",
    "氧含量接近 21% 且无标记的行是否为停运。",
    "酸素濃度が 21% 近くでフラグのない行を停止とするか。",
  ),
  zeros: flag(
    "gap|stopped|valid",
    "What rows of zeros are.",
    "全为 0 的行如何处理。",
    "すべて 0 の行の扱い。",
  ),
  spikes: flag(
    "C=gap,…",
    "Whether a column's spikes are gaps or valid.",
    "各列的突变值按缺失（gap）还是有效（valid）处理。",
    "各列の突出値を欠測（gap）と有効（valid）のどちらにするか。",
  ),
  daily: flag(
    "yes|no",
    "Whether doubted rows are daily figures.",
    "存疑的行是否为日数据。",
    "疑わしい行が日単位の値かどうか。",
  ),
  meter: flag(
    "yes|no",
    "Whether the flow is a running meter.",
    "流量是否为累计表读数。",
    "流量が積算計の読みかどうか。",
  ),
  basis: flag(
    "C=wet,…",
    "Whether columns are dry or wet.",
    "各列为干基（dry）还是湿基（wet）。",
    "各列が乾き（dry）か湿り（wet）か。",
  ),
  ignore: flag(
    "3=yes,…",
    "Goes on without a doubted row, cell or sheet.",
    "忽略存疑的行、单元格或工作表。",
    "疑わしい行、セル、シートを無視して続けます。",
  ),
  duplicates: flag(
    "first|last|neither",
    "Which of two rows with one time counts.",
    "时间相同的两行采用哪一行。",
    "同じ時刻の 2 行のどちらを使うか。",
  ),
  flow: flag(
    "standard|wet|actual",
    "Whether the flow is dry standard.",
    "流量为标干还是工况。",
    "流量が乾き標準状態か実ガス状態か。",
  ),
  area: flag(
    "m²",
    "The duct's area, to derive flow.",
    "烟道截面积，用于计算流量。",
    "流量の計算に使う煙道の断面積。",
  ),
  barometric: flag(
    "Pa",
    "Barometric pressure, to derive flow.",
    "大气压，用于计算流量。",
    "流量の計算に使う大気圧。",
  ),
  pressure: flag(
    "Pa",
    "Static pressure, if not measured.",
    "静压（未测量时）。",
    "静圧（測定していない場合）。",
  ),
  temperature: flag(
    "°C",
    "Flue gas temperature, if not measured.",
    "烟气温度（未测量时）。",
    "排ガス温度（測定していない場合）。",
  ),
  moisture: flag(
    "%",
    "Moisture, if not measured.",
    "烟气湿度（未测量时）。",
    "水分量（測定していない場合）。",
  ),
  "rated-output": flag(
    "number",
    "For a load that is not in %.",
    "额定出力（负荷不是 % 时）。",
    "定格出力（負荷が % でない場合）。",
  ),
  "reference-o2": flag("%|none", "The reference O2.", "基准氧含量。", "基準酸素濃度。"),
  limit: flag(
    "so2=35,…",
    "Limits for pm, so2 and nox, in mg/m³.",
    "pm、so2、nox 的排放限值（mg/m³）。",
    "pm、so2、nox の排出基準（mg/m³）。",
  ),
};

/** Ignoring one of these would give reports on other data than the user asked for. */
export const NEVER_IGNORED =
  /^(sheet|stack|start|utc-offset|basis:.*|column:.*|unit:.*|use:.*|limit:.*)$/;
