import fc from "fast-check";
import { call } from "../../../src/library";
import { column, expectClose, expectRefusal } from "../../support/cases";
import { QUICK, citationsOf, expectValues } from "./support";

describe("CBAM.DEFAULT_VALUE", () => {
  const NAME = "CBAM.DEFAULT_VALUE";

  test.each([
    ["7205 21 00", "Myanmar", 2028, [1.755, 1.35, 0.3, "E/H", "MM", "provisional"]],
    ["2523 10 00 10", "DZ", 2026, [1.474, 1.34, 0.1, "B", "DZ", "law"]],
    ["2523 10 00 90", "DZ", 2026, [1.408, 1.28, 0.1, "A", "DZ", "law"]],
    ["2507 00 80 80", "CN", 2030, [0.416, 0.32, 0.3, "none", "CN", "provisional"]],
    ["7604", "CN", 2026, [5.3691, 4.881, 0.1, "K", "CN", "law"]],
    ["3102", "EU", 2034, [0, 0, 0.01, "none", "exempt", "projection"]],
  ])("%s from %s in %i", (code, origin, year, values) => {
    expectValues(NAME, [code, origin, year], values);
  });

  test("an origin without a table takes the whole row of other countries", () => {
    expect(call(NAME, "7208", "Andorra", 2027)).toEqual(call(NAME, "7208", "OTHER", 2027));
  });

  test.each([
    [["7318", "CN", 2026, "Status"], "#VALUE!", "73181100, 73181210"],
    [["2523 10", "DZ", 2026], "#VALUE!", "2523100010, 2523100090"],
    [["2523 10 00 50", "DZ", 2026], "#N/A", "no line"],
    [["2507 00 80", "CN", 2026], "#VALUE!", "only some"],
    [["7204", "Norway", 2026], "#N/A", "does not cover"],
    [["2716", "Norway", 2026], "#N/A", "Electricity"],
    [["7208", "", 2026], "#VALUE!", "origin"],
    [["7208", "CN", 2035], "#VALUE!", "2026 to 2034"],
    [["7208", "CN", 2026.5], "#VALUE!", "whole"],
  ])("refuses %j", (args, error, fragment) => expectRefusal(NAME, args, error, fragment));

  test.each([
    [2026, undefined],
    [2030, "provisional"],
    [2031, "projection"],
  ])("a repeated look-up for %i still cites its row and the year's status", (year, status) => {
    call(NAME, "7208", "CN", year);
    expect(citationsOf(NAME, "7208", "CN", year, "Value")).toMatchObject([
      { table: "cbam-definitive/default_values", row: "CN, 7208", value: 3.187 },
      { table: "cbam-definitive/years", column: "markup", status },
    ]);
  });
});

describe("CBAM.PRECURSOR_AVERAGE", () => {
  const NAME = "CBAM.PRECURSOR_AVERAGE";

  test("does not read the value of an exempt lot", () => {
    const values = column(2, { error: "#N/A" });
    expect(call(NAME, column(3, 1), values, column("India", "France"))).toBe(1.5);
    expect(call(NAME, 5, "", "France")).toBe(0);
  });

  test("refuses no mass, and a negative value", () => {
    expectRefusal(NAME, [column(0, 0), column(1, 2)], "#VALUE!", "masses");
    expectRefusal(NAME, [column(1, 1), column(1, -2)], "#VALUE!", "values (row 2)");
  });

  test("depends on neither the order of the lots nor the unit of mass", () => {
    const lot = fc.tuple(fc.integer({ min: 1, max: 1e6 }), fc.nat(30));
    const average = (lots, scale) =>
      call(
        NAME,
        lots.map(([mass]) => [mass * scale]),
        lots.map(([, value]) => [value]),
      );
    const law = (lots) => expectClose(average([...lots].reverse(), 0.001), average(lots, 1));
    fc.assert(fc.property(fc.array(lot, { minLength: 1 }), law), QUICK);
  });
});

describe("CBAM.SEE_PER_TONNE", () => {
  const NAME = "CBAM.SEE_PER_TONNE";

  test.each([
    [
      ["2523 10", 0.8, 0.05],
      [0.85, 0.8, 0.05, 0],
    ],
    [
      ["2523 30", 0.8, 0.05, 0.01, "100%"],
      [0.86, 0.8, 0.06, 0],
    ],
    [
      ["2523 21", 1, 0.1, 0.1, 0.5],
      [0.6, 0.5, 0.1, 0],
    ],
    [
      ["2601 12", 0.2, 0],
      [0.2, 0.2, 0, 0],
    ],
    [
      ["7208", 2, 0.4, 0.03],
      [2.03, 2, 0.03, 0.4],
    ],
    [
      ["2814", 0.1, 0.001, null, 0.82],
      [82.82, 82, 0.82, 0],
    ],
  ])("%j", (args, values) => expectValues(NAME, args, values));

  test.each([
    [["2523 10", 0.8, 0.05, 0, 0.95], "content is 0.95"],
    [["7208", 2, 0, 0, 0.5], "content is 0.5"],
    [["2523 29", 0.8, 0.05], "clinker share"],
    [["2523 29", 0.8, 0.05, 0, 0], "content is 0"],
    [["2523", 0.8, 0.05, 0, 0.95], "longer code"],
    [["3102", 0.003, 0], "nitrogen share"],
    [["3102", 0.003, 0.11, 0, 0.46], "indirect is 0.11"],
    [["3102", 0.003, 0, 0.11, 0.46], "precursor_indirect is 0.11"],
    [["2601 12", 0.2], "indirect is blank"],
    [["7208", 100.1], "direct"],
  ])("refuses %j", (args, fragment) => expectRefusal(NAME, args, "#VALUE!", fragment));
});
