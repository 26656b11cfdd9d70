import { makeStyles, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Fault, type Result, t } from "../../src/core";
import { type Position, showFigure } from "../../src/core/explain";
import { Grid } from "./grid";
import { useSay } from "./language";
import { Note, Stack } from "./layout";
import { Trouble } from "./trouble";

export const RESULT = t("Result", "结果", "結果");
const MOST_ROWS = 12;
const MOST_COLUMNS = 40;

const useStyles = makeStyles({ figure: typographyStyles.subtitle1 });

export function Figure({ value, unit }: { value: string; unit?: string }): ReactNode {
  return (
    <div>
      <output className={useStyles().figure}>{value}</output> {unit && <Note>{unit}</Note>}
    </div>
  );
}

/** What a call gives: a value, its error in full, or the first rows and the `marked` one. */
export function Outcome(props: {
  outcome: Result | Fault;
  unit?: string;
  marked?: Position;
}): ReactNode {
  const { outcome, unit, marked } = props;
  const say = useSay();
  if (outcome instanceof Fault) return <Trouble thrown={outcome} />;
  if (outcome === "") return <Note>{say(t("Blank", "空白", "空白"))}</Note>;
  if (typeof outcome !== "object") {
    return <Figure value={showFigure(outcome)} unit={typeof outcome === "number" ? unit : ""} />;
  }
  const [height, width] = [outcome.length, outcome[0].length];
  const far = marked && marked.row >= MOST_ROWS;
  const rows = far ? [outcome[0], ["⋮"], outcome[marked.row]] : outcome.slice(0, MOST_ROWS);
  const fault = outcome.find((row) => row.some(isFault))?.find(isFault);
  const size = `${height.toLocaleString("en")} × ${width}`;
  return (
    <Stack gap={4}>
      <Grid
        label={say(RESULT)}
        rows={rows.map((row) => row.slice(0, MOST_COLUMNS))}
        marked={far ? { ...marked, row: 2 } : marked}
      />
      <Note>
        {say(t(`Spills over ${size} cells`, `溢出到 ${size} 个单元格`, `${size} セルにスピル`))}
      </Note>
      {fault && <Trouble thrown={fault} />}
    </Stack>
  );
}

function isFault(cell: unknown): cell is Fault {
  return cell instanceof Fault;
}
