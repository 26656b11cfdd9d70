/** The expected figures were worked out in decimal arithmetic from the guidelines' equations. */
import { monthsOf } from "../../src/standards/cets/templates/shared";
import { INCOMPLETE, WARNING, expectCells, openForm } from "../support/forms";

const three = (table, key, figure = 5) =>
  Object.fromEntries([1, 2, 3].map((m) => [`${table}.m${m}:${key}`, figure]));

/** Each change alone must hold back `total`, and undoing it must bring that back. */
async function expectEachSpoils(form, changes) {
  const whole = await form.get("total");
  for (const cells of changes) {
    await form.set(cells);
    expect([cells, await form.get("total")]).toEqual([cells, INCOMPLETE]);
    await form.set(Object.fromEntries(Object.keys(cells).map((id) => [id, null])));
  }
  expect(await form.get("total")).toBe(whole);
}

test("aluminium: the example's annexes, and its position once a balance value is typed", async () => {
  const form = await openForm("cets-aluminium", { example: true });
  await expectCells(form, {
    "anodes.year:line1_co2": 425818.53,
    "effects.year:line2_co2": 28838.9,
    "summary.year:line1_co2": 469225,
    "burnt.year:co2": 15763.25,
    "carbonates.year:co2": 5275.61,
    "electricity.year:net": 6864275,
    metal: 498900,
    lineCo2: 790040,
    intensity: 1.5836,
    total: 811079,
  });
  expect(await form.todo()).toEqual([expect.stringMatching(/^行业平衡值/)]);
  await form.set({ balance: 1.58 });
  expect(await form.column("holders.allowance")).toEqual([469875, 319873]);
  expect([await form.todo(), await form.errors()]).toEqual([[], []]);
});

test("aluminium: half a month holds the total back, and net anodes or kg get no ✓", async () => {
  const inputs = {
    ...{ entity: "甲", year: 2026, powerCo2: 0, otherCo2: 0 },
    potlines: [{ key: "line1", name: "A" }],
    anodes: [monthsOf("line1_anodes", [480, 0, 960])],
    effects: [monthsOf("line1_metal", [1000, 0, 2000])],
  };
  const form = await openForm("cets-aluminium", { inputs });
  // 1,440 × 0.8482 × 0.976 × 44/12 = 4,371.01; 3,000 × 0.14481 = 434.43.
  await expectCells(form, { total: 4805, intensity: 1.6017, "works.m4:co2": "" });
  await expectEachSpoils(form, [
    { "anodes.m4:line1_anodes": 500 },
    { "effects.m4:line1_metal": 1000 },
    { "burnt.name:fuel1_amount": "天然气" },
    { "burnt.m1:fuel1_carbon": 0.6 },
    { ...three("burnt", "fuel2_amount"), "burnt.name:fuel2_amount": "轮胎" },
    { "carbonates.m1:carbonate1_measured": 0.4 },
    { ...three("carbonates", "carbonate1_amount"), "carbonates.name:carbonate1_amount": "白云石" },
    {
      ...three("carbonates", "carbonate1_amount"),
      "carbonates.name:carbonate1_amount": "石灰石",
      "carbonates.m2:carbonate1_measured": 44,
    },
  ]);

  await form.set({
    ...{ ...three("burnt", "fuel1_amount", 100), "burnt.name:fuel1_amount": "烟煤" },
    "burnt.m1:fuel1_carbon": 0.6,
    ...{
      ...three("carbonates", "carbonate1_amount"),
      "carbonates.name:carbonate1_amount": "白云石",
    },
    ...three("carbonates", "carbonate1_measured", 0.47),
  });
  // 100 × 0.6 × 0.98 × 44/12 = 215.60, then twice 100 × 23.337 × 0.02618 × 0.98 × 44/12 = 219.54.
  await expectCells(form, { "burnt.year:co2": 654.68, "carbonates.year:co2": 7.05, total: 5467 });

  await form.set(three("carbonates", "carbonate1_amount", 0));
  await expectCells(form, { "carbonates.year:co2": 0, total: 5460 });

  await form.set({ "anodes.m2:line1_anodes": 480, "burnt.m2:fuel1_amount": 75_000 });
  expect(await form.get("summary.check:line1_intensity")).toMatch(/no output/);
  expect(await form.get("burnt.check:fuel1_amount")).toMatch(/check the unit/);

  await form.set({
    "anodes.m1:line1_anodes": 407,
    "anodes.m2:line1_anodes": 0,
    "anodes.m3:line1_anodes": 814,
  });
  expect(await form.get("anodes.check:line1_anodes")).toMatch(/net use/);
  await form.set({ "anodes.m1:line1_anodes": 48_000, ...three("auxiliary", "line1_power", 13e6) });
  await expectCells(form, {
    "summary.check:line1_intensity": WARNING,
    "auxiliary.check:line1_power": WARNING,
  });

  // What a paste down January leaves behind.
  await form.set({ "anodes.m1:line1_anode_loss": 481, "anodes.m1:line1_co2": 485 });
  await expectCells(form, { total: INCOMPLETE, "subtotals.subtotal:total": "" });
  expect(await form.todo()).toContainEqual(expect.stringMatching(/Rebuild/));
});

