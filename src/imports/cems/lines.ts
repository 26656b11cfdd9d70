/** What the lines around a table say about its figures: their unit, their basis, or a doubt. */
import { type Text, t } from "../../core";
import { KIND } from "./column";
import { factsIn } from "./facts";
import type { Heading } from "./headers";
import { FOOTER, UNIT_LABEL } from "./layout";
import type { Note } from "../notes";
import { QUANTITIES, channelOf, isPollutant, isQuantity } from "./quantities";
import type { Doubt, ExportSheet, Line } from "./sheet";
import { unitsOf } from "./units";
import { tokensOf } from "./vocabulary";

/** A unit, and the channels that the line names before it. */
interface Stated {
  unit: string;
  channels: string[];
  line: Line;
}

const LONGEST_QUOTE = 80;
/** Totals have a unit of volume of their own. */
const OF_TOTALS = /总量|排放量|total/i;
/** These stand in many a line that is not about the readings. */
const VAGUE_UNITS = ["%", "mass", "output"];
const WET = /湿基|湿态|湿烟气|\bwet\b|ppmv?w/i;
const UTC = /\b(UTC|GMT)\b(?! ?[+-] ?0?[1-9])|世界时/i;
const CORRECTED = /折[算标](?!系数|公式)|\b(corrected|normali[sz]ed)\b/i;
const NOT_CORRECTED = /[未不无]经?折[算标]|not (corrected|normali[sz]ed)/gi;
const SCALED =
  /(^|[^a-z])[×x*÷] ?(10+|0\.0*1)(?![\d^]*\s*N?m)\b|[乘除]以|放大|缩小|倍率|\d ?倍|multipl|divided|scaled/i;
export const STATE_WORDS =
  /停[运炉产机窑用]|检修|故障|校准|标定|维护|维修|调试|无效|异常|作废|断电|反吹|烘炉|焖炉|shut ?down|stopped|outage|offline|\bfault|calibrat|maintenance|invalid/gi;
/** A name, a signature or a count of hours holds such words too. */
const NO_EVENT =
  /\S*公司|\S*(人员?|单位) ?: ?\S*|\S+(时间|时长|小时数?|次数|率)(\(\S+\))?:? ?[\d.]+(?![\d:时点月/~-])/g;
