import {
  type Field,
  guarded,
  ifReady,
  result,
  warning,
  whole,
  working,
} from "../../../../sheets/form";
import { VELOCITY, recordHead } from "./head";
import { type TestRecord, conclusions, judged, limitsOf } from "./judging";
import { DATE, figure, readiness, reading } from "./readings";

function picked(row: number): string {
  return `INDEX(HJ.VELOCITY_COEFFICIENT([runs.reference],[runs.cems],[runs.date],[areaRatio]),${row},2)`;
}

const width = 19;
const SPEED = { unit: "m/s", min: 0, width, usual: { max: 100 } };
const RATIO = 'IF([areaRatio]="",1,[areaRatio])*[@reference]/[@cems]';
const DAY_MEAN = "IF([runs!unfinished]>0,[!incomplete],AVERAGEIFS([runs.ratio],[runs.day],[@day]))";
const DAYS = "ROWS(UNIQUE([runs.day]))-(COUNTBLANK([runs.day])>0)";
const TOO_FEW = 'OR([dayCount]<IF([standard]="HJ 75-2017",3,4),MIN([runs.dayRuns])<5)';

const columns = guarded(ifReady, {
  date: { ...DATE, required: true, width },
  run: { ...whole(["测次", "Run"]), width },
  reference: reading(["手工", "Manual"], SPEED),
  cems: reading(["CEMS（未乘系数）", "CEMS, without Kv"], SPEED),
  ratio: result(["场系数", "Coefficient"], "", RATIO, "0.000", width),
  dayMean: result(["当日平均值", "Day's mean"], "", DAY_MEAN, "0.000", width),
  ...working({
    day: result(["日", "Day"], "", "INT([@date])", "yyyy-mm-dd", width),
    dayRuns: result(["当日测次", "Runs that day"], "", "COUNTIF([runs.day],[@day])", "0", width),
  }),
});

const coefficient = figure("runs", ["速度场系数均值", "Mean coefficient"], picked(2), "0.000");
const fields: Record<string, Field> = {
  areaRatio: {
    label: ["参比断面与CEMS断面面积比", "Area: reference ÷ CEMS"],
    ...{ input: "number", min: 0, initial: 1, nextYear: "keep", usual: { min: 0.1, max: 10 } },
  },
  dayCount: figure("runs", ["天数", "Days"], picked(1), "0"),
  runsCheck: {
    label: ["每天 5 对，4 天（HJ 75 为 3 天）", "5 pairs on 4 days (HJ 75: 3)"],
    formula: `IF(ISNUMBER([dayCount]),IF(${TOO_FEW},${warning("不足 too few")},"✓"),"")`,
  },
  coefficient: { ...coefficient, headline: true },
  deviation: figure("runs", ["标准偏差", "Standard deviation"], picked(3), "0.0000"),
};

export function velocityRecord(rows: number): TestRecord {
  const judge = judged("runs", '"velocity",,[standard]');
  const limits = limitsOf("velocity_precision");
  const results = [judge("precision", ["相对标准偏差", "Relative SD"], picked(4), limits)];
  return {
    name: "速度场系数",
    title: ["速度场系数检测", "Velocity field coefficient"],
    step: ["每次的手工和 CEMS 流速。", "Give each run's manual and CEMS velocity."],
    subject: ["速度场系数", "Velocity coefficient"],
    results,
    blocks: [
      recordHead("runs", VELOCITY, true),
      { table: "runs", columns, rows, faults: [["MIN([@reference..cems])=0", "0 m/s"]] },
      readiness("runs", 1, [`${DAYS}<3`, ["不足 3 天", "under 3 days"]]),
      { fields, across: 3 },
      ...conclusions(results),
    ],
  };
}