test("steel: the example's annexes, and an allowance by the intensity of its iron", async () => {
  const form = await openForm("cets-steel", { example: true });
  await expectCells(form, {
    "works.year:co2": 4117927.47,
    "plant.year:process1_co2": 545888.01,
    "plant.year:process2_intensity": 0.7544,
    "plant.year:unit1_co2": 821467.32,
    "plant.year:unit1_ownShare": 0.9714,
    "summary.year:other": 935342,
    total: 4117927,
    intensity: 1.5847,
    processCo2: 2361118,
  });
  expect(await form.todo()).toEqual([expect.stringMatching(/^行业平衡值/)]);
  await form.set({ balance: 1 });
  await expectCells(form, { "holders.intensity:works": 0.9813, surplus: 11550 });
  expect([await form.todo(), await form.errors()]).toEqual([[], []]);

  await form.set({ "works.name:fuel3_amount": "高炉煤气" });
  expect(await form.get("works.check:fuel3_amount")).toMatch(/counts twice/);
  await form.set({ "works.name:fuel3_amount": "天然气", "processes.type:process1": "炼铁" });
  // The sinter plant's 0.17 t would be far too little for a blast furnace.
  expect(await form.get("plant.check:process1_intensity")).toMatch(/gas out/);

  await form.set({ "processes.type:process1": "烧结机" });
  await expectCells(form, { surplus: INCOMPLETE });
  await form.set({ "processes.type:process1": "烧结", "processes.type:process2": "电炉炼钢" });
  await expectCells(form, { surplus: INCOMPLETE, total: 4117927 });
  expect(await form.todo()).toContainEqual(expect.stringMatching(/no ironmaking/));
});

test("steel: whatever half fills the balance holds the total back", async () => {
  const inputs = {
    ...{ entity: "甲", year: 2026 },
    processes: [{ key: "process1", name: "A", type: "炼铁" }],
    works: [
      monthsOf("fuel1_amount", [400, 0, 800], { name: "焦炭" }),
      monthsOf("steel", [1000, 0, 2000]),
    ],
  };
  const form = await openForm("cets-steel", { inputs, sizes: { processes: 1 } });
  await expectCells(form, { total: 3570, "summary.year:main": INCOMPLETE, surplus: INCOMPLETE });
  await expectEachSpoils(form, [
    { "works.m4:steel": 500 },
    { "works.m1:fuel1_measured": 30 },
    { "works.name:fuelOut1_amount": "高炉煤气", "works.m1:fuelOut1_amount": 3 },
    { ...three("works", "fuelOut1_amount", -5), "works.name:fuelOut1_amount": "高炉煤气" },
    { ...three("works", "material1_amount"), "works.name:material1_amount": "焦油" },
    { ...three("works", "product1_amount"), "works.name:product1_amount": "粗钢" },
    { ...three("works", "product1_amount"), "works.name:product1_amount": "高炉渣" },
    three("works", "material2_amount"),
  ]);
  const progress = async () => (await form.rows("subtotals"))[0].slice(1);
  const later = "4, 5, 6, 7, 8, 9, 10, 11, 12";
  expect(await progress()).toEqual([later, 3, ""]);
  // March alone: 800 × 28.435 × 0.02942 × 44/12 − 2,000 × 0.037.
  await form.set({ "works.m1:steel": null });
  expect([await form.get("total"), await progress()]).toEqual([
    INCOMPLETE,
    [`1, ${later}`, 2, 2380],
  ]);
  // A wrong sign gives a figure, which no subtotal may take in.
  await form.set({ "works.m3:fuel1_amount": -800 });
  expect(await progress()).toEqual([WARNING, "", ""]);

  await form.set({ "works.m1:steel": 1000, "works.m3:fuel1_amount": 800 });
  await form.set({
    ...{ ...three("works", "fuel2_amount", 3000), "works.name:fuel2_amount": "柴油" },
    ...{ ...three("works", "material1_amount", 2000), "works.name:material1_amount": "电极" },
  });
  await expectCells(form, {
    "works.check:fuel2_amount": WARNING,
    "works.check:material1_amount": WARNING,
  });
  await form.set({
    ...{ ...three("works", "fuel2_amount", 0), ...three("works", "material1_amount", 0) },
    ...three("works", "fuelOut1_amount", 900),
    "works.name:fuelOut1_amount": "高炉煤气",
  });
  await expectCells(form, { "works.check:co2": WARNING, "works.check:intensity": WARNING });

  // Pasted one column off, then again in its place.
  await form.set({ "works.year:steel": 2000 });
  await expectCells(form, { "works.check:steel": WARNING, steel: INCOMPLETE });
});

test("steel: with many processes, a figure in any of them puts its month in use", async () => {
  const inputs = { works: [monthsOf("steel", [5])], plant: [{ key: "process6_output", m3: 5 }] };
  const sizes = { processes: 6, inputs: 1, outputs: 0, fuels: 1, materials: 0 };
  const form = await openForm("cets-steel", { inputs, sizes });
  expect(await form.column("inUse.m1..m4:flag")).toEqual([1, "", 1, ""]);
});
