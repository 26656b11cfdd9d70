/** Reading back a form that a user has worked on. */
import { readFileSync } from "node:fs";
import { t } from "../../src/core";
import { readBook } from "../../src/files/read-book";
import { areaName, cellArea } from "../../src/sheets/address";
import { amount, date, defineTemplate, numbered, result, text, words } from "../../src/sheets/form";
import { carry, findForms, outlinesIn, readInputs, toDoOf } from "../../src/sheets/read-back";
import { templates } from "../../tools/catalogue";
import { openHeadless } from "../../standalone/univer/headless";
import { findTemplate, openForm } from "../support/forms";
import { cellsOf, readOnly, type } from "../support/read-back";

const name = t("Ore", "矿石", "鉱石");
const common = {
  ...{ title: name, summary: name, language: "en" },
  guide: { advice: [], edition: "", unconfirmed: [] },
  probe: ["CN.HEAT_CO2(1000,[!blank])", 110],
};
const ore = defineTemplate({
  ...common,
  id: "ore",
  sizes: { pits: { label: name, default: 3, max: 4 } },
  sheets: ({ sizes, inputs }) => [
    {
      name: "Site",
      title: "The site",
      blocks: [
        {
          fields: {
            site: { ...text("Site"), required: true },
            year: { label: "Year", input: "whole", nextYear: "advance" },
            end: { ...date("Last day"), nextYear: "advance" },
            twice: result("Twice the year", undefined, "2*[year]"),
          },
        },
        {
          table: "metals",
          rows: ["Tin", "Zinc"].map((metal) => ({ key: metal.toLowerCase(), cells: { metal } })),
          columns: { metal: { label: "Metal" }, price: amount("Price") },
        },
      ],
    },
    {
      name: "Mines",
      title: "The mines",
      blocks: [
        {
          table: "mines",
          rows: numbered("M", sizes.pits),
          columns: { id: text("ID"), name: text("Name"), depth: amount("Depth") },
        },
        { heading: "Output" },
        {
          table: "output",
          rows: sizes.pits,
          columns: { mine: words("Mine", '[@mines.name]&""'), mass: amount("Mass") },
        },
      ],
    },
    ...(inputs.remarks
      ? [
          {
            name: "Remarks",
            title: "Remarks",
            blocks: [{ table: "remarks", rows: 2, columns: { remark: text("Remark") } }],
          },
        ]
      : []),
  ],
});
const permit = defineTemplate({
  ...common,
  id: "permit",
  sheets: () => [
    { name: "Permit", title: "Permit", blocks: [{ fields: { holder: text("Holder") } }] },
  ],
  startsFrom: { ore: ({ site }) => ({ holder: site }) },
});
const FORMS = [ore, permit];
const INPUTS = {
  site: "North",
  year: 2023,
  end: 44985,
  metals: [{ key: "zinc", price: 9 }],
  mines: [
    { id: "M1", name: "Deep", depth: 800 },
    { id: "M2", name: "Flat", depth: 20 },
  ],
  output: [{ mass: 5 }, { mass: 7 }],
};

function filled(options = {}) {
  const { book, places } = ore.layOut({ inputs: INPUTS, ...options });
  return {
    book,
    at: (id, down = 0, across = 0) => {
      const { sheet, row, column } = places.area(id);
      return { sheet, row: row + down, column: column + across };
    },
    rows: (sheet) => book.sheets.find(({ name }) => name === sheet).rows,
    read: () => readOnly(cellsOf(book), FORMS),
  };
}

const said = (notes) =>
  notes.map(
    ({ kind, cell, content }) => `${kind} ${cell ? areaName(cellArea(cell)) : "-"} ${content}`,
  );

test("renamed sheets, and rows and columns inserted, deleted or sorted, change nothing", async () => {
  const { book, rows, at, read } = filled();
  const site = rows("Site");
  const tin = at("metals").row;
  [site[tin], site[tin + 1]] = [site[tin + 1], site[tin]];
  site.splice(at("year").row, 0, [], []);
  site.splice(0, 0, []);
  site.forEach((line) => line.splice(1, 0, null));
  rows("Mines").splice(at("output", 2).row, 1);
  book.sheets.forEach((sheet, place) => (sheet.name = place === 2 ? sheet.name : `Blatt ${place}`));
  book.sheets.reverse();

  const { inputs, notes, found } = await read();
  expect([inputs, notes]).toEqual([INPUTS, []]);
  expect(found.area("metals.price:zinc")).toMatchObject({
    sheet: "Blatt 1",
    row: tin + 3,
    column: 2,
  });
  expect(found.values("metals.metal..price")).toEqual([
    ["Tin", null],
    ["Zinc", 9],
  ]);
});

