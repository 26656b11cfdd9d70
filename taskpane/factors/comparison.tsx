import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { type Row, type Text, t } from "../../src/core";
import { rowFigures, tableParts } from "../../src/sheets/table-sheet";
import { sectors } from "../../src/standards/cets/tables";
import { useSay } from "../ui/language";
import { Note, Section, Stack, Well } from "../ui/layout";
import { Quantity } from "./hit";

const TITLE = t("The standards side by side", "各标准对照", "規格ごとの比較");
const CAUTION = t(
  "Units and bases differ. Use the figures of the standard you report under.",
  "各标准的单位和基准不同，请采用报告所依据标准的数值。",
  "単位や基準は規格ごとに異なります。報告に用いる規格の値を使ってください。",
);

const useStyles = makeStyles({
  columns: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fit, minmax(128px, 1fr))",
    gap: tokens.spacingHorizontalS,
  },
});

/** "CN", or with its sector: "CETS · cement". */
function standardOf({ table }: Row, say: (text: Text) => string): string {
  const { family, sector } = tableParts(table);
  return sector ? `${family} · ${say(sectors.row(sector).label)}` : family;
}

export function Comparison({ rows }: { rows: readonly Row[] }): ReactNode {
  const [say, styles] = [useSay(), useStyles()];
  return (
    <Section title={say(TITLE)}>
      <div className={styles.columns} role="group" aria-label={say(TITLE)}>
        {rows.map((row) => (
          <Well key={row.table.id + row.id}>
            <Stack gap={0}>
              <strong>{standardOf(row, say)}</strong>
              <Note>{row.id}</Note>
            </Stack>
            {rowFigures(row).map((figure) => (
              <Quantity key={figure.column} figure={figure} />
            ))}
          </Well>
        ))}
      </div>
      <Note>{say(CAUTION)}</Note>
    </Section>
  );
}
