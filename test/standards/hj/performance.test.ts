import { call } from "../../../src/library";
import { column, expectClose, expectRefusal } from "../../support/cases";

const same = (count, value) => Array(count).fill([value]);
const byLabel = (name, ...args) => Object.fromEntries(call(name, ...args));

describe("laboratory tests", () => {
  test.each([
    ["HJ.DRIFT", [1000.1, 1000.2, 4], 0.025],
    ["HJ.DRIFT", [column(0.3, "", 0.1), column(0.1, "", 0.3), 10], -0.02],
    ["HJ.DRIFT", [1, column(2, "", -1), 100], -0.02],
    [
      "HJ.LINEARITY",
      [
        column(40, 80, "", 40),
        [
          [46, ""],
          [81, 81],
          ["", ""],
          [40, 40],
        ],
        100,
      ],
      0.02,
    ],
    ["HJ.INFLUENCE", [column(0.1, 0.2), 0.15, 100], 0],
    ["HJ.TEMP_EFFECT", [column(90, 92, "", 90, 88, 90), 0, 100], 0.02],
    ["HJ.CONVERTER_OZONE", [column(100, 100, 101), column(200, 200, 201), 5, 105], 0],
    ["HJ.PARALLELISM", [column(9.5, 10, 10.5)], 0.05],
    [
      "HJ.PARALLELISM",
      [
        [
          [1, 1, 1],
          ["", "", ""],
          [0.95, 1, 1.05],
        ],
      ],
      0.05,
    ],
    ["HJ.REPEATABILITY", [same(7, 0.1)], 0],
    ["HJ.RESPONSE_TIME", [column(10, "", 20), 5], 20],
    ["HJ.RESPONSE_TIME", [column(10, 20), column("", "", "")], 15],
  ])("%s%j is exactly %d", (name, args, expected) => expect(call(name, ...args)).toBe(expected));

  test("interference of exactly −0.5% is left out, and blanks are skipped", () => {
    const readings = [
      [-0.2, ""],
      ["", ""],
      [-0.3, -0.5],
    ];
    expect(byLabel("HJ.INTERFERENCE", 0.3, readings, 100)).toEqual({
      Positive: 0,
      Negative: -0.007,
    });
  });

  test.each([
    ["HJ.REPEATABILITY", [column(0.1, 0.2, -0.3, 0, 0, 0)], "above 0"],
    ["HJ.REPEATABILITY", [column("", "")], "No cell"],
    ["HJ.LINEARITY", [column(40, 80), column(41, ""), 100], "readings (row 2)"],
    ["HJ.LINEARITY", [column(40, ""), column(41, 80), 100], "nominal (row 2)"],
    ["HJ.LINEARITY", [column(40, 80), column(41, 80, 81), 100], "same rows"],
    ["HJ.LINEARITY", [[[40, 80]], [[41, 80]], 100], "one column"],
    ["HJ.LINEARITY", [0, 1, 100], "nominal"],
    ["HJ.INTERFERENCE", [0, column("", ""), 100], "readings"],
    ["HJ.CONVERTER_OZONE", [60, 161, 160, 158], "no_after"],
    [
      "HJ.PARALLELISM",
      [
        [
          [1, 2, 3],
          [1, "", 3],
        ],
      ],
      "row 2, column 2",
    ],
    [
      "HJ.PARALLELISM",
      [
        [
          [1, 2, 3],
          [1, 0, -1],
        ],
      ],
      "row 2",
    ],
    ["HJ.PARALLELISM", [same(6, 1)], "three columns"],
    ["HJ.RELATIVE_ACCURACY", [same(9, 0), 1], "above 0"],
    ["HJ.RELATIVE_ACCURACY", [same(9, 1), 1, 1], "min_pairs"],
  ])("%s%j is refused", (name, args, fragment) => expectRefusal(name, args, "#VALUE!", fragment));
});

test("indication error pools equal gases, in input order, on the basis that full scale selects", () => {
  const rows = (scale) =>
    call(
      "HJ.INDICATION_ERROR",
      column(200, 50, 200),
      column(205, 53, 209),
      scale,
      "SO2 mg/m3",
    ).slice(1);
  expect(rows(286)).toEqual([
    [200, 207, 0.035, "of_nominal", 0.05, true],
    [50, 53, 0.06, "of_nominal", 0.05, false],
  ]);
  expect(rows(250)).toEqual([
    [200, 207, 0.028, "of_full_scale", 0.025, false],
    [50, 53, 0.012, "of_full_scale", 0.025, true],
  ]);
});

