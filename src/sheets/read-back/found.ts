import type { SheetArea } from "../address";
import type { Form, Layout } from "../form/define";
import { ID } from "../form/places";
import type { Stamp } from "../form/stamp";
import type { Stored } from "../workbook";
import type { Grid } from "./grid";
import { type LocatedSheet, type LocatedTable, isTyped, locate } from "./locate";
import { type SheetMap, entriesOf, isTable } from "./map";

export interface Match {
  form: Form;
  stamp: Stamp;
  /** Tells this copy from the others in its workbook. */
  copy: string;
  layout?: Layout;
  pairs: readonly { map: SheetMap; grid: Grid }[];
  /** The form's sheets that the workbook lacks. */
  missing: readonly SheetMap[];
  /** Sheets that look like this copy's, but have no place in it: duplicates, say. */
  others: readonly string[];
}

/** One copy of a form in a workbook. A sheet is searched when it is first asked about. */
export class FoundForm {
  readonly form: Form;
  /** Release 1.0.0 has layout 1 and no stamp: its language and sizes are what its sheets show. */
  readonly stamp: Stamp;
  readonly copy: string;
  /** The empty form as it is laid out today. None if the form has changed since this copy was made. */
  readonly layout?: Layout;
  /** The names that its sheets have now, the first sheet first. */
  readonly sheets: readonly string[];
  /** The copy that was rebuilt from this one, and is the one to work in. */
  replacedBy?: FoundForm;
  private readonly located = new Map<SheetMap, LocatedSheet>();

  constructor(readonly match: Match) {
    ({ form: this.form, stamp: this.stamp, copy: this.copy, layout: this.layout } = match);
    this.sheets = match.pairs.map(({ grid }) => grid.name);
  }

  /** The present name of a sheet of `layout`. */
  sheetName(declared: string): string | undefined {
    return this.match.pairs.find(({ map }) => map.name === declared)?.grid.name;
  }

  /** Its sheets, or those with a part that passes, with everything in its present place. */
  locate(passes: (part: SheetMap["parts"][number]) => unknown = () => true): LocatedSheet[] {
    return this.match.pairs
      .filter(({ map }) => map.parts.some(passes))
      .map(({ map, grid }) => {
        const sheet = this.located.get(map) ?? locate(map, grid);
        this.located.set(map, sheet);
        return sheet;
      });
  }

  table(id: string): LocatedTable | undefined {
    const [sheet] = this.locate((part) => isTable(part) && part.table === id);
    return sheet?.tables.find(({ map }) => map.table === id);
  }

  /**
   * Where a field or table is now, by the ids of `Places.area`, "!alert" and "!probe".
   * A table reaches to its last line, even one typed under it. None for what is gone.
   */
  area(id: string): SheetArea | undefined {
    const isIt = ([, each]: [number, string]): boolean => each === id;
    const [sheet] = this.locate((part) => !isTable(part) && entriesOf(part.ids).some(isIt));
    for (const { map, row, columns } of sheet?.rows.values() ?? []) {
      const [named] = entriesOf(map.ids).filter(isIt);
      const column = named && columns(named[0]);
      if (column !== undefined) return { sheet: sheet.grid.name, row, column, height: 1, width: 1 };
    }
    const part = this.partOf(id);
    if (!part) return undefined;
    const { table, rows } = part;
    const columns = part.columns.filter((column) => column >= 0);
    if (rows.length === 0 || columns.length === 0) return undefined;
    const [row, column] = [rows[0], Math.min(...columns)];
    const [height, width] = [rows[rows.length - 1] - row + 1, Math.max(...columns) - column + 1];
    return { sheet: table.grid.name, row, column, height, width };
  }

  /**
   * What they show. A table has its columns as declared, and its printed rows in their
   * declared order before the user's own lines, whatever was inserted, moved or deleted.
   */
  values(id: string): Stored[][] {
    const part = this.partOf(id);
    if (part) {
      const { table, ordered, columns } = part;
      return ordered.map((row) => columns.map((column) => table.grid.value(row, column)));
    }
    const area = this.area(id);
    const grid = this.match.pairs.find(({ grid }) => grid.name === area?.sheet)?.grid;
    return area && grid ? [[grid.value(area.row, area.column)]] : [];
  }

  /** One cell; null if it is empty or gone. */
  value(id: string): Stored {
    return this.values(id)[0]?.[0] ?? null;
  }

  /** A table's rows, each by column id. */
  rows(table: string): Record<string, Stored>[] {
    const ids = this.table(table)?.map.columns ?? [];
    return this.values(table).map((row) => Object.fromEntries(ids.map((id, at) => [id, row[at]])));
  }

  /** -1 stands for a row or column that was deleted. */
  private partOf(
    id: string,
  ): { table: LocatedTable; ordered: number[]; rows: number[]; columns: number[] } | undefined {
    const [, name = "", first, last = first, key] = ID.exec(id) ?? [];
    const table =
      key === "total" && !this.table(name)?.map.rows.some((row) => row.key === key)
        ? undefined
        : this.table(name);
    if (!table) return undefined;
    const { map, printed, lines, top, height } = table;
    const [from, to] = first
      ? [first, last].map((column) => map.columns.indexOf(column))
      : [0, map.columns.length - 1];
    if (from < 0 || to < from) return undefined;
    const own = lines.filter((row) => row < top + height || isTyped(table, row));
    let ordered = [...printed.map((row) => row ?? -1), ...own];
    if (key) {
      const at = map.rows.findIndex((row) => row.key === key);
      ordered = [ordered[at < 0 ? Number(key) - 1 : at] ?? -1];
    }
    return {
      table,
      ordered,
      rows: ordered.filter((row) => row >= 0).sort((a, b) => a - b),
      columns: Array.from({ length: to - from + 1 }, (_, at) => table.columns(from + at) ?? -1),
    };
  }
}