test("two copies and another form in one workbook are told apart, whatever their order", async () => {
  const sheets = [];
  const ranges = [];
  for (const [form, inputs] of [
    [ore, INPUTS],
    [permit, { holder: "Us" }],
    [ore, { site: "South", remarks: [{ remark: "Wet" }] }],
  ]) {
    const book = form.build({ inputs, taken: { sheets: sheets.map(({ name }) => name), ranges } });
    sheets.push(...book.sheets);
    ranges.push(...book.names.map(({ name }) => name));
  }
  const found = await findForms(cellsOf({ sheets: sheets.reverse() }), FORMS);
  expect(found.map((copy) => readInputs(copy)).map(({ inputs, notes }) => [inputs, notes])).toEqual(
    [
      [{ site: "South", remarks: [{ remark: "Wet" }] }, []],
      [{ holder: "Us" }, []],
      [INPUTS, []],
    ],
  );
});

test("whatever is typed and has no place gets a note with its cell", async () => {
  const { book, at, rows, read } = filled();
  type(book, at("twice"), [[4046]]);
  type(book, { ...at("year"), column: 0 }, [["Jahr"]]);
  type(book, at("output.mine:2"), [[{ formula: "=UPPER(B5)" }]]);
  type(book, at("mines", 0, 9), [["ask Ann"]]);
  type(book, at("metals", 30, 1), [[{ formula: "=SUM(B10:B11)" }]]);
  rows("Site").splice(at("end").row, 1, []);
  book.sheets.push({ ...book.sheets[1], name: "Site (2)" });
  const { inputs, notes } = await read();
  expect(inputs).toEqual({ ...INPUTS, end: undefined });
  expect(said(notes).sort()).toEqual([
    "missing A1 Last day",
    "otherSheet A1 Site (2)",
    expect.stringMatching(/^outside B\d+ =SUM\(B10:B11\)$/),
    "outside J4 ask Ann",
    "overFormula A12 =UPPER(B5)",
    "overFormula C6 4046",
    "overLabel A4 Jahr",
  ]);
});

test("lines pasted over the next table are taken in, and what is left of that table is reported", async () => {
  const { book, at, read } = filled({ inputs: { ...INPUTS, output: [{}, {}, { mass: 7 }] } });
  const count = at("output").row - at("mines").row;
  const lines = Array.from({ length: count }, (_, line) => [`N${line}`, "New", line]);
  type(book, at("mines"), lines);
  const { found, ...reading } = await read();
  expect(reading.inputs.mines.map(Object.values)).toEqual(lines);
  expect(reading.sizes).toEqual({ pits: 4 });
  expect(said(reading.notes)).toEqual(
    expect.arrayContaining([
      "missing A1 Mine, Mass, Status",
      expect.stringMatching(/^outside B\d+ 7$/),
    ]),
  );
  const again = await readOnly(cellsOf(carry(found, reading).book), FORMS);
  expect(again.inputs.mines).toEqual(reading.inputs.mines);
});

test("wherever a paste ends, what is left of the next table is no line of it", async () => {
  const inputs = { ...INPUTS, output: [{ mass: 5 }, { mass: 6 }, { mass: 7 }] };
  for (let covered = 0; covered < 3; covered++) {
    const { book, at, read } = filled({ inputs });
    const length = at("output", covered).row - at("mines").row;
    const lines = Array.from({ length }, (_, line) => [`N${line}`, "New", line]);
    type(book, at("mines"), lines);
    expect((await read()).inputs.mines.map(Object.values)).toEqual(lines);
  }
});

test("a column inserted before all others changes nothing, with tables or without", async () => {
  for (const [form, given] of [
    [ore, INPUTS],
    [permit, { holder: "North" }],
  ]) {
    const book = form.build({ inputs: given });
    for (const { rows } of book.sheets.slice(1)) rows.forEach((line) => line.unshift(null));
    const { inputs, notes } = await readOnly(cellsOf(book), FORMS);
    expect([inputs, notes]).toEqual([given, []]);
  }
});

