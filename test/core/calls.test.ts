import { MOST_CELLS } from "../../src/core";
import { FormulaError, call } from "../../src/library";
import { column, expectRefusal } from "../support/cases";

const BLOCK = [
  [1, 2, 3],
  [4, 5, 6],
];

function thrownBy(name, ...args) {
  try {
    return call(name, ...args);
  } catch (thrown) {
    return thrown;
  }
}

test("a message names the argument, the row, what came and what would do, in each language", () => {
  const error = thrownBy("CN.ELECTRICITY_CO2", column(1, 2), column(0.5, 570));
  expect(error).toBeInstanceOf(FormulaError);
  expect(error).toMatchObject({ code: "#VALUE!", argument: "factor", row: 2 });
  expect(error.message).toContain("factor (row 2) is 570. It must be a number from 0 to 1.5.");
  expect(error.messages.zh).toContain("factor（第 2 行）");
  expect(error.messages.ja).toContain("factor（2 行目）");
});

test("an unknown key names the nearest ones", () => {
  expectRefusal("CN.FUEL_CO2", [1, "naturel gas"], "#N/A", "natural gas");
});

test("names ignore case, and an unknown one is #N/A", () => {
  expect(call("hj.excess_air", 7)).toBe(1.5);
  expectRefusal("HJ.NOTHING", [], "#N/A", "HJ.NOTHING");
});

test("a surplus argument is refused, not ignored", () => {
  expectRefusal("HJ.EXCESS_AIR", [7, 6], "#VALUE!", "at most 1");
});

describe("paired ranges", () => {
  test("pair a row with a column of the same length", () => {
    expect(call("CN.ELECTRICITY_CO2", [[100, 200]], column(0.5, 1))).toBe(250);
  });

  test("refuse other lengths, and blocks that would pair the wrong cells", () => {
    expectRefusal("CN.ELECTRICITY_CO2", [column(1, 2), column(1, 1, 1)], "#VALUE!", "same size");
    const turned = [0, 1, 2].map(() => [0.5, 0.5]);
    expectRefusal("CN.ELECTRICITY_CO2", [BLOCK, turned], "#VALUE!", "same size");
  });

  test("name the row that lacks a cell", () => {
    expectRefusal(
      "CN.ELECTRICITY_CO2",
      [column(1, 2), column(1, "")],
      "#VALUE!",
      "(row 2) is blank",
    );
  });

  test("are never 0 when blank", () => {
    expectRefusal("CN.ELECTRICITY_CO2", [column("", null), 0.5], "#VALUE!", "No cell is filled");
  });

  test("take a wholly blank optional range as omitted", () => {
    expect(call("CN.ELECTRICITY_CO2", column(1, 2), 1, column("", "", ""))).toBe(3);
  });

  test("may be whole columns", () => {
    const whole = Array.from({ length: 1_048_576 }, (_, row) => [row < 12 ? 100 : null]);
    expect(call("CN.ELECTRICITY_CO2", whole, 0.5)).toBe(600);
    expect(call("HJ.DRY_BASIS", whole, "20%").slice(11, 13)).toEqual([[125], [""]]);
  });
});

describe("spilling", () => {
  test("keeps a block's shape, with each error in its own cell", () => {
    const block = [
      [7, 22],
      ["", { error: "#N/A" }],
    ];
    expect(call("HJ.EXCESS_AIR", block)).toEqual([
      [1.5, { error: "#VALUE!" }],
      ["", { error: "#N/A" }],
    ]);
  });

  test("takes a range of one cell as that cell", () => {
    expect(call("HJ.EXCESS_AIR", [[7]])).toBe(1.5);
  });

  test("refuses a row beside a column", () => {
    expectRefusal("HJ.DRY_BASIS", [[[1, 2]], column(5, 5)], "#VALUE!", "one shape");
  });
});

test.each([[[]], [[[]]], [[1, 2]], [[[1], [2, 3]]], [[null, [1]]]])("%j is no range", (input) => {
  expectRefusal("HJ.EXCESS_AIR", [input], "#VALUE!", "list of rows");
  expectRefusal("CN.ELECTRICITY_CO2", [input, 1], "#VALUE!", "list of rows");
});

test("too many cells are refused with the limit", () => {
  const wide = Array(MOST_CELLS / 1000 + 1).fill(Array(1000).fill(1));
  expectRefusal("CN.ELECTRICITY_CO2", [wide, 1], "#VALUE!", "10,000,000");
});

test("an overflow is an error, never Infinity", () => {
  expectRefusal("CN.ELECTRICITY_CO2", [column(1e308, 1e308), 1.5], "#VALUE!", "too large");
});
