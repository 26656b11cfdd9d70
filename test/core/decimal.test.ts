import { compare, round, settledSum, standardDeviation, sum } from "../../src/core";

test("sums keep the digits that plain addition loses", () => {
  expect(sum([1e16, 1, -1e16])).toBe(1);
  expect(sum(Array(1_000_000).fill(0.1))).toBe(100_000);
});

test("the standard deviation survives a large mean", () => {
  expect(standardDeviation([1e9 + 1, 1e9 + 2, 1e9 + 3])).toBe(1);
});

test("a sum near its limit is decided in decimal", () => {
  expect(settledSum([0.1, 0.2, -0.3])).toBe(0);
  expect(settledSum([16.1, 33.7, 0.2], 50)).toBe(50);
  expect(settledSum([1e9, -1e9, 1e-9])).toBe(1e-9);
});

test("numbers compare at 15 digits", () => {
  expect(compare(0.1 + 0.2, 0.3)).toBe(0);
  expect(compare(50.0000000000001, 50)).toBeGreaterThan(0);
});

test.each([
  [2.675, 2, "half_even", 2.68],
  [1.05, 1, "half_even", 1],
  [1.005, 2, "half_up", 1.01],
  [-2.5, 0, "half_up", -3],
  [250, -2, "half_even", 200],
  [-0.2, 0, "floor", -1],
  [-0.2, 0, "half_up", 0],
])("%d to %d places, %s, is %d", (value, digits, mode, rounded) => {
  expect(round(value, digits, mode)).toBe(rounded);
});
