import fc from "fast-check";
import { call } from "../../../src/library";
import { expectRefusal } from "../../support/cases";
import { QUICK, citationsOf, expectValues } from "./support";

describe("CBAM.PRICE", () => {
  const NAME = "CBAM.PRICE";

  test.each([
    "2026-Q2",
    "q2 2026",
    "２０２６Ｑ２",
    "2026-04-01",
    "2026年6月30日 23:59",
    46113,
    46203.99,
    20260515,
  ])("%p is in the second quarter", (period) =>
    expectValues(NAME, [period], [75.28, "2026-Q2", "law"]),
  );

  test("the last moment of March is in the first", () => {
    expect(call(NAME, "2026-03-31 23:59:59", "Value")).toBe(75.36);
  });

  test.each([
    2026,
    "2026",
    "2025-Q4",
    "2025-12-31",
    "2025 reference",
    "2026-Q5",
    "latest",
    "2026-03-31 24:00",
    true,
    "",
  ])("refuses %p", (period) => expectRefusal(NAME, [period], "#VALUE!", "period", "2026-Q1"));

  test.each(["2034-Q1", "2034-01-04", "2034 reference"])("has no price for %p", (period) => {
    expectRefusal(NAME, [period, "Period"], "#N/A", "no price");
  });

  test("the reference price cites each quarter", () => {
    const rows = citationsOf(NAME, "2026 Reference").map(({ row }) => row);
    expect(rows).toEqual(["2026-Q1", "2026-Q2", "2026-Q3"]);
  });
});

describe("CBAM.CERTIFICATES", () => {
  const NAME = "CBAM.CERTIFICATES";

  test("has no cost without a price", () => {
    expectValues(NAME, [10, 2, 1.5], [5, "", 20, 15, 0]);
    expectRefusal(NAME, [10, 2, 1.5, null, null, null, "cost"], "#VALUE!", "price is blank");
  });

  test("deductions that equal the emissions leave exactly 0", () => {
    expect(call(NAME, 1, 0.8, 0.7, 80, 8, 80, "Certificates")).toBe(0);
  });

  test.each([
    [[-1, 2, 1], "mass"],
    [[1, 101, 1], "see"],
    [[1, 2, ""], "sefa"],
    [[1, 2, 1, 0], "price"],
    [[1, 2, 1, 1001], "price"],
    [[1, 2, 1, 80, -1, 80], "carbon_paid"],
    [[1, 2, 1, 80, 5, 0], "reference_price"],
    [[1e308, 100, 0, 80, 0, null, "Free allocation"], "too large"],
  ])("refuses %j", (args, fragment) => expectRefusal(NAME, args, "#VALUE!", fragment));

  test("splitting a consignment changes nothing", () => {
    const [mass, figure] = [fc.nat(10_000), fc.nat(500).map((each) => each / 100)];
    const law = (a, b, see, sefa, paid) => {
      const due = (tonnes) => call(NAME, tonnes, see, sefa, 80, paid, 75, "Certificates");
      expect(due(a + b)).toBeCloseTo(due(a) + due(b), 7);
    };
    fc.assert(fc.property(mass, mass, figure, figure, fc.nat(50), law), QUICK);
  });
});
