import { type Value, asShown } from "./cells";
import type { Check } from "./check";
import { type TableData, cellsOf } from "./columns";
import { notAvailable } from "./fault";
import type { KeyEntry, Vocabulary } from "./key-index";
import { type KeyKind, keys } from "./keys";
import type { Figure } from "./kind";
import { once } from "./memo";
import { type Text, t } from "./text";
import { type Citation, activeTrace } from "./trace";

export type { TableData };

/** A column of figures, as the pane and the factor sheets show it. */
export interface FigureColumn {
  label: Text;
  unit?: string | ((row: Row) => string);
  /** The call that gives this figure in a cell, where a function does. */
  call?: (row: Row) => { name: string; args: readonly (Value | null)[] } | undefined;
  /** The column that says how well it is confirmed, where that is not `check`. */
  checkColumn?: string;
}

export interface TableDeclaration {
  /** Family and subject, then the sector if each has its own: "cbam/fuels", "cets/fuels/steel". */
  id: string;
  title: Text;
  /** The standard and its edition: "Regulation (EU) 2023/1773". */
  standard: string;
  data: TableData;
  /** The columns that together identify a row. Default: `id`. */
  keyColumns?: readonly string[];
  /** Columns of further names. Default: `name_en`, `name_zh`, `name_ja`, `aliases`. */
  nameColumns?: readonly string[];
  /** Everyday names that the table does not list. */
  vocabulary?: Vocabulary;
  /** The rows of other tables that lend a row their names, such as its country. */
  related?: (row: Row) => readonly (Row | undefined)[];
  /** Empty for a list of names. */
  figures: Readonly<Record<string, FigureColumn>>;
  /** For rows that are not yet law. */
  status?: (row: Row) => Citation["status"];
}

const NAME_COLUMNS = ["name_en", "name_zh", "name_ja", "aliases"];

/** A table of defaults. Nothing is split or indexed until it is first used. */
export class Table {
  readonly id: string;
  readonly columns: readonly string[];
  private readonly texts = new Map<string, readonly string[]>();
  private readonly numbers = new Map<string, Float64Array>();
  readonly rows = once(() => this.textsOf(this.columns[0]).map((_, at) => new Row(this, at)));
  private readonly byId = once(() => new Map(this.rows().map((row) => [row.id, row])));

  constructor(readonly declaration: TableDeclaration) {
    this.id = declaration.id;
    this.columns = Object.keys(declaration.data);
  }

  /** The row with exactly these keys, in the order of `keyColumns`. */
  find(...keyValues: readonly (string | number)[]): Row | undefined {
    return this.byId().get(joinKeys(keyValues));
  }

  /** A row that the code relies on. */
  row(...keyValues: readonly (string | number)[]): Row {
    const row = this.find(...keyValues);
    if (!row) throw new Error(`${this.id} has no row ${joinKeys(keyValues)}`);
    return row;
  }

  /** A fixed figure of the table, cited whenever its `value` is read. */
  figure(id: string, column = "value"): Figure {
    const read = (): number => this.row(id).figure(column);
    let known: number | undefined;
    return {
      get value() {
        return activeTrace() ? read() : (known ??= read());
      },
    };
  }

  /** The kind that reads a row by any of its names. `accepts` is a noun phrase: "a fuel". */
  key(accepts: Text, options: { where?: (row: Row) => boolean; hint?: Text } = {}): KeyKind<Row> {
    const { where = () => true, hint } = options;
    const entry = (row: Row): KeyEntry<Row> => ({
      id: row.id,
      value: row,
      label: row.label,
      names: row.names,
    });
    const list = (): KeyEntry<Row>[] => this.rows().filter(where).map(entry);
    return keys(accepts, list, hint, this.declaration.vocabulary);
  }

  /** Keys for a table with several rows to a name, such as one for each edition: a column's distinct values. */
  distinctKeys(column: string): KeyEntry<string>[] {
    const byValue = new Map(this.rows().map((row) => [row.text(column), row]));
    return Array.from(byValue, ([id, { label, names }]) => ({ id, value: id, label, names }));
  }

