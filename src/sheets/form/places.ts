import type { SheetArea } from "../address";
import type { Field, Label, TableBlock } from "./blocks";

export interface PlacedField {
  area: SheetArea;
  field: Field;
}

export interface PlacedTable {
  /** Its rows, without header and total. */
  body: SheetArea;
  /** As declared, with the columns that the builder adds. */
  block: TableBlock & { label: Label };
  /** Row keys, "total" among them, and their offsets from the body's first row. */
  keys: ReadonlyMap<string, number>;
  /** How many rows the header has. */
  depth: number;
}

export const ID = /^(\w+)(?:\.(\w+)(?:\.\.(\w+))?(?::(\w+))?)?$/;

/** Where the fields and tables of a form lie, by id, in the order of its sheets. */
export class Places {
  readonly fields = new Map<string, PlacedField>();
  readonly tables = new Map<string, PlacedTable>();
  /** The builder's own, such as "fuels!lines". */
  private readonly others = new Map<string, SheetArea>();

  addField(id: string, field: PlacedField): void {
    this.claim(id);
    this.fields.set(id, field);
  }

  addTable(id: string, table: PlacedTable): void {
    this.claim(id);
    this.tables.set(id, table);
  }

  addArea(id: `${string}!${string}`, area: SheetArea): void {
    this.others.set(id, area);
  }

  has(id: string): boolean {
    return this.fields.has(id) || this.tables.has(id) || this.others.has(id);
  }

  table(id: string): PlacedTable {
    const table = this.tables.get(id);
    if (!table) throw new Error(`The form has no field or table "${id}"`);
    return table;
  }

  /** "year", "fuels", "fuels.amount", "fuels.amount..ncv"; rows with ":2" (from 1), ":key" or ":a..b". */
  area(id: string): SheetArea {
    const single = this.fields.get(id)?.area ?? this.others.get(id);
    if (single) return single;
    const [, cells, top, bottom] = /^(.+):(\w+)\.\.(\w+)$/.exec(id) ?? [];
    if (cells) {
      const [upper, lower] = [top, bottom].map((key) => this.area(`${cells}:${key}`));
      return { ...upper, height: lower.row - upper.row + 1 };
    }
    const [, tableId = id, first, last = first, row] = ID.exec(id) ?? [];
    const { body, block, keys } = this.table(tableId);
    if (!first) return body;
    const [from, to] = [first, last].map((column) => Object.keys(block.columns).indexOf(column));
    const offset = row ? (keys.get(row) ?? Number(row) - 1) : 0;
    const inside = keys.has(row) || (offset >= 0 && offset < body.height);
    if (from < 0 || to < from || !inside) throw new Error(`The form has no cells "${id}"`);
    return {
      sheet: body.sheet,
      row: body.row + offset,
      column: body.column + from,
      height: row ? 1 : body.height,
      width: to - from + 1,
    };
  }

  private claim(id: string): void {
    if (this.has(id)) throw new Error(`The form uses the id "${id}" twice`);
  }
}
