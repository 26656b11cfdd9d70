import type { ReactNode } from "react";
import { t } from "../../src/core";
import { Chart } from "../ui/chart";
import { useSay } from "../ui/language";
import { Card, Note, Section, Stack, Title } from "../ui/layout";
import { Trouble } from "../ui/trouble";
import { useOnSelection } from "../ui/workbook";
import { readCharts } from "./chart-data";

const TITLE = t("Charts of this sheet", "本工作表的图表", "このシートのグラフ");
const NO_FIGURES = t(
  "No figures to draw yet.",
  "尚无可绘制的数据。",
  "描画する値がまだありません。",
);

/** The browser workbook's grid draws no charts, so they stand here. Each edit moves the selection. */
export function SheetCharts(): ReactNode {
  const { value: charts = [], thrown } = useOnSelection(readCharts);
  const say = useSay();
  if (thrown !== undefined) return <Trouble thrown={thrown} />;
  if (charts.length === 0) return null;
  return (
    <Stack gap={8}>
      <Title>{say(TITLE)}</Title>
      {charts.map((chart, at) => (
        <Card key={at}>
          {chart.series.some(({ y }) => y.length > 0) ? (
            <Chart data={chart} />
          ) : (
            <Section title={chart.title}>
              <Note>{say(NO_FIGURES)}</Note>
            </Section>
          )}
        </Card>
      ))}
    </Stack>
  );
}
