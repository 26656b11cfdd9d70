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
import { HJ76 } from "../tables";
import { filledRows, positiveMean, readingRange } from "./readings";
import { READINGS, average, deviation, named, tooFew, total, worst } from "./statistics";

function atLeast(fewest: number, readings: Range<number>): number[] {
  const values = readings.values();
  if (values.length < fewest) throw tooFew(readings.name, values.length, fewest, READINGS);
  return values;
}

export const repeatability = define({
  name: "HJ.REPEATABILITY",
  source: { standard: HJ76, clause: "7.1.3, eq. 1", check: "read" },
  equation: ["s = stdev(readings)", "Sr = s / mean"],
  args: {
    readings: readingRange,
  },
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
  source: { standard: HJ76, clause: "7.1.3, eq. 15", check: "read" },
  equation: ["P = max(s / mean)"],
  args: {
    readings: readingRange,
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
  source: { standard: HJ76, clause: "7.1.3.2.7", check: "read" },
  equation: ["s = stdev(readings)", "DL = 3 × s"],
  args: {
    readings: readingRange,
  },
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
  source: { standard: HJ76, clause: "7.1.3.1.1, 7.2.3.1.2", check: "read" },
  equation: ["T = average(analyser_seconds + transport_seconds)"],
  unit: "s",
  args: {
    analyser_seconds: range(seconds),
    transport_seconds: range(optional(seconds, 0)),
  },
  compute({ analyser_seconds: analyser, transport_seconds: given }) {
    const transport = given.omitted ? given : given.as(seconds);
    const runs = mapRows({ analyser, transport }, (run) => total([run.analyser, run.transport]));
    return step("T", average(runs).toNumber());
  },
});
