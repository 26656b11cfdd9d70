import fc from "fast-check";
import { call } from "../../../src/library";
import { gases, potentials, units } from "../../../src/standards/ghg/tables";
import { expectClose, expectRefusal } from "../../support/cases";

describe("GHG.GWP", () => {
  test("every name of every gas finds its own figures", () => {
    for (const row of potentials.rows()) {
      const gas = gases.row(row.text("gas"));
      for (const name of [gas.id, ...gas.names]) {
        expect(call("GHG.GWP", name, row.text("report"))).toBe(row.number("gwp100"));
      }
    }
  });

  test("subscripts and AR2 are understood", () => expect(call("GHG.GWP", "N₂O", "ar2")).toBe(310));

  test("a missing figure names the reports that have one", () => {
    expectRefusal("GHG.GWP", ["NF3", "SAR"], "#N/A", "only in AR4, AR5, AR6");
    expectRefusal("GHG.GWP", ["CH4", "AR3"], "#N/A", /^report/);
  });
});

describe("GHG.CONVERT", () => {
  const convert = (...args) => call("GHG.CONVERT", ...args);

  test("every name of every unit finds its own row", () => {
    for (const row of units.rows()) {
      for (const name of row.names) expectClose(convert(7, name, row.id), 7);
    }
  });

  test.each([
    [-2, "10⁴ kWh", "MWh", -20],
    [15.3, "tC／TJ", "kgCO2 / GJ", 56.1],
    [293.15, "m³@20C", "Nm³", 273.15],
    [0.8, "MPa(g)", "kPa", 901.325],
    [8, "bar(g)", "MPa(g)", 0.8],
    [101.325, "kPa", "bar(g)", 0],
    [0, "psig", "kPa(g)", 0],
  ])("%f %s in %s", (value, from, to, expected) => expectClose(convert(value, from, to), expected));

  test.each([
    ["GJ/t", "t/GJ", "#VALUE!", /measures mass\/energy.*energy\/mass/],
    ["GJ", "GJ/t", "#VALUE!", /^to/],
    ["t", "tCO2", "#VALUE!", /^to/],
    ["GJ/", "GJ", "#VALUE!", /^from/],
    ["GJ", " /t", "#VALUE!", /^to/],
    ["", "GJ", "#VALUE!", /^from is blank/],
    ["MPa(g)/t", "MPa/t", "#VALUE!", /gauge/],
    ["GJ/t", "GJ/ton", "#N/A", /^to is "ton".*two readings/],
  ])("refuses %s to %s", (from, to, code, says) =>
    expectRefusal("GHG.CONVERT", [1, from, to], code, says),
  );

  test("there and back gives the value", () => {
    const alike = (a) => units.rows().filter((b) => b.text("dimension") === a.text("dimension"));
    const pair = fc
      .constantFrom(...units.rows())
      .chain((a) => fc.constantFrom(...alike(a).map((b) => [a.id, b.id])));
    const law = fc.property(fc.integer({ min: 1, max: 1e6 }), pair, (value, [from, to]) =>
      expectClose(convert(convert(value, from, to), to, from), value),
    );
    fc.assert(law, { seed: 1, numRuns: 300 });
  });
});
