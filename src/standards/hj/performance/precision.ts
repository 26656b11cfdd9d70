import {
  type Range,
  define,
  invalid,
  mapRows,
  number,
  optional,
  range,
  step,
  t,
} from "../../../core";
import { clause } from "../shared";
import { filledRows, judgedAs, positiveMean, readingsOf } from "./readings";
import { READINGS, average, deviation, named, tooFew, total, worst } from "./statistics";

function atLeast(fewest: number, readings: Range<number>): number[] {
  const values = readings.values();
  if (values.length < fewest) throw tooFew(readings.name, values.length, fewest, READINGS);
  return values;
}

export const repeatability = define({
  name: "HJ.REPEATABILITY",
  summary: t(
    "Repeatability: the relative standard deviation of repeated readings, as a fraction.",
    "重复性：重复读数的相对标准偏差（小数）。",
    "繰返し性：繰り返した指示値の相対標準偏差（小数）。",
  ),
  source: clause("7.1.3, eq. 1"),
  equation: ["s = stdev(readings)", "Sr = s / mean"],
  notes: [judgedAs("repeatability")],
  keywords: ["RSD"],
  args: {
    readings: readingsOf(t("At least 6 readings.", "至少 6 个读数。", "6 個以上の指示値。")),
  },
  example: { args: [[[98, 98, 100, 100, 102, 102]]], result: 0.01788854382 },
  compute({ readings }) {
    const values = atLeast(6, readings);
    const mean = named("mean", positiveMean(values, { argument: "readings" }));
    return step("Sr", named("s", deviation(values)).div(mean).toNumber());
  },
});

const ANALYSERS = 3;
const THREE_COLUMNS = t(
  "It must have three columns, one for each analyser, and a row for each gas.",
  "应为三列（每台分析仪一列），每种气体一行。",
  "分析計ごとに 1 列（計 3 列）、ガスごとに 1 行にしてください。",
);

export const parallelism = define({
  name: "HJ.PARALLELISM",
  summary: t(
    "Parallelism: the largest relative standard deviation among three analysers, as a fraction.",
    "平行性：三台分析仪读数的最大相对标准偏差（小数）。",
    "平行性：3 台の分析計間の相対標準偏差の最大値（小数）。",
  ),
  source: clause("7.1.3, eq. 15"),
  equation: ["P = max(s / mean)"],
  notes: [judgedAs("parallelism")],
  args: {
    readings: readingsOf(
      t(
        "A row for each gas and three columns, one for each analyser.",
        "每种气体一行，共三列，每台分析仪一列。",
        "ガスごとに 1 行、分析計ごとに 1 列（計 3 列）。",
      ),
    ),
  },
  example: {
    args: [
      [
        [49, 50, 52],
        [99, 101, 100],
        [171, 168, 170],
      ],
    ],
    result: 0.0303481834103,
  },
  compute({ readings }) {
    const isOneGas = readings.length === ANALYSERS;
    if (!isOneGas && readings.width !== ANALYSERS)
      throw invalid(THREE_COLUMNS, { argument: "readings" });
    const gases = (isOneGas ? [0] : filledRows(readings)).map((row) => {
      const values = Array.from({ length: ANALYSERS }, (_, at) =>
        readings.at(row * ANALYSERS + at),
      );
      return {
        s: deviation(values),
        mean: positiveMean(values, { argument: "readings", row: row + 1 }),
      };
    });
    const { s, mean } = worst(gases, (gas) => gas.s.div(gas.mean));
    return step("P", named("s", s).div(named("mean", mean)).toNumber());
  },
});

export const detectionLimit = define({
  name: "HJ.DETECTION_LIMIT",
  summary: t(
    "Detection limit of a particulate monitor, in the readings' unit.",
    "颗粒物监测单元的检出限，单位与读数相同。",
    "ばいじん計の検出限界（指示値と同じ単位）。",
  ),
  source: clause("7.1.3.2.7"),
  equation: ["s = stdev(readings)", "DL = 3 × s"],
  notes: [judgedAs("detection_limit")],
  args: {
    readings: readingsOf(
      t(
        "At least 25 two-minute means in clean air.",
        "洁净空气中至少 25 个 2 分钟均值。",
        "清浄空気での 2 分平均値（25 個以上）。",
      ),
    ),
  },
  example: { args: [Array(5).fill([0, 0.2, 0.4, 0.1, 0.3])], result: 0.4330127018922 },
  compute: ({ readings }) =>
    step(
      "DL",
      named("s", deviation(atLeast(25, readings)))
        .times(3)
        .toNumber(),
    ),
});

const seconds = number({ min: 0, unit: "s" });

export const responseTime = define({
  name: "HJ.RESPONSE_TIME",
  summary: t(
    "Mean response time of an analyser, or with transport times of the system, in seconds.",
    "仪表响应时间的平均值；给出管路传输时间时为系统响应时间（秒）。",
    "分析計の平均応答時間。輸送時間を指定するとシステム応答時間になります（秒）。",
  ),
  source: clause("7.1.3.1.1, 7.2.3.1.2"),
  equation: ["T = average(analyser_seconds + transport_seconds)"],
  unit: "s",
  notes: [
    t(
      "The standard measures on three days, and takes rise and fall apart.",
      "标准要求测 3 天，上升时间和下降时间分别计算。",
      "規格では 3 日間測定し、立上りと立下りを別々に求めます。",
    ),
    judgedAs("analyser_response", "system_response"),
  ],
  keywords: ["T90"],
  args: {
    analyser_seconds: range(
      seconds,
      t("The analyser's response times.", "仪表响应时间。", "分析計の応答時間。"),
    ),
    transport_seconds: range(
      optional(seconds, 0),
      t(
        "Times through the sample line. If given, every run needs one.",
        "管路传输时间。如给出，每次测量都须填写。",
        "試料導管の輸送時間。指定する場合は各回に必要です。",
      ),
    ),
  },
  example: {
    args: [
      [[110], [120], [130]],
      [[80], [82], [78]],
    ],
    result: 200,
  },
  compute({ analyser_seconds: analyser, transport_seconds: given }) {
    const transport = given.omitted ? given : given.as(seconds);
    const runs = mapRows({ analyser, transport }, (run) => total([run.analyser, run.transport]));
    return step("T", average(runs).toNumber());
  },
});
