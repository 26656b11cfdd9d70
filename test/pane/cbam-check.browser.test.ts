import { supplierFile } from "../support/supplier-file";
import { openSite } from "../support/browser";
import { openGrid } from "../support/grid";
import { paneOf } from "./support";

const MARKUP = "<img src=x><b>Coil</b>";
let site, grid, pane;

beforeAll(async () => {
  site = await openSite();
  // At this width the pane is 320 px.
  grid = await openGrid(site, { viewport: { width: 1100, height: 800 } });
  pane = paneOf(grid.page);
  await grid.open();
});
afterAll(() => site?.close());

const pick = (name, bytes) =>
  pane.root
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });

test("a stale workbook is checked, written as a sheet and loaded into the report", async () => {
  await pane.tab("Import");
  await pane.press(/^Check a supplier's CBAM workbook/);
  await pick("supplier.xlsx", await supplierFile({ E: { L49: 2.8 }, S: { H10: MARKUP } }));
  await pane.shows(`72081000 ${MARKUP}`);
  await pane.shows("Result does not follow (2)");
  await pane.shows("Summary_Products!I10");
  expect(await pane.flaws()).toEqual([]);

  await pane.press("Add the check sheet");
  await pane.shows('Added the sheet "CBAM check"');
  expect(await grid.values("'CBAM check'!D8:E8")).toEqual([[expect.closeTo(4.691, 9), 4.241]]);

  await pane.press("Load into the 2026 report");
  await pane.shows("The report keeps the file's period");
  const cells = (await grid.values("Summary_Products!A1:J8")).flat();
  expect(cells).toEqual(expect.arrayContaining([MARKUP, expect.closeTo(4.691, 9)]));

  await pick("notes.xlsx", "plain text");
  await pane.shows("The file is not an .xlsx workbook");
  expect(await pane.root.getByText("supplier.xlsx").count()).toBe(0);
  expect([...grid.errors, ...grid.refused]).toEqual([]);
});
