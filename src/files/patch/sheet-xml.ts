import { isErrorCell } from "../../core/cells";
import {
  type CellAddress,
  type SheetArea,
  areaName,
  cellArea,
  parseReference,
} from "../../sheets/address";
import type { Stored } from "../../sheets/workbook";
import { asFileError } from "../file-error";
import { shiftFormula } from "../read-formulas";
import {
  type Attributes,
  element,
  elements,
  escape,
  escapeText,
  replaceElements,
  unescape,
} from "./xml";

export interface FileFormula {
  cell: CellAddress;
  /** As stored, without "=". A shared formula is spelled out; a data table has none. */
  text: string;
  /** The cells that hold its result. */
  area: SheetArea;
  /** An "array" has a fixed size, as entered with Ctrl+Shift+Enter; a "dynamic" one spills. */
  kind: "plain" | "array" | "dynamic";
}

interface CellXml {
  attributes: Attributes;
  inner: string;
}

interface RowXml {
  attributes: Attributes;
  cells: CellXml[];
}

/** Newer errors need a description in another part. Without it, Excel too stores #VALUE!. */
const STORABLE_ERRORS = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;
/** In cells. A year of minutes in a dozen columns is well within it. */
const LARGEST_ARRAY = 10_000_000;

/** LibreOffice takes a plain empty text for an empty cell, which formulas would count as 0. */
const EMPTY_TEXT = '<is><r><rPr><b val="0"/></rPr><t/></r></is>';

/** Row by row. */
export function cellsIn({ sheet, row, column, height, width }: SheetArea): CellAddress[][] {
  return Array.from({ length: height }, (_, down) =>
    Array.from({ length: width }, (_, across) => ({
      sheet,
      row: row + down,
      column: column + across,
    })),
  );
}

/** The cells of one sheet's part. Each keeps its style and whatever else it is not asked to change. */
export class SheetXml {
  /** As the file had them, row by row. */
  readonly formulas: FileFormula[] = [];
  private readonly rows: RowXml[] = [];
  private readonly columns: Attributes[];
  /** For the first cell of a shared formula, all that share it. */
  private readonly sharers = new Map<FileFormula, FileFormula[]>();
  private changed = false;

  constructor(
    readonly name: string,
    readonly path: string,
    xml: string,
  ) {
    this.columns = elements(xml, "col").map(({ attributes }) => attributes);
    let row = -1;
    for (const line of elements(elements(xml, "sheetData")[0]?.inner ?? "", "row")) {
      row = line.attributes.r ? this.locate(`A${line.attributes.r}`).row : row + 1;
      const { cells } = (this.rows[row] ??= { attributes: line.attributes, cells: [] });
      let column = -1;
      for (const { attributes, inner } of elements(line.inner, "c")) {
        column = attributes.r ? this.locate(attributes.r).column : column + 1;
        cells[column] = { attributes, inner };
      }
    }
    this.findFormulas();
  }

  /** Libraries such as openpyxl write a formula and leave its result to whoever opens the file. */
  hasResult({ row, column }: CellAddress): boolean {
    const { attributes, inner } = this.rows[row].cells[column];
    return /<v(\s[^>]*)?>[^<]|<is>/.test(inner) || (attributes.t === "str" && inner.includes("<v"));
  }

  /** Stores what a formula gives, in its own cell or in one that it spills into. */
  setResult({ row, column }: CellAddress, value: Stored): void {
    if (value === null && !this.rows[row]?.cells[column]) return;
    const cell = this.change(row, column);
    const [type, text] = encode(value);
    const formula = elements(cell.inner, "f")[0]?.whole ?? "";
    cell.attributes = { ...cell.attributes, t: type, vm: undefined };
    cell.inner = value === null ? formula : `${formula}<v>${text}</v>`;
  }

  /** Gives a cell another formula. `dynamicMark` is the workbook's number for spilling cells. */
  setFormula(old: FileFormula, { text, area, kind }: FileFormula, dynamicMark?: string): void {
    const cell = this.withoutFormula(old);
    const array = kind === "plain" ? {} : { t: "array", ref: areaName(area) };
    cell.inner = element("f", array, escape(text)) + cell.inner;
    if (kind === "dynamic") cell.attributes.cm ??= dynamicMark;
  }

  /** Leaves a formula's stored results as constants. */
  freeze(formula: FileFormula): void {
    this.withoutFormula(formula).attributes.cm = undefined;
    this.makeConstant(formula.area);
  }