/** A key to the flags names states without saying that one occurred. */
const LEGEND =
  /表示|代表|标[记识](说明|含义)|\b[A-Z][a-z]? ?[-:=—(]? ?(正常|停运|故障|校准)|legend/;

function quoted({ text }: Line): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

function unitsIn(line: Line): Stated[] {
  const stated: Stated[] = [];
  let [channels, afterFigure]: [string[], boolean] = [[], false];
  for (const { word, sense, unit } of line.text.split(/[\s,;。、]+/).flatMap(tokensOf)) {
    if (sense && sense in QUANTITIES) channels.push(sense);
    if (unit) {
      // "273 K" and "35 mg/m3" are figures, as of a state or a limit.
      const isOther = afterFigure || (/^(1e\d)?m3/.test(unit) && OF_TOTALS.test(line.text));
      if (!isOther) stated.push({ unit, channels, line });
      channels = [];
    }
    afterFigure = !sense && !unit && /[\d万千]/.test(word);
  }
  // In "ppm (SO2), mg/m3 (dust)" the names follow their units.
  const namesFollow = channels.length > 0 && stated[0]?.channels.length === 0;
  return stated
    .map((each, at) =>
      namesFollow ? { ...each, channels: stated[at + 1]?.channels ?? channels } : each,
    )
    .filter(({ unit }) => !VAGUE_UNITS.includes(unit));
}

/** What is stated of a column's channel by name; else what names no other channel that it fits. */
function statedFor({ role, unit }: Heading, stated: readonly Stated[]): Stated[] {
  if (!isQuantity(role)) return [];
  const fitting = stated.filter((each) => unitsOf(role).includes(each.unit));
  const named = fitting.filter(({ channels }) => channels.includes(channelOf(role)));
  if (named.length > 0 || unit !== undefined) return named;
  return fitting.filter(({ channels }) => channels.length === 0);
}

function withLines(heading: Heading, stated: readonly Stated[], wet?: Line): Heading {
  const { role, unit, senses } = heading;
  const units = new Set([unit ?? [], statedFor(heading, stated).map((each) => each.unit)].flat());
  const hasBasis = isQuantity(role) && (isPollutant(role) || role === "o2" || role === "flow");
  return {
    ...heading,
    unit: units.size > 1 ? "?" : [...units].at(0),
    wetLine: wet && hasBasis && !senses.has("dry") && !senses.has("wet") ? quoted(wet) : undefined,
  };
}

/** Whether it states a unit that is unknown, or that no column has. */
function hasStrayUnit(line: Line, stated: readonly Stated[], headings: Heading[]): boolean {
  const own = stated.filter((each) => each.line === line);
  const clashes = (one: Stated): boolean => {
    const { unit, channels } = one;
    const fit = headings.filter(({ role }) => isQuantity(role) && unitsOf(role).includes(unit));
    const isTaken = fit.some((heading) => heading.unit === unit || heading.unit === "?");
    // A unit that changes down the file has no one answer.
    const changes = stated.some(
      (other) =>
        other.line.row < line.row &&
        other.unit !== unit &&
        other.channels.join() === channels.join() &&
        fit.some((heading) => statedFor({ ...heading, unit: undefined }, [other]).length > 0),
    );
    return changes || (channels.length === 0 && fit.length > 0 && !isTaken);
  };
  const after = line.text.split(UNIT_LABEL).slice(1).join(" ");
  const isUnknown = (piece: string): boolean =>
    /^([a-zμ][a-z\d]*|[毫微千]?[克升])\/\D|^pp[a-z]+$|^[×x]?10[-^]|^[万千]$/i.test(piece) &&
    tokensOf(piece).some(({ unit, sense }) => !unit && !sense);
  return (
    own.some(clashes) ||
    (!OF_TOTALS.test(line.text) && after.split(/[\s,;。、():]+/).some(isUnknown))
  );
}

function bearsOnFigures({ text }: Line, headings: readonly Heading[]): boolean {
  const states = new Set(text.replace(NO_EVENT, "").match(STATE_WORDS)).size;
  const hasCorrected = headings.some(({ senses }) => senses.has("corrected"));
  return (
    SCALED.test(text) ||
    (CORRECTED.test(text.replace(NOT_CORRECTED, " ")) && !hasCorrected) ||
    (states > 0 && states < 4 && !LEGEND.test(text))
  );
}

function doubtOf(line: Line): Doubt {
  const [row, text] = [line.row, quoted(line)];
  const what = t(
    `Row ${row} says ${text}, which is not applied. If it changes figures or their validity, correct the columns and units, or flag those rows in the file.`,
    `第 ${row} 行写有 ${text}，导入时未予应用。若它影响数值或其有效性，请更正列和单位，或在文件中为相应的行加标记。`,
    `${row} 行目に ${text} とありますが、反映していません。値やその有効性に関わる場合は、列と単位を修正するか、ファイルの該当行にフラグを付けてください。`,
  );
  return { key: String(row), what };
}

function noteOf(line: Line, isUsed: boolean): Note {
  const text = quoted(line);
  const what: Text = isUsed
    ? t(`Units are taken from ${text}.`, `单位取自 ${text}。`, `単位は ${text} によります。`)
    : t(`Not used: ${text}.`, `未使用：${text}。`, `使用していません：${text}。`);
  return { what, runs: [[line.row, line.row]] };
}

/** A column that says the same in every row, such as 单位, speaks for the table as a line does. */
function constantColumns({ headings, columns, rowNumbers }: ExportSheet): Line[] {
  return columns.flatMap(({ names, counts, hasFigures }, at) => {
    const { role, parts } = headings[at];
    if (role !== "skip" || hasFigures || names?.length !== 2 || counts[KIND.blank] > 0) return [];
    // A state is asked about as a column.
    if (`${parts.join()}${names[1]}`.search(STATE_WORDS) >= 0) return [];
    return { text: `${parts.join(" ")}: ${names[1]}`, row: rowNumbers[0], isAbove: false };
  });
}

/** Each line above the header is used, listed or doubted. Those further down are listed already. */
export function applyLines(sheet: ExportSheet, around: readonly Line[]): ExportSheet {
  const lines = [...around, ...constantColumns(sheet)].filter(
    ({ text, isAbove }) => isAbove || !(FOOTER.test(text) && /\d| -|盖章|上报/.test(text)),
  );
  const stated = lines.flatMap(unitsIn);
  const wet = lines.find(({ text }) => WET.test(text));
  const isUtc = lines.some(({ text }) => UTC.test(text));
  const headings = sheet.headings.map((heading) =>
    isUtc && heading.role === "time"
      ? { ...heading, senses: new Set([...heading.senses, "zone" as const]) }
      : withLines(heading, stated, wet),
  );
  const used = new Set(
    sheet.headings.flatMap((heading) => statedFor(heading, stated).map(({ line }) => line)),
  );
  const isFact = ({ text }: Line): boolean =>
    Object.keys(factsIn(text)).some((key) => key !== "mentioned");
  const listed = lines.filter((line) => used.has(line) || (line.isAbove && !isFact(line)));
  const doubted = lines.filter(
    (line) => hasStrayUnit(line, stated, headings) || bearsOnFigures(line, headings),
  );
  return {
    ...sheet,
    headings,
    notes: [...listed.map((line) => noteOf(line, used.has(line))), ...sheet.notes],
    doubts: [...doubted.map(doubtOf), ...sheet.doubts],
  };
}
