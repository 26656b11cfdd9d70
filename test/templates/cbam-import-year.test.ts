/** The import cost form's certificates, forecast and next steps. */
import { INCOMPLETE, openForm } from "../support/forms";

const ID = "cbam-import-cost";
const day = (text) => Date.parse(text) / 86_400_000 + 25_569;
const near = (figures) => figures.map((figure) => expect.closeTo(figure, 5));
const shown = (form, ...ids) => Promise.all(ids.map(form.get));
const four = (value) => Array(4).fill(value);

const coil = { code: "7208 39 00", origin: "TR", supplier: "Mill" };
/** Per tonne of coil in 2027: the basis of the holding, and the certificates to surrender. */
const [BASIS, DUE] = [2.428 - 0.95 * 1.37, 1.2 * 2.428 - 0.95 * 1.37];
const YEAR_2027 = {
  year: 2027,
  imports: [
    { ...coil, date: "2027-01-15", mass: 500 },
    { ...coil, date: "2027-08-01", mass: 300 },
    { ...coil, date: "2027-09-01", mass: 20, returned: "yes" },
  ],
  scenario2: [
    { key: "y2027", price: 90 },
    { key: "y2034", price: 150, volume: 2 },
  ],
};
const NEXT = ["toHold", "holdBy", "stillToBuy"];

test("the example of 2026 needs no holding, and says what to buy and whom to ask", async () => {
  const form = await openForm(ID, { example: true });
  const due = Math.round(await form.get("certificates"));
  expect(await shown(form, ...NEXT, "fees", "waiting")).toEqual([
    ...[due, day("2027-09-30"), due - 1000],
    ...[50, 0],
  ]);
  expect(await form.column("holding.shortfall")).toEqual(four(""));
  expect(await form.column("toVerify.name")).toEqual(["Extruder C", "", ""]);
  expect(await shown(form, "toVerify.amount:1", "toAsk.name:1", "toAsk.name:2")).toEqual([
    expect.closeTo(await form.get("imports.saving:3"), 6),
    "Cement works D",
    "",
  ]);

  await form.set({ "imports.verified:1": "no", assumedPrice: null });
  expect(await shown(form, "waiting", "toHold", "toVerify.amount:1")).toEqual([
    1,
    due + 870,
    INCOMPLETE,
  ]);
  await form.set({ assumedPrice: 80 });
  expect(await form.column("toVerify.name")).toEqual(["Steel mill A", "Extruder C", ""]);
});

test("purchases are set against each quarter and then the surrender", async () => {
  const form = await openForm(ID, { inputs: YEAR_2027 });
  const [half, whole] = [500, 800].map((mass) => Math.ceil((mass * BASIS) / 2));
  // No price is assumed yet, which holds back only the costs.
  expect(await form.column("holding.required")).toEqual([0, half, whole, whole]);
  expect(await shown(form, ...NEXT, "waiting")).toEqual([half, day("2027-06-30"), half, 2]);
  expect(await shown(form, "holding.cost:1", "holding.cost:2")).toEqual([0, "⚠ assume a price"]);
  expect(await form.column("scenario1.cost")).toEqual(Array(9).fill(""));
  expect(await shown(form, "scenario2.cost:y2027", "scenario2.cost:y2034")).toEqual(
    near([800 * DUE * 90, 1600 * 1.3 * 2.428 * 150]),
  );
  expect(await form.get("scenario2.cost:y2028")).toBe("");

  const buy = (line, date, number) => ({
    [`purchases.date:${line}`]: date,
    [`purchases.number:${line}`]: number,
    [`purchases.price:${line}`]: 85,
  });
  await form.set({ assumedPrice: 90, ...buy(1, day("2027-06-30") + 0.5, 300) });
  expect(await form.column("holding.held")).toEqual([0, 300, 300, 300]);
  expect(await form.column("holding.cost")).toEqual(
    [0, 0, 1, 1].map((n) => n * (whole - 300) * 90),
  );
  expect(await shown(form, ...NEXT)).toEqual([whole, day("2027-09-30"), whole - 300]);

  await form.set(buy(2, day("2027-10-01"), 1200));
  const due = Math.round(800 * DUE);
  // Bought a day late, they do not cover the third quarter.
  expect(await form.column("holding.shortfall")).toEqual([0, 0, whole - 300, 0]);
  expect(await shown(form, ...NEXT)).toEqual([whole, day("2027-09-30"), whole - 300]);
  await form.set({ "purchases.date:2": day("2027-09-30") });
  expect(await shown(form, ...NEXT, "repurchasable", "paid")).toEqual([
    ...[due, day("2028-09-30"), 0],
    ...[1500 - due, 1500 * 85],
  ]);
  expect(await form.todo()).toEqual([]);

  for (const [column, bad, good] of [
    ["date", day("2028-10-01"), day("2027-10-01")],
    ["date", "soon", day("2027-10-01")],
    ["number", 1.5, 1200],
    ["price", 102_000, 85],
    ["price", null, 85],
  ]) {
    await form.set({ [`purchases.${column}:2`]: bad });
    expect(await shown(form, "holding.shortfall:4", "toBuy", ...NEXT)).toEqual(
      Array(5).fill(INCOMPLETE),
    );
    expect(await form.todo()).toEqual([expect.stringContaining("'Certificates'!")]);
    await form.set({ [`purchases.${column}:2`]: good });
  }
});

test("a faulty line leaves no holding, position or forecast looking whole", async () => {
  const form = await openForm(ID, { inputs: { ...YEAR_2027, assumedPrice: 90 } });
  async function expectWithheld() {
    expect(await form.column("holding.required")).toEqual(four(""));
    expect(await shown(form, "holding.shortfall:4", "toSurrender", ...NEXT)).toEqual(
      Array(5).fill(INCOMPLETE),
    );
  }
  const under = { ...form.areaOf("imports.mass:40") };
  under.row += 2;
  for (const [at, bad, good] of [
    [form.areaOf("imports.mass:2"), "ten", 300],
    [form.areaOf("imports.verified:2"), "yes", null],
    [form.areaOf("imports.reference:5"), "Late entry", null],
    [form.areaOf("imports.rate:5"), 1, null],
    [under, 7, null],
  ]) {
    await form.workbook.write([{ at, contents: [[bad]] }]);
    await expectWithheld();
    expect(await shown(form, "scenario2.cost:y2027", "scenario2.check:y2027")).toEqual([
      "",
      "⚠ not calculated",
    ]);
    expect(await form.errors()).toEqual([]);
    await form.workbook.write([{ at, contents: [[good]] }]);
  }

  // Only the holding reads the rate, so its own error names the line.
  await form.set({ "imports.code:2": "2716", "imports.see:2": 0.7 });
  await expectWithheld();
  expect((await form.todo()).join()).toMatch(/factor as holding rate.*a line is refused/);
  await form.set({ "imports.rate:2": 0.7 });
  expect(await form.get("required")).toBe(Math.ceil((500 * BASIS + 210) / 2));
  expect(await form.todo()).toEqual([]);
  for (const [rate, doubt] of [
    [0.5, "only from 2028"],
    [50, "check the holding rate"],
    ["half", "check the holding rate"],
  ]) {
    await form.set({ "imports.rate:1": rate });
    expect(await form.get("imports.check:1")).toContain(doubt);
  }
  await expectWithheld();
});
