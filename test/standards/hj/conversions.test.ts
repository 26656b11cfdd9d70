import fc from "fast-check";
import { call } from "../../../src/library";
import { co2Max, decimals, molarMasses, referenceO2 } from "../../../src/standards/hj/tables";
import { expectClose, expectRefusal } from "../../support/cases";

const SEEDED = { seed: 76, numRuns: 300 };

describe("correction for dilution", () => {
  test("a result that is 50 in decimal is exactly 50, at every O2 of two decimals", () => {
    for (let hundredths = 25; hundredths < 2100; hundredths++) {
      // 50 × (21 − O2)/10, and 50 × 2.1 × (21 − O2)/21.
      const concentration = (2100 - hundredths) / 20;
      expect(call("HJ.O2_CORRECT", concentration, hundredths / 100, 11)).toBe(50);
      expect(call("HJ.O2_CORRECT", concentration, hundredths / 1e4, 0.11)).toBe(50);
      expect(call("HJ.AIR_CORRECT", concentration, `${hundredths / 100}%`, 2.1)).toBe(50);
    }
  });

  test("so it is for readings of many decimals", () => {
    const property = fc.property(fc.integer({ min: 1, max: 2e10 }), (gap) => {
      expect(call("HJ.O2_CORRECT", (gap * 5) / 1e9, (21e9 - gap) / 1e9, 11)).toBe(50);
    });
    fc.assert(property, SEEDED);
  });

  test.each([
    [[30.123456789, 9.87654321, 6], 40.621531630456396],
    [[1 / 3, 20.9999999, 6], 5e7],
    [[0, 9.87654321, 6], 0],
    [[1e15, 9, 6], 1.25e15],
    [[30, 9, 0], 52.5],
    [[30, 9, 0.06], 37.5],
    [[30, 0.15, "6%"], 75],
    [[30, 0.15, 0.06], 75],
    [[30, 0.15, 0], 105],
  ])("HJ.O2_CORRECT%j", (args, expected) => expectClose(call("HJ.O2_CORRECT", ...args), expected));

  test("a number written as text is as ambiguous as the number", () => {
    expectRefusal("HJ.O2_CORRECT", [30, "0.15", "6"], "#VALUE!", "Type 15", '"0.15%"');
  });

  test.each(["GB 13223", "GB 13271", "燃煤锅炉"])("%s covers several values", (key) => {
    expectRefusal("HJ.O2_CORRECT", [30, 9, key], "#N/A", "name the fuel");
  });
});

test.each([
  ["HJ.O2_CORRECT", [-0.2, 9, 6], "IF(ISNUMBER(x),MAX(0,x)"],
  ["HJ.O2_CORRECT", [30, 0.22, 6], "measured_o2"],
  ["HJ.O2_CORRECT", [30, 9, 21], "reference_o2"],
  ["HJ.EXCESS_AIR", [0], "dead channel"],
  ["HJ.EXCESS_AIR", ["21%"], "stopped source"],
  ["HJ.AIR_CORRECT", [30, 9, 3.6], "HJ.O2_CORRECT"],
  ["HJ.AIR_CORRECT", [30, 9, 0.9], "reference_alpha"],
  ["HJ.STANDARD_CONC", [10, 1013, 0, 20], "hPa × 100"],
  ["HJ.STANDARD_CONC", [10, 101325, -30001, 20], "static_pa"],
  ["HJ.STANDARD_FLOW", [10, 101325, 0, 1201, 5], "temperature_c"],
  ["HJ.DRY_BASIS", [10, "100%"], "moisture"],
  ["HJ.DRY_BASIS", [10, 46], "moisture"],
  ["HJ.PPM_TO_MG", [10, 501], "gas"],
  ["HJ.FLOW", [10, 100.1], "velocity"],
  ["HJ.FLOW", [10, 10, 0], "velocity_coefficient"],
  ["HJ.CO2_FROM_O2", [6, 41], "co2_max"],
  ["HJ.EQUIVALENT_CONC", [500, 0, 1], "cell_length_cm"],
])("%s%j is refused", (name, args, fragment) => expectRefusal(name, args, "#VALUE!", fragment));

test.each([
  ["HJ.NOX_AS_NO2", [92, 6, "µmol/mol"], 201.27625],
  ["HJ.NOX_AS_NO2", [30.006, 4, "mg/m³"], 50.006],
  ["HJ.CO2_FROM_O2", [0.209, 0.115], 0],
  ["HJ.CO2_FROM_O2", ["10.45%", "燃料油"], 7.75],
  ["HJ.ROUND", [500, "pm"], 500],
  ["HJ.ROUND", [499.94, "pm"], 499.9],
  ["HJ.ROUND", [-500.5, "gas_ppm"], -500],
  ["HJ.ROUND", [500.46, "gas_mg"], 500.5],
  ["HJ.ROUND", [-0.04, "pm"], 0],
])("%s%j", (name, args, expected) => expectClose(call(name, ...args), expected));

test("ppm to mg/m³ and back is the identity", () => {
  const gas = fc.constantFrom(...molarMasses.rows().map((row) => row.id));
  const property = fc.property(fc.nat(1e6), gas, (tenths, name) => {
    expectClose(call("HJ.MG_TO_PPM", call("HJ.PPM_TO_MG", tenths / 10, name), name), tenths / 10);
  });
  fc.assert(property, SEEDED);
});

test("the emission rate is the same at stack conditions and at standard state", () => {
  const within = (min, max) => fc.integer({ min, max });
  const stack = fc.tuple(within(5e4, 11e4), within(-3e4, 3e4), within(-50, 1200), within(1, 45));
  const property = fc.property(stack, (conditions) => {
    const concentration = call("HJ.STANDARD_CONC", 35, ...conditions);
    const flow = call("HJ.STANDARD_FLOW", 1.2e6, ...conditions);
    expectClose(call("HJ.EMISSION_RATE", concentration, flow), 42);
  });
  fc.assert(property, SEEDED);
});

test.each([
  [
    molarMasses,
    (key) => call("HJ.PPM_TO_MG", 22.4, key),
    (row) => row.number("molar_mass_g_per_mol"),
  ],
  [
    referenceO2,
    (key) => 21 - call("HJ.O2_CORRECT", 1, 20, key),
    (row) => row.number("reference_o2_percent"),
  ],
  [
    co2Max,
    (key) => 4 * call("HJ.CO2_FROM_O2", 10.45, key),
    (row) => row.number("co2_max_low_percent") + row.number("co2_max_high_percent"),
  ],
  [
    decimals,
    (key) => call("HJ.ROUND", 1 / 9, key),
    (row) => +(1 / 9).toFixed(row.number("decimals")),
  ],
])("every name in table %# reaches its row", (table, viaFunction, fromRow) => {
  for (const row of table.rows()) {
    for (const name of [row.id, ...row.names]) expectClose(viaFunction(name), fromRow(row));
  }
});
