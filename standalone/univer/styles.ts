import {
  BooleanNumber,
  BorderStyleTypes,
  HorizontalAlign,
  type IStyleData,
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
