/** Every unit, built up here from its definition in SI, and not from the product's table. */
import { call } from "../../../src/library";
import { units } from "../../../src/standards/ghg/tables";
import { expectClose } from "../../support/cases";

const [k, M, G, T, P, 万, 亿] = [1e3, 1e6, 1e9, 1e12, 1e15, 1e4, 1e8];
const inch = 0.0254;
const pound = 0.45359237;
const Wh = 60 * 60;
/** The calorie and the Btu of the International Steam Tables: a Btu/(lb °F) is a kcal/(kg K). */
const kcal = 4186.8;
const Btu = (kcal * pound) / 1.8;
const [kgce, kgoe] = [7000 * kcal, 10_000 * kcal];
const gallon = 231 * inch ** 3;
const psi = (pound * 9.80665) / inch ** 2;
const atm = 101_325;
/** What a cubic metre of ideal gas shrinks to at 0 °C. */
const gasAt = (celsius) => 273.15 / (273.15 + celsius);

/** By the unit that they are measured in. */
// prettier-ignore
const SIZES = {
  J: {
    J: 1, kJ: k, MJ: M, GJ: G, TJ: T, PJ: P,
    Wh, kWh: k * Wh, MWh: M * Wh, GWh: G * Wh, TWh: T * Wh, 万kWh: 万 * k * Wh, 亿kWh: 亿 * k * Wh,
    kcal, Mcal: k * kcal, Gcal: M * kcal, 万kcal: 万 * kcal,
    gce: kgce / k, kgce, tce: k * kgce, 万tce: 万 * k * kgce, Mtce: M * k * kgce,
    kgoe, toe: k * kgoe, ktoe: M * kgoe, Mtoe: G * kgoe,
    Btu, therm: 100_000 * Btu, MMBtu: M * Btu,
  },
  kg: {
    g: 1 / k, kg: 1, t: k, kt: M, 万t: 万 * k,
    lb: pound, "short ton": 2000 * pound, "long ton": 2240 * pound,
  },
  kgCO2: { gCO2: 1 / k, kgCO2: 1, tCO2: k, ktCO2: M, 万tCO2: 万 * k, kgC: 44 / 12, tC: (k * 44) / 12 },
  m3: {
    L: 0.1 ** 3, m3: 1, kL: 1, 万m3: 万, ft3: (12 * inch) ** 3,
    "US gal": gallon, bbl: 42 * gallon, "UK gal": 4.54609 / k,
  },
  Nm3: {
    Nm3: 1, kNm3: k, 万Nm3: 万, 亿Nm3: 亿,
    "m3@15C": gasAt(15), "m3@20C": gasAt(20), "万m3@20C": 万 * gasAt(20),
  },
  Pa: { Pa: 1, hPa: 100, kPa: k, MPa: M, bar: 100 * k, atm, psi },
};
const GAUGES = { "kPa(g)": k, "MPa(g)": M, "bar(g)": 100 * k, psig: psi };

function expectConverted(value, from, to, expected) {
  expectClose(call("GHG.CONVERT", value, from, to), expected, 1e-13 * expected);
}

test("every listed unit is defined here", () => {
  const defined = [...Object.values(SIZES), GAUGES].flatMap(Object.keys);
  expect(
    units
      .rows()
      .map(({ id }) => id)
      .sort(),
  ).toEqual(defined.sort());
});

describe.each(Object.entries(SIZES))("in %s", (base, sizes) => {
  test.each(Object.entries(sizes))("%s is %d", (unit, size) => {
    expectConverted(7, unit, base, 7 * size);
    expectConverted(7, base, unit, 7 / size);
  });
});

test.each(Object.entries(GAUGES))("%s counts from one atmosphere", (unit, size) => {
  expectConverted(7, unit, "Pa", 7 * size + atm);
  expectConverted(3 * atm, "Pa", unit, (2 * atm) / size);
});

test.each([
  [100, ["hundred ", "hecto"]],
  [k, ["thousand ", "kilo", "千", "キロ", "1000 ", "1,000 ", "'000 ", "10³ ", "×10^3 "]],
  [万, ["万", "10⁴ "]],
  [M, ["million ", "Mio. ", "mega", "百万", "メガ", "1,000,000 ", "10⁶ "]],
  [亿, ["亿", "10⁸ "]],
  [G, ["billion ", "giga", "ギガ"]],
  [T, ["tera", "テラ", "10¹² "]],
])("the words for %d multiply a unit", (times, words) => {
  for (const word of words) expectConverted(7, `${word}Btu`, "Btu", 7 * times);
});

test.each([
  ["lb CO2", "kgCO2", pound],
  ["lb of carbon", "kgCO2", (pound * 44) / 12],
  ["lb coal equivalent", "J", pound * kgce],
  ["lb oil equivalent", "J", pound * kgoe],
])("%s is a mass of that substance", (unit, base, size) => {
  expectConverted(7, unit, base, 7 * size);
});
