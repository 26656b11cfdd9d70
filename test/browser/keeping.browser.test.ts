import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readBook } from "../../src/files/read-book";
import firstFormat from "../fixtures/kept-workbook-format-1.json";
import { SITE, openSite } from "../support/browser";
import { gridReady, visitGrid } from "../support/grid";
import { formatErrors } from "../support/open-xml";
import { SAMPLE_BOOK, SAMPLE_VALUES } from "../support/sample-book";

// The site is hosted under a path, and one tab goes through the tests in order, as a user would.
const folder = mkdtempSync(join(tmpdir(), "site-"));
const PATH = "some/path/";
let site;
let grid;
let page;

beforeAll(async () => {
  cpSync(SITE, join(folder, PATH), { recursive: true });
  site = await openSite(folder);
  const tab = await site.newTab({ serviceWorkers: "allow", locale: "en-US" });
  grid = await visitGrid(tab, site.url(PATH));
  ({ page } = grid);
});
afterAll(async () => {
  await site.close();
  rmSync(folder, { recursive: true });
});
afterEach(() => expect([grid.errors, grid.refused]).toEqual([[], []]));

const button = (name) => page.getByRole("button", { name, exact: true });
const kept = (on = page) => on.locator("#header").getByText("Kept in this browser").waitFor();
const notice = (text, on = page) =>
  on.locator("#header").getByRole("alert").getByText(text).waitFor();
const choose = (name, buffer) =>
  page.locator("#header input[type=file]").setInputFiles({ name, mimeType: "", buffer });

async function reload() {
  await page.reload();
  await gridReady(page);
}

async function download(trigger) {
  const [file] = await Promise.all([page.waitForEvent("download"), trigger()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

/** Puts entries into the browser's store, and gives all that it then holds. */
function stored(entries = {}) {
  return page.evaluate(async (given) => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open("emission-formulas"));
    const store = database.transaction("workbooks", "readwrite").objectStore("workbooks");
    for (const [id, entry] of Object.entries(given)) store.put(entry, id);
    return done(store.getAll());
  }, entries);
}

test("work is there after a reload, with no network, and its spills are still live", async () => {
  await grid.workbook.addBook(SAMPLE_BOOK);
  await grid.select("'Data 数据'!A1");
  await kept();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.context().setOffline(true);
  await reload();
  expect(await grid.values("'Data 数据'!A1:D5")).toEqual(SAMPLE_VALUES);
  await grid.workbook.write([{ at: { sheet: "Data 数据", row: 2, column: 0 }, contents: [[0.2]] }]);
  expect(await grid.value("'Data 数据'!B5")).toBe(45606);
  await page.context().setOffline(false);
});

test("a workbook survives save and reopen", async () => {
  await grid.open(SAMPLE_BOOK);
  await page.getByLabel("Workbook name").fill("Plant 甲");
  const first = await download(() => button("Save .xlsx").click());
  expect(first.name).toBe("Plant 甲.xlsx");
  expect(formatErrors(first.bytes)).toEqual([]);
  await button("New").click();
  await page.waitForFunction(() => document.title.startsWith("Workbook"));
  expect(await grid.workbook.usedAreas()).toEqual([]);

  await choose("again.xlsx", first.bytes);
  await kept();
  expect(await grid.values("A1:D5")).toEqual(SAMPLE_VALUES);
  const second = await readBook((await download(() => page.keyboard.press("Control+s"))).bytes);
  const { validations, conditionalFormats, charts } = SAMPLE_BOOK.sheets[0];
  expect(second.book.sheets).toMatchObject([{ validations, conditionalFormats, charts }]);
  // Not `contents`: the package holds the second at which it was saved.
  const { book, stored, losses } = await readBook(first.bytes);
  expect([second.book, second.stored, second.losses]).toEqual([book, stored, losses]);
});

test("a save that would drop something asks first", async () => {
  await page.evaluate(
    () => void window.emissionFormulas.api.getActiveWorkbook().getActiveSheet().hideRows(2),
  );
  await button("Save .xlsx").click();
  await page.getByRole("dialog").getByText("The hiding of sheets, rows and columns").waitFor();
  expect((await download(() => button("Save anyway").click())).name).toBe("again.xlsx");
});

test("a file that is no workbook gets a message, and what was open stays", async () => {
  await choose("notes.xlsx", Buffer.from("not a workbook"));
  await notice("not an .xlsx workbook");
  expect(await grid.value("A2")).toBe(0.2);
});

test("two tabs that change one workbook both keep their work", async () => {
  await kept();
  const other = await visitGrid({ ...grid, page: await page.context().newPage() }, site.url(PATH));
  const put = (tab, text) =>
    tab.workbook.write([{ at: { sheet: "Data 数据", row: 9, column: 0 }, contents: [[text]] }]);
  await put(other, "from the second tab");
  await kept(other.page);
  await other.page.close();
  await put(grid, "from the first tab");
  await notice("Another tab changed this workbook");
  await button("Recent").click();
  await page.getByRole("dialog").getByRole("button", { name: "again", exact: true }).nth(1).click();
  await page.locator("#header").getByRole("alert").waitFor({ state: "detached" });
  await kept();
  expect(await grid.value("A10")).toBe("from the second tab");
  expect(JSON.stringify(await stored())).toContain("from the first tab");
});

test("work kept in the first format opens with the same results, and can be deleted", async () => {
  await stored({ old: { ...firstFormat, name: "Old" } });
  await button("Recent").click();
  await button("Old").click();
  await page.waitForFunction(() => document.title.startsWith("Old"));
  expect(await grid.values("'Data 数据'!A1:D5")).toEqual(SAMPLE_VALUES);
  expect(await grid.workbook.undrawnCharts()).toMatchObject(SAMPLE_BOOK.sheets[0].charts);
  await button("Recent").click();
  await button("Delete Old").click();
  await button("Delete").click();
  await page.locator("#header").getByText("Working…").waitFor({ state: "detached" });
  expect((await stored()).map(({ name }) => name)).not.toContain("Old");
});

test("a new build is taken up, and leaves a later release's or a damaged state as it is", async () => {
  const later = { ...firstFormat, format: 2, name: "Later", keptAt: Date.now() + 1000 };
  const damaged = { ...firstFormat, name: "Damaged", snapshot: '{"sheets":' };
  await stored({ later, damaged });
  const worker = join(folder, PATH, "offline.js");
  writeFileSync(worker, readFileSync(worker, "utf8").replace(/"hash":"\w+"/, '"hash":"next"'));
  await page.evaluate(() => sessionStorage.clear());
  await reload();
  await notice('"Later" is damaged, or was kept by a later release');
  await grid.workbook.write([{ at: { sheet: "Tour", row: 5, column: 0 }, contents: [[0.3]] }]);
  await kept();
  await button("Recent").click();
  await button("Damaged").click();
  await notice('"Damaged" is damaged');
  expect(await stored()).toEqual(expect.arrayContaining([later, damaged]));

  const newest = await page.evaluate(async () => {
    await (await navigator.serviceWorker.ready).update();
    const latest = async () => (await caches.keys()).at(-1);
    while (!(await latest()).endsWith("next")) await new Promise(requestAnimationFrame);
    return latest();
  });
  expect(newest).toContain(PATH);
});
