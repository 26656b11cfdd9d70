import fc from "fast-check";
import { explain } from "../../../src/core/explain";
import { call } from "../../../src/library";
import { hourly } from "../../../src/standards/hj/series/means";
import { flags } from "../../../src/standards/hj/tables";
import { column, expectClose, expectRefusal } from "../../support/cases";

/** 2026-03-01 as a serial. */
const MARCH = 46082;
const [T0, T1] = ["2026-03-01 00:00", "2026-03-01 01:00"];

const cells = (count, make) => Array.from({ length: count }, (_, at) => [make(at)]);
const hoursFromMarch = (count) => cells(count, (at) => MARCH + at / 24);
const runs = (counts) =>
  Object.entries(counts).flatMap(([flag, count]) => cells(count, () => flag));

/** The row of one hour whose minutes carry these flags. */
function hourOf(counts, fullScale?) {
  const marks = runs(counts);
  const times = cells(marks.length, (at) => MARCH + at / 1440);
  return call(
    "HJ.HOURLY",
    times,
    cells(marks.length, () => 0.1),
    marks,
    null,
    null,
    fullScale,
  )[1];
}

describe("an hour's flag", () => {
  test.each([
    [{ F: 45, D: 15 }, "F"],
    [{ F: 44, D: 16 }, "D"],
    [{ F: 44, N: 16 }, "Md"],
    [{ C: 16, M: 16, D: 16 }, "D"],
    [{ T: 16, C: 16, M: 16 }, "M"],
    [{ T: 16, C: 16 }, "C"],
    [{ T: 16, N: 44 }, "T"],
    [{ D: 15, N: 45 }, "N"],
    [{ D: 8, M: 8, N: 44 }, "Md"],
    [{ N: 44 }, "Md"],
  ])("%j gives %s", (counts, flag) => expect(hourOf(counts)[5]).toBe(flag));

  test("a mean on the full scale is not over it", () => {
    expect(hourOf({ N: 60 }, 0.1)[5]).toBe("N");
    expect(hourOf({ N: 60 }, 0.099)).toEqual(["2026030100", "", 0.1, 0.1, 60, "T"]);
    expect(hourOf({ N: 44 }, 0.099)[5]).toBe("Md");
  });

  test("every name of every flag gives its class, as a flag and as a value", () => {
    const times = cells(4, (at) => MARCH + at / 96);
    for (const row of flags.rows()) {
      const isValid = row.text("class") === "valid";
      for (const name of [row.id, ...row.names]) {
        const names = cells(4, () => name);
        const flagged = call("HJ.HOURLY", times, column(1, 1, 1, 1), names, null, 15);
        expect(flagged[1][5]).toBe(isValid ? "N" : row.text("class"));
        expect(call("HJ.HOURLY", times, names, null, null, 15)[1][5]).toBe(
          isValid ? "Md" : row.text("class"),
        );
      }
    }
  });

  test("Explain shows that a flag in use is unconfirmed", () => {
    const { citations } = explain(hourly, [T0, 1, "启炉"]);
    expect(citations).toMatchObject([{ row: "St", value: "valid", check: "recalled" }]);
  });
});

