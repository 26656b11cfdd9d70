/** From China's carbon market to CBAM. The expected figures were worked out in decimal arithmetic. */
import { carry } from "../../src/sheets/read-back";
import { ANSWERS } from "../../src/standards/cbam/templates/report/bridge";
import { monthsOf } from "../../src/standards/cets/templates/shared";
import { chainDepth, distinctFormulas } from "../support/formulas";
import { INCOMPLETE, findTemplate, openForm } from "../support/forms";
import { cellsOf, readOnly } from "../support/read-back";

const REPORT = findTemplate("cbam-emissions-report");
const each = (figure) => Array.from({ length: 12 }, (_, at) => figure(at + 1));
const steady = (key, figure, name?) =>
  monthsOf(
    key,
    each(() => figure),
    name && { name },
  );

const PLANT = {
  entity: "甲水泥有限公司",
  year: 2026,
  lines: [{ key: "line1", name: "A", type: "硅酸盐水泥熟料" }],
  kiln: [
    monthsOf(
      "line1_fuel1_amount",
      each((month) => 13_000 + 100 * month),
      { name: "烟煤" },
    ),
    monthsOf(
      "line1_fuel1_measured",
      each((month) => (month === 3 ? undefined : 22 + month / 10)),
    ),
    steady("line1_fuel2_amount", 5, "天然气"),
  ],
  process: [
    monthsOf(
      "line1_clinker",
      each((month) => 100_000 + 1000 * month),
    ),
    steady("line1_material1_amount", 4000, "钢渣"),
  ],
  auxiliary: [
    steady("line1_power", 5600),
    steady("line1_alternative", 500),
    steady("line1_heat", 9),
  ],
  works: [
    ...[steady("other1_amount", 3, "柴油"), { key: "other1_oxidation", name: "水泥窑" }],
    ...[steady("other2_amount", 20, "柴油"), { key: "other2_oxidation", name: "车辆等移动源" }],
  ],
};

/** What the CBAM report holds once it is started from a cement report, as the pane does it. */
async function started(inputs) {
  const { found, ...reading } = await readOnly(
    cellsOf(findTemplate("cets-cement").build({ inputs })),
  );
  const { book, notes } = carry(found, reading, { to: REPORT });
  const read = await readOnly(cellsOf(book));
  expect(read.notes).toEqual([]);
  return { ...read, notes };
}

/** The plant with one cell changed. */
function changed(table, line, cells) {
  return { ...PLANT, [table]: PLANT[table].with(line, { ...PLANT[table][line], ...cells }) };
}

