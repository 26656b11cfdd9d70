import { makeStyles, tokens } from "@fluentui/react-components";
import { type CSSProperties, type ReactNode, useMemo } from "react";
import { type ChartData, type Plot, WIDTH, plot } from "./chart-plot";
import { Note, Row, Section } from "./layout";

/** The colour of a chart that has none of its own. */
export const CHART_COLOR = "#107C41";

const useStyles = makeStyles({
  drawing: { width: "100%", maxWidth: "480px", overflow: "visible", fontSize: "10px" },
  // Series colours are chosen for white paper.
  series: { ":is([data-dark=true] *)": { filter: "brightness(1.6)" } },
  axisTitle: { color: tokens.colorNeutralForeground3, textAlign: "center", maxWidth: "480px" },
});

function paint(mark: Plot["paths"][number]["mark"], color: string): CSSProperties {
  if (mark === "bars") return { fill: color };
  return {
    fill: "none",
    stroke: color,
    strokeWidth: mark === "points" ? 5 : 1.5,
    strokeLinecap: "round",
    strokeLinejoin: "round",
    strokeDasharray: mark === "dashed" ? "4 4" : undefined,
  };
}

/** `summary` says in words what it shows, for those who cannot see it. */
export function Chart({ data, summary }: { data: ChartData; summary?: string }): ReactNode {
  const { height, gridlines, labels, paths } = useMemo(() => plot(data), [data]);
  const { title, xTitle, yTitle, series } = data;
  const styles = useStyles();
  return (
    <Section title={title}>
      {yTitle && <Note>{yTitle}</Note>}
      <svg
        className={styles.drawing}
        viewBox={`0 0 ${WIDTH} ${height}`}
        role="img"
        aria-label={summary ? `${title}: ${summary}` : title}
      >
        <path d={gridlines} stroke="currentColor" opacity={0.18} />
        <g className={styles.series}>
          {paths.map(({ d, mark }, at) => (
            <path key={at} d={d} style={paint(mark, series[at].color)} />
          ))}
        </g>
        {labels.map(({ x, y, text, anchor }, at) => (
          <text key={at} x={x} y={y} dy="0.35em" textAnchor={anchor} fill="currentColor">
            {text}
          </text>
        ))}
      </svg>
      {xTitle && (
        <div className={styles.axisTitle}>
          <Note>{xTitle}</Note>
        </div>
      )}
      {series.length > 1 && (
        <Row wrap>
          {series.map(({ name, color }, at) => (
            <Note key={at}>
              <svg
                width={20}
                height={8}
                className={styles.series}
                style={{ display: "inline" }}
                aria-hidden
              >
                <path d={SWATCHES[paths[at].mark]} style={paint(paths[at].mark, color)} />
              </svg>
              {name}
            </Note>
          ))}
        </Row>
      )}
    </Section>
  );
}

const SWATCHES = { bars: "M6 0h9v8H6Z", points: "M10 4h0", line: "M1 4h14", dashed: "M1 4h14" };
