import { type Field, ifReady, totalOf, warning } from "../../../../sheets/form";
import { DATE, READING, VELOCITY, instrumentHead, siteHead } from "./head";
import { type TestRecord, conclusions, judged, limitsOf } from "./judging";

const CALL = "HJ.VELOCITY_COEFFICIENT([runs.reference],[runs.cems],[runs.date],[areaRatio])";

function figure(row: number): string {
  return totalOf("runs", `INDEX(${CALL},${row},2)`);
}

const RUNS_ON_THE_DAY = "COUNTIFS([runs.date],[runs.date])";
const TOO_FEW = `OR([dayCount]<IF([standard]="HJ 75-2017",3,4),SUMPRODUCT([runs!started]*(${RUNS_ON_THE_DAY}<5))>0)`;

const SUMMARY: Record<string, Field> = {
  areaRatio: {
    label: ["参比断面与CEMS断面面积比", "Area: reference ÷ CEMS"],
    input: "number",
    min: 0,
    initial: 1,
  },
  dayCount: { label: ["天数", "Days"], format: "0", formula: figure(1) },
  runsCheck: {
    label: ["每天 5 对，4 天（HJ 75 为 3 天）", "5 pairs on 4 days (HJ 75: 3)"],
    formula: `IF(ISNUMBER([dayCount]),IF(${TOO_FEW},${warning("不足 too few")},"✓"),[dayCount])`,
  },
  coefficient: {
    label: ["速度场系数均值", "Mean coefficient"],
    format: "0.000",
    headline: true,
    formula: figure(2),
  },
  deviation: { label: ["标准偏差", "Standard deviation"], format: "0.0000", formula: figure(3) },
};

export function velocityRecord(rows: number): TestRecord {
  const width = 21;
  const speed = { ...READING, unit: "m/s", min: 0, width };
  const known = (formula: string): string => ifReady("runs", `IFERROR(${formula},[!incomplete])`);
  const finding = judged(
    "precision",
    ["相对标准偏差", "Relative SD"],
    figure(4),
    limitsOf("velocity_precision"),
    '"velocity",,[standard]',
  );
  return {
    findings: [{ ...finding, subject: ["速度场系数", "Velocity coefficient"] }],
    sheet: {
      name: "速度场系数",
      title: ["速度场系数检测", "Velocity field coefficient"],
      blocks: [
        siteHead("runs"),
        instrumentHead("runs", VELOCITY, true),
        {
          table: "runs",
          columns: {
            date: { ...DATE, required: true, width },
            run: { label: ["测次", "Run"], input: "whole", width },
            reference: { label: ["手工", "Manual"], ...speed },
            cems: { label: ["CEMS（未乘系数）", "CEMS, without Kv"], ...speed },
            ratio: {
              label: ["场系数", "Coefficient"],
              format: "0.000",
              width,
              spill: known('IF([areaRatio]="",1,[areaRatio])*[runs.reference]/[runs.cems]'),
            },
            dayMean: {
              label: ["当日平均值", "Day's mean"],
              format: "0.000",
              width,
              spill: known(
                `IF(COUNTIFS([runs.date],[runs.date],[runs.ratio],">0")<${RUNS_ON_THE_DAY},[!incomplete],SUMIFS([runs.ratio],[runs.date],[runs.date])/${RUNS_ON_THE_DAY})`,
              ),
            },
          },
          rows,
        },
        { fields: SUMMARY, across: 3 },
        ...conclusions([finding]),
      ],
    },
  };
}
