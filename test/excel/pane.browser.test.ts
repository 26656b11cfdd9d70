import { dirname } from "node:path";
import { SITE, openSite } from "../support/browser";
import { openExcel } from "../support/office-host";
import { area, cell } from "../support/workbook-contract";

let site, excel, page;

beforeAll(async () => {
  // From one folder up, so that the site is under a path, as it may be where it is hosted.
  site = await openSite(dirname(SITE));
  excel = await openExcel(site, { page: "site/taskpane.html" });
  ({ page } = excel);
});
afterAll(() => site?.close());

const openTab = (name) => page.getByRole("tab", { name }).click();

test("Explain follows Excel's selection", async () => {
  const workbook = await excel.workbook();
  await workbook.write([
    { at: cell("Sheet1!A2"), contents: [[0.2, { formula: '=CBAM.PFC_SLOPE(A2,100000,"CWPB")' }]] },
  ]);
  await openTab("Explain");
  await workbook.select(area("Sheet1!B2"));
  await page.getByText("0.2 × 0.143").waitFor();
});

test("the self-check passes, and finds an Excel that hands blanks over as 0", async () => {
  await openTab("Check");
  await openTab("Workbook");
  const run = page.getByRole("button", { name: "Run the self-check" });
  await run.click();
  await page.getByText("Passed").first().waitFor();
  expect(await page.getByText("Failed", { exact: true }).count()).toBe(0);

  excel.calculation.blanksAsZero = true;
  await run.click();
  await page.getByText("hands empty cells over as 0").waitFor();
  expect(excel.book.sheets.map(({ name }) => name)).toEqual(["Sheet1"]);
});

test("cells word their errors in the language chosen in the pane", async () => {
  await page.getByRole("button", { name: "Language" }).click();
  await page.getByRole("menuitemradio", { name: "日本語" }).click();
  await page.getByRole("tab", { name: "関数" }).waitFor();
  const [refusal] = await excel.invoke([{ id: "CBAM.PFC_SLOPE", args: [] }]);
  expect(refusal.message).toMatch("aem が空白です");
});

test("the page asked for nothing but its site and office.js, and nothing failed in it", () => {
  expect([...excel.refused, ...excel.errors]).toEqual([]);
});
