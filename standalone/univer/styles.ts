import {
  BooleanNumber,
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  type IBorderStyleData,
  type IColorStyle,
  type IStyleData,
  type Nullable,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import type { Style } from "../../src/sheets/model";

const ACROSS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
const DOWN = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE };

function flag(on: boolean): BooleanNumber {
  return on ? BooleanNumber.TRUE : BooleanNumber.FALSE;
}

/** Sets only what `style` sets, so that results can be laid over each other. */
export function toStyleData(style: Style): IStyleData {
  const data: IStyleData = {};
  if (style.bold !== undefined) data.bl = flag(style.bold);
  if (style.italic !== undefined) data.it = flag(style.italic);
  if (style.fontSize) data.fs = style.fontSize;
  if (style.color) data.cl = { rgb: style.color };
  if (style.fill) data.bg = { rgb: style.fill };
  if (style.align) data.ht = ACROSS[style.align];
  if (style.verticalAlign) data.vt = DOWN[style.verticalAlign];
  if (style.wrap !== undefined) data.tb = style.wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW;
  if (style.numberFormat) data.n = { pattern: style.numberFormat };
  if (style.border) {
    const line = { s: BorderStyleTypes.THIN, cl: { rgb: style.border } };
    data.bd = { t: line, r: line, b: line, l: line };
  }
  return data;
}

/** Univer has "rgb(1,2,3)" from pasted cells, and "#RRGGBB" from its own pickers. */
function toHex(color: Nullable<IColorStyle>): string | undefined {
  return color?.rgb ? new ColorKit(color.rgb).toHexString().slice(0, 7).toUpperCase() : undefined;
}

function keyOf<K extends string>(table: Record<K, unknown>, value: unknown): K | undefined {
  return (Object.keys(table) as K[]).find((key) => table[key] === value);
}

function sidesOf({ bd }: IStyleData): IBorderStyleData[] {
  return [bd?.t, bd?.r, bd?.b, bd?.l].flatMap((side) => (side?.s ? side : []));
}

export function fromStyleData(data: IStyleData): Style {
  const sides = sidesOf(data);
  return {
    bold: Boolean(data.bl) || undefined,
    italic: Boolean(data.it) || undefined,
    fontSize: data.fs,
    color: toHex(data.cl),
    fill: toHex(data.bg),
    border: sides.length === 4 ? toHex(sides[0].cl) : undefined,
    align: keyOf(ACROSS, data.ht),
    verticalAlign: keyOf(DOWN, data.vt),
    wrap: data.tb === WrapStrategy.WRAP || undefined,
    numberFormat: data.n?.pattern,
  };
}

/** Whether `fromStyleData` keeps all that a user would miss. */
export function fitsModel(data: IStyleData): boolean {
  const sides = sidesOf(data);
  const evenBorder = sides.length % 4 === 0 && sides.every(({ s }) => s === BorderStyleTypes.THIN);
  return evenBorder && !(data.ff || data.ul?.s || data.st?.s || data.tr?.a);
}
