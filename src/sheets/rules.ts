import type { SheetArea } from "./address";
import type { Rule } from "./model";

/** Validation in the words of the .xlsx format, which Univer uses too. */
export interface Condition {
  type: string;
  operator?: string;
  formula1?: string;
  formula2?: string;
}

/** Formats need both bounds; one this far out stands for none. */
export const UNBOUNDED = 1e300;

/** The model's rule for a condition, if it has one. `locate` finds a list's cells. */
export function toRule(
  { type, operator = "between", formula1 = "", formula2 }: Condition,
  locate: (text: string) => SheetArea | undefined,
): Rule | undefined {
  if (type === "date") return { type };
  if (type === "list") {
    const source = locate(formula1.replace(/^=/, ""));
    return source && { type, source };
  }
  const bounds = {
    between: [formula1, formula2],
    greaterThanOrEqual: [formula1, UNBOUNDED],
    lessThanOrEqual: [-UNBOUNDED, formula1],
  }[operator]?.map(Number);
  if ((type !== "whole" && type !== "decimal") || !bounds || bounds.some(Number.isNaN))
    return undefined;
  const [min, max] = bounds.map((bound) => (Math.abs(bound) < UNBOUNDED ? bound : undefined));
  return { type: type === "whole" ? type : "number", min, max };
}
