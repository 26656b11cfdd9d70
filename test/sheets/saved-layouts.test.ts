/** Workbooks of an earlier stamped layout, read by its saved maps. */
import { existsSync, readFileSync } from "node:fs";
import { readBook } from "../../src/files/read-book";
import { LAYOUT } from "../../src/sheets/form/stamp";
import { handIn } from "../../src/sheets/hand-in";
import { carry, findForms, toDoOf } from "../../src/sheets/read-back";
import { emptyCopy } from "../../src/sheets/read-back/find";
import { mapOf } from "../../src/sheets/read-back/map";
import { unpack } from "../../src/sheets/read-back/packed";
import { SAVED_LAYOUTS, mapsIn } from "../../src/sheets/read-back/saved";
import { templates } from "../../tools/catalogue";
import { openHeadless } from "../../standalone/univer/headless";
import { LAYOUT_FILE, pack, savedForms } from "../../tools/release/layout";
import { findTemplate } from "../support/forms";
import { readOnly } from "../support/read-back";

const declared = (maps) => maps.filter(({ isOwn }) => !isOwn);
const readAll = async (workbook) => workbook.read(await workbook.usedAreas());

test("saved maps are the builder's at any size", () => {
  const form = findTemplate("jp-green-energy");
  const [saved] = unpack(JSON.parse(pack(savedForms(form))));
  for (const sizes of [
    { facilities: 1, power: 0, heat: 0, fuels: 0 },
    { facilities: 2, power: 0, heat: 1, fuels: 7 },
    { facilities: 40, power: 260, heat: 0, fuels: 1 },
  ]) {
    const built = mapOf(emptyCopy(form, { language: "ja", sizes }));
    expect(declared(mapsIn(saved, { sizes }))).toEqual(declared(built));
  }
});

test("every earlier layout is listed, and no form changes under a number that was released", () => {
  const earlier = Array.from({ length: LAYOUT - 2 }, (_, at) => at + 2);
  expect(SAVED_LAYOUTS).toEqual(expect.arrayContaining(earlier));
  const released = existsSync(LAYOUT_FILE) ? unpack(JSON.parse(readFileSync(LAYOUT_FILE))) : [];
  for (const saved of released) {
    const stamp = { language: saved.languages[0], sizes: saved.sample ?? saved.usual };
    const built = mapOf(emptyCopy(findTemplate(saved.id), stamp));
    expect(declared(built)).toEqual(declared(mapsIn(saved, stamp)));
  }
});

test("a form that was saved only as a sample is unchanged, so its workbooks can still be read", () => {
  for (const layout of SAVED_LAYOUTS) {
    const file = readFileSync(LAYOUT_FILE.replace(/\d+/, layout));
    for (const saved of unpack(JSON.parse(file)).filter(({ sample }) => sample)) {
      const stamp = { language: saved.languages[0], sizes: saved.sample };
      const built = mapOf(emptyCopy(findTemplate(saved.id), stamp));
      expect(declared(built)).toEqual(declared(mapsIn(saved, stamp)));
    }
  }
  expect(SAVED_LAYOUTS).not.toEqual([]);
});

test("an unchanged form of release 1.0.1 can be handed in as it is", async () => {
  const file = readFileSync("test/fixtures/releases/1.0.1/cn-annual-report.xlsx");
  const { found } = await readOnly((await readBook(file)).stored);
  expect([found.stamp.layout, handIn(found).isIncomplete]).toEqual([2, false]);
});

describe("an import workbook of release 1.0.1, with Chinese and other sizes", () => {
  const open = () =>
    readBook(readFileSync("test/fixtures/read-back/1.0.1-imports-with-chinese.xlsx"));
  const stampCell = (cells) =>
    cells[0].values.find(([text]) => String(text).startsWith("template "));

  test("with a row inserted and a line under its table, it is rebuilt with both", async () => {
    const { book, stored } = await open();
    const before = await readOnly(stored);
    expect(before.found.stamp.layout).toBe(2);
    expect(before).toMatchObject({
      language: "zh",
      sizes: { imports: 7, suppliers: 2 },
      notes: [],
    });
    expect(before.inputs.imports.map(({ mass }) => mass)).toEqual([500, 80.5, 12, 1200]);

    const { sheet, row, height } = before.found.area("imports");
    const line = (at, mass) => ({
      at: { sheet, row: at, column: 1 },
      contents: [[46447, "7208 39 00", "TR", mass]],
    });
    const old = await openHeadless(book);
    await old.insertEach([{ sheet, row: row + 1, count: 1 }]);
    await old.write([line(row + 1, 10), line(row + height + 2, 20)]);
    const { found, ...reading } = await readOnly(await readAll(old));
    old.dispose();
    expect(reading.notes.map(({ kind }) => kind)).toEqual(["takenIn"]);
    expect(toDoOf(found)[0]).toMatchObject({
      message: expect.stringMatching(/Add rows/),
      cell: { sheet },
    });

    const rebuilt = await openHeadless(carry(found, reading).book);
    const now = await readOnly(await readAll(rebuilt));
    rebuilt.dispose();
    expect([now.found.stamp.layout, now.language, now.notes]).toEqual([LAYOUT, "zh", []]);
    expect(now.inputs).toEqual(reading.inputs);
    const added = 30 * (2.428 * 1.2 - 1.37 * 0.95) * 90;
    expect(now.found.value("cost")).toBeCloseTo(before.found.value("cost") + added, 6);
  });

  test("it is read the same without its stamp, and not at all with a later one", async () => {
    const { stored } = await open();
    const { inputs } = await readOnly(stored);
    const stamp = stampCell(stored);
    stamp[0] = stamp[0].replace("layout 2", `layout ${LAYOUT + 1}`);
    expect(await findForms(stored, templates)).toEqual([]);
    stamp[0] = null;
    expect((await readOnly(stored)).inputs).toEqual(inputs);
  });
});
