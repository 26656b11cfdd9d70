/** Says which cell makes a line faulty. */
import { type Text, showCell, t } from "../../core";
import { groupBy } from "./context";
import { isElectricity } from "./goods";
import { FIELDS, type Field } from "./headers";
import type { Line } from "./lines";
import { aboutLines } from "./places";
import { textAt } from "./rows";

const MOST_NAMED = 10;
const ELECTRICITY = t(
  "Electricity: type its MWh as the mass, on the sheet Imports.",
  "电力：请在 Imports 工作表的净重中填写 MWh。",
  "電力：Imports シートの重量に MWh を入力してください。",
);
const OTHERS = t(
  "Other cells that cannot be used.",
  "其他无法使用的内容。",
  "その他の使えないセル。",
);

function unusable(field: Field, text: string): Text {
  const [{ en, zh, ja }, cell] = [FIELDS[field].label, showCell(text)];
  return text === ""
    ? t(`${en}: missing.`, `${zh}：缺失。`, `${ja}：ありません。`)
    : t(
        `${en}: ${cell} cannot be used.`,
        `${zh}：无法使用 ${cell}。`,
        `${ja}：${cell} は使えません。`,
      );
}

export function faultOf(line: Line): Text {
  const { code, scope, origin, country, tonnes = -1, day } = line;
  if (!scope) return unusable("code", code);
  if (!country) return unusable("origin", origin);
  if (isElectricity(scope)) return ELECTRICITY;
  if (day === undefined)
    return unusable("released", textAt(line, "released") || textAt(line, "accepted"));
  if (tonnes < 0)
    return unusable(
      "mass",
      textAt(line, "mass") && `${textAt(line, "mass")} ${textAt(line, "unit")}`.trim(),
    );
  return t(
    `The code ${code} needs more digits to say what the goods are.`,
    `编码 ${code} 位数不足，无法确定商品。`,
    `コード ${code} は桁数が足りず、品目を特定できません。`,
  );
}

/** The first few faults, each with its rows. */
export function faultLines(lines: readonly Line[]): Text[] {
  const groups = [
    ...groupBy(
      lines.filter(({ faulty }) => faulty),
      (line) => faultOf(line).en,
    ).values(),
  ];
  const named = groups.slice(0, MOST_NAMED).map((some) => aboutLines(some, faultOf(some[0])));
  return groups.length > MOST_NAMED
    ? [...named, aboutLines(groups.slice(MOST_NAMED).flat(), OTHERS)]
    : named;
}