test("a cement plant gets its SEE only when CBAM has all that it needs", async () => {
  const { inputs, sizes, language, notes, found } = await started(PLANT);
  expect([notes, language]).toEqual([[], "zh"]);
  expect(inputs).toMatchObject({
    ...{ operator: "甲水泥有限公司", start: 46_023, end: 46_387 },
    processes: [{ category: "Cement clinker", route: "Grey clinker or cement" }],
    streams: [
      { method: "Process emissions", amount: 1_278_000, ef: 0.525 },
      { amount: 163_800, unit: "t", ncv: expect.closeTo(22.7217387, 7), ef: 95.92352 },
      { amount: 600, unit: "1000Nm3", ncv: 38.931, ef: 56.13248 },
      { amount: 36, ncv: 42.652, ef: 74.0128 },
    ],
  });
  const left = inputs.from_cement.filter(({ carried }) => carried === undefined);
  expect(left.map(({ origin, value }) => [origin, value])).toEqual([
    ["附表E.7", 240],
    ["附表E.4", 48_000],
    ["附表E.6", 6000],
    ["附表E.6", 108],
  ]);
  // The list is longer than the empty form's, and is no overflow.
  expect(found.rows("from_cement")).toHaveLength(inputs.from_cement.length);

  const form = await openForm(REPORT, { inputs, sizes, language });
  const figures = () =>
    Promise.all(["totalDirect", "products.direct:1", "products.total:1"].map(form.get));
  const expectHeldBack = async () =>
    expect(await figures()).toEqual([INCOMPLETE, INCOMPLETE, INCOMPLETE]);
  const answers = (answer, ...keys) =>
    Object.fromEntries(keys.map((key) => [`needs.answer:${key}`, answer]));
  await expectHeldBack();

  await form.set(
    answers(ANSWERS.none, "nonKiln", "rawMeal", "dust", "scrubbing", "cement", "alternative"),
  );
  for (const answer of Object.values(ANSWERS)) {
    await form.set(answers(answer, "electricity"));
    await expectHeldBack();
  }
  await form.set({
    "electricity.factor:1": 0.6,
    ...answers(ANSWERS.done, "electricity", "alternative"),
  });
  await expectHeldBack();

  const tyres = {
    method: "Combustion",
    name: "Tyres",
    amount: 6000,
    unit: "t",
    ncv: 28,
    ef: 85,
    efUnit: "tCO2/TJ",
    biomass: 0.27,
  };
  await form.set({
    ...Object.fromEntries(Object.entries(tyres).map(([id, value]) => [`streams.${id}:5`, value])),
    "needs.stream:alternative": "Tyres",
    name: "Jia Cement",
    ...answers(ANSWERS.none, "alternative"),
  });
  // E.6 lists alternative fuels, so the plant cannot say that it has none.
  await expectHeldBack();
  await form.set(answers(ANSWERS.done, "alternative"));
  expect(await figures()).toEqual([
    expect.closeTo(1_039_809.372675, 5),
    expect.closeTo(0.813622357335, 10),
    expect.closeTo(0.813622357335 + 0.031549295775, 10),
  ]);
  expect([await form.todo(), await form.errors()]).toEqual([[], []]);
}, 60_000);

test("the started report has plain formulas and no circle, and is rebuilt whole", async () => {
  const { found, ...reading } = await started(PLANT);
  const layout = REPORT.layOut(reading);
  expect(chainDepth(layout)).toBeLessThanOrEqual(6);
  expect(distinctFormulas(layout.book).filter(({ formula }) => formula.length > 400)).toEqual([]);
  const again = carry(found, reading);
  expect(again.notes).toEqual([]);
  expect((await readOnly(cellsOf(again.book))).inputs).toEqual(reading.inputs);
});

test("what is unfinished there arrives blank, never as a part of the year", async () => {
  const coal = async (plant) => (await started(plant)).inputs.streams[1];
  expect(await coal(changed("kiln", 0, { m7: undefined }))).not.toHaveProperty("amount");
  expect(await coal(changed("kiln", 0, { m7: "13,700" }))).not.toHaveProperty("amount");
  expect(await coal(changed("kiln", 0, { name: "轮胎" }))).not.toHaveProperty("ef");
  expect(await coal(changed("kiln", 1, { m7: 5500 }))).not.toHaveProperty("ncv");

  const { inputs } = await started({
    ...changed("process", 0, { m12: undefined }),
    kiln: [...PLANT.kiln, { m1: 7 }],
  });
  expect(inputs.production).toEqual([{ process: "P1" }]);
  expect(inputs.streams.at(-1)).toEqual({
    name: expect.stringMatching(/outside the table in 附表E.3/),
  });
});

test("a part of a year is carried as that period, and next year's report is an ordinary one", async () => {
  const kiln = [monthsOf("line1_fuel1_amount", [undefined, 10, 20], { name: "烟煤" })];
  const process = [monthsOf("line1_clinker", [undefined, 100, 200])];
  const { found, ...reading } = await started({ year: 2026, kiln, process });
  expect(reading.inputs).toMatchObject({
    start: 46_054,
    end: 46_112,
    production: [{ amount: 300 }],
  });
  const next = carry(found, reading, { to: "next year" });
  expect([next.notes, next.book.sheets.filter(({ name }) => name === "From_CETS")]).toEqual([
    [],
    [],
  ]);
});
