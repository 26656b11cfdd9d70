import { INCOMPLETE, WARNING, expectLayout, findTemplate, openForm } from "../support/forms";

const ID = "uncertainty-check";
const { hypot } = Math;
const rectangular = (error) => (2 * error) / Math.sqrt(3);
const GAS = hypot(rectangular(0.01), 0.005);
const BELT = rectangular(0.01 / 0.6);
const COAL = hypot(12_000 * 0.01, 500 * BELT, 80, 60) / 11_700;
const OIL = hypot(rectangular(0.02), 0.015);
const SPREADS = [18_000 * hypot(GAS, 0.01), 28_000 * hypot(COAL, 0.02), 9400 * hypot(OIL, 0.02)];
const near = (values) => values.map((value) => expect.closeTo(value, 9));
const firstThree = async (form, name) => (await form.column(name)).slice(0, 3);

test("the example goes from meters and a stock to tiers and the total", async () => {
  const form = await openForm(ID, { example: true });
  expect(await firstThree(form, "streams.consumption")).toEqual([9000, 11_700, 3000]);
  expect(await firstThree(form, "streams.uncertainty")).toEqual(near([GAS, COAL, OIL]));
  expect(await firstThree(form, "streams.reached")).toEqual([4, 4, 2]);
  expect(await firstThree(form, "streams.met")).toEqual(["✓", "✓", WARNING]);
  expect(await form.get("tiersMet")).toEqual(WARNING);
  expect(await form.get("emissions.combined:2")).toBeCloseTo(hypot(COAL, 0.02), 10);
  expect(await form.get("absolute")).toBeCloseTo(hypot(...SPREADS), 7);
  expect(await form.get("propagated")).toBeCloseTo(hypot(...SPREADS) / 55_400, 10);
  expect(await form.get("simulation.simulated:estimate")).toBe(55_400);
  expect(await form.get("simulated")).toBeCloseTo(hypot(...SPREADS) / 55_400, 3);

  expect(await firstThree(form, "ranking.source")).toEqual([
    "Coal CO2",
    "Fuel oil CO2",
    "Natural gas CO2",
  ]);
  const shares = [1, 2, 0].map((at) => (SPREADS[at] / hypot(...SPREADS)) ** 2);
  expect(await firstThree(form, "ranking.share")).toEqual(near(shares));

  await form.set({ "instruments.error:5": 0.01, "streams.correlated:2": "yes" });
  expect(await form.get("tiersMet")).toBe("✓");
  const correlated = hypot(120 + 500 * BELT, 80, 60) / 11_700;
  expect(await form.get("streams.uncertainty:2")).toBeCloseTo(correlated, 10);
  await form.set({ "streams.capacity:2": 2000 });
  expect(await form.get("streams.reached:2")).toBe(2);
});

test("added rows count, also with a factor uncertain by more than 100%", async () => {
  const form = await openForm(ID, { example: true });
  await form.addRow("emissions", { stream: "Coal", gas: "N2O", tonnes: 200, factor: 1.5 });
  const expected = hypot(...SPREADS, 200 * hypot(COAL, 1.5)) / 55_600;
  expect(await form.get("propagated")).toBeCloseTo(expected, 5);
  expect(await form.get("simulation.simulated:estimate")).toBe(55_600);
  expect(await form.get("emissions.check:2")).toEqual(WARNING);

  await form.addRow("quantities", { stream: "Natural gas", instrument: "W1", quantity: 1000 });
  expect(await form.get("streams.uncertainty:1")).toBeCloseTo(hypot(9000 * GAS, 10) / 10_000, 10);
});

test("the simulation draws a stream's activity once for all its rows", async () => {
  const row = { stream: "Fuel oil", tonnes: 100, factor: 0 };
  const form = await openForm(ID, { example: true, inputs: { emissions: [row, row] } });
  expect(await form.get("emissions.combined:total")).toBeCloseTo(OIL / Math.SQRT2, 10);
  expect(await form.get("simulation.simulated:uncertainty")).toBeCloseTo(OIL, 2);
  expect([await form.get("covered"), await form.get("total")]).toEqual([WARNING, INCOMPLETE]);
});

test("a gap or a broken link anywhere leaves the total incomplete", async () => {
  const form = await openForm(ID, { example: true });
  for (const [cell, wrong, right] of [
    ["instruments.error:2", null, 0.005],
    ["instruments.density:5", "D9", "D1"],
    ["instruments.id:4", "W1", "B1"],
    ["quantities.stream:3", "Col", "Coal"],
    ["quantities.instrument:3", "W1", "B1"],
    ["streams.closing:2", null, 600],
    ["emissions.factor:1", null, 0.01],
  ]) {
    await form.set({ [cell]: wrong });
    const results = [await form.get("propagated"), await form.get("simulated")];
    expect([cell, ...results]).toEqual([cell, INCOMPLETE, INCOMPLETE]);
    expect(await form.errors()).toEqual([]);
    await form.set({ [cell]: right });
  }
  expect(await form.get("absolute")).toBeCloseTo(hypot(...SPREADS), 7);
});

test("it has blocks A to E, and a bar chart", () => {
  const book = findTemplate(ID).build({ language: "zh" });
  expectLayout(book, {
    Summary: ["Installation", "Year", "Prepared by", "Date"],
    "A Instruments":
      "计量器具|Id|Type|Place|Stated error|Distribution|Load|In-service factor|Evidence|Last calibration|Expanded uncertainty|Combined".split(
        "|",
      ),
    "B Quantities": "计量数据|Source stream|Instrument id|Annual quantity|from A|Absolute".split(
      "|",
    ),
    "C Source streams":
      "源流|Stream type|Unit|Opening|Closing|Capacity|Correlated?|Tier required|Consumption|Uncertainty|Tier reached|Met?".split(
        "|",
      ),
    "D Emissions": "排放量|Gas|tCO2e|Factor|from C|Combined|Share of variance|Total|±".split("|"),
    "E Monte Carlo": ["Trials", "Seed", "Propagated (D)"],
  });
  expect(book.sheets.flatMap(({ charts = [] }) => charts.map(({ type }) => type))).toEqual([
    "column",
  ]);
});
