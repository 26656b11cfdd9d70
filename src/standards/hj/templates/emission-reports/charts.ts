import {
  type ChartBlock,
  type Column,
  type FormSheet,
  type TableBlock,
  byId,
  copyOf,
  tableSheet,
} from "../../../../sheets/form";
import { CORRECTED, POLLUTANTS, type Quantity, corrected, limitLabel } from "./quantities";

const HOURS_IN_A_MONTH = 744;
const DAY = ["日", "Day of the month"] as const;

function chart({ id, name: [zh, en], unit }: Quantity): ChartBlock {
  return {
    chart: [`${zh}折算浓度`, `${en}, corrected`],
    type: "scatter",
    xTitle: DAY,
    yTitle: unit,
    series: [
      { name: ["有效小时值", "Valid hours"], x: `points.${id}Day`, y: `points.${id}` },
      { name: ["排放限值", "Limit"], x: "limits.day", y: `limits.${id}`, mark: "line" },
    ],
  };
}

/** The ends of the limits' lines. Its width makes the three charts fit one printed page. */
const limits: TableBlock = {
  table: "limits",
  columns: {
    day: {
      label: DAY,
      format: "0",
      width: 32,
      spill: 'IFERROR(1+(SEQUENCE(2)-1)*DAY(EOMONTH([monthShown],0)),"")',
    },
    ...byId(POLLUTANTS, (each) => ({
      label: limitLabel(each),
      unit: each.unit,
      width: 32,
      formula: copyOf(`[${each.id}Limit]`),
    })),
  },
  rows: 2,
};

export const chartSheet: FormSheet = {
  name: "浓度图",
  title: ["小时折算浓度与排放限值", "Corrected hourly concentrations and their limits"],
  working: true,
  blocks: [
    {
      fields: {
        chartMonth: { label: ["月份", "Month"], format: "yyyy-mm", formula: "[monthShown]" },
      },
    },
    ...POLLUTANTS.map(chart),
    limits,
  ],
};

/** Excel would plot an empty result as 0, so the last point is repeated to fill the column. */
function points(pollutant: Quantity): [string, Column][] {
  const { id, name: group, unit } = pollutant;
  const values = `[valid.${corrected(pollutant).id}]`;
  const shown = `ISNUMBER(${values})*ISNUMBER([valid.inMonth])`;
  const padded = (cells: string): string =>
    `LET(kept,FILTER(${cells},${shown}),place,SEQUENCE(${HOURS_IN_A_MONTH}),INDEX(kept,IF(place>ROWS(kept),ROWS(kept),place),1))`;
  return [
    [
      `${id}Day`,
      { group, label: DAY, spill: `IFERROR(${padded("[valid.time]")}-[monthShown]+1,"")` },
    ],
    [id, { group, label: CORRECTED, unit, format: "0.0", spill: `IFERROR(${padded(values)},"")` }],
  ];
}

export const chartDataSheet: FormSheet = tableSheet({
  name: "绘图数据",
  title: ["计算过程：浓度图的数据", "Working: the charts' data"],
  working: true,
  advice: [
    "只绘制有效小时；多余的行重复最后一个点。",
    "Only valid hours are drawn. Spare rows repeat the last point.",
  ],
  table: "points",
  columns: Object.fromEntries(POLLUTANTS.flatMap(points)),
  rows: HOURS_IN_A_MONTH,
});
