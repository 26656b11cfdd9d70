/** Limits for a measurement, taken from the default that it replaces. */
import { type Kind, type Text, asShown, number, t } from "../core";

const EMPTY_LINK = t(
  "A link to an empty cell gives 0; leave the cell blank to use the default.",
  "引用空单元格会得到 0；如需使用缺省值，请留空。",
  "空のセルを参照すると 0 になります。既定値を使う場合は空白にしてください。",
);

/** A measurement outside these bounds is in the wrong unit, or a link to an empty cell. */
export function measured(min: number, max: number, hint: Text): Kind<number> {
  return number({
    min: asShown(min),
    max: asShown(max),
    hint: (value) => (value === 0 ? EMPTY_LINK : hint),
  });
}

export function checkUnit({ en, zh, ja }: Text, usual: number, unit: string): Text {
  const shown = `${asShown(usual)} ${unit}`;
  return t(
    `The default for ${en} is ${shown}: check the unit.`,
    `${zh}的缺省值为 ${shown}，请检查单位。`,
    `${ja}の既定値は ${shown} です。単位を確認してください。`,
  );
}
