/** What holds in every template's example, however hurriedly it is typed on. */
import { readFileSync } from "node:fs";
import { readBook } from "../../src/files/read-book";
import { isFormula } from "../../src/sheets/model";
import { templates } from "../../tools/catalogue";
import { INCOMPLETE, cellsWhere, openForm, releasedTemplates } from "../support/forms";

function typedTables({ places }) {
  return [...places.tables.keys()].filter((table) => places.has(`${table}!inputs`));
}

/** Every size at least 1, so that no optional sheet is left out. */
function openWhole({ id, sizes }) {
  const all = Object.entries(sizes).map(([size, { default: count }]) => [size, Math.max(count, 1)]);
  return openForm(id, { example: true, sizes: Object.fromEntries(all) });
}

async function headlines({ book, workbook }, id) {
  const names = book.names.filter(({ name }) => name.startsWith(`${id.replaceAll("-", "_")}_`));
  const areas = await Promise.all(names.map(({ name }) => workbook.namedArea(name)));
  const cells = await workbook.read(areas);
  return Object.fromEntries(names.map(({ name }, at) => [name, cells[at].values[0][0]]));
}

async function expectWithheld(form, id) {
  expect(await form.get("!alert")).toMatch(/^⚠.* → '.+'![A-Z]+\d+$/);
  for (const value of Object.values(await headlines(form, id))) expect(value).toEqual(INCOMPLETE);
}

describe.each(templates.filter(({ probe }) => probe))("$id", (template) => {
  test("a line typed under any table, pasted across its end or inserted in it is never lost", async () => {
    const form = await openWhole(template);
    const tables = typedTables(form);
    const found = async () => Promise.all(tables.map((table) => form.get(`${table}!strays_found`)));
    expect(await form.get("!alert")).toBe("");

    // Over the line that marks the end; then further down, in the last column of inputs.
    for (const isFar of [false, true]) {
      const cells = tables.map((table) => {
        const [{ sheet, row, height, width }, frame] = ["inputs", "frame"].map((part) =>
          form.areaOf(`${table}!${part}`),
        );
        const far = {
          row: Math.min(frame.row + frame.height - 1, row + height + 30),
          column: width - 1,
        };
        return { sheet, row: row + height, column: 0, ...(isFar && far) };
      });
      await form.workbook.write(cells.map((at) => ({ at, contents: [[7]] })));
      expect(await found()).toEqual(tables.map(() => expect.stringMatching(/^⚠/)));
      await expectWithheld(form, template.id);
      await form.workbook.write(cells.map((at) => ({ at, contents: [[null]] })));
    }
    expect(await form.get("!alert")).toBe("");

    const tall = tables.filter((table) => form.areaOf(table).height > 1);
    const before = await Promise.all(tall.map((table) => form.get(`${table}!lines`)));
    const lastInput = (table) =>
      Object.keys(form.places.table(table).block.columns)[form.areaOf(`${table}!inputs`).width - 1];
    await form.addRows(Object.fromEntries(tall.map((table) => [table, { [lastInput(table)]: 7 }])));
    // As a line of the table, or as one outside it, which holds its totals back.
    const after = await Promise.all(tall.map((table) => form.get(`${table}!lines`)));
    expect(tall.filter((_, at) => after[at] <= before[at])).toEqual([]);
    if ((await found()).some(Boolean)) await expectWithheld(form, template.id);
  });
});

describe.each(releasedTemplates)("$id", (template) => {
  test("the example gives what release 1.0.0 gave", async () => {
    const form = await openForm(template.id, { example: true });
    const released = await readBook(
      readFileSync(`test/fixtures/releases/1.0.0/${template.id}.xlsx`),
    );
    const valueAt = ({ sheet, row, column }) =>
      released.stored.find(({ area }) => area.sheet === sheet).values[row]?.[column] ?? "";
    const close = (value) => (typeof value === "number" ? expect.closeTo(value, 7) : value);
    const named = released.book.names.map(({ name, area }) => [name, close(valueAt(area))]);
    expect(await headlines(form, template.id)).toMatchObject(Object.fromEntries(named));

    // Every other figure that it calculated is still there. Whole numbers may be mere counts.
    const numbers = await cellsWhere(form.workbook, (value) => typeof value === "number");
    const now = new Set(
      numbers.flatMap(({ value }) => [9, 10].map((digits) => value.toPrecision(digits))),
    );
    const gone = released.book.sheets.flatMap(({ name, rows }, at) =>
      released.stored[at].values.flatMap((line, row) =>
        line.flatMap((value, column) => {
          const content = rows[row]?.[column] ?? null;
          const isResult =
            typeof value === "number" &&
            !Number.isInteger(value) &&
            (content === null || isFormula(content));
          return isResult && ![9, 10].some((digits) => now.has(value.toPrecision(digits)))
            ? `${name} row ${row + 1} column ${column + 1}: ${value}`
            : [];
        }),
      ),
    );
    expect(gone).toEqual([]);
  });
});
