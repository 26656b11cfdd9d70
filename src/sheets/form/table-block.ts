import type { Value } from "../../core/cells";
import { t } from "../../core/text";
import type { Area } from "../address";
import type { CellSpec, Column, FixedRow, Label, TableBlock } from "./blocks";
import { linesHeight } from "./fit";
import { LOOK, holdsWords, lookOf } from "./look";
import { type Page, plain } from "./page";

const TOTAL = t("Total", "合计", "合計");

type InputRow = Readonly<Record<string, Value | undefined>>;

export function columnWidth(column: Column): number {
  if (column.width) return column.width;
  const isFixed = !column.input && !isComputed(column);
  return column.input === "time" ? 18 : isFixed || holdsWords(column) ? 22 : 14;
}

function isComputed({ formula, spill, spilled }: Column | (CellSpec & Partial<Column>)): boolean {
  return formula !== undefined || spill !== undefined || spilled === true;
}

export function placeTable(page: Page, block: TableBlock): void {
  const { table, columns, rows, extraRows = 0, freeze } = block;
  const fixed = typeof rows === "number" ? [] : rows;
  const keys = new Map(fixed.flatMap(({ key }, at) => (key ? [[key, at] as const] : [])));
  const given = inputRows(page, block, keys, fixed.length);
  // A range grows only when a row is inserted between two of its own.
  const count = typeof rows === "number" ? Math.max(rows, 2) : rows.length + extraRows;
  const specs = Object.values(columns);

  const top = page.row;
  placeHeader(page, specs);
  const body = page.area(0, specs.length, Math.max(count, given.length));
  if (freeze !== undefined) {
    page.sheet.frozen = { rows: body.row, columns: freeze };
    page.sheet.print.titleRows = { row: top, height: body.row - top };
  }
  Object.keys(columns).forEach((id, at) => {
    placeColumn(page, block, id, { ...body, column: at, width: 1 }, given);
  });
  page.row += body.height;
  if (specs.some(({ total }) => total)) {
    keys.set("total", body.height);
    placeTotals(page, block);
  }
  const starters = Object.keys(columns).filter((id) => {
    const cells = [columns[id], ...fixed.map(({ cells }) => cells[id] ?? columns[id])];
    return cells.every(isEmptyInput);
  });
  page.draft.places.addTable(table, { body, columns, starters, keys });
  const hasFormulas = specs.some(isComputed) || fixed.length > 0 || keys.has("total");
  if (hasFormulas) page.shadeWarnings({ ...body, height: page.row - body.row });
}

/** The given inputs by row. One with a `key` goes to that printed row, the others follow on. */
function inputRows(
  page: Page,
  { table, columns }: TableBlock,
  keys: ReadonlyMap<string, number>,
  printed: number,
): (InputRow | undefined)[] {
  const given = page.draft.inputs[table] ?? [];
  if (typeof given !== "object") throw new Error(`The inputs of "${table}" must be rows`);
  const rows: (InputRow | undefined)[] = [];
  let next = given.some(({ key }) => key !== undefined) ? printed : 0;
  for (const row of given) {
    const at = row.key === undefined ? next++ : keys.get(String(row.key));
    if (at === undefined) throw new Error(`"${table}" has no row "${row.key}"`);
    const stray = Object.keys(row).find((id) => id !== "key" && !(id in columns));
    if (stray) throw new Error(`"${table}" has no column "${stray}"`);
    rows[at] = row;
  }
  return rows;
}

function placeHeader(page: Page, specs: readonly Column[]): void {
  const { wording } = page.draft;
  const groups = specs.map(({ group }) => (group ? wording.show(group) : ""));
  const depth = groups.some(Boolean) ? 2 : 1;
  specs.forEach(({ label, unit }, at) => {
    const text = wording.show(label) + (unit ? `\n(${unit})` : "");
    if (!groups[at]) return page.putWords(page.area(at, 1, depth), text, LOOK.header);
    page.putWords({ ...page.area(at), row: page.row + 1 }, text, LOOK.header);
    if (groups[at - 1] === groups[at]) return;
    const end = groups.findIndex((group, other) => other > at && group !== groups[at]);
    page.putWords(page.area(at, (end < 0 ? specs.length : end) - at), groups[at], LOOK.header);
  });
  page.row += depth;
}

function isLabel(cell: FixedRow["cells"][string]): cell is Label {
  return typeof cell === "string" || Array.isArray(cell);
}

function isEmptyInput(cell: FixedRow["cells"][string]): boolean {
  if (isLabel(cell) || typeof cell === "number") return false;
  return cell.input !== undefined && cell.initial === undefined;
}

function placeColumn(
  page: Page,
  { table, columns, rows }: TableBlock,
  id: string,
  area: Area,
  given: readonly (InputRow | undefined)[],
): void {
  const column = columns[id];
  const { wording, headlines } = page.draft;
  page.style(area, lookOf(column, isComputed(column)));
  if (column.spill) page.putFormula(area.row, area.column, column.spill);
  if (column.shade) shade(page, table, area, column.shade);
  // The first row of the current run of cells that share the column's validation.
  let run = 0;
  const endRun = (end: number): void => {
    if (end > run) page.validate({ ...area, row: area.row + run, height: end - run }, column);
    run = end + 1;
  };

  for (let at = 0; at < area.height; at++) {
    const cell = { ...area, row: area.row + at, height: 1 };
    const fixed = typeof rows === "number" ? undefined : rows.at(at);
    const own = fixed?.cells[id];
    let spec: CellSpec = column;
    if (column.lines) page.raise(cell.row, linesHeight(column.lines));
    if (own !== undefined) {
      endRun(at);
      const printed = isLabel(own) || typeof own === "number";
      spec = printed ? {} : { format: column.format, ...own };
      page.style(cell, { fill: "#FFFFFF", color: "#000000", ...lookOf(spec, isComputed(spec)) });
      page.validate(cell, spec);
      if (typeof own === "number") page.put(cell.row, cell.column, own);
      else if (printed) page.putWords(cell, wording.show(own), {});
      if (spec.headline) headlines.push(`${table}.${id}:${fixed?.key ?? at + 1}`);
    }
    if (fixed?.strong && !spec.input) page.style(cell, LOOK.total);
    if (spec.formula) page.putFormula(cell.row, cell.column, spec.formula, table);
    if (spec.input) page.putInput(cell, spec, given[at]?.[id]);
    else if (given[at]?.[id] !== undefined) throw new Error(`${table}.${id} is not an input`);
  }
  endRun(area.height);
}

function shade(page: Page, table: string, area: Area, rule: NonNullable<Column["shade"]>): void {
  const { pending, references } = page.draft;
  pending.push(() => {
    const formula = references.resolve(rule.when, { sheet: page.sheet.name, table, row: area.row });
    page.sheet.conditionalFormats.push({ area: plain(area), formula, style: rule.style });
  });
}

function placeTotals(page: Page, { table, columns }: TableBlock): void {
  const { wording, headlines } = page.draft;
  Object.entries(columns).forEach(([id, { total, format, words, headline }], at) => {
    const look = { ...lookOf({ format, words }, true), ...LOOK.total };
    if (at === 0 && !total) {
      return page.putWords(page.area(0), wording.show(wording.label(TOTAL), " "), LOOK.total);
    }
    page.style(page.area(at), look);
    if (total) page.putFormula(page.row, at, total);
    if (total && headline) headlines.push(`${table}.${id}:total`);
  });
  page.row++;
}
