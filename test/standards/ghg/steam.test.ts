import fc from "fast-check";
import { call } from "../../../src/library";
import { region3Boundary, saturationPressure } from "../../../src/standards/ghg/if97";
import { expectClose, expectRefusal } from "../../support/cases";

const steam = (...args) => call("GHG.STEAM_ENTHALPY", ...args);
const water = (...args) => call("GHG.WATER_ENTHALPY", ...args);
const boils = (pressure) => call("GHG.SATURATION_TEMP", pressure);

test("the verification values of the IF97 release", () => {
  expectClose(water(26.85, 3), 115.331273, 5e-7);
  expectClose(water(26.85, 80), 184.142828, 5e-7);
  expectClose(water(226.85, 3), 975.542239, 5e-7);
  expectClose(steam(0.0035, 26.85), 2549.91145, 5e-6);
  expectClose(steam(0.0035, 426.85), 3335.68375, 5e-6);
  expectClose(steam(30, 426.85), 2631.49474, 5e-6);
  expectClose(boils(10), 584.149488 - 273.15, 5e-7);
  expectClose(saturationPressure(500), 2.63889776, 5e-9);
  expectClose(region3Boundary(623.15), 16.5291643, 5e-8);
});

test("readings within 5 K on the wrong side of boiling are saturated", () => {
  expect(steam(0.8, 165.42)).toBe(steam(0.8));
  expect(water(104.6, 0.1)).toBe(water(104.6));
  expectClose(steam(16.529), 2563.6, 0.05);
});

test.each([
  ["GHG.STEAM_ENTHALPY", [0.8, 165.41], /170\.41 °C.* water.*GHG\.WATER_ENTHALPY/],
  ["GHG.STEAM_ENTHALPY", [16.53], /critical/],
  ["GHG.STEAM_ENTHALPY", [16.5291, 350], /critical/],
  ["GHG.STEAM_ENTHALPY", [25, 400], /critical/],
  ["GHG.STEAM_ENTHALPY", [100, 20], /critical/],
  ["GHG.STEAM_ENTHALPY", [0.0006], /^pressure/],
  ["GHG.STEAM_ENTHALPY", [800], /^pressure.*MPa absolute/],
  ["GHG.STEAM_ENTHALPY", [1, 801], /^temperature/],
  ["GHG.WATER_ENTHALPY", [104.61, 0.1], /99\.61 °C.* steam/],
  ["GHG.WATER_ENTHALPY", [351], /^temperature/],
  ["GHG.WATER_ENTHALPY", [20, 0], /^pressure/],
  ["GHG.SATURATION_TEMP", [22.065], /^pressure/],
])("%s%j is refused", (name, args, says) => expectRefusal(name, args, "#VALUE!", says));

test("boiling inverts the saturation pressure, and heating adds enthalpy", () => {
  const law = fc.property(fc.double({ min: 0.001, max: 16.5, noNaN: true }), (pressure) => {
    const Ts = boils(pressure);
    expectClose(saturationPressure(Ts + 273.15), pressure);
    const heated = [water(Ts - 5, pressure), water(Ts), steam(pressure), steam(pressure, Ts + 1)];
    expect(heated).toEqual([...heated].sort((a, b) => a - b));
  });
  fc.assert(law, { seed: 1 });
});
