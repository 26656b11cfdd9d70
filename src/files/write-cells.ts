/** A sheet's cells as XML, row by row. hucre would hold several objects for each of them at once. */
import { isErrorCell } from "../core/cells";
import { type Area, type SheetArea, areaName, columnName } from "../sheets/address";
import { type Content, type Sheet, type Style, isFormula } from "../sheets/model";
import type { Cells, Stored } from "../sheets/workbook";
import { mayHoldArrays, toStored } from "./stored-formula";
import { element, escapeText } from "./xlsx/xml";

/** What an engine calculated for a book. */
export interface Calculated {
  /** The used area of each sheet. */
  cells: readonly Pick<Cells, "area" | "values">[];
  /** The area of each spilled result. */
  spills: readonly SheetArea[];
}

/** The texts of a workbook, each stored once. */
export class SharedTexts {
  private readonly numbers = new Map<string, number>();

  numberOf(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) this.numbers.set(text, (number = this.numbers.size));
    return number;
  }

  /** The workbook's part for them, with these in it. */
  writeInto(xml: string): string {
    const count = `ount="${this.numbers.size}"`;
    const items = Array.from(this.numbers.keys(), (text) => `<si>${textElement(text)}</si>`);
    return xml.replace(/ount="\d+"/g, count).replace(/<si>.*<\/si>/, () => items.join(""));
  }
}

export class SheetCells {
  /** Each look that a cell has, in the order of first use. */
  readonly styles: Style[];
  private readonly looks: (Style | undefined)[][];
  private readonly spills: Area[];
  private readonly used?: Calculated["cells"][number];

  constructor(
    private readonly sheet: Sheet,
    calculated: Calculated,
  ) {
    this.looks = looksOf(sheet);
    const styles = new Set<Style>();
    this.looks.forEach((line) => line.forEach((style) => style && styles.add(style)));
    this.styles = [...styles];
    this.spills = calculated.spills.filter((spill) => spill.sheet === sheet.name);
    this.used = calculated.cells.find(({ area }) => area.sheet === sheet.name);
  }

  get holdsArrays(): boolean {
    const isArray = (content: Content): boolean =>
      isFormula(content) && mayHoldArrays(content.formula);
    return this.spills.length > 0 || this.sheet.rows.some((line) => line.some(isArray));
  }

  /** From A1 to its last cell. */
  get extent(): Area {
    const extent = { row: 0, column: 0, height: 1, width: this.sheet.columnWidths?.length || 1 };
    function reach(height: number, width: number): void {
      if (width === 0) return;
      extent.height = Math.max(extent.height, height);
      extent.width = Math.max(extent.width, width);
    }
    this.looks.forEach((line, row) => reach(row + 1, line.length));
    this.sheet.rows.forEach((line, row) => {
      let width = line.length;
      while (width > 0 && (line[width - 1] ?? null) === null) width--;
      reach(row + 1, width);
    });
    for (const { row, column, height, width } of this.spills) reach(row + height, column + width);
    return extent;
  }

  /** `marks` has the attribute for each of `styles`. */
  *rows(marks: ReadonlyMap<Style | undefined, string>, texts: SharedTexts): Generator<string> {
    const { sheet, used } = this;
    const { height, width } = this.extent;
    const letters = Array.from({ length: width }, (_, column) => columnName(column));
    const coming = [...this.spills].sort((a, b) => b.row - a.row);
    // For each column, the last spill that has begun in it.
    const spills: (Area | undefined)[] = new Array(width);
    for (let row = 0, spilledTo = 0; row < height; row++) {
      while (coming.at(-1)?.row === row) {
        const spill = coming.pop() as Area;
        spills.fill(spill, spill.column, spill.column + spill.width);
        spilledTo = Math.max(spilledTo, row + spill.height);
      }
      const [contents = [], looks = []] = [sheet.rows[row], this.looks[row]];
      const results = used?.values[row - used.area.row] ?? [];
      const end = row < spilledTo ? width : Math.max(contents.length, looks.length);
      let cells = "";
      for (let column = 0; column < end; column++) {
        const spill = spills[column];
        const isSpilled = spill !== undefined && row < spill.row + spill.height;
        const [content, mark] = [contents[column] ?? null, marks.get(looks[column]) ?? ""];
        if (content === null && !isSpilled && !mark) continue;
        const start = `<c r="${letters[column]}${row + 1}"${mark}`;
        const result = results[column - (used?.area.column ?? 0)] ?? "";
        if (isFormula(content)) {
          const own = spill?.row === row && spill.column === column ? spill : undefined;
          const area = own ?? (mayHoldArrays(content.formula) && { row, column, ...ONE_CELL });
          cells += start + formulaCell(content.formula, result, area);
        } else cells += start + constantCell(content ?? (isSpilled ? result : null), texts);
      }
      const ht = sheet.rowHeights?.[row]?.toString();
      if (cells || ht)
        yield element("row", { r: `${row + 1}`, ht, customHeight: ht && "1" }, cells);
    }
  }
}

const ONE_CELL = { height: 1, width: 1 };

/** Each styled cell's style, by row and column. Cells that look alike share one object. */
function looksOf({ styles = [] }: Sheet): (Style | undefined)[][] {
  const grid: Style[][] = [];
  const known = new Map<string, Style>();
  function blend(under: Style | undefined, over: Style): Style {
    const style = { ...under, ...over };
    const key = JSON.stringify(style);
    if (!known.has(key)) known.set(key, style);
    return known.get(key) ?? style;
  }
  for (const { area, style } of styles) {
    const blends = new Map<Style | undefined, Style>();
    for (let row = area.row; row < area.row + area.height; row++) {
      const line = (grid[row] ??= []);
      for (let column = area.column; column < area.column + area.width; column++) {
        const under = line[column];
        if (!blends.has(under)) blends.set(under, blend(under, style));
        line[column] = blends.get(under) as Style;
      }
    }
  }
  return grid;
}

/** These two give what follows a cell's place and style. An array is stored as a dynamic one. */
function formulaCell(formula: string, result: NonNullable<Stored>, array: Area | false): string {
  const kind = array ? { t: "array", ref: areaName(array) } : {};
  const stored = element("f", kind, escapeText(toStored(formula)));
  return (array ? ' cm="1"' : "") + valueCell(result, stored);
}

function constantCell(value: Stored, texts: SharedTexts): string {
  if (value === null || (typeof value === "number" && !Number.isFinite(value))) return "/>";
  return typeof value === "string"
    ? ` t="s"><v>${texts.numberOf(value)}</v></c>`
    : valueCell(value);
}

function valueCell(value: NonNullable<Stored>, formula = ""): string {
  if (typeof value === "number") return `>${formula}<v>${value}</v></c>`;
  if (typeof value === "boolean") return ` t="b">${formula}<v>${Number(value)}</v></c>`;
  if (isErrorCell(value)) return ` t="e">${formula}<v>${value.error}</v></c>`;
  return ` t="str">${formula}${element("v", {}, escapeText(value))}</c>`;
}

function textElement(text: string): string {
  const space = /^ | $|[\n\t]/.test(text) ? "preserve" : undefined;
  return element("t", { "xml:space": space }, escapeText(text));
}
