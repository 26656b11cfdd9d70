/** Reads the typed months of a filled report, and records what becomes of each figure. */
import { sum } from "../../../../core";
import type { FixedRow, Label } from "../../../../sheets/form";
import type { Places } from "../../../../sheets/form/places";
import { fixedRows } from "../../../../sheets/form/row-checks";
import { type InputRow, type Inputs, isFilled, isRows } from "../../../../sheets/template";
import { MONTHS } from "../shared/monthly";

/** A row of a monthly table: "kiln.line1_fuel1_amount". */
export type ItemId = `${string}.${string}`;

/** How a figure arrives in the CBAM report. */
export interface Arrival {
  how: Label;
  carried?: number;
  unit?: string;
}

const UNFINISHED: Label = [
  "Not carried: it is unfinished there. Type it here.",
  "未带入：原报告中尚未填完，请在本报告中填写。",
];
const UNUSED: Label = ["Not carried: CBAM does not use it.", "未带入：CBAM 不使用该数据。"];
export const AS_IT_IS = ["The months' sum", "各月之和"] as const;

/** Inputs are not put into one language, so the record has both. */
export function both(label: Label, between = "\n"): string {
  return typeof label === "string" ? label : label.join(between);
}

/** Without the noise of binary arithmetic. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

export class Source {
  /** The rows of the table of figures carried. */
  readonly record: InputRow[] = [];
  /** From the first month in use to the last. */
  readonly months: readonly string[];
  private readonly items = new Map<ItemId, FixedRow>();
  private readonly recorded = new Set<ItemId>();

  constructor(
    readonly inputs: Inputs,
    private readonly places: Places,
  ) {
    for (const [table, { block }] of places.tables)
      if (MONTHS[0] in block.columns)
        for (const row of fixedRows(block)) this.items.set(`${table}.${row.key}`, row);
    const main = [...this.items].filter(([, { required }]) => required).map(([id]) => this.row(id));
    const used = MONTHS.flatMap((month, at) =>
      main.some((row) => isFilled(row[month])) ? at : [],
    );
    this.months = used.length > 0 ? MONTHS.slice(used[0], used[used.length - 1] + 1) : [];
  }

  rows(table: string): readonly InputRow[] {
    const rows = this.inputs[table];
    return isRows(rows) ? rows : [];
  }

  /** What is typed in a printed row of any table. */
  row(id: ItemId): InputRow {
    const [table, key] = id.split(".");
    return this.rows(table).find((row) => row.key === key) ?? {};
  }

  /** The items whose id matches, whether typed or not. */
  all(pattern: RegExp): ItemId[] {
    return [...this.items.keys()].filter((id) => pattern.test(id));
  }

  /** Whether an item is required, or has a name or a figure. */
  isUsed(id: ItemId): boolean {
    const row = this.row(id);
    return (
      Boolean(this.items.get(id)?.required) ||
      ["name", ...MONTHS].some((each) => isFilled(row[each]))
    );
  }

  /** Each month in use, a blank as undefined. None if a cell is no figure, or is in another month. */
  figures(id: ItemId): (number | undefined)[] | undefined {
    const row = this.row(id);
    const isFit = (month: string, cell = row[month]): boolean =>
      !isFilled(cell) || (typeof cell === "number" && cell >= 0 && this.months.includes(month));
    if (this.months.length === 0 || !MONTHS.every((month) => isFit(month))) return undefined;
    return this.months.map((month) => (isFilled(row[month]) ? Number(row[month]) : undefined));
  }

  /** None while a month is missing: a part of the year must not pass for the whole. */
  total(id: ItemId): number | undefined {
    const figures = this.figures(id);
    return figures?.every((each) => each !== undefined) ? tidy(sum(figures)) : undefined;
  }

  /** The sum of some items, each recorded as carried. None if one of them is unfinished. */
  carry(ids: readonly ItemId[], how: Label = AS_IT_IS): number | undefined {
    const totals = ids.map((id) => {
      const total = this.total(id);
      this.note(id, total, { how, carried: total });
      return total;
    });
    return totals.length > 0 && totals.every((each) => each !== undefined)
      ? tidy(sum(totals))
      : undefined;
  }

  /** Records why those of some items that are used stay behind. */
  leave(ids: readonly ItemId[], why: Label = UNUSED, unit?: string): void {
    for (const id of ids.filter((each) => this.isUsed(each)))
      this.write(id, this.total(id), { how: why }, unit);
  }

  /** Records a figure that should arrive. `unit` is its unit there, if that is not printed. */
  note(id: ItemId, value: number | undefined, arrival: Arrival, unit?: string): void {
    this.write(id, value, arrival.carried === undefined ? { how: UNFINISHED } : arrival, unit);
  }

  /** For an item that another's line in the record stands for. */
  covers(id: ItemId): void {
    this.recorded.add(id);
  }

  /** Records every typed item that has no line yet, so that none is lost without a word. */
  leaveTheRest(): void {
    const hasFigures = (id: ItemId): boolean =>
      MONTHS.some((month) => isFilled(this.row(id)[month]));
    this.leave([...this.items.keys()].filter((id) => !this.recorded.has(id) && hasFigures(id)));
  }

  /** The sheets on which lines were typed outside the printed rows. */
  strays(): string[] {
    return [...this.places.tables]
      .filter(([table]) => this.rows(table).some(({ key }) => key === undefined))
      .map(([, { body }]) => body.sheet);
  }

  private write(id: ItemId, value: number | undefined, arrival: Arrival, given?: string): void {
    const { item, unit: printed } = this.items.get(id)?.cells ?? {};
    const [zh, en] = item as readonly [string, string];
    const { name } = this.row(id);
    const unit = given ?? (typeof printed === "string" ? printed : undefined);
    const { how, carried } = arrival;
    this.recorded.add(id);
    this.record.push({
      figure: `${en}\n${zh}${isFilled(name) ? `：${name}` : ""}`,
      origin: this.places.table(id.split(".")[0]).body.sheet,
      ...{ how: both(how), value, unit, carried },
      to: carried === undefined ? undefined : (arrival.unit ?? unit),
    });
  }
}
