import { call } from "../../src/library";

const refused: [string, Parameters<typeof call>, string][] = [
  ["a number typed with its unit", ["CBAM.FLARE", "12万"], "unit. The unit is Nm³."],
  [
    "a number with its unit where a key would do",
    ["CBAM.COMBUSTION", 1, "48 GJ/t", 56.1],
    "If you mean a number, give it without a unit.",
  ],
  ["a value out of range", ["HJ.FLOW", 2, 150], "from 0 to 100. The unit is m/s."],
  ["a blank key of few", ["JP.FUEL", "coke", ""], 'Choose from "FY2013", "earlier".'],
  ["a blank key of many", ["HJ.ROUND", 1, ""], 'Examples are "gas_ppm", "gas_mg", "pm".'],
  ["an impossible date", ["JP.YEARS", "2026-02-30", "2027-01-01"], "There is no such date"],
  ["an empty table cell", ["CBAM.FACTOR", "waste tires", "NCV"], 'no figure for "Waste tyres"'],
  ["a computed figure", ["CBAM.CARBON_CONTENT", 98.2], "makes 26.8 t of carbon"],
  ["a figure just over its limit", ["CBAM.CARBON_CONTENT", 3.6641], "makes 1.00003 t of carbon"],
];

test.each(refused)("the message for %s says what to change", (_, args, advice) => {
  expect(() => call(...args)).toThrow(advice);
});

test("a key that starts with a number is still a key", () => {
  expect(call("JP.CEF", 3, "2023年度")).toBe(0.423);
});
