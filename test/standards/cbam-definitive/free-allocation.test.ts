import { call } from "../../../src/library";
import { column, expectRefusal } from "../../support/cases";
import { citationsOf, expectValues } from "./support";

test("nothing is free in 2034", () => {
  expectValues("CBAM.YEAR_FACTORS", [2034], [0, 1, "projection"]);
});

describe("CBAM.BENCHMARK", () => {
  const NAME = "CBAM.BENCHMARK";

  test.each([
    [
      ["2523 30", "A", 2027],
      [0.717, "none", "provisional"],
    ],
    [
      ["2523 30", "A", 2028],
      [0.686, "none", "provisional"],
    ],
    [
      ["2523 30", "A", 2031],
      [0.686, "none", "projection"],
    ],
    [
      ["2523 90 00 90", "B", 2026],
      [0.666, "A", "law"],
    ],
    [
      ["2523 90 00 10", "B", 2026, "B"],
      [0.847, "B", "law"],
    ],
    [
      ["2523 10 00", "B", 2026, "White clinker or cement"],
      [0.859, "B", "law"],
    ],
    [
      ["2507 00 80 80", "B", 2026],
      [0.666, "none", "law"],
    ],
    [
      ["7308 20", "B", 2026, "C"],
      [1.491, "C", "law"],
    ],
  ])("%j", (args, values) => expectValues(NAME, args, values));

  test.each([
    [["7208", "B", 2026], "#VALUE!", "route is blank"],
    [["7208", "B", 2026, "K"], "#N/A", "C, D, E"],
    [["7205", "B", 2026, "C"], "#VALUE!", "72051000, 72052100, 72052900"],
    [["2523 30", "B", 2026, "I"], "#N/A", "route"],
    [["2523 10 00 10", "B", 2026, "A"], "#VALUE!", "is route B"],
    [["2523 10 00 50", "B", 2026], "#VALUE!", "route is blank"],
    [["7308 20 10", "B", 2026, "C"], "#N/A", "Try 730820"],
    [["7208", "C", 2026, "C"], "#N/A", "column"],
    [["2716", "B", 2026], "#N/A", "Electricity"],
  ])("refuses %j", (args, error, fragment) => expectRefusal(NAME, args, error, fragment));

  test("cites the status of the year and of the later period's benchmark", () => {
    expect(citationsOf(NAME, "2523 30", "A", 2032)).toMatchObject([
      { row: "2032", status: "projection" },
      { value: 0.686, status: "provisional" },
    ]);
  });
});

describe("CBAM.SEFA_DEFAULT", () => {
  const NAME = "CBAM.SEFA_DEFAULT";

  test.each([
    [
      ["7205 10 00", "CN", 2026],
      [1.2558, 1.288, "C", "CN", "law"],
    ],
    [
      ["7205 21 00 00", "CN", 2026],
      [1.4235, 1.46, "F", "CN", "law"],
    ],
    [
      ["7205 21 00", "Andorra", 2026],
      [1.4235, 1.46, "F", "OTHER", "law"],
    ],
    [
      ["2523 90 00 90", "AL", 2026],
      [0.64935, 0.666, "A", "AL", "law"],
    ],
    [
      ["2523 29", "AL", 2034],
      [0, 0.666, "none", "AL", "projection"],
    ],
    [
      ["7318", "Norway", 2026],
      [0, 0, "none", "exempt", "law"],
    ],
  ])("%j", (args, values) => expectValues(NAME, args, values));

  test.each([
    [["7205", "CN", 2034, "Value"], "#VALUE!", "72052100"],
    [["2523 10 00", "DZ", 2026], "#VALUE!", "2523100010"],
    [["2523 10 00 50", "DZ", 2026], "#N/A", "no line"],
    [["7308 20 10", "CN", 2026], "#N/A", "730820"],
  ])("refuses %j", (args, error, fragment) => expectRefusal(NAME, args, error, fragment));

  test("cites an inferred route as unconfirmed", () => {
    expect(citationsOf(NAME, "7225 19 90", "AR", 2026)).toContainEqual(
      expect.objectContaining({ column: "route", value: "C", check: "recalled" }),
    );
  });
});

describe("CBAM.SEFA", () => {
  const NAME = "CBAM.SEFA";
  const slab = ["7224 10 10", 2026, "J"];

  test("adds precursors without applying the year's factors again", () => {
    const precursors = [200, column(100, "", 50), column(1.2, "", 0.4)];
    expectValues(NAME, [...slab, ...precursors], [1.04905, 0.34905, 0.7, "law"]);
  });

  test("wholly blank ranges count as omitted", () => {
    expect(call(NAME, ...slab, "", column("", ""), column("", ""))).toEqual(call(NAME, ...slab));
  });

  test.each([
    [[200], "precursor_masses is blank"],
    [[200, 100], "precursor_sefa is blank"],
    [[null, 100, 1], "activity_level is blank"],
    [[0, 100, 1], "activity_level is 0"],
    [[200, 100, 101], "precursor_sefa is 101"],
    [[200, column(1, 2), column(1, "")], "precursor_sefa (row 2)"],
  ])("refuses the precursors %j", (args, fragment) => {
    expectRefusal(NAME, [...slab, ...args], "#VALUE!", fragment);
  });
});
