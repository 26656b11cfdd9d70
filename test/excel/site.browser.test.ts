import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { families, functions } from "../../src/catalogue";
import { LANGUAGES } from "../../src/core";
import { addInPaths } from "../../tools/site/manifest";
import { SITE, openSite } from "../support/browser";
import { serveOfficeJs } from "../support/office-host";

const read = (path) => readFileSync(join(SITE, path), "utf8");
const matches = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);
const pages = readdirSync(SITE, { recursive: true }).filter((path) => path.endsWith(".html"));

let site;

beforeAll(async () => {
  // From one folder up, so that the site is under a path, as it may be where it is hosted.
  site = await openSite(dirname(SITE));
});
afterAll(() => site?.close());

test("the scripts that load before a cell can calculate are under 220 KB gzipped", () => {
  const [officeJs, ...ours] = matches(read("taskpane.html"), /<script src="([^"?]+)/g);
  expect(officeJs).toMatch(/\/office\.js$/);
  expect(ours).toHaveLength(1);
  expect(gzipSync(read(ours[0])).length).toBeLessThan(220_000);
});

test.each([undefined, ...families.map(({ id }) => id)])(
  "every address in the manifest and metadata for %s is a file of the site",
  (family) => {
    const { manifest, metadata } = addInPaths(family);
    const [base] = matches(read(manifest), /<IconUrl DefaultValue="(.*)assets\//g);
    const helpUrls = LANGUAGES.flatMap((language) =>
      JSON.parse(read(metadata[language])).functions.map(({ helpUrl }) => helpUrl),
    );
    const addresses = [...matches(read(manifest), /Value="(https:[^"]*)"/g), ...helpUrls];
    expect(
      addresses.filter((address) => !existsSync(join(SITE, address.slice(base.length)))),
    ).toEqual([]);
  },
);

test("every page has a content security policy before its first script, and no broken link", () => {
  expect(pages.length).toBeGreaterThan(functions.length * LANGUAGES.length);
  for (const page of pages) {
    const html = read(page);
    expect([page, html.split("<script")[0]]).toEqual([
      page,
      expect.stringMatching(/default-src ('|&#39;)self/),
    ]);
    const links = matches(html, /(?:href|src)="(?!https:|data:)([^"#?]+)/g);
    expect(
      links.filter((link) => link.startsWith("/") || !existsSync(join(SITE, dirname(page), link))),
    ).toEqual([]);
  }
});

test.each([
  ["Web$16.00", "excel-web-16.00.js"],
  ["Mac$16.00", "excel-mac-16.00.js"],
])("the office.js for %s loads under the policy", async (platform, script) => {
  const { page, refused, errors } = await site.newTab();
  await serveOfficeJs(page);
  const loaded = page.waitForResponse((response) => response.url().endsWith(script));
  await page.goto(site.url(`site/taskpane.html?_host_Info=Excel$${platform}$en-US`));
  await loaded;
  await page.waitForFunction(() => window.Excel?.run);
  expect([...refused, ...errors.filter((error) => error.includes("Policy"))]).toEqual([]);
  await page.close();
});

test("on a web host that office.js does not know, it gets to its question of trust", async () => {
  const { page, errors } = await site.newTab();
  await serveOfficeJs(page);
  // Only named in the address, as Excel on the web names itself: nothing is sent there.
  const host = "_xdm_Info=conversation|frame|https://excel.example";
  await page.goto(site.url(`site/taskpane.html?_host_Info=Excel$Web$16.00$en-US#&${host}`));
  // office.js goes there only once its frame has answered.
  await page.waitForURL(/AgaveErrorUX.*NotTrustedWAC.*excel\.example/);
  expect(errors.filter((error) => error.includes("Policy"))).toEqual([]);
  await page.close();
});

test("no script of the add-in, libraries included, has a look-behind: Safari before 16.4 stops", () => {
  const scripts = readdirSync(join(SITE, "scripts/addin")).filter((name) => name.endsWith(".js"));
  expect(scripts.length).toBeGreaterThan(2);
  expect(
    scripts.flatMap((name) => matches(read(`scripts/addin/${name}`), /(\(\?<[=!].{0,40})/g)),
  ).toEqual([]);
});

test("without office.js the page says so", async () => {
  const { page } = await site.newTab();
  await page.goto(site.url("site/taskpane.html"));
  expect(await page.getByRole("alert").textContent()).toMatch("office.js could not be loaded");
});

test.each(["light", "dark"])(
  "the reference leads to a function's page and its translation, readable in %s",
  async (colorScheme) => {
    const { page, refused, errors } = await site.newTab({ colorScheme });
    await page.goto(site.url("site/help/en/index.html"));
    await page.getByRole("link", { name: "CBAM.PFC_SLOPE" }).click();
    await page.getByRole("link", { name: "中文" }).click();
    await page.waitForURL(/zh\/cbam\.pfc_slope/);
    const text = await page.textContent("main");
    for (const part of [
      "B.7.1",
      "已核对原文",
      "CF4 = aem",
      "min/cell-day",
      '(0.2, 100000, "CWPB")',
      "22803.066",
    ]) {
      expect(text).toMatch(part);
    }
    await page.evaluate(axe.source);
    expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);
    expect([...refused, ...errors]).toEqual([]);
  },
);
