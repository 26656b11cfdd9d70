import { readFileSync } from "node:fs";
import { readBook } from "../../src/files/read-book";
import { checkWorkbook } from "../../src/imports/commission";
import { fillLines, readEstimate } from "../../src/imports/suppliers/fill";
import { linesOf } from "../../src/imports/suppliers/lines";
import { matchLots } from "../../src/imports/suppliers/match";
import { likeness, readName } from "../../src/imports/suppliers/names";
import { supplierOf } from "../../src/imports/suppliers/offers";
import { reviewOf } from "../../src/imports/suppliers/review";
import { findForms } from "../../src/sheets/read-back";
import { importCost } from "../../src/standards/cbam/definitive/templates/import-cost";
import { openForm } from "../support/forms";
import { cellsOf } from "../support/read-back";
import { supplierFile } from "../support/supplier-file";
import { samplesIn } from "../support/samples";

/** The steelworks of `supplierFile`, for 2026: its coil has 4.241 direct and 0.303125 indirect. */
async function supplier(changes = {}, file = "works.xlsx") {
  const bytes = await supplierFile({ ...changes, A: { I9: 46023, L9: 46387, ...changes.A } });
  return supplierOf(file, await checkWorkbook(bytes));
}
const COIL = { date: "2026-03-02", code: "7208 10 00", origin: "China", mass: 100 };
const line = (own = {}) => ({ ...COIL, supplier: "Test Steel", ...own });

async function lotsOf(lines) {
  const book = importCost.build({ inputs: { imports: lines.map(line) } });
  return linesOf((await findForms(cellsOf(book), [importCost]))[0]);
}
/** Each lot's state and first doubts, in the order of the lines. */
async function matched(lines, ...suppliers) {
  const matches = matchLots((await lotsOf(lines)).lots, suppliers);
  return matches
    .sort((a, b) => a.lot.rows[0] - b.lot.rows[0])
    .map(({ state, candidates }) => [state, ...(candidates[0]?.doubts ?? []).map(({ en }) => en)]);
}
const doubted = (...words) => ["doubtful", ...words.map((each) => expect.stringContaining(each))];

test.each([
  ["same", "Acme Steel Co., Ltd.", "ACME STEEL"],
  ["same", "Acme Steel Company Limited", "Acme Steel Co.,Ltd"],
  ["same", "Çelik Döküm A.Ş.", "CELIK DOKUM AS"],
  ["same", "Aceros del Norte S.A. de C.V.", "Aceros del Norte"],
  ["same", "PT Baja Timur", "Baja Timur"],
  ["same", "东方钢铁有限公司", "東方鋼鐵"],
  ["same", "Smith & Sons", "Smith and Sons Ltd"],
  ["similar", "Acme Steel GmbH", "Acme Steel Ltd"],
  ["similar", "Acme Steel Plant 1", "Acme Steel Plant 2"],
  ["similar", "Acme Steel Trading", "Acme Steel"],
  ["similar", "Yangtse Special Steel", "Yangtze Special Steel"],
  ["similar", "东方钢铁集团", "江苏东方钢铁有限公司"],
  ["other", "Alpha Steel Works", "Beta Steel Works"],
  ["other", "Alpha Co., Ltd.", "Beta Co., Ltd."],
  ["other", "", ""],
  ["other", "-", "?"],
])("names are %s: %s, %s", (expected, a, b) => {
  expect([likeness(readName(a), readName(b)), likeness(readName(b), readName(a))]).toEqual([
    expected,
    expected,
  ]);
});

