/** The expected figures were worked out in decimal arithmetic from the guideline's equations. */
import { handIn } from "../../src/sheets/hand-in";
import { carry, formsIn } from "../../src/sheets/read-back";
import { monthsOf } from "../../src/standards/cets/templates/shared";
import { INCOMPLETE, WARNING, expectCells, findTemplate, openForm } from "../support/forms";
import { cellsOf, readOnly } from "../support/read-back";

const ID = "cets-cement";
const near = (value) => expect.closeTo(value, 6);

async function isHandedInIncomplete({ workbook }) {
  const { found } = await readOnly(await workbook.read(await workbook.usedAreas()));
  return handIn(found).isIncomplete;
}

/** One line, to the end of March. */
const QUARTER = {
  entity: "甲",
  year: 2026,
  lines: [{ key: "line1", name: "A", type: "硅酸盐水泥熟料" }],
  kiln: [monthsOf("line1_fuel1_amount", [1000, 0, 2000], { name: "烟煤" })],
  process: [monthsOf("line1_clinker", [8000, 0, 15_000])],
  powerCo2: 0,
  otherCo2: 0,
};

test("the example's annexes, and its position once a balance value is typed", async () => {
  const form = await openForm(ID, { example: true });
  await expectCells(form, {
    "kiln.year:line1_fuel1_ncv": 23.216,
    "kiln.year:line1_co2": 428_144.91,
    "kiln.year:line2_co2": 229_164.21,
    "process.year:line1_co2": 775_751.2,
    "process.year:line2_co2": 367_668.24,
    "summary.m3:line1_co2": 114_685,
    "summary.m2:line1_intensity": "",
    "summary.year:line1_co2": 1_203_896,
    "summary.year:line2_intensity": 0.8217,
    "summary.year:type1_co2": 1_800_728,
    "works.year:other1_oxidation": 0.98,
    "works.year:burnt": 658_977.82,
    ...{ clinker: 2_207_690, lineCo2: 1_800_728, intensity: 0.8157, total: 1_802_397 },
    ...{ balance: "", surplus: INCOMPLETE, advanced: 862_150 },
  });
  expect(await form.todo()).toEqual([expect.stringMatching(/^行业平衡值/)]);
  expect(await isHandedInIncomplete(form)).toBe(false);

  await form.set({ balance: 0.815, bought: 1000, sold: 300, ccer: 100_000, price: 80 });
  expect(await form.column("holders.allowance")).toEqual([1_204_405, 596_096]);
  await expectCells(form, {
    "holders.slagRate:line2": near(0.0538318),
    ...{ offsetUsed: 90_036, surplus: -227 + 700 + 90_036, worth: 90_509 * 80, settled: 938_351 },
  });
  expect(await form.todo()).toEqual([]);

  // 293,579.8 t of carbide slag replace 36% of the line's process emissions.
  await form.set({ "process.m1:line2_material1_amount": 252_766 });
  expect(await form.get("holders.check:line2")).toMatch(/much carbide slag: special/);
  await form.set({ "process.m1:line2_material1_amount": 2766 });

  // A special case gets its emissions; a line that is not covered drops out of both sides.
  await form.set({ ccer: null, "holders.special:line2": "是 yes" });
  await expectCells(form, { obligation: 1_800_728, surplus: 509 + 700 });
  await form.set({ "holders.special:line2": "Y" });
  await expectCells(form, { surplus: INCOMPLETE });
  await form.set({ "holders.special:line2": null, "lines.type:line2": "硫（铁）铝酸盐水泥熟料" });
  await expectCells(form, {
    obligation: 1_203_896,
    surplus: 509 + 700,
    "summary.year:type1_co2": 1_203_896,
  });
  await form.set({ "lines.type:line2": "白色硅酸盐水泥熟料" });
  expect(await form.get("holders.check:line2")).toMatch(/white clinker: special/);
  await form.set({ year: 2027 });
  await expectCells(form, { surplus: INCOMPLETE, advanced: "" });
  expect((await form.todo()).join()).toMatch(/rules exist for 2025 and 2026 only/);
  expect(await form.errors()).toEqual([]);

  await form.set({ year: 2026, "kiln.m1:line1_fuel1_carbonPerGj": 0.025 });
  expect(await isHandedInIncomplete(form)).toBe(true);
});

