import { call } from "../../../src/library";
import { column, expectClose, expectRefusal } from "../../support/cases";

const enthalpy = (...args) => call("CN.STEAM_TABLE", ...args);

test.each([
  ["saturated, between rows", [0.85], 2770.7],
  ["the low edge of the saturated band", [0.85, 167.89], 2770.7],
  ["at saturation", [0.85, 172.89], 2770.7],
  ["on a column", [1, 190], 2802.4],
  ["on a column in decimal", [1 + Number.EPSILON, 190], 2802.4],
  ["between four cells", [2, 250], 2898.45],
  ["between saturation and the first cell that both columns have", [2, 226.185], 2834.575],
  ["the last cell", [20, 600], 3536.9],
  ["the corrected cell", [0.5, 400], 3271.8],
])("%s", (_, args, expected) => expectClose(enthalpy(...args), expected));

test.each([
  [[0.85, 167.88], /^temperature .*172\.89 °C.* water/],
  [[1, 600.1], /^temperature/],
  [[0.0009], /^pressure/],
  [[22.01], /^pressure/],
  [[0.009, 100], /^pressure .*0\.01 to 20/],
  [[20.1, 500], /^pressure/],
])("refuses %j", (args, says) => expectRefusal("CN.STEAM_TABLE", args, "#VALUE!", says));

test("spills over readings", () => {
  const expected = column(2768.4, "", { error: "#VALUE!" });
  expect(enthalpy(column(0.8, "", 21), column("", "", 500))).toEqual(expected);
});

test.each([
  [0.002, [0.01, 0.05, 0.3, 0.8, 1.6, 2.5, 4, 5]],
  [0.006, [6, 8.5, 12, 14]],
  [0.03, [15, 16.5]],
])("stays within about %f of IF97", (share, pressures) => {
  for (const pressure of pressures) {
    const boils = call("GHG.SATURATION_TEMP", pressure);
    for (let temperature = boils; temperature <= 600; temperature += 17) {
      const exact = call("GHG.STEAM_ENTHALPY", pressure, temperature);
      expect(Math.abs(enthalpy(pressure, temperature) / exact - 1)).toBeLessThan(share * 1.1);
    }
  }
});
