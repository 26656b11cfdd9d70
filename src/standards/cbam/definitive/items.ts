import { type Argument, type Rows, type Value, choice, optional, single, t } from "../../../core";

const ITEM_HELP = t(
  "One label of the result, to get that value alone. Without it, labels and values spill.",
  "结果中的某个标签，只返回该项的值。省略时溢出标签和值两列。",
  "結果のラベルを指定すると、その値だけを返します。省略するとラベルと値の 2 列をスピルします。",
);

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
    item: single(optional(choice(options)), ITEM_HELP),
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

const COLUMN_HELP = t(
  "One column's label, to get that column alone, without the label.",
  "某一列的标签，只返回该列（不含标签）。",
  "列のラベルを指定すると、その列だけをラベルなしで返します。",
);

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
    item: { ...items(...labels).item, help: COLUMN_HELP },
    firstRow: (item) => (item ? 0 : 1),
    give(item, rows) {
      if (item) return rows.map((row) => [row[item] ?? ""]);
      return [[...labels], ...rows.map((row) => labels.map((label) => row[label] ?? ""))];
    },
  };
}
