import fc from "fast-check";
import { findFunction } from "../../../src/catalogue";
import { Fault, attempt } from "../../../src/core";
import { explain } from "../../../src/core/explain";
import { call } from "../../../src/library";
import { column, expectClose } from "../../support/cases";
import { linesOf } from "./import-lines-support";

const serial = (day) => Date.parse(day) / 86_400_000 + 25_569;
const columns = (lines, ...keys) => keys.map((key) => lines.map((line) => [line[key] ?? null]));
const total = (values) => values.reduce((a, b) => a + b, 0);

const holdingArgs = (lines, year, item?) => [
  ...columns(lines, "code", "origin", "mass", "date"),
  year,
  ...columns(lines, "rate", "returned"),
  item,
];
const forecastArgs = (lines, year, prices?, volumes?, item?) => [
  ...columns(lines, "code", "origin", "mass"),
  year,
  prices,
  volumes,
  ...columns(lines, "see", "sefa", "verified", "returned"),
  item,
];
const holding = (...args) => call("CBAM.HOLDING", ...holdingArgs(...args)).flat();
const forecast = (...args) => call("CBAM.FORECAST", ...forecastArgs(...args)).flat();

function refusal(name, args) {
  const fault = attempt(findFunction(name), args);
  return fault instanceof Fault ? `${fault.code} ${fault.message("en")}` : "no refusal";
}

const steel = { code: "7208 39 00", origin: "TR", mass: 100, date: "2027-02-01" };
const power = { code: "2716 00 00", origin: "RS", mass: 100, date: "2027-02-01" };
const gears = { code: "8483 40 21", origin: "CN", mass: 100, date: "2027-02-01" };
const noBenchmark = { ...steel, code: "7308 20 10", origin: "CN" };

describe("CBAM.HOLDING", () => {
  test("50 t summed in decimal is not exceeded, and a gram more is", () => {
    const lines = [16.1, 17.7, 16.2].map((mass) => ({ ...steel, mass, rate: 1 }));
    expect(holding(lines, 2027, "Without grace")).toEqual([0, 0, 0, 0]);
    const gram = { ...steel, mass: 1e-6, returned: "yes", date: "2027-06-30 23:59" };
    expect(holding([...lines, gram], 2027, "Without grace")).toEqual([0, 25, 25, 25]);
    expect(holding([...lines, gram], 2027, "Required")).toEqual([0, 0, 25, 25]);
  });

  test("half the basis goes up from the sixth decimal", () => {
    const required = (mass) => holding([{ ...power, mass, rate: 1 }], 2027, "Required")[0];
    expect([20, 20.0000009, 20.000001].map(required)).toEqual([10, 10, 11]);
  });

  test("2026 shows its basis and asks for nothing, with or without grace", () => {
    const lines = [{ ...steel, date: "2026-01-05" }];
    expectClose(holding(lines, 2026, "Basis")[3], 100 * (2.428 - 1.33575));
    expect(holding(lines, 2026, "Without grace")).toEqual([0, 0, 0, 0]);
  });

  test("a rate of 0 is a rate; a rated or returned line needs no default value", () => {
    const lines = [
      { ...steel, rate: 0 },
      { ...noBenchmark, rate: 2 },
      { ...noBenchmark, returned: true },
      { ...power, returned: "yes" },
      { ...gears, rate: "n/a" },
      {},
    ];
    expect(holding(lines, 2027, "Basis")).toEqual([200, 200, 200, 200]);
    expect(holding(lines, 2027, "Counted")).toEqual([300, 300, 300, 300]);
  });

  test.each([
    [{ ...steel, rate: 101 }, "#VALUE! rates (row 3) is 101"],
    [{ ...steel, returned: "maybe" }, "#VALUE! returned (row 3)"],
    [{ ...steel, mass: null }, "#VALUE! masses (row 3) is blank"],
    [{ ...steel, code: "7202" }, "#VALUE! cn_codes (row 3)"],
    [{ ...steel, code: "2523 10 00" }, "#VALUE! cn_codes (row 3)"],
    [{ ...steel, mass: { error: "#N/A" } }, "#N/A masses (row 3)"],
    [{ ...gears, date: "2028-01-01" }, "#VALUE! dates (row 3)"],
    [{ rate: 1 }, "#VALUE! cn_codes (row 3) is blank"],
    [noBenchmark, "#N/A cn_codes (row 3)"],
    [power, "#VALUE! rates (row 3) is blank. Electricity"],
  ])("refuses %j by its row", (line, message) => {
    expect(refusal("CBAM.HOLDING", holdingArgs([steel, {}, line], 2027))).toContain(message);
  });

  test("one mass does not stand for several lines, and no line is no holding", () => {
    const two = [column("7208", "7208"), "TR", 60, "2027-02-01", 2027];
    expect(refusal("CBAM.HOLDING", two)).toContain("would count 2 times");
    expect(refusal("CBAM.HOLDING", holdingArgs([{}, {}], 2027))).toContain("No cell is filled");
  });

  test("Explain shows a quarter's own lines and arithmetic", () => {
    const args = holdingArgs([steel, gears, { ...steel, date: "2027-11-01" }], 2027);
    const { equation, sums } = explain(findFunction("CBAM.HOLDING"), args, { row: 2 });
    expect(equation).toContain("100 > 50 ⇒ binding = 112.65");
    expect(equation).toContain("2027 ≥ 2027 ⇒ Required = ROUNDUP(ROUND(0.5 × 112.65, 6), 0) = 57");
    expect(sums[0].terms).toMatchObject([{ row: 1, values: { mass: "100", Base: "2.428" } }]);
  });
});

