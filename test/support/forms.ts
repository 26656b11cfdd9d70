import { existsSync } from "node:fs";
import { isErrorCell } from "../../src/core";
import { reference } from "../../src/sheets/address";
import { templates } from "../../tools/catalogue";
import { openHeadless } from "../../standalone/univer/headless";

export const INCOMPLETE = expect.stringMatching(/^⚠ (incomplete|不完整|未完了)$/);
export const WARNING = expect.stringMatching(/^⚠/);

export function findTemplate(id) {
  return templates.find((template) => template.id === id);
}

/** The forms that release 1.0.0 had, and saved a workbook of. */
export const releasedTemplates = templates.filter(
  ({ id, probe }) => probe && existsSync(`test/fixtures/releases/1.0.0/${id}.xlsx`),
);

const opened = [];
afterEach(() => opened.splice(0).forEach((workbook) => workbook.dispose()));

/** A template in the real engine, closed after the test. Cells are named as in its formulas. */
export async function openForm(id, options = {}) {
  const { book, places } = (typeof id === "string" ? findTemplate(id) : id).layOut(options);
  const workbook = await openHeadless(book);
  opened.push(workbook);
  const inserted = [];

  /** Follows the rows inserted since. */
  function areaOf(name) {
    return inserted.reduce((area, { sheet, row }) => {
      if (sheet !== area.sheet || row >= area.row + area.height) return area;
      return row <= area.row
        ? { ...area, row: area.row + 1 }
        : { ...area, height: area.height + 1 };
    }, places.area(name));
  }

  async function rows(name) {
    const area = areaOf(name);
    const [{ area: read, values }] = await workbook.read([area]);
    const at = (row, column) =>
      values[area.row + row - read.row]?.[area.column + column - read.column];
    return Array.from({ length: area.height }, (_, row) =>
      Array.from({ length: area.width }, (_, column) => at(row, column) ?? ""),
    );
  }

  /** Inserts a row below each table's first, as a user would, and types only these inputs. */
  async function addRows(byTable) {
    const from = inserted.length;
    for (const table of Object.keys(byTable)) {
      const { sheet, row } = areaOf(table);
      inserted.push({ sheet, row: row + 1, count: 1 });
    }
    await workbook.insertEach(inserted.slice(from));
    const edits = Object.entries(byTable).flatMap(([table, values]) =>
      Object.entries(values).map(([column, value]) => ({
        at: { ...areaOf(`${table}.${column}`), row: areaOf(table).row + 1 },
        contents: [[value]],
      })),
    );
    await workbook.write(edits);
  }

  return {
    book,
    workbook,
    places,
    areaOf,
    rows,
    /** One cell; "" if it is empty. */
    get: async (name) => (await rows(name))[0][0],
    column: async (name) => (await rows(name)).flat(),
    /** `set({ year: 2021, "fuels.amount:2": 5 })`; null empties a cell. */
    set: (values) =>
      workbook.write(
        Object.entries(values).map(([name, value]) => ({ at: areaOf(name), contents: [[value]] })),
      ),
    addRows,
    addRow: (table, values) => addRows({ [table]: values }),
    /** The first sheet's list: "subject: message → cell" for all that needs attention. */
    async todo() {
      const found = (await rows("todo")).filter(([, , message]) => message !== "");
      return found.map(([, subject, message, cell]) => `${subject}: ${message} → ${cell}`);
    },
    errors: async () => (await cellsWhere(workbook, isErrorCell)).map(({ where }) => where),
  };
}

/** The cells of a workbook whose value passes a test. */
export async function cellsWhere(workbook, passes) {
  const found = [];
  for (const { area, values, formulas } of await workbook.read(await workbook.usedAreas())) {
    values.forEach((line, down) =>
      line.forEach((value, across) => {
        if (!passes(value)) return;
        const cell = {
          ...area,
          row: area.row + down,
          column: area.column + across,
          height: 1,
          width: 1,
        };
        const where = `${reference(cell)}: ${JSON.stringify(value)} ${formulas[down][across] ?? ""}`;
        found.push({ cell, value, where });
      }),
    );
  }
  return found;
}

/** Checks that a book has these sheets in this order, each with text that holds every fragment. */
export function expectLayout(book, layout) {
  const names = Object.keys(layout);
  expect(book.sheets.map(({ name }) => name).filter((name) => names.includes(name))).toEqual(names);
  for (const [name, fragments] of Object.entries(layout)) {
    const cells = book.sheets.find((sheet) => sheet.name === name).rows.flat();
    const text = cells.filter((cell) => typeof cell === "string").join("\n");
    expect({ name, missing: fragments.filter((each) => !text.includes(each)) }).toEqual({
      name,
      missing: [],
    });
  }
}

/** Compares the cells that an object names. `label` is shown with a failure. */
export async function expectCells(form, expected, label?) {
  const found = await Promise.all(
    Object.keys(expected).map(async (id) => [id, await form.get(id)]),
  );
  expect([label, Object.fromEntries(found)]).toEqual([label, expected]);
}
