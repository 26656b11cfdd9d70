import { sum } from "../../core/sum";
import type { SheetArea } from "../address";
import type { Sheet } from "../model";
import type { Block, ChartBlock, Field, FormSheet } from "./blocks";
import { linesHeight } from "./fit";
import { LOOK, SERIES_COLORS, holdsWords, lookOf } from "./look";
import { type Draft, Page, plain } from "./page";
import { columnWidth, placeTable } from "./table-block";

/** Label, value and note, on a sheet that has no table. */
const FIELD_WIDTHS = [44, 30, 34];
/** The least widths of a field's parts beside a table, whose columns they merge. */
const LABEL_WIDTH = 34;
const FIGURE_WIDTH = 14;
const WORDS_WIDTH = 40;
const NOTE_WIDTH = 14;
/** Running text is not spread wider than a screen. */
const READING_WIDTH = 120;
const LEAST_SHEET_WIDTH = 84;
const CHART_ROWS = 20;

export function layOut(form: FormSheet, name: string, draft: Draft): Sheet {
  const page = new Page(name, widthsOf(form.blocks), draft);
  placeText(page, draft.wording.show(form.title), "title");
  form.blocks.forEach((block, at) => {
    const before: Block | undefined = form.blocks[at - 1];
    const follows = !before || "heading" in before || "note" in before || "note" in block;
    if (!follows || (before && "heading" in block)) page.row++;
    place(page, block);
  });
  page.sheet.size.height = page.row;
  return page.sheet;
}

function widthsOf(blocks: readonly Block[]): number[] {
  const widths: number[] = [];
  for (const block of blocks) {
    if (!("table" in block)) continue;
    Object.values(block.columns).forEach((column, at) => {
      widths[at] = Math.max(widths[at] ?? 0, columnWidth(column));
    });
  }
  if (widths.length === 0) return [...FIELD_WIDTHS];
  const value = span(widths, 0, LABEL_WIDTH);
  const needs = blocks.some((block) => "fields" in block) ? value + 2 : 0;
  while (widths.length < needs || sum(widths) < LEAST_SHEET_WIDTH) widths.push(NOTE_WIDTH);
  return widths;
}

/** How many columns from `first` it takes to reach a width; at least one. */
function span(widths: readonly number[], first: number, width: number): number {
  let count = 1;
  while (first + count < widths.length && sum(widths.slice(first, first + count)) < width) count++;
  return count;
}

function place(page: Page, block: Block): void {
  const { wording } = page.draft;
  if ("heading" in block) placeText(page, wording.show(block.heading, "  "), "heading");
  else if ("note" in block) placeText(page, wording.show(block.note), "note");
  else if ("fields" in block && block.across) placeAcross(page, block.fields, block.across);
  else if ("fields" in block) placeFields(page, block.fields);
  else if ("table" in block) placeTable(page, block);
  else placeChart(page, block);
}

function placeText(page: Page, text: string, look: "title" | "heading" | "note"): void {
  page.putWords(page.area(0, span(page.widths, 0, READING_WIDTH)), text, LOOK[look]);
  page.row++;
}

function placeFields(page: Page, fields: Readonly<Record<string, Field>>): void {
  const { widths, draft } = page;
  const first = Math.min(span(widths, 0, LABEL_WIDTH), widths.length - 2);
  const end = Math.max(span(widths, 0, READING_WIDTH), first + 2);
  const all = page.area(first, 1, Object.keys(fields).length);
  // One width for the block's values, so that their edges line up.
  const width = Object.values(fields).some(holdsWords) ? WORDS_WIDTH : FIGURE_WIDTH;
  const usual = Math.min(span(widths, first, Math.min(width, FIELD_WIDTHS[1])), end - first - 1);

  for (const [id, field] of Object.entries(fields)) {
    const { label, unit, note, lines } = field;
    const remark = [unit, note && draft.wording.show(note)].filter(Boolean).join("  ");
    const value = page.area(first, lines && !remark ? end - first : usual);
    page.putWords(page.area(0, first), draft.wording.show(label), LOOK.label);
    const after = first + value.width;
    if (remark) page.putWords(page.area(after, end - after), remark, LOOK.note);
    placeValue(page, id, field, value);
    page.row++;
  }
  if (Object.values(fields).some(({ formula }) => formula)) page.shadeWarnings(all);
}

/** The columns at which `count` pairs of label and value begin, and then the sheet's end. */
function edgesOf(widths: readonly number[], count: number): number[] {
  const pair = sum(widths) / count;
  const edges = [0];
  for (let part = 1; part < 2 * count; part++) {
    const wanted = Math.floor(part / 2) * pair + (part % 2) * Math.min(LABEL_WIDTH, pair * 0.4);
    const nearest = widths.findIndex((width, at) => sum(widths.slice(0, at)) + width / 2 > wanted);
    edges.push(Math.min(Math.max(nearest, edges[part - 1] + 1), widths.length - 2 * count + part));
  }
  return [...edges, widths.length];
}

function placeAcross(page: Page, fields: Readonly<Record<string, Field>>, across: number): void {
  const count = Math.min(across, Math.floor(page.widths.length / 2));
  const edges = edgesOf(page.widths, count);
  const part = (at: number): SheetArea => page.area(edges[at], edges[at + 1] - edges[at]);
  Object.entries(fields).forEach(([id, field], at) => {
    if (at > 0 && at % count === 0) page.row++;
    const [label, value] = [part(2 * (at % count)), part(2 * (at % count) + 1)];
    const unit = field.unit ? ` (${field.unit})` : "";
    page.putWords(label, page.draft.wording.show(field.label) + unit, LOOK.label);
    placeValue(page, id, field, value);
    if (field.formula) page.shadeWarnings({ ...value, width: 1 });
  });
  page.row++;
}

function placeValue(page: Page, id: string, field: Field, value: SheetArea): void {
  const { draft } = page;
  const { lines, formula, input } = field;
  const first = value.column;
  page.box(value, lookOf(field, formula !== undefined));
  if (lines) page.raise(page.row, linesHeight(lines));

  const given = draft.inputs[id];
  if (typeof given === "object" || (!input && given !== undefined)) {
    throw new Error(`The field "${id}" does not take this input`);
  }
  if (formula) page.putFormula(page.row, first, formula);
  else page.putInput(value, field, given);
  page.validate(page.area(first), field);
  draft.places.addField(id, page.area(first), input !== undefined);
  if (field.headline) draft.headlines.push(id);
}

function placeChart(page: Page, { chart, type, xTitle, yTitle, series }: ChartBlock): void {
  const { wording, places, pending } = page.draft;
  const area = plain(page.area(0, span(page.widths, 0, LEAST_SHEET_WIDTH), CHART_ROWS));
  page.row += CHART_ROWS;
  pending.push(() =>
    page.sheet.charts.push({
      type,
      area,
      title: wording.show(chart, " "),
      xTitle: xTitle && wording.show(xTitle, " "),
      yTitle: yTitle && wording.show(yTitle, " "),
      series: series.map(({ name, x, y, mark, color }, at) => ({
        name: wording.show(name, " "),
        x: places.area(x),
        y: places.area(y),
        mark,
        color: color ?? SERIES_COLORS[at % SERIES_COLORS.length],
      })),
    }),
  );
}
