/** Templates inserted and calculated in the browser workbook. */
import type { Page } from "playwright-core";
import type { SheetArea } from "../src/sheets/address";
import type { Form } from "../src/sheets/form";
import type { Book } from "../src/sheets/model";
import type { BuildOptions, Template } from "../src/sheets/template";
import type { Edit, Workbook } from "../src/sheets/workbook";
import { templates } from "../tools/catalogue";
import { type Site, openSite } from "../test/support/browser";
import { type Figure, atMost, seeded } from "./measure";

const HOURS_A_YEAR = 8760;
const IMPORT_LINES = 5000;
const NEW_YEAR_2026 = 46_023;

/** Runs in the page, as the pane would. The book comes as JSON, which crosses far faster than an object. */
export async function insertInPage(json: string): Promise<number> {
  const { workbook } = Reflect.get(window, "emissionFormulas") as { workbook: Workbook };
  const book = JSON.parse(json) as Book;
  await workbook.usedAreas();
  const start = performance.now();
  await workbook.addBook(book);
  const first = { sheet: book.sheets[0].name, row: 0, column: 0, height: 1, width: 1 };
  await workbook.select(first);
  // Reading waits until the results have settled.
  await workbook.read([first]);
  return performance.now() - start;
}

/** Runs in the page. It gives the time until `result` has settled, and its value. */
async function editInPage(json: string): Promise<[number, unknown]> {
  const { workbook } = Reflect.get(window, "emissionFormulas") as { workbook: Workbook };
  const { edit, result } = JSON.parse(json) as { edit: Edit; result: SheetArea };
  const start = performance.now();
  await workbook.write([edit]);
  const [{ values }] = await workbook.read([result]);
  return [performance.now() - start, values[0][0]];
}

export async function openPage(site: Site): Promise<Page> {
  const { page } = await site.newTab({ viewport: { width: 1400, height: 850 } });
  await page.goto(site.url());
  await page.waitForFunction(() => Reflect.has(window, "emissionFormulas"));
  return page;
}

/** From the declaration to settled results, in a page that has just opened. */
async function seconds(site: Site, template: Template, options: BuildOptions): Promise<number> {
  const page = await openPage(site);
  const start = performance.now();
  const book = template.build(options);
  const building = performance.now() - start;
  const inserting = await page.evaluate(insertInPage, JSON.stringify(book));
  await page.context().close();
  return (building + inserting) / 1000;
}

function yearOfHours(): BuildOptions {
  const random = seeded();
  const around = (usual: number): number => Math.round(usual * (80 + random() * 40)) / 100;
  const hours = Array.from({ length: HOURS_A_YEAR }, (_, hour) => ({
    time: NEW_YEAR_2026 + hour / 24,
    flag: hour % 500 < 10 ? "F" : "N",
    ...{ pm: around(4), so2: around(20), nox: around(35), flow: around(300_000) },
    ...{ o2: around(8), temperature: around(55), moisture: around(11), load: around(75) },
  }));
  return { inputs: { hours, referenceO2: 6, pmLimit: 10, so2Limit: 35, noxLimit: 50 } };
}

function importLines(): Edit["contents"] {
  const random = seeded();
  const pick = (...choices: string[]): string => choices[Math.floor(random() * choices.length)];
  return Array.from({ length: IMPORT_LINES }, (_, at) => [
    ...[`IMP-${at + 1}`, NEW_YEAR_2026 + (at % 365)],
    pick("7208 39 00", "7318 15 88", "7604 21 00", "2523 29 00", "7204 49 10"),
    pick("Türkiye", "China", "India", "Norway"),
    ...[Math.ceil(random() * 25_000) / 1000, `Supplier ${at % 12}`],
    ...(at % 2 ? [2, 1.3, "yes"] : []),
  ]);
}

/** Lines pasted into the empty form, then one mass changed. Each must move the cost. */
async function pasteAndEdit(site: Site, form: Form): Promise<Figure[]> {
  const options = { sizes: { imports: IMPORT_LINES }, inputs: { assumedPrice: 80 } };
  const { book, places } = form.layOut(options);
  const page = await openPage(site);
  await page.evaluate(insertInPage, JSON.stringify(book));
  const steps = [
    ["5,000 lines pasted", "imports.reference:1", importLines(), 5],
    ["one of them edited", "imports.mass:1", [[500]], 1],
  ] as const;
  const figures: Figure[] = [];
  let before: unknown;
  for (const [what, cell, contents, limit] of steps) {
    const job = { edit: { at: places.area(cell), contents }, result: places.area("cost") };
    const [took, cost] = await page.evaluate(editInPage, JSON.stringify(job));
    if (typeof cost !== "number" || cost === before)
      throw new Error(`${what}: the cost is ${cost}`);
    before = cost;
    const taken = took / 1000;
    const work = `${form.id}, ${what}`;
    figures.push({ work, measured: `${taken.toFixed(1)} s`, target: atMost(taken, limit, "s") });
  }
  await page.context().close();
  return figures;
}

export async function templateInsertions(): Promise<Figure[]> {
  const site = await openSite();
  const figures: Figure[] = [];
  async function measure(
    template: Template,
    what: string,
    options: BuildOptions,
    limit: number,
  ): Promise<void> {
    const taken = await seconds(site, template, options);
    const work = `${template.id}, ${what}`;
    figures.push({ work, measured: `${taken.toFixed(1)} s`, target: atMost(taken, limit, "s") });
  }
  try {
    for (const template of templates) {
      await measure(template, "example", { example: true }, 5);
      if (template.id === "hj-emission-reports")
        await measure(template, "a year of hours", yearOfHours(), 15);
    }
  } finally {
    await site.close();
  }
  return figures;
}

export async function importPaste(): Promise<Figure[]> {
  const [form] = templates.filter(({ id }) => id === "cbam-import-cost");
  const site = await openSite();
  return pasteAndEdit(site, form).finally(() => site.close());
}
