import type { SheetArea } from "../sheets/address";
import { type Token, tokenise } from "../sheets/formula";
import { type OurSite, contains, valueAt } from "./cells";
import type { FormulaCell, Scan } from "./scan";

/** A reference to empty cells within a call of ours. */
export interface EmptyRead {
  text: string;
  /** Its offset in the formula, if it is a whole argument. Otherwise it is part of a sum or product. */
  start?: number;
}

/** Many formulas read the same long range, so each area is looked through once. */
export function emptinessTest(scan: Scan): (area: SheetArea) => boolean {
  const known = new Map<string, boolean>();
  return (area) => {
    const key = JSON.stringify(area);
    const empty = known.get(key) ?? hasEmptyCell(scan, area);
    known.set(key, empty);
    return empty;
  };
}

function hasEmptyCell(scan: Scan, area: SheetArea): boolean {
  const cells = scan.cellsOf(area.sheet);
  const last = { row: area.row + area.height - 1, column: area.column + area.width - 1 };
  if (!cells || !contains(cells.area, last)) return true;
  for (let row = area.row; row <= last.row; row++) {
    for (let column = area.column; column <= last.column; column++) {
      if (valueAt(cells, row, column) === null) return true;
    }
  }
  return false;
}

/** The references of an argument that no inner function, such as IF or SUM, deals with. */
function operands(argument: string): Token[] {
  const brackets: boolean[] = [];
  return tokenise(argument).filter((token, at, tokens) => {
    if (token.text === "(") brackets.push(tokens[at - 1]?.type === "function");
    if (token.text === ")") brackets.pop();
    const refers = (token.type === "reference" || token.type === "name") && !token.spill;
    return refers && !brackets.includes(true);
  });
}

export function emptyReads(
  { cell }: FormulaCell,
  sites: readonly OurSite[],
  scan: Scan,
  isEmpty: (area: SheetArea) => boolean,
): EmptyRead[] {
  const readsEmpty = ({ text }: Token): boolean => {
    const area = scan.areaOf(text, cell.sheet);
    return area !== undefined && isEmpty(area);
  };
  return sites
    .flatMap(({ args }) => args)
    .flatMap(({ text: argument, start }): EmptyRead[] => {
      const empty = operands(argument).filter(readsEmpty);
      if (empty[0]?.text === argument.trim()) {
        return [{ text: empty[0].text, start: start + argument.indexOf(empty[0].text) }];
      }
      // Joining text and comparing leave a blank a blank; only arithmetic makes it 0.
      const counts = tokenise(argument).some(({ text }) => /^[-+*/^%]$/.test(text));
      return counts ? empty.map(({ text }) => ({ text })) : [];
    });
}
