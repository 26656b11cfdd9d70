import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { t } from "../../../src/core/text";
import type { Check } from "../../../src/imports/commission";
import { type Comparison, VERDICTS, verdictOf } from "../../../src/imports/commission/comparison";
import { TOPICS, type Warning } from "../../../src/imports/commission/findings";
import { OURS, STORED, mainFigures, showPair } from "../../../src/imports/commission/summary";
import { Some } from "../../ui/entry";
import { useSay } from "../../ui/language";
import { Card, Code, Heading, List, Note, Stack } from "../../ui/layout";

const INSTALLATION = t("Installation", "设施", "施設");

const useStyles = makeStyles({
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    tableLayout: "fixed",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    "& th, & td": {
      padding: "2px 0",
      textAlign: "end",
      verticalAlign: "top",
      fontWeight: "inherit",
    },
    "& tr > :first-child": { width: "45%", textAlign: "start" },
    "& thead": { color: tokens.colorNeutralForeground3 },
  },
  differs: { color: tokens.colorStatusWarningForeground1, fontWeight: tokens.fontWeightSemibold },
});

export function Results({ check }: { check: Check }): ReactNode {
  return (
    <Stack gap={8}>
      <Figures title={useSay()(INSTALLATION)} figures={[check.emissions.direct]} />
      <Some items={check.products} step={4}>
        {(shown) =>
          shown.map((product) => {
            const { subject, stored } = product.figures.direct;
            const title = subject || product.process;
            return <Figures key={stored.address} title={title} figures={mainFigures(product)} />;
          })
        }
      </Some>
    </Stack>
  );
}

function Figures({ title, figures }: { title: string; figures: Comparison[] }): ReactNode {
  const [say, styles] = [useSay(), useStyles()];
  return (
    <Card>
      <Heading>{title}</Heading>
      <table className={styles.table} aria-label={title}>
        <thead>
          <tr>
            <td />
            <th scope="col">{say(OURS)}</th>
            <th scope="col">{say(STORED)}</th>
          </tr>
        </thead>
        <tbody>
          {figures.map((figure) => {
            const [[ours, stored], verdict] = [showPair(figure), verdictOf(figure)];
            return (
              <tr key={figure.stored.address}>
                <th scope="row">
                  <div>{say(figure.item)}</div>
                  <Note>{figure.unit}</Note>
                </th>
                <td>{say(ours)}</td>
                <td>
                  {say(stored)}
                  {verdict !== "agrees" && (
                    <div className={styles.differs}>{say(VERDICTS[verdict])}</div>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Card>
  );
}

/** Their cells lie in the supplier's file, so there is nowhere to jump to. */
export function Warnings({ warnings }: { warnings: readonly Warning[] }): ReactNode {
  const say = useSay();
  return [...new Set(warnings.map(({ topic }) => topic))].map((topic) => {
    const own = warnings.filter((warning) => warning.topic === topic);
    return (
      <Stack key={topic} gap={2}>
        <Heading>
          {say(TOPICS[topic])} ({own.length})
        </Heading>
        <Some items={own} step={5}>
          {(shown) => (
            <List>
              {shown.map(({ cell, text }) => (
                <li key={cell + text.en}>
                  <Stack gap={0}>
                    <Code>{cell}</Code>
                    {say(text)}
                  </Stack>
                </li>
              ))}
            </List>
          )}
        </Some>
      </Stack>
    );
  });
}
