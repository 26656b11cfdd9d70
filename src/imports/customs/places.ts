/** Names rows as the user finds them in the files. */
import { type Text, t, translate } from "../../core";
import { showRows } from "../notes";
import type { Place } from "./context";

const ROWS_NAMED = 4;

/** "march.csv › Row 12" */
export function showPlace({ source, row }: Place): Text {
  return showRows([[row.number, row.number]], source.origin);
}

/** Words about some lines, of which it names the first few. */
export function aboutLines(lines: readonly Place[], what: Text): Text {
  const named = lines
    .slice(0, ROWS_NAMED)
    .map(({ source: { origin }, row }) => `${row.number}${origin ? ` (${origin})` : ""}`);
  const [list, count] = [named.join(", "), lines.length.toLocaleString("en")];
  const rows =
    lines.length > ROWS_NAMED
      ? t(
          `Rows ${list} … (${count} in all): `,
          `第 ${list} 行等（共 ${count} 行）：`,
          `${list} 行目ほか（計 ${count} 行）：`,
        )
      : t(`${lines.length > 1 ? "Rows" : "Row"} ${list}: `, `第 ${list} 行：`, `${list} 行目：`);
  return translate((language) => rows[language] + what[language]);
}
