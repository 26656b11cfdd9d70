import { t } from "../core";

export const ITEM_HELP = t(
  "One label of the result, to get that value alone. Without it, labels and values spill.",
  "结果中的某个标签，只返回该项的值。省略时溢出标签和值两列。",
  "結果のラベルを指定すると、その値だけを返します。省略するとラベルと値の 2 列をスピルします。",
);

export const COLUMN_HELP = t(
  "One column's label, to get that column alone, without the label.",
  "某一列的标签，只返回该列（不含标签）。",
  "列のラベルを指定すると、その列だけをラベルなしで返します。",
);
