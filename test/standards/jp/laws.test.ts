import fc from "fast-check";
import { call } from "../../../src/library";
import { fuels, gridFactors } from "../../../src/standards/jp/tables";
import { column, expectClose, outcomeOf } from "../../support/cases";

const SEEDED = { seed: 5, numRuns: 60 };

test("every fuel of each edition is found by each of its names", () => {
  for (const row of fuels.rows()) {
    for (const name of [row.text("id"), ...row.names]) {
      const edition = row.text("edition");
      expect(call("JP.FUEL", name, edition)).toBe(row.number("co2_tco2_per_gj_hhv"));
      expect(call("JP.FUEL", name, edition, "unit")).toBe(row.text("unit"));
    }
  }
});

test("every fiscal year gives its own factors, or none, by each of its names", () => {
  const missing = expect.objectContaining({ error: "#N/A" });
  for (const row of gridFactors.rows()) {
    for (const name of [row.id, ...row.names]) {
      const [allSource, marginal] = [outcomeOf("JP.CEF", 3, name), outcomeOf("JP.CEF", 0, 1, name)];
      expect(allSource).toEqual(row.number("all_source_kgco2_per_kwh") ?? missing);
      expect(marginal).toEqual(row.number("marginal_kgco2_per_kwh") ?? missing);
    }
  }
});

test("a month is complete on the start's day of the month, and not the day before", () => {
  const date = (month, day) => new Date(Date.UTC(2000, month, day)).toISOString().slice(0, 10);
  const months = fc.integer({ min: 1, max: 300 });
  const law = fc.property(months, months, fc.integer({ min: 1, max: 28 }), (first, later, day) => {
    const start = date(first, day);
    expect(call("JP.YEARS", start, date(first + later, day))).toBe(later / 12);
    expect(call("JP.YEARS", start, date(first + later, day - 1))).toBe((later - 1) / 12);
  });
  fc.assert(law, SEEDED);
});

test("selling more power does not change the reduction", () => {
  const law = fc.property(fc.array(fc.nat(1000), { minLength: 1 }), (sales) => {
    const [sold, generated] = [column(...sales), sales.map(() => [1000])];
    const kept = sales.map((kwh) => [call("JP.SELF_CONSUMED", 1000, kwh, 0)]);
    const allKept = call("JP.POWER_REDUCTION", 0, generated, 0.423);
    expectClose(call("JP.POWER_REDUCTION", sold, kept, 0.423), allKept);
  });
  fc.assert(law, SEEDED);
});

test("the biomass and fossil shares add up to 1", () => {
  const burnt = fc.array(fc.tuple(fc.integer({ min: 1, max: 1e4 }), fc.nat(100)), { minLength: 1 });
  const law = fc.property(burnt, (rows) => {
    const ratio = (share) =>
      Number(
        call(
          "JP.BIOMASS_RATIO",
          rows.map(([tonnes]) => [tonnes]),
          12.5,
          rows.map(([, points]) => [share(points) / 100]),
        ),
      );
    expectClose(ratio((points) => points) + ratio((points) => 100 - points), 1);
  });
  fc.assert(law, SEEDED);
});

test("parts that add up to whole tonnes lose nothing to binary fractions", () => {
  const law = fc.property(fc.array(fc.nat(9999), { maxLength: 10 }), (tenths) => {
    const rest = 100_000 - tenths.reduce((total, part) => total + part, 0);
    const kg = [...tenths, rest].map((part) => [part / 10]);
    expect(call("JP.CERTIFIED_TONNES", kg)).toBe(10);
  });
  fc.assert(law, SEEDED);
});
