/** How the three reports differ. */
import type { Label } from "../../../../sheets/form";
import { dayKey } from "./statistics";

export interface Report {
  id: "daily" | "monthly" | "annual";
  name: string;
  title: Label;
  times: readonly string[];
  /** The first day of its period, and how that is shown. */
  date: { cell: string; format: string };
  /** A column of statistics, cut to this report's rows. */
  rows: (column: string) => string;
  /** The same figure for its whole period. */
  whole: (column: string) => string;
  total: Label;
  units: { mass: string; volume?: string };
  /** They set the scale in print, at which the report must fit one page. */
  widths: { time: number; figure: number; remark: number };
}

function counting(count: number, label: (number: number) => string): string[] {
  return Array.from({ length: count }, (_, at) => label(at + 1));
}

const twoDigits = (hour: number): string => String(hour).padStart(2, "0");
const MONTH_KEY = '(YEAR([monthShown])*100+MONTH([monthShown]))&""';

export const REPORTS: readonly Report[] = [
  {
    id: "daily",
    name: "日报表",
    title: ["烟气排放连续监测小时平均值日报表", "Daily report of hourly means"],
    times: counting(24, (hour) => `${twoDigits(hour - 1)}~${twoDigits(hour)}`),
    date: { cell: "[dayShown]", format: "yyyy-mm-dd" },
    rows: (column) => `[dayHours.${column}]`,
    whole: (column) => `XLOOKUP(${dayKey("[dayShown]")},[days.key],[days.${column}])`,
    total: ["日排放总量", "Day's total"],
    units: { mass: "kg/h" },
    widths: { time: 26, figure: 11, remark: 38 },
  },
  {
    id: "monthly",
    name: "月报表",
    title: ["烟气排放连续监测日平均值月报表", "Monthly report of daily means"],
    times: counting(31, (day) => `${day}日`),
    date: { cell: "[monthShown]", format: "yyyy-mm" },
    rows: (column) => `FILTER([days.${column}],LEFT([days.key],6)=${MONTH_KEY})`,
    whole: (column) => `INDEX([months.${column}],MONTH([monthShown]))`,
    total: ["月排放总量", "Month's total"],
    units: { mass: "t/d", volume: "×10⁴ m³/d" },
    widths: { time: 28, figure: 12, remark: 36 },
  },
  {
    id: "annual",
    name: "年报表",
    title: ["烟气排放连续监测月平均值年报表", "Annual report of monthly means"],
    times: counting(12, (month) => `${month}月`),
    date: { cell: "[yearShown]", format: "yyyy" },
    rows: (column) => `[months.${column}]`,
    whole: (column) => `[years.${column}]`,
    total: ["年排放总量", "Year's total"],
    units: { mass: "t/月", volume: "×10⁴ m³/月" },
    widths: { time: 21, figure: 11, remark: 23 },
  },
];
