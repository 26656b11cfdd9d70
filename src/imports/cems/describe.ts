/** What a review found, for people and for scripts. */
import {
  type Language,
  type Seconds,
  type Text,
  asShown,
  sentences,
  showTime,
  sum,
  t,
  translate,
} from "../../core";
import { columnName } from "../../sheets/address";
import { headerOf, showColumn } from "./context";
import type { FlagColumn } from "./flags";
import { inBrief } from "./notes";
import { QUANTITIES } from "./quantities";
import type { Reading } from "./readings";
import type { Review } from "./review";
import { showUnit } from "./units";

type ById<T> = Record<string, T>;

/** Once released, these names stay. */
export interface Description {
  sheet?: string;
  records: number;
  step_minutes: number | null;
  first: string | null;
  last: string | null;
  columns: ById<string>;
  sums: ById<number>;
  /** Only where there are several. */
  stacks?: ById<{ records: number; sums: ById<number> }>;
  warnings: string[];
}

function toTheMinute(seconds: Seconds): string {
  return showTime(seconds).slice(0, 16);
}

export function warningsOf({ notes, obstacle }: Review): Text[] {
  return [...notes.map(inBrief), ...(obstacle ? [obstacle] : [])];
}

/** `open` are the open questions in the host's words. They count among the warnings. */
export function describe(found: Review, open: readonly Text[], language: Language): Description {
  const { sheet, contents } = found;
  const { records = [], stacks = [], step = null, period, readings = [] } = contents ?? {};
  const byId = <T>(take: (reading: Reading) => T): ById<T> =>
    Object.fromEntries([...readings].map(([id, reading]) => [id, take(reading)]));
  const [first = null, last = null] = period?.map(toTheMinute) ?? [];
  const eachStack = stacks.map((name, at) => [
    name,
    { records: records[at], sums: byId(({ sums }) => asShown(sums[at])) },
  ]);
  return {
    sheet: sheet.name || undefined,
    records: sum(records),
    step_minutes: step,
    first,
    last,
    columns: byId(({ column }) => headerOf(sheet, column)),
    sums: byId(({ sums }) => asShown(sum(sums))),
    stacks: stacks.length > 1 ? Object.fromEntries(eachStack) : undefined,
    warnings: [...open, ...warningsOf(found)].map((text) => text[language]),
  };
}

/** "Records: 144, every 60 min. From 2026-01-12 00:00 to 2026-01-13 23:00." */
export function summaryOf({ contents }: Review): Text {
  const { records = [], step, period } = contents ?? {};
  const count = sum(records).toLocaleString("en");
  const minutes = step && Number(step.toPrecision(4));
  const [first, last] = period?.map(toTheMinute) ?? [];
  return sentences(
    t(`Records: ${count}.`, `共 ${count} 条记录。`, `記録は ${count} 件。`),
    !!minutes &&
      t(`Each lasts ${minutes} min.`, `每条 ${minutes} 分钟。`, `間隔は ${minutes} 分。`),
    period &&
      t(`From ${first} to ${last}.`, `自 ${first} 至 ${last}。`, `${first} から ${last} まで。`),
  );
}

/** "flags columns B, C" */
export function coverageOf({ covers }: FlagColumn): Text {
  const letters = covers?.map(columnName).join(", ");
  if (letters === undefined) return t("Flags the whole row", "标记整行", "行全体のフラグ");
  if (letters === "")
    return t("Flags no column in use", "不对应任何在用的列", "対象の列はありません");
  return t(`Flags ${letters}`, `标记 ${letters} 列`, `${letters} 列のフラグ`);
}

/** One line for each column in use. */
export function columnLines({ sheet, contents }: Review): Text[] {
  const { readings = [], flags = [] } = contents ?? {};
  const line = (column: number, use: Text): Text =>
    translate((language) => `${showColumn(sheet, column)[language]} → ${use[language]}`);
  return [
    ...[...readings].map(([quantity, { column, unit }]) =>
      line(
        column,
        translate((language) => `${QUANTITIES[quantity][language]} (${showUnit(unit)})`),
      ),
    ),
    ...flags.flatMap((flag) => flag.columns.map((column) => line(column, coverageOf(flag)))),
  ];
}
