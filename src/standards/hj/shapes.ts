import { type Range, invalid, t } from "../../core";

const ONE_COLUMN = t("It must be one column.", "应为单列区域。", "1 列の範囲を指定してください。");

/** Refuses a range that is wider than one column. */
export function requireColumn(range: Range<unknown>): void {
  if (range.width > 1) throw invalid(ONE_COLUMN, { argument: range.name });
}

/** Refuses a range whose rows do not line up with those of `first`. */
export function requireSameRows(first: Range<unknown>, other: Range<unknown>): void {
  if (other.height === first.height) return;
  const [has, wants, name] = [other.height, first.height, first.name];
  throw invalid(
    t(
      `Its row count is ${has}, but that of ${name} is ${wants}. They must have the same rows.`,
      `它有 ${has} 行，而 ${name} 有 ${wants} 行，两者行数必须相同。`,
      `行数が ${has} ですが、${name} は ${wants} 行です。同じ行数にしてください。`,
    ),
    { argument: other.name },
  );
}

/** Whether every cell of one row of a range is blank. */
export function isBlankRow(range: Range<unknown>, row: number): boolean {
  for (let at = row * range.width; at < (row + 1) * range.width; at++) {
    if (!range.isBlank(at)) return false;
  }
  return true;
}
