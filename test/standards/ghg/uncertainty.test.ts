import fc from "fast-check";
import { call } from "../../../src/library";
import { tiers } from "../../../src/standards/ghg/tables";
import { column, expectClose, expectRefusal } from "../../support/cases";

test.each([
  ["PRODUCT", [column(0.03, "", "4%")], 0.05],
  ["PRODUCT", [column("1000%", 1), "TRUE"], 11],
  ["SUM", [column(-400, "", 300), 0.01], 0.05],
  ["SUM", [column(-400, 300), 0.01, 1], 0.07],
  ["SUM", [100, column(0.06, 0.08)], 0.05],
  ["STOCK", [column(400, -300), 0.01, 120, 160, 0], 5 / 60],
  ["STOCK", [1200, 0.01, 30, 40, 0.1], 13 / 1190],
  ["STOCK", [100, 0.01, 0, 20, 0.1, 20], 3 / 80],
  ["INSTRUMENT", [0.15, "uniform"], 0.173205080757],
  ["INSTRUMENT", [0.06, "triangular"], 0.0489897948557],
  ["INSTRUMENT", [column(0.03, 0.01), column("expanded", "standard"), column("", 0.5), 10], 0.5],
])("GHG.UNCERTAINTY_%s%j", (name, args, expected) =>
  expectClose(call(`GHG.UNCERTAINTY_${name}`, ...args), expected),
);

test.each([
  ["PRODUCT", [1.5], /type 1\.5%.*"150%"/],
  ["PRODUCT", ["1001%"], /^uncertainties/],
  ["PRODUCT", [-0.01], /^uncertainties/],
  ["PRODUCT", [column("", "")], /No cell/],
  ["PRODUCT", [0.01, "yes"], /^correlated/],
  ["SUM", [column(0.1, 0.2, -0.3), 0.01], /add up to 0/],
  ["SUM", [column(1, 2), column(0.01, "")], /^uncertainties \(row 2\) is blank/],
  ["STOCK", [0.1, 0.01, 0.2, 0.3, 0.01], /consumption is 0\./],
  ["STOCK", [-5, 0.01, 1, 0, 0.01], /consumption is -4/],
  ["STOCK", [100, 0.01, 10, 30, 0.01, 29], /^capacity.*30/],
  ["STOCK", [100, 0.01, -1, 0, 0.01], /^opening/],
  ["INSTRUMENT", [0.2], /class/],
  ["INSTRUMENT", ["16%"], /^errors/],
  ["INSTRUMENT", [0.01, null, 0], /^load/],
  ["INSTRUMENT", [0.01, null, null, 0.9], /^factor/],
])("GHG.UNCERTAINTY_%s%j is refused", (name, args, says) =>
  expectRefusal(`GHG.UNCERTAINTY_${name}`, args, "#VALUE!", says),
);

test("a sum's uncertainty ignores order, scale and empty stocks, and is worst when correlated", () => {
  const row = fc.tuple(fc.integer({ min: 1, max: 1e6 }), fc.integer({ min: 0, max: 100 }));
  const law = fc.property(fc.array(row, { minLength: 1 }), (rows) => {
    const args = (list, scale) => [list.map(([x]) => [x * scale]), list.map(([, u]) => [u / 100])];
    const independent = call("GHG.UNCERTAINTY_SUM", ...args(rows, 1));
    expectClose(call("GHG.UNCERTAINTY_SUM", ...args([...rows].reverse(), -3.6)), independent);
    expectClose(call("GHG.UNCERTAINTY_STOCK", ...args(rows, 1), 0, 0, 0.05), independent);
    expect(call("GHG.UNCERTAINTY_SUM", ...args(rows, 1), true) + 1e-12).toBeGreaterThan(
      independent,
    );
  });
  fc.assert(law, { seed: 1, numRuns: 50 });
});

describe("GHG.TIER", () => {
  test("by each name of each stream, a limit is met on it and missed just above", () => {
    for (const row of tiers.rows()) {
      for (const level of [1, 2, 3, 4].filter((each) => row.text(`tier${each}_pct`))) {
        const limit = row.number(`tier${level}_pct`) / 100;
        for (const name of [row.id, ...row.names]) {
          expect(call("GHG.TIER", limit, name)).toBe(level);
          expect(call("GHG.TIER", limit + 1e-14, name)).toBe(level - 1);
        }
      }
    }
  });

  test.each([
    [0.05 + 0.025, null, 1],
    [0, null, 4],
    [0, "scrubbing", 1],
    ["150%", null, 0],
  ])("%s for %s is tier %i", (uncertainty, stream, expected) =>
    expect(call("GHG.TIER", uncertainty, stream)).toBe(expected),
  );
});