describe("CBAM.POSITION", () => {
  const args = (year, day, number = 10, price = 80) => [year, 4, 5, day, number, price];
  const position = (...given) => Object.fromEntries(call("CBAM.POSITION", ...given));

  test.each([
    [2026, "2027-02-01", "2027-09-30"],
    [2027, "2027-02-01", "2028-09-30"],
    [2028, "2027-02-01", "2029-09-30"],
    [2029, "2028-01-01", "2030-09-30"],
  ])("certificates for %i are bought from %s to %s", (year, from, to) => {
    for (const day of [from, `${to} 23:59`]) expect(position(...args(year, day)).Bought).toBe(10);
    for (const day of [serial(from) - 0.01, serial(to) + 1]) {
      expect(refusal("CBAM.POSITION", args(year, day))).toContain(`from ${from} to ${to}`);
    }
  });

  test("the total is rounded half up in decimal", () => {
    const due = (certificates) => position(2027, certificates, 0)["To surrender"];
    expect([0.49999, 0.5, 2.5, 1.005 * 100].map(due)).toEqual([0, 1, 3, 101]);
  });

  test("a lot of the year before counts, but is not repurchased with this year's", () => {
    const lots = [column("2028-12-31", "", "2029-01-01"), column(30, "", 7), 80];
    expect(position(2029, 0, 100, ...lots)).toMatchObject({
      Bought: 37,
      Paid: 2960,
      Fees: 1.85,
      Repurchasable: 7,
      "First cancellation": serial("2030-11-01"),
    });
  });

  test("blank ranges are no purchases", () => {
    const blank = column("", "");
    expect(position(2027, 9, 5, blank, blank, blank)).toEqual(position(2027, 9, 5));
  });

  test.each([
    [args(2027, "2027-03-01", 0), "numbers is 0"],
    [args(2027, "2027-03-01", 10, 0), "prices is 0"],
    [args(2027, null), "dates is blank"],
    [args(2027, "2027-03-01", null), "numbers is blank"],
    [args(2027, column("2027-03-01", "2027-04-01")), "would count 2 times"],
    [[2027, -1, 0], "certificates is -1"],
    [[2027, 1, 0.5], "required is 0.5"],
    [[2027, 1, 0, null, null, null, "over"], "#N/A verdict"],
  ])("refuses %j", (given, message) => {
    expect(refusal("CBAM.POSITION", given)).toContain(message);
  });
});