test("a row inserted in a table that another repeats shifts no figure to another line", async () => {
  const form = await openForm(ore, { inputs: INPUTS });
  await form.addRow("mines", { name: "Between" });
  const { inputs } = await readOnly(
    await form.workbook.read(await form.workbook.usedAreas()),
    FORMS,
  );
  expect(inputs.mines.map(({ name }, line) => [name, inputs.output[line].mass])).toEqual([
    ["Deep", 5],
    ["Between", undefined],
    ["Flat", 7],
  ]);
});

test("after a line was deleted, no ID stands twice", async () => {
  const { rows, at, read } = filled();
  rows("Mines").splice(at("mines").row, 1);
  const { found, ...reading } = await read();
  const again = await readOnly(cellsOf(carry(found, reading).book), FORMS);
  expect(again.found.values("mines.id").flat()).toEqual(["M2", "M1", "M3"]);
});

test("a new copy does not pass for the deleted one that another replaced", async () => {
  const { found, ...reading } = await filled().read();
  const namesIn = ({ sheets, names }) => ({
    sheets: sheets.map(({ name }) => name),
    ranges: names.map(({ name }) => name),
  });
  const { book } = carry(found, reading, { taken: namesIn(filled().book) });
  const sheets = [...book.sheets, ...ore.build({ taken: namesIn(book) }).sheets];
  const copies = await findForms(cellsOf({ sheets }), FORMS);
  expect(copies.map(({ replacedBy }) => replacedBy?.copy)).toEqual([undefined, undefined]);
});

test("a formula is carried, an extra line stays flagged, and the old copy is known as replaced", async () => {
  const { workbook, set, areaOf } = await openForm(ore, { inputs: INPUTS });
  const depth = areaName(areaOf("mines.depth:1"));
  await set({ "mines.depth:2": { formula: `=${depth}/2` }, "output.mass:1": { formula: "=2+3" } });
  const { row, ...metals } = areaOf("metals");
  await workbook.write([{ at: { ...metals, row: row + 2 }, contents: [["Lead", 4]] }]);
  const { found, ...reading } = await readOnly(
    await workbook.read(await workbook.usedAreas()),
    FORMS,
  );
  const { book, notes, count } = carry(found, reading, { taken: await workbook.names() });
  expect([count, ...notes.map(({ kind }) => kind)]).toEqual([14, "extra", "linked"]);
  await workbook.addBook(book);

  const [old, now] = await findForms(await workbook.read(await workbook.usedAreas()), FORMS);
  expect([old.replacedBy?.copy, now.replacedBy?.copy]).toEqual([now.copy, undefined]);
  expect(readInputs(now).inputs).toMatchObject({
    metals: [{ key: "zinc" }, { metal: "Lead", price: 4 }],
    mines: [{}, { depth: { formula: `='Mines'!${depth}/2`, value: 400 } }],
    output: [{ mass: { formula: "=2+3", value: 5 } }, {}],
  });
  expect(toDoOf((await outlinesIn(workbook, FORMS))[1])).toEqual([
    {
      shown: { sheet: "Site (2)", cell: expect.stringMatching(/!A\d+$/) },
      subject: "The site",
      message: expect.stringContaining("takes no more lines"),
      cell: cellArea({ sheet: "Site (2)", row: row + 2, column: 0 }),
    },
  ]);
});

test("a to-do entry points at its cell after rows were inserted above it", async () => {
  const { workbook, areaOf } = await openForm(ore);
  await workbook.insertRows("Site", 2, 3);
  const [{ cell }] = toDoOf((await outlinesIn(workbook, FORMS))[0]);
  expect(cell).toEqual({ ...areaOf("site"), row: areaOf("site").row + 3 });
});

test("next year's form keeps words, advances its period and clears figures; another form starts from it", async () => {
  const { found, ...reading } = await filled().read();
  const made = async (to) =>
    (await readOnly(cellsOf(carry(found, reading, { to }).book), FORMS)).inputs;
  expect(await made("next year")).toEqual({
    site: "North",
    year: 2024,
    // 28 February 2023 and 29 February 2024.
    end: 45351,
    mines: [
      { id: "M1", name: "Deep" },
      { id: "M2", name: "Flat" },
    ],
  });
  expect(await made(permit)).toEqual({ holder: "North" });
});

