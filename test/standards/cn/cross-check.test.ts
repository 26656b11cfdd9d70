import { call } from "../../../src/library";
import { column, expectClose, expectRefusal } from "../../support/cases";

const check = (...args) => call("CN.CROSS_CHECK", ...args);

test("positions count skipped rows, and unsampled rows stay out of the total", () => {
  expectClose(check([[10, "", 7, -3]], column(8, "", "", -4)), [
    ["period", "reported", "reference", "difference", "deviation"],
    [1, 10, 8, 2, 0.25],
    [3, 7, "", "", ""],
    [4, -3, -4, 1, 0.25],
    ["total", 7, 4, 3, 0.75],
  ]);
});

test("a blank label is the position, and a skipped row's label is not read", () => {
  const rows = check(
    column(1, "", 1),
    column(1, "", 1),
    null,
    column("=Jan", { error: "#N/A" }, ""),
  );
  expect(rows.map(([period]) => period)).toEqual(["period", "=Jan", 3, "total"]);
});

test("the tolerance is decided in decimal, for rows and for the total", () => {
  const within = (...args) =>
    check(...args)
      .slice(1)
      .map((row) => row[5]);
  expect(within(column(1.05, 0.315), column(1, 0.3), 0.05)).toEqual([true, true, true]);
  expect(within(1.05000000000001, 1, 0.05)).toEqual([false, false]);
  expect(within(0.1 + 0.2, 0.3, 0)).toEqual([true, true]);
});

test("a reference of 0 has no deviation unless both are 0", () => {
  expect(check(column(0, 5), column(0, 0), 0.1).slice(1, 3)).toEqual([
    [1, 0, 0, 0, 0, true],
    [2, 5, 0, 5, "", false],
  ]);
  expect(check(column(1, 1, 1), column(0.1, 0.2, -0.3))[4]).toEqual(["total", 3, 0, 3, ""]);
});

test.each([
  [[column(1, 2), 1], "#VALUE!", /^reference/],
  [[column(1, 2), column(1, 2), null, "Jan"], "#VALUE!", /^labels/],
  [[column(1, ""), column(1, 2)], "#VALUE!", /^reported \(row 2\) is blank/],
  [[1, 1, "26%"], "#VALUE!", /^tolerance/],
  [[column(1, 2), column("", "")], "#N/A", /No row/],
  [["", ""], "#N/A", /No row/],
])("refuses %j", (args, code, says) => expectRefusal("CN.CROSS_CHECK", args, code, says));