describe("CBAM.FORECAST", () => {
  const goods = [steel, power, gears, { code: "2804 10 00", origin: "GB" }];
  const others = [
    ["3102 10 19", "EG"],
    ["7214 10 00", "AZ"],
    ["7601 10 00", "NO"],
    ["7318 15 88", "CN"],
  ].map(([code, origin]) => ({ code, origin }));
  const figure = fc.integer({ min: 0, max: 400 }).map((each) => each / 100);
  const anyLine = fc
    .tuple(
      fc.constantFrom(...goods, ...others),
      fc.record({
        mass: fc.integer({ min: 0, max: 40 }),
        see: figure,
        sefa: figure,
        verified: fc.boolean(),
        returned: fc.constantFrom("no", "no", "yes"),
      }),
    )
    .map(([what, how]) => ({ ...what, ...how }));

  test("each year is what CBAM.IMPORT_LINES gives for the scaled lines", () => {
    const share = (year) => call("CBAM.YEAR_FACTORS", year, "CBAM factor");
    const lines = fc.array(anyLine, { minLength: 1, maxLength: 6 });
    const [years, volumes] = [fc.integer({ min: 2026, max: 2033 }), fc.constantFrom(0, 0.5, 1, 2)];
    const property = fc.property(lines, years, volumes, (lines, first, volume) => {
      const rows = call("CBAM.FORECAST", ...forecastArgs(lines, first, 90, volume));
      for (const [year, , , , byDefault, certificates, , cost] of rows.slice(first - 2025)) {
        const scaled = lines.map((line) => ({
          ...line,
          date: `${year}-12-01`,
          mass: line.mass * volume,
          sefa: (line.sefa * share(year)) / share(first),
        }));
        const sumOf = (label) => total(linesOf(scaled, { year }).map((line) => line[label]));
        expect(byDefault).toBeCloseTo(sumOf("Default certificates"), 8);
        expect(certificates).toBeCloseTo(sumOf("Certificates"), 8);
        expect(cost).toBe(90 * certificates);
      }
    });
    fc.assert(property, { seed: 16, numRuns: 40 });
  });

  test("a volume meets the 50 t in decimal; nine values may lie in a row", () => {
    const lines = [0.1, 0.2, 0.2].map((mass) => ({ ...steel, mass }));
    const volumes = [[100, 99.9, 1, 1, 1, 1, 1, 1, 1]];
    expect(forecast(lines, 2026, null, volumes, "Counted").slice(0, 2)).toEqual([50, 49.95]);
    expect(forecast(lines, 2026, null, volumes, "Verdict")[0]).toBe("within");
  });

  test("without a price there is no cost, even of no certificates", () => {
    expect(forecast([gears], 2026, null, null, "Cost")).toEqual(Array(9).fill(""));
  });

  test("figures that CBAM.IMPORT_LINES leaves unread are unread here", () => {
    const lines = [
      { ...noBenchmark, returned: "yes", verified: "yes", see: "x" },
      { ...gears, verified: "?" },
      { ...steel, see: "to come" },
    ];
    expectClose(forecast(lines, 2026, null, null, "Certificates")[0], 133.505);
  });

  test.each([
    [power, "#VALUE! see (row 2) is blank. Electricity"],
    [{ ...steel, verified: "yes", sefa: 1 }, "#VALUE! see (row 2) is blank. A verified"],
    [{ ...power, verified: "yes", see: 1 }, "#VALUE! sefa (row 2) is blank"],
    [{ ...steel, see: 150, sefa: 1 }, "#VALUE! see (row 2) is 150"],
    [{ ...steel, verified: "perhaps" }, "#VALUE! verified (row 2)"],
    [{ ...steel, origin: "UNKNOWN" }, "#VALUE! origins (row 2)"],
    [{ ...noBenchmark, verified: "yes", see: 2, sefa: 1 }, "#N/A cn_codes (row 2)"],
  ])("refuses %j by its row", (line, message) => {
    expect(refusal("CBAM.FORECAST", forecastArgs([steel, line], 2026))).toContain(message);
  });

  test("Explain shows a year's scale and lines, and cites that year's mark-up alone", () => {
    const args = forecastArgs([{ ...steel, see: 2, sefa: 1.3, verified: "yes" }], 2026, 80);
    const { equation, sums, citations } = explain(findFunction("CBAM.FORECAST"), args, { row: 3 });
    expect(equation).toContain("scale = 0.9 × 1 / 0.975 = 0.9230769231");
    expect(equation).toContain("Cost = 80 × 80 = 6400");
    expectClose(sums[0].total, 80);
    expect(citations.filter(({ column }) => column === "markup")).toMatchObject([{ row: "2028" }]);
  });
});
