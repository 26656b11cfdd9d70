import { Fault, mean } from "../../../src/core";
import { call } from "../../../src/library";
import { simulate } from "../../../src/standards/ghg/monte-carlo";
import { Random } from "../../../src/standards/ghg/random";
import { column, expectClose, expectRefusal } from "../../support/cases";

const summary = (...args) => Object.fromEntries(call("GHG.MONTE_CARLO", ...args));

// Filed workbooks depend on these figures, which a separate Python program gave. Never update them.
describe("is pinned", () => {
  test.each([
    [0, [3809008728, 1133695204, 53579671, 2891528803]],
    [1, [2442144158, 3238099751, 3819917871, 2104621829]],
    [2 ** 32 - 1, [835879718, 1921286648, 2356205009, 1885780724]],
  ])("the stream of seed %i", (seed, words) => {
    const random = new Random(seed);
    expect(words.map(() => random.uniform() * 2 ** 32 - 0.5)).toEqual(words);
  });

  test("a run with each distribution", () => {
    const values = [
      [500, 3.1],
      [700, 2],
    ];
    const uncertainties = [
      [0.02, 0.5],
      [0.05, 0.1],
    ];
    const distributions = [
      ["", "lognormal"],
      ["rectangular", "triangular"],
    ];
    expectClose(call("GHG.MONTE_CARLO", values, uncertainties, distributions, 1000, 42), [
      ["estimate", 2950],
      ["mean", 2949.259404042155],
      ["sd", 394.82899779897696],
      ["p2.5", 2315.7621955791747],
      ["p97.5", 3850.823616054382],
      ["lower", -0.2147987415399034],
      ["upper", 0.3056917308720195],
      ["uncertainty", 0.2602452362059614],
    ]);
  });
});

test.each(["normal", "uniform", "triangular"])(
  "a %s draw has the uncertainty asked for",
  (shape) => {
    const result = summary(-100, 0.2, shape, 100_000);
    expectClose(result.mean, -100, 0.2);
    expectClose([result.lower, result.upper, result.uncertainty], [-0.2, 0.2, 0.2], 0.005);
  },
);

test("constants have no spread at all", () => {
  expect(summary([[0.1, 0.7]], 0, null, 1001)).toMatchObject({ sd: 0, lower: 0, uncertainty: 0 });
});

test("blank cells and rows are left out, whatever stands beside them", () => {
  const values = [
    [5, ""],
    ["", ""],
    [2, 3],
  ];
  const uncertainties = [
    [0.1, "junk"],
    [{ error: "#N/A" }, 7],
    [0.1, 0.1],
  ];
  expect(summary(values, uncertainties)).toEqual(summary(values, 0.1));
  expect(summary(values, 0.1).estimate).toBe(11);
});

test("linked cells are drawn once", () => {
  const alone = summary(10, 0.1).sd;
  expectClose(
    summary(column(10, 10), 0.1, null, null, null, column("EF 1", "ｅｆ-1")).sd,
    2 * alone,
  );
  expectClose(summary(column(10, 10), 0.1, null, null, null, "all").sd, 2 * alone);
  expectClose(
    summary(column(10, 10), 0.1, null, null, null, column(1, 2)).sd,
    Math.SQRT2 * alone,
    0.03,
  );
});

test.each([
  [[column(1, 2), 0.1, null, null, null, "ef"], /^links.*must agree/],
  [[column(1, 1), column(0.1, 0.2), null, null, null, column("a", "A")], /^links \(row 2\)/],
  [[column(1, 1), 0.1, column("", "uniform"), null, null, "a"], /must agree/],
  [[column(1, 2), [[0.1, 0.1]]], /^uncertainties.*same shape/],
  [[1, 0.1, column("normal", "normal")], /^distributions/],
  [
    [
      [
        [1, 2],
        [3, 4],
      ],
      [
        [0.1, 0.1],
        [0.1, ""],
      ],
    ],
    /^uncertainties \(row 2, column 2\) is blank/,
  ],
  [[column("", ""), 0.1], /^values/],
  [[column(0.1, 0.2, -0.3), 0.1], /add up to 0/],
  [[1, 0.1, null, 1_000_001], /^trials/],
  [[1, 0.1, null, 1000.5], /^trials/],
  [[1, 0.1, null, null, 2 ** 32], /^seed/],
  [[1, 0.1, null, null, -1], /^seed/],
])("refuses %j", (args, says) => expectRefusal("GHG.MONTE_CARLO", args, "#VALUE!", says));

test("too many draws are refused before any cell is read, naming the limit", () => {
  const args = [[Array(51).fill("junk")], 0.1, null, 1_000_000];
  expectRefusal("GHG.MONTE_CARLO", args, "#VALUE!", "51,000,000 draws; the limit is 50,000,000");
});

describe("simulate", () => {
  test.each([[[]], [[2001, 9]]])("gives the trials that the function summarises: %j", (options) => {
    const values = [
      [500, 3.1],
      [700, ""],
    ];
    const trials = simulate(values, "5%", ...options);
    const result = summary(values, "5%", null, ...options);
    expect(trials).toHaveLength(options[0] ?? 10_000);
    expectClose(mean(trials), result.mean, 1e-9);
    expect(trials.filter((total) => total < result["p2.5"])).toHaveLength(
      Math.floor(trials.length / 40),
    );
  });

  test("refuses what the function refuses", () => {
    expect(() => simulate(1, 1.5)).toThrow(Fault);
    expect(() => simulate(1, 0.1, 999)).toThrow(Fault);
  });
});
