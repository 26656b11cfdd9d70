import { cell, f } from "../audit/support";
import { openSite } from "../support/browser";
import { openExcel } from "../support/office-host";
import { paneOf } from "./support";

let site, excel, workbook, pane;

beforeAll(async () => {
  site = await openSite();
  // Office's language must reach a pane whose storage is blocked, as it can be on the web.
  const prepare = ({ page }) =>
    page.addInitScript(() => {
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    });
  excel = await openExcel(site, { locale: "zh-CN", prepare });
  workbook = await excel.workbook();
  pane = paneOf(excel.page);
  await pane.shows("函数");
  await pane.speak("English");
});
afterAll(() => site?.close());

const at = (address) => cell(address, "Sheet1");
const select = (address) => workbook.select({ ...at(address), height: 1, width: 1 });
const valueOf = (address) =>
  excel.book.sheet("Sheet1").valueAt(at(address).row, at(address).column);

test("where blanks arrive as 0, the self-check says so and the repair mends the figure", async () => {
  excel.calculation.blanksAsZero = true;
  await workbook.write([
    { at: at("A1"), contents: [[f('=CBAM.PFC_SLOPE(0.2,100000,"CWPB",B1)')]] },
  ]);
  await pane.tab("Check");
  await pane.press("Run the self-check");
  await pane.shows("This Excel hands empty cells over as 0");
  const report = await pane.field("Result for a bug report").inputValue();
  expect(report).toContain("EXCEL PC");
  expect(report).toMatch(
    /FAIL An empty optional cell is blank: .* gave 18961.8, expected 22803.066/,
  );
  expect(report).toContain("PASS A cell wrapped in IF stays blank");
  expect(valueOf("A1")).toBeCloseTo(18961.8, 6);

  await pane.press("Check the workbook");
  await pane.press("Keep blank");
  await pane.press("Repair");
  await pane.shows("Nothing to report.");
  expect(valueOf("A1")).toBeCloseTo(22803.066, 6);
});

test("Explain gets a cell's arguments from Excel", async () => {
  await workbook.write([{ at: at("A2"), contents: [[f("=HJ.O2_CORRECT(400,0.09,6)")]] }]);
  await pane.tab("Explain");
  await select("A2");
  await pane.shows("0.09 read as 9%");
  expect(await pane.flaws()).toEqual([]);
});

test("edit mode and a protected sheet each give a plain message and write nothing", async () => {
  await select("A5");
  await pane.tab("Factors");
  await pane.search("CWPB");
  async function insert() {
    await pane.press("Insert: Slope factor");
    await excel.page.getByRole("menuitem", { name: "value and its source" }).click();
  }

  excel.editing = true;
  await insert();
  await pane.shows(/being edited|editing/i);
  excel.editing = false;
  excel.book.sheet("Sheet1").protected = true;
  await insert();
  await pane.shows(/protected/);
  expect([valueOf("A5"), valueOf("B5")]).toEqual([null, null]);
  expect([...excel.errors, ...excel.refused]).toEqual([]);
});
