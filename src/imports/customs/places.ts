/** Names rows as the user finds them in the files. */
import { type Text, showCell, t, translate } from "../../core";
import { showRows } from "../notes";
import { type Place, groupBy } from "./context";
import type { Field } from "./headers";
import { valueAt } from "./rows";

const ROWS_NAMED = 4;

/** "march.csv › Row 12" */
export function showPlace({ source, row }: Place): Text {
  return showRows([[row.number, row.number]], source.origin);
}

/** Words about some lines, of which it names the first few. */
export function aboutLines(lines: readonly Place[], what: Text): Text {
  const named = [...groupBy(lines.slice(0, ROWS_NAMED), ({ source }) => source.origin)].map(
    ([origin, some]) =>
      showRows(
        some.map(({ row }) => [row.number, row.number]),
        origin,
      ),
  );
  const count = lines.length.toLocaleString("en");
  const end =
    lines.length > ROWS_NAMED
      ? t(` … (${count} in all): `, `等（共 ${count} 行）：`, `ほか（計 ${count} 行）：`)
      : t(": ", "：", "：");
  return translate(
    (language) => named.map((rows) => rows[language]).join("; ") + end[language] + what[language],
  );
}

/** A cell that shows what a question is about. */
export function example(place: Place, field: Field): Text {
  const [{ en, zh, ja }, cell] = [showPlace(place), showCell(valueAt(place, field))];
  return t(`${en} has ${cell}.`, `${zh}为 ${cell}。`, `${ja}は ${cell} です。`);
}
