import {
  type Fault,
  type Kind,
  type Row,
  type Text,
  choice,
  compare,
  invalid,
  memoise,
  notAvailable,
  optional,
  single,
  step,
  t,
} from "../../../core";
import { isPercentLimit, limits, parameters } from "../tables";

export type Standard = "HJ76" | "HJ75";

export const standard = single(
  optional(choice({ HJ76: ["HJ 76-2017", "76"], HJ75: ["HJ 75-2017", "75"] })),
);

/** The rows of one test, for one parameter, under one standard. */
export interface Tiers {
  standard: Standard;
  rows: readonly Row[];
  /** What selects among the rows, such as "full_scale"; "" where there is one row for all levels. */
  levelIs: string;
}

const rowsOfTest = memoise((test: string) =>
  limits.rows().filter((row) => row.text("test") === test),
);

/** The parameters that a test has rows for. */
function parametersOf(test: string): string[] {
  return [...new Set(rowsOfTest(test).map((row) => row.text("parameter")))];
}

const WITH_UNIT = t(
  "a parameter, with its unit for SO2 and NOx",
  "监测参数（SO2 和 NOx 须带单位）",
  "測定項目（SO2 と NOx は単位付き）",
);

/** The kind that reads only those parameters. */
export function parameterOf(test: string): Kind<Row> {
  return parameters.key(WITH_UNIT, { where: (row) => parametersOf(test).includes(row.id) });
}

function choose(test: string): Text {
  const list = parametersOf(test)
    .map((id) => `"${id}"`)
    .join(", ");
  return t(
    `${test} has limits for ${list}.`,
    `${test} 的限值适用于：${list}。`,
    `${test} の限度値があるのは ${list} です。`,
  );
}

function rowsFor(test: string, parameter: Row | undefined): readonly Row[] {
  const rows = rowsOfTest(test);
  const known = parametersOf(test);
  if (!parameter) {
    if (known.length > 1) throw invalid(choose(test), { argument: "parameter", got: null });
    return rows;
  }
  const id = [parameter.id, parameter.text("group")].find((each) => known.includes(each));
  if (!id) throw notAvailable(choose(test), { argument: "parameter", got: parameter.id });
  return rows.filter((row) => row.text("parameter") === id);
}

export function tiersOf(test: string, parameter?: Row, asked?: Standard): Tiers {
  const all = rowsFor(test, parameter);
  for (const standard of asked ? [asked] : (["HJ76", "HJ75"] as const)) {
    const rows = all.filter((row) => [standard, "both"].includes(row.text("standard")));
    if (rows.length > 0) return { standard, rows, levelIs: rows[0].text("level_is") };
  }
  const other = all[0].text("standard");
  throw notAvailable(
    t(
      `Only ${other} has this limit.`,
      `仅 ${other} 有此限值。`,
      `この限度値は ${other} にしかありません。`,
    ),
    { argument: "standard", got: asked },
  );
}

function isWithin(row: Row, side: "level_min" | "level_max", level: number): boolean {
  const bound = row.number(side);
  if (bound === undefined) return true;
  const inwards = side === "level_min" ? compare(level, bound) : compare(bound, level);
  return inwards > 0 || (inwards === 0 && row.text(`${side}_op`).endsWith("="));
}

function noTier(level: number): Fault {
  return notAvailable(
    t(
      "The standard sets no limit at this level.",
      "标准未规定该水平下的限值。",
      "この水準の限度値は規格にありません。",
    ),
    { argument: "level", got: level },
  );
}

/** The row whose bounds hold `level`. A row without bounds holds every level. */
export function tierAt({ rows }: Tiers, level: number): Row {
  const row = rows.find(
    (each) => isWithin(each, "level_min", level) && isWithin(each, "level_max", level),
  );
  if (!row) throw noTier(level);
  for (const side of ["level_min", "level_max"]) if (row.text(side)) row.cite(side);
  return row;
}

/** The row of a test that has one limit for everything. */
export function soleLimit(test: string): Row {
  return tiersOf(test).rows[0];
}

/** A row's limit: a fraction where it is printed as a percentage. */
export function limitOf(row: Row): number {
  return row.figure("limit") / (isPercentLimit(row) ? 100 : 1);
}

/** Whether a value, on the scale of `limitOf`, passes. A value on the limit does. */
export function meets(value: number, row: Row): boolean {
  const rule = row.text("rule");
  const excess = compare(rule === "within" ? Math.abs(value) : value, limitOf(row));
  return rule === "at_least" ? excess >= 0 : excess <= 0;
}

/** `meets`, with its parts named for the line `Pass = rule(value, Limit)` of an equation. */
export function verdict(value: number, row: Row): boolean {
  step("rule", row.text("rule"));
  step("Limit", limitOf(row));
  return step("Pass", meets(value, row));
}
