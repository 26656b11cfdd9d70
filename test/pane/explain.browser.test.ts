/** From a headline down to an input and a source by clicks alone, in both hosts. */
import { cell, f } from "../audit/support";
import { openSite } from "../support/browser";
import { findTemplate } from "../support/forms";
import { openGrid } from "../support/grid";
import { calculateInEngine } from "../support/office-engine";
import { openExcel } from "../support/office-host";
import { paneOf } from "./support";

let site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site?.close());

/** Each gives a page, and a way to put a book in it. */
const HOSTS = {
  async "the browser workbook"() {
    const grid = await openGrid(site, { viewport: { width: 1100, height: 800 } });
    return { tab: grid, open: (book) => grid.open(book).then(() => grid.workbook) };
  },
  async Excel() {
    const excel = await openExcel(site);
    // The stand-in then calls no function: Explain must manage with what the cells show.
    excel.calculation.manual = true;
    const workbook = await excel.workbook();
    async function open(book) {
      for (const sheet of excel.book.sheets.slice(1)) excel.book.removeSheet(sheet);
      excel.book.names = [];
      await workbook.addBook(book);
      await calculateInEngine(excel.book);
      return workbook;
    }
    return { tab: excel, open };
  },
};

describe.each(Object.keys(HOSTS))("in %s", (name) => {
  let host, pane;
  beforeAll(async () => {
    host = await HOSTS[name]();
    pane = paneOf(host.tab.page);
  });
  afterAll(() => host?.tab.page.close());
  afterEach(() => expect(host.tab.errors).toEqual([]));

  const region = (title) => pane.root.getByRole("region", { name: title });

  /** Opens a line under "Comes from", and waits until it heads the pane. */
  async function down(label: RegExp, title = "Comes from") {
    const line = region(title).getByRole("listitem").filter({ hasText: label }).first();
    const place = await line.getByRole("button").last().textContent();
    await line.getByRole("button").first().click();
    await pane.root
      .locator("strong[aria-live]")
      .filter({ hasText: new RegExp(`${place}$`) })
      .waitFor();
  }

  async function startAt(book, address) {
    const workbook = await host.open(book);
    await workbook.select({ ...cell(address, "Start"), height: 1, width: 1 });
    await pane.tab("Explain");
    await pane.shows(`Start!${address}`);
    return workbook;
  }

  test("the import cost leads to a line's default value, its source and its typed mass", async () => {
    const { book, places } = findTemplate("cbam-import-cost").layOut({ example: true });
    const workbook = await startAt(book, "C6");
    await pane.shows("Estimated cost");
    await down(/^Cost \(EUR\) · Total/);
    await down(/IMP-004/);
    await pane.shows("Default_SEE = Base × (1 + markup)");
    // Türkiye has no row for this cement.
    await pane.shows(/\(OTHER, 25232900\)/);
    await pane.shows(/^Annex I/);
    expect(await pane.flaws()).toEqual([]);

    const mass = region("Comes from").getByRole("listitem").filter({ hasText: "Net mass" });
    expect(await mass.textContent()).toMatch(/IMP-004900 typed/);
    await mass.getByRole("button").last().click();
    await pane.shows("Imports!E12");
    expect(await workbook.selection()).toEqual(places.area("imports.mass:4"));
    // The jump has kept the steps above it, and each leads back.
    await pane.press(/^Estimated cost/);
    await pane.shows("Conditions read");
  });

  test("an incomplete cost leads to the missing input", async () => {
    const template = findTemplate("cbam-import-cost");
    const { book, places } = template.layOut({ example: true });
    const { sheet, row, column } = places.area("imports.mass:3");
    book.sheets.find(({ name }) => name === sheet).rows[row][column] = null;
    await startAt(book, "C6");
    await region("Cause")
      .getByRole("button", { name: /^Status · IMP-003.*input missing/ })
      .waitFor();
    await region("Cause")
      .getByRole("button", { name: /^Net mass \(t\) · IMP-003.*empty/ })
      .waitFor();
  });

  test("a product's SEE leads to a fuel's typed amount and the source of its default", async () => {
    const { book, places } = findTemplate("cbam-emissions-report").layOut({ example: true });
    function enter(id, value) {
      const { sheet, row, column } = places.area(id);
      book.sheets.find(({ name }) => name === sheet).rows[row][column] = value;
    }
    enter("attribution.direct:1", null);
    enter("streams.name:4", "Residual fuel oil");
    enter("streams.ncv:4", null);
    await startAt(book, "B7");
    const toPlant = [
      /^SEE \(direct/,
      /^SEE \(direct/,
      /^Per tonne/,
      /^Its own/,
      /^Direct emissions/,
      /^Direct/,
    ];
    const toFuel = [
      /^Attributed/,
      /DirEm/,
      /DirEm/,
      /^Total direct/,
      /^Total CO2/,
      /^Calculation-based/,
      /Total/,
    ];
    for (const label of [...toPlant, ...toFuel, /Residual fuel oil/, /^By energy/])
      await down(label);
    await pane.shows(/^total = quantity × ncv/);
    await pane.shows(/^From 2026: Regulation \(EU\) 2025\/2547, Annex II B.3.1.1/);
    await region("Comes from")
      .getByRole("button", { name: /^Activity data.*43000 typed/ })
      .waitFor();
    await down(/^NCV/);
    await pane.shows(/2023\/1773 Annex VIII Table 1/);
  });
});

describe("in an Excel that keeps old values and calls late", () => {
  let excel, workbook, pane;
  beforeAll(async () => {
    excel = await openExcel(site);
    [workbook, pane] = [await excel.workbook(), paneOf(excel.page)];
    const slope = (aem) => `CBAM.PFC_SLOPE(${aem},100000,"CWPB")`;
    // Explain does not follow PRODUCT, so the call in B3 has to be heard.
    const rows = [0.2, 0.3, 0.4].map((aem, at) => [
      aem,
      f(`=${slope(at < 2 ? `A${at + 1}` : "PRODUCT(A3)")}`),
    ]);
    await workbook.addBook({ sheets: [{ name: "Data", rows }] });
    await workbook.read(await workbook.usedAreas());
  });

  async function explain(address) {
    await workbook.select({ ...cell(address), height: 1, width: 1 });
    await pane.tab("Explain");
  }

  test("a call with plain arguments is read from the cells, and nothing is recalculated", async () => {
    excel.calculation.late = 60_000;
    const forget = jest.spyOn(excel.calculation, "forget");
    await explain("B1");
    await pane.shows("= 0.2 × 0.143 / 1000 × 100000 / 100%");
    expect(forget).not.toHaveBeenCalled();
  });

  test("a call that comes 1.5 s late is waited for", async () => {
    excel.calculation.late = 1500;
    const calls = await workbook.calls();
    expect(calls.map(({ args }) => args[0])).toEqual([[[0.2]], [[0.3]], [[0.4]]]);
  });

  test("a call that never comes is said not to have been heard, in Explain and in the audit", async () => {
    excel.calculation.manual = true;
    await explain("B3");
    await pane.shows(/CBAM.PFC_SLOPE: Not heard/);
    expect(await pane.root.getByText(/another branch/).count()).toBe(0);
    await pane.tab("Check");
    await pane.press("Write the audit sheet");
    await pane.shows(/^Added the sheet/);
    const texts = [...excel.book.sheet("Audit").cells.values()].map(({ value }) => value);
    expect(texts).toContainEqual(expect.stringContaining("Calls not heard: 1."));
    expect(texts).toContainEqual(expect.stringMatching(/^Not heard/));
    expect(texts).toContain("Data!B3");
  });
});
