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
import { headerOf, showColumn } from "./context";
import type { FlagColumn } from "./flags";
import { inBrief } from "../notes";
import { QUANTITIES } from "./quantities";
import type { Reading } from "./readings";
import type { Review } from "./review";
import type { ExportSheet } from "./sheet";
import { showStep } from "./step";
import { type Total, totalsOf } from "./totals";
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
  /** For each pollutant, once no question is open. */
  report?: ById<Total>;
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
    report: found.hours && Object.fromEntries(totalsOf(found.hours)),
    warnings: [...open, ...warningsOf(found)].map((text) => text[language]),
  };
}

/** "Records: 144, every 60 min. From 2026-01-12 00:00 to 2026-01-13 23:00." */
export function summaryOf({ contents }: Review): Text {
  const { records = [], step, period } = contents ?? {};
  const count = sum(records).toLocaleString("en");
  const length = step === undefined ? undefined : showStep(step);
  const [first, last] = period?.map(toTheMinute) ?? [];
  return sentences(
    t(`Records: ${count}.`, `共 ${count} 条记录。`, `記録は ${count} 件。`),
    length && t(`Each lasts ${length.en}.`, `每条 ${length.zh}。`, `間隔は ${length.ja}。`),
    period &&
      t(`From ${first} to ${last}.`, `自 ${first} 至 ${last}。`, `${first} から ${last} まで。`),
  );
}

/** "hours.xlsx › March", or the files that were joined. */
export function titleOf({ sheet }: Review, fileName: string): string {
  if (sheet.file && sheet.origins) return sheet.origins.join(", ");
  return [sheet.file ?? fileName, sheet.name].filter(Boolean).join(" › ");
}

/** "SO2: 0.0224 t in 8 valid hours." Empty while a question is open. */
export function totalLines({ hours = [] }: Review): Text[] {
  return totalsOf(hours).map(([pollutant, { valid_hours: count, emission_t: emission }]) => {
    const { en, zh, ja } = QUANTITIES[pollutant];
    const mass = emission?.toLocaleString("en", { maximumSignificantDigits: 6 });
    const valid = count.toLocaleString("en");
    return mass === undefined
      ? t(
          `${en}: no emission can be worked out. Valid hours: ${valid}.`,
          `${zh}：无法计算排放量。有效小时 ${valid} 个。`,
          `${ja}：排出量は計算できません。有効時間は ${valid}。`,
        )
      : t(
          `${en}: ${mass} t. Valid hours: ${valid}.`,
          `${zh}：${mass} t。有效小时 ${valid} 个。`,
          `${ja}：${mass} t。有効時間は ${valid}。`,
        );
  });
}

/** "flags columns B, C" */
export function coverageOf(sheet: ExportSheet, { covers }: FlagColumn): Text {
  const letters = covers?.map((at) => sheet.letters[at]).join(", ");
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
    ...[...readings].map(([quantity, { column, unit, conversion }]) =>
      line(
        column,
        translate((language) => {
          const how = [showUnit(unit), conversion?.[language]].filter(Boolean).join(", ");
          return `${QUANTITIES[quantity][language]} (${how})`;
        }),
      ),
    ),
    ...flags.flatMap((flag) => flag.columns.map((column) => line(column, coverageOf(sheet, flag)))),
  ];
}
