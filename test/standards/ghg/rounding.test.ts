import { call } from "../../../src/library";
import { expectRefusal } from "../../support/cases";

test.each([
  [2.675, 2, 2.68, 2.68],
  [1.005, 2, 1, 1.01],
  [-2.5, 0, -2, -3],
  [250, -2, 200, 300],
  [0.15 + 0.3, 1, 0.4, 0.5],
  [2.50000000000001, 0, 3, 3],
  [15.4546, 0, 15, 15],
  [-0.04, 1, 0, 0],
  [2.5e-15, 15, 2e-15, 3e-15],
  [5e14, -15, 0, 1e15],
  [1.5e300, 15, 1.5e300, 1.5e300],
])("%f to %i places", (value, digits, halfEven, halfUp) => {
  for (const mode of [null, "GB/T 8170", "四舍六入五成双"]) {
    expect(call("GHG.ROUND", value, digits, mode)).toBe(halfEven);
  }
  for (const mode of ["half_up", "四舍五入", "四捨五入"]) {
    expect(call("GHG.ROUND", value, digits, mode)).toBe(halfUp);
  }
});

test("refuses other digits and modes", () => {
  for (const digits of [16, -16, ""]) expectRefusal("GHG.ROUND", [1, digits], "#VALUE!", /^digits/);
  expectRefusal("GHG.ROUND", [1, 0, "floor"], "#N/A", /^mode/);
});
