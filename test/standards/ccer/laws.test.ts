import fc from "fast-check";
import { call } from "../../../src/library";
import { margins } from "../../../src/standards/ccer/tables";
import { column, expectClose } from "../../support/cases";

const between = (min, max) => fc.double({ min, max, noNaN: true });
const holds = (property) => fc.assert(property, { seed: 5, numRuns: 60 });

test("every grid and edition is found by each of its names", () => {
  for (const row of margins.rows()) {
    for (const name of [row.text("id"), ...row.names]) {
      const found = [1, 0].map((weight) => call("CCER.GRID_EF", name, row.text("edition"), weight));
      expect(found).toEqual([row.number("om_tco2_per_mwh"), row.number("bm_tco2_per_mwh")]);
    }
  }
});

test.each([
  ["HEAT_STEAM", [], [between(1, 1e8), between(2000, 3500), between(5, 900)]],
  ["HEAT_CONTENT", [], [between(1, 1e8), between(0.5, 4), between(1, 900), between(150, 5e4)]],
  ["PRESSURE_ENERGY", [], [between(1, 1e8), between(110, 900), between(0.5, 9)]],
  ["BE_ELEC", [0.9, 0.8], [between(1, 1e5), between(0.1, 2)]],
  ["BE_HEAT", [0.9], [between(0.1, 1), between(1, 500), between(10, 200)]],
  ["PROJECT_EMISSIONS", [], [between(1, 1e4), between(0.1, 2), between(0, 0.2)]],
])("CCER.%s is the sum of its rows, in any order", (name, leading, cells) => {
  const over = (rows) =>
    call(`CCER.${name}`, ...leading, ...cells.map((_, at) => rows.map((row) => [row[at]])));
  holds(
    fc.property(fc.array(fc.tuple(...cells), { minLength: 1 }), (rows) => {
      const parts = rows.reduce((total, row) => total + Number(over([row])), 0);
      expectClose(over(rows), parts);
      expectClose(over([...rows].reverse()), parts);
    }),
  );
});

test("the shares of waste and other energy add up to 1", () => {
  holds(
    fc.property(between(1, 1e6), between(0, 1e6), (a, b) => {
      expectClose(Number(call("CCER.FWCM", a, b)) + Number(call("CCER.FWCM", b, a)), 1);
    }),
  );
});

test("the cap credits the lesser of baseline and actual", () => {
  holds(
    fc.property(between(1, 1e6), between(1, 1e6), (baseline, actual) => {
      expectClose(Number(call("CCER.FCAP", baseline, actual)) * actual, Math.min(baseline, actual));
    }),
  );
});

test("cogeneration equals separate supply at one efficiency", () => {
  holds(
    fc.property(between(1, 500), between(1, 1e5), between(0.3, 1), (heat, power, efficiency) => {
      const separate = column(
        call("CCER.BE_HEAT", 1, 1, heat, call("CCER.EF_HEAT", 94.6, efficiency)),
        call("CCER.BE_ELEC", 1, 1, power, call("CCER.EF_CAPTIVE", 94.6, efficiency)),
      );
      const together = call("CCER.BE_COGEN", 1, 1, heat, power, 94.6, efficiency);
      expectClose(together, call("CCER.REDUCTIONS", separate, 0));
    }),
  );
});
