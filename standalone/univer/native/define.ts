/** Excel's functions written on plain cells, for those of Univer's that give other results. */
import {
  BaseFunction,
  BaseReferenceObject,
  BaseValueObject,
  type FunctionVariantType,
} from "@univerjs/engine-formula";
import { isErrorCell } from "../../../src/core/cells";
import type { Stored } from "../../../src/sheets/workbook";
import { VALUE, attempt } from "./coercion";
import {
  type Block,
  RangeBlock,
  blockOf,
  isOmitted,
  isSingle,
  sizeAsArray,
  spread,
  toArray,
  toCell,
  toValueObject,
} from "./values";

/** One of Univer's own values can carry a number format. */
export type Outcome = Stored | Block | BaseValueObject;

/** Where the formula stands. */
export interface Caller {
  unitId: string;
  sheetId: string;
  row: number;
  column: number;
}

export interface Native {
  /**
   * A letter for each argument: "v" for one value, over which the function spills, and "r" for a
   * range or an array. Letters in brackets repeat. An argument that is left empty is undefined.
   */
  takes: string;
  least: number;
  compute(this: Caller, ...args: never[]): Outcome;
}

export type Natives = Record<string, Native>;

export function native(takes: string, least: number, compute: Native["compute"]): Native {
  return { takes, least, compute };
}

export class NativeFunction extends BaseFunction {
  override needsReferenceObject = true;
  private readonly first: string;
  private readonly repeated: string;

  /** `original` is Univer's, for what only it can read: several areas at once. */
  constructor(
    name: string,
    protected native: Native,
    private readonly original?: BaseFunction,
  ) {
    super(name);
    [this.first, this.repeated = ""] = native.takes.split(/[()]/);
    this.minParams = native.least;
    this.maxParams = this.repeated ? Infinity : this.first.length;
  }

  override calculate(...values: FunctionVariantType[]): FunctionVariantType {
    if (this.original && values.some(isSeveralAreas)) return this.handOver(this.original, values);
    const { first, repeated, row, column } = this;
    const caller = { unitId: this.unitId ?? "", sheetId: this.subUnitId ?? "", row, column };
    const blocks = values.map((value) => (isOmitted(value) ? undefined : blockOf(value)));
    const isValue = blocks.map(
      (_, at) => (first[at] ?? repeated[(at - first.length) % repeated.length]) === "v",
    );
    const args: (Block | Stored | undefined)[] = [...blocks];
    const compute = (): Outcome => this.native.compute.apply(caller, args as never[]);
    const call = (down: number, across: number): Outcome => {
      for (let at = 0; at < blocks.length; at++) {
        const block = blocks[at];
        if (block && isValue[at]) args[at] = spread(block, down, across);
      }
      return attempt(compute);
    };
    const lifted = blocks.filter((block, at) => block && isValue[at]) as Block[];
    if (lifted.every(isSingle)) return toVariant(call(0, 0));
    const sizes = lifted.map(sizeAsArray);
    const [height, width] = [0, 1].map((axis) => Math.max(...sizes.map((size) => size[axis])));
    return toArray(height, width, (down, across) => firstOf(call(down, across)));
  }

  private handOver(original: BaseFunction, values: FunctionVariantType[]): FunctionVariantType {
    const args = values.map((value) =>
      value instanceof BaseReferenceObject && !original.needsReferenceObject
        ? value.toArrayValueObject()
        : value,
    );
    return original.calculate(...(args as BaseValueObject[])) as FunctionVariantType;
  }
}

function isSeveralAreas(value: FunctionVariantType): boolean {
  return value instanceof BaseReferenceObject ? value.isMultiArea() : value.isCube();
}

function isBlock(outcome: Stored | Block): outcome is Block {
  return typeof outcome === "object" && outcome !== null && !isErrorCell(outcome);
}

function firstOf(outcome: Outcome): Stored {
  if (typeof outcome !== "object") return outcome;
  if (outcome instanceof BaseValueObject) return toCell(outcome);
  if (!isBlock(outcome)) return outcome;
  return outcome.height * outcome.width > 0 ? outcome.part(0, 0, 1, 1).at(0, 0) : VALUE;
}

function toVariant(outcome: Outcome): FunctionVariantType {
  if (outcome instanceof BaseValueObject) return outcome;
  if (outcome instanceof RangeBlock) return outcome.toReference();
  if (!isBlock(outcome)) return toValueObject(outcome);
  if (isSingle(outcome)) return toValueObject(outcome.at(0, 0));
  return toArray(outcome.height, outcome.width, outcome.at);
}