describe("the SEE that counts", () => {
  const see = async (changes) => (await supplier(changes)).offers.map((offer) => offer.see);
  const reasons = async (changes) =>
    (await supplier(changes)).unusable.map(({ reason }) => reason.en);

  test("steel leaves out its electricity, but inherits that of its sinter", async () => {
    expect(await see({})).toEqual([4.241]);
    // 500 t × 0.05, in 1,000 t of steel, of which 900 t make 800 t.
    expect(await see({ A: { E102: "Sintered Ore" } })).toEqual([4.26913]);
  });

  test("cement counts all of it", async () => {
    const A = { E83: "Cement clinker", E84: "Cement", E102: "Calcined clays" };
    const [{ see, direct, indirect }] = (await supplier({ A, S: { F10: "25232900" } })).offers;
    expect([direct, indirect]).toEqual([expect.closeTo(4.241, 9), expect.closeTo(0.303125, 9)]);
    expect(see).toBeCloseTo(4.544125, 4);
  });

  test("it is the recomputed one, and a stored one never stands in for it", async () => {
    expect(await matched([{}], await supplier({ E: { L49: 2.8 } }))).toEqual([
      doubted("shows 4.241, but its inputs give 4.691", "has warnings"),
    ]);
    expect(await reasons({ E: { L49: "n/a" } })).toEqual([
      expect.stringContaining("cannot be recomputed"),
    ]);
    // Electricity that does not count need not be known.
    expect(await see({ D: { L65: "n/a" } })).toEqual([4.241]);
  });

  test.each([
    ["Too low: the process", { A: { F83: "Sintered Ore" } }],
    ["rests on default values", { E: { M49: "Default" } }],
  ])("a doubt says: %s", async (words, changes) => {
    const [{ doubts }] = (await supplier(changes)).offers;
    expect(doubts[0].en).toContain(words);
  });

  test.each([
    ["in MWh", { A: { E84: "Electricity (export to EU)" } }],
    ["whether electricity counts", { S: { F10: "25232900" } }],
    ["no CN code", { S: { F10: "see annex" } }],
    ["above 100", { D: { L119: 692_800 } }],
    ["lists no product", { S: { D10: null, F10: null, H10: null } }],
  ])("there is none: %s", async (words, changes) => {
    expect(await reasons(changes)).toEqual([expect.stringContaining(words)]);
  });

  const SAMPLES = samplesIn("commission");
  (SAMPLES ? test : test.skip)("the Commission's examples", async () => {
    const offers = async (name) =>
      supplierOf(name, await checkWorkbook(readFileSync(`${SAMPLES}/${name}.xlsx`))).offers;
    expect(await offers("cement")).toMatchObject([{ code: "25232900", see: 0.90746 }]);
    const [coil] = await offers("blast-furnace");
    expect([coil.see, coil.doubts[0].en]).toEqual([
      1.53898,
      expect.stringContaining("Sintered Ore"),
    ]);
  });
});

describe("matching", () => {
  test("only a line that agrees in name, code, country and year is certain", async () => {
    const cases = [
      [{}, ["certain"]],
      [{ supplier: "TEST STEEL CO., LTD.", code: 7208100000, origin: "CN" }, ["certain"]],
      [{ supplier: "Test Steel Trading" }, doubted("alike")],
      [{ code: "7208 10" }, doubted("fewer than eight")],
      [{ origin: "India" }, doubted("in China, but the lines' origin is India")],
      [{ date: "2027-01-05" }, doubted("not the calendar year 2027")],
      [{ date: "soon" }, doubted("not checked")],
      [{ see: 1.9 }, doubted("replaces 1.9")],
      [{ see: { formula: "=Z1", value: "" } }, doubted('replaces "=Z1"')],
      [{ verified: "yes" }, doubted("marked as verified")],
      [{ verified: "pending", code: "7208100010" }, doubted("marked as verified")],
      [{ see: 4.241, verified: "yes" }, ["done"]],
      [{ supplier: "Other Mill" }, ["none", "The names differ."]],
      [{ supplier: undefined }, ["none", "The names differ."]],
      [{ code: "7208 25 00" }, ["none"]],
      [{ code: "2716 00 00" }, ["none"]],
      [{ origin: "Atlantis" }, ["none"]],
    ];
    expect(
      await matched(
        cases.map(([own]) => own),
        await supplier(),
      ),
    ).toEqual(cases.map(([, state]) => state));
  });

  test("lines that need no SEE are only counted, and like lines are one lot", async () => {
    const spared = [{ code: "8471 30 00" }, { origin: "Norway" }, { returned: "yes" }];
    const lines = await lotsOf([{}, ...spared, { code: "72081000", origin: "cn", verified: "no" }]);
    expect(lines).toMatchObject({ spared: 3, lots: [{ mass: 200, rows: { length: 2 } }] });
  });

  test("a name without its legal form is open between two companies that have one", async () => {
    const lines = [{ supplier: "Test Steel Ltd" }, { supplier: "Test Steel GmbH" }];
    expect(await matched(lines, await supplier())).toEqual([doubted("alike"), doubted("alike")]);
    expect(
      await matched([{ supplier: "测试钢铁" }], await supplier({ A: { I19: "测试钢铁有限公司" } })),
    ).toEqual([["certain"]]);
  });

  test("a second installation or product needs a choice, unless country or year rules it out", async () => {
    const works = await supplier();
    const beside = async (changes) =>
      (await matched([{}], await supplier(changes, "b.xlsx"), works))[0];
    expect(await beside({ A: { I20: "Test Steel Plant 2" } })).toEqual(doubted("More than one"));
    expect(await beside({ A: { I26: "?", I27: "" } })).toContainEqual(
      expect.stringContaining("More than one"),
    );
    expect(await beside({ E: { L49: "n/a" } })).toEqual(doubted("no usable figure"));
    expect(await beside({ A: { I26: "India" } })).toEqual(["certain"]);
    expect(await beside({ A: { I9: 45658, L9: 46022 } })).toEqual(["certain"]);
    const second = async (process) =>
      (await supplier({ S: { D11: process, F11: "72081000" } })).offers.length;
    expect([await second("Mill"), await second("Melt")]).toEqual([1, 2]);
  });

  test("early figures, white or grey clinker and an SEE far from its default are doubted", async () => {
    expect(await matched([{}], await supplier({ A: { I9: 45292, L9: 45657 } }))).toEqual([
      doubted("before 2026"),
    ]);
    const clinker = await supplier({
      A: { E84: "Cement clinker" },
      S: { F10: "25231000" },
      D: { L119: 9000 },
    });
    const [doubts] = await matched([{ code: "2523 10 00 10" }], clinker);
    expect(doubts.join()).toMatch(/white or grey.*far from the default/);
  });
});

