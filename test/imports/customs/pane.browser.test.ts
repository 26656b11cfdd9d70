import { paneOf } from "../../pane/support";
import { openSite } from "../../support/browser";
import { openGrid } from "../../support/grid";
import { openExcel } from "../../support/office-host";
import { csv } from "../cems/support";
import { EXPECTED, lines, samplePath } from "./support";

let site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

async function openJob(page) {
  const pane = paneOf(page);
  await pane.tab("Import");
  await pane.press("CBAM cost from a customs export");
  const input = pane.root.locator("input[type=file]");
  const pick = (text) =>
    input.setInputFiles({ name: "own.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  return { ...pane, input, pick };
}

test("from a file and its questions to the year's cost", async () => {
  const grid = await openGrid(site, { viewport: { width: 1100, height: 800 } });
  const pane = await openJob(grid.page);
  await pane.pick("just,words\n");
  await pane.shows("No customs lines were found");

  await pane.input.setInputFiles(samplePath("portal-it.txt"));
  await pane.shows("Still to answer: 5");
  for (const name of [
    "Kilograms",
    "Day, month, year",
    "The last in the file",
    "Yes, use it",
    "Returned goods",
  ]) {
    await pane.root.getByRole("radio", { name }).check();
  }
  await pane.field("Assumed price").fill("85");
  const { cost } = EXPECTED["portal-it.txt"];
  await pane.shows(`${Math.round(cost).toLocaleString("en")} EUR`);
  for (const group of ["Columns", "Statuses", "Skipped or doubted"]) await pane.press(group);
  expect(await pane.flaws()).toEqual([]);

  await pane.press("Fill the cost estimate");
  await pane.root.getByText(/Added \d+ sheets/).waitFor({ timeout: 100_000 });
  const [{ values }] = await grid.workbook.read([
    await grid.workbook.namedArea("cbam_import_cost_cost"),
  ]);
  expect(values[0][0]).toBeCloseTo(cost, 3);
  expect((await grid.workbook.names()).sheets).toContain("Customs import");
  expect([grid.errors, grid.refused]).toEqual([[], []]);
});

test("Excel on the web is told of too many lines before anything is added", async () => {
  const excel = await openExcel(site);
  await excel.page.evaluate(() => void (Office.context.diagnostics.platform = "OfficeOnline"));
  const [pane, workbook] = [await openJob(excel.page), await excel.workbook()];
  await pane.pick(csv(lines(...Array(1200).fill({}))));
  await pane.shows("Lines counted");
  await pane.press("Fill the cost estimate");
  const dialog = excel.page.getByRole("alertdialog", {
    name: "Too many lines for Excel on the web",
  });
  await pane.press("Cancel", dialog);
  expect((await workbook.names()).sheets).toEqual(["Sheet1"]);

  await pane.pick(csv(lines({ supplier: "=1+1" })));
  await pane.shows("Lines read: 1.");
  await pane.press("Fill the cost estimate");
  await pane.root.getByText(/Added \d+ sheets/).waitFor({ timeout: 100_000 });
  const [{ values }] = await workbook.read([
    { sheet: "Imports", row: 0, column: 0, height: 12, width: 6 },
  ]);
  expect(values).toContainEqual(["Row 2", 46056, "72083900", "Türkiye", 60, "=1+1"]);
});
