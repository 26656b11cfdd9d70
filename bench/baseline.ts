/** Each template's example against that of the built checkout which `BASELINE` names. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Site, openSite } from "../test/support/browser";
import { type Figure, atMost, median } from "./measure";
import { insertInPage, openPage } from "./templates";

interface Example {
  /** As JSON. */
  book: string;
  /** The processor time of building it. */
  seconds: number;
}

/** Starting and drawing go on for a moment. */
const SETTLING_MS = 1000;
/** A single insertion can be off by a fifth. */
const ROUNDS = 3;

/** Each is built by a process that has built nothing before, as a user's page has not. */
function examplesOf(checkout: string): Record<string, Example> {
  const script = `import { execFileSync } from "node:child_process";
    import { loadTemplates } from ${JSON.stringify(resolve(checkout, "src/catalogue"))};
    const alone = (id) =>
      JSON.parse(execFileSync(process.execPath, ["--single-threaded", __filename, id], { maxBuffer: Infinity }));
    function timed({ build }) {
      const [start, book] = [process.cpuUsage(), build({ example: true })];
      return { seconds: process.cpuUsage(start).user / 1e6, book: JSON.stringify(book) };
    }
    loadTemplates().then((all) => {
      const one = all.find(({ id }) => id === process.argv[2]);
      const asked = all.filter(({ id }) => id.match(process.env.TEMPLATE ?? ""));
      console.log(JSON.stringify(one ? timed(one) : Object.fromEntries(asked.map(({ id }) => [id, alone(id)]))));
    });`;
  writeFileSync(".cache/examples.ts", script);
  // Each release packs its tables in its own way.
  const words = [resolve(checkout, "tools/run-ts.mjs"), ".cache/examples.ts"];
  return JSON.parse(String(execFileSync(process.execPath, words, { maxBuffer: Infinity })));
}

/** The processor time of building an example, and of a fresh page's main thread for inserting it. */
async function processorSeconds(site: Site, { book, seconds }: Example): Promise<number> {
  const page = await openPage(site);
  const tools = await page.context().newCDPSession(page);
  await tools.send("Performance.enable", { timeDomain: "threadTicks" });
  async function used(): Promise<number> {
    // The page's own start must be over, or the one that defers more of it would pay here.
    await page.evaluate(() => Reflect.get(window, "emissionFormulas").workbook.usedAreas());
    await page.waitForLoadState("networkidle");
    await page.waitForTimeout(SETTLING_MS);
    await page.evaluate(() => new Promise<void>((idle) => requestIdleCallback(() => idle())));
    const { metrics } = await tools.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN;
  }
  const before = await used();
  await page.evaluate(insertInPage, book);
  const after = await used();
  await page.context().close();
  return seconds + after - before;
}

function ratio(work: string, taken: number, old: number): Figure {
  const measured = `${(taken / old).toFixed(2)} × (${taken.toFixed(2)} s against ${old.toFixed(2)} s)`;
  return { work, measured, target: atMost(taken / old, 1, "×") };
}

/** `TEMPLATE` may hold a pattern for the ids to measure. */
export async function againstBaseline(): Promise<Figure[]> {
  const { BASELINE } = process.env;
  if (!BASELINE) return [{ work: "Templates against a release", measured: "needs BASELINE" }];
  const [then, now] = [BASELINE, "."].map(examplesOf);
  const [oldSite, site] = [await openSite(resolve(BASELINE, "dist/site")), await openSite()];
  const figures: Figure[] = [];
  const all = { taken: 0, old: 0 };
  try {
    for (const id of Object.keys(now).filter((each) => each in then)) {
      const [before, after]: number[][] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        before.push(await processorSeconds(oldSite, then[id]));
        after.push(await processorSeconds(site, now[id]));
      }
      const [old, taken] = [before, after].map(median);
      figures.push(ratio(`${id}, example`, taken, old));
      [all.taken, all.old] = [all.taken + taken, all.old + old];
    }
  } finally {
    await Promise.all([oldSite.close(), site.close()]);
  }
  return [...figures, ratio("All of these", all.taken, all.old)];
}