  textsOf(column: string): readonly string[] {
    let texts = this.texts.get(column);
    if (!texts) {
      if (!this.columns.includes(column)) throw new Error(`${this.id} has no column ${column}`);
      this.texts.set(column, (texts = cellsOf(this.declaration.data, column)));
    }
    return texts;
  }

  /** An empty cell is NaN. */
  numbersOf(column: string): Float64Array {
    let numbers = this.numbers.get(column);
    if (!numbers) {
      numbers = Float64Array.from(this.textsOf(column), (text) => (text ? Number(text) : NaN));
      this.numbers.set(column, numbers);
    }
    return numbers;
  }
}

function joinKeys(keyValues: readonly (string | number)[]): string {
  return keyValues.filter((value) => value !== "").join(", ");
}

export class Row {
  constructor(
    readonly table: Table,
    private readonly index: number,
  ) {}

  get id(): string {
    const { keyColumns = ["id"] } = this.table.declaration;
    return joinKeys(keyColumns.map((column) => this.text(column)));
  }

  /** Its names and aliases in all languages. */
  get names(): string[] {
    const { nameColumns = NAME_COLUMNS } = this.table.declaration;
    return nameColumns.flatMap((column) => this.textIfAny(column).split("|")).filter(Boolean);
  }

  /** Its name in each language; English, or the id, where the table has none. */
  get label(): Text {
    const en = this.textIfAny("name_en") || this.id;
    return t(en, this.textIfAny("name_zh") || en, this.textIfAny("name_ja") || en);
  }

  text(column: string): string {
    return this.table.textsOf(column)[this.index];
  }

  /** A cell's number without citing it; undefined if the cell is empty. */
  number(column: string): number | undefined {
    const value = this.table.numbersOf(column)[this.index];
    return Number.isNaN(value) ? undefined : value;
  }

  /** A figure that enters a result. It is cited in the trace; an empty cell is `#N/A`. */
  figure(column: string): number {
    const value = this.number(column);
    if (value === undefined) {
      const { en, zh, ja } = this.columnLabel(column);
      const name = this.label;
      throw notAvailable(
        t(
          `The table has no figure for "${name.en}" under "${en}". Give your own as a number.`,
          `表中没有“${name.zh}”的${zh}，请直接输入数值。`,
          `表に「${name.ja}」の${ja}はありません。数値で指定してください。`,
        ),
      );
    }
    this.cite(column);
    return value;
  }

  /** Notes in the trace that this cell was used. Call it also where a result was cached. */
  cite(column: string): void {
    activeTrace()?.citations.set(`${this.table.id} ${this.index} ${column}`, this.citation(column));
  }

  citation(column: string): Citation {
    const { figures, standard, status } = this.table.declaration;
    const { unit, checkColumn = "check" }: Partial<FigureColumn> = figures[column] ?? {};
    const number = this.number(column);
    return {
      table: this.table.id,
      row: this.id,
      column,
      label: this.columnLabel(column),
      value: number === undefined ? this.text(column) : asShown(number),
      unit: typeof unit === "function" ? unit(this) : unit,
      source: this.textIfAny("source") || standard,
      check: (this.textIfAny(checkColumn) || undefined) as Check | undefined,
      status: status?.(this),
    };
  }

  private columnLabel(column: string): Text {
    return this.table.declaration.figures[column]?.label ?? t(column, column, column);
  }

  private textIfAny(column: string): string {
    return this.table.columns.includes(column) ? this.text(column) : "";
  }
}

export function defineTable(declaration: TableDeclaration): Table {
  return new Table(declaration);
}

/** The number behind an "or key" argument: as typed, or the row's figure in `column`. */
export function figureOf(given: number | Row, column: string): number {
  return typeof given === "number" ? given : given.figure(column);
}
