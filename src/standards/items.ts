import { type Argument, type Rows, type Value, choice, optional, single } from "../core";

interface Items<L extends string> {
  /** The function's last argument. */
  item: Argument<L | undefined>;
  /** Labels and values in two columns, or the one value asked for. */
  give: (item: L | undefined, values: Readonly<Record<L, Value>>) => Value | Rows;
}

/** A result made of labelled values, in the order they spill. */
export function items<const L extends string>(...labels: L[]): Items<L> {
  const options = {} as Record<L, string[]>;
  for (const label of labels) options[label] = [];
  return {
    item: single(optional(choice(options))),
    give(item, values) {
      if (item === undefined) return labels.map((label) => [label, values[label]]);
      // An item fails wherever the spill would, so any overflow goes on to be refused.
      for (const label in values) {
        const value = values[label];
        if (typeof value === "number" && !Number.isFinite(value)) return value;
      }
      return values[item];
    },
  };
}

interface Columns<L extends string> {
  labels: readonly L[];
  item: Argument<L | undefined>;
  /** Where the first row of figures stands in the result. */
  firstRow: (item: L | undefined) => number;
  /** The rows under their labels, or the one column asked for. What a row lacks is "". */
  give: (item: L | undefined, rows: readonly Partial<Record<L, Value>>[]) => Rows;
}

/** A result that is a table of labelled columns. */
export function columns<const L extends string>(...labels: L[]): Columns<L> {
  return {
    labels,
    item: items(...labels).item,
    firstRow: (item) => (item ? 0 : 1),
    give(item, rows) {
      if (item) return rows.map((row) => [row[item] ?? ""]);
      return [[...labels], ...rows.map((row) => labels.map((label) => row[label] ?? ""))];
    },
  };
}
