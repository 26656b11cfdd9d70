import type { Value } from "../../core/cells";
import { sum } from "../../core/sum";
import { SECONDS_PER_DAY, parseTime } from "../../core/time";
import { type Area, type SheetArea, areaName } from "../address";
import type { Content, Sheet, Style } from "../model";
import type { Inputs } from "../template";
import type { CellSpec } from "./blocks";
import { linesHeight, pagesFor, textHeight } from "./fit";
import { FONT_SIZE, WARNING_LOOK, holdsWords } from "./look";
import type { Places } from "./places";
import type { References } from "./references";
import { ruleFor } from "./validation";
import { WARNING, type Wording } from "./wording";

/** What the sheets of one copy of a form share. */
export interface Draft {
  wording: Wording;
  inputs: Inputs;
  places: Places;
  references: References;
  /** Work that waits until every block has its place. */
  pending: (() => void)[];
  /** The ids of headline figures. */
  headlines: string[];
  listed: (list: readonly Value[] | { from: string }) => SheetArea;
}

/** One sheet while it is laid out, from the top down. */
export class Page {
  readonly sheet: Required<Omit<Sheet, "frozen">> & Sheet;
  /** The next free row. */
  row = 0;

  constructor(
    name: string,
    readonly widths: number[],
    readonly draft: Draft,
  ) {
    this.sheet = {
      name,
      rows: [],
      size: { height: 0, width: widths.length },
      columnWidths: widths,
      rowHeights: {},
      styles: [],
      merges: [],
      hideGridlines: true,
      validations: [],
      conditionalFormats: [],
      charts: [],
      print: pagesFor(widths),
    };
  }

  /** Cells from the next free row down. */
  area(column: number, width = 1, height = 1): SheetArea {
    return { sheet: this.sheet.name, row: this.row, column, height, width };
  }

  put(row: number, column: number, content: Content): void {
    const { rows } = this.sheet;
    while (rows.length <= row) rows.push([]);
    while (rows[row].length < column) rows[row].push(null);
    rows[row][column] = content;
  }

  putFormula(row: number, column: number, formula: string, table?: string): void {
    const { pending, references } = this.draft;
    const site = { sheet: this.sheet.name, table, row };
    pending.push(() => this.put(row, column, { formula: references.resolve(formula, site) }));
  }

  /** Fills an input cell. A date may be given as text. */
  putInput(area: Area, spec: CellSpec, given: Value | undefined): void {
    const value = given ?? spec.initial;
    if (value === undefined || value === "") return;
    const isTime = typeof value === "string" && (spec.input === "date" || spec.input === "time");
    const moment = isTime ? parseTime(value) : undefined;
    this.put(area.row, area.column, moment ? moment.seconds / SECONDS_PER_DAY : value);
    if (typeof value === "string" && holdsWords(spec)) this.fit(area, value);
  }

  /** Words in one cell, merged if the area is larger, with the row made high enough. */
  putWords(area: Area, text: string, style: Style): void {
    if (text) this.put(area.row, area.column, text);
    this.box(area, style);
    this.fit(area, text, style);
  }

  box(area: Area, style: Style): void {
    this.style(area, style);
    if (area.width * area.height > 1) this.sheet.merges.push(plain(area));
  }

  style(area: Area, style: Style): void {
    const set = Object.entries(style).filter(([, value]) => value !== undefined);
    const whole = { fontSize: FONT_SIZE, ...Object.fromEntries(set) };
    this.sheet.styles.push({ area: plain(area), style: whole });
  }

  fit({ row, column, width, height }: Area, text: string, { bold, fontSize }: Style = {}): void {
    const room = sum(this.widths.slice(column, column + width)) / (bold ? 1.08 : 1);
    const above = (height - 1) * linesHeight(1);
    this.raise(row + height - 1, textHeight(text, room, fontSize) - above);
  }

  /** Rows of one line keep the host's own height, so that long tables need no setting per row. */
  raise(row: number, height: number): void {
    const { rowHeights } = this.sheet;
    if (height > (rowHeights[row] ?? linesHeight(1))) rowHeights[row] = height;
  }

  validate(area: Area, spec: CellSpec): void {
    const { pending, listed, wording } = this.draft;
    pending.push(() => {
      const found = ruleFor(spec, listed);
      if (!found) return;
      const message = wording.show(wording.label(found.message), " ");
      this.sheet.validations.push({ area: plain(area), rule: found.rule, message });
    });
  }

  shadeWarnings(area: Area): void {
    const formula = `=LEFT(${areaName({ ...area, height: 1, width: 1 })},1)="${WARNING}"`;
    this.sheet.conditionalFormats.push({ area: plain(area), formula, style: WARNING_LOOK });
  }
}

/** Without the sheet's name. */
export function plain({ row, column, height, width }: Area): Area {
  return { row, column, height, width };
}