describe("reading rows", () => {
  const validHours = (...args) => call("HJ.DAILY", ...args)[1][4];
  const PLACEHOLDERS = [
    "",
    " ",
    null,
    "-",
    "--",
    "---",
    "—",
    "——",
    "/",
    "n/a",
    "NA",
    "NULL",
    "NaN",
    "无",
    "－",
  ];

  test.each(PLACEHOLDERS)("%j is a gap as a value, and valid as a flag", (cell) => {
    expect(validHours(column(T0, T1), column(cell, 5))).toBe(1);
    expect(validHours(column(T0, T1), column(4, 5), column(cell, "N"))).toBe(2);
  });

  test("zero, negative values and numbers as text are kept", () => {
    const day = call("HJ.DAILY", hoursFromMarch(3), column(0, -2, "１２．５"))[1];
    expect(day).toEqual(["20260301", "", -2, 12.5, 3, "Md"]);
  });

  test("of several flags the first class wins, and the value is not read", () => {
    const marks = Array(24).fill(["C", "停运", "N"]);
    expect(
      call(
        "HJ.DAILY",
        hoursFromMarch(24),
        cells(24, () => "<3"),
        marks,
      )[1][5],
    ).toBe("F");
  });

  test("captions and blank rows are skipped unread, and a blank flag range is omitted", () => {
    const times = column("时间", T0, "", "最大值");
    expect(
      validHours(times, column("SO2", 5, "", { error: "#REF!" }), column("状态", "", "", "?")),
    ).toBe(1);
    expect(validHours(times, column("SO2", 5, "", 5), column("", ""))).toBe(1);
  });

  test("equal rows in one slot count once", () => {
    expect(
      validHours(column(T0, "2026-03-01 00:30"), column(0.3, 0.1 + 0.2), column("N", "O")),
    ).toBe(1);
  });

  test.each([
    ["2026-03-02 00:00", "start", "20260302"],
    ["2026-03-02 00:00", "end", "20260301"],
    ["2026-03-01 24:00", "end", "20260301"],
    ["2026-03-02 00~01", "end", "20260302"],
    [MARCH + 0.999999999, "start", "20260302"],
  ])("%j labelled by its %s falls on %s", (time, label, day) => {
    expect(call("HJ.DAILY", time, 1, null, label)[1][0]).toBe(day);
  });

  const two = column(T0, T1);
  test.each([
    [[column(T0, ""), column(1, 2)], "#VALUE!", "times (row 2) is blank"],
    [[column(T0, ""), column(1, ""), column("", "N")], "#VALUE!", "times (row 2)"],
    [[column(T0, "00~01"), column(1, 2)], "#VALUE!", "times (row 2)"],
    [[column(T0, "１３时"), column(1, 2)], "#VALUE!", "times (row 2)"],
    [[column(T0, { error: "#N/A" }), column(1, 2)], "#N/A", "times (row 2)"],
    [["2026-03-01 24:00", 1], "#VALUE!", '"end"'],
    [[two, column(1, "ND")], "#VALUE!", "values (row 2)"],
    [[two, column(1, "5%")], "#VALUE!", "values (row 2)"],
    [[two, column(1, true)], "#VALUE!", "values (row 2)"],
    [[two, column(1, "9999.99")], "#VALUE!", "in place of a reading"],
    [[two, column(1, { error: "#N/A" })], "#N/A", "values (row 2)"],
    [[two, column(1, 2), column("N", "×")], "#N/A", "flags (row 2)"],
    [
      [
        two,
        column(1, 2),
        [
          ["N", "N"],
          ["F", "烘炉"],
        ],
      ],
      "#N/A",
      "row 2, column 2",
    ],
    [[column(T0, T1, T0), column(1, 2, 1), column("N", "N", "D")], "#VALUE!", "Rows 1 and 3"],
    [[two, 1], "#VALUE!", "same rows"],
    [[two, column(1, 2), "N"], "#VALUE!", "same rows"],
    [[[[T0, T1]], [[1, 2]]], "#VALUE!", "one column"],
    [[column("", ""), column("", "")], "#N/A", "No row"],
    [[two, column(1, 2), null, "middle"], "#N/A", "label"],
  ])("%j is %s", (args, code, fragment) => expectRefusal("HJ.DAILY", args, code, fragment));

  test("a step that the standard does not allow is refused", () => {
    expectRefusal("HJ.HOURLY", [T0, 1, null, null, 4], "#VALUE!", "1, 2, 3, 5, 10, 15");
  });

  test("a result has at most 100,000 rows", () => {
    const ends = (hours) => [column(MARCH, MARCH + (hours - 1) / 24), column(1, 1)];
    expect(call("HJ.HOURLY", ...ends(100_000), null, null, 15)).toHaveLength(100_001);
    expectRefusal("HJ.HOURLY", ends(100_001), "#VALUE!", "100,000");
  });
});