describe("filling", () => {
  async function reviewed(workbook, suppliers, tick = () => false) {
    const { estimate } = await readEstimate(workbook);
    const matches = matchLots(estimate.lines.lots, suppliers);
    const choices = matches
      .filter(tick)
      .map(({ lot, candidates }) => [lot.id, { offer: candidates[0].offer.id, isTicked: true }]);
    const review = reviewOf(matches, suppliers, Object.fromEntries(choices));
    return () => fillLines(workbook, estimate.name, review, "en");
  }
  const sheetsOf = async (workbook) => (await workbook.names()).sheets;

  test("ticked lines get the SEE, lose their mark, and the warnings stay in the workbook", async () => {
    const filler = Array(200).fill({ supplier: "Other Mill" });
    const own = [{}, { see: 1.9 }, {}, { see: 2, sefa: 1.3, verified: "yes" }, ...filler, {}];
    const form = await openForm(importCost, { inputs: { imports: own.map(line) } });
    const suppliers = [await supplier({ S: { H10: "=1+1", D11: "Melt", F11: "72061000" } })];
    const fill = await reviewed(
      form.workbook,
      suppliers,
      ({ lot }) => lot.supplier === "Test Steel" && lot.holds !== 1.9,
    );
    const name = await fill();
    expect(await form.column("imports.see")).toEqual([
      4.241,
      1.9,
      4.241,
      4.241,
      ...filler.map(() => ""),
      4.241,
    ]);
    expect((await form.rows("imports.see..verified"))[3]).toEqual([4.241, 1.3, "no"]);
    expect(new Set(await form.column("imports.basis"))).toEqual(new Set(["default"]));

    const [{ values }] = await form.workbook.read([
      { sheet: name, row: 3, column: 0, height: 99, width: 12 },
    ]);
    const listed = (kind) => values.filter(([each]) => each === kind).map((row) => row.join("|"));
    expect(listed("Filled in")).toEqual([
      expect.stringContaining("Test Steel: =1+1|works.xlsx, Summary_Products!I10"),
      expect.stringContaining("It replaces 2."),
    ]);
    expect(listed("⚠ Warning")).toHaveLength(suppliers[0].check.warnings.length);
    expect(listed("Product not used")).toEqual([expect.stringContaining("72061000")]);
    expect(listed("Lines not filled")).toEqual([
      expect.stringContaining("Other Mill"),
      expect.stringContaining("not ticked"),
    ]);
  });

  test("lines that moved are followed; after any other change, or a refused write, nothing is left", async () => {
    const form = await openForm(importCost, {
      inputs: { imports: [line(), line({ supplier: "B" })] },
    });
    const before = await sheetsOf(form.workbook);
    const fill = await reviewed(form.workbook, [await supplier()]);
    for (const [cell, value, old] of [
      ["see:1", 2, null],
      ["verified:1", "yes", null],
      ["supplier:2", "Test Steel", "B"],
    ]) {
      await form.set({ [`imports.${cell}`]: value });
      await expect(fill()).rejects.toThrow("have changed");
      await form.set({ [`imports.${cell}`]: old });
    }
    jest.spyOn(form.workbook, "write").mockRejectedValueOnce(new Error("protected"));
    await expect(fill()).rejects.toThrow("protected");
    expect(await sheetsOf(form.workbook)).toEqual(before);

    await form.set({ "imports.supplier:1": "B", "imports.supplier:2": "Test Steel" });
    await fill();
    expect((await form.column("imports.see")).slice(0, 3)).toEqual(["", 4.241, ""]);
  });

  test.each(["1.0.0", "1.0.1"])("the lines of release %s are read", async (release) => {
    const { stored } = await readBook(
      readFileSync(`test/fixtures/releases/${release}/cbam-import-cost.xlsx`),
    );
    const { lots, spared } = linesOf((await findForms(stored, [importCost]))[0]);
    expect([lots.length, spared]).toEqual([4, 2]);
    expect(lots[0]).toMatchObject({
      supplier: "Steel mill A",
      mass: 2000,
      holds: 1.92,
      isVerified: true,
      year: 2026,
    });
  });
});