  /** Turns stored results into the form that typed values have. */
  makeConstant(area: SheetArea): void {
    for (const { row, column } of cellsIn(area).flat()) {
      const cell = this.rows[row]?.cells[column];
      if (!cell) continue;
      cell.inner = replaceElements(cell.inner, "f", () => "");
      if (cell.attributes.t !== "str") continue;
      const text = elements(cell.inner, "v")[0]?.inner ?? "";
      cell.attributes.t = "inlineStr";
      cell.inner = text ? `<is><t xml:space="preserve">${text}</t></is>` : EMPTY_TEXT;
    }
  }

  /** The sheet's part with these cells in it. */
  writeInto(xml: string): string {
    if (!this.changed) return xml;
    let [data, width] = ["", 1];
    this.rows.forEach(({ attributes, cells }, row) => {
      let line = "";
      cells.forEach((cell, column) => {
        const r = areaName({ row, column, height: 1, width: 1 });
        line += element("c", { r, ...cell.attributes }, cell.inner);
      });
      data += element("row", { r: String(row + 1), ...attributes, spans: undefined }, line);
      width = Math.max(width, cells.length);
    });
    const ref = areaName({ row: 0, column: 0, height: this.rows.length, width });
    const sized = replaceElements(xml, "dimension", () => element("dimension", { ref }));
    return replaceElements(sized, "sheetData", () => element("sheetData", {}, data));
  }

  private locate(text: string): SheetArea {
    const area = parseReference(text, this.name);
    if (area && area.height * area.width <= LARGEST_ARRAY) return area;
    throw asFileError(new Error(`"${text}" is no place in ${this.path}`));
  }

  private findFormulas(): void {
    const firsts = new Map<string | undefined, FileFormula>();
    this.rows.forEach(({ cells }, row) =>
      cells.forEach(({ attributes: { cm }, inner }, column) => {
        const found = inner && elements(inner, "f").at(0);
        if (!found) return;
        const { t: type, ref, si } = found.attributes;
        const cell = { sheet: this.name, row, column };
        const formula: FileFormula = {
          cell,
          text: unescape(found.inner).replace(/^=/, ""),
          area: cellArea(cell),
          kind: "plain",
        };
        if (type === "array" || type === "dataTable") {
          formula.kind = cm ? "dynamic" : "array";
          if (ref) formula.area = { ...this.locate(ref), row, column };
        } else if (type === "shared" && formula.text) {
          firsts.set(si, formula);
          this.sharers.set(formula, []);
        } else if (type === "shared") {
          const first = firsts.get(si);
          if (!first) throw asFileError(new Error(`${this.path} lacks shared formula ${si}`));
          formula.text = shiftFormula(first.text, row - first.cell.row, column - first.cell.column);
          this.sharers.get(first)?.push(formula);
        }
        // The other cells of a volatile array hold an empty formula.
        if (formula.text || type === "dataTable") this.formulas.push(formula);
      }),
    );
  }

  private withoutFormula(formula: FileFormula): CellXml {
    const sharers = this.sharers.get(formula) ?? [];
    this.sharers.delete(formula);
    for (const sharer of sharers) {
      const cell = this.change(sharer.cell.row, sharer.cell.column);
      cell.inner = replaceElements(cell.inner, "f", ({ attributes }) =>
        attributes.t === "shared" ? element("f", {}, escape(sharer.text)) : undefined,
      );
    }
    const cell = this.change(formula.cell.row, formula.cell.column);
    cell.inner = replaceElements(cell.inner, "f", () => "");
    return cell;
  }

  /** A cell that the file does not list looks like its row, or else its column. */
  private change(row: number, column: number): CellXml {
    this.changed = true;
    const { attributes, cells } = (this.rows[row] ??= { attributes: {}, cells: [] });
    const holds = ({ min, max }: Attributes): boolean =>
      Number(min) <= column + 1 && column + 1 <= Number(max);
    return (cells[column] ??= {
      attributes: { s: attributes.s ?? this.columns.find(holds)?.style },
      inner: "",
    });
  }
}

function encode(value: Stored): [type: string | undefined, text: string] {
  if (isErrorCell(value)) return ["e", STORABLE_ERRORS.test(value.error) ? value.error : "#VALUE!"];
  if (typeof value === "string") return ["str", escapeText(value)];
  if (typeof value === "boolean") return ["b", value ? "1" : "0"];
  return value === null || Number.isFinite(value) ? [undefined, String(value)] : ["e", "#NUM!"];
}