test("next year's hourly data have none of this year's flags", async () => {
  const hours = [{ time: "2026-03-01 01:00", flag: "F" }];
  const book = findTemplate("hj-emission-reports").build({
    inputs: { hours },
    sizes: { hours: 2 },
  });
  const { found, ...reading } = await readOnly(cellsOf(book));
  expect(reading.inputs.hours).toMatchObject([{ flag: "F" }]);
  const next = await readOnly(cellsOf(carry(found, reading, { to: "next year" }).book));
  expect(next.inputs.hours).toBeUndefined();
});

test("an input that the new copy has no cell for is reported with its old cell", async () => {
  const { read, at } = filled();
  const { found, inputs, ...reading } = await read();
  const renamed = { ...inputs, site: undefined, place: inputs.site };
  expect(carry(found, { ...reading, inputs: renamed }).notes).toEqual([
    { kind: "noPlace", cell: at("site"), content: "North" },
  ]);
});

describe("release 1.0.0", () => {
  const stored = async (path) =>
    (await readBook(readFileSync(`test/fixtures/${path}.xlsx`))).stored;

  test.each([
    ["five-figures", "cn-verification", "zh", { figures: 5, factors: 11, fuels: 2, supplies: 3 }],
    ["thirty-months", "ccer-monitoring-report", "zh", { months: 30 }],
    [
      "with-chinese",
      "uncertainty-check",
      "zh",
      { instruments: 14, quantities: 25, streams: 7, emissions: 9 },
    ],
  ])("%s has the example's inputs in other sizes", async (file, id, language, sizes) => {
    const usual = await readOnly(await stored(`releases/1.0.0/${id}`));
    const other = await readOnly(await stored(`read-back/1.0.0-${file}`));
    expect([other.sizes, other.language, said(other.notes)]).toEqual([
      expect.objectContaining(sizes),
      language,
      said(usual.notes),
    ]);
    const figures = ({ typed }) => typed.map(({ entry }) => entry).filter(Number.isFinite);
    expect(figures(other)).toEqual(figures(usual));
  });

  test("a second copy and renamed sheets are told apart", async () => {
    const first = await stored("releases/1.0.0/cn-annual-report");
    const named = (rename) =>
      first.map((cells, at) => ({
        ...cells,
        area: { ...cells.area, sheet: rename(cells.area.sheet, at) },
      }));
    const copies = [
      named((sheet, at) => (at === 3 ? "燃料" : sheet)),
      named((sheet) => `${sheet} (2)`),
    ];
    const found = await findForms(copies.flat(), templates);
    expect(found.map(({ sheets }) => sheets)).toEqual(
      copies.map((copy) => copy.map(({ area }) => area.sheet)),
    );
  });

  test("60 import lines pasted into its 40 rows all count once it is rebuilt", async () => {
    const cells = await stored("releases/1.0.0/cbam-import-cost");
    const { sheet, row } = (await readOnly(cells)).found.area("imports");
    const imports = cells.find(({ area }) => area.sheet === sheet);
    const line = (await readOnly(cells)).found
      .table("imports")
      .map.columns.slice(0, 10)
      .map((id, at) => (/mass|tonnes/i.test(id) ? 1.2 : imports.values[row][at]));
    expect(line).toContain(1.2);
    for (let at = row; at < row + 60; at++)
      (imports.values[at] ??= []).splice(0, line.length, ...line);
    imports.area.height = imports.values.length;

    const { found, ...reading } = await readOnly(cells);
    expect([reading.sizes.imports, ...reading.notes.map(({ kind }) => kind)]).toEqual([
      60,
      "takenIn",
    ]);
    const workbook = await openHeadless(carry(found, reading).book);
    const now = await readOnly(await workbook.read(await workbook.usedAreas()), [
      findTemplate(found.form.id),
    ]);
    workbook.dispose();
    expect([now.found.value("!alert"), now.inputs.imports.length]).toEqual(["", 60]);
    expect(now.found.values("!stamp")).toEqual([[expect.stringContaining("imports 60")]]);
    const fields = [...now.found.layout.places.fields.keys()].map((id) => now.found.value(id));
    expect(fields).toContainEqual(expect.closeTo(72, 9));
  });
});
