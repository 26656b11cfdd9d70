import {
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
} from "@univerjs/engine-formula";
import { rewrite } from "../../src/sheets/formula";
import { hasFormula } from "./cells";

const NAME = "ANCHORARRAY";

/** The formula with each `A1#`, which Univer parses but cannot calculate, as a call. */
export function withSpillCalls(formula: string): string {
  if (!formula.includes("#")) return formula;
  return rewrite(formula, ({ text, spill }) =>
    spill ? `${NAME}(${text.slice(0, -1)})` : undefined,
  );
}

/** The whole result of the formula in a cell. Univer's own gives the first cell only. */
export class SpillReference extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  constructor() {
    super(NAME);
  }

  override calculate(value: BaseValueObject): BaseValueObject | BaseReferenceObject {
    if (value.isError()) return value;
    if (!value.isReferenceObject()) return ErrorValueObject.create(ErrorType.REF);
    const anchor = value as unknown as BaseReferenceObject;
    const { startRow: row, startColumn: column } = anchor.getRangePosition();
    const cell = anchor.getCurrentActiveSheetData()?.cellData.getValue(row, column);
    if (!hasFormula(cell) || anchor.getCellData(row, column)?.v === ErrorType.SPILL) {
      return ErrorValueObject.create(ErrorType.REF);
    }
    const justCalculated = anchor.getCurrentRuntimeSheetData()?.getValue(row, column);
    const spills = justCalculated
      ? anchor.getCurrentRuntimeActiveArrayFormulaRange()
      : anchor.getCurrentActiveArrayFormulaRange();
    const range = spills?.[row]?.[column];
    return range ? this.createReferenceObject(anchor, { ...range }) : anchor;
  }
}
