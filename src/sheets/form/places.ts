import type { SheetArea } from "../address";
import type { Column } from "./blocks";

export interface PlacedTable {
  /** Its rows, without header and total. */
  body: SheetArea;
  columns: Readonly<Record<string, Column>>;
  /** The input columns that are empty in the empty form: typing in one starts its row. */
  starters: readonly string[];
  /** Row keys, "total" among them, and their offsets in the body. */
  keys: ReadonlyMap<string, number>;
}

const ID = /^(\w+)(?:\.(\w+)(?:\.\.(\w+))?(?::(\w+))?)?$/;

/** Where the fields and tables of a form lie, by id. */
export class Places {
  private readonly fields = new Map<string, { area: SheetArea; isInput: boolean }>();
  private readonly tables = new Map<string, PlacedTable>();

  addField(id: string, area: SheetArea, isInput: boolean): void {
    this.claim(id);
    this.fields.set(id, { area, isInput });
  }

  addTable(id: string, table: PlacedTable): void {
    this.claim(id);
    this.tables.set(id, table);
  }

  has(id: string): boolean {
    return this.fields.has(id) || this.tables.has(id);
  }

  isInputField(id: string): boolean {
    return this.fields.get(id)?.isInput ?? false;
  }

  table(id: string): PlacedTable {
    const table = this.tables.get(id);
    if (!table) throw new Error(`The form has no field or table "${id}"`);
    return table;
  }

  /** "year", "fuels", "fuels.amount", "fuels.amount..ncv"; one row with ":2" (from 1) or ":key". */
  area(id: string): SheetArea {
    const field = this.fields.get(id);
    if (field) return field.area;
    const [, tableId = id, first, last = first, row] = ID.exec(id) ?? [];
    const { body, columns, keys } = this.table(tableId);
    if (!first) return body;
    const [from, to] = [first, last].map((column) => Object.keys(columns).indexOf(column));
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
