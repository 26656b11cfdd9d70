import { importCost } from "../../src/standards/cbam/definitive/templates/import-cost";
import { openSite } from "../support/browser";
import { openGrid } from "../support/grid";
import { supplierFile } from "../support/supplier-file";
import { paneOf } from "./support";

let site;
afterAll(() => site?.close());

test("suppliers' workbooks are matched, confirmed and filled into the lines", async () => {
  site = await openSite();
  // At this width the pane is 320 px.
  const grid = await openGrid(site, { viewport: { width: 1100, height: 800 } });
  const pane = paneOf(grid.page);
  const coil = { date: "2026-03-02", code: "7208 10 00", origin: "China", mass: 100 };
  const imports = [
    { ...coil, supplier: "Test Steel Co., Ltd." },
    { ...coil, supplier: "Test Steel Co., Ltd.", see: 2, sefa: 1.3, verified: "yes" },
    { ...coil, supplier: "<b>Trader</b>" },
    { ...coil, supplier: "Test Steel Co., Ltd.", code: "7318 15 88" },
  ];
  const { book, places } = importCost.layOut({ inputs: { imports } });
  const typed = { ...places.area("imports.see..verified"), height: imports.length };
  await grid.open(book);

  await pane.tab("Import");
  await pane.press(/^Suppliers' figures into the import lines/);
  const files = {
    "works.xlsx": await supplierFile({ A: { I9: 46023, L9: 46387 } }),
    "notes.xlsx": "plain text",
  };
  await pane.root.locator("input[type=file]").setInputFiles(
    Object.entries(files).map(([name, bytes]) => ({
      name,
      mimeType: "application/octet-stream",
      buffer: Buffer.from(bytes),
    })),
  );
  await pane.shows("The file is not an .xlsx workbook");
  await pane.shows("with a match: 2 of 4");
  await pane.shows('Filling them sets Verified to "no"');
  const boxes = pane.root.getByRole("checkbox");
  expect([await boxes.nth(0).isChecked(), await boxes.nth(1).isChecked()]).toEqual([true, false]);

  await pane.press(/^Lines without a match/);
  await pane.root.getByRole("combobox", { name: /<b>Trader<\/b>/ }).selectOption({ index: 1 });
  await pane.shows("The names differ.");
  await pane.root.getByRole("checkbox", { name: /Trader/ }).check();
  expect(await pane.flaws()).toEqual([]);

  // A figure typed after the review stops the fill, and its line is no longer ticked.
  await grid.workbook.write([{ at: typed, contents: [[3]] }]);
  await pane.press("Fill the ticked lines (2)");
  await pane.shows("have changed since they were matched");
  await pane.shows("It replaces 3.");
  await pane.root
    .getByRole("listitem")
    .filter({ hasText: "It replaces 2." })
    .getByRole("checkbox")
    .check();
  await pane.press("Fill the ticked lines (2)");
  await pane.shows("Lines filled: 2.");
  expect((await grid.workbook.read([typed]))[0].values).toEqual([
    [3, null, null],
    [4.241, 1.3, "no"],
    [4.241, null, null],
    [null, null, null],
  ]);
  expect((await grid.values("A4:E6"))[2]).toContainEqual(
    expect.stringContaining("transitional rules"),
  );
  await pane.shows("Filled already");
  expect([...grid.errors, ...grid.refused]).toEqual([]);
});
