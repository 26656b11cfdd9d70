import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { type SumTrace, type Value, t } from "../../src/core";
import { type Explanation, showFigure, tidy } from "../../src/core/explain";
import { Grid } from "../ui/grid";
import { useSay } from "../ui/language";
import { Note, Stack, Well } from "../ui/layout";

const MOST_SUMS = 6;

const useStyles = makeStyles({
  filled: { paddingLeft: "12px" },
  result: { color: tokens.colorBrandForeground2, whiteSpace: "nowrap" },
});

/** A line with its values in it. Its left side stands above it already. */
function Filled({ line, result }: { line: string; result?: Value }): ReactNode {
  const styles = useStyles();
  const ending = result === undefined ? "" : `= ${showFigure(result)}`;
  const right = line.slice(line.indexOf(" = ") + 1);
  return (
    <span className={styles.filled}>
      {right.slice(0, right.length - ending.length)}
      <strong className={styles.result}>{ending}</strong>
    </span>
  );
}

/** Each equation as written, and under it with this call's values; then the rows of its sums. */
export function Working({ explanation }: { explanation: Explanation }): ReactNode {
  const { definition, equation, steps, sums } = explanation;
  const defined = definition.equation.map((line) => line.split(" = ")[0]);
  const isArgument = (symbol: string): boolean =>
    definition.parameters.some(({ name }) => name === symbol);
  const others = steps.filter(({ symbol }) => !defined.includes(symbol) && !isArgument(symbol));
  return (
    <>
      <Well>
        {definition.equation.map((written, at) => (
          <Stack key={written} gap={0}>
            <Note>{written}</Note>
            {equation[at] !== written && (
              <Filled
                line={equation[at]}
                result={steps.find(({ symbol }) => symbol === defined[at])?.value}
              />
            )}
          </Stack>
        ))}
        {others.map(({ symbol, value }) => (
          <span key={symbol}>
            <Note>{symbol}</Note> = {showFigure(value)}
          </span>
        ))}
      </Well>
      {sums
        .filter(({ count }) => count > 1)
        .slice(0, MOST_SUMS)
        .map((sum, at) => (
          <Terms key={at} sum={sum} />
        ))}
    </>
  );
}

function Terms({ sum: { terms, count, total } }: { sum: SumTrace }): ReactNode {
  const say = useSay();
  const symbols = [...new Set(terms.flatMap(({ values }) => Object.keys(values)))].filter(
    (symbol) => terms.some(({ values }) => values[symbol]),
  );
  const [all, shown] = [count.toLocaleString("en"), terms.length];
  return (
    <Stack gap={2}>
      <Grid
        label={say(t("Terms of the sum", "求和的各项", "合計の各項"))}
        header={[say(t("Row", "行", "行")), say(t("Term", "项", "項")), ...symbols]}
        rows={[
          ...terms.map(({ row, term, values }) => [
            row,
            term,
            ...symbols.map((symbol) => tidy(values[symbol] ?? "")),
          ]),
          ["Σ", total, ...symbols.map(() => "")],
        ]}
      />
      {count > shown && (
        <Note>
          {say(
            t(
              `The first ${shown} of ${all} rows; Σ is of them all.`,
              `共 ${all} 行，仅显示前 ${shown} 行；Σ 为全部行之和。`,
              `${all} 行のうち最初の ${shown} 行です。Σ は全行の合計です。`,
            ),
          )}
        </Note>
      )}
    </Stack>
  );
}
