/** The browser workbook's first visit, beside that of the built checkout which `BASELINE` names. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { join, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import type { Workbook } from "../src/sheets/workbook";
import { type Site, openSite } from "../test/support/browser";
import { type Figure, atMost, median } from "./measure";

const ROUNDS = 3;
const FORMULA = '=CBAM.PFC_SLOPE(0.2,100000,"CWPB")';
const RESULT = 22_803.066;

interface Visit {
  seconds: number;
  /** Of the page's main thread. Other programs on the machine change it little. */
  processorSeconds: number;
  /** What the page has loaded by then. */
  paths: string[];
}

/** Runs in the page. */
async function selectedValue(): Promise<unknown> {
  const { workbook } = Reflect.get(window, "emissionFormulas") as { workbook: Workbook };
  const { row, ...area } = await workbook.selection();
  const [{ values }] = await workbook.read([{ ...area, row: row - 1 }]);
  return values[0]?.[0];
}

/** Usable: the grid and the pane are shown, and a formula of ours typed into a cell gives its result. */
async function untilUsable(page: Page): Promise<void> {
  const grid = page.locator("#grid canvas[id^=univer-sheet-main-canvas]");
  await grid.waitFor();
  await page.locator("#pane [role=tab]").first().waitFor();
  await grid.click({ position: { x: 120, y: 600 } });
  // The first key opens the cell. The rest comes at once, as typing speed is not the page's.
  await page.keyboard.press(FORMULA[0]);
  await page.keyboard.insertText(FORMULA.slice(1));
  await page.keyboard.press("Enter");
  for (const end = Date.now() + 60_000; Date.now() < end; await page.waitForTimeout(20)) {
    if (Math.abs(Number(await page.evaluate(selectedValue)) - RESULT) < 1e-6) return;
  }
  throw new Error("The typed formula gave no result.");
}

async function visit(site: Site): Promise<Visit> {
  const viewport = { width: 1400, height: 850 };
  const { page } = await site.newTab({ viewport, locale: "en-US", serviceWorkers: "allow" });
  const tools = await page.context().newCDPSession(page);
  await tools.send("Performance.enable", { timeDomain: "threadTicks" });
  const paths = new Set<string>();
  page.on("request", (request) => {
    if (request.url().startsWith(site.url())) paths.add(new URL(request.url()).pathname);
  });
  const start = performance.now();
  await page.goto(site.url("index.html"), { waitUntil: "commit" });
  await untilUsable(page);
  const [seconds, loaded] = [(performance.now() - start) / 1000, [...paths]];
  const { metrics } = await tools.send("Performance.getMetrics");
  await page.context().close();
  const processorSeconds = metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN;
  return { seconds, processorSeconds, paths: loaded };
}

/** The bytes that a checkout's own `serve` sends a browser for these files. */
async function served(checkout: string, paths: string[]): Promise<number> {
  const words = [join(checkout, "dist/cli/main.cjs"), "serve", "--port", "0"];
  const server = spawn(process.execPath, words, { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [origin] = /http:\/\/[\d.:]+/.exec(String(await once(server.stdout, "data"))) ?? [];
    let bytes = 0;
    for (const path of paths) {
      const request = get(origin + path, { headers: { "accept-encoding": "gzip, br" } });
      const [response] = await once(request, "response");
      bytes += (await buffer(response)).length;
    }
    return bytes;
  } finally {
    server.kill();
  }
}

async function summary(checkout: string, visits: Visit[]): Promise<[string, number, string][]> {
  const paths = [...new Set(visits.flatMap((each) => each.paths))];
  const files = paths.map((path) => readFileSync(join(checkout, "dist/site", path)));
  const megabytes = (parts: Buffer[]): number => Buffer.concat(parts).length / 1e6;
  return [
    ["time", median(visits.map((each) => each.seconds)), "s"],
    ["processor time of the page", median(visits.map((each) => each.processorSeconds)), "s"],
    ["bytes, raw", megabytes(files), "MB"],
    ["bytes from a host that gzips", megabytes(files.map((file) => gzipSync(file))), "MB"],
    ["bytes from each release's `serve`", (await served(checkout, paths)) / 1e6, "MB"],
  ];
}

/** Both are timed in turn, each time with empty storage, on one plain server that does not compress. */
export async function firstVisit(): Promise<Figure[]> {
  const checkouts = [".", process.env.BASELINE ?? []].flat().map((path) => resolve(path));
  const sites = await Promise.all(checkouts.map((path) => openSite(join(path, "dist/site"))));
  const visits = sites.map((): Visit[] => []);
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const [at, site] of sites.entries()) visits[at].push(await visit(site));
    }
  } finally {
    await Promise.all(sites.map((site) => site.close()));
  }
  const [now, then] = await Promise.all(checkouts.map((path, at) => summary(path, visits[at])));
  return now.map(([what, value, unit], at) => {
    const [work, own] = [`First visit until usable: ${what}`, `${value.toFixed(1)} ${unit}`];
    if (!then) return { work, measured: own };
    const old = then[at][1];
    const measured = `${(value / old).toFixed(2)} × (${own} against ${old.toFixed(1)} ${unit})`;
    return { work, measured, target: atMost(value / old, 0.5, "×") };
  });
}
