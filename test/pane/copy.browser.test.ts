import { readFileSync } from "node:fs";
import { readBook } from "../../src/files/read-book";
import { checkWorkbook } from "../../src/imports/commission";
import { f } from "../audit/support";
import { openSite } from "../support/browser";
import { findTemplate } from "../support/forms";
import { openGrid } from "../support/grid";
import { openExcel } from "../support/office-host";
import { rawXlsx, textsOf, zipTexts } from "../support/raw-xlsx";
import { paneOf } from "./support";
import { samplesIn } from "../support/samples";

let site, grid, pane;
beforeAll(async () => {
  site = await openSite();
  grid = await openGrid(site, { viewport: { width: 1100, height: 800 } });
  pane = paneOf(grid.page);
});
afterAll(() => site?.close());

test("the browser workbook downloads the verifier's copy, and points at an error in it", async () => {
  const rows = [[f('=GHG.GWP("N2O","AR5")'), f("=A1*2"), f('=GHG.GWP("N2O","AR0")')]];
  await grid.open({ sheets: [{ name: "Data", rows }] });
  await pane.tab("Export");
  await pane.press(/Copy for the verifier/);
  const [download] = await Promise.all([
    grid.page.waitForEvent("download"),
    pane.press("Make the copy"),
  ]);

  const { book } = await readBook(new Uint8Array(readFileSync(await download.path())));
  expect(book.sheets.map(({ name }) => name)).toEqual(["Data", "Audit"]);
  expect(book.sheets[0].rows[0].slice(0, 2)).toEqual([265, f("=A1*2")]);
  await pane.shows("Formulas replaced by values: 2. Still live: 1.");
  await pane.shows("Data!C1");
  expect(await pane.flaws()).toEqual([]);
  expect(await grid.formula("A1")).toBe(rows[0][0].formula);
  expect([...grid.errors, ...grid.refused]).toEqual([]);
  await pane.press(/^All /);
});

test("Excel gives its file and opens the copy as a new workbook", async () => {
  const excel = await openExcel(site);
  const at = { sheet: "Sheet1", row: 0, column: 0 };
  await (await excel.workbook()).write([{ at, contents: [[f('=GHG.GWP("N2O","AR5")')]] }]);
  const parts = textsOf(rawXlsx(['<c r="A1"><f>_xldudf_GHG_GWP("N2O","AR5")</f><v>265</v></c>']));
  excel.book.file = zipTexts({
    ...parts,
    "xl/workbook.xml": parts["xl/workbook.xml"].replace("Data", "Sheet1"),
  });
  const pane = paneOf(excel.page);
  await pane.tab("Export");
  await pane.press(/Copy for the verifier/);
  await pane.press("Make the copy");
  await pane.shows("opened as a new workbook");

  const [data, audit] = (await readBook(excel.book.opened[0])).book.sheets;
  expect(data.rows).toEqual([[265]]);
  expect(audit.rows[3].slice(0, 4)).toEqual(["Sheet1!A1", '=GHG.GWP("N2O","AR5")', "GHG.GWP", 265]);
});

test("the Export tab makes the copy to hand in, and fills the Commission's workbook", async () => {
  await grid.open(findTemplate("cbam-emissions-report").build({ example: true }));
  async function downloaded(action) {
    const [download] = await Promise.all([grid.page.waitForEvent("download"), action()]);
    return new Uint8Array(readFileSync(await download.path()));
  }
  await pane.tab("Export");
  await pane.press(/Copy to hand in/);
  const { book } = await readBook(await downloaded(() => pane.press("Make the copy")));
  expect(book.sheets[0].name).toBe("A_InstData");
  expect(book.sheets.flatMap(({ rows }) => rows.flat())).toContain(1_037_310);

  await pane.press(/^All /);
  await pane.press(/Fill the Commission/);
  const choose = (file) => pane.root.locator("input[type=file]").setInputFiles(file);
  await choose("test/fixtures/releases/1.0.0/functions.xlsx");
  await pane.shows(/not the Commission's CBAM communication template/);
  const samples = samplesIn("commission");
  if (samples) {
    const blank = `${samples}/blank.xlsx`;
    const { products } = await checkWorkbook(await downloaded(() => choose(blank)));
    expect(products[0].figures.direct.ours).toBeCloseTo(0.785215, 6);
    await pane.shows(/applies the transitional rules/);
  }
  expect(await pane.flaws()).toEqual([]);
  expect([...grid.errors, ...grid.refused]).toEqual([]);
});
