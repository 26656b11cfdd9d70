import type { Guide } from "../../../../sheets/form/guide";
import { EDITION, FORMS_UNSEEN } from "../shared";

export const guide: Guide = {
  steps: [
    [
      "在“设置”中填写排放源、基准氧含量和排放限值，并选择报表的年、月、日。按过量空气系数 α 折算的，基准氧含量填 21 − 21/α。",
      "In 设置, give the source, its reference O2 and limits, and choose the year, month and day to report. For an excess air coefficient α, the reference O2 is 21 − 21/α.",
    ],
    [
      "在“小时数据”中每小时填一行（粘贴时只粘贴数值），或在任务窗格中导入监测数据文件。时间为该小时的起点；O2、湿度和负荷 9% 填 9。未测量的列留空；折算浓度留空则由 O2 算出。",
      "In 小时数据, give one row an hour (paste values only), or import a monitoring export in the pane. A time is the hour's start. For O2, moisture and load, 9 means 9%. Leave out what you do not measure. A blank corrected value is worked out from O2.",
    ],
    [
      "整行标记作用于所有参数，各参数的标记只作用于该参数；空白即有效，可用的标记见“对照表”。O2 被标记为无效时，折算浓度也无效。",
      "The row flag covers every channel, and a channel's flag that channel alone. Blank is valid; 对照表 lists the flags. A flag that rules out O2 rules out the corrected values too.",
    ],
    [
      "查看“数据检查”，再打印日报表、月报表和年报表。“有效小时”“统计”“绘图数据”是计算过程，无须填写。",
      "Read 数据检查, then print the daily, monthly and annual reports. 有效小时, 统计 and 绘图数据 show the working and take no input.",
    ],
    [
      "日均值需要 20 个有效小时，月均值需要 25 个有效日（二月 23 个）。排放量按实测浓度累计全部有效小时，负值按 0 计。未修约的折算浓度大于限值即为超标，等于不算。",
      "A daily mean takes 20 valid hours, a monthly mean 25 valid days (23 in February). Emissions add up every valid hour's measured value, a negative one as 0. An hour exceeds when its unrounded corrected value is above the limit; equal is not exceeding.",
    ],
    [
      "无效小时（包括没有记录的小时）不计入排放量，补遗之前总量偏低。本表不自动补遗。",
      "Invalid hours, those without a row included, add nothing, so a total is too low until you fill them. This form does not fill them.",
    ],
  ],
  edition: EDITION,
  unconfirmed: [
    FORMS_UNSEEN,
    [
      "月报表的单位、年报表的栏目、符号“/”和“×”、捕集率的计算式，以及浓度改取整数的分界值均未经确认。符号“—”、四舍六入五成双的修约和年均值（有一个有效月即可）是本产品的约定。",
      "Unconfirmed: the monthly report's units, the annual report's columns, the signs / and ×, the capture rate's equation, and the levels above which a concentration loses its decimal. The sign —, rounding half to even and an annual mean from any valid month are our choices.",
    ],
  ],
  example: [
    "数据均为虚构：一台燃煤锅炉的 2026 年 3 月，10 日至 13 日停运，18 日有一次校准和 3 小时 SO2 超标。",
    "All figures are made up: a coal boiler's March 2026, with a shutdown from the 10th to the 13th, and on the 18th a calibration and three hours of SO2 over the limit.",
  ],
};
