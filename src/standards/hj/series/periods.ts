import { SECONDS_PER_DAY, type Seconds, dateParts, startOfDay } from "../../../core";

/** A way to cut time into consecutive numbered parts: five-minute slots, hours, quarters. */
export interface Scale {
  /** The number of the part that contains a time. */
  readonly indexOf: (time: Seconds) => number;
  readonly startOf: (index: number) => Seconds;
}

/** A scale whose parts are the rows of a report. */
export interface Period extends Scale {
  /** "2026030113", "20260301", "202603", "2026Q1" or "2026". */
  readonly label: (start: Seconds) => string;
}

export function everyMinutes(minutes: number): Scale {
  const length = minutes * 60;
  return { indexOf: (time) => Math.floor(time / length), startOf: (index) => index * length };
}

function everyMonths(months: number): Scale {
  return {
    indexOf(time) {
      const { year, month } = dateParts(time);
      return Math.floor((year * 12 + month - 1) / months);
    },
    startOf: (index) =>
      startOfDay(Math.floor((index * months) / 12), ((index * months) % 12) + 1, 1),
  };
}

/** The first digits of YYYYMMDDHH, as table B.2 labels times. */
function digits(count: number): Period["label"] {
  return (start) => {
    const { year, month, day, hour } = dateParts(start);
    return String(year * 1e6 + month * 1e4 + day * 100 + hour).slice(0, count);
  };
}

function quarterLabel(start: Seconds): string {
  const { year, month } = dateParts(start);
  return `${year}Q${Math.ceil(month / 3)}`;
}

export const PERIODS = {
  hour: { ...everyMinutes(60), label: digits(10) },
  day: { ...everyMinutes(SECONDS_PER_DAY / 60), label: digits(8) },
  month: { ...everyMonths(1), label: digits(6) },
  quarter: { ...everyMonths(3), label: quarterLabel },
  year: { ...everyMonths(12), label: digits(4) },
} satisfies Record<string, Period>;
