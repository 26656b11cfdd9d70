import { readBook } from "../../src/files/read-book";
import { writeBook } from "../../src/files/write-book";
import { openHeadless } from "../../standalone/univer/headless";
import { SAMPLE_BOOK, SAMPLE_VALUES } from "../support/sample-book";
import { area, workbookContract } from "../support/workbook-contract";

let workbook;
beforeAll(async () => {
  workbook = await openHeadless(SAMPLE_BOOK);
});
afterAll(() => workbook.dispose());

test("a file made from the grid has its cells, results and look", async () => {
  const { bytes, losses } = await workbook.export();
  const { book, stored } = await readBook(bytes);
  const { columnWidths, rowHeights, merges, frozen, styles, charts, print } = SAMPLE_BOOK.sheets[0];
  const look = { columnWidths, rowHeights, merges, frozen, styles, charts, print };
  expect(losses).toEqual([]);
  expect(stored[0].values).toEqual(SAMPLE_VALUES);
  expect(book).toMatchObject({ sheets: [look], names: SAMPLE_BOOK.names });
});

test("texts come back from a file as they were, also those that look like something else", async () => {
  const texts = ["#N/A", " a ", "_x0041_", '<&">', "$& $1", "a\r\nb\u0001", "😀", "007"];
  const sheets = [{ name: "S", rows: [texts, [], [null, true, -1e-7]] }];
  const { book } = await readBook(await writeBook({ sheets }, { cells: [], spills: [] }));
  expect(book.sheets[0].rows[0]).toEqual(texts);
  expect(book.sheets[0].rows[2].slice(1, 3)).toEqual([true, -1e-7]);
});

test("charts follow inserted rows", async () => {
  await workbook.insertRows("Data 数据", 2, 2);
  await workbook.insertRows("Data 数据", 0, 1);
  const [chart] = await workbook.undrawnCharts();
  expect(chart).toMatchObject({
    sheet: "Data 数据",
    area: { row: 2, height: 13 },
    series: [{ x: area("'Data 数据'!A3:A6") }],
  });
});

describe("without a page", () => workbookContract(() => workbook));
