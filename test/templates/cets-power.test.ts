/** The expected figures were worked out in decimal arithmetic from the guideline's equations. */
import { carry } from "../../src/sheets/read-back";
import { monthsOf } from "../../src/standards/cets/templates/shared";
import { INCOMPLETE, expectCells, findTemplate, openForm } from "../support/forms";
import { cellsOf, readOnly } from "../support/read-back";

const ID = "cets-power";
const near = (value) => expect.closeTo(value, 9);
const says = (words) => expect.stringMatching(words);

/** One coal unit, to the end of March. It stood still in February. */
const QUARTER = {
  entity: "甲",
  year: 2025,
  units: [{ key: "unit1", name: "A", unitClass: "300MW等级以上常规燃煤机组", capacity: 600 }],
  burning: [
    monthsOf("unit1_fuel1_amount", [100_000, 0, 100_000], { name: "常规燃煤" }),
    monthsOf("unit1_fuel1_carbon", [0.5, undefined, 0.6]),
  ],
  summary: [
    monthsOf("unit1_generation", [240_000, 0, 264_000]),
    monthsOf("unit1_hours", [700, 0, 700]),
  ],
};
/** 110,000 tC × 0.99 × 44/12, and 504,000 MWh × 0.7902. */
const WHOLE = { total: 399_300, surplus: 398_260 - 399_300 };

function quarter(table, key, figures) {
  return Object.fromEntries(figures.map((figure, at) => [`${table}.m${at + 1}:${key}`, figure]));
}

/** Types each case into the form, compares, and puts back what was there. */
async function tryEach(form, cases) {
  for (const [typed, expected] of cases) {
    const before = await Promise.all(
      Object.keys(typed).map(async (id) => [id, await form.get(id)]),
    );
    await form.set(typed);
    await expectCells(form, expected, typed);
    await form.set(
      Object.fromEntries(before.map(([id, value]) => [id, value === "" ? null : value])),
    );
  }
}

