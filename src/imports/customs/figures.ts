/** What the template will make of the lines. The same functions are called on the same cells. */
import {
  type Input,
  type Text,
  type Value,
  asShown,
  evaluate,
  sentences,
  sum,
  t,
} from "../../core";
import { importLines } from "../../standards/cbam/definitive/import-lines";
import { threshold } from "../../standards/cbam/definitive/scope";
import { FIRST_YEAR } from "../../standards/cbam/definitive/tables";
import { choicesOf, isOpen } from "../interview";
import { type Context, noteRow } from "./context";
import { faultOf } from "./faults";
import { isElectricity } from "./goods";
import { type Line, remaining, skip } from "./lines";
import { aboutLines } from "./places";
import { textAt } from "./rows";

function keepFaulty(lines: readonly Line[]): Text {
  const lead =
    lines.length > 1
      ? t(
          "These lines are faulty. The first:",
          "这些行有误。第一行：",
          "これらの行に不備があります。最初の行：",
        )
      : undefined;
  const question = t("Keep or skip?", "保留还是跳过？", "残しますか、除きますか。");
  return aboutLines(lines, sentences(lead, faultOf(lines[0]), question));
}

const KEEP_OR_SKIP = choicesOf({
  keep: t(
    "Keep them to correct in the workbook; the totals wait",
    "保留并在工作簿中更正；更正前合计不完整",
    "残してブックで修正する（修正まで合計は未確定）",
  ),
  skip: t("Skip them; the totals leave them out", "跳过；合计不含这些行", "除く（合計に含めない）"),
});

/** By the checks that leave a line without certificates or cost. */
const UNFINISHED: Readonly<Record<string, Text>> = {
  "no default for this code": t(
    "There is no default value for this code. Check that it exists, and has all its digits.",
    "该编码没有默认值。请检查编码是否存在、位数是否完整。",
    "このコードにはデフォルト値がありません。コードが実在し、桁がそろっているか確認してください。",
  ),
  "assume a price": t(
    "No certificate price is published for this quarter yet. The cost needs an assumed price.",
    "该季度的证书价格尚未公布，计算费用需要假设价格。",
    "この四半期の証書価格は未公表です。費用の計算には想定価格が必要です。",
  ),
};
const NO_MASS = t("The net mass is 0.", "净重为 0。", "正味重量が 0 です。");

/** Marked, so that the template does not read in its own way what could not be read here. */
function unreadable(...cells: string[]): string {
  return cells[0] === "" ? "" : `? ${cells.join(" ").trim()}`;
}

/** A line's cells on the sheet Imports. */
export function cellsOf(
  line: Line,
): Record<"code" | "origin" | "mass" | "date" | "returned", Value> {
  const hasMass = !isElectricity(line.scope);
  return {
    code: line.code,
    origin: line.country?.label.en ?? line.origin,
    mass: line.tonnes ?? (hasMass ? unreadable(textAt(line, "mass"), textAt(line, "unit")) : ""),
    date: line.day ?? unreadable(textAt(line, "released") || textAt(line, "accepted")),
    returned: line.returned ? "yes" : "",
  };
}

type Ranges = Record<keyof ReturnType<typeof cellsOf>, Input>;

function rangesOf(lines: readonly Line[]): Ranges {
  const cells = lines.map(cellsOf);
  const range = (id: keyof Ranges): Input => cells.map((line) => [line[id]]);
  return {
    code: range("code"),
    origin: range("origin"),
    mass: range("mass"),
    date: range("date"),
    returned: range("returned"),
  };
}

export interface Terms {
  year?: number;
  assumedPrice?: number;
}

/** Gives a column of CBAM.IMPORT_LINES by its label. */
function calculate(
  ranges: Ranges,
  { year = FIRST_YEAR, assumedPrice }: Terms,
): (label: string) => Value[] {
  const { code, origin, mass, date, returned } = ranges;
  const inputs = [
    code,
    origin,
    mass,
    date,
    year,
    null,
    null,
    null,
    null,
    assumedPrice ?? null,
    null,
    returned,
  ];
  const [labels, ...rows] = evaluate(importLines, inputs) as Value[][];
  return (label) => {
    const at = labels.indexOf(label);
    return rows.map((row) => row[at]);
  };
}

/** Null is what is incomplete. */
export interface Totals {
  mass_t: number | null;
  threshold_t: number | null;
  verdict: string | null;
  certificates: number | null;
  cost: number | null;
}

const NOTHING: Totals = { mass_t: 0, threshold_t: 0, verdict: "within", certificates: 0, cost: 0 };
const INCOMPLETE: Totals = {
  mass_t: null,
  threshold_t: null,
  verdict: null,
  certificates: null,
  cost: null,
};

function totalOf(cells: readonly Value[]): number | null {
  return cells.every((cell) => typeof cell === "number") ? sum(cells) : null;
}

/** Asks the last question, on faulty lines. Undefined while any is open. */
export function totalsOf(context: Context, all: readonly Line[], terms: Terms): Totals | undefined {
  const { interview } = context;
  if (interview.questions.some(isOpen)) return undefined;
  const lines = remaining(all);
  if (lines.length === 0) return NOTHING;
  const ranges = rangesOf(lines);
  const column = calculate(ranges, terms);
  const checks = column("Check").map(String);
  // A faulty line shows nothing but its check.
  column("Quarter").forEach((quarter, at) => (lines[at].faulty = quarter === ""));
  const faulty = lines.filter((line) => line.faulty);
  if (faulty.length > 0) {
    const answer = interview.choose("faulty", keepFaulty(faulty), KEEP_OR_SKIP);
    if (answer !== "skip") return answer ? INCOMPLETE : undefined;
    skip(faulty, "faulty", () => true);
    // Without them the year may be within the threshold.
    return totalsOf(context, all, terms);
  }
  lines.forEach((line, at) => {
    if (checks[at] in UNFINISHED) noteRow(context, UNFINISHED[checks[at]], line);
    if (line.tonnes === 0) noteRow(context, NO_MASS, line);
  });
  const [[, verdict], [, counted]] = evaluate(threshold, [
    ranges.code,
    ranges.mass,
    ranges.origin,
  ]) as Value[][];
  return {
    mass_t: asShown(sum(lines.map(({ tonnes = 0 }) => tonnes))),
    threshold_t: asShown(Number(counted)),
    verdict: String(verdict),
    certificates: totalOf(column("Default certificates")),
    cost: totalOf(column("Default cost")),
  };
}
