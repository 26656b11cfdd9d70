import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { type SumTrace, t } from "../../src/core";
import { type Explanation, showFigure, tidy } from "../../src/core/explain";
import { Grid } from "../ui/grid";
import { useSay } from "../ui/language";
import { Code, Note, Stack, Well } from "../ui/layout";

const MOST_SUMS = 6;

const useStyles = makeStyles({
  written: { color: tokens.colorNeutralForeground3 },
  result: { color: tokens.colorBrandForeground2, whiteSpace: "nowrap" },
});

/** Each equation as written, and under it with this call's values; then the rows of its sums. */
export function Working({ explanation }: { explanation: Explanation }): ReactNode {
  const { definition, equation, steps, sums } = explanation;
  const styles = useStyles();
  const defined = new Set(definition.equation.map((line) => line.split(" = ")[0]));
  const isArgument = (symbol: string): boolean =>
    definition.parameters.some(({ name }) => name === symbol);
  const others = steps.filter(({ symbol }) => !defined.has(symbol) && !isArgument(symbol));
  return (
    <>
      <Well>
        {definition.equation.map((written, at) => {
          const filled = equation[at];
          const cut =
            filled.split(" = ").length > 2 ? filled.lastIndexOf(" = ") + 3 : filled.length;
          return (
            <Stack key={written} gap={0}>
              <Code className={styles.written}>{written}</Code>
              {filled !== written && (
                <Code>
                  {filled.slice(0, cut)}
                  <strong className={styles.result}>{filled.slice(cut)}</strong>
                </Code>
              )}
            </Stack>
          );
        })}
        {others.length > 0 && (
          <Stack gap={0}>
            {others.map(({ symbol, value }) => (
              <Code key={symbol}>
                {symbol} = <strong className={styles.result}>{showFigure(value)}</strong>
              </Code>
            ))}
          </Stack>
        )}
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
