/** Templates inserted and calculated in the browser workbook, and the add-in's start-up script. */
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Book } from "../src/sheets/model";
import type { BuildOptions, Template } from "../src/sheets/template";
import type { Workbook } from "../src/sheets/workbook";
import { templates } from "../src/standards/templates";
import { type Site, openSite } from "../test/support/browser";
import { type Figure, atMost, seeded } from "./measure";

const HOURS_A_YEAR = 8760;
const NEW_YEAR_2026 = 46_023;

/** Runs in the page. The book comes as JSON, which crosses far faster than an object. */
async function insertInPage(json: string): Promise<number> {
  const { workbook } = Reflect.get(window, "emissionFormulas") as { workbook: Workbook };
  const book = JSON.parse(json) as Book;
  await workbook.usedAreas();
  const start = performance.now();
  await workbook.addBook(book);
  // Reading waits until the results have settled.
  await workbook.read([{ sheet: book.sheets[1].name, row: 0, column: 0, height: 1, width: 1 }]);
  return performance.now() - start;
}

/** From the declaration to settled results, in a page that has just opened. */
async function seconds(site: Site, template: Template, options: BuildOptions): Promise<number> {
  const { page } = await site.newTab({ viewport: { width: 1400, height: 850 } });
  await page.goto(site.url());
  await page.waitForFunction(() => Reflect.has(window, "emissionFormulas"));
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

export function startUpScript(): Figure[] {
  const size = gzipSync(readFileSync("dist/site/scripts/addin/functions.js")).length / 1000;
  const work = "Scripts loaded before a cell can calculate";
  return [{ work, measured: `${size.toFixed(0)} KB gzipped`, target: atMost(size, 300, "KB") }];
}