test("a blank month stays blank, and whatever half fills one makes the year incomplete", async () => {
  const form = await openForm(ID, { inputs: QUARTER });
  // 3,000 t × 23.076 × 0.02618 × 0.99 × 44/12 = 6,578.97; 23,000 t × 0.535 = 12,305.
  const whole = { lineCo2: 18_884, total: 18_884 };
  await expectCells(form, { ...whole, months: 3, "summary.m4:all_co2": "", "works.m4:co2": "" });
  expect((await form.todo()).join()).toMatch(/The other months.*not filled in/s);
  const [{ isIncomplete, sheets }] = (await formsIn(form.workbook, [findTemplate(ID)])).map(handIn);
  expect(isIncomplete).toBe(true);
  expect(JSON.stringify(sheets)).not.toMatch(/配额盈缺"|燃料2|NCV, if measured/);

  const three = (table, key) =>
    Object.fromEntries([1, 2, 3].map((m) => [`${table}.m${m}:${key}`, 5]));
  for (const [spoilt, cells] of [
    ["lineCo2", { "process.m4:line1_clinker": 9000 }],
    ["lineCo2", { "kiln.m4:line1_fuel1_amount": 900 }],
    ["lineCo2", { "kiln.name:line1_fuel2_amount": "天然气" }],
    ["lineCo2", { "kiln.name:line1_fuel2_amount": "天然气", "kiln.m1:line1_fuel2_amount": 3 }],
    ["lineCo2", three("kiln", "line1_fuel2_amount")],
    ["lineCo2", { ...three("kiln", "line1_fuel2_amount"), "kiln.name:line1_fuel2_amount": "轮胎" }],
    ["lineCo2", { "kiln.m1:line1_fuel2_measured": 30 }],
    ["lineCo2", { "kiln.m1:line1_fuel1_measured": "n/a" }],
    ["lineCo2", { "kiln.m1:line1_fuel1_measured": 5500 }],
    ["lineCo2", { "kiln.m7:line1_fuel1_measured": 22 }],
    [
      "lineCo2",
      { "process.name:line1_material2_amount": "钢渣", "process.m1:line1_material2_amount": 3 },
    ],
    [
      "lineCo2",
      {
        ...three("process", "line1_material1_amount"),
        "process.name:line1_material1_amount": "钢渣",
        "process.m5:line1_material1_amount": 3,
      },
    ],
    ["total", { ...three("works", "other1_amount"), "works.name:other1_amount": "褐煤" }],
  ]) {
    await form.set(cells);
    expect([cells, await form.get(spoilt), await form.get("total")]).toEqual([
      cells,
      INCOMPLETE,
      INCOMPLETE,
    ]);
    await form.set(Object.fromEntries(Object.keys(cells).map((id) => [id, null])));
  }
  await expectCells(form, whole);

  // Gas in m3, and coal in kg: they count, and get no ✓.
  await form.set({
    "kiln.name:line1_fuel2_amount": "天然气",
    ...{ ...three("kiln", "line1_fuel2_amount"), "kiln.m1:line1_fuel2_amount": 50_000 },
    "kiln.m1:line1_fuel1_amount": 1_000_000,
    "kiln.m1:line1_fuel1_measured": 22,
    "process.name:line1_material1_amount": "电石渣+粉煤灰",
    ...three("process", "line1_material1_amount"),
    "works.name:other1_amount": "褐煤",
    "works.name:other1_oxidation": "工业锅炉",
    ...three("works", "other1_amount"),
  });
  await expectCells(form, {
    "kiln.check:line1_fuel1_amount": WARNING,
    "kiln.check:line1_fuel2_amount": WARNING,
    "kiln.check:line1_fuel1_measured": expect.stringMatching(/some months take the default/),
    "summary.check:line1_intensity": WARNING,
    "process.year:line1_material1_deduction": 0.055,
    "works.year:other1_oxidation": 0.85,
    total: expect.any(Number),
  });

  // A figure typed over a default would be handed in beside emissions that ignore it.
  await form.set({ "kiln.m1:line1_fuel1_carbonPerGj": 0.025 });
  await expectCells(form, {
    "kiln.check:line1_fuel1_carbonPerGj": expect.stringMatching(/only the default counts/),
    total: INCOMPLETE,
  });
}, 60_000);

test("more lines and fuels keep every input in its block, and next year's keeps only the names", async () => {
  const { found, ...reading } = await readOnly(cellsOf(findTemplate(ID).build({ example: true })));
  const sizes = { lines: 3, fuels: 4, materials: 5 };
  const larger = carry(found, reading, { sizes });
  expect(larger.notes).toEqual([]);
  expect(await readOnly(cellsOf(larger.book))).toMatchObject({ inputs: reading.inputs, sizes });

  const { inputs } = await readOnly(cellsOf(carry(found, reading, { to: "next year" }).book));
  expect(inputs).toMatchObject({ year: 2027, lines: reading.inputs.lines });
  expect(inputs.kiln[0]).toMatchObject({ key: "line1_fuel1_amount", name: "烟煤" });
  expect(JSON.stringify(inputs)).not.toMatch(/"(m\d+|lastYear|powerCo2)"/);
});