describe("accuracy", () => {
  test.each([
    ["SO2 mg/m3", 57, 74.1, null, "relative_error", true],
    ["SO2 mg/m3", 56.9, 74, null, "absolute_error", false],
    ["NOx mg/m3", 513, 589.95, null, "relative_accuracy", true],
    ["PM", 20, 26, null, "absolute_error", true],
    ["PM", 200.1, 170, null, "relative_error", false],
    ["O2", 21, "20%", null, "relative_accuracy", true],
    ["O2", 0.05, 0.06, 75, "absolute_error", true],
    ["moisture", 5, 6.5, null, "absolute_error", true],
    ["moisture", 0, "1.6%", null, "absolute_error", false],
    ["temperature", -10.1, -13.1, null, "absolute_error", true],
  ])("%s: %j against %j", (parameter, reference, cems, standard, Criterion, Pass) => {
    const table = byLabel("HJ.ACCURACY", same(9, reference), same(9, cems), parameter, standard);
    expect(table).toMatchObject({ Criterion, Pass });
  });

  test.each([
    ["O2", "HJ76", 9],
    ["O2", "HJ 75-2017", 6],
    ["PM", null, 5],
    ["PM", "75", 3],
  ])("%s under %s needs %i pairs", (parameter, standard, fewest) => {
    expect(byLabel("HJ.ACCURACY", same(fewest, 8), 8, parameter, standard).Pairs).toBe(fewest);
    expectRefusal(
      "HJ.ACCURACY",
      [same(fewest - 1, 8), 8, parameter, standard],
      "#N/A",
      `${fewest} pairs`,
    );
  });

  test("0 and text with % go with either scale", () => {
    const table = byLabel("HJ.ACCURACY", column(0, "0.4%", 0.01, 0.02, 0.016), 1, "moisture");
    expect(table["Reference mean"]).toBe(1);
  });

  test.each([
    [[same(9, -1), 1, "PM"], "#VALUE!", "negative"],
    [[same(9, 0), 1, "velocity"], "#VALUE!", "mean is 0"],
    [[same(9, 6), 0, "O2"], "#VALUE!", "dead channel"],
    [[6, [...same(8, 6), [0.06]], "O2"], "#VALUE!", "cems (row 9)"],
    [[same(9, 6), 6, "SO2"], "#N/A", "with its unit"],
    [[same(9, 6), 6, "other gas", "HJ76"], "#N/A", "Only HJ75"],
  ])("refusal %#", (args, code, fragment) => expectRefusal("HJ.ACCURACY", args, code, fragment));
});

describe("particulate correlation", () => {
  const y = column(7, 8, 10, 14, 15, 20, 23, 26, 38, 40, 46, 48, 57, 66, 77);
  const loose = column(30, 5, 50, 10, 60, 20, 70, 30, 40, 90, 50, 60, 100, 70, 110);
  const fit = (...args) => byLabel("HJ.PM_CORRELATION", y, ...args);

  test("a loose fit agrees with SciPy's", () => {
    const { Slope, Intercept, SE, r, CI, TI } = fit(loose);
    expectClose([Slope, Intercept, SE], [0.5314510364546, 4.833095067906, 15.06565514407]);
    expectClose([r, CI, TI], [0.7345791734241, 8.402260532066, 26.60806521554]);
  });

  test.each([
    [[200], 0.85, false],
    [[200, 50], 0.75, false],
    [[200, 100, "HJ75"], 0.7, true],
    [[100, 100, "HJ75"], 0.7, false],
    [[null, null, "HJ75"], 0.7, false],
  ])("with %j the limit of r is %d", (args, limit, Pass) => {
    expect(fit(loose, ...args)).toMatchObject({ "r limit": limit, Pass });
  });

  test("an emission limit below the mean changes nothing", () => {
    expect(fit(loose, 30)).toEqual(fit(loose));
  });

  test("a perfect line passes only if it rises", () => {
    const line = (sign) => fit(y.map(([value]) => [(sign * value) / 10]));
    expect(line(1)).toMatchObject({ Slope: 10, Intercept: 0, SE: 0, r: 1, Pass: true });
    expect(line(-1)).toMatchObject({ r: 1, "Pearson r": -1, Pass: false });
  });

  test("r is 0 where the line explains nothing", () => {
    expect(fit(column(5, 1, 9, 3, 7, 2, 8, 4, 6, 5, 1, 9, 3, 7, 4)).r).toBe(0);
  });

  test("readings without spread are refused", () => {
    expectRefusal("HJ.PM_CORRELATION", [y, 0.1], "#VALUE!", "cems");
    expectRefusal("HJ.PM_CORRELATION", [same(15, 0.1), y], "#VALUE!", "reference");
  });
});

describe("velocity coefficient", () => {
  const reference = column(9, 10, 10, 10.5);

  test.each([[[0, 0.9, "1", 3653]], [[46082.1, "2026-03-01 23:00", 20260302, "2026年3月3日"]]])(
    "the days %j are three, of equal weight",
    (days) => {
      const table = byLabel("HJ.VELOCITY_COEFFICIENT", reference, 3, column(...days), 0.6);
      expect(table).toMatchObject({ Days: 3, Kv: 2, SD: 0.1, Precision: 0.05, Pass: true });
    },
  );

  test("equal ratios that do not terminate have no spread", () => {
    expect(byLabel("HJ.VELOCITY_COEFFICIENT", same(4, 10), 3, column(1, 1, 2, 3)).SD).toBe(0);
  });

  test.each([
    [column(1, "", 2, 3), "#VALUE!", "days (row 2)"],
    [column(1, -1, 2, 3), "#VALUE!", "days (row 2)"],
    [column(1, 1, 2, 2), "#N/A", "3 days"],
  ])("the days %j are refused", (days, code, fragment) => {
    expectRefusal("HJ.VELOCITY_COEFFICIENT", [reference, 10, days], code, fragment);
  });
});

test.each([
  [1, 12.706, 15.9472, 1.686],
  [2, 4.303, 4.4154, 1.433],
  [3, 3.182, 2.92, 1.341],
  [7, 2.365, 1.7972, 1.233],
  [26, 2.056, 1.3002, 1.172],
  [101, 1.984, 1.132, 1.156],
  [10000, 1.96, 1.0118, 1.15],
])("the factors for %i, which table 2 lacks, are SciPy's", (n, ...expected) => {
  expect(["t", "v", "u"].map((factor) => call("HJ.STAT_FACTOR", factor, n))).toEqual(expected);
});