describe("longer periods", () => {
  test.each([
    ["HJ.DAILY", 2026030100, { N: 20 }, "N"],
    ["HJ.DAILY", 2026030100, { N: 19, F: 5 }, "Md"],
    ["HJ.DAILY", 2026030100, { F: 23 }, "Md"],
    ["HJ.MONTHLY", 20240201, { N: 23 }, "N"],
    ["HJ.MONTHLY", 20240201, { N: 22 }, "Md"],
    ["HJ.MONTHLY", 20240201, { F: 28 }, "Md"],
    ["HJ.MONTHLY", 20240201, { F: 29 }, "F"],
    ["HJ.MONTHLY", 20260401, { N: 25 }, "N"],
    ["HJ.MONTHLY", 20260401, { N: 24 }, "Md"],
    ["HJ.ANNUAL", 202601, { F: 12 }, "F"],
    ["HJ.ANNUAL", 202601, { F: 11 }, "Md"],
    ["HJ.ANNUAL", 202601, { F: 11, N: 1 }, "N"],
  ])("%s from %i with %j is %s", (name, first, counts, flag) => {
    const marks = runs(counts);
    const [, row] = call(
      name,
      cells(marks.length, (at) => first + at),
      cells(marks.length, () => 7),
      marks,
    );
    expect([row[1], row[5]]).toEqual([flag === "N" ? 7 : "", flag]);
  });

  test("each level feeds the next, header included", () => {
    const quarters = 31 * 96;
    const values = cells(quarters, (at) => Math.floor(at / 96) + 1);
    let table = call(
      "HJ.HOURLY",
      cells(quarters, (at) => MARCH + at / 96),
      values,
      null,
      null,
      15,
    );
    for (const name of ["HJ.DAILY", "HJ.MONTHLY", "HJ.ANNUAL"]) {
      table = call(name, ...[0, 1, 5].map((at) => table.map((row) => [row[at]])));
    }
    expect(table[1]).toEqual(["2026", 16, 16, 16, 1, "N"]);
  });
});

describe("totals", () => {
  test("a stopped day emitted nothing; a day without data is unknown", () => {
    const times = [...hoursFromMarch(24), [MARCH + 2], [MARCH + 2.5], [MARCH + 2.75]];
    const concentration = [...cells(24, () => "停运"), [10], [10], ["D"]];
    const flow = [...cells(24, () => ""), [2e6], [-5], ["F"]];
    expectClose(call("HJ.TOTALS", times, concentration, flow, null, "day").slice(1), [
      ["20260301", 0, 0, 0, 24, 0, "", 0],
      ["20260302", "", "", 0, 0, 24, 0, 0],
      ["20260303", 0.02, 200, 2, 1, 21, 2 / 23, 1],
    ]);
  });

  test.each([
    [null, "202402", 696],
    ["quarter", "2024Q1", 2184],
    ["year", "2024", 8784],
  ])("the period %s counts all its calendar hours", (period, label, hours) => {
    const [, row] = call("HJ.TOTALS", "2024-03-01 00:00", 1, 1, null, period, "end");
    expect([row[0], row[5]]).toEqual([label, hours - 1]);
  });

  test("row order does not matter, and days add up to their year", () => {
    const record = fc.tuple(
      fc.nat(500),
      fc.nat(99),
      fc.nat(1e6),
      fc.constantFrom("N", "N", "F", "D"),
    );
    const records = fc.uniqueArray(record, {
      selector: ([hour]) => hour,
      minLength: 1,
      maxLength: 60,
    });
    const totals = (rows, period) =>
      call(
        "HJ.TOTALS",
        rows.map(([hour]) => [MARCH + hour / 24]),
        ...[1, 2, 3].map((at) => rows.map((row) => [row[at]])),
        period,
      ).slice(1);
    const emitted = (rows) => rows.reduce((sum, row) => sum + (row[1] || 0), 0);
    const property = fc.property(records, (rows) => {
      expect(totals(rows.toReversed(), "day")).toEqual(totals(rows, "day"));
      expectClose(emitted(totals(rows, "day")), emitted(totals(rows, "year")));
    });
    fc.assert(property, { seed: 76, numRuns: 50 });
  });
});
