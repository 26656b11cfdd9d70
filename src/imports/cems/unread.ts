/** Lists each column that is not used, and asks about whatever unread could change a total. */
import { type Text, showCell, t } from "../../core";
import { isPlaceholder } from "../../standards/hj/series/flags";
import { type Context, aboutColumn, headerOf } from "./context";
import { classOfCell } from "./flag-words";
import { choicesOf, isOpen } from "../interview";
import { STATE_WORDS } from "./lines";
import { type Quantity, type Role, isQuantity } from "./quantities";
import type { Reading } from "./readings";
import type { Records } from "./records";
import { columnsWith } from "./roles";
import { unitsOf } from "./units";

interface Use {
  roles: readonly Role[];
  chosen: ReadonlyMap<Quantity, number>;
  readings: ReadonlyMap<Quantity, Reading>;
}

/** More different figures than this are a measurement, not a code. */
const MOST_CODES = 4;
/** Longer text is a note at the side. */
const LONGEST_LABEL = 12;
const EXAMPLES = 3;
/** Headers of what changes from row to row without bearing on a figure. */
const HARMLESS =
  /班|星期|周几|人员?$|[作核录护]员|签字|超标|达标|(上传|接收|入库|更新|创建|审核|结束|截止)(时间|日期)|^(id|no\.?|#|编号|行号|年份?|月份?|日|季度)$|operator|shift|weekday|exceed/i;
/** Headers of what may, even if it holds figures. */
const TELLING =
  /是否|有效|无效|状[态况]|标[记识志]|质[量控]|停[运炉产机]|(运行|生产)(时[间长]|分钟|小时|情况)|故障|校准|维护|valid|status|state|quality|flag|mode|(run|op(erating)?)[ _.]*(time|hours|min)/i;
const SCALES = /倍率|修正系数|multiplier/i;

const UNUSED = t("not used.", "未使用。", "使用していません。");
const NO_FIGURES = t(
  "not used, as it has no figures.",
  "没有数值，未使用。",
  "数値がないため使用していません。",
);
export const GO_ON = choicesOf({
  yes: t("Go on without it", "忽略并继续", "無視して続ける"),
});

function mayMatter(examples: readonly string[]): Text {
  const came = examples.slice(0, EXAMPLES).map(showCell).join(", ");
  return t(
    `it has ${came}, which may bear on the figures or on which rows are valid. What does it hold?`,
    `含有 ${came}，可能影响数值或各行是否有效。该列是什么？`,
    `${came} があり、値や行の有効性に関わる可能性があります。この列の内容は何ですか。`,
  );
}

/** A column's different cells among the records, and whether they differ within a stack. */
function cellsIn(
  { sheet }: Context,
  { starts, stackOf }: Records,
  at: number,
): { cells: string[]; varies: boolean } {
  const column = sheet.columns[at];
  const [cells, firsts]: [Set<string>, string[]] = [new Set(), []];
  let varies = false;
  for (let row = 0; row < starts.length && cells.size <= 2000; row++) {
    if (Number.isNaN(starts[row])) continue;
    const cell = column.textAt(row);
    cells.add(cell);
    varies ||= (firsts[stackOf[row]] ??= cell) !== cell;
  }
  return { cells: [...cells].filter((cell) => !isPlaceholder(cell)), varies };
}

function namesState(cell: string): boolean {
  return cell.search(STATE_WORDS) >= 0 || (classOfCell(cell, []) ?? "valid") !== "valid";
}

/** The cells that make an unused column doubtful; none if it is harmless. */
function doubtfulCells(context: Context, records: Records, at: number, use: Use): string[] {
  const { sheet } = context;
  const [{ senses, unit = "", role, doubted }, column] = [sheet.headings[at], sheet.columns[at]];
  const header = headerOf(sheet, at);
  const isSpareReading = isQuantity(role) && !doubted && column.hasFigures;
  if (column.isEmpty || senses.has("otherGas") || isSpareReading) return [];
  const { cells, varies } = cellsIn(context, records, at);
  const states = cells.filter(namesState);
  // Without a header, anything but a state is a note at the side.
  if (header === "") return states.filter((cell) => cell.length <= LONGEST_LABEL);
  if (states.some((cell) => cell.length > 2 || /[^a-z]/i.test(cell)) && !/名称|单位/.test(header))
    return states;
  if (HARMLESS.test(header)) return [];
  const isTelling = TELLING.test(header);
  if (states.length > 0 && isTelling) return states;
  const lacksFlow = !use.chosen.has("flow") && !use.chosen.has("velocity");
  if (lacksFlow && unitsOf("flow").includes(unit)) return cells;
  if (SCALES.test(header) && cells.some((cell) => Number(cell) !== 1)) return cells;
  if (!varies || column.hasTimes) return [];
  if (isTelling || role === "stack") return cells;
  const isMeasured = senses.has("other") || senses.has("amount") || (unit !== "" && unit !== "?");
  if (column.hasFigures && isMeasured) return [];
  const isCodes = cells.length <= MOST_CODES && cells.every((cell) => /^-?\d+$/.test(cell));
  const isWords =
    column.names &&
    cells.some((cell) => cell.length <= LONGEST_LABEL && !/^[-+\d.,%e ]+$/i.test(cell));
  // What differs in every row is a record's own number.
  return cells.length < column.length && (isCodes || isWords) ? cells : [];
}

export function accountForUnread(context: Context, records: Records, use: Use): void {
  const { sheet, notes, interview } = context;
  const { roles, chosen, readings } = use;
  for (const { key, what } of sheet.doubts) interview.choose(`ignore:${key}`, what, GO_ON);
  const isUsed = (role: Role, at: number): boolean => {
    if (isQuantity(role)) return readings.get(role)?.column === at;
    if (role === "skip") return false;
    return !/^(time|date|stack)$/.test(role) || columnsWith(context, roles, role)[0] === at;
  };
  roles.forEach((role, at) => {
    const id = `column:${sheet.letters[at]}`;
    const { hasFigures, isEmpty } = sheet.columns[at];
    const question = interview.questions.find((each) => each.id === id);
    if (isUsed(role, at) || !question) return;
    const isWaiting = isQuantity(role) && chosen.get(role) === at && hasFigures;
    if (isWaiting && interview.questions.some(isOpen)) return;
    const cells = question.needed ? [] : doubtfulCells(context, records, at, use);
    if (cells.length > 0) interview.reopen(id, aboutColumn(sheet, at, mayMatter(cells)));
    const lacksFigures =
      isWaiting || isEmpty || (isQuantity(sheet.headings[at].role) && !hasFigures);
    notes.add(aboutColumn(sheet, at, lacksFigures ? NO_FIGURES : UNUSED));
  });
}