test("the example's annexes and position, and the same plant in 2026", async () => {
  const form = await openForm(ID, { example: true });
  await expectCells(form, {
    "units.fuelNames:unit1": "常规燃煤、柴油",
    "burning.m1:unit1_fuel1_co2": 137_369.92,
    "burning.year:unit1_fuel1_carbon": 0.5304,
    "burning.year:unit1_fuel1_ncv": 20.376,
    "burning.year:unit1_fuel1_co2": 1_224_363.02,
    "burning.year:unit1_fuel2_co2": 239.62,
    "burning.year:unit2_fuel1_co2": 640_335.72,
    "burning.year:unit1_fossilHeat": 12_962_099.8,
    "burning.year:unit1_share": 0.02,
    "burning.m5:unit1_share": "",
    "summary.m5:unit1_load": "",
    "auxiliary.year:unit1_ratio": near(0.15470236344),
    "auxiliary.year:unit1_powerIntensity": near(0.81509146967),
    "auxiliary.year:unit1_heatIntensity": near(0.10007869962),
    ...{ total: 1_864_939, surplus: 110_204, offsetCap: 93_246, settled: 1_034_493 },
  });
  expect(await form.rows("holders.load..emissions")).toEqual([
    [0.4605, 1_224_603],
    [0.7645, 640_336],
  ]);
  expect(await form.rows("holders.peak..gasTopUp")).toEqual([
    [1.120071, 1_140_396, 194_411, 0],
    [1, 511_450, 0, 128_886],
  ]);
  expect(await form.todo()).toEqual([]);

  await form.set({ year: 2026 });
  await expectCells(form, {
    total: INCOMPLETE,
    surplus: INCOMPLETE,
    "summary.year:unit2_co2": 640_336,
  });
  expect((await form.todo()).join()).toMatch(/copy the platform's/);
  expect(await form.errors()).toEqual([]);
  for (const oxidation of [98.5, 0.985]) {
    await form.set({ "burning.m2:unit1_fuel1_oxidationGiven": oxidation });
    await expectCells(form, {
      "burning.m1:unit1_fuel1_oxidation": 0.985,
      "summary.year:unit1_co2": 1_218_419,
    });
  }
  expect(await form.todo()).toEqual([]);
}, 60_000);

test("what a hurried person types either counts, or is stopped, or gets no ✓", async () => {
  const form = await openForm(ID, { inputs: QUARTER });
  await expectCells(form, {
    ...WHOLE,
    months: 3,
    "summary.m4:co2": "",
    "summary.m4:unit1_load": "",
  });
  const stopped = { total: INCOMPLETE, surplus: INCOMPLETE };
  const noAllowance = { total: WHOLE.total, surplus: INCOMPLETE };
  const oil = quarter("burning", "unit1_fuel2_amount", [0, 100, 0]);
  const biomass = {
    "burning.name:unit1_biomass": "秸秆",
    "burning.m1:unit1_efficiencyGiven": 90,
    ...quarter("burning", "unit1_boilerHeat", [2_400_000, 0, 2_400_000]),
  };
  await tryEach(form, [
    // A fuel that was not burned at all has no year's oxidation, yet it is in use.
    [
      {
        "burning.name:unit1_fuel2_amount": "柴油",
        ...quarter("burning", "unit1_fuel2_amount", [0, 0, 0]),
      },
      WHOLE,
    ],
    // Half-filled months and fuels.
    [{ "burning.m2:unit1_fuel1_amount": null }, stopped],
    [{ "summary.m4:unit1_generation": 1000 }, stopped],
    [oil, stopped],
    [{ "burning.name:unit1_fuel1_amount": "烟煤" }, stopped],
    [
      { "burning.m1:unit1_fuel1_carbon": 53.2 },
      { ...stopped, "burning.check:unit1_fuel1_carbon": says(/unit/) },
    ],
    [
      { "burning.m1:unit1_fuel1_oxidationGiven": 9.9 },
      { ...stopped, "burning.check:unit1_fuel1_oxidationGiven": says(/70%/) },
    ],
    [{ "burning.m1:unit1_fuel1_oxidationGiven": "见平台" }, stopped],
    [{ "burning.m9:unit1_fuel1_oxidationGiven": 98 }, stopped],
    [{ "burning.m1:unit1_fuel2_carbon": 0.86 }, stopped],
    [{ year: null }, { ...stopped, "burning.m1:unit1_fuel1_co2": INCOMPLETE }],
    // Faults in the output leave the emissions, and withhold the allowance.
    [
      { "summary.m1:unit1_generation": 240_000_000 },
      { ...noAllowance, "summary.status:unit1_generation": says(/use MWh/) },
    ],
    [{ "summary.m2:unit1_hours": 744 }, noAllowance],
    [{ "summary.m3:unit1_hours": null }, noAllowance],
    [{ "summary.m1:unit1_heat": 5000 }, noAllowance],
    [{ "units.capacity:unit1": 600_000 }, noAllowance],
    [{ "units.capacity:unit1": null }, noAllowance],
    [{ "units.unitClass:unit1": "燃煤" }, noAllowance],
    [{ year: 2024 }, noAllowance],
    // Doubts.
    [
      quarter("summary", "unit1_generation", [24_000, 0, 26_400]),
      { "summary.check:unit1_load": says(/万kWh/), "summary.check:unit1_specific": says(/units/) },
    ],
    [
      quarter("burning", "unit1_fuel1_amount", [10, 0, 10]),
      { "summary.check:unit1_specific": says(/units/) },
    ],
    [
      { ...oil, "burning.name:unit1_fuel2_amount": "柴油" },
      { total: 399_610, "summary.check:unit1_co2": says(/fuel but no output/) },
    ],
    // 50,000 tC and 100,000 t × 26.7 × 0.03085.
    [
      { "burning.m3:unit1_fuel1_carbon": null },
      { total: 480_501, "burning.check:unit1_fuel1_co2": says(/penalty/) },
    ],
    [
      { "burning.name:unit1_fuel1_amount": "非常规燃煤" },
      { "units.check:unit1": says(/does not fit/) },
    ],
    [{ "units.unitClass:unit1": "燃气机组" }, { "units.check:unit1": says(/does not fit/) }],
    [{ "units.capacity:unit1": 399 }, { "units.check:unit1": says(/starts at 400/) }],
    [{ "units.capacity:unit1": 720 }, { "holders.check:unit1": says(/jumps/) }],
    // Each month may have its own oxidation.
    [
      quarter("burning", "unit1_fuel1_oxidationGiven", [90, null, 0.96]),
      { total: 165_000 + 211_200, "burning.year:unit1_fuel1_oxidation": 0.93 },
    ],
    // Heat needs its ratio in C.6 only.
    [
      quarter("summary", "unit1_heat", [5000, 0, 5000]),
      { surplus: WHOLE.surplus + 1027, "auxiliary.year:unit1_heatIntensity": INCOMPLETE },
    ],
    [
      {
        ...quarter("summary", "unit1_heat", [5000, 0, 5000]),
        ...quarter("auxiliary", "unit1_ratioGiven", [0.01, 0, 0.01]),
      },
      { "auxiliary.year:unit1_heatIntensity": near(0.3993) },
    ],
    // Special cases.
    [
      { ...biomass, ...quarter("burning", "unit1_fuel1_measured", [20, null, 20]) },
      { "burning.year:unit1_share": 0.25, "holders.check:unit1": says(/special/) },
    ],
    [biomass, { "burning.check:unit1_share": says(/negative/) }],
    [{ "burning.name:unit1_biomass": "秸秆" }, { "burning.year:unit1_share": INCOMPLETE }],
    [{ "holders.special:unit1": "是 yes" }, { surplus: 0 }],
    [{ "units.unitClass:unit1": "其他机组（燃油、IGCC 等）" }, { surplus: 0 }],
    // A unit that never generated: its shortfall is limited to 20%.
    [
      {
        ...quarter("summary", "unit1_generation", [0, 0, 0]),
        ...quarter("summary", "unit1_hours", [0, 0, 0]),
      },
      { topUp: 319_440, surplus: -79_860 },
    ],
  ]);
  await expectCells(form, WHOLE);
}, 120_000);

test("a third unit and fuel keep every input in its block, and next year's keeps no oxidation", async () => {
  const inputs = { burning: [...QUARTER.burning, monthsOf("unit1_fuel1_oxidationGiven", [98])] };
  const { found, ...reading } = await readOnly(
    cellsOf(findTemplate(ID).build({ example: true, inputs })),
  );
  const sizes = { units: 3, fuels: 3 };
  const larger = carry(found, reading, { sizes });
  expect(larger.notes).toEqual([]);
  expect(await readOnly(cellsOf(larger.book))).toMatchObject({ inputs: reading.inputs, sizes });

  const next = await readOnly(cellsOf(carry(found, reading, { to: "next year" }).book));
  expect(next.inputs).toMatchObject({ year: 2026, units: reading.inputs.units });
  expect(next.inputs.burning).toEqual([{ key: "unit1_fuel1_amount", name: "常规燃煤" }]);
});
