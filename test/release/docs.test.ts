import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";
import { families, findFunction, functions } from "../../src/catalogue";
import * as core from "../../src/core";
import { call } from "../../src/library";
import * as hjTables from "../../src/standards/hj/tables";
import { templates } from "../../tools/catalogue";

const ROOT = join(__dirname, "../..");
const READMES = ["README.md", "README.zh.md"];
const manual = readdirSync(join(ROOT, "docs"), { recursive: true }).filter((path) =>
  path.endsWith(".md"),
);
const PAGES = [...READMES, ...manual.map((path) => join("docs", path))];
const read = (path) => readFileSync(join(ROOT, path), "utf8");

test.each(PAGES)("%s names only files that exist", (page) => {
  const named = (pattern, from) =>
    Array.from(read(page).matchAll(pattern), ([, path]) => join(from, path));
  const links = named(/\]\((?!https?:|#)([^)#]+)/g, dirname(page));
  const sources = named(
    /`((?:src|functions|taskpane|standalone|tools|test|bench)\/[\w./-]+)`/g,
    ".",
  );
  expect([...links, ...sources].filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

test.each(READMES)("the formulas of %s give what it says", (page) => {
  const examples = [...read(page).matchAll(/^\| `=([\w.]+)\((.*)\)` \| (\d+\.(\d+))/gm)];
  expect(examples).toHaveLength(3);
  for (const [, name, args, result, decimals] of examples) {
    expect(call(name, ...JSON.parse(`[${args}]`)).toFixed(decimals.length)).toBe(result);
  }
});

/** As GitHub makes a heading's anchor. */
const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(PAGES)("%s links only to headings that exist", (page) => {
  const links = Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)\)/g));
  const broken = links.filter(
    ([, path, anchor]) => !anchorsOf(path ? join(dirname(page), path) : page).includes(anchor),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(READMES)("%s names every family with its count, and leads to every page", (page) => {
  const rows = Array.from(read(page).matchAll(/^\| \[`(\w+)`\].*\| (\d+) \|$/gm));
  expect(rows.map(([, id, count]) => [id, Number(count)])).toEqual(
    families.map((family) => [family.id, family.functions.length]),
  );
  expect(read(page)).toMatch(new RegExp(` ${functions.length} (regulatory|个法规)`));
  expect(read(page)).toMatch(new RegExp(`\\*${templates.length} (templates|个模板)`));
  expect(manual.filter((path) => !read(page).includes(path.replace("\\", "/")))).toEqual([]);
});

test("the function that maintainers are shown how to add is new, and works", () => {
  const blocks = read("docs/architecture.md").matchAll(/```ts\n( +import [^]*?)```/g);
  const [{ massFlux }, { help }] = Array.from(blocks, ([, source]) => {
    const module = { exports: {} };
    const { code } = transformSync(source, { loader: "ts", format: "cjs" });
    const load = (path) => (path === "./tables" ? hjTables : core);
    compileFunction(code, ["module", "require"])(module, load);
    return module.exports;
  });
  const { args, result } = help[massFlux.name].example;
  expect([findFunction(massFlux.name), core.evaluate(massFlux, args)]).toEqual([undefined, result]);
});

test("the manual lists every template", () => {
  const listed = Array.from(read("docs/templates.md").matchAll(/^\| `([\w-]+)`/gm), ([, id]) => id);
  expect(listed.sort()).toEqual(templates.map(({ id }) => id).sort());
});
