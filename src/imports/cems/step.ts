import { t } from "../../core";
import { STEP_MINUTES } from "../../standards/hj/series/averaging";
import type { Context } from "./context";

/** The record lengths, in minutes, that the reports can be made from. */
export const REPORTED_STEPS = [...STEP_MINUTES, 60];

const HOW_LONG = t(
  "How long does each record last?",
  "每条记录代表多长时间？",
  "1 件の記録は何分間ですか。",
);
const CHOICES = REPORTED_STEPS.map((minutes) => ({
  id: String(minutes),
  label: t(`${minutes} min`, `${minutes} 分钟`, `${minutes} 分`),
}));
/** Gaps make longer distances common too, so the shortest counts that is not rare. */
const NOT_RARE = 0.25;
/** A logger's clock may wander by a few seconds, so from here on distances are whole minutes. */
const ABOUT_A_MINUTE = 45;

/** In minutes. `found` is what the file shows. */
export function askStep({ interview }: Context, found: number | undefined): number | undefined {
  const answer = interview.choose("step", HOW_LONG, CHOICES, found?.toString());
  return answer === undefined ? undefined : Number(answer);
}

/** The usual distance between records, in minutes, given each stack's times in any order. */
export function usualStep(series: readonly Float64Array[]): number | undefined {
  const counts = new Map<number, number>();
  for (const times of series) {
    times.sort();
    for (let at = 1; at < times.length; at++) {
      const seconds = times[at] - times[at - 1];
      const minutes = seconds < ABOUT_A_MINUTE ? seconds / 60 : Math.round(seconds / 60);
      if (seconds > 1) counts.set(minutes, (counts.get(minutes) ?? 0) + 1);
    }
  }
  const most = [...counts.values()].reduce((high, count) => Math.max(high, count), 0);
  const usual = [...counts].filter(([, count]) => count >= most * NOT_RARE);
  return usual.map(([minutes]) => minutes).sort((a, b) => a - b)[0];
}
