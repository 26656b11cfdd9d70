import { Fault, boolean, choice, fraction, number, optional, orKey, percent } from "../../src/core";

function outcome(kind, cell) {
  try {
    return kind.read(cell);
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    return thrown.code;
  }
}

describe("number", () => {
  test.each([
    ["1,186.5", 1186.5],
    ["1.186,5", 1186.5],
    ["100 000", 100000],
    ["100\u00a0000,5", 100000.5],
    ["1 186,500", 1186.5],
    ["1,186,500", 1186500],
    ["1.186.500", 1186500],
    ["１２．５", 12.5],
    ["0,525", 0.525],
    ["1,18", 1.18],
    ["1234,567", 1234.567],
    ["1.186", 1.186],
    ["1.2E3", 1200],
    [" −4 ", -4],
    [".5", 0.5],
  ])("reads %j as %d", (text, value) => expect(outcome(number(), text)).toBe(value));

  const texts = ["1,186", "-1,186", "1,18,6", "01,186.5", "1 18", "1.186.5", "1,186 500", "10³"];
  const junk = ["0x10", "1e999", "Infinity", "12 t", "5%", "."];
  const others = ["", "  ", null, true, NaN, Infinity, { error: "#REF!" }];
  test.each([...texts, ...junk, ...others])("refuses %j", (cell) => {
    expect(outcome(number(), cell)).toBe("#VALUE!");
  });

  test("passes #N/A on", () => expect(outcome(number(), { error: "#N/A" })).toBe("#N/A"));

  test("decides its limits in decimal", () => {
    expect(outcome(number({ max: 0.3 }), 0.1 + 0.2)).toBe(0.3);
    expect(outcome(number({ above: 0.3 }), 0.1 + 0.2)).toBe("#VALUE!");
    expect(outcome(number({ max: 0.3 }), 0.300000000000001)).toBe("#VALUE!");
    expect(outcome(number({ min: 0 }), -1e-300)).toBe("#VALUE!");
    expect(outcome(number({ whole: true }), (0.1 + 0.2) * 10)).toBe(3);
    expect(outcome(number({ whole: true }), 2.5)).toBe("#VALUE!");
  });

  test("may take 0 beside its range", () => {
    const kind = number({ min: 1, max: 500, orZero: true });
    expect([0, 0.5, 1].map((cell) => outcome(kind, cell))).toEqual([0, "#VALUE!", 1]);
  });
});

test.each([
  [0.99, 0.99],
  ["99%", 0.99],
  ["17.1 %", 0.171],
  ["0,5", 0.5],
  [99, "#VALUE!"],
  ["101%", "#VALUE!"],
  [-0.1, "#VALUE!"],
])("a fraction reads %j as %j", (cell, value) => expect(outcome(fraction(), cell)).toBe(value));

describe("percent", () => {
  test.each([
    [0.99, 0.99],
    [99, 0.99],
    ["99%", 0.99],
    ["20%", 0.2],
    [1, 1],
    [20, "#VALUE!"],
    [0.2, "#VALUE!"],
    [0, "#VALUE!"],
    ["0%", "#VALUE!"],
    ["101%", "#VALUE!"],
  ])("[50, 100] reads %j as %j", (cell, value) => {
    expect(outcome(percent(50, 100), cell)).toBe(value);
  });

  test("refuses a number that fits both scales", () => {
    expect(outcome(percent(0.1, 50), 0.3)).toBe("#VALUE!");
    expect(outcome(percent(0.1, 50), "0.3%")).toBe(0.003);
  });

  test("can exclude its upper end on every scale", () => {
    const oxygen = percent(0.25, 21, { belowHigh: true, zero: true });
    for (const cell of [21, 0.21, "21%"]) expect(outcome(oxygen, cell)).toBe("#VALUE!");
    expect(outcome(oxygen, "0%")).toBe(0);
  });
});

test("a boolean also comes as text, or as 1 and 0", () => {
  const cells = [true, " false ", "ＴＲＵＥ", 1, 0, 2, "yes", ""];
  const read = [true, false, true, true, false, "#VALUE!", "#VALUE!", "#VALUE!"];
  expect(cells.map((cell) => outcome(boolean, cell))).toEqual(read);
});

describe("keys", () => {
  const gas = choice({ N2O: ["nitrous oxide", "氧化亚氮"], CH4: [] });

  test("compare letters and digits only", () => {
    for (const cell of ["n₂o", "Nitrous-Oxide ", "氧化亚氮"])
      expect(outcome(gas, cell)).toBe("N2O");
  });

  test("are never guessed", () => {
    expect(["N20", "---", 5].map((cell) => outcome(gas, cell))).toEqual(["#N/A", "#N/A", "#N/A"]);
    expect([true, ""].map((cell) => outcome(gas, cell))).toEqual(["#VALUE!", "#VALUE!"]);
  });

  test("are never text that is written like a number", () => {
    const kind = orKey(number(), gas);
    const read = ["1,186", "1.5", "5%", "CH4"].map((cell) => outcome(kind, cell));
    expect(read).toEqual(["#VALUE!", 1.5, "#VALUE!", "CH4"]);
  });
});

test("an optional argument takes its default for any blank, and not for 0", () => {
  const kind = optional(number(), 7);
  expect([null, undefined, "", "\u3000", 0].map((cell) => outcome(kind, cell))).toEqual([
    7, 7, 7, 7, 0,
  ]);
});
