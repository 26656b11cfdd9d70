import { type Seconds, parseTime, showTime } from "../../core";
import type { Entry } from "./cells";

/** The day in a cell that holds a date, or text with the year first. */
export function dayOf({ value }: Entry): Seconds | undefined {
  return parseTime(value)?.seconds;
}

/** "2023-12-31" */
export function showDay(entry: Entry): string | undefined {
  const day = dayOf(entry);
  return day === undefined ? undefined : showTime(day).slice(0, 10);
}
