/** Times that the worksheet functions do not read: those without a date, and with the year last. */
import { type DateOrder, type Moment, SECONDS_PER_DAY, parseAnyTime } from "../../core";

const CLOCK =
  /^(\d\d?)(?:[:时時点]([0-5]?\d)?分?(?::([0-5]\d))?)?( ?[-~〜至] ?\d\d?(?:[:时時点]\d*)*)?$/;
/** Databases and spreadsheets write a time of day on the day before their first. */
const DAY_ZERO = /^(1899[-/]12[-/]3[01]|1900[-/]0?1[-/]0?0)[ T]/;
const DAY_OF_MONTH = /^(\d\d?)日$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})\b/;
const TWELVE_HOURS = /(上午|下午)? ?\b(\d\d?)(:[\d:]+) ?([AP]M)?$/i;

/** "13", "13时", "13:05" or "13~14", as seconds since midnight. */
export function parseClock(text: string): Moment | undefined {
  const [, hour, minute = "0", second = "0", until] =
    CLOCK.exec(on24Hours(text.replace(DAY_ZERO, ""))) ?? [];
  const seconds = Number(hour) * 3600 + Number(minute) * 60 + Number(second);
  if (seconds === SECONDS_PER_DAY && !until) return { seconds, form: "midnight" };
  return seconds < SECONDS_PER_DAY ? { seconds, form: until ? "span" : "point" } : undefined;
}

/** "13日" of a monthly form, as seconds since the month's start. */
export function parseDayOfMonth(text: string): Moment | undefined {
  const day = Number(DAY_OF_MONTH.exec(text)?.[1]);
  return day >= 1 && day <= 31 ? { seconds: (day - 1) * SECONDS_PER_DAY, form: "span" } : undefined;
}

function on24Hours(text: string): string {
  return text
    .replace(
      TWELVE_HOURS,
      (whole, before?: string, hour?: string, rest?: string, after?: string) => {
        const half = before ?? after;
        if (!half || Number(hour) > 12) return whole;
        return ` ${(Number(hour) % 12) + (/^(下午|pm)$/i.test(half) ? 12 : 0)}${rest}`;
      },
    )
    .trim();
}

/** The orders in which all dates with the year last can be read; undefined if there is no such date. */
export function possibleOrders(texts: readonly string[]): DateOrder[] | undefined {
  let [first, second] = [0, 0];
  for (const text of texts) {
    const match = YEAR_LAST.exec(text);
    if (match) [first, second] = [Math.max(first, +match[1]), Math.max(second, +match[3])];
  }
  if (first === 0) return undefined;
  return (["dmy", "mdy"] as const).filter((order) => (order === "dmy" ? second : first) <= 12);
}

/** A time with AM or PM, with its year last, or with its month in letters. */
export function parseWritten(text: string, order: DateOrder): Moment | undefined {
  return parseAnyTime(
    on24Hours(text).replace(YEAR_LAST, order === "dmy" ? "$4-$3-$1" : "$4-$1-$3"),
  );
}

const ZONE =
  /(\d:\d\d(?:\.\d+)?(?: ?[AP]M)?) ?\(?(?:Z|UTC|GMT|(?:UTC|GMT)? ?([+-])(\d\d?)(?::?(\d\d))?)\)?$/i;
/** A zone with a name is a local one. */
const NAMED_ZONE = /(:\d\d) ?\(?(CST|JST|北京时间)\)?$/;
const PACKED = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/;
/** Without seconds or a T, "09:00-10:00" is an hour, not a time ten hours behind UTC. */
const DASHED_SPAN = /((?:^|[ 日])\d\d?(?::\d\d)?) ?[-—–] ?(?=\d\d?(?::\d\d)?$)/;
const DATED_END =
  /(\d[时分]?) ?(?:[~〜至—–]|-(?= ?\d{4}[-/.年])| to ) ?(?:\d{4}[-/.年]\d\d?[-/.月]\d\d?[日 T]+)?(?=\d\d?(?:[:时][\d:分]*)?$)/;
const DATE_ALONE = /^(\d{4} ?[-/.年] ?\d\d? ?[-/.月] ?\d\d? ?日?|\d\d?[-/.]\d\d?[-/.]\d{4})$/;
const ALL_DAY =
  /(^|[ 日T])0?0(?:[:时][0:]*)? ?[-~〜至] ?(?:.*[ 日T])?(2[34]|0?0(?!\d|:0*[1-9]))[\d:时]*$/;

/** A time without its zone, and the zone in minutes ahead of UTC. */
export function splitZone(text: string): [text: string, zone?: number] {
  if (NAMED_ZONE.test(text)) return [text.replace(NAMED_ZONE, "$1")];
  if (PACKED.test(text)) return splitZone(text.replace(PACKED, "$1-$2-$3T$4:$5:$6"));
  const match = DASHED_SPAN.test(text) ? null : ZONE.exec(text);
  if (!match) return [text];
  const [, clock, sign, hours = "0", minutes = "0"] = match;
  const ahead = Number(hours) * 60 + Number(minutes);
  return [text.slice(0, match.index) + clock, sign === "-" ? -ahead : ahead];
}

/** "2026-01-13 09:00~10:00" for a span with a dash, or with its date twice. */
export function withPlainSpan(text: string): string {
  return text.replace(DASHED_SPAN, "$1~").replace(DATED_END, "$1~");
}

export function namesWholeDay(text: string): boolean {
  return DATE_ALONE.test(text) || ALL_DAY.test(text);
}
