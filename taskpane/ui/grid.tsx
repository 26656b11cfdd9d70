import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Fault, type Value } from "../../src/core";
import { showFigure } from "../../src/core/explain";

const useStyles = makeStyles({
  frame: { overflowX: "auto" },
  table: {
    ...typographyStyles.caption1,
    minWidth: "100%",
    borderCollapse: "collapse",
    whiteSpace: "nowrap",
    fontVariantNumeric: "tabular-nums",
    "& td, & th": { padding: "3px 6px", border: `1px solid ${tokens.colorNeutralStroke2}` },
    "& th": {
      fontWeight: tokens.fontWeightSemibold,
      backgroundColor: tokens.colorNeutralBackground3,
    },
  },
  number: { textAlign: "end" },
  marked: {
    fontWeight: tokens.fontWeightSemibold,
    outline: `2px solid ${tokens.colorBrandStroke1}`,
    outlineOffset: "-2px",
  },
});

/** A few cells, as a small table that scrolls sideways. */
export function Grid(props: {
  label: string;
  header?: readonly string[];
  rows: readonly (readonly (Value | Fault)[])[];
  marked?: { row: number; column: number };
}): ReactNode {
  const { label, header, rows, marked } = props;
  const styles = useStyles();
  return (
    <div className={styles.frame} role="group" aria-label={label} tabIndex={0}>
      <table className={styles.table}>
        {header && (
          <thead>
            <tr>
              {header.map((name, column) => (
                <th key={column}>{name}</th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td
                  key={column}
                  className={mergeClasses(
                    (typeof cell === "number" || !!header) && styles.number,
                    marked?.row === row && marked.column === column && styles.marked,
                  )}
                >
                  {cell instanceof Fault ? cell.code : showFigure(cell)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
