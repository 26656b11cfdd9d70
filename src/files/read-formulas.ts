/** A file's formulas, reworded so that they mean the same in the sheet model. */
import type { NamedRange } from "hucre";
import {
  SHEET_COLUMNS,
  SHEET_ROWS,
  type SheetArea,
  columnIndex,
  columnName,
  parseReference,
} from "../sheets/address";
import { rewrite, tokenise } from "../sheets/formula";
import { fromStored } from "./stored-formula";

/** Names may be defined by other names; this ends a circle of them. */
const DEEPEST_NAME = 8;

/** A formula as it reads when copied down and across. Like Excel, it wraps around the sheet. */
export function shiftFormula(formula: string, down: number, across: number): string {
  const shift = (_: string, fixed: string, part: string): string => {
    if (fixed) return fixed + part;
    if (/\d/.test(part)) return String(((Number(part) - 1 + down + SHEET_ROWS) % SHEET_ROWS) + 1);
    return columnName((columnIndex(part) + across + SHEET_COLUMNS) % SHEET_COLUMNS);
  };
  return rewrite(formula, ({ type, text }) => {
    if (type !== "reference") return undefined;
    const start = text.lastIndexOf("!") + 1;
    return text.slice(0, start) + text.slice(start).replace(/(\$?)([A-Z]+|\d+)/gi, shift);
  });
}

/** A file's defined names. The model has only those that fix an area for the whole workbook. */
export class Names {
  readonly areas: { name: string; area: SheetArea }[] = [];
  /** The others, by sheet and name. Formulas get their definitions instead. */
  private readonly definitions = new Map<string, string>();
  private readonly ranges = new Map<string, string>();

  constructor(defined: readonly NamedRange[], sheets: readonly string[]) {
    for (const { name, range, scope = "" } of defined) {
      if (/^_xl/i.test(name)) continue;
      const area = parseReference(range, "");
      const fixed = shiftFormula(range, 1, 1) === range;
      if (area && fixed && !scope && sheets.includes(area.sheet)) {
        this.areas.push({ name, area });
        if (area.height * area.width > 1) this.ranges.set(name.toUpperCase(), range);
      } else this.definitions.set(`${scope}!${name}`.toUpperCase(), fromStored(range).slice(1));
    }
  }

  get allKept(): boolean {
    return this.definitions.size === 0;
  }

  /** `formula` with the definitions of the names that the model lacks. They are written for A1. */
  spellOut(formula: string, sheet: string, row: number, column: number, depth = 0): string {
    if (this.allKept || depth > DEEPEST_NAME) return formula;
    return rewrite(formula, ({ type, text }) => {
      if (type !== "name") return undefined;
      const keys = text.includes("!")
        ? [text.replace(/^'|'(?=!)/g, "")]
        : [`${sheet}!${text}`, `!${text}`];
      const found = keys.map((key) => this.definitions.get(key.toUpperCase())).find(Boolean);
      if (!found) return undefined;
      const spelled = this.spellOut(
        shiftFormula(found, row, column),
        sheet,
        row,
        column,
        depth + 1,
      );
      return tokenise(spelled).length === 1 ? spelled : `(${spelled})`;
    });
  }

  /**
   * In a formula that is not stored as an array, a range outside any call means its one cell in
   * the formula's row or column. Today's Excel shows that with "@"; without it, it would spill.
   */
  intersect(formula: string): string {
    const inCall: boolean[] = [];
    const tokens = tokenise(formula);
    return tokens
      .map(({ type, text }, at) => {
        if (text === "(") inCall.push(tokens[at - 1]?.type === "function");
        if (text === ")") inCall.pop();
        // The grid cannot put "@" before a name, so a name gives way to its range.
        const range = type === "name" ? this.ranges.get(text.toUpperCase()) : text;
        const isRange = (type === "name" || type === "reference") && /:[^']*$/.test(range ?? "");
        return isRange && !inCall.includes(true) && tokens[at - 1]?.text !== "@"
          ? `@${range}`
          : text;
      })
      .join("");
  }
}
