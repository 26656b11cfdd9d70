import { readBook } from "../../src/files/read-book";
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
