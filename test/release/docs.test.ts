import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { call } from "../../src/library";
import { templates } from "../../tools/catalogue";

const ROOT = join(__dirname, "../..");
const READMES = ["README.md", "README.zh.md"];
const manual = readdirSync(join(ROOT, "docs"), { recursive: true }).filter((path) =>
  path.endsWith(".md"),
);
const read = (path) => readFileSync(join(ROOT, path), "utf8");

test.each([...READMES, ...manual.map((path) => join("docs", path))])(
  "%s names only files that exist",
  (page) => {
    const named = (pattern, from) =>
      Array.from(read(page).matchAll(pattern), ([, path]) => join(from, path));
    const links = named(/\]\((?!https?:|#)([^)#]+)/g, dirname(page));
    const sources = named(
      /`((?:src|functions|taskpane|standalone|tools|test|bench)\/[\w./-]+)`/g,
      ".",
    );
    expect([...links, ...sources].filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  },
);

test.each(READMES)("the formulas of %s give what it says", (page) => {
  const examples = [...read(page).matchAll(/^\| `=([\w.]+)\((.*)\)` \| (\d+\.(\d+))/gm)];
  expect(examples).toHaveLength(3);
  for (const [, name, args, result, decimals] of examples) {
    expect(call(name, ...JSON.parse(`[${args}]`)).toFixed(decimals.length)).toBe(result);
  }
});

test("the manual lists every template", () => {
  const listed = Array.from(read("docs/templates.md").matchAll(/^\| `([\w-]+)`/gm), ([, id]) => id);
  expect(listed.sort()).toEqual(templates.map(({ id }) => id).sort());
});
